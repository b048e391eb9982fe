"""No failure and no rival can leave a library or a name table other than old or new, and whole."""

import concurrent.futures
import fcntl
import os
import stat
import unittest

import harness

WRITING_CALLS = "pwrite64 copy_file_range fsync rename linkat unlink flock fchmod fchown".split()
TABLE = ".config/vmshelp/logicals"


class Writes(harness.Case):
    def setUp(self) -> None:
        super().setUp()
        self.env["SOURCE_DATE_EPOCH"] = "1000000000"
        self.write("old.hlp", "1 OLD\n" + " some text\n" * 300)
        self.write("new.hlp", "1 NEW\n" + " more text\n" * 120_000)
        self.vmslib("--create", "a.hlb", "old.hlp")
        self.vmshelp("--define", "OLD", "value")

    def hidden_files(self, name: str) -> list[str]:
        return [path.name for path in (self.folder / name).parent.glob(".*.new*")]

    def traced(self, options: list[str], args: list[str]) -> harness.Result:
        """Run vmshelp under strace, with which LeakSanitizer cannot work."""
        self.env["ASAN_OPTIONS"] = "detect_leaks=0"
        return self.execute("strace", "-o", "trace", *options, harness.VMSHELP, *args, status=None)

    def break_every_step(self, name: str, *args: str) -> None:
        old = self.read(name)
        first = self.traced(
            ["-e", "trace=" + ",".join(f"?{call}" for call in WRITING_CALLS)], [*args]
        )
        if first.status != 0 and "ptrace" in first.err.lower():
            self.skipTest("strace is not permitted here")
        new, calls = self.read(name), [
            line.split(b"(")[0].decode() for line in self.read("trace").splitlines()
        ]
        self.assertNotEqual(old, new)
        self.assertIn("fsync", calls)
        for call in WRITING_CALLS:
            for number in range(1, calls.count(call) + 1):
                for fault in ("signal=KILL", "error=ENOSPC", "error=EIO"):
                    with self.subTest(call=call, number=number, fault=fault):
                        self.write(name, old)
                        result = self.traced(
                            ["-e", f"inject={call}:{fault}:when={number}"], [*args]
                        )
                        self.check_outcome(
                            name,
                            result,
                            old,
                            new,
                            must_fail=call in ("pwrite64", "fsync", "rename"),
                        )

    def check_outcome(
        self, name: str, result: harness.Result, old: bytes, new: bytes, must_fail: bool
    ) -> None:
        self.assertTrue(self.read(name) in (old, new))
        if result.status == 0:
            self.assertFalse(must_fail)
            self.assertTrue(self.read(name) == new)
        elif result.status > 0:
            self.assertRegex(result.err, r"(?s)^%\w+-[EF]-.*(no space|Input/output)")
            self.assertEqual(self.read(name) == new, "was written" in result.err)
            self.assertEqual(self.hidden_files(name), [])
        else:
            self.assertLessEqual(len(self.hidden_files(name)), 2)
            self.execute(
                harness.VMSHELP,
                *(["--define", "X", "y"] if name == TABLE else ["--librarian", name, "old.hlp"]),
            )
            self.assertEqual(self.hidden_files(name), [])

    def test_replacing_survives_a_failure_at_every_step(self) -> None:
        self.break_every_step("a.hlb", "--librarian", "a.hlb", "new.hlp")

    def test_creating_survives_a_failure_at_every_step(self) -> None:
        self.break_every_step("a.hlb", "--librarian", "--create", "a.hlb", "new.hlp")

    def test_reducing_survives_a_failure_at_every_step(self) -> None:
        self.break_every_step("a.hlb", "--librarian", "--data=reduce", "a.hlb")

    def test_defining_survives_a_failure_at_every_step(self) -> None:
        self.break_every_step(TABLE, "--define", "NEW", "value")

    def test_a_size_limit_is_an_error_like_any_other(self) -> None:
        old = self.read("a.hlb")
        result = self.execute(
            "sh", "-c", 'ulimit -f 100; "$0" a.hlb new.hlp', harness.VMSLIB, status=2
        )
        self.assertIn("too large", result.err)
        self.assertEqual((self.read("a.hlb"), self.hidden_files("a.hlb")), (old, []))

    def test_twenty_writers_lose_no_update_and_readers_see_no_half_state(self) -> None:
        def write(number: int) -> None:
            self.write(f"t{number}.hlp", f"1 T{number}\n" + " text\n" * 2000)
            self.vmslib("a.hlb", f"t{number}.hlp")
            self.vmshelp("--add-library", f"t{number}.hlp")

        with concurrent.futures.ThreadPoolExecutor(20) as pool:
            writers = [pool.submit(write, number) for number in range(20)]
            while not all(writer.done() for writer in writers):
                self.assertEqual(self.vmshelp("--check", "a.hlb").out, "")
            for writer in writers:
                writer.result()
        self.assertEqual(len(self.vmshelp("--tree", "a.hlb").out.split()), 21)
        self.assertEqual(self.read(TABLE).count(b"HLP$LIBRARY"), 20)

    def test_a_held_lock_gives_a_message_and_does_not_stop_readers(self) -> None:
        with self.write(".a.hlb.new", "").open() as library, self.write(
            ".config/vmshelp/.logicals.new", ""
        ).open() as table:
            fcntl.flock(library, fcntl.LOCK_EX)
            fcntl.flock(table, fcntl.LOCK_EX)
            self.vmshelp("a.hlb", "OLD")
            commands = (["--librarian", "a.hlb", "new.hlp"], ["--define", "A", "b"])
            with concurrent.futures.ThreadPoolExecutor() as pool:
                for result in pool.map(lambda args: self.vmshelp(*args, status=2), commands):
                    self.assertIn("locked by another writer after 30 seconds", result.err)

    def change_both(self, status: int = 0) -> list[harness.Result]:
        return [
            self.vmslib("a.hlb", "old.hlp", status=status),
            self.vmshelp("--define", "A", "b", status=status),
        ]

    def test_mode_and_symbolic_links_are_kept(self) -> None:
        for number, name in enumerate(("a.hlb", TABLE)):
            target = (self.folder / name).rename(self.folder / f"target{number}")
            target.chmod(0o640)
            (self.folder / name).symlink_to(target)
        self.change_both()
        for name in ("a.hlb", TABLE):
            self.assertTrue((self.folder / name).is_symlink())
            self.assertEqual(stat.S_IMODE((self.folder / name).stat().st_mode), 0o640)
        self.assertIn(b"A = b", self.read("target1"))

    @unittest.skipUnless(os.geteuid() == 0, "only root can give a file away")
    def test_the_owner_is_kept(self) -> None:
        for name in ("a.hlb", TABLE):
            os.chown(self.folder / name, 1234, 5678)
        self.change_both()
        for name in ("a.hlb", TABLE):
            info = (self.folder / name).stat()
            self.assertEqual((info.st_uid, info.st_gid), (1234, 5678))

    def test_a_read_only_file_is_refused(self) -> None:
        for name in ("a.hlb", TABLE):
            (self.folder / name).chmod(0o444)
        for result in self.change_both(status=2):
            self.assertIn("read-only", result.err)


if __name__ == "__main__":
    harness.main()
