"""The Librarian beside an independent reader, on sample libraries from outside the project."""

import os
from pathlib import Path
from typing import Any, ClassVar

import harness
from librarian_case import LibrarianCase

CORPUS = harness.SHARED / "corpus/libraries"
KITCHEN = ("kettle.obj", "pantry.obj", "ladle.obj")
FOREIGN = "foreign.olb"  # has a module that is not object code, so it is not strictly sound


def sound_libraries() -> list[Path]:
    return sorted(path for path in CORPUS.rglob("*.[htmo]lb") if path.parent.name != "damaged")


class Corpus(LibrarianCase):
    already_read: ClassVar[dict[bytes, tuple[bytes, ...]]] = {}

    def contents(self, library: str | Path) -> tuple[bytes, ...]:
        """Its names, symbols and records, as the independent reader finds them."""
        file = (self.folder / library).read_bytes()
        if file not in self.already_read:
            commands = (["list"], ["symbols"], ["extract", "--var"])
            self.already_read[file] = tuple(self.lbrcheck(*args, library).raw for args in commands)
        return self.already_read[file]

    def undated(self, library: str | Path) -> list[Any]:
        return [module | {"inserted": None} for module in self.describe(library)["modules"]]

    def assert_strictly_sound(self, library: str) -> None:
        self.lbrcheck("check", "--strict", library)

    def test_each_library_lists_and_extracts_as_the_reader_does(self) -> None:
        self.assertGreater(len(sound_libraries()), 30)
        for library in sound_libraries():
            with self.subTest(library):
                names, symbols, records = self.contents(library)
                listing = self.vmslib("--list", library).raw
                self.assertEqual(listing.split(b"\n\n", 1)[1], names)
                if library.suffix != ".olb":
                    self.assertEqual(self.extracted(library), self.lbrcheck("extract", library).raw)
                    continue
                self.assertEqual(self.extracted(library), records)
                found = self.symbols(library)
                pairs = [f"{symbol}\t{module}" for module in found for symbol in found[module]]
                self.assertCountEqual(pairs, symbols.decode().splitlines())

    def test_extracted_modules_make_the_same_library_again(self) -> None:
        for number, library in enumerate(sound_libraries()):
            if library.name == FOREIGN:
                continue
            with self.subTest(library):
                kind = self.describe(library)["type"]
                self.vmslib(f"--extract-all={number}", library)
                files = [f"{number}/{name}" for name in os.listdir(self.folder / str(number))]
                self.vmslib("--create", f"--type={kind}", "--no-squeeze", "new.lib", *files)
                self.assert_strictly_sound("new.lib")
                names, symbols, records = self.contents(library)
                expected = (names, b"" if kind == "share" else symbols, records)
                self.assertEqual(self.contents("new.lib"), expected)

    def test_input_files_give_the_libraries_that_were_made_from_them(self) -> None:
        for library, files in (
            ("macro/recipes.mlb", ("recipes.mar",)),
            ("macro/recipes.mlb", ("recipes_var.mar",)),
            ("object/vax/kitchen.olb", KITCHEN),
            ("object/vax/rare.olb", ("rare.obj",)),
            ("object/vax/spices.olb", ("spices.obj",)),
            ("object/alpha/kitchen.olb", (*KITCHEN, "whisk.obj")),
            ("object/i64/kitchen_f6.olb", KITCHEN),
            ("shareable/ovenshr_vax.olb", ("ovenshr_vax.exe",)),
            ("shareable/ovenshr_alpha.olb", ("ovenshr_alpha.exe",)),
        ):
            with self.subTest(library):
                model = CORPUS / library
                kind = self.describe(model)["type"]
                inputs = [model.with_name(name) for name in files]
                self.assertEqual(self.vmslib("/CREATE", f"--type={kind}", "n.lib", *inputs).err, "")
                self.assert_strictly_sound("n.lib")
                self.assertEqual(self.contents("n.lib"), self.contents(model))
                self.assertEqual(self.undated("n.lib"), self.undated(model))

    def test_each_i64_format_takes_new_modules(self) -> None:
        for model in sorted(CORPUS.glob("object/i64/*.olb")):
            with self.subTest(model):
                self.write("a.olb", model.read_bytes())
                self.vmslib("a.olb", *(model.with_name(name) for name in KITCHEN))
                self.assert_strictly_sound("a.olb")
                self.assertEqual(self.contents("a.olb"), self.contents(model))

    def test_the_other_modules_come_through_each_change_untouched(self) -> None:
        for library in sound_libraries():
            with self.subTest(library):
                self.write("a.lib", library.read_bytes())
                doomed, *others = self.describe(library)["modules"]
                rest = self.extracted(library)[len(self.extracted(library, doomed["name"])) :]
                changes = [f"--delete={doomed['name']}", "--compress"]
                if library.parent.name != "i64":
                    changes += ["--data=reduce", "--data=expand"]
                for change in changes:
                    self.vmslib(change, "a.lib")
                    if library.name != FOREIGN:
                        self.assert_strictly_sound("a.lib")
                    self.assertEqual(self.describe("a.lib")["modules"], others)
                    self.assertEqual(self.extracted("a.lib") if others else b"", rest)

    def test_vax_objects_without_record_lengths_are_refused(self) -> None:
        for name in ("kettle_vax_bare.obj", "kettle_vax_crlf.obj"):
            self.assert_refused("record lengths", "/CREATE", "a", str(CORPUS / "damaged" / name))

    def test_a_module_that_is_not_object_code_stays_out_of_the_cross_reference(self) -> None:
        result = self.vmslib("--cross-reference", "--output=-", CORPUS / "object/vax" / FOREIGN)
        self.assertIn("SHOPPING$LIST", result.err)
        self.assertIn("KETTLE", result.out)

    def test_salvage_saves_real_modules_from_a_truncated_library(self) -> None:
        model = CORPUS / "help/ethermon.hlb"
        result = self.vmslib("--salvage", CORPUS / "damaged/ethermon_truncated.hlb", status=2)
        copy = "ethermon_truncated_salvaged.hlb"
        saved = self.modules(copy)
        self.assert_strictly_sound(copy)
        self.assertEqual(self.extracted(copy), self.extracted(model, ",".join(saved)))
        for name in set(self.modules(model)) - set(saved):
            self.assertIn(f"module {name} ", result.err)


if __name__ == "__main__":
    harness.main(needs_shared=True)
