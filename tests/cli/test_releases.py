"""What a release stored or offered must work in every later one. Never remake those files."""

import re
import shutil

import harness

RELEASED = harness.SOURCE / "tests/cli/released/1.0.0"
SOURCE = (
    b"1 KETTLE\n Boils.\n2 Lid\n Opens.\n1 SET FILE\n One.\n1 SET_TERMINAL !1 SET TERMINAL\n Two.\n"
)


class Releases(harness.Case):
    def test_libraries_read_and_take_changes(self) -> None:
        self.write("more.hlp", "1 TOAST\n Browns.\n")
        for name in ("plain.hlb", "reduced.hlb"):
            shutil.copyfile(RELEASED / name, self.folder / name)
            self.assertEqual(self.vmslib("--extract=*", "--output=-", name).raw, SOURCE)
            self.assertIn("Two.", self.vmshelp(name, "SET", "TERMINAL").out)
            self.vmslib(name, "more.hlp")
            self.assertEqual(self.vmshelp("--check", name).out, "")

    def test_every_option_is_still_listed_and_still_known(self) -> None:
        options = [line.split() for line in (RELEASED / "options").read_text().splitlines()]
        self.assertIn(["vmslib", "--create"], options)
        for program, option in options:
            usage = self.execute(harness.BUILD / program, "--options").out
            spelt_out = usage.replace("[no]", "") + usage.replace("[no]", "no")
            self.assertIn(option, re.findall(r"(?<![\w-])-[\w-]+", spelt_out), program)
            said = self.execute(harness.BUILD / program, option, status=None).err
            self.assertNotIn("IVQUAL", said, f"{program} {option}")

    def test_name_tables_read(self) -> None:
        self.env["VMSHELP_SYSCONFDIR"] = str(RELEASED)
        self.assertEqual(
            self.vmshelp("--show-logical", "--system").out.splitlines()[:2],
            ['  "ODD" = "a "b" #c" (system)', '  "HLP$LIBRARY" = "SYS$HELP:plain" (system)'],
        )


if __name__ == "__main__":
    harness.main()
