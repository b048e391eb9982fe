"""vmshelp --complete, and what pressing Tab then does in bash, zsh and fish."""

import os
import pty
import select
import signal

import harness

SCRIPTS = harness.SOURCE / "completions"

KITCHEN = """\
1 COFFEE
2 Qualifiers
/MILK
/SIZE=cups
2 Example
2 EXIT_status
2 SYS$INPUT
2 What's_new
2 a:b
1 COCOA
1 Thé
"""

URN = ".TH URN 1\n.SH NAME\nurn \\- heat water\n.SH OPTIONS\n.TP\n.B \\-\\-boil\nHeat it fully.\n"


class Kitchen(harness.Case):
    def setUp(self) -> None:
        super().setUp()
        self.write("my help/kitchen.hlp", KITCHEN)
        self.vmslib("--create", "kitchen.hlb", "my help/kitchen.hlp")


class Answers(Kitchen):
    def answer(self, line: str) -> list[str]:
        """The word to complete ends in "^"."""
        program, *words = line.split()
        (position,) = (n for n, word in enumerate(words, 1) if word.endswith("^"))
        words = [word.removesuffix("^") for word in words]
        result = self.execute(harness.BUILD / program, "--complete", str(position), *words)
        self.assertEqual(result.err, "")
        return result.out.splitlines()

    def assert_offers(self, cases: dict[str, str]) -> None:
        for line, words in cases.items():
            with self.subTest(line):
                kind, *offers = self.answer(line)
                self.assertEqual(kind, "words")
                self.assertCountEqual([offer.split("\t")[0] for offer in offers], words.split())

    def test_options_come_in_the_spelling_that_was_begun(self) -> None:
        self.assert_offers(
            {
                "vmshelp --lib^": "--library= --liblist --librarian",
                "vmshelp /lib^": "/LIBRARY= /LIBLIST",
                "vmshelp --no-p^": "--no-page --no-prompt",
                "vmshelp --nop^": "--nopage --noprompt",
                "vmshelp /NOPAGE/nopr^": "/NOPAGE/NOPROMPT",
                "vmshelp HELP --tr^": "--tree",
                "vmshelp -- HELP --tr^": "",
                "vmslib --cr^": "--create --cross-reference",
                "vmslib kitchen.hlb/LIS^": "kitchen.hlb/LIST",
                "vmshelp --librarian /he^": "/HELP",
            }
        )
        self.assertIn("--tree\tprint the outline under the topic", self.answer("vmshelp -^"))

    def test_keywords_are_offered_as_values(self) -> None:
        self.assert_offers(
            {
                "vmshelp --export=m^": "--export=markdown --export=man",
                "vmshelp --exp j^": "json",
                "vmshelp /USER=(GROUP,S^": "/USER=(GROUP,SYSTEM",
                "vmslib --create=history:5,k^": "--create=history:5,keysize",
                "vmshelp --width ^": "",
                "vmshelp -k ^": "",
            }
        )

    def test_topics_come_from_the_library_that_the_command_would_read(self) -> None:
        self.assert_offers(
            {
                "vmshelp l^": "LIBRARY LOGICAL_NAMES",
                "vmshelp LIBRARY /glob^": "/GLOBALS",
                "vmshelp libr/glob^": "libr/GLOBALS",
                "vmshelp kitchen.hlb ^": "COCOA COFFEE Thé",
                "vmshelp ~/kitchen.hlb coff ex^": "Example EXIT_status",
                "vmshelp @kitchen coffee /m^": "/MILK",
                "vmshelp co^ -l kitchen": "COCOA COFFEE",
                "vmshelp --tree kitchen.hlb THÉ^": "Thé",
                "vmshelp missing.hlb ^": "",
                "vmshelp --nonsense LIBRARY ^": "",
            }
        )

    def test_user_libraries_and_default_options_count(self) -> None:
        self.vmshelp("--add-library", "kitchen.hlb")
        self.assert_offers({"vmshelp cof^": "COFFEE", "vmshelp @k^": "@KITCHEN"})
        self.env["VMSHELP_OPTIONS"] = "--no-userlibrary"
        self.assertEqual(self.answer("vmshelp cof^"), ["files"])

    def test_modules_come_from_the_library_wherever_it_is_named(self) -> None:
        self.assert_offers(
            {
                "vmslib kitchen.hlb --delete=cof^": "--delete=COFFEE",
                "vmslib --extract co^ kitchen.hlb": "COCOA COFFEE",
                "vmslib /HELP/LIST/ONLY=COFFEE,t^ kitchen": "/HELP/LIST/ONLY=COFFEE,Thé",
                "vmslib kitchen.hlb/EXTRACT=(coc^": "kitchen.hlb/EXTRACT=(COCOA",
                "vmslib --delete=^": "",
            }
        )

    def test_logical_names_are_offered_where_one_is_wanted(self) -> None:
        self.vmshelp("--define", "DOCS", "/srv")
        self.vmshelp("--define", "DISK", "/srv", "--system")
        self.assert_offers(
            {
                "vmshelp --show-logical d^": "DOCS DISK",
                "vmshelp --deassign ^": "DOCS",
                "vmshelp --deassign --system ^": "DISK",
            }
        )

    def test_file_names_are_left_to_the_shell(self) -> None:
        for line, answer in {
            "vmshelp kit^": "files",
            "vmshelp /tmp/^": "files",
            "vmshelp @./kit^": "files @",
            "vmshelp -l ^": "files",
            "vmshelp --library=/tmp/li^": "files --library=",
            "vmshelp /NOPAGE/OUT=^": "files /NOPAGE/OUT=",
            "vmshelp --check a.hlp ^": "files",
            "vmshelp --define DOCS ^": "files",
            "vmslib ^": "files",
            "vmslib kitchen.hlb a.hlp,b^": "files a.hlp,",
        }.items():
            with self.subTest(line):
                self.assertEqual(self.answer(line), [answer])

    def test_a_position_that_is_no_word_is_refused(self) -> None:
        for arguments in ("", "0 a", "2 a", "a"):
            with self.subTest(arguments):
                result = self.vmshelp("--complete", *arguments.split(), status=2)
                self.assertIn("--complete", result.err)


class Shell(Kitchen):
    """Types at a real shell, and sees which arguments the finished line has."""

    command: list[str]
    setup: str
    sees_past_cursor = True

    def setUp(self) -> None:
        super().setUp()
        harness.need(self.command[0])
        self.env.update(PATH=f"{harness.BUILD}:{self.folder}:{self.env['PATH']}", TERM="xterm")
        self.env["MANPATH"] = str(self.write("pages/man1/urn.1", URN).parents[1])
        self.write("record", '#!/bin/sh\nprintf "%s\\n" "$@" >words; echo finished\n').chmod(0o755)
        (self.folder / ".local/share/fish/generated_completions").mkdir(parents=True)
        child, self.terminal = pty.fork()
        if child == 0:
            os.chdir(self.folder)
            os.execvpe(self.command[0], self.command, self.env)
        self.addCleanup(os.close, self.terminal)
        self.addCleanup(os.waitpid, child, 0)
        self.addCleanup(os.kill, child, signal.SIGKILL)
        self.enter(f"{self.setup}; record")

    def enter(self, keys: str) -> str:
        os.write(self.terminal, keys.encode() + b"\r")
        shown = b""
        while b"ready>" not in shown.partition(b"finished")[2]:
            self.assertTrue(select.select([self.terminal], [], [], 120)[0], shown)
            shown += os.read(self.terminal, 4096)
        return shown.decode(errors="replace")

    def assert_completes(self, cases: dict[str, list[str]]) -> None:
        for keys, words in cases.items():
            with self.subTest(keys):
                self.enter(f"{keys}\x01record ")
                self.assertEqual(self.read("words").decode().splitlines()[1:], words)

    def test_options_and_their_values(self) -> None:
        self.assert_completes(
            {
                "vmshelp --tr\tx": ["--tree", "x"],
                "vmshelp /nopr\tx": ["/NOPROMPT", "x"],
                "vmshelp --expo\tmar\tx": ["--export=markdown", "x"],
                "vmshelp --export j\t": ["--export", "json"],
                "vmslib --create=history:5,k\t": ["--create=history:5,keysize"],
            }
        )

    def test_topics_and_subtopics(self) -> None:
        self.assert_completes(
            {
                "vmshelp lib\t/glob\t": ["LIBRARY", "/GLOBALS"],
                "vmshelp kitchen.hlb cof\t/m\t": ["kitchen.hlb", "COFFEE", "/MILK"],
                "vmshelp @kitchen coffee/m\t": ["@kitchen", "coffee/MILK"],
                "vmshelp 'my help/kitchen.hlp' t\t": ["my help/kitchen.hlp", "Thé"],
                "vmshelp my\\ help/kitchen.hlp coc\t": ["my help/kitchen.hlp", "COCOA"],
            }
        )

    def test_manual_pages(self) -> None:
        harness.need("man")
        self.assert_completes(
            {
                "vmsman --noprompt ur\t--bo\t": ["--noprompt", "urn", "--boil"],
                "vmshelp @man urn opt\t": ["@man", "urn", "OPTIONS"],
            }
        )

    def test_names_are_quoted_for_the_shell(self) -> None:
        self.assert_completes(
            {
                f"vmshelp kitchen.hlb coffee {typed}\t": ["kitchen.hlb", "coffee", name]
                for typed, name in {
                    "sys": "SYS$INPUT",
                    "SYS\\$I": "SYS$INPUT",
                    "'SYS$": "SYS$INPUT",
                    '"SY': "SYS$INPUT",
                    "wh": "What's_new",
                    "a:": "a:b",
                }.items()
            }
        )

    def test_files(self) -> None:
        self.assert_completes(
            {
                "vmshelp kit\tcoc\t": ["kitchen.hlb", "COCOA"],
                "vmshelp --library=kit\t": ["--library=kitchen.hlb"],
                "vmshelp --check my\tk\t": ["--check", "my help/kitchen.hlp"],
                "vmslib ~/kit\t": [f"{self.folder}/kitchen.hlb"],
            }
        )

    def test_modules(self) -> None:
        cases = {"vmslib kitchen.hlb --delete=cof\t": ["kitchen.hlb", "--delete=COFFEE"]}
        if self.sees_past_cursor:
            back = "\x02" * len(" kitchen.hlb")
            cases[f"vmslib --extract=cof kitchen.hlb{back}\t"] = ["--extract=COFFEE", "kitchen.hlb"]
        self.assert_completes(cases)

    def test_several_choices_are_listed(self) -> None:
        shown = self.enter("vmshelp kitchen.hlb coffee ex\t\t\t\x01record ")
        self.assertIn("ample", shown)
        self.assertIn("IT_status", shown)


class Bash(Shell):
    command = ["bash", "--norc", "--noprofile", "-i"]
    setup = f"PS1='ready> '; source '{SCRIPTS}/vmshelp.bash'"


class Zsh(Shell):
    command = ["zsh", "--no-rcs", "-i"]
    setup = f"PS1='ready> '; bindkey -e; fpath+='{SCRIPTS}'; autoload compinit; compinit -uD"


class Fish(Shell):
    command = ["fish", "--interactive", "--private"]
    setup = f"function fish_prompt; echo 'ready> '; end; source '{SCRIPTS}/vmshelp.fish'"
    sees_past_cursor = False  # fish 3 keeps the rest of the line from its completions


del Shell  # only its subclasses are tests

if __name__ == "__main__":
    harness.main()
