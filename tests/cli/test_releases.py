"""What a release stored must open, whole, in every later one. Never remake those files."""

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

    def test_name_tables_read(self) -> None:
        self.env["VMSHELP_SYSCONFDIR"] = str(RELEASED)
        self.assertEqual(
            self.vmshelp("--show-logical", "--system").out.splitlines()[:2],
            ['  "ODD" = "a "b" #c" (system)', '  "HLP$LIBRARY" = "SYS$HELP:plain" (system)'],
        )


if __name__ == "__main__":
    harness.main()
