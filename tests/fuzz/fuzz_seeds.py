"""Write the fuzz targets' seed files, a folder for each target: fuzz_seeds.py FOLDER"""

import gzip
import os
import struct
import subprocess
import sys
import tempfile
from pathlib import Path

import harness
import vmskits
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
RUNOFF = r""".! a comment
.no paging;.lm 1;.rm 60;.ap;.flags bold;.flags substitute;.flags capitalize
.i-1;1 KETTLE
^*Boils\* &w&a&t&e&r, <quickly, for#tea_. It is $$year.
.b 2;.p 3,1;.nj;.tab stops 9,17,+8
.list 1,"o";.le;One
.le;Two
.list;.display elements "(",rl,")";.le;Deeper
.els;.els
.literal
 as	typed
.end literal
.hl 2 Lid
.note Careful
It is hot.
.end note
.c;Centred
.right;Right
.nf;.if draft;.else draft;.endif draft;.repeat 3 "ab"
.require "x.rnh"
.unknown command
.i-1;2 Spout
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


def archives(library: bytes) -> list[bytes]:
    files = [
        vmskits.File("[000000]DOC.DIR;1", bytes(512), is_directory=True),
        vmskits.File("[DOC]A.HLP;2", vmskits.records(HELP), vmskits.VARIABLE),
        vmskits.File("[DOC]A.HLP;1", vmskits.records(HELP, b"\x01\x8d"), vmskits.VFC),
        vmskits.File("[v1^.2.a^_b]c^41.zip;1", vmskits.zip_of({"../c.hlp;3": HELP})),
    ]
    small = vmskits.Saveset(group_size=1).of(files[1:2])
    return [
        vmskits.Saveset(group_size=2).of(files),
        vmskits.Saveset(has_crc=False).of([vmskits.File("[]A.HLB;1", library)]),
        vmskits.Saveset().of([vmskits.File("[]KIT.A;1", small)]),
        vmskits.zip_of({"doc/a.hlp": HELP, "KIT.A": small}, as_vms=True),
        vmskits.tar_of({"doc/a.hlp": HELP})[:2048],
        gzip.compress(vmskits.tar_of({"a.hlb": library, "a.rnh": RUNOFF}), mtime=0),
    ]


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
        "runoff": [RUNOFF.encode(), vmskits.records(RUNOFF)],
        "saveset": archives(built["plain.hlb"]),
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
