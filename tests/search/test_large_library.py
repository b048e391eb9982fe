"""A library of a size that is searched on several threads gives what one thread would."""

from collections.abc import Iterable

import harness

COUNT = 600
FILLER = " Nothing of note stands on this line.\n"
RUSSIAN = " Налейте воду в чайник и подождите, пока она закипит.\n".encode("koi8-r") * 8


class LargeLibrary(harness.Case):
    def create(self, endings: Iterable[bytes]) -> None:
        """Make a.hlp and a.hlb, with a topic for each ending."""
        topics = (f"1 T{n:03}\n{FILLER * 200}".encode() + end for n, end in enumerate(endings))
        self.vmslib("--create", "a.hlb", self.write("a.hlp", b"".join(topics)))

    def create_with_needles(self) -> None:
        needles = ["needle", "nee\x1b[1mdle", "ｎeedle"]
        self.create(f" {needles[n % 3]} {n}\n".encode() for n in range(COUNT))

    def same_in_source(self, *args: str) -> str:
        """The output for the library. A source is searched on one thread."""
        found = self.vmshelp(*args, "a.hlb").out
        self.assertTrue(found == self.vmshelp(*args, "a.hlp").out, args)
        return found

    def test_hits_come_in_order(self) -> None:
        self.create_with_needles()
        wanted = [f"T{n:03}: {'nnｎ'[n % 3]}eedle {n}" for n in range(COUNT)]
        self.assertEqual(self.same_in_source("-k", "needle").splitlines(), wanted)

    def test_matches_are_marked(self) -> None:
        self.create_with_needles()
        marked = self.same_in_source("--color=always", "--regex", "-k", r"dle \d+")
        self.assertEqual(marked.splitlines()[-2], "T598: nee\x1b[0;1mdle 598\x1b[0m")

    def test_no_hit_is_status_1(self) -> None:
        self.create_with_needles()
        self.assertEqual(self.vmshelp("-k", "thimble", "a.hlb", status=1).out, "")

    def test_more_hits_than_a_thread_may_hold(self) -> None:
        self.create(FILLER.encode() * (40000 if n == 300 else 0) for n in range(COUNT))
        self.assertEqual(self.same_in_source("-k", "note").count("\n"), 200 * COUNT + 40000)

    def test_the_ranking_is_that_of_the_source(self) -> None:
        self.create_with_needles()
        self.assertRegex(self.same_in_source("--apropos=needle 599"), "^T599")

    def test_a_late_module_settles_the_encoding_of_only_those_after_it(self) -> None:
        """The Russian lies too deep in its module for a sample to reach it."""
        late = 310
        deep = FILLER.encode() * 1000 + RUSSIAN
        accent = b" needle caf\xe9\n"
        self.create(deep if n == late else accent * (n % 4 == 0) for n in range(COUNT))
        wanted = [f"T{n:03}: needle caf{'é' if n < late else 'И'}" for n in range(0, COUNT, 4)]
        self.assertEqual(self.vmshelp("-k", "needle", "a.hlb").out.splitlines(), wanted)

    def test_the_first_accent_has_the_library_sampled_wherever_it_is(self) -> None:
        accented = range(150, 160)
        self.create(
            b" needle caf\xe9\n" if n in accented else RUSSIAN * (n > 300) for n in range(COUNT)
        )
        wanted = [f"T{n:03}: needle cafИ" for n in accented]
        self.assertEqual(self.vmshelp("-k", "needle", "a.hlb").out.splitlines(), wanted)


if __name__ == "__main__":
    harness.main()
