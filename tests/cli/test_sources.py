"""Help sources as people really have them, and --check."""

import harness
from vmsobjects import rms

CLEAN = "1 CAFE\n Serves thé.\n\n2 Qualifiers\n/HOT\n Warm.\n1 BAR\n Stands.\n"
LINES = CLEAN.encode("latin-1").splitlines()
FORMS = {
    "crlf": CLEAN.replace("\n", "\r\n").encode(),
    "cr": CLEAN.replace("\n", "\r").encode(),
    "mixed": CLEAN.replace("\n", "\r", 4).replace("T\n", "T\r\n").encode(),
    "unfinished": CLEAN[:-1].encode(),
    "marked": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.encode("utf-16"),
    "utf-16-be": CLEAN.encode("utf-16-be"),
    "dec": CLEAN.encode("latin-1"),
    "form feeds": CLEAN.replace("1 BAR", "\f\n\f1 BAR").encode(),
    "nuls": CLEAN.replace("BAR", "B\0AR\0").encode() + bytes(300),
    "control-z": CLEAN.encode() + b"\x1a",
    "records": rms(LINES),
    "runoff records": rms(line + b"\r\n" for line in LINES).ljust(512, b"\0"),
}

# The source, then the line and part of the text of its one finding.
FLAWS = [
    ("Title\n1 A\n text\n", 1, "before the first level-1 key"),
    ("1 A\n text\n3 Far\n text\n", 3, "skips from level 1 to level 3"),
    ("1 A\n10 apples\n", 2, "level 10"),
    ("1 A\n1. First\n", 2, "starts with a digit"),
    ("1 A\n0 Root\n", 2, "no level 0"),
    ("1 A\n It takes up to\n2 minutes at most.\n text\n", 3, "reads like text"),
    ("1 A\n2 Two Words\n text\n", 2, "only as Two"),
    ("1 TWO WORDS\n text\n", 1, "headed only TWO"),
    ("1 A_KEY_OF_SIXTEEN\n text\n", 1, "KEYSIZE:16"),
    ("1 A\n2 B\n one\n2 b\n two\n", 4, "repeats that of line 2"),
    ("1 A\n one\n1 a\n two\n", 3, "stored as a_2"),
    ("1 A\n2 Why?\n text\n", 2, "question mark"),
    ("1 A\n/usr/bin/tool\n", 2, "reads like a path"),
    ("1 A\n2 Bare\n\n2 Full\n text\n", 2, "neither text nor subtopics"),
    ("1 A\n2 B\n" + "x" * 77 + "\n", 3, "81 columns"),
]

STRANGERS = [
    (b"?_\x03\0" + bytes(100), "Windows help"),
    (b".TH LS 1\n.SH NAME\n", "manual page"),
    (bytes(range(1, 256)) * 4, "binary"),
    (b"1DRY, no water\n2KETTLE, Kettle\n3It is dry.\n4Fill it.\n", "MSGHLP"),
    (b"\n! Only a comment\n", "no level 1"),
]


class Sources(harness.Case):
    def test_every_form_gives_the_topics_of_the_clean_file(self) -> None:
        self.write("a.hlp", CLEAN)
        expected = self.vmshelp("a.hlp", "*...").out
        self.assertIn("Serves thé.", expected)
        for name, content in FORMS.items():
            with self.subTest(name):
                self.write("a.hlp", content)
                self.assertEqual(self.vmslib("--create", "a.hlb", "a.hlp").err, "")
                self.assertEqual(self.vmshelp("a.hlp", "*...").out, expected)
                self.assertEqual(self.vmshelp("a.hlb", "*...").out, expected)
                self.assertEqual(self.vmshelp("--check", "a.hlp", "a.hlb").out, "")

    def test_a_large_file_reads_as_a_small_one_does(self) -> None:
        lines = [
            b"1 BIG",
            *(b" line %d" % n for n in range(60_000)),
            b" " + b"x" * 300_000,
            b"1 END",
        ]
        self.write("a.hlp", b"\n".join(lines))
        expected = self.vmshelp("a.hlp", "*").out
        self.assertEqual((expected.count(" line "), expected.count("x")), (60_000, 300_000))
        for content in (
            b"\xef\xbb\xbf" + b"\r\n".join(lines) + b"\r\n\x1a\r\n",
            b"\n".join(lines).replace(b"END", b"E\0ND") + bytes(400_000),
            b"\r".join(lines),
            b"\n".join(lines).decode().encode("utf-16"),
        ):
            self.write("a.hlp", content)
            self.assertTrue(self.vmshelp("a.hlp", "*").out == expected)

    def test_overprinting_is_stored_as_written(self) -> None:
        source = b"1 A\n Title\r _____\n"
        self.write("a.hlp", source)
        self.vmslib("--create", "a.hlb", "a.hlp")
        self.assertEqual(self.vmslib("--extract=*", "--output=-", "a.hlb").raw, source)

    def test_each_flaw_is_one_warning_with_its_line(self) -> None:
        for source, line, text in FLAWS:
            with self.subTest(text):
                self.write("a.hlp", source)
                out = self.vmshelp("--check", "a.hlp").out
                self.assertRegex(out, rf"\Aa\.hlp:{line}: warning: .*{text}.*\n\Z")

    def test_irregular_structure_loses_no_text(self) -> None:
        long_line = " ".join(f"w{n}" for n in range(1000))
        self.write(
            "a.hlp",
            f"1 SET FILE\n a1\n4 Far\n a2\n12 a3\n1 SET FILE\n a4\n1 SET X\n a5\n{long_line}\n",
        )
        self.assertIn("a.hlp:3: ", self.vmslib("--create", "a.hlb", "a.hlp").err)
        words = self.vmshelp("a.hlb", "*...").out.split()
        self.assertLessEqual({"a1", "a2", "a3", "a4", "a5", *long_line.split()}, set(words))
        self.assertIn("a5", self.vmshelp("a.hlb", "SET", "X").out)

    def test_a_nameless_first_topic_is_named_after_the_file(self) -> None:
        self.write("tool.hlp", "1\n2 Usage\n Run it.\n")
        self.assertIn("Run it.", self.vmshelp("tool.hlp", "tool", "usage").out)
        self.assertIn("tool.hlp:1: error: ", self.vmshelp("--check", "tool.hlp", status=1).out)

    def test_another_kind_of_file_is_named_as_that(self) -> None:
        self.vmslib("--create", "library.hlb")
        for content, kind in STRANGERS:
            with self.subTest(kind):
                self.write("a.hlp", content)
                self.assertRegex(self.vmshelp("--check", "a.hlp", status=1).out, f"error: .*{kind}")
                self.assertIn(kind, self.vmshelp("a.hlp", status=2).err)
        self.assertIn(
            "it is a library", self.vmslib("--create", "b.hlb", "library.hlb", status=2).err
        )

    def test_numbered_sections_are_another_format(self) -> None:
        self.write("a.hlp", "".join(f"{n} Section\n text\n" for n in range(1, 14)))
        self.assertIn("another format", self.vmshelp("--check", "a.hlp", status=1).out)

    def test_check_verifies_a_library_and_goes_on_after_a_missing_file(self) -> None:
        self.write("a.hlp", CLEAN)
        self.vmslib("--create", "a.hlb", "a.hlp")
        self.write("a.hlb", self.read("a.hlb").replace(b"\0\xad", b"\0\0", 1))
        self.assertIn("module CAFE is unreadable", self.vmshelp("--check", "a.hlb", status=1).out)
        self.assertIn("CAFE", self.vmshelp("--check", "none.hlp", "a.hlb", status=2).out)

    def test_the_shipped_help_is_clean(self) -> None:
        sources = sorted((harness.SOURCE / "help-sources").glob("*.hlp"))
        self.assertEqual(self.vmshelp("--check", *sources, harness.BUILD / "HELPLIB.HLB").out, "")


if __name__ == "__main__":
    harness.main()
