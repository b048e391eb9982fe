"""A library that --check passes is accepted by every other command, and by the LBR$ routines.

Libraries of each kind are damaged a byte at a time. VMSHELP_TEST_DAMAGES sets how many of the
possible damages are tried on each; the choice is seeded, so a failure repeats.
"""

import os
import random
import re
from collections.abc import Callable
from pathlib import Path

import harness
import vmsobjects

TWO_INDEXES = harness.BUILD / "tests/api/two_indexes"
DAMAGES = int(os.environ.get("VMSHELP_TEST_DAMAGES", 150))
HEADER_SIZE = 212  # up to the end of the second index's description
SMALL = "--create=modules:1,globals:1"

# A sound library may refuse a new module too: for its type, its key size or its DCX map.
UNSUITABLE = re.compile("-E-(NOINSERT|WRONGARCH|KEYNAMLNG|DCXERR),")

Command = list[str | Path]
ObjectMaker = Callable[[str, list[vmsobjects.Symbol]], bytes]


def places(library: bytes) -> list[int]:
    """The offsets that matter: all of the header, and elsewhere those at or just after data."""
    return [at for at in range(len(library)) if at < HEADER_SIZE or any(library[at - 3 : at + 1])]


class Check(harness.Case):
    def refusal(self, name: str, library: bytes, addition: str) -> str | None:
        """What the first command to refuse the library says, unless --check finds an error too."""
        self.write(name, library)
        if self.vmshelp("--check", name, status=None).status == 1:
            return None
        commands: list[Command] = [
            [TWO_INDEXES, "read", name],
            [harness.VMSHELP, "--tree", name],
            [harness.VMSLIB, "--list", "--full", "--history", name],
            [harness.VMSLIB, "--extract=*", "--output=-", name],
            [harness.VMSLIB, "--compress", "--output=./copy", "--force", name],
            [harness.VMSLIB, "--replace", name, addition],
            [harness.VMSLIB, "--delete=*", name],
        ]
        for command in commands:
            result = self.execute(*command, status=None)
            if result.status != 0 and not (addition in command and UNSUITABLE.search(result.err)):
                return f"{command[1]}: {result.err}"
        return None

    def damage(self, name: str, addition: str) -> None:
        sound = self.read(name)
        self.vmshelp("--check", name)
        self.assertIsNone(self.refusal(name, sound, addition))
        damages = [
            (at, value)
            for at in places(sound)
            for value in sorted({0, 0xFF, sound[at] ^ 1, sound[at] ^ 0x20} - {sound[at]})
        ]
        random.Random(name).shuffle(damages)
        missed = []
        for at, value in damages[:DAMAGES]:
            refusal = self.refusal(name, sound[:at] + bytes([value]) + sound[at + 1 :], addition)
            if refusal:
                missed.append(f"byte {at} = {value}: {refusal.strip()}")
        self.assertEqual("\n".join(sorted(missed)), "")

    def make_help(self, name: str) -> None:
        self.write("tea.hlp", "1 TEA\n Makes tea.\n2 Milk\n Add it last.\n")
        self.write("many.hlp", "".join(f"1 K{n:060}\n text\n" for n in range(9)))
        self.vmslib(SMALL, name, "tea.hlp", "many.hlp")

    def make_objects(self, name: str, symbols: list[str], make: ObjectMaker) -> None:
        self.write("kettle.obj", make("KETTLE", [vmsobjects.Symbol(symbol) for symbol in symbols]))
        self.write("pot.obj", make("POT", [vmsobjects.Symbol("STEEP")]))
        self.vmslib(SMALL, name, "kettle.obj")

    def test_a_help_library_with_a_history_and_free_space(self) -> None:
        self.make_help("updated.hlb")
        self.vmslib("--delete=K*1", "updated.hlb", "tea.hlp")
        self.damage("updated.hlb", "tea.hlp")

    def test_a_reduced_library(self) -> None:
        self.make_help("reduced.hlb")
        self.vmslib("--data=reduce", "reduced.hlb")
        self.damage("reduced.hlb", "tea.hlp")

    def test_a_vax_object_library(self) -> None:
        self.make_objects("vax.olb", ["BOIL", "POUR"], vmsobjects.vax_object)
        self.damage("vax.olb", "pot.obj")

    def test_an_i64_object_library(self) -> None:
        self.make_objects("i64.olb", ["BOIL", "LONG" * 40], vmsobjects.i64_object)
        self.damage("i64.olb", "pot.obj")

    def test_a_library_with_two_indexes(self) -> None:
        self.execute(TWO_INDEXES, "make", "two.tlb")
        self.damage("two.tlb", self.write("note.txt", "A note.\n").name)

    def test_a_header_that_stops_an_update_or_a_rebuild(self) -> None:
        self.make_help("tea.hlb")
        library = self.read("tea.hlb")
        for at, value, fault in [(94, 0, "reserved blocks"), (198, 30, "key size"), (1, 2, "kind of key")]:
            self.write("tea.hlb", library[:at] + bytes([value]) + library[at + 1 :])
            self.assertIn(fault, self.vmshelp("--check", "tea.hlb", status=1).out)

    def test_a_lost_module_whose_only_key_is_in_the_second_index(self) -> None:
        self.execute(TWO_INDEXES, "make", "two.tlb")
        library = self.read("two.tlb")
        at = library.index(b"only in the second")
        self.write("two.tlb", library[: at - 2] + b"\xff\xff" + library[at:])
        self.execute(TWO_INDEXES, "read", "two.tlb", status=1)
        self.assertIn("BACK", self.vmshelp("--check", "two.tlb", status=1).out)


if __name__ == "__main__":
    harness.main()
