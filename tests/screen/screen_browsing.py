"""Getting around in the browser: the prompt, the tree, links and the mouse."""

import tmux_case

WIDE = (140, 45)


class Prompt(tmux_case.TmuxCase):
    def test_the_browser_opens_at_the_topic_and_prompts_as_vms_does(self) -> None:
        self.start("kitchen.hlb", "bread", "baking")
        self.see_match(r"\A KITCHEN › BREAD › Baking +1-10 of 10$")
        self.see_line("     Use a hot oven.")
        self.see_line("BREAD Baking Subtopic?")

    def test_return_climbs_shows_each_level_and_leaves_at_the_top(self) -> None:
        self.start("kitchen.hlb", "bread", "baking")
        self.reply("")
        self.see("Flour, water", "BREAD Subtopic?", "Return up")
        self.reply("")
        self.see("Ask about anything", "\nTopic?", "Return quit")
        self.reply("")
        self.see_end()

    def test_the_prompt_keeps_the_spelling_that_vms_gives_it(self) -> None:
        self.library("mixed", "1 Mixed\n Top.\n2 Leaf\n Green.\n2 Twig\n Brown.\n3 Bud\n")
        self.start("mixed.hlb", "mixed")
        self.reply("leaf")
        self.see("Green.", "MIXED Subtopic?")
        self.reply("twig\r")
        self.see("Top.", "MIXED Subtopic?")

    def test_a_question_mark_acts_at_once(self) -> None:
        self.start("kitchen.hlb", "bread")
        self.reply("/rye")
        self.see("Dark and dense.")
        self.type("junk?")
        self.see("Flour, water", without="junk")

    def test_a_question_mark_in_quotes_is_ordinary(self) -> None:
        self.library("odd", "1 WHY?\n Because.\n")
        self.start("odd.hlb")
        self.reply('"why?"')
        self.see("Because.")

    def test_a_library_without_a_help_topic_gets_no_apology(self) -> None:
        self.library("garden", tmux_case.GARDEN)
        self.start("kitchen.hlb")
        self.reply(f"@{self.folder}/garden.hlb")
        self.see("Information available:", "@GARDEN Topic?", without="Sorry")
        self.resize(60, 24)
        self.reply("tulips")
        self.see("Sorry, no documentation on TULIPS")
        self.keys("M-Left")
        self.see("Information available:", "@GARDEN Topic?", without="Sorry")

    def test_without_a_main_library_return_leaves_from_any_top(self) -> None:
        self.library("garden", tmux_case.GARDEN)
        self.env.update(HLP_LIBRARY="./kitchen.hlb", HLP_LIBRARY_1="./garden.hlb")
        self.start("/NOLIBRARY", "@garden")
        self.see("@GARDEN Topic?", "Return quit")
        self.reply("")
        self.see_end()

    def test_ctrl_c_with_nothing_to_stop_says_how_to_leave(self) -> None:
        self.start("kitchen.hlb")
        self.keys("C-c")
        self.see("To leave, press Ctrl-D.")

    def test_tab_shows_the_candidates_and_completes_a_single_one(self) -> None:
        self.start("kitchen.hlb")
        self.type("b\t")
        self.see_line(" BREAD  BROTH")
        self.see_line("Topic? BR")
        self.type("e\tba\t")
        self.see("Topic? BREAD Baking", without="───")
        self.type("x\t")
        self.see("No topic here starts that way")

    def test_tab_again_shows_the_candidates_that_did_not_fit(self) -> None:
        self.library("many", "".join(f"1 T{n:03}\n Text.\n" for n in range(150)))
        self.start("many.hlb", "T000")
        self.type("T\t")
        self.see("T116", "(33 more)")
        self.type("\t")
        self.see("T149", without="more)")

    def test_the_line_can_be_edited(self) -> None:
        self.start("kitchen.hlb")
        self.type("xrth junk")
        self.keys("C-w", "BSpace", "Left", "Left", "o", "Home", "DC", "b")
        self.see_line("Topic? broth")
        self.keys("Enter")
        self.see("Simmer the bones")

    def test_replies_are_recalled_in_a_later_run(self) -> None:
        self.env["XDG_STATE_HOME"] = str(self.folder / "state")
        self.start("kitchen.hlb")
        self.reply("broth")
        self.reply("water")
        self.see("From the well.")
        self.leave()
        self.assertIn(b"broth", self.read("state/vmshelp/recall"))
        self.start("kitchen.hlb")
        self.keys("C-p")
        self.see_line("Topic? water")
        self.keys("C-b")
        self.see_line("Topic? broth")
        self.keys("Down")
        self.see_line("Topic? water")

    def test_an_unknown_key_types_nothing(self) -> None:
        self.start("kitchen.hlb")
        self.type("a\x1b[99;9~b")
        self.see_line("Topic? ab")

    def test_f1_lists_the_keys_and_any_key_closes_the_list(self) -> None:
        self.start("kitchen.hlb")
        self.keys("F1")
        self.see_match(r"\^F +search all libraries")
        self.see_match(r"\^D +leave")
        self.see_match(r"n, N +next match, previous")
        self.keys("x")
        self.see("Ask about anything")
        self.see_line("Topic?")


class Sorry(tmux_case.TmuxCase):
    def test_the_nearest_topics_are_links(self) -> None:
        self.start("kitchen.hlb", "braed")
        self.see_match(r"Sorry, no documentation on BRAED\n\n  Nearest topics:  BREAD.*\n\n  Add")
        self.escape(until="q quit")
        self.keys("Tab", "Enter")
        self.see("Flour, water")

    def test_a_top_level_topic_is_offered_at_a_subtopic_prompt(self) -> None:
        self.start("kitchen.hlb", "bread")
        self.reply("water")
        self.see("Sorry, no documentation on BREAD WATER", "At the top level:  WATER")
        self.click("WATER")
        self.see("From the well.")

    def test_one_key_opens_a_manual_page(self) -> None:
        self.program("man", '[ "$1" = -w ] && exec [ "$2" = "a;b" ]\necho "page of $1"; read key\n')
        self.start("kitchen.hlb", "A;B")
        self.see("There is a manual page for a;b")
        self.keys("C-o")
        self.see("page of a;b")
        self.reply("")
        self.see("Sorry, no documentation on A;B")
        self.reply("zzzz")
        self.see("on ZZZZ", "^D quit", without="manual page")

    def test_a_mistyped_file_is_offered(self) -> None:
        self.write("notes.help", "1 NOTE\n Noted.\n")
        self.start("ntoes.help")
        self.see("Sorry, no documentation on NTOES.HELP", "To read a file:  @notes.help")
        self.reply("other.zip")
        self.see("There is no file called other.zip either.")
        self.reply("notes.help")
        self.click("@notes.help")
        self.see("@NOTES Topic?")

    def test_a_user_library_that_has_gone_is_named(self) -> None:
        self.env["HLP_LIBRARY"] = "gone.hlb/ENCODING=KOI8-R"
        self.start("kitchen.hlb", "zzzz")
        self.see("The user library gone.hlb is missing.")
        self.reply("bread zzzz")
        self.see("on BREAD ZZZZ", without="gone.hlb")

    def test_a_user_who_types_quit_is_told_how(self) -> None:
        self.start("kitchen.hlb")
        self.reply("quit")
        self.see("To leave, press Ctrl-D.")


class Tree(tmux_case.TmuxCase):
    def test_every_library_is_marked_with_its_table(self) -> None:
        self.library("garden", tmux_case.GARDEN)
        self.library("shed", "1 SPADE\n Digs.\n")
        self.env["HLP_LIBRARY"] = str(self.folder / "garden.hlb")
        self.vmshelp("--add-library", "shed.hlb", "--system")
        self.start("kitchen.hlb", size=WIDE)
        self.see("▾ KITCHEN", "▸ BREAD", "    BROTH", "▸ @GARDEN  process", "▸ @SHED  system")
        self.keys("Left", "G", "k", "l", "l")
        self.see("Water them at dusk.", "@GARDEN ROSES Subtopic?")

    def test_a_library_opened_by_name_joins_the_tree(self) -> None:
        self.library("garden", tmux_case.GARDEN)
        self.start("kitchen.hlb", size=WIDE)
        self.reply(f"@{self.folder}/garden.hlb roses")
        self.see("▾ @GARDEN", "▾ ROSES", "Water them at dusk.")

    def test_moving_shows_the_topic_and_sets_the_prompt(self) -> None:
        self.start("kitchen.hlb", size=WIDE)
        self.keys("Down")
        self.see("Flour, water", "BREAD Subtopic?")
        self.keys("l", "j", "j", "j")
        self.see("KITCHEN › BREAD › /RYE", "Dark and dense.", "BREAD Subtopic?")
        self.keys("h", "h")
        self.see("▸ BREAD", "Flour, water")
        self.keys(":", "s", "BSpace", "b", "Enter")
        self.see("Use a hot oven.", "▾ Baking")

    def test_the_tree_marks_a_topic_that_was_typed(self) -> None:
        self.start("kitchen.hlb", "bread", "baking", "steam", size=WIDE)
        self.see("▾ BREAD", "▾ Baking")
        self.see_styled("38;5;32", "Steam")

    def test_a_narrow_terminal_shows_the_tree_only_while_it_has_the_focus(self) -> None:
        self.start("kitchen.hlb", "broth")
        self.see("Simmer the bones", without="│")
        self.keys("Left")
        self.see("▾ KITCHEN", "│")
        self.keys("Enter")
        self.see("Simmer the bones", without="│")

    def test_t_hides_the_tree(self) -> None:
        self.start("kitchen.hlb", size=WIDE)
        self.keys("Left", "t")
        self.see("Ask about", without="│")
        self.keys("t")
        self.see("▾ KITCHEN")

    def test_topics_can_be_read_in_order(self) -> None:
        self.start("kitchen.hlb", "broth")
        self.keys("Left", "K")
        self.see("Poppy or sesame.")
        self.keys("K", "K", "K")
        self.see("A tray of water")
        self.keys("-")
        self.see("Use a hot oven.")
        self.keys("J")
        self.see("A tray of water")

    def test_keys_that_cannot_be_typed_can_be_chosen(self) -> None:
        self.library("odd", "1 ODD\n2 ?\n Query.\n2 -c\n Lower.\n2 -C\n Upper.\n")
        self.start("odd.hlb", "odd")
        self.keys("Left", "j")
        self.see("Query.")
        self.keys("j", "j")
        self.see("Upper.", without="Lower.")

    def test_ten_thousand_topics_can_be_crossed(self) -> None:
        self.library("big", "".join(f"1 T{n:05}\n Text of {n}.\n" for n in range(10_000)))
        self.start("big.hlb", "T05000", size=WIDE)
        self.see("T04999", "Text of 5000.")
        self.keys("Left", "NPage")
        self.see("Text of 5041.")
        self.keys("G", "k")
        self.see("Text of 9998.", "T09999")

    def test_a_text_library_has_a_topic_for_each_module(self) -> None:
        self.write("one.txt", "1 Not a key\n! nor a comment\n")
        self.write("two.txt", "The second.\n")
        self.vmslib("--create", "notes.tlb", "one.txt", "two.txt")
        self.start("notes.tlb", size=WIDE)
        self.keys("Down")
        self.see("NOTES › ONE", "1 Not a key", "! nor a comment")
        self.keys("Down")
        self.see("The second.")


class Text(tmux_case.TmuxCase):
    def test_the_keys_of_less_scroll(self) -> None:
        self.start("kitchen.hlb", "larder")
        for key, lines in [
            ("Space", "21-41"),
            ("Down", "22-42"),
            ("j", "23-43"),
            ("b", "3-23"),
            ("d", "13-33"),
            ("k", "12-32"),
            ("y", "11-31"),
            ("C-v", "31-51"),
            ("C-u", "21-41"),
            ("G", "87-107"),
            ("PPage", "67-87"),
            ("g", " 1-21"),
        ]:
            self.keys(key)
            self.see(f"{lines} of 107")
        self.keys("q")
        self.see_end()

    def test_a_module_of_fifty_thousand_lines_can_be_crossed(self) -> None:
        self.library("long", "1 LONG\n" + "".join(f" Line {n}.\n" for n in range(50_000)))
        self.start("long.hlb", "long")
        self.keys("Down", "G")
        self.see("Line 49999.", "50002 of 50002")
        self.reply("/line 25000")
        self.see("Line 25000.")

    def test_links_are_reached_by_tab(self) -> None:
        self.start("kitchen.hlb", "bread")
        self.escape(until="q quit")
        self.keys("Tab", "Tab", "Tab")
        self.see_styled("7", "/RYE")
        self.keys("BTab", "BTab", "BTab", "Enter")
        self.see("Poppy or sesame.")

    def test_back_and_forward_restore_the_position_and_the_prompt(self) -> None:
        self.start("kitchen.hlb", "larder")
        self.keys("Space")
        self.reply("mice")
        self.see("Keep the door shut.")
        self.reply("")
        self.see("Ask about anything")
        self.keys("M-Left", "M-Left")
        self.see("21-41 of 107", "LARDER Subtopic?")
        self.keys("Down", "]")
        self.see("Keep the door shut.")
        self.keys("[")
        self.see("22-42 of 107")
        self.keys("[")
        self.see("There is no earlier page")

    def test_back_skips_the_topics_that_the_tree_passed_over(self) -> None:
        self.start("kitchen.hlb", "bread", "/rye")
        self.keys("Left", "j", "j", "j")
        self.see("Ask about anything")
        self.keys("[")
        self.see("Dark and dense.")

    def test_the_mouse_follows_links_picks_topics_and_scrolls(self) -> None:
        self.start("kitchen.hlb", "bread", size=WIDE)
        self.click("/SEEDS")
        self.see("Poppy or sesame.")
        self.click("LARDER")
        self.see("1-42 of 107", "Mice")
        self.mouse(65, "Shelf 9 ")
        self.see("4-45 of 107")
        self.mouse(64, "Shelf 9 ")
        self.see(" 1-42 of 107")
        self.click("Subtopic?")
        self.reply("mice")
        self.see("Keep the door shut.")


if __name__ == "__main__":
    tmux_case.main()
