"""Object files and shareable images as input."""

import random
import struct

import harness
import vmsobjects as vms
from librarian_case import LibrarianCase, message_names
from vmsobjects import IMAGE_BUILDERS, OBJECT_BUILDERS, SAMPLE_SYMBOLS, Symbol, counted, rms


class Objects(LibrarianCase):
    def test_the_first_input_settles_the_architecture_even_from_a_pipe(self) -> None:
        for architecture, build in OBJECT_BUILDERS.items():
            self.vmslib("--create", "a.olb", "-", stdin=build("Main", SAMPLE_SYMBOLS))
            facts = self.describe("a.olb")
            self.assertEqual(facts["architecture"], architecture)
            self.assertEqual(facts["modules"][0]["ident"], "V1")
            self.assertEqual(self.symbols("a.olb"), {"Main": ["LIMIT", "START"]})

    def test_another_architecture_is_refused(self) -> None:
        self.write("vax.obj", vms.vax_object("A"))
        self.write("alpha.obj", vms.alpha_object("B"))
        self.assert_refused("alpha.obj was built for Alpha.* VAX", "/CREATE", "a", "vax,alpha")
        self.assert_refused("vax.obj was built for VAX.* I64", "/CREATE", "--i64", "a", "vax")
        self.vmslib("/CREATE/ALPHA", "a")
        self.assertEqual(message_names(self.vmslib("/VAX", "a", "alpha")), ["DIFTYP"])

    def test_several_modules_in_a_file_come_back_byte_for_byte(self) -> None:
        files = [build("A", SAMPLE_SYMBOLS) + build("B", ()) for build in OBJECT_BUILDERS.values()]
        for file in files + [vms.i64_object("A", code_size=20000) + vms.i64_object("B")]:
            self.make("a.olb", {"in.obj": file + bytes(301)})
            self.vmslib("--extract=*", "a.olb")
            self.assertEqual((self.read("a.obj"), self.extracted("a.olb")), (file, file))

    def test_alpha_records_need_no_length_words(self) -> None:
        records = vms.alpha_records("A", SAMPLE_SYMBOLS) + vms.alpha_records("B")
        self.make("a.olb", {"a.obj": b"".join(records) + bytes(7)})
        self.assertEqual(self.extracted("a.olb"), rms(records))

    def test_every_kind_of_vax_directory_entry_is_stepped_over(self) -> None:
        arguments = b"\1\2" + b"\0" + counted("") + b"\0" + counted("arg")
        name_at = (8, 9, 11, 11, 10, 12, 12, 3, 5, 12, 14, 14, 12, 13, 15, 15, 13, 15, 15)
        tails = dict.fromkeys((3, 6, 11, 15, 18), arguments) | {7: counted("ID") + counted("OBJ")}
        entries = [
            struct.pack("<BBH", kind, 0, vms.DEFINED)[:at].ljust(at, b"\0")
            + counted(f"S{kind:02}")
            + tails.get(kind, b"")
            for kind, at in enumerate(name_at)
        ]
        entries += [b"\4\0\0\0" + counted("WIDE_REFERENCE"), b"\x09" + bytes(5) + counted("LOCAL")]
        records = vms.vax_records("A", [Symbol("S01")], entries=entries)
        self.make("a.olb", {"a.obj": rms(records[:-1] + [b"\7\0"])})
        indexed = [f"S{kind:02}" for kind in (*range(1, 7), *range(13, 19))]
        self.assertEqual(self.symbols("a.olb"), {"A": indexed})

    def test_case_matters_in_names_and_symbols(self) -> None:
        both = vms.vax_object("MOD", [Symbol("SYM")]) + vms.vax_object("mod", [Symbol("sym")])
        self.make("a.olb", {"a.obj": both})
        self.assert_refused("LOOKUPERR", "--delete=Mod", "a.olb", status=1)
        self.vmslib("--delete=m*", "a.olb")
        self.assertEqual(self.symbols("a.olb"), {"MOD": ["SYM"]})

    def test_a_symbol_names_only_one_module(self) -> None:
        self.make("a.olb", {"a.obj": vms.vax_object("A", [Symbol("BOTH")])})
        self.write("b.obj", vms.vax_object("B", [Symbol("BOTH"), Symbol("OWN")]))
        self.assertEqual(message_names(self.vmslib("a.olb", "b", status=2)), ["DUPGLOBAL"])
        self.assertEqual(self.symbols("a.olb"), {"A": ["BOTH"], "B": ["OWN"]})

    def test_removed_symbols_stay_out_after_a_compress(self) -> None:
        self.make("a.olb", {"a.obj": vms.vax_object("A", SAMPLE_SYMBOLS)})
        self.assert_refused("LOOKUPERR", "--remove=LIMIT,SPARE", "a.olb", "a.obj", status=1)
        self.vmslib("--remove=L*", "--compress", "a.olb")
        self.assertEqual(self.symbols("a.olb"), {"A": ["START"]})

    def test_what_lies_between_or_after_modules_is_reported(self) -> None:
        first, second = vms.vax_object("A"), vms.vax_object("B")
        for content, status, messages in (
            (first + bytes(10) + second + b"\xff\xffjunk", 0, []),
            (first + rms([b"not code"]) + second, 2, ["NOTOBJREC"]),
            (first + second + b"\x1a", 0, ["EXTRADATA"]),
        ):
            self.write("a.obj", content)
            result = self.vmslib("--create", "a.olb", "a.obj", status=status)
            self.assertEqual(message_names(result), messages)
            self.assertEqual(self.modules("a.olb"), ["A", "B"])

    def test_a_bad_file_is_named_for_what_it_is(self) -> None:
        records = vms.vax_records("A")
        for message, content in (
            ("is empty", b""),
            ("is .*text", b"Hello\n"),
            ("is a VAX image.*/SHARE", vms.vax_image("A")),
            ("ELF file for another system", b"\x7fELF\2\1" + bytes(100)),
            ("lost its record lengths", b"".join(records)),
            ("has no end", rms(records + records[:-1])),
            ("has no end", rms(records[:-1] + records)),
            ("record 2 of module A", rms(vms.vax_records("A", entries=[b"\x63" + bytes(20)]))),
            ("ELF section table", vms.i64_object("A")[:-1]),
            ("ELF note", vms.i64_object("A").replace(b"IPF/VMS", b"GNU/XYZ")),
        ):
            self.write("a.obj", content)
            self.assertIn("a.obj", self.assert_refused(message, "--create", "a.olb", "a.obj"))

    def test_a_file_cut_short_inside_a_module_is_never_taken_in_silence(self) -> None:
        for build in OBJECT_BUILDERS.values():
            first, second = build("A", ()), build("B", SAMPLE_SYMBOLS)
            for length in range(1, len(second) - 1, 13):
                self.write("a.obj", first + second[:length])
                result = self.vmslib("--create", "a.olb", "a.obj", status=None)
                self.assertIn("a.obj", result.err, length)

    def test_random_damage_gives_a_sound_library_or_a_message(self) -> None:
        chance = random.Random(1)
        for name, sample in vms.samples().items():
            places = [at for at, byte in enumerate(sample) if byte]
            for _ in range(20):
                damaged = bytearray(sample)
                for at in chance.sample(places, 2):
                    damaged[at + chance.randrange(-1, 1)] = chance.choice((0, 1, 0x7F, 0xFF))
                self.write(name, bytes(damaged))
                kind = "/SHARE" if name.endswith(".exe") else "/OBJECT"
                result = self.vmslib("/CREATE", kind, "a.olb", name, status=None)
                self.assertIn(result.status, (0, 2), damaged.hex())
                if result.status == 0:
                    self.vmshelp("--check", "a.olb")
                else:
                    self.assertIn(name, result.err)


class Images(LibrarianCase):
    def test_an_image_gives_a_stub_its_gsmatch_and_its_symbols(self) -> None:
        match = vms.gsmatch(3, 70000)
        for architecture, image, records in (
            ("VAX", vms.vax_image("SHR", SAMPLE_SYMBOLS, match), vms.vax_records("SHR")),
            ("Alpha", vms.alpha_image("SHR", SAMPLE_SYMBOLS[:3], match), vms.alpha_records("SHR")),
        ):
            self.make("a.olb", {"file.exe": image}, "/SHARE")
            facts = self.describe("a.olb")
            self.assertEqual((facts["type"], facts["architecture"]), ("share", architecture))
            self.assertEqual(facts["modules"][0]["ident"], "3,70000")
            self.assertEqual(self.symbols("a.olb"), {"SHR": ["LIMIT", "START"]})
            self.assertEqual(self.extracted("a.olb"), rms([records[0], records[-1]]))

    def test_an_extracted_stub_goes_back_in_with_a_warning(self) -> None:
        for build in IMAGE_BUILDERS.values():
            self.make("a.olb", {"x.exe": build("X", ()), "y.exe": build("Y", ())}, "/SHARE")
            self.vmslib("--extract=*", "a.olb")
            self.assertEqual(message_names(self.vmslib("/CREATE/SHARE", "b", "a")), ["IMAGESTUB"])
            self.assertEqual(self.extracted("b.olb"), self.extracted("a.olb"))

    def test_only_a_whole_shareable_image_is_taken(self) -> None:
        for message, content in (
            ("NOTSHRIMG", vms.vax_image("A", shareable=False)),
            ("NOTSHRIMG", vms.alpha_image("A", shareable=False)),
            ("NOGST", vms.vax_image("A")[:600]),
            ("NOGST", vms.alpha_image("A")[:1100]),
            ("is a VAX object file", vms.vax_object("A")),
            ("is an I64 image", vms.i64_object("A").replace(b"\1\0\x32\0", b"\3\0\x32\0", 1)),
        ):
            self.write("a.exe", content)
            self.assert_refused(message, "/CREATE/SHARE", "a.olb", "a.exe")
        self.assert_refused("I64", "/CREATE/SHARE", "--i64", "a.olb")


if __name__ == "__main__":
    harness.main()
