"""Write the fuzz targets' seed files, a folder for each target: fuzz_seeds.py FOLDER"""

import os
import struct
import subprocess
import sys
import tempfile
from pathlib import Path

import harness
import vmsobjects

HELP = """! a comment
1 KETTLE
 Boils water, \x1b[1mquickly\x1b[0m, for caf\u00e9 and t\bte\bea.
2 Qualifiers
/[NO]LOUD
/WHISTLE=n
 \x1b)0\x0elqk\x0f under\r      _____
3 A b
10 minutes
5 Deep
1 TOAST
\f
1 KETTLE again
"""
MACRO = "\t.MACRO STIR A\n\t.IRP X,<A;B> ; each\n\t.ASCII /a;b/ ; c\n\t.ENDR\n\t.ENDM STIR\n"
NAMES = '# names\nDOCS = ROOT:[x]\nROOT = "/a ""b""" ! why\nHLP_LIBRARY_1=~/x\n'
COMMANDS = [
    "/LIBRARY=/srv/a.hlb/NOPROMPT --width 40 -k word @lib TOPIC /KEY",
    '/CREATE=(KEYSIZE:31, HISTORY:5)/LOG lib a.txt/MODULE="A b",b.txt --type=text',
    "/EXTRACT=(A*,B)/OUTPUT=SYS$OUTPUT /SINCE=1-JAN-2020:12:00 --no-log -- -x",
]
TIMES = ["15-APR-2020:15:30:00.25", "TODAY-3-12:00", ":12", "2020-04-15T15:30:00+02:00", "-1-"]


def libraries() -> dict[str, bytes]:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)

        def vmslib(*args: str) -> None:
            env = dict(os.environ, SOURCE_DATE_EPOCH="1000000000")
            subprocess.run(
                [harness.VMSLIB, *args], cwd=folder, env=env, capture_output=True, check=True
            )

        small = "--create=modules:1,globals:1"
        (folder / "a.hlp").write_text(HELP)
        (folder / "many.hlp").write_text("".join(f"1 K{n:060}\n text\n" for n in range(20)))
        vmslib(small, "plain.hlb", "a.hlp")
        vmslib("--data=reduce", "--output=reduced.hlb", "plain.hlb")
        vmslib(small, "updated.hlb", "a.hlp", "many.hlp")
        vmslib("--delete=K*1", "updated.hlb", "a.hlp")
        symbols = [vmsobjects.Symbol("BOIL"), vmsobjects.Symbol("POUR")]
        long_symbols = [*symbols, vmsobjects.Symbol("LONG" * 150)]
        (folder / "vax.obj").write_bytes(vmsobjects.vax_object("KETTLE", symbols))
        (folder / "i64.obj").write_bytes(vmsobjects.i64_object("KETTLE", long_symbols))
        vmslib(small, "vax.olb", "vax.obj")
        vmslib(small, "i64.olb", "i64.obj")
        return {path.name: path.read_bytes() for path in folder.glob("*.?lb")}


def dcx_map(library: bytes) -> bytes:
    start = (struct.unpack_from("<I", library, 140)[0] - 1) * 512
    return library[start : start + 4 + struct.unpack_from("<I", library, start)[0]]


def seeds() -> dict[str, list[bytes]]:
    built = libraries()
    return {
        "library": [built[name] for name in sorted(built)],
        "dcx": [dcx_map(built["reduced.hlb"]) + b"Boils water."],
        "source": [
            HELP.encode(),
            HELP.encode("utf-16"),
            vmsobjects.rms(HELP.encode("latin-1").split(b"\n")),
            MACRO.encode(),
            NAMES.encode(),
        ],
        "objects": list(vmsobjects.samples().values()),
        "command_line": [line.encode() for line in COMMANDS],
        "times": [line.encode() for line in TIMES],
    }


def write_seeds(folder: Path) -> None:
    for target, files in seeds().items():
        (folder / target).mkdir(parents=True, exist_ok=True)
        for number, content in enumerate(files):
            (folder / target / f"seed{number}").write_bytes(content)


if __name__ == "__main__":
    write_seeds(Path(sys.argv[1]))
