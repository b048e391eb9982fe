"""Writing on file systems that lack locks, modes, links or syncing, as SMB and FUSE mounts may."""

import concurrent.futures
import os
import subprocess
import time

import harness

LACKING = "flock,fchmod,fchown,fsync,?link,linkat,utimensat"


class Mounts(harness.Case):
    def setUp(self) -> None:
        super().setUp()
        self.env["ASAN_OPTIONS"] = "detect_leaks=0"  # LeakSanitizer cannot work under strace
        self.write("old.hlp", "1 OLD\n")
        self.write("new.hlp", "1 NEW\n")
        self.vmslib("--create", "a.hlb", "old.hlp")
        if self.execute("strace", "-o", os.devnull, "true", status=None).status != 0:
            self.skipTest("strace is not permitted here")

    def lacking(self, calls: str, error: str = "ENOLCK") -> list[str]:
        """The start of a command for which those calls fail."""
        fault = f"inject={calls}:error={error}"
        return ["strace", "-o", os.devnull, "-e", fault, str(harness.VMSHELP)]

    def topics(self, library: str = "a.hlb") -> list[str]:
        return self.vmshelp("--tree", "-l", library).out.split()

    def hidden_files(self) -> list[str]:
        return [path.name for path in self.folder.rglob(".*.new*")]

    def test_every_kind_of_write_goes_through(self) -> None:
        for calls in ("flock", "fchmod", "fsync", LACKING):
            for error in ("EOPNOTSUPP", "ENOSYS", "ENOLCK"):
                with self.subTest(calls=calls, error=error):
                    for words in (
                        "--librarian --create a.hlb old.hlp",
                        "--librarian --compress a.hlb new.hlp",
                        "--librarian --extract-all=all a.hlb",
                        "--tree -o tree.txt a.hlb",
                        f"--define LAST {error}",
                    ):
                        result = self.execute(*self.lacking(calls, error), *words.split())
                        self.assertEqual(result.err, "")
                    self.assertEqual(self.read("tree.txt").split(), [b"NEW", b"OLD"])
                    self.assertEqual(self.topics("a.hlb~"), ["OLD"])
                    self.assertIn(error, self.vmshelp("--show-logical", "LAST").out)
                    self.assertEqual(self.hidden_files(), [])

    def test_writers_without_flock_still_take_turns(self) -> None:
        def insert(number: int) -> None:
            self.write(f"t{number}.hlp", f"1 T{number}\n" + " text\n" * 2000)
            self.execute(*self.lacking("flock"), "--librarian", "a.hlb", f"t{number}.hlp")

        with concurrent.futures.ThreadPoolExecutor(8) as pool:
            list(pool.map(insert, range(8)))
        self.assertEqual(len(self.topics()), 9)

    def test_what_a_killed_writer_left_is_cleared_away(self) -> None:
        os.utime(self.write(".a.hlb.new", "half a library"), (0, 0))
        self.execute(*self.lacking("flock"), "--librarian", "a.hlb", "new.hlp")
        self.assertEqual((self.topics(), self.hidden_files()), (["NEW", "OLD"], []))

    def test_a_writer_taken_for_dead_fails_and_spares_its_rivals_work(self) -> None:
        lock = self.folder / ".a.hlb.new"
        with subprocess.Popen(
            [*self.lacking("flock"), "--librarian", "a.hlb", "-"],
            stdin=subprocess.PIPE,
            stderr=subprocess.PIPE,
            cwd=self.folder,
            env=self.env,
        ) as slow:
            while slow.poll() is None and not (lock.exists() and lock.stat().st_size > 0):
                time.sleep(0.01)
            lock.unlink()
            lock.write_text("a rival's unfinished work")
            self.assertIn(b"another writer", slow.communicate(b"1 SLOW\n")[1])
        self.assertEqual((slow.returncode, self.topics()), (2, ["OLD"]))
        self.assertEqual(lock.read_text(), "a rival's unfinished work")


if __name__ == "__main__":
    harness.main()
