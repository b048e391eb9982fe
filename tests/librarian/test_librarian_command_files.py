"""The ways in which DCL command files spell qualifiers and name files."""

import harness
from librarian_case import LibrarianCase, topics


class Qualifiers(LibrarianCase):
    def test_blanks_may_stand_around_an_equals_sign_and_in_a_list(self) -> None:
        self.make("a.hlb", {"a.hlp": topics("A", "B", "C")})
        for line in (
            "/EXTRACT = (A, B) /OUTPUT = SYS$OUTPUT a.hlb",
            "/EXTRACT =(A, B)/OUTPUT=- a.hlb",
            "a.hlb/EXTRACT=(A, B)/OUTPUT=-",
            "a.hlb/EXTRACT = ( A , B ) /OUTPUT=-",
        ):
            self.assertEqual(self.vmslib(*line.split()).out, topics("A", "B"), line)

    def test_a_comma_after_a_module_name_goes_on_to_the_next_file(self) -> None:
        self.write("a.txt", "a\n")
        self.write("b.txt", "b\n")
        for line in (
            "A /MODULE=X, B /MODULE=Y",
            "A /MODULE=X,B/MODULE=Y",
            "A /MODULE=X , B/MODULE=Y",
            "/MODULE=X A B /MODULE=Y",
        ):
            self.vmslib("/CREATE", "t.tlb", *line.split())
            self.assertEqual(self.modules("t.tlb"), ["X", "Y"], line)
            self.assertEqual(self.extracted("t.tlb"), b"a\nb\n", line)

    def test_two_names_for_one_file_are_refused(self) -> None:
        self.make("t.tlb", {"a.txt": "a\n", "b.txt": "b\n"})
        for line in ("--module=X a --module=Y b", "--module=X --module=Y a b"):
            self.assert_refused("both module X and module Y", "t.tlb", *line.split())


class Inputs(LibrarianCase):
    def setUp(self) -> None:
        super().setUp()
        for name in ("src/a.for", "src/b.for", "src/c.for", "c.txt"):
            self.write(name, name + "\n")

    def test_a_file_after_a_comma_may_share_the_folder_and_type_of_the_last(self) -> None:
        for line in ("[.SRC]A.FOR,B,C", "[.SRC]A.FOR, B , C", "src/a.for /MODULE=A, B, C"):
            self.vmslib("/CREATE", "t.tlb", *line.split())
            self.assertEqual(self.extracted("t.tlb"), b"src/a.for\nsrc/b.for\nc.txt\n", line)

    def test_a_file_after_a_blank_stands_alone(self) -> None:
        self.assert_refused("error opening b.for", "--create", "t.tlb", "src/a.for", "b.for")

    def test_an_input_is_not_taken_for_the_new_library(self) -> None:
        self.assert_refused("c.txt is an input file", "/CREATE/TEXT", "c.txt", "src/a.for")

    def test_a_folder_is_no_name_for_a_new_library(self) -> None:
        self.assert_refused("INSFPRM", "/CREATE/TEXT", "src/", "c.txt")


class Versions(LibrarianCase):
    def setUp(self) -> None:
        super().setUp()
        for version, topic in ((1, "OLD"), (2, "NEW")):
            self.make("b.hlb", {"a.hlp": topics(topic)})
            (self.folder / "b.hlb").rename(self.folder / f"A.HLB;{version}")

    def test_a_version_that_is_named_is_the_one_read(self) -> None:
        self.assertEqual(self.modules("a;1", "/HELP"), ["OLD"])
        self.assertEqual(self.modules("a", "/HELP"), ["NEW"])

    def test_writing_an_older_version_leaves_the_newer_alone(self) -> None:
        for qualifier, left in (("/COMPRESS", ["OLD"]), ("/CREATE", [])):
            self.vmslib(qualifier, "A.HLB;1")
            self.assertEqual((self.modules("A.HLB;1"), self.modules("A.HLB;2")), (left, ["NEW"]))


class Outputs(LibrarianCase):
    def setUp(self) -> None:
        super().setUp()
        self.make("a.hlb", {"a.hlp": topics("A")})

    def test_devices_make_no_files(self) -> None:
        self.env["OUT"] = "SYS$OUTPUT"
        before = self.snapshot()
        for device, out, err in (
            ("NL:", "", ""),
            ("nla0:", "", ""),
            ("SYS$ERROR", "", topics("A")),
            ("OUT", topics("A"), ""),
        ):
            result = self.vmslib(f"/EXTRACT=A/OUTPUT={device}", "a.hlb")
            self.assertEqual((result.out, result.err), (out, err), device)
        self.assertEqual(self.snapshot(), before)

    def test_login_and_scratch_are_the_home_folder(self) -> None:
        self.env["HOME"] = str(self.write("home/.profile", "").parent)
        for name in ("LOGIN", "SCRATCH"):
            self.vmslib(f"/EXTRACT=A/OUTPUT=SYS${name}:{name}", "a.hlb")
            self.assertEqual(self.read(f"home/{name}.HLP").decode(), topics("A"))

    def test_an_undefined_device_or_a_wildcard_is_refused(self) -> None:
        for spec in ("DOCS:X", "sys$library:x.lis", "dka0:[x]y"):
            self.assert_refused("NOSUCHDEV", f"/LIST={spec}", "a.hlb")
            self.assert_refused("NOSUCHDEV", "/CREATE", spec)
        self.assert_refused("NOWILD", "/EXTRACT=A/OUTPUT=*.HLP", "a.hlb")

    def test_unix_names_that_look_like_devices_are_files(self) -> None:
        for name in ("nl", "at-12:30", "12:30pm", "./DOCS:x"):
            self.vmslib("--extract=A", f"--output={name}", "a.hlb")
            self.assertEqual(self.read(name + ".hlp").decode(), topics("A"))

    def test_the_folder_of_extract_all_may_be_in_vms_form(self) -> None:
        self.env["DOCS"] = "docs"
        for spec, folder in (("[.out]", "out"), ("DOCS:", "docs"), ("DOCS:[old]", "docs/old")):
            self.vmslib(f"--extract-all={spec}", "a.hlb")
            self.assertEqual(self.read(f"{folder}/A.hlp").decode(), topics("A"))

    def test_a_listing_cannot_go_where_the_new_library_goes(self) -> None:
        self.assert_refused("SAMEFILE", "/COMPRESS/OUTPUT=b.hlb/LIST=b.hlb", "a.hlb")


if __name__ == "__main__":
    harness.main()
