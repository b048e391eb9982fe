"""Help sources as their authors published them."""

import re

import harness

SOURCES = harness.SHARED / "corpus/sources"
NOT_VMS_HELP = ("starlink.hlp", "tnimage.hlp")
CONTROLS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


class RealSources(harness.Case):
    def test_each_builds_and_shows_every_line(self) -> None:
        sources = [path for path in sorted(SOURCES.glob("*.hlp")) if path.name != "starlink.hlp"]
        self.assertGreater(len(sources), 30)
        for source in sources:
            with self.subTest(source.name):
                self.vmslib("--create", "a.hlb", source)
                self.lbrcheck("check", "--strict", "a.hlb")
                shown = self.vmshelp("a.hlb", "*...").out
                self.assertEqual(self.vmshelp(source, "*...").out, shown)
                self.assertNotRegex(shown, CONTROLS)
                lines = {line.strip() for line in shown.split("\n")}
                for line in self.lbrcheck("extract", "a.hlb").raw.decode("latin-1").split("\n"):
                    if (
                        line.isascii()
                        and not CONTROLS.search(line)
                        and not re.match(r"!|1\s", line)
                    ):
                        self.assertTrue({line.strip(), line[1:].strip()} & lines, line)

    def test_check_names_each_oddity_at_its_line(self) -> None:
        for place in (
            "gnuplot:2",
            "tm:1",
            "ed:316",
            "ed:393",
            "ed:1323",
            "dx:128",
            "laser:144",
            "ckermit:214",
            "boulderdash:20",
            "lynx286:1",
            "ods2:838",
            "dix:4571",
            "unzip:334",
            "moria:28",
        ):
            name, line = place.split(":")
            self.assertIn(
                f"{name}.hlp:{line}: ",
                self.vmshelp("--check", SOURCES / f"{name}.hlp", status=None).out,
            )
        for name in NOT_VMS_HELP:
            self.assertIn(": error: ", self.vmshelp("--check", SOURCES / name, status=1).out)

    def test_eight_bit_text_and_line_drawing_are_found(self) -> None:
        for name, text in (("vmstar", "ä"), ("lck", "©"), ("epyt", "◆")):
            self.assertIn(text, self.vmshelp("-k", text, SOURCES / f"{name}.hlp").out)
        self.vmshelp("--encoding=CP437", "-k", "°", SOURCES / "tnimage.hlp")


if __name__ == "__main__":
    harness.main(needs_shared=True)
