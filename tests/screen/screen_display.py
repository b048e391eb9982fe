"""How text looks in the browser, on rich terminals and on poor ones."""

import tmux_case

LONG = "1 LONG\n   " + " ".join(f"word{n}" for n in range(30)) + "\n"
BOX = b"1 BOX\n \x1b(0lqk\x1b(B done\n"
COLOR = r"\x1b\[(\d+;)*[34][0-8]\b"


class Characters(tmux_case.TmuxCase):
    def show(self, source: str | bytes, *options: str) -> None:
        self.write("sample.hlp", source)
        self.start(*options, "sample.hlp", "*")

    def test_long_lines_wrap_between_words_under_their_indent(self) -> None:
        self.show(LONG, "/WRAP")
        self.see_match(r"^     word0 .* word11\n     word12 .*\n     word22 .* word29$")

    def test_long_lines_scroll_sideways_and_w_wraps_them(self) -> None:
        self.show(LONG, "/NOWRAP")
        self.see("…", without="word29")
        self.escape(until="q quit")
        self.keys("l", "l", "l", "l")
        self.see("word29", "column ", without="word0")
        self.keys("w")
        self.see("word0", "word29")

    def test_a_line_taller_than_the_screen_can_all_be_read(self) -> None:
        self.show("1 TALL\n " + " ".join(f"w{n:04}" for n in range(340)) + "\n", "/WRAP")
        self.see("w0000", without="w0339")
        self.keys("Space")
        self.see("w0339", without="w0000")

    def test_tabs_line_up_after_wide_and_combining_characters(self) -> None:
        self.show("1 TABLE\n ab\t|\n 日本\t|\n e\u0301\t|\n")
        self.see("\n   ab     |\n   日本   |\n   e\u0301      |\n")

    def test_wide_characters_wrap_whole(self) -> None:
        self.show("1 WIDE\n " + "日" * 50 + "\n", "/WRAP")
        self.see("\n   " + "日" * 38 + "\n   " + "日" * 12 + "\n")

    def test_dec_multinational_text_is_shown_and_found(self) -> None:
        self.show(b"1 DEC\n K\xe4se \xa9 \xf7uvre\n")
        self.see("Käse © œuvre")
        self.keys("C-f")
        self.type("KÄSE")
        self.see("hit 1 of 1")

    def test_styles_are_rendered(self) -> None:
        self.show(b"1 STYLE\n \x1b[1mloud\x1b[m \x9b7mturned\x9b0m _\bu_\bp X\bXY\bY\n")
        self.see_line("   loud turned up XY")
        for code, text in [("1", "loud"), ("7", "turned"), ("4", "up"), ("1", "XY")]:
            self.see_styled(code, text)

    def test_headings_and_qualifier_lines_are_bold(self) -> None:
        self.start("kitchen.hlb", "bread", "qualifiers")
        self.see_styled("1", "/SEEDS")
        self.see_match(r"\x1b\[1m *Qualifiers", styled=True)

    def test_line_drawing_is_rendered(self) -> None:
        self.show(BOX)
        self.see("┌─┐ done")

    def test_no_other_sequence_reaches_the_terminal(self) -> None:
        for mode in ("--noline", "--line"):
            self.show(b"1 RUDE\n first\n \x1b]2;retitled\x07a\x1b[2Jb\x1b[31mc\x07\n", mode)
            self.see("first", "abc")
            self.assertNotIn("\x1b[31m", self.screen(styled=True))
            self.assertNotIn("retitled", self.tmux("display-message", "-p", "#{pane_title}"))
            self.leave()

    def test_the_c_locale_gets_look_alikes_and_the_terminals_own_lines(self) -> None:
        self.env.update(LANG="C", TERM="vt220")
        self.show(BOX + "2 Sub\n1 CHEESE\n Käse\n".encode())
        self.see("SAMPLE > BOX", "Kase")
        self.see_match("\x0elqk\x0f done", styled=True)
        self.keys("Left")
        self.assertTrue(self.see("- SAMPLE", "- BOX", "Up/Down topics").isascii())


class Colour(tmux_case.TmuxCase):
    def check_without_colour(self, *options: str) -> None:
        self.start(*options, "kitchen.hlb", "bread")
        self.see_styled("4", "Baking")
        self.keys("Left", "Tab")
        self.see_styled("7", "Baking")
        self.reply("/flour")
        self.see_styled("7", "Flour")
        self.assertNotRegex(self.screen(styled=True), COLOR)

    def test_links_are_coloured_on_the_terminals_own_background(self) -> None:
        self.start("kitchen.hlb", "bread")
        self.see_styled("38;5;32", "Baking")
        self.assertRegex(self.screen(styled=True), COLOR)
        self.assertNotRegex(self.screen(styled=True), r"\x1b\[4[0-8]")

    def test_no_color_is_honoured(self) -> None:
        self.env["NO_COLOR"] = "1"
        self.check_without_colour()

    def test_color_never_is_honoured(self) -> None:
        self.check_without_colour("--color=never")

    def test_a_vt220_lacks_nothing(self) -> None:
        self.env["TERM"] = "vt220"
        self.check_without_colour()

    def test_a_vt100_lacks_nothing(self) -> None:
        self.env["TERM"] = "vt100"
        self.check_without_colour()
        self.keys("F1")
        self.see("At the prompt")


if __name__ == "__main__":
    tmux_case.main()
