"""Programs outside the checkout, built with only what pkg-config says, and what they link to."""

import os
import pty
import re
import shutil
import subprocess

import harness
import installation
from installation import COMPILER

EXAMPLES = harness.SOURCE / "examples"
STRICT = ["-Wall", "-Wextra", "-Werror"]

FROM_CPP = """
#include <string>
#include <vmshelp/vmshelp.h>

int main()
{
    vh_library *library;
    vh_library_record records[] = { { "1 TOPIC", 7 }, { "Text.", 5 } };
    vh_library_create("new.hlb", VH_HELP_LIBRARY, &library, nullptr);
    vh_library_put(library, "TOPIC", records, 2, nullptr);
    vh_library_commit(library, nullptr);
    vh_library_close(library);

    std::string all;
    vh_session *session;
    vh_session_open("new", VH_SESSION_USER_LIBRARIES | VH_SESSION_INSTRUCTIONS, &session, nullptr);
    vh_session_start(session, "top", [](void *to, const char *text, size_t length) {
        static_cast<std::string *>(to)->append(text, length);
        return 0;
    }, &all, nullptr);
    vh_session_close(session);
    return all != "TOPIC  Text.";
}
"""

AT_A_TERMINAL = """
#include <descrip.h>
#include <lbr$routines.h>
#include <lib$routines.h>

int main(void)
{
    $DESCRIPTOR(library, "tally.hlp");
    $DESCRIPTOR(topic, "EXIT");
    $DESCRIPTOR(prompt, "Again? ");
    struct dsc$descriptor_d reply = { 0, DSC$K_DTYPE_T, DSC$K_CLASS_D, 0 };
    lbr$output_help(lib$put_output, 0, &topic, &library, 0, lib$get_input);
    return lib$get_input(&reply, &prompt) != 1 || lib$put_output(&reply) != 1;
}
"""


class Examples(installation.Case):
    def test_tally_has_a_help_command(self) -> None:
        shutil.copy(EXAMPLES / "tally.hlp", self.folder)
        for static in (False, True):
            with self.subTest(static=static):
                tally = self.build(EXAMPLES / "tally.c", "vmshelp", COMPILER + STRICT, static)
                needed = self.execute("readelf", "--dynamic", tally).out
                self.assertEqual("[libvmshelp.so.1]" in needed, not static)
                out = self.execute(tally, stdin="add 2\nhelp add\nex\n\nsum\n\nadd 3\n").out
                self.assertRegex(
                    out, r"(?s)Adds a number.*ADD Subtopic\? .*ADD -1.*Topic\? .*Sorry.*TALLY> 5\n"
                )

    def test_tally_says_when_its_help_is_missing(self) -> None:
        result = self.execute(harness.BUILD / "examples/tally", stdin="help\nadd 1\n")
        self.assertIn("tally.hlp", result.err)
        self.assertEqual(result.out, "TALLY> TALLY> 1\nTALLY> ")

    def test_tlb_keeps_text_in_a_library(self) -> None:
        for static in (False, True):
            with self.subTest(static=static):
                tlb = self.build(EXAMPLES / "tlb.c", "vmshelp-lbr", COMPILER + STRICT, static)
                self.execute(tlb, "put", "notes", "todo", stdin="old\n")
                self.execute(tlb, "put", "notes", "todo", stdin="milk\n\neggs\n")
                self.execute(tlb, "put", "notes", "done")
                self.assertEqual(self.execute(tlb, "list", "notes").out, "DONE\nTODO\n")
                self.assertEqual(self.execute(tlb, "list", "notes", "T*").out, "TODO\n")
                self.assertEqual(self.execute(tlb, "get", "notes", "todo").out, "milk\n\neggs\n")
                self.execute(tlb, "delete", "notes", "todo")
                self.assertIn("00269062", self.execute(tlb, "get", "notes", "todo", status=1).err)
                self.vmshelp("--check", "notes.tlb")
                (self.folder / "notes.tlb").unlink()

    def test_the_native_interface_serves_cpp(self) -> None:
        source = self.write("source", FROM_CPP)
        for compiler in installation.compilers("g++", "clang++"):
            self.execute(self.build(source, "vmshelp", [*compiler, *STRICT, "-pedantic"]))

    def test_at_a_terminal_there_are_prompts_and_ctrl_d_answers_just_one(self) -> None:
        shutil.copy(EXAMPLES / "tally.hlp", self.folder)
        program = self.build(self.write("source", AT_A_TERMINAL), "vmshelp-lbr", COMPILER)
        keyboard, terminal = pty.openpty()
        self.addCleanup(os.close, keyboard)
        self.addCleanup(os.close, terminal)
        os.write(keyboard, b"\x04yes\n")
        out = subprocess.check_output(
            [program], stdin=terminal, cwd=self.folder, env=self.env, timeout=600
        )
        self.assertTrue(out.endswith(b"Ctrl-D.\n\nTopic? \nAgain? yes\n"), out)


class Exports(installation.Case):
    def test_the_exported_symbols_are_those_in_the_manual_pages(self) -> None:
        pages = "".join(page.read_text() for page in (harness.SOURCE / "man").glob("*.3"))
        described = r"^\.(?:It )?F[no] ((?:vh_|lbr\$|lib\$)\w+)"
        functions = set(re.findall(described, pages, re.MULTILINE))
        routines = {name.upper() for name in functions if "$" in name}
        codes = set(re.findall(r"\bLBR\$_(\w+)", pages))
        documented = functions | routines
        documented |= {f"LBR$_{code}" for code in codes}
        documented |= {f"lbr$$at_{code.lower()}" for code in codes}

        listing = self.execute("nm", "-D", "--defined-only", self.libdir / "libvmshelp.so").out
        exported = set(re.findall(r" [^A] ([^@\s]+)", listing))
        self.assertEqual(exported, documented)
        self.assertEqual(sum(name.startswith("LBR$") for name in routines), 29)

    def test_every_symbol_of_every_release_is_still_exported_under_its_version(self) -> None:
        listing = self.execute("nm", "-D", "--defined-only", self.libdir / "libvmshelp.so").out
        exported = {line.split()[-1] for line in listing.splitlines()}
        lists = harness.SOURCE.glob("tests/cli/released/*/symbols")
        released = {symbol for path in lists for symbol in path.read_text().split()}
        self.assertIn("lbr$open@@VMSHELP_1", released)
        self.assertEqual(released - exported, set())

    def test_the_library_brings_no_terminal_library_along(self) -> None:
        dynamic = self.execute("readelf", "--dynamic", self.libdir / "libvmshelp.so").out
        self.assertIn("soname: [libvmshelp.so.1]", dynamic)
        self.assertNotRegex(dynamic, "curses|tinfo|libedit")

    def test_the_manual_pages_are_well_formed(self) -> None:
        pages = sorted((harness.SOURCE / "man").glob("*.3"))
        self.assertEqual(self.execute("mandoc", "-Tlint", "-Wwarning", *pages).out, "")


if __name__ == "__main__":
    harness.main()
