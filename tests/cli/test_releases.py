"""What a release stored or offered must work in every later one. Never remake those files."""

import re
import shutil

import harness
from vmsobjects import alpha_object

RELEASED = harness.SOURCE / "tests/cli/released"
SOURCE = (
    b"1 KETTLE\n Boils.\n2 Lid\n Opens.\n1 SET FILE\n One.\n1 SET_TERMINAL !1 SET TERMINAL\n Two.\n"
)


class Releases(harness.Case):
    def test_libraries_read_and_take_changes(self) -> None:
        self.write("more.hlp", "1 TOAST\n Browns.\n")
        libraries = [*RELEASED.glob("*/plain.hlb"), *RELEASED.glob("*/reduced.hlb")]
        self.assertGreaterEqual(len(libraries), 4)
        for library in libraries:
            name = library.name
            shutil.copyfile(library, self.folder / name)
            self.assertEqual(self.vmslib("--extract=*", "--output=-", name).raw, SOURCE)
            self.assertIn("Two.", self.vmshelp(name, "SET", "TERMINAL").out)
            self.vmslib(name, "more.hlp")
            self.assertEqual(self.vmshelp("--check", name).out, "")

    def test_every_option_is_still_listed_and_still_known(self) -> None:
        lines = {
            line for path in RELEASED.glob("*/options") for line in path.read_text().splitlines()
        }
        options = [line.split() for line in sorted(lines)]
        self.assertIn(["vmslib", "--create"], options)
        for program, option in options:
            usage = self.execute(harness.BUILD / program, "--options").out
            spelt_out = usage.replace("[no]", "") + usage.replace("[no]", "no")
            self.assertIn(option, re.findall(r"(?<![\w-])-[\w-]+", spelt_out), program)
            said = self.execute(harness.BUILD / program, option, status=None).err
            self.assertNotIn("IVQUAL", said, f"{program} {option}")

    def test_name_tables_read(self) -> None:
        for release in RELEASED.iterdir():
            self.env["VMSHELP_SYSCONFDIR"] = str(release)
            self.assertEqual(
                self.vmshelp("--show-logical", "--system").out.splitlines()[:2],
                ['  "ODD" = "a "b" #c" (system)', '  "HLP$LIBRARY" = "SYS$HELP:plain" (system)'],
            )

    def test_a_table_keeps_the_encoding_of_a_library(self) -> None:
        self.env["VMSHELP_SYSCONFDIR"] = self.env["SYS_HELP"] = str(RELEASED / "1.1.0")
        self.assertIn("Zażółć gęślą.", self.vmshelp("--library=plain", "POLISH").out)

    def test_an_empty_object_library_is_still_open_to_any_architecture(self) -> None:
        shutil.copyfile(RELEASED / "1.1.0/empty.olb", self.folder / "a.olb")
        self.vmslib("a.olb", self.write("a.obj", alpha_object("MAIN")))
        self.assertIn("ALPHA", self.vmslib("--list", "a.olb").out.upper())


if __name__ == "__main__":
    harness.main()
