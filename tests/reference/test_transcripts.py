"""vmshelp prints what VMS printed."""

import sys

import harness


class Transcripts(harness.Case):
    def test_every_case_replays(self) -> None:
        result = self.execute(sys.executable, harness.SHARED / "tools/replay.py", harness.VMSHELP)
        self.assertRegex(result.out, r"^[1-9]\d* passed, 0 failed\n$")


if __name__ == "__main__":
    harness.main(needs_shared=True)
