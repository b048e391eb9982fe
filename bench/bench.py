"""Time vmshelp beside other programs, and print the tables of docs/performance.md.

usage: bench.py BUILD_FOLDER BUILD_FOLDER_OF_1.0.0 [TOPICS ...]
"""

import os
import pty
import select
import shlex
import signal
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import archives
import corpus
import manuals
from timing import TURNS, compare, medians, megabytes, row, shell, start_comparisons


def first_screen(command: str, text: str) -> float:
    """Milliseconds from starting on an 80x24 terminal until the text has been drawn."""
    start = time.perf_counter()
    child, terminal = pty.fork()
    if child == 0:
        words = shlex.split(command)
        os.execvpe(words[0], words, dict(os.environ, TERM="xterm", LINES="24", COLUMNS="80"))
    seen = b""
    while text.encode() not in seen:
        if not select.select([terminal], [], [], 60)[0]:
            sys.exit(f"{command} never showed {text}")
        seen += os.read(terminal, 65536)
    elapsed = time.perf_counter() - start
    os.kill(child, signal.SIGKILL)
    os.waitpid(child, 0)
    os.close(terminal)
    return 1000 * elapsed


def prepare_files(topics: int) -> None:
    corpus.write_help_and_info(topics, Path("big"))
    Path("one.hlp").write_text("1 TOPIC_00001\n A new text.\n")
    shell("vmslib --create big.hlb big.hlp && vmslib --data=reduce --output=dcx.hlb big.hlb")
    shell("gzip -c big.hlp > big.hlp.gz && cp big.hlb changed.hlb && sync")


def beside_grep(job: str, ours: str, words: list[str]) -> None:
    """With -a, grep goes on printing lines after it has met a byte that is not UTF-8."""
    sought = " ".join(f"-e {word}" for word in words)
    times = medians(ours, f"grep -ai {sought} big.hlp", f"rg -i {sought} big.hlp")
    compare(job, times[0], "`grep -i`", times[1])
    compare(job, times[0], "`rg -i`", times[2])


def read_from_disk(name: str) -> None:
    """Have the page cache hold a file as it would once it had been read, and not just written."""
    with open(name, "rb") as file:
        os.posix_fadvise(file.fileno(), 0, 0, os.POSIX_FADV_DONTNEED)
        while file.read(1 << 20):
            pass


def time_searching(state: str) -> None:
    rare, question = corpus.RARE_WORD, corpus.question()
    beside_grep(f"`-k`, a rare word{state}", f"vmshelp -k {rare} big.hlb", [rare])
    beside_grep(f"`-k the`{state}", "vmshelp -k the big.hlb", ["the"])
    ask = f"vmshelp '--apropos={question}' big.hlb"
    beside_grep(f"`--apropos`, three words{state}", ask, question.split())


def time_reduced_searching() -> None:
    rare = corpus.RARE_WORD
    ours, zgrep = medians(f"vmshelp -k {rare} dcx.hlb", f"zgrep -ai {rare} big.hlp.gz", runs=1)
    compare("`-k`, a rare word, DCX", ours, "`zgrep -i`", zgrep)


def time_reading(topics: int, release: Path) -> None:
    path = f"TOPIC_{topics // 2 + 1:05} Section_2"
    show, browse_info = f"vmshelp big.hlb {path}", f"info -f ./big.info -n '{path}'"
    ours, before = medians(show, f"{release}/{show}", runs=40)
    compare("show one topic", ours, "release 1.0.0", before)
    ours, info = medians(show, browse_info + " -o -", runs=1)
    compare("show one topic", ours, "`info -f`", info)

    # The longest word of the first line is drawn in one piece, and by both.
    shown = subprocess.check_output([*shlex.split(show), "--noprompt"], text=True)
    text = max(shown.split("\n")[5].split(), key=len)
    ours, info = (
        statistics.median(first_screen(c, text) for _ in range(TURNS)) for c in (show, browse_info)
    )
    compare("browser's first screen", ours, "`info`", info)


def time_writing() -> None:
    copy = "dd bs=1M conv=fsync status=none of=copy if="
    clean = "sh -c 'rm -f copy new.hlb; sync'"
    ours, dd = medians("vmslib --create new.hlb big.hlp", copy + "big.hlp", runs=2, prepare=clean)
    compare("create the library", ours, "`dd` of the source", dd)
    ours, dd = medians("vmslib changed.hlb one.hlp", copy + "big.hlb", runs=2, prepare=clean)
    compare("replace one module", ours, "`dd` of the library", dd)


def side_by_side(topics: int, release: Path) -> None:
    prepare_files(topics)
    start_comparisons(f"{topics:,} topics, {Path('big.hlp').stat().st_size / 1e6:.0f} MB")
    time_reading(topics, release)
    time_searching("")
    time_reduced_searching()
    time_writing()
    read_from_disk("big.hlb")
    read_from_disk("big.hlp")
    time_searching(", read back")
    show = megabytes("vmshelp big.hlb TOPIC_00001")
    find = megabytes(f"vmshelp -k {corpus.RARE_WORD} big.hlb")
    rank = megabytes(f"vmshelp '--apropos={corpus.question()}' big.hlb")
    print(f"\nResident memory: {show:.1f} MB to show a topic, {find:.1f} MB for `-k`,", end=" ")
    print(f"{rank:.1f} MB for `--apropos`.")


def search_list() -> None:
    for number in range(100):
        Path(f"user{number}.hlp").write_text(
            corpus.many_modules(200) + f"1 ONLY_IN_{number}_\n Here.\n"
        )
        shell(f"vmslib --create user{number}.hlb user{number}.hlp")
        shell(f"vmshelp --add-library user{number}.hlb 2>&1")
    times = medians("vmshelp LIBRARY /GLOBALS", "vmshelp ONLY_IN_99_", "vmshelp NOWHERE", runs=10)
    print("\n### 100 user libraries\n")
    row("The topic is in", "Time (ms)")
    row("---", "---")
    for place, elapsed in zip(("the main library", "the last user library", "none"), times):
        row(place, f"{elapsed:.2f}")
    shell("rm -r .config")


def growth() -> None:
    jobs: list[tuple[str, Callable[[int], str], str]] = [
        ("create many modules", corpus.many_modules, "vmslib --create other.hlb shape.hlp"),
        ("replace them all", corpus.many_modules, "vmslib shape.hlb shape.hlp"),
        ("verify them", corpus.many_modules, "vmshelp --check shape.hlb"),
        ("show them all", corpus.many_modules, "vmshelp shape.hlb *"),
        ("create one huge module", corpus.one_huge_module, "vmslib --create other.hlb shape.hlp"),
        ("show it", corpus.one_huge_module, "vmshelp shape.hlb HUGE"),
        ("list many siblings", corpus.many_siblings, "vmshelp shape.hlb WIDE"),
        ("check them", corpus.many_siblings, "vmshelp --check shape.hlp"),
        ("match `*a*a*a*a*b` on them", corpus.many_siblings, "vmshelp shape.hlb WIDE *a*a*a*a*b"),
    ]
    print("\n### Ten times the size\n")
    row("Job", "20,000 (ms)", "200,000 (ms)", "20,000 (MB)", "200,000 (MB)")
    row(*["---"] * 5)
    for job, shape, command in jobs:
        times, sizes = [], []
        for count in (20_000, 200_000):
            Path("shape.hlp").write_text(shape(count))
            shell("vmslib --create shape.hlb shape.hlp")
            times.append(f"{medians(command, runs=1, prepare='rm -f other.hlb')[0]:.0f}")
            sizes.append(f"{megabytes(command):.0f}")
        row(job, *times, *sizes)


def main() -> None:
    build, release = (Path(folder).resolve() for folder in sys.argv[1:3])
    with tempfile.TemporaryDirectory(dir=build) as scratch:
        os.chdir(scratch)
        path = f"{build}:{os.environ['PATH']}"
        os.environ.clear()
        os.environ.update(PATH=path, HOME=scratch, LANG="C.UTF-8")
        for topics in sys.argv[3:] or ("1000", "10000"):
            side_by_side(int(topics), release)
        if len(sys.argv) == 3:
            archives.run()
            manuals.run()
            search_list()
            growth()


if __name__ == "__main__":
    main()
