"""What the tests of archives share."""

import harness

TEA = "1 TEA\n Makes tea.\n2 Milk\n Add it last.\n"
COFFEE = "1 COFFEE\n Makes coffee.\n"


def topic(name: str, lines: int = 1) -> str:
    return f"1 {name}\n" + "".join(f" Line {n} of {name}.\n" for n in range(lines))


class ArchiveCase(harness.Case):
    def library(self, source: str) -> bytes:
        self.vmslib("--create", "made/x.hlb", self.write("made/x.hlp", source))
        return self.read("made/x.hlb")

    def members(self, archive: str) -> list[str]:
        """What --members lists, without the archive's own name. It must have nothing to say."""
        result = self.vmshelp("--members", archive)
        self.assertEqual(result.err, "")
        return [line.removeprefix(archive + "/") for line in result.out.splitlines()]

    def text_of(self, path: str) -> str:
        return self.vmshelp("--export=hlp", path).out

    def refusal(self, *args: str) -> str:
        return self.vmshelp(*args, status=2).err
