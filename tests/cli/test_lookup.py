"""HELP mode without a terminal."""

import subprocess

import harness

SOURCE = """1 HELP
 Ask for a topic.
1 KETTLE
 Boils \x1b[1mwater\x1b[0m.\x07
! Not for users.
2 Qualifiers
/LOUD
 Whistles at 100\xb0.
"""
LOUD = "\nKETTLE\n\n  /LOUD\n   Whistles at 100°.\n\n"


class Lookup(harness.Case):
    def setUp(self) -> None:
        super().setUp()
        self.write("kitchen.hlp", SOURCE.encode("latin-1"))
        self.vmslib("--create", "kitchen.hlb", "kitchen.hlp")

    def test_the_shipped_help_is_found_from_any_folder(self) -> None:
        for words in (["LIBRARY", "/GLOBALS"], ["library/glob"]):
            self.assertTrue(self.vmshelp(*words).out.startswith("\nLIBRARY\n\n  /GLOBALS\n"))

    def test_a_source_and_its_library_show_the_same(self) -> None:
        for file in ("kitchen.hlb", "kitchen.hlp", "/LIBRARY=KITCHEN", "@kitchen"):
            self.assertEqual(self.vmshelp(file, "kettle", "/loud").out, LOUD)

    def test_piped_text_is_plain_unless_colour_is_demanded(self) -> None:
        self.assertIn("\n   Boils water.\n\n", self.vmshelp("kitchen.hlb", "kettle").out)
        styled = self.vmshelp("--color=always", "kitchen.hlb", "kettle").out
        self.assertIn("Boils \x1b[0;1mwater\x1b[0m.\n", styled)

    def test_the_page_qualifier_takes_its_vms_values(self) -> None:
        self.assertEqual(self.vmshelp("/PAGE=SAVE=5", "kitchen.hlb", "kettle/loud").out, LOUD)
        self.assertIn("clear_screen", self.vmshelp("/PAGE=TURN", status=2).err)

    def test_text_is_shown_in_the_locale(self) -> None:
        self.env["LANG"] = "C"
        self.assertTrue(self.vmshelp("kitchen.hlb", "kettle/loud").raw.isascii())
        del self.env["LANG"]
        self.assertEqual(self.vmshelp("kitchen.hlb", "kettle/loud").out, LOUD)

    def test_an_encoding_can_be_named(self) -> None:
        for file in ("kitchen.hlb", "kitchen.hlp"):
            self.assertIn("100░.", self.vmshelp("--encoding=CP437", file, "kettle/loud").out)

    def test_a_miss_exits_1_and_is_logged_on_request(self) -> None:
        self.env["HELP_LOG"] = "misses.log"
        self.assertIn("Sorry", self.vmshelp("kitchen.hlb", "kettle", "lid", status=1).out)
        self.assertEqual(self.read("misses.log"), b"KETTLE LID\n")

    def test_a_script_can_hold_the_dialogue(self) -> None:
        out = self.vmshelp("--prompt", "kitchen.hlb", "kettle", stdin="/loud\r\n\nnone\n").out
        self.assertIn(f"KETTLE Subtopic? /loud\n{LOUD}KETTLE Subtopic? \nTopic? none\n  Sorry", out)
        self.assertTrue(out.endswith("\nTopic? \n"))

    def test_control_z_ends_a_script(self) -> None:
        out = self.vmshelp("--prompt", "kitchen.hlb", "kettle/loud", stdin="\x1a\nkettle\n").out
        self.assertEqual(out, LOUD + "Topic? \n")

    def test_output_keeps_the_file_that_it_replaces(self) -> None:
        self.write("page.lis", "old")
        self.assertEqual(self.vmshelp("/OUTPUT=page", "kitchen.hlb", "kettle/loud").out, "")
        self.assertEqual((self.read("page.lis"), self.read("page.lis~")), (LOUD.encode(), b"old"))

    def test_output_never_replaces_the_library(self) -> None:
        before = self.read("kitchen.hlb")
        self.assertIn("being read", self.vmshelp("-o", "kitchen.hlb", "kitchen.hlb", status=2).err)
        self.assertEqual(self.read("kitchen.hlb"), before)

    def test_defaults_come_from_the_environment_and_can_be_overridden(self) -> None:
        self.env["VMSHELP_OPTIONS"] = "--library=kitchen /NOINSTRUCTIONS"
        self.assertTrue(self.vmshelp().out.startswith("\n  Information available:"))
        self.assertTrue(self.vmshelp("--instructions").out.startswith("\nHELP\n"))
        self.env["VMSHELP_OPTIONS"] = "--bogus"
        self.assertIn("VMSHELP_OPTIONS", self.vmshelp(status=2).err)

    def test_an_unusable_library_is_named_with_its_cause(self) -> None:
        self.write("empty.hlb", "")
        self.write("cut.hlb", self.read("kitchen.hlb")[:1024])
        self.write("source.hlb", SOURCE)
        self.write("zipped.hlb", b"PK\x03\x04" + bytes(600))
        self.write("bare.hlb", self.read("kitchen.hlb").replace(b"\0", b""))
        self.vmslib("--create", "text.tlb")
        (self.folder / "folder.hlb").mkdir()
        for file, cause in {
            "missing.hlb": "file not found",
            "empty.hlb": "it is empty",
            "cut.hlb": "truncated",
            "source.hlb": "help source",
            "zipped.hlb": "ZIP",
            "bare.hlb": "NUL bytes were removed",
            "text.tlb": "its type is text",
            "folder.hlb": "directory",
        }.items():
            with self.subTest(file):
                result = self.vmshelp(f"--library={file}", "kettle", status=2)
                self.assertRegex(result.err, rf"(?s)^%HELP-.-\w+, .*{file}.*{cause}")
                self.assertEqual(result.out, "")

    def test_a_truncated_library_shows_what_is_whole_but_fails_unless_it_is_a_users(self) -> None:
        self.write("long.hlp", "1 FIRST\n Whole.\n1 LAST\n" + " line\n" * 500)
        self.vmslib("--create", "cut.hlb", "long.hlp")
        self.write("cut.hlb", self.read("cut.hlb")[:-512])
        self.env["HLP_LIBRARY"] = "cut.hlb"
        for library, status in (("cut.hlb", 2), ("kitchen.hlb", 0), ("/NOLIBRARY", 0)):
            result = self.vmshelp(library, "first", status=status)
            self.assertIn("Whole.", result.out)
            self.assertIn("cut.hlb is truncated", result.err)

    def test_a_failed_write_is_an_error(self) -> None:
        for action in ("KETTLE", "--tree", "-ke", "--export=json", "--help", "--show-logical"):
            script = f'"$0" --library=kitchen {action} >/dev/full'
            self.assertIn(
                "no space", self.execute("sh", "-c", script, harness.VMSHELP, status=2).err
            )
        self.assertIn("no space", self.vmshelp("-o", "/dev/full", "kitchen.hlb", status=2).err)

    def test_a_closed_pipe_ends_the_program_quietly(self) -> None:
        self.write("long.hlp", "1 LONG\n" + " line\n" * 100_000)
        for trap in ("", "trap '' PIPE;"):
            result = self.execute(
                "sh", "-c", f'{trap} "$0" long.hlp long | head -2', harness.VMSHELP
            )
            self.assertEqual((result.out, result.err), ("\nLONG\n", ""))

    def test_usage_fits_a_screen_and_leads_with_examples(self) -> None:
        for program in (harness.VMSHELP, harness.VMSLIB):
            lines = subprocess.check_output([program, "--help"], text=True).splitlines()
            self.assertEqual(lines[0], "Examples:")
            self.assertLess(len(lines), 24)
            self.assertLess(max(map(len, lines)), 80)
            self.assertRegex(self.execute(program, "--version").out, r"vmshelp\)? \d+\.\d+\.\d+\n$")


if __name__ == "__main__":
    harness.main()
