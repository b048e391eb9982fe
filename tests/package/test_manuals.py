"""The manual pages and the shipped help keep up with the qualifier table."""

import re

import harness

PAGES = harness.SOURCE / "man"


class Manuals(harness.Case):
    def spellings(self, program: str) -> set[str]:
        """Every option of the program, with two dashes and with a slash."""
        command = harness.BUILD / program
        listing = self.execute(command, "--options").out.replace("[no]", "")
        unix = re.findall(r"^  (?:-\w,|   ) (--[-\w]+)", listing, re.MULTILINE)
        dcl = re.findall(r"^/\w+", self.execute(command, "--complete", "1", "/").out, re.MULTILINE)
        self.assertGreater(min(len(unix), len(dcl)), 25)
        return {*unix, *dcl}

    def page(self, name: str) -> str:
        return re.sub(".\b", "", self.execute("mandoc", "-Tascii", "-Owidth=900", PAGES / name).out)

    def test_the_pages_are_clean(self) -> None:
        pages = sorted(PAGES.glob("*.[1-9]"))
        self.assertGreaterEqual(len(pages), 3)
        report = self.execute("mandoc", "-Tlint", "-Wwarning", *pages, status=None)
        # The one complaint that depends on the clock of the machine.
        lines = (report.out + report.err).splitlines()
        self.assertEqual([line for line in lines if "date in the future" not in line], [])

    def test_every_option_is_in_its_page(self) -> None:
        for program in ("vmshelp", "vmslib"):
            with self.subTest(program):
                words = set(re.findall(r"--[-\w]+", self.page(f"{program}.1")))
                options = {name for name in self.spellings(program) if name.startswith("--")}
                self.assertEqual(options - words, set())

    def test_a_page_names_no_option_that_the_program_lacks(self) -> None:
        known = self.spellings("vmshelp") | self.spellings("vmslib")
        for page in ("vmshelp.1", "vmslib.1", "vmshelp-source.5"):
            with self.subTest(page):
                named = set(re.findall(r"--[a-z][-\w]*", self.page(page)))
                self.assertEqual({re.sub("^--no-?", "--", name) for name in named} - known, set())

    def test_every_option_has_an_entry_in_the_shipped_help(self) -> None:
        def keys(program: str) -> set[str]:
            return {name.lstrip("-/").replace("-", "_").upper() for name in self.spellings(program)}

        def entries(topic: str) -> set[str]:
            return set(re.findall(r"^  /(\w+)", self.vmshelp(topic, "/*").out, re.MULTILINE))

        self.assertEqual(keys("vmshelp") - entries("HELP"), set())
        about_the_program = {"COMPLETE", "LIBRARIAN", "OPTIONS", "VERSION"}
        self.assertEqual(keys("vmslib") - entries("LIBRARY") - about_the_program, set())

    def test_the_shipped_help_is_clean(self) -> None:
        sources = sorted((harness.SOURCE / "help-sources").glob("*.hlp"))
        result = self.vmshelp("--check", *sources, harness.BUILD / "HELPLIB.HLB")
        self.assertEqual(result.out + result.err, "")

    def test_the_shipped_help_fits_a_terminal_of_80_by_24(self) -> None:
        self.assertLessEqual(max(map(len, self.vmshelp("*...").out.splitlines())), 80)
        first_screen = self.vmshelp().out
        self.assertIn("LOGICAL_NAMES", first_screen)
        self.assertLessEqual(len(first_screen.splitlines()), 20)  # HELP pauses after 24 - 4


if __name__ == "__main__":
    harness.main()
