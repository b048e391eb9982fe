"""The example commands of DEC's Librarian manuals, typed as a VMS user would."""

import harness
from librarian_case import LibrarianCase, message_names, topics
from vmsobjects import Symbol, vax_image, vax_object


def macro(name: str) -> str:
    return f".MACRO {name}\nNOP ; rest\n.ENDM\n"


class Examples(LibrarianCase):
    def library(self, line: str, stdin: str = "", status: int = 0) -> harness.Result:
        return self.vmslib(*line.split(), stdin=stdin, status=status)

    def write_objects(self, *names: str) -> None:
        for name in names:
            self.write(f"{name}.OBJ", vax_object(name, [Symbol(f"{name}_ENTRY")]))

    def test_create_and_list_with_an_unusual_file_type(self) -> None:
        self.write_objects("A", "B")
        self.library("/CREATE/OBJECT LIB.xxx *.obj")
        self.assertEqual(self.listed("/LIST", "LIB.xxx"), ["A", "B"])

    def test_create_shareable_image_libraries(self) -> None:
        names = ["MYSHRIMG1", "MYSHRIMG2", "SHRIMG3"]
        for name in names:
            self.write(f"{name}.EXE", vax_image(name))
        self.library("/CREATE/SHARE MYSHARLIB MYSHRIMG1,MYSHRIMG2,SHRIMG3")
        self.assertEqual(self.modules("MYSHARLIB.OLB"), names)
        self.library("/SHARE/CREATE SHARLIB")
        self.assertEqual(self.describe("SHARLIB.OLB")["type"], "share")

    def test_before_an_hour_of_a_day_this_year(self) -> None:
        self.write_objects("EARLY", "LATE")
        self.set_clock("1988-04-15T14:59:59")
        self.library("/CREATE MATHLIB EARLY")
        self.set_clock("1988-04-15T15:00:01")
        self.library("MATHLIB LATE")
        self.assertEqual(self.listed("/LIST/BEFORE=15-APR-:15", "MATHLIB"), ["EARLY"])

    def test_help_create_replace_and_since_noon(self) -> None:
        self.write("EDITERRS.HLP", topics("KEPT", "CHANGED"))
        self.write("NEWTEXT.HLP", "1 CHANGED\n Newer.\n")
        self.set_clock("1988-04-15T11:00:00")
        self.library("/HELP/CREATE ERRMSG EDITERRS")
        self.write("HELPLIB.HLB", self.read("ERRMSG.HLB"))
        self.set_clock("1988-04-15T13:00:00")
        self.library("/REPLACE/HELP HELPLIB NEWTEXT")
        self.assertEqual(self.extracted("HELPLIB.HLB", "CHANGED"), self.read("NEWTEXT.HLP"))
        self.write("ERRMSG.HLB", self.read("HELPLIB.HLB"))
        self.assertEqual(self.listed("/HELP/LIST/SINCE=:12", "ERRMSG"), ["CHANGED"])

    def test_compress_with_options_and_reduce(self) -> None:
        self.make("SOURCE.TLB", {"A.TXT": "text\n"})
        self.write("TEXTLIB.TLB", self.read("SOURCE.TLB"))
        self.library("/COMPRESS=(KEYSIZE:40,MODULES:80)/TEXT SOURCE")
        self.assertRegex(
            self.library("/LIST SOURCE.TLB").out, r"key length:  40\n.*index blocks:      8\n"
        )
        self.library("/TEXT/DATA=REDUCE TEXTLIB")
        self.assertTrue(self.describe("TEXTLIB.TLB")["reduced"])
        self.assertEqual(self.extracted("TEXTLIB.TLB"), b"text\n")

    def test_create_and_insert_objects(self) -> None:
        self.write_objects("ERRMSG", "STARTUP", "SCANLINE", "APRIL")
        self.library("/CREATE TESTLIB ERRMSG, STARTUP")
        self.library("/INSERT TESTLIB SCANLINE")
        self.assertEqual(self.modules("TESTLIB.OLB"), ["ERRMSG", "SCANLINE", "STARTUP"])
        self.library("/CREATE MONTHS")
        self.library("/OBJECT/INSERT MONTHS APRIL")
        self.assertEqual(self.modules("MONTHS.OLB"), ["APRIL"])

    def test_create_a_macro_library_and_list_it_to_a_file(self) -> None:
        self.write("TEMP.MAR", macro("ONE") + macro("TWO"))
        self.library("/MACRO/CREATE=(BLOCKS:40,MODULES:100) MYMAC TEMP")
        self.library("/LIST=MYMAC.LIS/FULL MYMAC.MLB")
        self.assertRegex(self.read("MYMAC.LIS").decode(), r"\nONE +inserted .*\nTWO +inserted ")

    def test_insert_macros_and_list_their_history(self) -> None:
        self.write("APRIL.MAR", macro("APRIL"))
        self.write("MYMACS.MAR", macro("MINE"))
        self.library("/CREATE/MACRO MONTHS")
        self.library("/CREATE/MACRO MYMACS")
        self.library("/MACRO/INSERT MONTHS APRIL")
        self.assertEqual(self.extracted("MONTHS.MLB"), b".MACRO APRIL\nNOP\n.ENDM\n")
        self.library("/MACRO/NOSQUEEZE/INSERT MYMACS MYMACS")
        self.assertEqual(self.extracted("MYMACS.MLB"), self.read("MYMACS.MAR"))
        self.write("SETUP.MLB", self.read("MONTHS.MLB"))
        self.assertIn(" inserted   1 module on ", self.library("/LIST/HISTORY/MACRO SETUP").out)

    def test_cross_reference_and_remove(self) -> None:
        symbols = [Symbol("LIB_EXTRCT_MODS"), Symbol("LIB_INPUT_MAC"), Symbol("STAYS")]
        self.make("LIBRAR.OLB", {"A.OBJ": vax_object("A", symbols)})
        report = self.library("/CROSS_REFERENCE=ALL/OUTPUT=SYS$OUTPUT LIBRAR").out
        self.assertEqual((report.count("Cross reference"), report.count("STAYS")), (4, 3))
        result = self.library("/REMOVE=(LIB_EXTRCT_MODS,LIB_INPUT_MAC)/LOG LIBRAR")
        self.assertIn("-S-REMOVED, symbol LIB_INPUT_MAC removed from LIBRAR.OLB\n", result.err)
        self.assertEqual(self.symbols("LIBRAR.OLB"), {"A": ["STAYS"]})

    def test_delete_with_log(self) -> None:
        self.make("THAW.OLB", {"A.OBJ": vax_object("FREEZE")})
        result = self.library("/DELETE=FREEZE/LOG THAW")
        self.assertEqual(result.err, "%LIBRAR-S-DELETED, module FREEZE deleted from THAW.OLB\n")
        self.assertEqual(self.modules("THAW.OLB"), [])

    def test_extract_from_the_system_library(self) -> None:
        self.make("help/HELPLIB.HLB", {"help/a.hlp": topics("ALLOCATE", "ANALYZE", "APPEND")})
        self.env["SYS_HELP"] = str(self.folder / "help")
        for names in ("(ALLOCATE, APPEND)", "(ALLOCATE,APPEND)"):
            self.vmslib(f"/EXTRACT={names}/OUTPUT=MYHELP", "SYS$HELP:HELPLIB.HLB")
            self.assertEqual(self.read("MYHELP.HLP"), topics("ALLOCATE", "APPEND").encode())
            (self.folder / "MYHELP.HLP").unlink()

    def test_insert_without_globals_or_for_selective_search(self) -> None:
        self.write_objects("SPELL", "TRIG")
        self.library("/CREATE TOOLS")
        self.library("/INSERT/NOGLOBALS TOOLS SPELL")
        self.assertEqual(self.symbols("TOOLS.OLB"), {"SPELL": []})
        self.library("/CREATE MATHLIB SPELL")
        self.library("/SELECTIVE_SEARCH/INSERT MATHLIB TRIG")
        marks = [module["selective_search"] for module in self.describe("MATHLIB.OLB")["modules"]]
        self.assertEqual(marks, [False, True])

    def test_names_of_one_module(self) -> None:
        self.write_objects("$ONE", "TWO")
        self.library("/CREATE SYMBOLIB *")
        listing = self.listed("/LIST/NAMES/ONLY=$ONE/WIDTH=80", "SYMBOLIB")
        self.assertEqual(listing, ["Module $ONE", "$ONE_ENTRY", ""])

    def test_insert_every_object_file_and_list(self) -> None:
        self.write_objects("A", "B")
        self.library("/CREATE ALLOBJECTS A")
        result = self.library("/INSERT/LIST ALLOBJECTS *", status=2)
        self.assertEqual(message_names(result), ["DUPMODULE"])
        self.assertTrue(result.out.endswith("\n\nA\nB\n"))

    def test_insert_text_from_standard_input_and_from_a_file(self) -> None:
        self.write("TEXT2.TXT", "from a file\n")
        self.library("/CREATE/TEXT TSTRING")
        self.library("/INSERT/TEXT TSTRING SYS$INPUT/MODULE=TEXT1", stdin="typed\n")
        self.library("/INSERT/TEXT TSTRING TEXT2")
        self.assertEqual(self.extracted("TSTRING.TLB", "TEXT1,TEXT2"), b"typed\nfrom a file\n")

    def test_help_on_the_library_command(self) -> None:
        self.assertRegex(self.vmshelp("LIBRARY").out, r"(?s)Additional information.*/GLOBALS")
        self.assertIn("/NOGLOBALS", self.vmshelp("LIBRARY/GLOBALS").out)
        self.assertIn(".HLB", self.vmshelp("LIBRARY/HELP").out)
        self.assertIn("no documentation on FIRE", self.vmshelp("FIRE", status=1).out)
        self.assertIn("documentation on LIBRARY /FIRE", self.vmshelp("LIBRARY/FIRE", status=1).out)


if __name__ == "__main__":
    harness.main()
