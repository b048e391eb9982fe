"""What the browser and the scrolling mode must live through, and how they end."""

import os
import pty
import signal
import subprocess
import time
from pathlib import Path

import harness
import tmux_case


class Signals(tmux_case.TmuxCase):
    """Each of these runs in the browser, and again below in the scrolling mode."""

    mode = "--noline"
    status_without_terminal = 0

    def test_any_size_keeps_a_half_typed_reply(self) -> None:
        self.start(self.mode, "kitchen.hlb")
        self.type("bro")
        self.see("Topic? bro")
        for width, height in [(1, 1), (2, 2), (200, 1), (1, 60), (7, 3), (140, 45), (1, 1)]:
            self.resize(width, height)
            self.keys("x", "BSpace")
        self.resize(80, 24)
        self.type("th")
        self.see("Topic? broth")
        self.reply("")
        self.see("Simmer the bones")

    def test_candidates_need_no_room(self) -> None:
        self.start(self.mode, "kitchen.hlb")
        self.resize(200, 1)
        self.type("b\t\to")
        self.see_line("Topic? BRo")
        self.resize(80, 24)

    def test_ctrl_c_clears_the_line(self) -> None:
        self.start(self.mode, "kitchen.hlb")
        self.type("junk\x03")
        self.reply("broth")
        self.see("Simmer the bones")

    def test_sigint_does_the_same(self) -> None:
        self.start(self.mode, "kitchen.hlb")
        self.type("junk")
        self.see("junk")
        os.kill(self.pid(), signal.SIGINT)
        self.see_line("Topic?")

    def test_ctrl_z_leaves(self) -> None:
        self.start(self.mode, "kitchen.hlb")
        self.keys("C-z")
        self.see_end()

    def test_a_fatal_signal_restores_the_terminal(self) -> None:
        for number in (signal.SIGTERM, signal.SIGHUP):
            self.start(self.mode, "kitchen.hlb")
            os.kill(self.pid(), number)
            self.see_end(128 + number)

    def resume_and_finish_the_reply(self) -> None:
        self.see_match(r"Stopped.*\nshell\$")
        self.reply("echo $((6 * 7))")  # the shell has no line editor, so it needs the usual modes
        self.see("echo $((6 * 7))\n42")
        self.reply("clear; fg")
        self.see("Topic? bro", without="42")
        self.reply("th")
        self.see("Simmer the bones")

    def test_with_suspend_ctrl_z_stops_and_fg_continues(self) -> None:
        self.start_in_shell(self.mode, "--suspend", "kitchen.hlb")
        self.type("bro\x1a")
        self.resume_and_finish_the_reply()

    def test_sigtstp_stops_too(self) -> None:
        self.start_in_shell(self.mode, "kitchen.hlb")
        self.type("bro")
        self.see("Topic? bro")
        os.kill(self.pid(), signal.SIGTSTP)
        self.resume_and_finish_the_reply()

    def test_the_terminal_is_taken_back_after_sigstop(self) -> None:
        self.start(self.mode, "kitchen.hlb")
        self.type("bro")
        self.see("Topic? bro")
        os.kill(self.pid(), signal.SIGSTOP)
        disturb = 'stty sane <"$0"; printf "\\033[H\\033[2Jmess" >"$0"'
        self.execute("sh", "-c", disturb, self.device())
        self.see("mess")
        os.kill(self.pid(), signal.SIGCONT)
        self.see("Topic? bro")
        self.type("\t")
        self.see("Topic? BROTH")

    def test_it_ends_when_the_terminal_goes_even_without_sighup(self) -> None:
        ours, theirs = pty.openpty()
        command = [str(harness.VMSHELP), self.mode, "kitchen.hlb"]
        with subprocess.Popen(
            command, stdin=theirs, stdout=theirs, stderr=theirs, cwd=self.folder, env=self.env
        ) as process:
            os.close(theirs)
            seen = b""
            while b"Topic?" not in seen:
                seen += os.read(ours, 4096)
            os.close(ours)
            try:
                self.assertEqual(process.wait(tmux_case.PATIENCE), self.status_without_terminal)
            finally:
                process.kill()

    def test_it_sleeps_while_idle(self) -> None:
        if "HAVE_INOTIFY_INIT1 1" not in (harness.BUILD / "config.h").read_text():
            self.skipTest("this build looks at its files once a second")
        self.start(self.mode, "kitchen.hlb")
        status = Path(f"/proc/{self.pid()}/status")

        def stays_asleep(_: str) -> bool:
            before = [row for row in status.read_text().splitlines() if "ctxt_switches" in row]
            time.sleep(1.5)  # the idleness itself; a slow machine only makes for another try
            after = status.read_text()
            return "(sleeping)" in after and all(row + "\n" in after for row in before)

        self.wait("the process asleep", stays_asleep)


class ScrollingSignals(Signals):
    mode = "--line"
    status_without_terminal = 2  # its last line feed cannot be written


class Sizes(tmux_case.TmuxCase):
    def test_every_part_works_on_a_tiny_screen(self) -> None:
        self.start("/WRAP", "kitchen.hlb", "larder")
        for width, height in [(1, 1), (3, 2), (2, 3), (9, 4), (45, 5)]:
            self.resize(width, height)
            for keys in ["Tab", "C-c", "F1", "x", "Left", "j", "l", "Tab", "G", "/", "a", "Enter",
                         "w", "l", "C-f", "a", "Down", "Enter", "[", ":", "C-c"]:  # fmt: skip
                self.keys(keys)
        self.resize(80, 24)
        self.keys("C-f", "C-u")
        self.type("sesame")
        self.see("Poppy or sesame.", "hit 1 of 1")

    def test_lists_follow_the_width(self) -> None:
        self.start("kitchen.hlb")
        self.see("BREAD      BROTH      HELP       LARDER     WATER")
        self.resize(36, 24)
        self.see("  BREAD      BROTH      HELP\n  LARDER     WATER\n")


class Files(tmux_case.TmuxCase):
    def test_a_replaced_library_is_reloaded_on_the_same_topic(self) -> None:
        self.start("kitchen.hlb", "la", size=(140, 24))
        self.keys("Space")
        self.see("21-41 of 107")
        self.library("kitchen", tmux_case.KITCHEN.replace("jars", "tins") + "1 LADLE\n Deep.\n")
        self.see("Reloaded kitchen.hlb", "holds tins", "21-41 of 107", "LADLE", "LARDER Subtopic?")
        self.library("kitchen", tmux_case.KITCHEN.replace("jars", "pots"))
        self.see("holds pots", without="LADLE")

    def test_a_topic_that_has_gone_gives_way_to_its_parent(self) -> None:
        self.start("kitchen.hlb", "bread", "baking", "steam")
        self.library("kitchen", tmux_case.KITCHEN.replace("3 Steam", "3 Crust"))
        self.see("no longer has BREAD Baking Steam", "Use a hot oven.")
        self.vmslib("--delete=BREAD", "kitchen.hlb")
        self.see("no longer has BREAD Baking", "Ask about anything", "\nTopic?")

    def test_a_topic_that_comes_back_is_shown_again_unless_the_user_has_moved(self) -> None:
        self.start("kitchen.hlp", "larder")
        self.keys("Space")
        self.see("21-41 of 107")
        self.write("kitchen.hlp", tmux_case.KITCHEN[:100])
        self.see("no longer has LARDER")
        self.write("kitchen.hlp", tmux_case.KITCHEN)
        self.see("21-41 of 107", "LARDER Subtopic?")
        self.write("kitchen.hlp", tmux_case.KITCHEN[:100])
        self.see("no longer has LARDER")
        self.reply("help")
        self.see("KITCHEN › HELP")
        self.write("kitchen.hlp", tmux_case.KITCHEN.replace("anything", "everything"))
        self.see("KITCHEN › HELP", "Ask about everything")

    def test_a_truncated_library_is_reported_and_read_again_once_mended(self) -> None:
        whole = self.read("kitchen.hlb")
        self.start("kitchen.hlb", "broth")
        os.truncate(self.folder / "kitchen.hlb", 100)
        self.see("kitchen.hlb has changed, and cannot be read", "%HELP-", "Simmer the bones")
        self.reply("water")
        self.see("%HELP-", "Simmer the bones", without="has changed")
        self.write("kitchen.hlb", whole)
        self.see("Reloaded kitchen.hlb")
        self.reply("water")
        self.see("From the well.")

    def test_a_removed_library_is_picked_up_when_it_returns(self) -> None:
        self.start("kitchen.hlb", "broth")
        (self.folder / "kitchen.hlb").unlink()
        self.see("cannot be read", "Simmer the bones")
        self.library("kitchen", "1 BROTH\n Use a cube.\n")
        self.see("Use a cube.")

    def test_a_reload_searches_again(self) -> None:
        self.start("kitchen.hlb")
        self.keys("C-f")
        self.type("honey")
        self.see("hit 1 of 1", "Shelf 40")
        self.library("kitchen", "1 BEES\n They make honey.\n")
        self.see("hit 1 of 1", "They make honey.")
        self.keys("Enter")
        self.see("KITCHEN › BEES")

    def test_a_damaged_user_library_is_reported_within_the_screen(self) -> None:
        self.env["HLP_LIBRARY"] = str(self.write("torn.hlb", self.read("kitchen.hlb")[:100]))
        self.start("kitchen.hlb")
        self.see("%HELP-", "torn.hlb")
        self.keys("x")
        self.see("Ask about anything", "Topic? x", without="torn.hlb")

    def test_warnings_from_opening_are_shown_with_the_first_page_and_not_afterwards(self) -> None:
        self.write("flawed.hlp", "A title\n" + tmux_case.KITCHEN + "1 TWICE\n" * 2)
        self.start("flawed.hlp", "broth")
        self.see("Simmer the bones", "%HELP-W-PREAMBLE, flawed.hlp:1:", "2 warnings in all")
        self.leave()
        self.assertNotIn("%HELP-", self.screen())

    def test_a_bad_line_in_a_name_table_is_shown_with_the_first_page(self) -> None:
        self.write("logicals", "nonsense\n")
        self.start("kitchen.hlb", "help")
        self.see("%HELP-W-BADLINE")

    def test_a_library_that_was_cut_short_says_so_on_the_first_page(self) -> None:
        self.write("torn.hlb", self.read("kitchen.hlb")[:-512])
        self.start("torn.hlb", "help")
        self.see("Ask about anything", "%HELP-W-TRUNCATED, torn.hlb")

    def test_warnings_are_printed_if_the_browser_never_starts(self) -> None:
        self.write("flawed.hlp", "A title\n" + tmux_case.KITCHEN)
        self.start("/PROMPT", "--output=no/such/folder", "flawed.hlp", until="%HELP-W-PREAMBLE")
        self.see_end(2)


if __name__ == "__main__":
    tmux_case.main()
