"""What the Python tests share: the built program, and a scratch folder to run it in."""

import dataclasses
import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("VMSHELP_TEST_BUILD", SOURCE / "build")).resolve()
VMSHELP = BUILD / "vmshelp"
VMSLIB = BUILD / "vmslib"

# Real VMS files and independent checkers, which are not part of the project.
SHARED = Path(os.environ.get("VMSHELP_TEST_SHARED", SOURCE.parent / "shared")).resolve()

SKIPPED = 77  # the exit status that meson counts as a skipped test
PASSED_ON = ("PATH", "ASAN_OPTIONS", "UBSAN_OPTIONS")


@dataclasses.dataclass
class Result:
    status: int
    raw: bytes
    err: str

    @property
    def out(self) -> str:
        return self.raw.decode(errors="replace")


class Case(unittest.TestCase):
    """A test with an empty folder, which is also its home and its SYSCONFDIR."""

    maxDiff = None

    def setUp(self) -> None:
        scratch = tempfile.TemporaryDirectory(prefix="vmshelp-test-")
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name).resolve()
        self.env = {name: os.environ[name] for name in PASSED_ON if name in os.environ}
        self.env.update(
            HOME=str(self.folder), VMSHELP_SYSCONFDIR=str(self.folder), LANG="C.UTF-8", TZ="UTC"
        )

    def write(self, name: str, content: str | bytes) -> Path:
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def read(self, name: str) -> bytes:
        return (self.folder / name).read_bytes()

    def execute(
        self, *command: str | Path, stdin: str | bytes = b"", status: int | None = 0
    ) -> Result:
        """Run a command in the folder. It must exit with `status`, unless that is None."""
        done = subprocess.run(
            command,
            input=stdin.encode() if isinstance(stdin, str) else stdin,
            capture_output=True,
            cwd=self.folder,
            env=self.env,
            timeout=600,
        )
        result = Result(done.returncode, done.stdout, done.stderr.decode(errors="replace"))
        self.assertNotRegex(result.err, r"Sanitizer|runtime error:")
        if status is not None:
            self.assertEqual(result.status, status, f"{command}\n{result.out[-2000:]}{result.err}")
        return result

    def vmshelp(
        self, *args: str | Path, stdin: str | bytes = b"", status: int | None = 0
    ) -> Result:
        return self.execute(VMSHELP, *args, stdin=stdin, status=status)

    def vmslib(self, *args: str | Path, stdin: str | bytes = b"", status: int | None = 0) -> Result:
        return self.execute(VMSLIB, *args, stdin=stdin, status=status)

    def lbrcheck(self, *args: str | Path, status: int | None = 0) -> Result:
        return self.execute(sys.executable, SHARED / "tools/lbrcheck.py", *args, status=status)


def main(needs_shared: bool = False) -> None:
    if needs_shared and not (SHARED / "tools/lbrcheck.py").exists():
        print(f"skipped: no reference material in {SHARED}")
        sys.exit(SKIPPED)
    unittest.main()
