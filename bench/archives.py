"""Time reading archives, beside the plainest way to get at the same bytes."""

import random
import sys
from collections.abc import Iterator
from pathlib import Path

import corpus
from timing import compare, medians, megabytes, shell, start_comparisons

sys.path.append(str(Path(__file__).resolve().parents[1] / "tests/support"))
from vmskits import VARIABLE, File, Saveset, records, zip_of

SAVESET_SIZE = 200_000_000
ZIP_MEMBERS = 1000
TOPICS = 60  # which makes a library of about 700 KB, as the largest in real kits are


def kit_files(library: bytes, source: str) -> Iterator[File]:
    """Files of the sizes that kits have, of which one in a hundred is help."""
    chance, size, count = random.Random(1), 0, 0
    help_records = records(source[:30_000])
    while size < SAVESET_SIZE:
        count += 1
        name = f"[KIT.PART{count // 100}]FILE{count}"
        if count % 500 == 0:
            file = File(f"{name}.HLB;1", library)
        elif count % 100 == 0:
            file = File(f"{name}.HLP;1", help_records, VARIABLE)
        else:
            file = File(f"{name}.OBJ;1", chance.randbytes(int(chance.lognormvariate(9.5, 1.5))))
        size += len(file.data)
        yield file


def time_saveset(library: bytes, source: str) -> None:
    for settings in (Saveset(32256, 10), Saveset(9216, 25)):
        with open("kit.bck", "wb") as saveset:
            saveset.writelines(settings.blocks(kit_files(library, source)))
        shell("sync")
        listing = "vmshelp --members kit.bck"
        ours, cat = medians(listing, "sh -c 'exec cat kit.bck >/dev/null'")
        job = f"List a 200 MB saveset, blocks of {settings.block_size}"
        compare(f"{job} ({megabytes(listing):.1f} MB resident)", ours, "`cat >/dev/null`", cat)
    Path("kit.bck").unlink()


def time_zip(library: bytes, source: str) -> None:
    chance = random.Random(2)
    members: dict[str, str | bytes] = {}
    for number in range(ZIP_MEMBERS):
        start = chance.randrange(len(source))
        members[f"src/file{number}.c"] = source[start : start + 20_000]
        if number == ZIP_MEMBERS // 2:
            members.update({"doc/kit.hlb": library, "doc/kit.hlp": source})
    Path("kit.zip").write_bytes(zip_of(members))
    for path, member in (
        ("kit.zip/doc/kit.hlb", "doc/kit.hlb"),
        ("kit.zip/doc/kit.hlp", "doc/kit.hlp"),
        ("kit.zip", "doc/kit.hlb"),
    ):
        lookup = f"vmshelp {path} TOPIC_00030"
        shell(lookup)  # the timing would take "Sorry" for a result
        ours, bsdtar = medians(lookup, f"bsdtar -xOf kit.zip {member}", runs=10)
        compare(f"A topic from `{path}`", ours, "`bsdtar -xOf`", bsdtar)


def run() -> None:
    corpus.write_help_and_info(TOPICS, Path("kit"))
    shell("vmslib --create kit.hlb kit.hlp")
    library, source = Path("kit.hlb").read_bytes(), Path("kit.hlp").read_text("latin-1")
    start_comparisons("Archives")
    time_saveset(library, source)
    time_zip(library, source)
