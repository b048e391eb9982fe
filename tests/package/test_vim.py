"""The Vim support files, loaded by Vim itself."""

import json
from typing import Any

import harness

SOURCE = """\
! a comment
1 COFFEE
 text
2 Qualifiers
/MILK
 /not a qualifier
3 Deeper
10 apples
2\tBlends
2Nospace
2 ! a remark
1 TEA
 text
"""


class Vim(harness.Case):
    def ask(self, file: str, expression: str, *commands: str) -> Any:
        self.env["PATH"] = f"{harness.BUILD}:{self.env['PATH']}"
        (self.folder / ".vim").unlink(missing_ok=True)
        (self.folder / ".vim").symlink_to(harness.SOURCE / "editors/vim")
        setup = ["filetype plugin on", "syntax on"]
        answer = f"call writefile([json_encode({expression})], 'answer')"
        self.write("script", "\n".join([*setup, f"edit {file}", *commands, answer, "quitall!\n"]))
        self.execute("vim", "-N", "-u", "NONE", "-i", "NONE", "-es", "-S", "script")
        return json.loads(self.read("answer"))

    def ask_of_each_line(self, expression: str, *commands: str) -> Any:
        self.write("a.hlp", SOURCE)
        return self.ask("a.hlp", f"map(range(1, line('$')), {{_, n -> {expression}}})", *commands)

    def test_help_sources_are_recognised_in_any_case_and_version(self) -> None:
        for name in ("a.hlp", "A.HLP", "A.HLP;12"):
            with self.subTest(name):
                self.write(name, SOURCE)
                self.assertEqual(self.ask(name, "[&filetype, b:current_syntax]"), ["vmshelp"] * 2)
        self.assertEqual(self.ask("new.hlp", "&filetype"), "vmshelp")

    def test_stata_keeps_its_own_help_files(self) -> None:
        self.write("stata.hlp", "{smcl}\n")
        self.assertEqual(self.ask("stata.hlp", "&filetype"), "smcl")

    def test_the_first_column_decides_the_highlight(self) -> None:
        groups = self.ask_of_each_line("synIDattr(synIDtrans(synID(n, 1, 1)), 'name')")
        marked = {n: group for n, group in enumerate(groups, 1) if "Topic" not in group}
        keys = dict.fromkeys([2, 4, 7, 9, 12], "Constant")
        self.assertEqual(marked, {1: "Comment", 5: "Identifier", 8: "Error", **keys})

    def test_each_topic_is_a_fold_at_its_level(self) -> None:
        levels = self.ask_of_each_line("foldlevel(n)")
        self.assertEqual(levels, [0, 1, 1, 2, 2, 2, 3, 3, 2, 2, 2, 1, 1])
        starts = self.ask_of_each_line("foldclosed(n)", "setlocal foldlevel=1")
        self.assertEqual(starts, [-1, -1, -1, 4, 4, 4, 4, 4, 9, 9, 9, -1, -1])

    def test_make_checks_the_file_and_finds_the_line(self) -> None:
        self.write("skips.hlp", "1 TOP\n text\n3 Skipped\n text\n")
        flaws = self.ask("skips.hlp", "getqflist()", "silent make")
        self.assertEqual([(flaw["lnum"], flaw["valid"]) for flaw in flaws], [(3, 1)])


if __name__ == "__main__":
    harness.main()
