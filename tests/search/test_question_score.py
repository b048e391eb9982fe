"""Ranked search on the system's own pages, with questions whose answers are known."""

import re
import sys

import harness


class Score(harness.Case):
    def test_the_right_option_comes_early(self) -> None:
        harness.need("man")
        script = (
            "import sys, manscore\n"
            "scores = manscore.score(sys.argv[1], questions=manscore.table('questions.tsv', []))\n"
            "print(*(f'{name}={share.percent}' for name, share in scores.items()), sep='\\n')"
        )
        self.env["PYTHONPATH"] = str(harness.SHARED / "tools")
        report = self.execute(sys.executable, "-B", "-c", script, harness.VMSHELP).out
        figures = {name: float(value) for name, value in re.findall(r"(.*)=(.*)", report)}
        if figures["pages installed"] < 95:
            self.skipTest("too few of the pages are installed")
        self.assertGreaterEqual(figures["apropos top 1"], 63)
        self.assertGreaterEqual(figures["apropos top 3"], 81)


if __name__ == "__main__":
    harness.main(needs_shared=True)
