"""Write a library of each type into a folder: write_libraries.py FOLDER COMMAND...

COMMAND runs write_library.c, under an emulator if need be.
"""

import os
import subprocess
import sys
from pathlib import Path

import harness
import vmsobjects

SYMBOLS = [vmsobjects.Symbol(f"STIR_{n * 7919 % 1000}") for n in range(200)]
KETTLE = "1 KETTLE\n Boils water for café.\n2 Lid\n Opens.\n"

# For each library, the files that go into it.
INPUTS = {
    "shipped.hlb": {p.name: p.read_bytes() for p in sorted(harness.SOURCE.glob("help-sources/*.hlp"))},
    "deep.hlb": {"many.hlp": "".join(f"1 K{n * 7919:030}\n {n}\n" for n in range(3000)).encode()},
    "utf16.hlb": {"little.hlp": KETTLE.encode("utf-16"), "big.hlp": ("\ufeff1 POT\n").encode("utf-16-be")},
    "text.tlb": {"note.txt": vmsobjects.rms(KETTLE.encode("latin-1").split(b"\n"))},
    "macro.mlb": {"stir.mar": b"\t.MACRO STIR A\n\t.LONG A ; once\n\t.ENDM STIR\n"},
    "vax.olb": {"vax.obj": vmsobjects.vax_object("KETTLE", SYMBOLS[:20])},
    "alpha.olb": {"alpha.obj": vmsobjects.alpha_object("KETTLE", SYMBOLS[:20])},
    "i64.olb": {"i64.obj": vmsobjects.i64_object("KETTLE", [*SYMBOLS, vmsobjects.Symbol("L" * 600)])},
}


def main(folder: Path, command: list[str]) -> None:
    folder.mkdir()
    environment = dict(os.environ, SOURCE_DATE_EPOCH="1000000000")
    for library, files in INPUTS.items():
        for name, content in files.items():
            (folder / name).write_bytes(content)
        subprocess.run([*command, library, *files], cwd=folder, env=environment, check=True)


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2:])
