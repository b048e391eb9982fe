"""The system's own pages, scored on the options that their commands are known to have."""

import re
import sys

import harness


class Score(harness.Case):
    def test_options_are_found_and_no_text_is_lost(self) -> None:
        harness.need("man")
        tool = harness.SHARED / "tools/manscore.py"
        table = (harness.SHARED / "corpus/manuals/options.tsv").read_text().splitlines()[1:]
        pages = sorted({row.split("\t")[0] for row in table})
        report = self.execute(sys.executable, "-B", tool, harness.VMSHELP, *pages).out
        figures = dict(re.findall(r"^(\w+ \w+) +([\d.]+)%", report, re.MULTILINE))
        if float(figures["pages installed"]) < 80:
            self.skipTest("too few of the pages are installed")
        for name, least in {"options found": 98, "proper ends": 99, "words kept": 99.9}.items():
            self.assertGreaterEqual(float(figures[name]), least, name)


if __name__ == "__main__":
    harness.main(needs_shared=True)
