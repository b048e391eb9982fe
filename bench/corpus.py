"""Synthetic help for the benchmarks. The same arguments always give the same bytes."""

import random
from collections.abc import Iterator
from pathlib import Path

RARE_WORD = "zeugmatic"
LETTERS = "eeeeetttaaaoooiiinnsshhrrddllcumwfgypbvkxz"


def topics(count: int) -> Iterator[tuple[list[str], str]]:
    """Each key path and its text. A topic has 17 keys and 10 KB; one in 100 has the rare word."""
    chance = random.Random(7)
    words = ["".join(chance.choices(LETTERS, k=chance.randint(2, 10))) for _ in range(5000)]

    def text() -> str:
        return "".join(f" {' '.join(chance.choices(words, k=9))}\n" for _ in range(9))

    for number in range(count):
        top = f"TOPIC_{number:05}"
        yield [top], text() + (f" This one is {RARE_WORD.title()}.\n" if number % 100 == 0 else "")
        for section in (f"Section_{n}" for n in range(4)):
            yield [top, section], text()
            for detail in (f"Detail_{n}" for n in range(3)):
                yield [top, section, detail], text()


def write_help_and_info(count: int, stem: Path) -> None:
    """Write STEM.hlp, and the same text as STEM.info with the tag table that lets info seek."""
    tags = bytearray()
    with stem.with_suffix(".hlp").open("w") as source, stem.with_suffix(".info").open("wb") as info:
        info.write(b"Benchmark text.\n")
        for path, text in topics(count):
            source.write(f"{len(path)} {path[-1]}\n{text}")
            node = " ".join(path)
            tags += f"Node: {node}\x7f{info.tell()}\n".encode()
            info.write(
                f"\x1f\nFile: {stem.name}.info,  Node: {node},  Up: Top\n\n{text}\n".encode()
            )
        info.write(b"\x1f\nTag Table:\n" + tags + b"\x1f\nEnd Tag Table\n")


def many_modules(count: int) -> str:
    return "".join(f"1 M{n * 7919 % count:07}\n Some text.\n" for n in range(count))


def one_huge_module(count: int) -> str:
    return "1 HUGE\n" + " Ten lines like this one stand for each unit of size.\n" * (10 * count)


def many_siblings(count: int) -> str:
    return "1 WIDE\n" + "".join(f"2 {'a' * 30}{n}\n Some text.\n" for n in range(count))
