"""Warnings about sources: the right ones, in the right order, and not too many."""

import os
import pty
import subprocess
from pathlib import Path

import harness

SECTIONS = "".join(f"{n} Section\n text\n" for n in (1, 3, 10, 11, 12))


class Warnings(harness.Case):
    def at_terminal(self, *command: str | Path) -> list[str]:
        """The lines of a short output, with both streams on a terminal."""
        ours, theirs = pty.openpty()
        with subprocess.Popen(command, stdout=theirs, stderr=theirs, cwd=self.folder, env=self.env):
            os.close(theirs)
            shown = b""
            try:
                while part := os.read(ours, 4096):
                    shown += part
            except OSError:  # how Linux says that the other end has closed
                pass
        os.close(ours)
        return shown.decode().splitlines()

    def check(self, source: str) -> list[str]:
        self.write("a.hlp", source)
        return self.vmshelp("--check", "a.hlp").out.splitlines()

    def test_check_shows_a_terminal_five_of_a_kind_and_a_pipe_all(self) -> None:
        self.assertEqual(len(self.check("1 A\n" + f" {'x' * 90}\n" * 300 + "2 Bare\n")), 301)
        shown = self.at_terminal(harness.VMSHELP, "--check", "a.hlp")
        self.assertEqual(len(shown), 7)
        self.assertIn("295 more", shown[5])
        self.assertIn("Bare", shown[6])

    def test_the_librarian_does_the_same(self) -> None:
        self.write("a.hlp", "1 A\n" + "10 apples\n" * 30)
        self.assertEqual(self.vmslib("--create", "a.hlb", "a.hlp").err.count("\n"), 30)
        shown = self.at_terminal(harness.VMSLIB, "a.hlb", "a.hlp")
        self.assertEqual(len(shown), 6)
        self.assertIn("25 more", shown[5])

    def test_the_key_of_an_error_message_is_no_flaw(self) -> None:
        for key in ("DRY, the kettle has no water in it and will not start", "NO_LID,  lid is off"):
            self.assertEqual(self.check(f"1 A\n2 Messages\n3 {key}\n Fill it.\n"), [])

    def test_an_indented_key_is_one_warning(self) -> None:
        for lines in ("  2 Milk", " Makes tea.\n 2 Milk", " Makes tea\n\n\t2 /HOT", " 1 COFFEE"):
            with self.subTest(lines):
                [finding] = self.check(f"1 TEA\n{lines}\n Add it.\n")
                self.assertIn("is text since it is indented", finding)

    def test_indented_numbers_in_text_are_no_flaw(self) -> None:
        for lines in (" 1 Good\n 2 Bad", " It takes\n 2 minutes", "     2 Milk", " 2 big cups"):
            with self.subTest(lines):
                self.assertEqual(self.check(f"1 TEA\n{lines}\n More.\n"), [])

    def test_another_format_is_said_first(self) -> None:
        self.write("a.hlp", SECTIONS)
        self.assertRegex(self.vmshelp("a.hlp").err, r"\A.*this is not VMS help")
        self.assertRegex(self.vmshelp("--check", "a.hlp", status=1).out, r"\A.*error: this is not")

    def test_line_numbers_stay_right_after_a_line_that_is_split(self) -> None:
        found = self.check(f"1 A\n!{'word ' * 1000}\n2 Bare\n")
        self.assertEqual([line.split(":")[1] for line in found], ["2", "3"])


if __name__ == "__main__":
    harness.main()
