"""Archives and pipes wherever a file is named."""

import harness
from archive_case import COFFEE, TEA, ArchiveCase, topic
from vmskits import File, Saveset, zip_of


class KitCase(ArchiveCase):
    def setUp(self) -> None:
        super().setUp()
        files = [File("[DOC]TEA.HLB;1", self.library(TEA)), File("[DOC]C.HLP;1", COFFEE.encode())]
        self.kit = zip_of({"KIT.A": Saveset().of(files), "src/a.txt": "A\n", "src/B.TXT": "B\n"})
        self.write("kit.zip", self.kit)


class WholeArchive(ArchiveCase):
    def setUp(self) -> None:
        super().setUp()
        members: dict[str, str | bytes] = {
            "foo.rnh": ".lm 1\n.i-1\n1 FOO\n.br\nFrom RUNOFF.\n",
            "foo.hlp": "1 FOO\n From the source.\n",
            "foo.hlb": self.library("1 FOO\n From the library.\n"),
            "old docs/foo.hlb": self.library("1 FOO\n From the old one.\n"),
            "misnamed.hlb": "1 BAR\n From a misnamed source.\n",
            "windows.hlp": b"?_\x03\0" + bytes(100),
            "notes.hlp": "No keys here.\n",
            "list.txt": "1 JUNK\n",
            "empty.hlb": "",
        }
        self.write("kit.zip", zip_of(members))
        self.vmshelp("--add-library", self.write("user.hlp", "1 USER\n From a user library.\n"))

    def test_only_help_is_listed(self) -> None:
        expected = ["foo.hlb", "old docs/foo.hlb", "misnamed.hlb", "foo.hlp", "foo.rnh"]
        self.assertEqual(self.members("kit.zip"), expected)

    def test_each_book_has_a_name_of_its_own(self) -> None:
        result = self.vmshelp("kit.zip")
        self.assertIn("  OLD_DOCS/FOO.HLB  MISNAMED  FOO.HLP  FOO.RNH  USER\n", result.out)
        self.assertEqual(result.err, "")
        for name, origin in {
            "foo": "the library",
            "old_docs/foo.hlb": "the old one",
            "foo.hlp": "the source",
            "foo.rnh": "RUNOFF",
        }.items():
            self.assertIn(f"From {origin}.", self.vmshelp("kit.zip", f"@{name}", "foo").out)
        self.assertIn("From the library", self.vmshelp("kit.zip", "foo").out)
        self.assertIn("misnamed source", self.vmshelp("kit.zip", "bar").out)

    def test_search_covers_the_archive_and_no_more(self) -> None:
        hits = self.vmshelp("-k", "From", "kit.zip").out.splitlines()
        self.assertEqual(len(hits), 5)
        self.assertIn("@FOO.RNH FOO: From RUNOFF.", hits)

    def test_export_covers_the_archive_and_no_more(self) -> None:
        for form in ("hlp", "html", "markdown", "man", "json"):
            document = self.vmshelp(f"--export={form}", "kit.zip").out
            for origin in ("the library", "the old one", "a misnamed", "the source", "RUNOFF"):
                self.assertIn(f"From {origin}", document, form)
            self.assertNotIn("user library", document)

    def test_the_outline_names_each_book(self) -> None:
        self.assertEqual(
            self.vmshelp("--tree", "kit.zip").out.split(),
            "@FOO FOO @OLD_DOCS/FOO.HLB FOO @MISNAMED BAR @FOO.HLP FOO @FOO.RNH FOO".split(),
        )

    def test_check_covers_the_archive(self) -> None:
        self.write("k.zip", zip_of({"a.hlp": TEA, "b.hlp": "1 B\n3 Deep\n"}))
        for path in ("k.zip", "k.zip/b"):
            self.assertRegex(self.vmshelp("--check", path, status=None).out, r"^k.zip/b.hlp:2: ")

    def test_an_archive_without_help_says_so(self) -> None:
        self.write("k.zip", zip_of({"a.c": "int a;"}))
        self.assertIn("k.zip has no help", self.refusal("k.zip"))
        self.assertIn("k.zip has no help", self.vmshelp("--members", "k.zip", status=1).err)
        self.assertIn("is not a ZIP file", self.refusal("--members", "user.hlp"))


class Paths(KitCase):
    def test_the_librarian_reads_libraries_and_inputs(self) -> None:
        self.assertEqual(self.vmslib("--extract=*", "-o-", "kit.zip/kit.a/doc/tea/HELP").out, TEA)
        self.vmslib("--create", "--text", "t", "kit.zip/SRC/*")
        self.assertEqual(self.vmslib("--extract=*", "-o-", "t.tlb").out, "A\nB\n")
        self.vmslib("--create", "--text", "u", "kit.zip/src/a,b")
        self.assertEqual(self.vmslib("--extract=*", "-o-", "u.tlb").out, "A\nB\n")
        self.vmslib("--compress", "--output=copy.hlb", "kit.zip/KIT.A/DOC/TEA.HLB")
        self.assertEqual(self.text_of("copy.hlb"), TEA)

    def test_logical_names_lead_into_archives(self) -> None:
        self.vmshelp("--define", "KIT", str(self.folder / "kit.zip/KIT.A"))
        self.assertIn("Makes tea", self.vmshelp("/LIBRARY=KIT:[DOC]TEA", "tea").out)
        self.env["HLP_LIBRARY"] = "KIT:[doc]c.hlp"
        self.assertIn("Makes coffee", self.vmshelp("coffee").out)

    def test_a_whole_archive_can_be_a_user_library(self) -> None:
        self.vmshelp("--add-library", "kit.zip")
        self.vmshelp("--add-library", self.write("last.hlp", topic("LAST")))
        self.assertIn("\n  TEA  C  LAST\n", self.vmshelp().out)
        self.assertIn("Makes coffee", self.vmshelp("coffee").out)

    def test_a_folder_in_an_archive_is_called_one(self) -> None:
        for folder in ("kit.zip/", "kit.zip/src", "kit.zip/KIT.A/DOC", "kit.zip/KIT.A/DOC/"):
            said = self.vmshelp(folder, status=2).err
            self.assertRegex(said, f"(?s)opening {folder} as input; vmshelp --members.*directory")

    def test_a_compressed_member_is_said_to_be_outside(self) -> None:
        said = self.vmslib("--compress", "kit.zip/KIT.A/DOC/TEA.HLB").err
        self.assertRegex(said, r"the new library is TEA.HLB, outside the archive\n\Z")

    def test_a_missing_member_is_named(self) -> None:
        for path in ("kit.zip/KIT.A/NO.HLB", "kit.zip/no/such.hlb"):
            self.assertRegex(self.refusal(path), f"{path} as input; vmshelp --members")
        self.assertIn("a.txt is not a ZIP file", self.refusal("kit.zip/src/a.txt/x.hlb"))


class Writes(KitCase):
    def tearDown(self) -> None:
        self.assertEqual(self.read("kit.zip"), self.kit)
        self.assertCountEqual([path.name for path in self.folder.iterdir()], ["kit.zip", "made"])

    def test_nothing_is_written_into_an_archive(self) -> None:
        inside = "kit.zip/KIT.A/DOC/TEA.HLB"
        for args in (
            [inside, "made/x.hlp"],
            ["--delete=TEA", inside],
            ["--create", "kit.zip/new.hlb", "made/x.hlp"],
            ["--compress", "--force", f"--output={inside}", inside],
            ["--list=kit.zip/x.lis", inside],
            ["--extract-all=kit.zip/out", inside],
        ):
            self.assertIn("kit.zip is an archive", self.vmslib(*args, status=2).err, args)
        self.assertIn("INARCHIVE", self.refusal("--export=html", "-o", "kit.zip/x.html", inside))

    def test_programs_can_read_inside_but_not_write(self) -> None:
        result = self.execute(harness.BUILD / "tests/archive/callers", "kit.zip/kit.a/doc/tea.hlb")
        self.assertEqual(result.out, "1\n1\n")

    def test_no_output_replaces_an_archive_that_is_read(self) -> None:
        inside, output = "kit.zip/KIT.A/DOC/TEA.HLB", ["--force", "--output=kit.zip"]
        for args in (["--export=hlp", inside], ["--members", "kit.zip"], ["--check", inside]):
            self.assertIn("INARCHIVE", self.refusal(*output, *args))
        self.assertIn("INARCHIVE", self.vmslib(*output, "--extract=*", inside, status=2).err)
        created = self.vmslib("--create", "--text", "--force", "kit.zip", "kit.zip/src/a", status=2)
        self.assertIn("INARCHIVE", created.err)


class FirstWord(KitCase):
    def test_a_file_with_any_type_is_opened(self) -> None:
        for name in ("x.help", "x.txt", "X.DOC;3"):
            self.write(name, TEA)
        for word in ("x.help", "x.txt", "x.doc", "kit.zip"):
            self.assertIn("Makes tea", self.vmshelp(word, "tea").out)

    def test_a_topic_of_that_very_name_comes_first(self) -> None:
        self.env["HLP_LIBRARY"] = str(self.write("u.hlp", topic("KIT.ZIP") + topic("X.TXTS")))
        self.write("x.txt", TEA)
        self.assertIn("Line 0 of KIT.ZIP", self.vmshelp("kit.zip").out)
        self.assertIn("Makes tea", self.vmshelp("./kit.zip", "tea").out)
        self.assertIn("Makes tea", self.vmshelp("x.txt", "tea").out)
        self.assertIn("Sorry", self.vmshelp("no.zip", status=1).out)

    def test_a_pipe_may_hold_a_library_a_source_or_an_archive(self) -> None:
        for content in (self.library(TEA), TEA.encode(), self.kit):
            self.assertIn("Add it last", self.vmshelp("-", "tea", "milk", stdin=content).out)
        listed = self.vmshelp("--members", "-", stdin=self.kit).out
        self.assertEqual(listed, "-/KIT.A/DOC/TEA.HLB\n-/KIT.A/DOC/C.HLP\n")


if __name__ == "__main__":
    harness.main()
