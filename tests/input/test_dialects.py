"""Sources that are not quite the usual thing: fragments, plain text, VFC records and others."""

import harness
from vmsobjects import rms

FRAGMENT = "2 LID\n Keep it shut.\n3 Hinge\n Oil it.\n"
TEA = "1 TEA\n Makes tea.\n\n2 Milk\n Add it.\n"
MESSAGES = "1DRY,  the kettle is dry\n1    and hot\n2KETTLE, Kettle\n3No water.\n4Fill it.\n"


class Dialects(harness.Case):
    def test_a_fragment_goes_under_its_file_name_with_one_warning(self) -> None:
        for text in (FRAGMENT, "! Part 2\nLids\n" + FRAGMENT, FRAGMENT + "2 BASE\n Flat.\n"):
            with self.subTest(text):
                self.write("the kettle_and_its_lid.hlp", text)
                name = "the kettle_and_its_lid.hlp"
                result = self.vmshelp(name, "THE_KETTLE_AND", "lid", "hinge")
                self.assertIn("Oil it.", result.out)
                self.assertRegex(result.err, r"\A%HELP-W-FRAGMENT, .*\n\Z")
                self.assertEqual(self.vmshelp("--check", name).out.count("\n"), 1)
                self.vmslib("--create", "a.hlb", name)
                stored = self.vmshelp("--export=hlp", "a.hlb").out
                self.assertEqual(stored, "1 THE_KETTLE_AND_ITS_LID\n" + text)

    def test_a_fragment_may_start_deeper(self) -> None:
        self.write("a.hlp", "3 Hinge\n Oil it.\n")
        result = self.vmshelp("a.hlp", "a", "hinge")
        self.assertEqual(("Oil it." in result.out, result.err.count("\n")), (True, 1))

    def test_text_without_keys_is_shown_as_one_page_but_not_stored(self) -> None:
        lines = ["Brewing notes", ".br", ".sp 2", "/usr/bin/tea", "! hot", "5 cups of it"]
        self.write("a.hlp", "\n".join(lines))
        result = self.vmshelp("a.hlp")
        self.assertLessEqual(set(lines), {line.strip() for line in result.out.splitlines()})
        self.assertRegex(result.err, r"\A%HELP-W-NOKEYS, .*one page\n\Z")
        self.assertIn("NOHLPTXT", self.vmslib("--create", "a.hlb", "a.hlp", status=2).err)
        self.assertIn("no level 1", self.vmshelp("--check", "a.hlp", status=1).out)

    def test_an_indented_first_key_is_pointed_out(self) -> None:
        self.write("a.hlp", "\n    1 TEA\n     Brew it.\n")
        self.assertRegex(self.vmshelp("--check", "a.hlp", status=1).out, "a.hlp:2.*column 1")

    def test_vfc_records_lose_their_printer_controls(self) -> None:
        lines = TEA.encode().splitlines()
        for content in (
            rms(b"\x01\x8d" + line + b"\r\n" for line in lines),
            rms(b"\x01\x8d" + line for line in lines).ljust(512, b"\0"),
            rms(b"\0\0" + line for line in lines),
        ):
            self.write("a.hlp", content)
            self.assertEqual(self.vmshelp("--export=hlp", "a.hlp").out, TEA)
            self.assertEqual(self.vmshelp("--export=hlp", "--encoding=CP437", "a.hlp").out, TEA)

    def test_records_that_start_with_tabs_are_not_vfc(self) -> None:
        self.write("a.txt", rms([b"\tone", b"\ttwo"]))
        self.vmslib("--create", "a.tlb", "a.txt")
        self.assertEqual(self.vmslib("--extract=*", "--output=-", "a.tlb").out, "\tone\n\ttwo\n")

    def test_a_help_message_source_is_named_as_that(self) -> None:
        for content in (MESSAGES.encode(), rms(MESSAGES.encode().splitlines())):
            self.write("a.hlp", content)
            self.assertIn(".MSGHLP", self.vmshelp("a.hlp", status=2).err)
            self.assertIn(".MSGHLP", self.vmslib("--create", "a.hlb", "a.hlp", status=2).err)

    def test_help_of_nothing_but_keys_is_not_a_message_source(self) -> None:
        self.write("a.hlp", "1 TEA\n2 Milk\n3 Cold\n")
        self.assertIn("Cold", self.vmshelp("a.hlp", "tea", "milk").out)

    def test_check_accepts_decwindows_directives(self) -> None:
        self.write("a.hlp", f"1 A\n=TITLE {'wide ' * 30}\n=include {'far ' * 30}\n=KEYWORD a,b\n")
        self.assertEqual(self.vmshelp("--check", "a.hlp").out, "")

    def test_a_no_break_space_is_a_blank_around_a_key(self) -> None:
        for space, encoding in (("\xa0", "utf-8"), ("\xa0", "cp1252"), ("\u202f", "utf-8")):
            with self.subTest(space=space, encoding=encoding):
                source = "1~TEA~\n a\n2 ~Milk~ \n Add it.\n".replace("~", space).encode(encoding)
                self.write("a.hlp", source)
                self.assertEqual(self.vmslib("--create", "a.hlb", "a.hlp").err, "")
                self.assertIn("Add it.", self.vmshelp("a.hlb", "tea", "milk").out)
                self.assertEqual(self.vmslib("--extract=TEA", "--output=-", "a.hlb").raw, source)

    def test_a_letter_that_ends_like_a_no_break_space_stays_whole(self) -> None:
        self.write("a.hlp", "1 voilà\n a\n2 ПАР\n b\n")
        self.assertRegex(self.vmshelp("a.hlp", "voilà", "ПАР").out, r"VOILÀ\s+ПАР\s+b")


if __name__ == "__main__":
    harness.main()
