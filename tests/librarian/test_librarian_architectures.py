"""What differs between the object libraries of VAX, Alpha, I64 and x86-64."""

import struct

import harness
from librarian_case import LibrarianCase
from vmsobjects import Symbol, i64_object, vax_object

I64_SHAREABLE = 10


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
    def test_a_name_in_the_wrong_case_gets_the_right_one_as_a_hint(self) -> None:
        self.make("a.olb", {"a.obj": vax_object("MODA", [Symbol("Start")])})
        for option in ("/DELETE=moda", "/DELETE=mod*", "/EXTRACT=Moda/OUTPUT=-", "/ONLY=moda"):
            self.assert_refused("the library has MODA", option, "a.olb", status=1)
        self.assert_refused("the library has Start", "/REMOVE=START", "a.olb", status=1)
        self.assertNotIn("MODA", self.assert_refused("mod", "/DELETE=mod", "a.olb", status=1))


if __name__ == "__main__":
    harness.main()
