"""The scrolling mode: VMS's dialogue and paging, with line editing."""

import tmux_case

PAUSE = "Press RETURN to continue ..."


class Dialogue(tmux_case.TmuxCase):
    def test_prompts_and_displays_follow_one_another(self) -> None:
        self.start("/NOPAGE", "kitchen.hlb", "bread", "baking", size=(80, 40))
        self.reply("")
        self.reply("/rye")
        self.see("Steam\n\nBREAD Baking Subtopic?\nBREAD Subtopic? /rye\n\nBREAD\n\n  /RYE\n")
        self.reply("")
        self.reply("")
        self.see_end()

    def test_a_question_mark_acts_at_once(self) -> None:
        self.start("/NOPAGE", "kitchen.hlb", "broth")
        self.type("junk?")
        self.see("Topic? junk?\n\nHELP\n")

    def test_ctrl_z_echoes_exit_in_reverse_video(self) -> None:
        self.start("--line", "kitchen.hlb")
        self.keys("C-z")
        self.see_end()
        self.see_line("Topic?  Exit")
        self.see_styled("7", " Exit")

    def test_tab_completes_and_lists(self) -> None:
        self.start("--line", "kitchen.hlb")
        self.type("b\t")
        self.see("Topic? BR\nBREAD  BROTH\nTopic? BR\n")
        self.reply("e\t/s\t")
        self.see("Poppy or sesame.")

    def test_replies_are_edited_and_shared_with_the_browser(self) -> None:
        self.start("kitchen.hlb")
        self.reply("brth")
        self.leave()
        self.start("--line", "kitchen.hlb")
        self.keys("Up", "Left", "Left", "o")
        self.see_line("Topic? broth")
        self.reply("")
        self.see("Simmer the bones")

    def test_the_users_editrc_applies(self) -> None:
        self.write(".editrc", "bind -v\n")
        self.start("--line", "kitchen.hlb")
        self.reply("xbroth\x1b0x")
        self.see("Simmer the bones")
        self.reply("water")
        self.see("From the well.")

    def test_sorry_is_followed_by_advice(self) -> None:
        self.program("man", '[ "$1" = -w ] || echo "page of $1"\n')
        self.start("--line", "kitchen.hlb", "braed")
        self.see("Sorry, no documentation on BRAED", "Nearest topics:  BREAD", "page for braed")
        self.keys("C-o")
        self.see("page of braed\nTopic?")

    def test_a_replaced_library_is_read_again(self) -> None:
        self.start("--line", "kitchen.hlb", "bread")
        self.library("kitchen", tmux_case.KITCHEN.replace("hot", "warm"))
        self.reply("baking")
        self.see("Use a warm oven.")

    def test_a_warning_outlasts_the_clearing_of_the_screen(self) -> None:
        self.write("flawed.hlp", "A title\n" + tmux_case.KITCHEN)
        self.start("--line", "flawed.hlp", "broth")
        self.see_match(r"(?s)Simmer the bones.*%HELP-W-PREAMBLE, flawed.hlp:1:.*\nTopic\?")
        (self.folder / "flawed.hlp").unlink()
        self.reply("water")
        self.see_match(r"(?s)From the well.*%HELP-E-OPENIN.*\nTopic\?")

    def test_a_question_mark_in_quotes_is_ordinary(self) -> None:
        self.library("odd", "1 WHY?\n Because.\n")
        self.start("--line", "odd.hlb")
        self.reply('"why?"')
        self.see("Because.")

    def test_without_a_prompt_the_nearest_topics_are_still_named(self) -> None:
        self.start("/NOPROMPT", "kitchen.hlb", "braed", until="Nearest topics:  BREAD")
        self.see_end(1)

    def test_displays_can_go_to_a_file(self) -> None:
        self.start("/OUTPUT=out.lis", "/PROMPT", "kitchen.hlb", "broth")
        self.reply("water")
        self.see("Topic? water\nTopic?", without="well")
        self.leave()
        self.assertRegex(self.read("out.lis"), rb"(?s)Simmer.*From the well")

    def test_a_terminal_that_cannot_address_the_cursor_gets_this_mode(self) -> None:
        for name in (None, "", "no-such-terminal", "dumb", "emacs"):
            self.env.pop("TERM", None)
            self.env.update({} if name is None else {"TERM": name})
            self.start("kitchen.hlb", "larder")
            self.see("Shelf 100", without=PAUSE)
            self.reply("mx\x7f\t")
            self.see("LARDER Subtopic? Mice\n", "Keep the door shut.")
            self.assertNotIn("\x1b", self.screen(styled=True))
            self.leave()


class Paging(tmux_case.TmuxCase):
    def setUp(self) -> None:
        super().setUp()
        self.start("--line", "kitchen.hlb", "larder", until=PAUSE)

    def test_a_page_is_four_lines_short_of_the_screen(self) -> None:
        self.see_match(rf"\A\nLARDER\n\n(.*\n){{16}}   Shelf 17 holds jars.\n\n{PAUSE}")
        self.reply("")
        self.see_match(rf"\A   Shelf 18 .*\n(.*\n){{18}}   Shelf 37 holds jars.\n\n{PAUSE}")

    def test_a_question_mark_abandons_the_display(self) -> None:
        self.type("?")
        self.see(f"{PAUSE} ?\nLARDER Subtopic?")

    def test_ctrl_c_abandons_the_display(self) -> None:
        self.keys("C-c")
        self.see(f"{PAUSE} ^C\nLARDER Subtopic?")

    def test_other_text_is_the_next_reply_and_its_display_clears_the_screen(self) -> None:
        self.reply("mice")
        self.see_match(r"\A\nLARDER\n\n  Mice\n\n +Keep the door.*\n\nLARDER Subtopic\?\n+\Z")

    def test_ctrl_z_leaves(self) -> None:
        self.keys("C-z")
        self.see_end()
        self.see(f"{PAUSE}  Exit")


if __name__ == "__main__":
    tmux_case.main()
