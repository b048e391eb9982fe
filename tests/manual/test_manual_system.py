"""How pages are found and cached, and what happens when man or the cache misbehaves."""

import gzip
import os
import random
import re
from pathlib import Path

import harness
from manual_pages import VMSMAN, ManualCase, simple_page, use_man


class Cache(ManualCase):
    def setUp(self) -> None:
        super().setUp()
        use_man(self, 'echo "$@" >>$HOME/runs; exec $real "$@"')
        self.cache = self.folder / ".cache/vmshelp/man"

    def runs(self) -> list[str]:
        return self.read("runs").decode().splitlines()

    def test_man_runs_once_for_any_keys_and_widths(self) -> None:
        self.vmsman("brew")
        self.vmsman("--width=50", "brew", "-m")
        self.assertEqual(self.runs(), [f"-l {self.folder}/pages/man1/brew.1"])

    def test_a_changed_page_is_noticed(self) -> None:
        self.vmsman("brew")
        self.write("pages/man1/brew.1", simple_page("brew", "1", "Rewritten."))
        self.assertIn("Rewritten.", self.words("brew..."))

    def test_a_page_that_points_to_another_changes_with_it(self) -> None:
        self.write("pages/man1/infuse.1", ".so man1/brew.1\n")
        self.assertIn("hot drink", self.words("infuse"))
        self.write("pages/man1/brew.1", simple_page("brew", "1", "Rewritten."))
        self.assertIn("Rewritten.", self.words("infuse..."))

    def test_a_new_page_and_a_new_manpath_are_noticed(self) -> None:
        self.vmsman("urn", status=1)
        self.write("pages/man1/urn.1x.gz", gzip.compress(simple_page("urn", "1x", "Big.").encode()))
        self.assertIn("Big.", self.words("urn..."))
        self.write("newer/man1/urn.1x", simple_page("urn", "1x", "Bigger."))
        self.env["MANPATH"] = "newer:pages"
        self.assertIn("Bigger.", self.words("urn..."))

    def test_a_damaged_cache_is_only_slower(self) -> None:
        whole = self.words("brew...")
        for keep in (0, 5, 100, None):
            for file in self.cache.iterdir():
                data = file.read_bytes()
                file.write_bytes(data[:-1] + b"\x01" if keep is None else data[:keep])
            self.assertEqual(self.words("brew..."), whole)
        self.assertEqual(len(self.runs()), 5)

    def test_a_cache_that_cannot_be_made_is_only_slower(self) -> None:
        self.env["XDG_CACHE_HOME"] = str(self.write("a file", ""))
        result = self.vmsman("brew")
        self.assertEqual(("hot drink" in result.out, result.err), (True, ""))

    def test_the_cache_drops_what_is_oldest(self) -> None:
        for age in range(1, 21):
            os.utime(self.write(f"{self.cache}/old{age}", bytes(1 << 20)), (1000 - age,) * 2)
        self.vmsman("brew")
        self.assertLessEqual(sum(file.stat().st_size for file in self.cache.iterdir()), 16 << 20)
        self.assertEqual([(self.cache / f"old{age}").exists() for age in (1, 20)], [True, False])


class Surroundings(ManualCase):
    def test_the_users_settings_for_man_change_nothing(self) -> None:
        whole = self.words("brew...")
        self.env.update(MANPAGER="false", PAGER="false", MANWIDTH="30", MANOPT="-w")
        self.env.update(XDG_CACHE_HOME=str(self.folder / "other"))
        self.assertEqual(self.words("brew..."), whole)

    def test_pages_are_found_beside_the_programs_on_path(self) -> None:
        self.write("tool/share/man/man1/samovar.1", simple_page("samovar", "1", "Ornate."))
        self.env["PATH"] += f":{self.folder}/tool/bin"
        self.vmsman("samovar", status=1)
        self.env["MANPATH"] += ":"
        self.assertIn("Ornate.", self.words("samovar..."))

    def test_a_translation_is_preferred(self) -> None:
        self.write("pages/de/man1/brew.1", simple_page("brew", "1", "Heißes Wasser."))
        self.assertIn("hot drink", self.words("brew"))
        self.env["LC_MESSAGES"] = "de_DE.UTF-8"
        self.assertIn("Wasser.", self.words("brew..."))

    def test_a_name_is_never_an_option_or_a_path(self) -> None:
        use_man(self, "touch $HOME/started")
        for name in ("--version", "pages/man1/brew.1", "../man1/brew", "brew;true"):
            self.assertIn("Sorry", self.words("--", name, status=1))
        self.assertFalse((self.folder / "started").exists())

    def test_without_man(self) -> None:
        self.env["PATH"] = str(self.folder)
        self.assertRegex(self.vmsman("brew", status=2).err, "NOMAN, .*install man-db or mandoc")

    def test_without_pages(self) -> None:
        self.env["MANPATH"] = str(self.folder / "nowhere")
        self.assertIn("no manual pages are installed", self.vmsman("brew", status=2).err)
        self.assertEqual(self.vmshelp("--manuals", "brew", status=1).err, "")

    def test_an_apology_is_quoted_and_not_kept(self) -> None:
        path = self.env["PATH"]
        for script in ("echo This system was minimized.", "echo This system broke >&2; exit 3"):
            use_man(self, script)
            self.assertRegex(self.vmsman("brew", status=2).err, "brew.1; it said: This system")
        self.env["PATH"] = path
        self.assertIn("hot drink", self.words("brew"))

    def test_a_page_cannot_control_the_terminal(self) -> None:
        self.write("printed", "X(1)  X(1)\n\nNAME\n    a\x1b]0;title\ab\x1b[2Jc\n\nX(1)  X(1)\n")
        use_man(self, "cat $HOME/printed")
        self.assertEqual(self.words("--color=always", "brew"), "brew NAME abc")

    def test_korean_is_broken_only_between_words(self) -> None:
        use_man(self, "cat $HOME/printed")
        text = "보리차를 끓입니다 물 " * 40
        self.write("printed", f"X(1){' ' * 990}X(1)\n\nNAME\n       {text}\n")
        self.assertEqual(self.words("brew...").count("보리차를 끓입니다"), 40)

    def test_no_word_is_lost_from_any_layout(self) -> None:
        pieces = ["-x", "--long=", "[", "]", ",", "•", "│", "──", "┼", "!", "/", "1", "日本", "\t"]
        pieces += ["b\bb", "_\bu", ":", "or", "Some words here.", "\xa0", "\n", "\n\n"]
        use_man(self, "cat $HOME/printed")
        for seed in range(25):
            choose = random.Random(seed).choice
            lines = [
                " " * choose([0, 3, 7, 7, 7, 11, 14, 300])
                + "".join(choose(pieces) + " " * choose([0, 1, 1, 2, 5, 90]) for _ in range(n % 6))
                + choose(["", f" w{n} "])
                for n in range(300)
            ]
            text = "\n".join(["X(1)" + " " * 70 + "X(1)", *lines, "", "       The end."])
            self.write("printed", text)
            self.env["XDG_CACHE_HOME"] = str(self.folder / f"cache{seed}")
            shown = self.vmsman(f"--width={choose([1, 40, 80, 200])}", "brew...").out
            with self.subTest(seed):
                lost = set(re.findall(r"w\d+", text)) - set(re.findall(r"w\d+", shown))
                self.assertEqual(lost, set())
            self.vmsman("--export=hlp", "brew")
            self.execute(VMSMAN, "--complete", "2", "brew", "-")

    def test_the_shipped_page_is_split(self) -> None:
        self.write("pages/man1/vmsman.1", Path(harness.SOURCE, "man/vmsman.1").read_bytes())
        self.assertRegex(self.words("vmsman", "manpath"), "^vmsman ENVIRONMENT MANPATH ")


if __name__ == "__main__":
    harness.main()
