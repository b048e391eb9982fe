"""Libraries from VMS, copied through the LBR$ routines and judged by an independent reader."""

import harness

COPY = harness.BUILD / "tests/lbr/copy_library"


class RealLibraries(harness.Case):
    def test_a_copy_has_the_same_contents_and_is_as_sound(self) -> None:
        corpus = harness.SHARED / "corpus/libraries"
        libraries = sorted(path for path in corpus.rglob("*.?lb") if path.parent.name != "damaged")
        self.assertGreater(len(libraries), 30)
        for library in libraries:
            with self.subTest(library.name):
                self.execute(COPY, library, "copy.lib")
                for view in (["list"], ["symbols"], ["history"], ["extract", "--var"]):
                    expected = self.lbrcheck(*view, library).raw
                    self.assertEqual(self.lbrcheck(*view, "copy.lib").raw, expected, view)
                if self.lbrcheck("check", "--strict", library, status=None).status == 0:
                    self.lbrcheck("check", "--strict", "copy.lib")


if __name__ == "__main__":
    harness.main(needs_shared=True)
