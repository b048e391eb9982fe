"""A test case with libvmshelp installed, and then moved, outside the checkout."""

import os
import shlex
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

import harness

# meson.build says how the library was built.
COMPILER = shlex.split(os.environ["VMSHELP_TEST_CC"])
IS_CLANG = os.environ["VMSHELP_TEST_CC_ID"] == "clang"
SANITIZERS = os.environ["VMSHELP_TEST_SANITIZERS"]
PREFIX = os.environ["VMSHELP_TEST_PREFIX"]
LIBDIR = os.environ["VMSHELP_TEST_LIBDIR"]


def compilers(*names: str) -> list[list[str]]:
    """Those of the named compilers that are here and can link with this build of the library."""
    found = [[name] for name in names if shutil.which(name)] or harness.lacks(" or ".join(names))
    if SANITIZERS != "none":
        found = [command for command in found if ("clang" in command[0]) == IS_CLANG]
    if not found:
        raise unittest.SkipTest(f"{' or '.join(names)} cannot link with this build's sanitizers")
    return found


class Case(harness.Case):
    prefix: Path
    libdir: Path

    @classmethod
    def setUpClass(cls) -> None:
        scratch = tempfile.TemporaryDirectory(prefix="vmshelp-install-")
        cls.addClassCleanup(scratch.cleanup)
        stage = Path(scratch.name, "stage")
        install = ["meson", "install", "--quiet", "--no-rebuild", "--tags=runtime,devel"]
        subprocess.run([*install, "-C", str(harness.BUILD), f"--destdir={stage}"], check=True)
        cls.prefix = Path(scratch.name, "moved")
        (stage / PREFIX.lstrip("/")).rename(cls.prefix)
        cls.libdir = cls.prefix / LIBDIR

    def setUp(self) -> None:
        super().setUp()
        self.env["PKG_CONFIG_PATH"] = str(self.libdir / "pkgconfig")
        if PREFIX == "/usr":  # where the loader needs no telling
            self.env["LD_LIBRARY_PATH"] = str(self.libdir)

    def build(self, source: Path, package: str, command: list[str], static: bool = False) -> Path:
        """Compile a copy of the source with the command and what pkg-config says."""
        copy = self.write("program.cpp" if "++" in command[0] else "program.c", source.read_bytes())
        asked = ["--cflags", "--libs", *(["--static"] if static else [])]
        flags = shlex.split(self.execute("pkg-config", *asked, package).out)
        if static:
            flags = ["-Wl,-Bstatic", *flags, "-Wl,-Bdynamic"]
        if SANITIZERS != "none":
            flags.append(f"-fsanitize={SANITIZERS}")
        self.execute(*command, copy, "-o", "program", *flags)
        return self.folder / "program"
