"""File names, blanks and times as DCL users write them."""

import harness
from librarian_case import LibrarianCase, message_names, topics


class Folders(LibrarianCase):
    def test_each_hyphen_is_a_folder_up(self) -> None:
        self.make("t.tlb", {"a.txt": "a\n"})
        self.write("lib/q.tlb", self.read("t.tlb"))
        top = self.folder
        self.folder = self.write("x/y/z/here", "").parent
        self.env["UP"] = str(top / "x/y")
        for name in ("[---.LIB]Q", "[--.-.LIB]Q", "[-.Z.---]T", "UP:[--.LIB]Q"):
            self.assertEqual(self.modules(name, "/TEXT"), ["A"], name)
            in_angles = name.replace("[", "<").replace("]", ">")
            self.assertEqual(self.modules(in_angles, "/TEXT"), ["A"], in_angles)
        self.vmslib("/EXTRACT=A/OUTPUT=[--]OUT", "[---]T.TLB")
        self.assertEqual((top / "x/OUT.TXT").read_text(), "a\n")


class Lists(LibrarianCase):
    def setUp(self) -> None:
        super().setUp()
        for name in ("d/aa1.txt", "d/bb1.txt", "d/aa.for", "d/bb.for", "bb1.txt", "bb2.txt"):
            self.write(name, name + "\n")
        for name in ("one.txt", "two.txt", "c.txt"):
            self.write(name, name + "\n")

    def assert_takes(self, line: str, files: str) -> None:
        self.vmslib("/CREATE/TEXT", "t.tlb", *line.split())
        self.assertEqual(self.extracted("t.tlb").decode().split(), files.split(), line)

    def test_a_wildcard_inherits_the_folder_and_the_type(self) -> None:
        self.env["DOCS"] = "d"
        for line in ("[.D]AA*,BB*", "[.D]AA1, B%1", "d/aa1.txt,bb*", "DOCS:AA*+BB*"):
            self.assert_takes(line, "d/aa1.txt d/bb1.txt")
        self.assert_takes("[.D]AA.FOR,B*", "d/aa.for d/bb.for")

    def test_a_wildcard_with_a_folder_or_after_a_blank_inherits_nothing(self) -> None:
        for line in ("[.D]AA*,[]BB*", "[.D]AA* BB*", "d/aa*,./bb*"):
            self.assert_takes(line, "d/aa1.txt bb1.txt bb2.txt")

    def test_a_folder_in_vms_form_wins_over_the_current_one(self) -> None:
        self.assert_takes("[.D]AA1,BB1", "d/aa1.txt d/bb1.txt")
        self.assert_takes("[.D]AA1,BB2", "d/aa1.txt bb2.txt")
        self.assert_takes("d/aa1.txt,bb1.txt", "d/aa1.txt bb1.txt")

    def test_a_plus_sign_parts_files(self) -> None:
        for line in ("ONE+TWO", "ONE + TWO", "ONE+ TWO", "ONE +TWO", "O*+two.txt"):
            self.assert_takes(line, "one.txt two.txt")
        self.assert_takes("[.D]AA.FOR + BB", "d/aa.for d/bb.for")
        self.vmslib("/CREATE/TEXT", "t.tlb", "ONE+TWO/MODULE=LAST,C")
        self.assertEqual(self.modules("t.tlb"), ["C", "LAST", "ONE"])
        self.assert_refused("opening SIX.TXT", "t.tlb", "ONE+SIX")

    def test_a_plus_sign_may_be_part_of_a_name(self) -> None:
        self.write("one+two.txt", "both\n")
        self.assert_takes("ONE+TWO", "both")
        self.assert_refused(r"opening c\+\+.txt", "t.tlb", "c++")


class EmptyType(LibrarianCase):
    def setUp(self) -> None:
        super().setUp()
        for name in ("plain", "PLAIN.TXT", "other;2"):
            self.write(name, name + "\n")

    def test_a_final_dot_means_the_file_without_a_type(self) -> None:
        for name in ("plain.", "PLAIN.", "PLAIN.;1", "P*."):
            self.vmslib("/CREATE/TEXT", "t.tlb", name)
            self.assertEqual(self.extracted("t.tlb"), b"plain\n", name)
        self.vmslib("/CREATE/TEXT", "t.tlb", "*.")
        self.assertEqual(self.extracted("t.tlb"), b"other;2\nplain\n")

    def test_a_file_that_really_ends_in_a_dot_comes_first(self) -> None:
        self.write("plain.", "dotted\n")
        self.vmslib("/CREATE/TEXT", "t.tlb", "plain.")
        self.assertEqual(self.extracted("t.tlb"), b"dotted\n")

    def test_an_output_with_a_final_dot_gets_no_type(self) -> None:
        self.vmslib("/CREATE/TEXT", "t.tlb", "PLAIN.TXT")
        self.vmslib("/EXTRACT=PLAIN/OUTPUT=COPY.", "t.tlb")
        self.assertEqual(self.read("COPY"), b"PLAIN.TXT\n")


class Blanks(LibrarianCase):
    def setUp(self) -> None:
        super().setUp()
        self.make("a.hlb", {"a.hlp": topics("A", "B", "=")})

    def test_blanks_round_every_equals_sign_mean_nothing(self) -> None:
        for line in (
            "/EXTRACT = A/OUTPUT = SYS$OUTPUT a.hlb",
            "/EXTRACT= A /OUTPUT= SYS$OUTPUT a.hlb",
            "a.hlb/EXTRACT = (A, A)/WIDTH =80/OUTPUT= -",
            "/OUTPUT = SYS$OUTPUT/EXTRACT = ( A ) a.hlb",
        ):
            self.assertIn(topics("A"), self.vmslib(*line.split()).out, line)

    def test_help_takes_them_too_and_still_finds_the_topic_called_equals(self) -> None:
        for line in ("/LIBRARY = a.hlb B", "/LIBRARY= a.hlb/WIDTH = 60 B"):
            self.assertIn("About B", self.vmshelp(*line.split()).out, line)
        for line in ("/LIBRARY=a.hlb =", "/LIBRARY=a.hlb/NOPROMPT =", "a.hlb /PAGE ="):
            self.assertIn("About =", self.vmshelp(*line.split()).out, line)


class Times(LibrarianCase):
    def setUp(self) -> None:
        super().setUp()
        self.set_clock("2025-11-10T03:00:00")
        self.make("a.hlb", {"a.hlp": topics("A")})

    def test_a_day_that_the_month_lacks_is_refused(self) -> None:
        self.assertEqual(self.modules("a.hlb", "/SINCE=30-"), [])
        for time in ("/SINCE=31-", "/BEFORE=31-", "/SINCE=31-:12"):
            self.assert_refused("IVTIME", "/LIST", time, "a.hlb")
        self.set_clock("2026-02-10T00:00:00")
        self.assert_refused("IVTIME", "/LIST/SINCE=29-", "a.hlb")

    def test_a_delta_time_may_have_any_number_of_days(self) -> None:
        for time in ("-31-", "31-00:00", "45-"):
            self.assertEqual(self.modules("a.hlb", f"/SINCE={time}"), ["A"], time)

    def test_a_named_day_takes_a_time_of_day(self) -> None:
        for time, found in (("TOMORROW:04", []), ("TODAY:02:59", ["A"]), ("TODAY:04", [])):
            self.assertEqual(self.modules("a.hlb", f"/SINCE={time}"), found, time)


class Macros(LibrarianCase):
    def test_a_no_break_space_is_a_blank(self) -> None:
        for encoding in ("utf-8", "latin-1"):
            for first in (".MACRO\xa0ONE A", "\xa0 .MACRO ONE\xa0A", "L1\xa0:\xa0.MACRO \xa0ONE"):
                source = f"{first}\n\xa0.ENDM\xa0ONE\xa0\n.MACRO TWO\n.ENDM\n"
                self.make("m.mlb", {"m.mar": source.encode(encoding)})
                self.assertEqual(self.modules("m.mlb"), ["ONE", "TWO"], first)

    def test_a_letter_that_ends_like_a_no_break_space_stays_in_the_name(self) -> None:
        self.make("m.mlb", {"m.mar": ".MACRO VOILà_2\n.ENDM\n"})
        self.assertEqual([name.upper() for name in self.modules("m.mlb")], ["VOILÀ_2"])

    def test_an_endm_without_a_macro_gets_a_warning(self) -> None:
        self.write("m.mar", ".MACOR ONE\n.ENDM ONE\n.MACRO TWO\n.ENDM\n.ENDM\n")
        result = self.vmslib("--create", "m.mlb", "m.mar")
        self.assertEqual(message_names(result), ["NOMTCHMACRO"] * 2)
        self.assertRegex(result.err, r"m.mar:2: .*\n.*m.mar:5: ")

    def test_an_endm_may_close_a_repeat_block_outside_a_macro(self) -> None:
        self.make("m.mlb", {"m.mar": ".IRP X,<A>\n.REPT 2\n.ENDR\n.ENDM\n.MACRO ONE\n.ENDM\n"})


if __name__ == "__main__":
    harness.main()
