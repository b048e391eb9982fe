"""The search list of user libraries, and the commands that keep it."""

import harness


class LogicalNames(harness.Case):
    def library(self, name: str, *topics: str) -> str:
        self.write(f"{name}.hlp", "".join(f"1 {topic}\n From {name}.\n" for topic in topics))
        self.vmslib("--create", f"{name}.hlb", f"{name}.hlp")
        return str(self.folder / f"{name}.hlb")

    def test_tables_are_searched_in_order(self) -> None:
        self.vmshelp("--add-library", self.library("s", "ALL", "TWO", "ONE"), "--system")
        self.vmshelp("--add-library", self.library("g", "ALL", "TWO"), "--group")
        self.vmshelp("--add-library", self.library("p", "ALL"))
        for topic, library in {"ALL": "p", "TWO": "g", "ONE": "s"}.items():
            self.assertIn(f"From {library}.", self.vmshelp(topic).out)
        self.assertIn("From s.", self.vmshelp("/USERLIBRARY=(SYSTEM)", "ALL").out)
        self.vmshelp("/NOUSERLIBRARY", "ALL", status=1)
        self.assertIn("\n  P  G  S\n", self.vmshelp().out)
        self.assertNotIn("P  G  S", self.vmshelp("/NOLIBLIST").out)

    def test_adding_takes_the_next_free_name_once(self) -> None:
        self.env["HLP_LIBRARY"] = self.library("a", "A")
        self.library("b", "B")
        for state in ("is", "is already"):
            self.assertIn(f"{state} HLP$LIBRARY_1", self.vmshelp("--add-library", "b").err)
        table = self.read(".config/vmshelp/logicals").decode()
        self.assertEqual(table, f"HLP$LIBRARY_1 = {self.folder}/b.hlb\n")

    def test_removing_a_library_leaves_no_gap(self) -> None:
        lines = [f"HLP$LIBRARY{n} = {self.library(x, x)}" for n, x in (("", "a"), ("_1", "b"))]
        last = f"{self.library('c', 'C')}/ENCODING=KOI8-R"
        table = ".config/vmshelp/logicals"
        self.write(table, "\n".join(["# mine", *lines, f"hlp_library_2 = {last}", "X_3 = y\n"]))
        self.assertIn("b.hlb is no longer", self.vmshelp("--remove-library", "b").err)
        self.assertEqual(
            self.read(table).decode(), f"# mine\n{lines[0]}\nHLP$LIBRARY_1 = {last}\nX_3 = y\n"
        )
        self.vmshelp("B", status=1)
        self.assertIn("NOTLISTED", self.vmshelp("--remove-library", "b.hlb", status=1).err)
        (self.folder / "a.hlb").unlink()
        self.vmshelp("--remove-library", "a.hlb")
        self.assertEqual(self.read(table).decode(), f"# mine\nHLP$LIBRARY = {last}\nX_3 = y\n")

    def test_a_library_of_the_environment_cannot_be_removed(self) -> None:
        self.vmshelp("--add-library", self.library("a", "A"))
        self.env["HLP_LIBRARY"] = self.library("b", "B")
        self.assertIn("in the environment", self.vmshelp("--remove-library", "b", status=2).err)
        self.assertIn(b"a.hlb", self.read(".config/vmshelp/logicals"))

    def test_only_a_help_library_can_be_added(self) -> None:
        self.write("junk.hlb", "junk")
        self.assertIn("not a VMS library", self.vmshelp("--add-library", "junk.hlb", status=2).err)
        self.assertFalse((self.folder / ".config").exists())

    def test_a_gap_hides_later_names_and_is_explained(self) -> None:
        self.vmshelp("--define", "HLP$LIBRARY", self.library("a", "A"))
        self.vmshelp("--define", "hlp_library_2", self.library("b", "B"))
        self.vmshelp("B", status=1)
        self.assertIn("has no HLP$LIBRARY_1", self.vmshelp("--show-logical").out)
        self.vmshelp("--define", "HLP$LIBRARY_1", "/nowhere/missing")
        self.assertEqual(self.vmshelp("B").err, "")

    def test_a_bad_library_never_hides_the_others(self) -> None:
        self.library("broken", "B")
        self.write("broken.hlb", self.read("broken.hlb").replace(b"\0\xad", b"\0\0"))
        self.write("junk.hlb", "junk")
        specs = ["missing", "junk", "broken", "LOOP", self.library("good", "B")]
        self.env.update(HLP_LIBRARY="missing", LOOP="POOL", POOL="LOOP")
        self.env.update({f"HLP_LIBRARY_{n}": spec for n, spec in enumerate(specs, 1)})
        result = self.vmshelp("B")
        self.assertIn("From good.", result.out)
        self.assertRegex(result.err, r"(?s)junk\.hlb.*broken\.hlb is damaged.*LOOP")

    def test_the_last_number_is_999(self) -> None:
        names = ["HLP$LIBRARY", *(f"HLP$LIBRARY_{n}" for n in range(1, 999))]
        table = "".join(f"{name} = missing\n" for name in names)
        last = f"HLP$LIBRARY_999 = {self.library('a', 'YES')}\n"
        self.write("logicals", f"{table}{last}HLP$LIBRARY_1000 = {self.library('b', 'NO')}\n")
        self.vmshelp("YES")
        self.vmshelp("NO", status=1)
        self.assertIn("999", self.vmshelp("--add-library", "b.hlb", "--system", status=2).err)

    def test_a_name_can_be_defined_shown_and_removed(self) -> None:
        self.vmshelp("--define", "docs", "/srv/docs")
        self.assertEqual(
            self.vmshelp("--show-logical", "DOCS").out, '  "DOCS" = "/srv/docs" (process)\n'
        )
        self.vmshelp("--deassign", "DOCS")
        self.vmshelp("--show-logical", "DOCS", status=1)
        self.vmshelp("--deassign", "DOCS", status=1)
        self.assertIn("NAME VALUE", self.vmshelp("--define", "X", status=2).err)

    def test_deassigning_warns_of_the_libraries_that_it_hides(self) -> None:
        for name in "ab":
            self.vmshelp("--add-library", str(self.library(name, name.upper())))
        self.assertIn("GAP, HLP$LIBRARY_1 and", self.vmshelp("--deassign", "hlp$library").err)
        self.assertEqual(self.vmshelp("--deassign", "HLP$LIBRARY_1").err, "")

    def test_a_table_is_read_in_any_form_and_bad_lines_are_named(self) -> None:
        text = f"! mine\r\nnonsense\r\nHLP$LIBRARY = {self.library('a', 'A')}"
        for encoding in ("utf-8-sig", "utf-16"):
            self.write("logicals", text.encode(encoding))
            result = self.vmshelp("/NOLIBRARY", "A")
            self.assertIn("From a.", result.out)
            self.assertIn("logicals:2: ", result.err)

    def test_each_library_keeps_its_own_encoding(self) -> None:
        words = {"ISO-8859-2": "řeka", "ISO-8859-7": "τσάι", "DEC-MCS": "cœur"}
        for number, (encoding, word) in enumerate(words.items()):
            text = b"c\xf7ur" if encoding == "DEC-MCS" else word.encode(encoding)
            source = self.write(f"l{number}.hlp", b"1 T%d\n %s\n" % (number, text))
            self.vmslib("--create", f"l{number}.hlb", source)
            self.vmshelp("--add-library", f"--encoding={encoding}", f"l{number}.hlb")
        for number, word in enumerate(words.values()):
            self.assertIn(word, self.vmshelp("--encoding=KOI8-R", f"T{number}").out)
        shown = self.vmshelp("--show-logical").out
        self.assertIn("l1.hlb/ENCODING=ISO-8859-7", shown)
        self.assertNotIn("skipped", shown)

    def test_adding_again_changes_only_the_encoding(self) -> None:
        self.write("a.hlp", b"1 RIVER\n \xf8eka\n")
        self.vmshelp("--add-library", "a.hlp")
        self.vmshelp("--add-library", "--encoding=ISO-8859-2", "a.hlp")
        self.assertIn("PRESENT", self.vmshelp("--add-library", "a.hlp").err)
        self.vmshelp("--add-library", "--encoding=NONSENSE", "a.hlp", status=2)
        self.assertIn("řeka", self.vmshelp("RIVER").out)
        self.assertNotIn("HLP$LIBRARY_1", self.vmshelp("--show-logical").out)
        self.env["HLP_LIBRARY"] = "a.hlp/encoding=nonsense"
        self.assertIn("in a.hlp/encoding=nonsense: unknown", self.vmshelp("RIVER", status=1).err)

    def test_having_no_library_at_all_is_an_error(self) -> None:
        self.assertIn("NOHLPLIBS", self.vmshelp("/NOLIBRARY", status=2).err)


if __name__ == "__main__":
    harness.main()
