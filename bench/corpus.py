"""Synthetic help for the benchmarks. The same arguments always give the same bytes."""

import random
from collections.abc import Iterator
from pathlib import Path

RARE_WORD = "zeugmatic"
LETTERS = "eeeeetttaaaoooiiinnsshhrrddllcumwfgypbvkxz"

# What keeps a module of real help from being plain ASCII.
ODD_LINES = [" \x1b[4mCaution\x1b[m\n", " A na\xefve caf\xe9 owner\n", "\f\n"]


def vocabulary() -> list[str]:
    chance = random.Random(7)
    return ["".join(chance.choices(LETTERS, k=chance.randint(2, 10))) for _ in range(5000)]


def question() -> str:
    """Three words of the text, one of them rare."""
    return " ".join([RARE_WORD, *[word for word in vocabulary() if len(word) == 6][:2]])


def topics(count: int) -> Iterator[tuple[list[str], str]]:
    """Each key path and its text, shaped as real libraries are.

    A topic has 17 keys and 10 KB. Lines average 32 bytes, and nearly three in ten are empty. One
    topic in five has an odd line, and one in a hundred has the rare word.
    """
    chance = random.Random(8)
    words = vocabulary()

    def line() -> str:
        gap = "\n" if chance.random() < 0.4 else ""
        return f"    {' '.join(chance.choices(words, k=chance.randint(2, 10)))}\n{gap}"

    def text() -> str:
        return "".join(line() for _ in range(13))

    for number in range(count):
        top = f"TOPIC_{number:05}"
        odd = ODD_LINES[number % len(ODD_LINES)] if number % 5 == 0 else ""
        rare = f" This one is {RARE_WORD.title()}.\n" if number % 100 == 0 else ""
        yield [top], text() + odd + rare
        for section in (f"Section_{n}" for n in range(4)):
            yield [top, section], text()
            for detail in (f"Detail_{n}" for n in range(3)):
                yield [top, section, detail], text()


def write_help_and_info(count: int, stem: Path) -> None:
    """Write STEM.hlp, and the same text as STEM.info with the tag table that lets info seek."""
    tags = bytearray()
    with open(f"{stem}.hlp", "w", encoding="latin-1") as source, open(f"{stem}.info", "wb") as info:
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
