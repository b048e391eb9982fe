"""What differs between the object libraries of VAX, Alpha, I64 and x86-64."""

import struct

import harness
from librarian_case import LibrarianCase, message_names
from vmsobjects import IMAGE_BUILDERS, OBJECT_BUILDERS, Symbol, i64_object, vax_object

I64_SHAREABLE = 10


class EmptyLibrary(LibrarianCase):
    def setUp(self) -> None:
        super().setUp()
        for name, build in OBJECT_BUILDERS.items():
            self.write(f"{name}.obj", build("MAIN", [Symbol("START")]))

    def test_it_takes_the_architecture_of_its_first_module(self) -> None:
        for name in OBJECT_BUILDERS:
            self.vmslib("/CREATE", f"e_{name}")
            self.assertEqual(self.vmslib(f"e_{name}", name).err, "")
            self.vmslib("/CREATE", "direct", name)
            library, direct = self.describe(f"e_{name}"), self.describe("direct")
            for field in ("architecture", "format", "key_size", "creator"):
                self.assertEqual(library[field], direct[field])
            self.assertEqual(self.symbols(f"e_{name}.olb"), {"MAIN": ["START"]})
            self.assertEqual([update["modules"] for update in library["history"]], [["MAIN"]])
            self.assertEqual(self.vmshelp("--check", f"e_{name}.olb").out, "")
        self.assertEqual(list(self.folder.glob("e_*~")), [])
        self.assert_refused("WRONGARCH", "e_VAX", "Alpha")

    def test_it_keeps_its_options_and_its_freedom_through_a_compression(self) -> None:
        self.vmslib("/CREATE=(KEYSIZE:60,HISTORY:3)", "e")
        self.vmslib("/COMPRESS", "e")
        self.vmslib("e", "I64")
        self.assertEqual([self.describe("e")[key] for key in ("key_size", "max_history")], [60, 3])

    def test_a_shareable_image_library_does_the_same(self) -> None:
        self.write("a.exe", IMAGE_BUILDERS["Alpha"]("A", []))
        self.vmslib("/CREATE/SHARE", "e")
        self.assertEqual(self.vmslib("/SHARE/ALPHA", "e", "a").err, "")
        self.assertEqual(self.describe("e")["architecture"], "Alpha")

    def test_a_qualifier_or_a_first_module_settles_it_for_good(self) -> None:
        self.vmslib("/CREATE/VAX", "e")
        self.assert_refused("WRONGARCH", "e", "Alpha")
        self.vmslib("/CREATE", "e")
        self.assert_refused("WRONGARCH", "/VAX", "e", "Alpha")
        self.assert_refused("WRONGARCH", "e", "Alpha,I64")


class Itanium(LibrarianCase):
    def test_the_entry_point_of_a_main_program_is_not_indexed(self) -> None:
        programs = {
            f"{name}.obj": i64_object(name, [Symbol("ELF$TFRADR"), Symbol(f"{name}_MAIN")])
            for name in ("ONE", "TWO", "SIX")
        }
        self.make("a.olb", programs)
        self.assertEqual(self.vmslib("a.olb", "TWO.obj").err, "")
        expected = {name: [f"{name}_MAIN"] for name in ("ONE", "SIX", "TWO")}
        self.assertEqual(self.symbols("a.olb"), expected)

    def test_that_name_is_an_ordinary_one_on_a_vax(self) -> None:
        self.make("a.olb", {"a.obj": vax_object("ONE", [Symbol("ELF$TFRADR")])})
        self.assertEqual(self.symbols("a.olb"), {"ONE": ["ELF$TFRADR"]})

    def test_the_ident_of_a_shareable_image_is_its_gsmatch(self) -> None:
        self.make("a.olb", {"a.obj": i64_object("IMAGE", ident="12345678")})
        self.assertEqual(self.describe("a.olb")["modules"][0]["ident"], "12345678")
        for major, minor in ((1, 10), (0, 0), (300, 20_000_000)):
            library = self.read("a.olb").replace(b"12345678", struct.pack("<IHH", minor, major, 2))
            self.write("s.olb", bytes([I64_SHAREABLE]) + library[1:])
            self.assertEqual(self.describe("s.olb")["modules"][0]["ident"], f"{major},{minor}")
            self.assertIn(f"{major},{minor}", self.vmslib("/LIST/FULL", "s.olb").out)
            self.assertIn(f"{major},{minor}", self.vmshelp("s.olb", "IMAGE").out)


class X86(LibrarianCase):
    def elf(self, system: int, kind: int) -> str:
        header = b"\x7fELF\2\1\1" + bytes([system]) + bytes(8) + struct.pack("<HH", kind, 62)
        return self.write("x.obj", header.ljust(128, b"\0")).name

    def test_vms_files_for_x86_are_named_as_such(self) -> None:
        self.assert_refused("x86-64 VMS object file; only VAX", "/CREATE", "a", self.elf(13, 1))
        self.assert_refused("x86-64 VMS image", "/CREATE/SHARE", "a", self.elf(13, 3))
        self.assert_refused("x86-64 VMS object file", "/CREATE/TEXT", "a", self.elf(13, 1))
        self.assert_refused("for another system", "/CREATE", "a", self.elf(0, 1))


class Case(LibrarianCase):
    def test_case_sensitive_is_an_option_of_object_libraries(self) -> None:
        files = {"a.obj": vax_object("MODA"), "b.obj": vax_object("moda")}
        for options in ("CASE_SENSITIVE:YES", "(KEYSIZE:20,case=y)", "CASE_SENSITIVE"):
            self.make("a.olb", files, f"/CREATE={options}")
            self.assertEqual(self.modules("a.olb"), ["MODA", "moda"])
        self.assertEqual(self.vmslib("/COMPRESS=CASE:YES", "a.olb").err, "")
        self.assertEqual(message_names(self.vmslib("/CREATE=CASE:NO", "b.olb")), ["CASEKEPT"])
        self.assertEqual(self.vmslib("/CREATE=CASE:NO", "b.tlb").err, "")
        self.assert_refused("only for object libraries", "/CREATE=CASE:YES", "c.tlb")
        self.assert_refused("YES or NO", "/CREATE=CASE:MAYBE", "c.olb")

    def test_a_name_in_the_wrong_case_gets_the_right_one_as_a_hint(self) -> None:
        self.make("a.olb", {"a.obj": vax_object("MODA", [Symbol("Start")])})
        for option in ("/DELETE=moda", "/DELETE=mod*", "/EXTRACT=Moda/OUTPUT=-", "/ONLY=moda"):
            self.assert_refused("the library has MODA", option, "a.olb", status=1)
        self.assert_refused("the library has Start", "/REMOVE=START", "a.olb", status=1)
        self.assertNotIn("MODA", self.assert_refused("mod", "/DELETE=mod", "a.olb", status=1))


if __name__ == "__main__":
    harness.main()
