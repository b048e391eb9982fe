"""What the Python tests share: the built program, and a scratch folder to run it in."""

import dataclasses
import os
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from typing import NoReturn

SOURCE = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("VMSHELP_TEST_BUILD", SOURCE / "build")).resolve()
VMSHELP = BUILD / "vmshelp"
VMSLIB = BUILD / "vmslib"

# Real VMS files and independent checkers, which are not part of the project.
SHARED = Path(os.environ.get("VMSHELP_TEST_SHARED", SOURCE.parent / "shared")).resolve()

SKIPPED = 77  # the exit status that meson counts as a skipped test
PASSED_ON = ("PATH", "ASAN_OPTIONS", "UBSAN_OPTIONS")


def lacks(what: str) -> NoReturn:
    """Skip the test for want of a tool, or fail it where every tool should have been installed."""
    reason = f"{what} is not installed; scripts/test installs it"
    if os.environ.get("VMSHELP_TEST_REQUIRE_TOOLS"):
        raise AssertionError(reason)
    raise unittest.SkipTest(reason)


def need(*programs: str, path: str | None = None) -> None:
    """For a program that a test starts in any other way than Case.execute(), which asks itself."""
    for program in programs:
        if not shutil.which(program, path=path):
            lacks(program)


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
        if "/" not in str(command[0]):
            need(str(command[0]), path=self.env.get("PATH"))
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
    result = unittest.main(exit=False).result
    for reason in sorted({reason for _, reason in result.skipped}):
        print(f"skipped: {reason}")
    if not result.wasSuccessful():
        sys.exit(1)
    sys.exit(SKIPPED if result.skipped and len(result.skipped) >= result.testsRun else 0)
