"""RUNOFF sources, against what RUNOFF on VMS made of them."""

from pathlib import Path

import harness


class RealRunoff(harness.Case):
    def lines(self, source: Path) -> list[bytes]:
        result = self.vmshelp("--export=hlp", "--library", source)
        self.assertEqual(result.err, "")
        return [line.rstrip() for line in result.raw.split(b"\n")]

    def test_each_matches_line_for_line(self) -> None:
        sources = sorted((harness.SHARED / "corpus/runoff").glob("*.rnh"))
        self.assertGreaterEqual(len(sources), 16)
        for source in sources:
            with self.subTest(source.name):
                self.assertEqual(self.lines(source), self.lines(source.with_suffix(".hlp")))


if __name__ == "__main__":
    harness.main(needs_shared=True)
