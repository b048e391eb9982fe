"""Help libraries that VMS made, and ours as an independent reader judges them."""

import re

import harness

LIBRARIES = harness.SHARED / "corpus/libraries"


def key_paths(source: bytes) -> list[list[str]]:
    """The first word of each key, from level 1 down, for every key of a source."""
    paths: list[list[str]] = [[]]
    for level, word in re.findall(rb"(?m)^([1-9])[ \t]+([^ \t!\n]+)", source):
        paths.append([*paths[-1][: int(level) - 1], word.decode("latin-1")])
    return paths[1:]


class RealLibraries(harness.Case):
    def setUp(self) -> None:
        super().setUp()
        self.libraries = sorted([*LIBRARIES.glob("help/*.hlb"), *LIBRARIES.glob("dcx/*.hlb")])
        self.assertGreater(len(self.libraries), 20)

    def extract(self, library: object) -> bytes:
        return self.vmslib("--extract=*", "--output=-", str(library)).raw

    def test_each_lists_and_extracts_as_the_other_reader_does(self) -> None:
        for library in self.libraries:
            with self.subTest(library.name):
                listing = self.vmslib("--list", library).raw.split(b"\n\n", 1)[1]
                self.assertEqual(listing, self.lbrcheck("list", library).raw)
                self.assertEqual(self.extract(library), self.lbrcheck("extract", library).raw)
                self.assertEqual(self.vmshelp("--check", library).out, "")

    def test_every_topic_can_be_asked_for(self) -> None:
        for library in self.libraries:
            with self.subTest(library.name):
                for path in key_paths(self.extract(library)):
                    self.vmshelp(library, "--", *path)

    def test_each_source_gives_the_modules_that_vms_made_of_it(self) -> None:
        sources = sorted(LIBRARIES.glob("help/*.hlp"))
        self.assertGreater(len(sources), 10)
        for source in sources:
            with self.subTest(source.name):
                self.vmslib("--create", "a.hlb", source)
                for command in ("list", "extract"):
                    self.assertEqual(
                        self.lbrcheck(command, "a.hlb").raw,
                        self.lbrcheck(command, source.with_suffix(".hlb")).raw,
                    )
                self.lbrcheck("check", "--strict", "a.hlb")

    def test_damage_is_undone_or_named(self) -> None:
        whole = self.extract(LIBRARIES / "help/ethermon.hlb")
        for name in ("crlf_per_block", "lf_appended", "lf_to_crlf"):
            result = self.vmslib(
                "--extract=*", "--output=-", LIBRARIES / f"damaged/ethermon_{name}.hlb"
            )
            self.assertEqual(result.raw, whole)
            self.assertIn("damaged in transfer", result.err)
        for name, cause in (("nuls_lost", "NUL"), ("truncated", "truncated")):
            self.assertIn(
                cause,
                self.vmshelp("--check", LIBRARIES / f"damaged/ethermon_{name}.hlb", status=1).out,
            )

    def test_what_we_write_is_strictly_sound_at_every_size(self) -> None:
        self.vmslib("--create", "a.hlb")
        self.lbrcheck("check", "--strict", "a.hlb")
        for count in (1, 31, 32, 33, 1000, 20_000):
            self.write(
                "a.hlp",
                "".join(f"1 T{n * 7919 % count:08}\n{' x' * (n % 300)}\n" for n in range(count)),
            )
            for command in (
                ["--create", "a.hlb", "a.hlp"],
                ["a.hlb", "a.hlp"],
                ["--delete=*0", "a.hlb"],
            ):
                self.vmslib(*command)
                self.lbrcheck("check", "--strict", "a.hlb")

    def test_renamed_and_split_modules_are_strictly_sound(self) -> None:
        self.write("a.hlp", f"\f1 SET A\n1 SET B\n1 set\n1 SET_2\n1 {'K' * 128}\n{'x' * 5000}\n")
        self.vmslib("--create", "a.hlb", "a.hlp")
        self.assertIn("5 module", self.lbrcheck("check", "--strict", "a.hlb").out)


if __name__ == "__main__":
    harness.main(needs_shared=True)
