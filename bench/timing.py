"""What the benchmarks share: timing commands, and printing Markdown tables."""

import json
import shlex
import statistics
import subprocess
import sys
from pathlib import Path

TURNS = 9


def shell(command: str) -> None:
    subprocess.run(command, shell=True, check=True, stdout=subprocess.DEVNULL)


def medians(*commands: str, runs: int = 3, prepare: str = "") -> list[float]:
    """Milliseconds for each command, timed in turns so that a drift in speed touches all alike.

    Output goes to a pipe, since grep stops early if it goes to /dev/null.
    """
    options = ["--runs", str(runs), *(["--prepare", prepare] if prepare else ["--warmup", "1"])]
    hyperfine = ["hyperfine", "-N", "-i", "--output", "pipe", "--export-json", "times.json"]
    times: list[list[float]] = [[] for _ in commands]
    for _ in range(TURNS):
        subprocess.run([*hyperfine, *options, *commands], check=True, capture_output=True)
        for found, result in zip(times, json.loads(Path("times.json").read_text())["results"]):
            if not set(result["exit_codes"]) <= {0, 1}:
                sys.exit(f"{result['command']} failed")
            found += result["times"]
    return [1000 * statistics.median(found) for found in times]


def megabytes(command: str) -> float:
    """The most that was resident at once."""
    subprocess.run(
        ["time", "-f", "%M", "-o", "memory", *shlex.split(command)], stdout=subprocess.DEVNULL
    )
    return int(Path("memory").read_text().split()[-1]) / 1024


def row(*cells: str) -> None:
    print(f"| {' | '.join(cells)} |", flush=True)


def start_comparisons(title: str) -> None:
    """Print the heading and the top of a table whose rows come from compare()."""
    print(f"\n### {title}\n")
    row("Job", "vmshelp (ms)", "Beside", "Its time (ms)", "Ratio")
    row(*["---"] * 5)


def compare(job: str, ours: float, rival: str, theirs: float) -> None:
    row(job, f"{ours:.1f}", rival, f"{theirs:.1f}", f"{ours / theirs:.2f}")
