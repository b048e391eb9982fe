"""vmshelp works outside the checkout, by every way that there is to install it."""

import os
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

import harness

INSTALLED = [
    "bin/vmshelp",
    "bin/vmslib",
    "bin/vmsman",
    "share/vmshelp/HELPLIB.HLB",
    "lib*/**/libvmshelp.so",
    "lib*/**/libvmshelp.so.?",
    "lib*/**/libvmshelp.a",
    "lib*/**/pkgconfig/vmshelp.pc",
    "lib*/**/pkgconfig/vmshelp-lbr.pc",
    "include/vmshelp/error.h",
    "include/vmshelp/vms/lbr$routines.h",
    "share/man/man1/vmshelp.1*",
    "share/man/man1/vmslib.1*",
    "share/man/man1/vmsman.1*",
    "share/man/man3/*.3*",
    "share/man/man5/vmshelp-source.5*",
    "share/bash-completion/completions/vmshelp",
    "share/bash-completion/completions/vmslib",
    "share/zsh/*/_vmshelp",
    "share/fish/vendor_completions.d/vmshelp.fish",
    "share/fish/vendor_completions.d/vmslib.fish",
    "share/vim/vimfiles/ftdetect/vmshelp.vim",
    "share/vim/vimfiles/ftplugin/vmshelp.vim",
    "share/vim/vimfiles/syntax/vmshelp.vim",
]

QUICKLY = {"CFLAGS": "-O0 -g0"}


class InstallCase(harness.Case):
    def setUp(self) -> None:
        super().setUp()
        self.env.update(QUICKLY)

    def assert_shows_help(self, *program: str | Path) -> None:
        shown = self.execute(*program, "LIBRARY", "/GLOBALS").out
        self.assertRegex(shown, r"\A\nLIBRARY\n\n +/GLOBALS\n")

    def assert_is_complete(self, prefix: Path) -> None:
        missing = [name for name in INSTALLED if not any(p.exists() for p in prefix.glob(name))]
        self.assertEqual(missing, [])
        self.assertEqual([path for path in prefix.rglob("*") if not path.exists()], [])
        self.assert_shows_help(prefix / "bin/vmshelp")
        listing = self.execute(prefix / "bin/vmslib", "--list", "SYS$HELP:HELPLIB.HLB").out
        self.assertIn(str(prefix / "share/vmshelp/HELPLIB.HLB"), listing)
        self.assertIn("\nAUTHORING\n", listing)


@unittest.skipUnless(shutil.which("dpkg-deb"), "not a Debian system")
class Packages(InstallCase):
    dist: Path

    @classmethod
    def setUpClass(cls) -> None:
        dist = tempfile.TemporaryDirectory(prefix="vmshelp-test-")
        cls.addClassCleanup(dist.cleanup)
        cls.dist = Path(dist.name)
        script = harness.SOURCE / "scripts/package"
        subprocess.run([script, cls.dist], env={"PATH": os.environ["PATH"], **QUICKLY}, check=True)

    def test_the_debian_package_is_complete_and_runs(self) -> None:
        (package,) = self.dist.glob("vmshelp_*.deb")
        self.execute("dpkg-deb", "--extract", package, "root")
        self.assert_is_complete(self.folder / "root/usr")
        self.assertTrue((self.folder / "root/usr/share/doc/vmshelp/copyright").exists())

        self.assertIn(b"/etc/vmshelp\0", self.read("root/usr/bin/vmshelp"))
        self.assertNotIn(b"/usr/etc", self.read("root/usr/bin/vmshelp"))

    def test_the_debian_package_depends_on_what_it_links_to(self) -> None:
        (package,) = self.dist.glob("vmshelp_*.deb")
        depends = self.execute("dpkg-deb", "--field", package, "Depends").out
        names = {re.sub(r" \(.*", "", item) for item in depends.strip().split(", ")}
        self.assertLessEqual({"libc6", "libedit2", "libncursesw6", "libpcre2-8-0"}, names)
        self.assertNotIn("vmshelp", names)

        contents = self.execute("dpkg-deb", "--contents", package).out.splitlines()
        self.assertEqual({line.split()[1] for line in contents}, {"root/root"})

    def test_the_debian_package_depends_on_what_it_loads_and_recommends_man(self) -> None:
        (package,) = self.dist.glob("vmshelp_*.deb")
        depends = self.execute("dpkg-deb", "--field", package, "Depends").out.strip().split(", ")
        sources = "".join(path.read_text() for path in harness.SOURCE.glob("src/**/*.c"))
        loaded = re.findall(r'^VH_LAZY_LIBRARY\(\w+,\s*\w+,\s*"(lib\w*[a-z])\d', sources, re.MULTILINE)
        self.assertIn("libarchive", loaded)
        for library in {"libuchardet", "libutf8proc", "libstemmer", *loaded}:
            self.assertTrue([name for name in depends if name.startswith(library)], library)
        self.assertEqual([name for name in depends if "-dev" in name], [])
        self.assertEqual(self.execute("dpkg-deb", "--field", package, "Recommends").out, "man-db\n")

    def test_the_tarball_installs_to_any_prefix_or_destdir_and_may_be_moved(self) -> None:
        (tarball,) = self.dist.glob("vmshelp-*.tar.xz")
        self.execute("tar", "--extract", "--file", tarball)
        source = self.folder / tarball.name.removesuffix(".tar.xz")
        prefix = self.folder / "my prefix"
        self.execute("meson", "setup", "build", source, f"--prefix={prefix}", "-Dtests=disabled")

        self.env["DESTDIR"] = str(self.folder / "stage")
        self.execute("meson", "install", "-C", "build")
        del self.env["DESTDIR"]
        self.assertFalse(prefix.exists())
        self.assert_is_complete(self.folder / "stage" / prefix.relative_to("/"))

        self.execute("meson", "install", "-C", "build")
        for scaffolding in (source, self.folder / "build", self.folder / "stage"):
            shutil.rmtree(scaffolding)
        self.assert_is_complete(prefix)

        moved = prefix.rename(self.folder / "moved")
        self.assert_is_complete(moved)
        (self.folder / "link").symlink_to(moved / "bin/vmshelp")
        self.assert_shows_help("./link")
        self.assert_shows_help("env", f"PATH={moved}/bin", "vmshelp")


@unittest.skipUnless((harness.SOURCE / ".git").exists(), "not a git checkout")
class Clone(InstallCase):
    def test_a_fresh_clone_builds_itself_and_runs(self) -> None:
        self.execute("git", "clone", "--quiet", "--depth=1", harness.SOURCE.as_uri(), "clone")
        self.assert_shows_help("clone/scripts/run")
        self.assertEqual(self.execute("git", "-C", "clone", "status", "--porcelain").out, "")

        self.execute("meson", "configure", "clone/build", "-Dtests=disabled")
        self.execute("meson", "install", "-C", "clone/build", "--destdir", self.folder / "stage")
        shutil.rmtree(self.folder / "clone")
        self.assert_is_complete(self.folder / "stage/usr/local")


if __name__ == "__main__":
    harness.main()
