"""A RUNOFF source wherever a .hlp would do, the files that it requires, and its limits."""

import os

import harness
from vmsobjects import rms

TEA = """\
.! The kettle's help
.lm1.rm30
.i-1;1 TEA
.br
Makes thé
for two.
.i-1;2 Milk
.br;Add it last.
"""
FORMATTED = "1 TEA\n Makes thé for two.\n2 Milk\n Add it last.\n"


class Use(harness.Case):
    def source(self, *args: str, stdin: str = "") -> str:
        return self.vmshelp("--export=hlp", *args, stdin=stdin).out

    def test_it_is_shown_and_stored_as_its_formatted_text(self) -> None:
        self.write("a.rnh", TEA)
        self.write("b.hlp", FORMATTED)
        expected = self.vmshelp("b.hlp", "*...").out
        self.assertEqual(self.vmshelp("a.rnh", "*...").out, expected)
        self.assertEqual(self.vmslib("--create", "a.hlb", "a.rnh").err, "")
        self.assertEqual(self.vmslib("--extract=*", "--output=-", "a.hlb").out, FORMATTED)
        self.assertEqual(self.vmshelp("--check", "a.rnh").out, "")

    def test_every_form_of_text_file_will_do(self) -> None:
        self.write("b.hlp", FORMATTED)
        expected = self.vmshelp("b.hlp", "*...").out
        for content in (
            TEA.replace("\n", "\r\n").encode("utf-8-sig"),
            TEA.encode("utf-16"),
            rms(TEA.encode("latin-1").splitlines()),
        ):
            self.write("A.RNH;2", content)
            self.assertEqual(self.vmshelp("-l", "A.RNH;2", "*...").out, expected)

    def test_the_type_can_be_left_out(self) -> None:
        self.write("a.rnh", TEA + ".frob\n")
        self.assertIn("a.rnh:9: ", self.vmshelp("--check", "a").out)
        self.vmslib("--create", "a.hlb", "a")
        self.assertIn("Add it last.", self.vmshelp("a.hlb", "tea", "milk").out)

    def test_it_is_recognised_under_another_name_and_from_a_pipe(self) -> None:
        self.write("a.hlp", TEA)
        self.assertEqual(self.source("a.hlp"), FORMATTED)
        for text in (TEA, "1 TEA\n.lm1\nMakes thé for two.\n.i-1;2 Milk\n.br;Add it last.\n"):
            self.vmslib("--create", "a.hlb", "-", stdin=text)
            self.assertEqual(self.source("a.hlb"), FORMATTED)

    def test_help_that_is_not_runoff_is_left_alone(self) -> None:
        about_runoff = "1 RUNOFF\n Write:\n.LM 5\n.RM 60\n.BREAK\n"
        for name, text in (("a.hlp", about_runoff), ("a.rnh", FORMATTED)):
            self.write(name, text)
            self.assertEqual(self.source(name), text)
        self.vmslib("--create", "a.hlb", "-", stdin=about_runoff)
        self.assertEqual(self.source("a.hlb"), about_runoff)

    def test_check_names_lines_of_the_runoff_file(self) -> None:
        self.write("a.rnh", TEA + ".frob\n.b5\n.i-1;4 Far\n.i-1;2 Full\n.br;x\n")
        found = self.vmshelp("--check", "a.rnh").out.splitlines()
        self.assertEqual([line.split(":")[1] for line in found], ["9", "11", "11"])

    def test_a_required_file_is_read_in_place_with_the_same_state(self) -> None:
        self.write("doc/a.rnh", '1 A\n.lm2\none\n.require "DISK:[X]Part;3"\nthree\n')
        self.write("doc/PART.RNO", "two\n.frob\n")
        self.assertEqual(self.source("doc/a.rnh"), "1 A\n  one two three\n")
        self.assertRegex(self.vmshelp("--check", "doc/a.rnh").out, r"\Adoc/PART.RNO:2: warning")

    def test_only_a_regular_file_beside_the_source_can_be_required(self) -> None:
        outside = self.write("outside.rno", "private\n")
        (self.folder / "doc/folder.rno").mkdir(parents=True)
        os.mkfifo(self.folder / "doc/pipe.rno")
        for name in ("../outside", "[-]outside", str(outside), "folder", "pipe", "-", "*", ""):
            with self.subTest(name):
                self.write("doc/a.rnh", f'1 A\n.lm1\n.req "{name}"\nkept\n')
                result = self.vmshelp("--export=hlp", "doc/a.rnh", stdin="private\n")
                self.assertEqual(result.out, "1 A\n kept\n")
                self.assertIn("a.rnh:3: the required file", result.err)

    def test_files_that_require_each_other_are_read_once(self) -> None:
        self.write("a.rnh", '1 A\n.lm1\none\n.req "b"\n')
        self.write("b.rno", 'two\n.req "a.rnh"\n.req "b"\n')
        result = self.vmshelp("--export=hlp", "a.rnh")
        self.assertEqual(result.out, "1 A\n one two\n")
        self.assertEqual(result.err.count("being read already"), 2)

    def test_requiring_is_limited_in_depth_and_number(self) -> None:
        self.write("a.rnh", '1 A\n.lm1\n.req "f1"\n')
        for copies, words in ((1, 10), (9, 1000)):
            for n in range(1, 13):
                self.write(f"f{n}.rno", "x\n" + f'.req "f{n + 1}"\n' * copies)
            result = self.vmshelp("--export=hlp", "a.rnh")
            self.assertEqual(result.out.count("x"), words)
            self.assertIn("the limit is 1000 required files, nested 10 deep", result.err)

    def test_huge_numbers_make_little_output(self) -> None:
        huge = "9" * 30
        commands = ("s", "b", "i", "i-", "lm", "rm", "c", "r-", "p5,", "ts", "ls")
        self.write("a.rnh", "1 A\n.br\n" + "".join(f".{c}{huge}\nx\ty\n" for c in commands))
        text = self.source("a.rnh")
        self.assertEqual(text.count("y"), len(commands))
        self.assertLess(len(text), 3000)

    def test_endless_output_is_refused_by_name(self) -> None:
        self.write("a.rnh", "1 A\n" + ".b500;x\n" * 10_000)
        self.assertIn("over 64 MiB", self.vmshelp("--export=hlp", "a.rnh", status=2).err)


if __name__ == "__main__":
    harness.main()
