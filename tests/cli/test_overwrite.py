"""The rule for writing over a file: what is refused, which backups are kept, and who is told."""

import os
import pty
import subprocess

import harness
from vmskits import File, Saveset, zip_of

SOUP = "1 SOUP\n Heat it.\n2 Salt\n A pinch.\n1 BREAD\n Slice it.\n"
EDITED = SOUP + "2 Butter\n Not too much.\n"


class Pantry(harness.Case):
    """A folder with soup.hlp, its library soup.hlb, and jam.hlp."""

    def setUp(self) -> None:
        super().setUp()
        self.write("soup.hlp", SOUP)
        self.write("jam.hlp", "1 JAM\n Spread it.\n")
        self.vmslib("--create", "soup.hlb", "soup.hlp")

    def files(self) -> dict[str, bytes]:
        found = sorted(path for path in self.folder.rglob("*") if path.is_file())
        return {str(path.relative_to(self.folder)): path.read_bytes() for path in found}

    def backups(self) -> list[str]:
        return [name for name in self.files() if name.endswith("~")]

    def topics(self, library: str) -> list[str]:
        return self.vmslib("--list", library).out.split("\n\n", 1)[1].split()

    def run_line(self, line: str, status: int = 0) -> harness.Result:
        self.env["PATH"] = f"{harness.BUILD}:{os.environ['PATH']}"
        return self.execute("sh", "-c", line, status=status)

    def assert_refused(self, why: str, *lines: str) -> None:
        for line in lines:
            with self.subTest(line):
                before = self.files()
                self.assertRegex(self.run_line(line, status=2).err, f"{why}.*--force")
                self.assertEqual(self.files(), before)


class Refusals(Pantry):
    def test_a_library_does_not_replace_another_kind_of_file(self) -> None:
        self.write("a.c", "int a;\n")
        self.write("b.c", "int b;\n")
        (self.folder / "link.hlb").symlink_to("soup.hlp")
        self.assert_refused(
            "not a library",
            "vmslib --create soup.hlp",
            "vmslib --create soup.hlp jam.hlp",
            "vmslib --create --text *.c",
            "vmslib /CREATE/HELP SOUP.HLP",
            "vmslib --create link.hlb jam.hlp",
            "vmslib --create --data=reduce a.c",
            "vmslib --compress -o soup.hlp soup.hlb",
            "vmslib --data=reduce -o a.c soup.hlb jam.hlp",
            "vmslib --salvage -o jam.hlp soup.hlb",
        )

    def test_text_does_not_replace_an_archive(self) -> None:
        self.write("kit.zip", zip_of({"tea.hlp": "1 TEA\n"}))
        self.write("KIT010.A", Saveset().of([File("[DOC]TEA.HLP;1", b"1 TEA\n")]))
        self.assert_refused(
            "is an archive",
            "vmshelp --export=html -o kit.zip",
            "vmshelp -o kit.zip jam.hlp JAM",
            "vmslib --extract=SOUP -o KIT010.A soup.hlb",
            "vmslib --list=kit.zip soup.hlb",
        )

    def test_text_does_not_replace_a_library(self) -> None:
        for name in ("copy.hlb", "nameless", "out/SOUP.hlp", "out/help.lis"):
            self.write(name, self.read("soup.hlb"))
        self.write("mangled.hlb", self.read("soup.hlb").replace(b"\0", b""))
        self.vmslib("--create", "empty.olb")
        self.assert_refused(
            "is a library",
            "vmshelp --export=html -o copy.hlb",
            "vmshelp --export=hlp -o nameless jam.hlp",
            "vmshelp /OUTPUT=COPY.HLB jam.hlp JAM",
            "vmshelp /OUTPUT=out/ jam.hlp JAM",
            "vmshelp -k it -o mangled.hlb jam.hlp",
            "vmshelp --tree -o copy.hlb jam.hlp",
            "vmshelp --check -o copy.hlb jam.hlp",
            "vmshelp -o /dev/stdout jam.hlp JAM >>copy.hlb",
            "vmslib --list=copy.hlb soup.hlb",
            "vmslib --list=copy.hlb soup.hlb jam.hlp",
            "vmslib --json -o copy.hlb soup.hlb",
            "vmslib --extract=SOUP -o copy.hlb soup.hlb",
            "vmslib --extract-all=out --only=SOUP soup.hlb",
            "vmslib --cross-reference -o copy.hlb empty.olb",
        )

    def test_no_output_replaces_an_input(self) -> None:
        (self.folder / "soft.lis").symlink_to("jam.hlp")
        (self.folder / "hard.lis").hardlink_to(self.folder / "jam.hlp")
        self.write("notes.tlb", "text under a library's name\n")
        self.assert_refused(
            "being read",
            "vmslib --list=jam.hlp soup.hlb jam.hlp",
            "vmslib --list=JAM.HLP soup.hlb 'j*'",
            "vmslib --list=soft.lis soup.hlb jam.hlp",
            "vmslib --list=hard.lis soup.hlb jam.hlp",
            "vmslib --list=jam.hlp soup.hlb - <jam.hlp",
            "vmslib --create --list=jam.hlp new.hlb jam.hlp",
            "vmslib --create notes.tlb notes.tlb",
            "vmslib --extract=SOUP -o soup.hlb soup.hlb",
            "vmshelp --export=hlp -o jam.hlp jam.hlp",
            "vmshelp -o jam.hlp @jam.hlp JAM",
            "echo @jam.hlp JAM | vmshelp --prompt -o jam.hlp soup.hlb",
            "HLP_LIBRARY=jam.hlp vmshelp -o jam.hlp soup.hlb SOUP",
            "vmshelp --check -o jam.hlp soup.hlp jam",
            "vmshelp --check -o jam.hlp - <jam.hlp",
        )

    def test_what_loses_nothing_is_allowed(self) -> None:
        self.write("empty.dat", "")
        self.write("junk.hlb", "not a library\n")
        self.write("nameless.dat", self.read("soup.hlb"))
        for name in ("empty.dat", "junk.hlb", "nameless.dat"):
            self.vmslib("--create", "--type=help", name, "jam.hlp")
            self.assertEqual(self.topics(name), ["JAM"])
        self.vmslib("--compress", "-o", "soup.hlb", "soup.hlb")
        self.assertEqual(self.topics("soup.hlb"), ["BREAD", "SOUP"])

    def test_force_overrides_each_refusal_and_still_keeps_a_backup(self) -> None:
        for name, line in (
            ("soup.hlp", "vmslib --create --force soup.hlp"),
            ("jam.hlp", "vmslib /FORCE/LIST=jam.hlp soup.hlb jam.hlp"),
            ("soup.hlb", "vmshelp --force --export=hlp -o soup.hlb soup.hlb"),
        ):
            before = self.read(name)
            self.run_line(line)
            self.assertEqual(self.read(name + "~"), before)
            self.assertNotEqual(self.read(name), before)

    def test_two_outputs_cannot_be_one_file_even_by_force(self) -> None:
        for line in (
            "vmslib --force --list=soup.hlb soup.hlb jam.hlp",
            "vmslib --force --create --list=./new.hlb new.hlb jam.hlp",
            "vmslib --force --compress -o new.hlb --list=./new.hlb soup.hlb",
        ):
            before = self.files()
            self.assertIn("SAMEFILE", self.run_line(line, status=2).err)
            self.assertEqual(self.files(), before)

    def test_the_log_of_misses_is_not_added_to_a_library_or_an_input(self) -> None:
        before = self.files()
        for name in ("soup.hlb", "jam.hlp"):
            self.env["HELP$LOG"] = name
            self.assertIn("HELP$LOG", self.vmshelp("jam.hlp", "HONEY", status=1).err)
        self.assertEqual(self.files(), before)

    def test_check_writes_its_findings_to_the_output(self) -> None:
        self.write("bad.hlp", "1 A\n3 B\n")
        printed = self.vmshelp("--check", "bad.hlp", status=None)
        written = self.vmshelp("--check", "-o", "found.txt", "bad.hlp", status=printed.status)
        self.assertIn("bad.hlp:2:", printed.out)
        self.assertEqual((written.out, self.read("found.txt")), ("", printed.raw))
        self.assertEqual(self.vmshelp("--check", "/NOOUTPUT", "bad.hlp", status=None).out, "")


class Hints(Pantry):
    def test_a_library_that_was_taken_for_a_module_is_named(self) -> None:
        for option in ("--delete", "--extract"):
            self.assertIn(
                f"{option}=MODULE", self.vmslib(option, "soup.hlb", "bread", status=2).err
            )

    def test_a_library_that_was_taken_for_the_only_value_is_named(self) -> None:
        for option in ("--delete", "--extract", "--extract-all"):
            said = self.vmslib(option, "soup.hlb", status=2).err
            self.assertIn(f"soup.hlb was taken as the value of {option};", said)

    def test_a_file_among_the_keys_is_pointed_out(self) -> None:
        self.write("kit.zip", zip_of({"tea.hlp": "1 TEA\n"}))
        for line in ("soup.hlb jam.hlp", "tea kit.zip", "-k it jam.hlp soup.hlp"):
            said = self.vmshelp(*line.split(), status=1).err
            self.assertIn(f"{line.split()[-1]} was taken as a topic", said)
        self.assertEqual(self.vmshelp("soup.hlb", "absent.hlp", status=1).err, "")

    def test_a_source_in_the_place_of_the_library_is_explained(self) -> None:
        self.assertIn("after the library's name", self.vmslib("jam.hlp", "soup.hlb", status=2).err)


class Backups(Pantry):
    def test_edits_outlive_any_number_of_extractions(self) -> None:
        self.write("soup.hlp", EDITED)
        for _ in range(4):
            self.vmslib("--extract=soup", "soup.hlb")
            self.vmslib("--extract=bread", "soup.hlb")
        self.assertEqual(self.read("soup.hlp.~1~"), EDITED.encode())
        self.assertEqual(self.backups(), ["soup.hlp.~1~", "soup.hlp~"])

    def test_every_name_left_to_a_default_is_protected(self) -> None:
        self.vmslib("--create", "code.olb")
        self.env["OUT"] = "out"
        for name, line in (
            ("all/SOUP.hlp", "vmslib --extract-all=all soup.hlb"),
            ("out/soup.hlp", "vmslib --extract=SOUP -o out/ soup.hlb"),
            ("out/soup.txt", "vmslib --extract=SOUP -o OUT:.txt soup.hlb"),
            ("out/help.lis", "vmshelp -o OUT: soup.hlb SOUP"),
            ("Soup.HLP", "rm -f soup.hlp; vmslib --extract=SOUP soup.hlb"),
            ("soup.lis", "vmslib /LIST/OUTPUT soup.hlb"),
            ("code.lis", "vmslib /CROSS_REFERENCE code.olb"),
        ):
            with self.subTest(line):
                self.write(name, EDITED)
                for day in range(5):
                    self.run_line(f"export SOURCE_DATE_EPOCH={day * 86400}; {line}")
                self.assertEqual(self.read(name + ".~1~"), EDITED.encode())
                self.assertNotIn(name + ".~2~", self.backups())

    def test_a_library_with_a_module_of_its_own_gets_the_next_number(self) -> None:
        self.write("pie.hlp", "1 PIE\n Bake it.\n")
        for source in ("jam.hlp", "jam.hlp", "pie.hlp", "pie.hlp", "pie.hlp"):
            self.vmslib("--create", "soup.hlb", source)
        self.assertEqual(
            {name: self.topics(name) for name in self.backups()},
            {"soup.hlb.~1~": ["BREAD", "SOUP"], "soup.hlb.~2~": ["JAM"], "soup.hlb~": ["PIE"]},
        )

    def test_compressing_and_salvaging_keep_such_a_library_too(self) -> None:
        self.vmslib("--create", "jam.hlb", "jam.hlp")
        for number, option in enumerate(("--compress", "--data=reduce", "--salvage")):
            self.write(f"{number}.hlb", self.read("soup.hlb"))
            for _ in range(3):
                self.vmslib(option, "-o", f"{number}.hlb", "jam.hlb")
            self.assertEqual(self.topics(f"{number}.hlb.~1~"), ["BREAD", "SOUP"])

    def test_a_truncated_library_does_not_count_as_a_copy(self) -> None:
        whole = self.read("soup.hlb")
        self.write("soup.hlb~", whole)
        self.write("soup.hlb", whole[:-512])
        self.vmslib("--create", "soup.hlb", "jam.hlp")
        self.assertEqual(self.read("soup.hlb.~1~"), whole)

    def test_a_backup_that_is_an_input_is_kept(self) -> None:
        self.write("soup.lis", "an older listing\n")
        self.write("soup.lis~", EDITED)
        self.vmslib("--list=soup.lis", "soup.hlb", "soup.lis~")
        self.assertEqual(self.read("soup.lis.~1~"), EDITED.encode())

    def test_backups_lie_beside_the_target_of_a_link(self) -> None:
        self.write("real/text.hlp", EDITED)
        (self.folder / "soup.hlp").unlink()
        (self.folder / "soup.hlp").symlink_to("real/text.hlp")
        self.run_line("vmslib --extract=soup soup.hlb && vmslib --extract=bread soup.hlb")
        self.assertEqual(self.backups(), ["real/text.hlp.~1~", "real/text.hlp~"])

    def test_a_source_outlives_exports_that_were_given_its_name(self) -> None:
        for form in ("html", "markdown", "json", "html"):
            self.vmshelp(f"--export={form}", "-o", "soup.hlp")
        self.assertEqual(self.backups(), ["soup.hlp.~1~", "soup.hlp~"])
        self.assertEqual(self.read("soup.hlp.~1~").decode(), SOUP)

    def test_a_runoff_source_outlives_the_help_that_was_given_its_name(self) -> None:
        master = ".lm 1\n.i-1;1 JAM\n.br;The only copy.\n"
        self.write("jam.rnh", master)
        for _ in range(3):
            self.vmshelp("--export=hlp", "-o", "jam.rnh", "jam.hlp")
        self.assertEqual(self.backups(), ["jam.rnh.~1~", "jam.rnh~"])
        self.assertEqual(self.read("jam.rnh.~1~").decode(), master)

    def test_loops_leave_no_litter(self) -> None:
        for turn in range(5):
            self.env["SOURCE_DATE_EPOCH"] = str(turn * 86400)
            self.write("soup.hlp", SOUP + "".join(f"1 MORE{n}\n" for n in range(turn + 1)))
            self.run_line(
                "set -e; vmslib --create --list=list soup.hlb soup.hlp; vmslib --compress soup.hlb;"
                f"vmslib --extract=MORE{turn} -o part soup.hlb; vmslib --extract-all=all soup.hlb;"
                "vmshelp --export=html -o soup.html soup.hlb"
            )
        self.assertEqual([name for name in self.files() if ".~" in name or ".new" in name], [])


class Notices(Pantry):
    def at_terminal(self, *args: str) -> str:
        ours, theirs = pty.openpty()
        with os.fdopen(ours, "rb", buffering=0) as screen, os.fdopen(theirs, "wb") as terminal:
            subprocess.run(args, stderr=terminal, cwd=self.folder, env=self.env, check=True)
            os.write(theirs, b"end")
            shown = b""
            while not shown.endswith(b"end"):
                shown += screen.read(4096)
        return shown.decode()

    def test_a_script_hears_nothing(self) -> None:
        self.assertEqual(self.vmslib("--extract=soup", "soup.hlb").err, "")

    def test_the_log_names_the_file_and_its_backups(self) -> None:
        first = self.vmslib("--log", "--extract=soup", "soup.hlb").err
        second = self.vmslib("--log", "--extract=bread", "soup.hlb").err
        self.assertRegex(first, r"%LIBRAR-I-BACKUP, .*soup\.hlp .* soup\.hlp~\n")
        self.assertRegex(second, r"soup\.hlp .* soup\.hlp~.* soup\.hlp\.~1~\n")

    def test_a_terminal_is_told_in_both_modes(self) -> None:
        creating = self.at_terminal(str(harness.VMSLIB), "--create", "soup.hlb", "jam.hlp")
        exporting = self.at_terminal(str(harness.VMSHELP), "--tree", "-o", "soup.hlp", "jam.hlp")
        self.assertIn("soup.hlb~", creating)
        self.assertIn("soup.hlp~", exporting)

    def test_an_edited_file_is_not_lost_among_many_unchanged_ones(self) -> None:
        self.write("many.hlp", "".join(f"1 T{n:02}\n" for n in range(40)))
        self.run_line("vmslib --create many.hlb many.hlp && vmslib --extract-all=all many.hlb")
        self.write("all/T33.hlp", EDITED)
        shown = self.at_terminal(str(harness.VMSLIB), "--extract-all=all", "many.hlb")
        self.assertIn("all/T33.hlp~", shown)
        self.assertLess(shown.count("BACKUP"), 10)


if __name__ == "__main__":
    harness.main()
