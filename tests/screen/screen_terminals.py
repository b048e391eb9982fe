"""Other keyboards and other terminals: the keypad, pasted text, odd sizes and odd codes."""

import os
import pty
import subprocess

import harness
import tmux_case

KEYPAD = [f"KP{key}" for key in "0123456789.+-*/"]


class Typing(tmux_case.TmuxCase):
    """Each of these runs in the browser, and again below in the line mode."""

    mode = "--noline"

    def test_the_keypad_types_even_in_application_mode(self) -> None:
        self.library("digits", "1 16\n Sixteen.\n")
        self.start(self.mode, "digits.hlb")
        self.keys(*KEYPAD)
        self.see_line("Topic? 0123456789.+-*/")
        self.type("\x15\x1bOq\x1bOv\x1bOM")
        self.see("Sixteen.")

    def test_an_unknown_sequence_is_swallowed_whole(self) -> None:
        self.start(self.mode, "kitchen.hlb")
        self.type("a\x1b[6~b\x1b[15;2~c\x1bO5Rd\x1b[[Ee\x1b]11;rgb:0/0/0\x07f\x1b[Ig")
        self.see_line("Topic? abcdefg")

    def test_home_and_end_move_in_the_line(self) -> None:
        self.start(self.mode, "kitchen.hlb")
        self.type("b\x1b[1~a\x1bOFc")
        self.see_line("Topic? abc")

    def test_pasted_text_is_never_obeyed(self) -> None:
        self.start(self.mode, "kitchen.hlb")
        self.keys("Escape")
        self.paste("a quick?\n\tnoté\x04\x1a\n")
        self.see_line("Topic? a quick? noté")

    def test_a_long_paste_is_cut_and_the_rest_is_not_obeyed(self) -> None:
        self.start(self.mode, "kitchen.hlb")
        self.paste("quit\n" * 2000)
        self.type("\x03water\r")
        self.see("From the well.")

    def test_pasting_is_as_it_was_for_the_next_program(self) -> None:
        self.start(self.mode, "kitchen.hlb")
        self.leave()
        self.paste("later")
        self.see_line("later")

    def test_f10_leaves(self) -> None:
        self.start(self.mode, "kitchen.hlb")
        self.keys("F10")
        self.see_end()

    def test_escdelay_lets_a_slow_line_finish_a_key(self) -> None:
        self.env["ESCDELAY"] = "600000"
        self.start(self.mode, "kitchen.hlb")
        self.type("ac")
        self.see_line("Topic? ac")
        self.type("\x1b")
        self.execute("sleep", "0.2")  # longer than the usual delay
        self.type("[Db")
        self.see_line("Topic? abc")


class LineModeTyping(Typing):
    mode = "--line"

    def test_an_unfinished_editing_command_does_not_cost_the_next_key(self) -> None:
        self.start(self.mode, "kitchen.hlb")
        self.reply("water\x1b!")
        self.see("From the well.")
        self.reply("broth")
        self.reply("\x12wat")
        self.see("From the well.", without="Simmer")
        self.type("\x12")
        self.leave()


class Pasting(tmux_case.TmuxCase):
    def test_a_paste_goes_into_either_search(self) -> None:
        self.start("kitchen.hlb", "larder")
        self.keys("Down", "/")
        self.paste("holds honey\n")
        self.see("Shelf 40 holds honey", "\n/holds honey\n", "Return accept")
        self.type("\x06")
        self.paste("sesame")
        self.see("Search all libraries: sesame", "hit 1 of 1")

    def test_the_reports_stop_for_an_editor_and_start_again_after_it(self) -> None:
        self.program("ed", 'echo editing; read -r line; echo " $line." >>"$2"\n')
        self.env["EDITOR"] = "ed"
        self.start("kitchen.hlb", "broth")
        self.keys("F4")
        self.see("editing")
        self.assertEqual(self.expand("#{mouse_any_flag}"), "0")
        self.paste("Salt\n")
        self.see("   Salt.", "Replaced")
        self.assertEqual(self.expand("#{mouse_any_flag} #{keypad_flag}"), "1 0")
        self.keys("Left")
        self.paste("quit")
        self.see_line("Topic? quit")


class Mouse(tmux_case.TmuxCase):
    def test_nomouse_leaves_the_mouse_to_the_terminal_and_still_marks_pastes(self) -> None:
        for option, reported in [("--mouse", "1"), ("--nomouse", "0"), ("/NOMOUSE", "0")]:
            self.start(option, "kitchen.hlb", "broth")
            self.paste("water\n")
            self.see("Topic? water", "Simmer the bones")
            self.assertEqual(self.expand("#{mouse_any_flag}"), reported)
            self.keys("C-u")
            self.leave()

    def test_nomouse_outlasts_an_editor(self) -> None:
        self.env.update(VMSHELP_OPTIONS="--no-mouse", EDITOR="false")
        self.start("kitchen.hlp", "broth")
        self.keys("F4")
        self.see("ended with status 1")
        self.assertEqual(self.expand("#{mouse_any_flag}"), "0")


class PagingByScrolling(tmux_case.TmuxCase):
    def test_the_line_mode_pauses_and_does_not_clear_the_screen(self) -> None:
        self.start("--line", "/PAGE=SCROLL", "kitchen.hlb", "broth")
        self.reply("water")
        self.see("Simmer the bones", "Topic? water", "From the well.")
        self.reply("larder")
        self.see("Shelf 17 ", "Press RETURN", without="Shelf 18 ")
        self.reply("")
        self.see_match(r"Press RETURN.*\n +Shelf 18 ")


class WithoutASize(tmux_case.TmuxCase):
    """As on a serial line, where the system does not know how large the terminal is."""

    def start_unsized(self, *args: str, until: str) -> None:
        script = 'stty rows 0 cols 0; "$@"; exec cat'
        self.open_terminal("sh", "-c", script, "sh", str(harness.VMSHELP), *args, size=(140, 45))
        self.see(until)

    def test_the_variables_come_first(self) -> None:
        self.env.update(LINES="40", COLUMNS="132")
        self.start_unsized("kitchen.hlb", "larder", until="1-37 of 107")
        self.assertEqual(len(self.screen().splitlines()[0]), 131)

    def test_terminfo_comes_next(self) -> None:
        self.env.update(TERM="vt100-w", LINES="junk", COLUMNS="-1")
        self.start_unsized("kitchen.hlb", "larder", until="1-21 of 107")
        self.assertEqual(len(self.screen().splitlines()[0]), 131)

    def test_the_line_mode_and_plain_output_use_them_too(self) -> None:
        self.env.update(LINES="40", COLUMNS="36")
        self.start_unsized("--line", "kitchen.hlb", "larder", until="Shelf 33 holds jars.\n\nPress")
        self.start_unsized("/NOPROMPT", "kitchen.hlb", until="HELP\n  LARDER     WATER\n")


class Styles(harness.Case):
    def output_on(self, terminal: str) -> bytes:
        self.write("tea.hlp", "1 TEA\n Add \x1b[1mmilk\x1b[m.\n")
        ours, theirs = pty.openpty()
        self.addCleanup(os.close, ours)
        self.addCleanup(os.close, theirs)
        for words in (["-k", "milk", "tea.hlp"], ["/NOPROMPT", "tea.hlp", "tea"]):
            env = {**self.env, "TERM": terminal}
            command = [str(harness.VMSHELP), *words]
            subprocess.run(command, stdout=theirs, cwd=self.folder, env=env, check=True)
        os.write(theirs, b"[end]")
        output = b""
        while not output.endswith(b"[end]"):
            output += os.read(ours, 4096)
        return output

    def test_a_terminal_gets_its_own_codes(self) -> None:
        output = self.output_on("wy50")
        self.assertEqual(output.count(b"\x1b`6\x1b)milk\x1b(\x1bH\x03"), 2)
        self.assertNotIn(b"\x1b[", output)

    def test_delays_are_not_printed(self) -> None:
        self.assertIn(b"Add \x1b[1mmilk\x1b[m\x0f.", self.output_on("vt100"))

    def test_a_terminal_without_styles_gets_no_codes(self) -> None:
        for terminal in ("dumb", "vt52"):
            self.assertNotIn(b"\x1b", self.output_on(terminal))

    def test_an_unknown_terminal_gets_the_usual_codes(self) -> None:
        self.assertIn(b"Add \x1b[0;1mmilk\x1b[0m.", self.output_on("no-such-terminal"))


if __name__ == "__main__":
    tmux_case.main()
