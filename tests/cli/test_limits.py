"""Input past a limit is refused clearly, and in little memory; a lookup reads little."""

import re
import struct

import harness


class Limits(harness.Case):
    def confined(self, *args: str, status: int = 2) -> harness.Result:
        """Run in 500 MB of address space, except under ASan, which reserves terabytes."""
        limit = "" if b"__asan_init" in harness.VMSHELP.read_bytes() else "ulimit -v 500000;"
        return self.execute(
            "sh", "-c", limit + 'exec "$0" "$@"', harness.VMSHELP, *args, status=status
        )

    def test_an_endless_or_huge_source_is_refused(self) -> None:
        with self.write("huge.hlp", "1 A\n").open("r+b") as file:
            file.truncate(1 << 36)
        for name in ("huge.hlp", "/dev/zero"):
            self.assertIn("over 256 MiB", self.confined(name).err)
            self.assertIn(
                "over 256 MiB", self.confined("--librarian", "--create", "a.hlb", name).err
            )

    def test_a_module_that_is_too_large_is_told_what_was_counted(self) -> None:
        self.write("a.txt", (b"x" * 59 + b"\n") * 4_400_000)  # 252 MiB
        result = self.vmslib("--create", "a.tlb", "a.txt", status=2)
        self.assertRegex(result.err, "261 MiB, with 3 bytes .* 4400000 records; the limit is 256")
        self.write("a.txt", b"\n" * 16_000_001)
        result = self.vmslib("--create", "a.tlb", "a.txt", status=2)
        self.assertIn("has 16000001 records; the limit is 16000000", result.err)

    def test_running_out_of_memory_names_the_limit_on_the_process(self) -> None:
        if b"__asan_init" in harness.VMSHELP.read_bytes():
            return  # ASan cannot start under a limit
        self.write("a.hlp", b"1 A\n" + (b" text" * 12 + b"\n") * 1_000_000)
        for option in ("-v", "-d"):
            script = f'ulimit {option} 51200; exec "$0" a.hlp A'
            result = self.execute("sh", "-c", script, harness.VMSHELP, status=2)
            self.assertIn(f"ulimit {option} limits this process to 50 MiB", result.err)

    def test_a_loop_in_a_huge_library_is_found_at_once(self) -> None:
        self.write("a.hlp", "1 A\n" + " text\n" * 200)
        self.vmslib("--create", "a.hlb", "a.hlp")
        with (self.folder / "a.hlb").open("r+b") as file:
            file.seek(7 * 512 + 2)
            file.write(struct.pack("<I", 8))
            file.truncate(1 << 36)
        self.assertIn("loops at block 8", self.confined("a.hlb", "A").err)

    def test_a_pattern_with_many_stars_ends(self) -> None:
        self.write("a.hlp", f"1 A\n2 {'a' * 2000}\n {'a' * 2000}\n")
        self.confined("a.hlp", "A", "*a" * 50 + "*b", status=1)
        self.assertIn("too many steps", self.confined("a.hlp", "--regex", "-k", r"(a+)+\d").err)

    def test_nine_levels_and_any_number_of_words(self) -> None:
        self.write("a.hlp", "".join(f"{n} L{n}\n at {n}\n" for n in range(1, 10)))
        self.assertIn(" " * 19 + "at 9", self.vmshelp("a.hlp", *["L"] * 9).out)
        self.assertIn("LAST", self.confined("a.hlp", *["L"] * 5000, "last", status=1).out)

    def test_more_libraries_than_the_process_may_have_files_open(self) -> None:
        self.write("a.hlp", "1 TOPIC_000\n Text of TOPIC_000.\n")
        self.vmslib("--create", "a.hlb", "a.hlp")
        for n in range(1000):
            self.write(f"lib{n}.hlb", self.read("a.hlb").replace(b"TOPIC_000", b"TOPIC_%03d" % n))
        names = ["HLP$LIBRARY", *(f"HLP$LIBRARY_{n}" for n in range(1, 1000))]
        self.write("logicals", "".join(f"{name} = lib{n}.hlb\n" for n, name in enumerate(names)))
        for limit in (256, 24):
            few_files = ("sh", "-c", f'ulimit -n {limit}; exec "$0" "$@"', harness.VMSHELP)
            self.assertIn("Text of TOPIC_999", self.execute(*few_files, "TOPIC_999").out)
            hits = self.execute(*few_files, "-k", "Text of TOPIC_").out
            self.assertEqual(hits.count("\n"), 1000)

    def bytes_read(self, topics: int) -> int:
        self.write("a.hlp", "".join(f"1 T{n:05}\n{' text' * 14}\n" for n in range(topics)))
        self.vmslib("--create", "a.hlb", "a.hlp")
        self.env["ASAN_OPTIONS"] = "detect_leaks=0"
        command = [
            "strace",
            "-o",
            "trace",
            "-P",
            str(self.folder / "a.hlb"),
            "-e",
            "trace=read,pread64,mmap",
        ]
        result = self.execute(*command, harness.VMSHELP, "a.hlb", "T00150", status=None)
        if result.status != 0 and "ptrace" in result.err.lower():
            self.skipTest("strace is not permitted here")
        self.assertIn("T00150", result.out)
        self.assertNotIn(b"mmap", self.read("trace"))
        return sum(map(int, re.findall(rb"(?m)= (\d+)$", self.read("trace"))))

    def test_a_lookup_reads_one_path_of_the_index_and_one_module(self) -> None:
        for topics in (200, 50_000):
            self.assertIn(self.bytes_read(topics), range(512, 32 * 1024))


if __name__ == "__main__":
    harness.main()
