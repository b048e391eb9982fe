"""What the Librarian does only at a terminal."""

import os
import pty
import select
import subprocess
import termios
import time

import harness
from librarian_case import LibrarianCase, topics
from vmsobjects import Symbol, rms, vax_object

PATIENCE_SECONDS = 120
END_OF_INPUT = b"\4"


class AtATerminal(LibrarianCase):
    def start(self, *args: str, columns: int = 80) -> None:
        self.terminal, device = pty.openpty()
        self.addCleanup(os.close, self.terminal)
        termios.tcsetwinsize(device, (24, columns))
        self.screen = b""
        self.process = subprocess.Popen(
            [harness.VMSLIB, *args],
            stdin=device,
            stdout=device,
            stderr=device,
            cwd=self.folder,
            env=self.env,
        )
        self.addCleanup(self.process.kill)
        os.close(device)

    def read_more(self) -> bool:
        ready, _, _ = select.select([self.terminal], [], [], PATIENCE_SECONDS)
        self.assertTrue(ready, self.screen)
        try:
            more = os.read(self.terminal, 4096)
        except OSError:  # how Linux says that the other side has gone
            more = b""
        self.screen += more
        return bool(more)

    def answer(self, prompt: bytes, reply: bytes) -> None:
        while not self.screen.endswith(prompt):
            self.assertTrue(self.read_more(), self.screen)
        self.screen = b""
        os.write(self.terminal, reply)

    def finish(self, status: int = 0) -> str:
        while self.read_more():
            pass
        self.assertEqual(self.process.wait(), status, self.screen)
        return self.screen.decode().replace("\r\n", "\n")

    def test_a_library_created_without_inputs_is_said_to_be_empty(self) -> None:
        self.start("--create", "a.hlb")
        self.assertIn("a.hlb is empty", self.finish())
        self.assertEqual(self.vmslib("--create", "b.hlb").err, "")

    def test_missing_parameters_are_asked_for_until_they_are_given(self) -> None:
        self.make("a.tlb", {"a.txt": "a\n", "b.txt": "b\n"})
        self.start()
        self.answer(b"_Library: ", b"\n")
        self.answer(b"_Library: ", b"a/TEXT/LOG\n")
        self.answer(b"_File: ", b"a/MODULE=C, b\n")
        self.assertRegex(self.finish(), "module C inserted.*\n.*module B replaced")

    def test_end_of_input_at_a_prompt_does_nothing(self) -> None:
        self.make("a.tlb", {"a.txt": "a\n"})
        before = self.snapshot()
        self.start("/INSERT", "a.tlb")
        self.answer(b"_File: ", END_OF_INPUT)
        self.assertEqual((self.finish(), self.snapshot()), ("\n", before))

    def test_text_can_be_typed_in(self) -> None:
        self.start("/CREATE", "a.tlb", "SYS$INPUT/MODULE=NOTE")
        self.answer(b"on a line of its own\r\n", b"one\ntwo\n" + END_OF_INPUT)
        self.finish()
        self.assertEqual(self.extracted("a.tlb"), b"one\ntwo\n")

    def test_extracted_text_is_decoded_and_cannot_control_the_terminal(self) -> None:
        self.make("a.tlb", {"a.txt": rms([b"\x1b[2J\x1b]0;title\x07caf\xe9\x07", b"end"])})
        self.start("--extract=*", "--output=-", "a.tlb")
        self.assertEqual(self.finish(), "café\nend\n")

    def test_object_code_is_not_sent_to_the_screen(self) -> None:
        self.make("a.olb", {"a.obj": vax_object("A")})
        self.start("--extract=*", "--output=-", "a.olb")
        self.assertRegex(self.finish(2), r"\A%LIBRAR-E-BINARY.*\n\Z")

    def test_symbols_are_decoded_and_fill_the_terminals_width(self) -> None:
        self.make("a.olb", {"a.obj": vax_object("A", [Symbol(name) for name in "WXYZ\xe9"])})
        self.start("--names", "a.olb", columns=132)
        rows = [line.split() for line in self.finish().splitlines()[-3:]]
        self.assertEqual(rows, [["W", "X", "Y", "Z"], ["é"], []])

    def test_slow_work_shows_progress_and_then_erases_it(self) -> None:
        os.mkfifo(self.folder / "slow.hlp")
        self.start("--create", "a.hlb", "slow.hlp")
        with open(self.folder / "slow.hlp", "w") as source:
            time.sleep(1.1)  # the open has waited for the Librarian, so it is now that late
            source.write(topics("ONE"))
        line = "Inserting: module 1"
        self.assertEqual(self.finish(), f"{line}\r{' ' * len(line)}\r")


if __name__ == "__main__":
    harness.main()
