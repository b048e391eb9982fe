"""A test for each row of the key table, which presses each of the row's keys, and for the mouse.

Every step waits for something that was not on the screen before its keys were pressed.
"""

import tmux_case

WIDE = (140, 24)
WHEEL_UP, WHEEL_DOWN = 64, 65


class KeyCase(tmux_case.TmuxCase):
    def steps(self, *steps: tuple[str, str]) -> None:
        """Each step is some of tmux's key names, and a pattern that they bring to the screen."""
        for keys, pattern in steps:
            self.assertNotRegex(self.screen(), f"(?m){pattern}")
            self.keys(*keys.split())
            self.see_match(pattern)

    def at_the_prompt(self, *topic: str) -> None:
        self.start("kitchen.hlb", *topic, until="^D quit")

    def in_the_text(self, topic: str = "larder") -> None:
        self.at_the_prompt(topic)
        self.keys("Left", "Enter")
        self.see("← tree")

    def two_pages_on(self) -> None:
        self.at_the_prompt("broth")
        self.steps(("w a Enter", "From the well"), ("h e Enter", "Ask about"))

    def in_the_hits(self) -> None:
        self.at_the_prompt()
        self.steps(('C-f " j a r s', "hit 1 of 98$"))

    def in_the_key_list(self) -> None:
        self.start("kitchen.hlb", size=(60, 12), until="^D quit")
        self.steps(("F1", r"Keys +1-9 of"))

    def with_an_editor(self) -> None:
        self.program("ed", 'echo " Edited." >>"$2"\n')
        self.env["EDITOR"] = "ed"


class AtThePrompt(KeyCase):
    def test_reply(self) -> None:
        self.at_the_prompt()
        self.steps(("w a Enter", "From the well"))

    def test_show_this_level(self) -> None:
        self.at_the_prompt("bread")
        self.steps(("/ r Enter", "Dark and dense"), ("?", "Flour, water"))

    def test_complete(self) -> None:
        self.at_the_prompt()
        self.steps(("w Tab", r"Topic\? WATER"))

    def test_arrows_on_an_empty_line(self) -> None:
        self.at_the_prompt("larder")
        self.steps(("Down", " 2-22 of"), (":", r"\^D quit"), ("Up", " 1-21 of"))

    def test_left_on_an_empty_line(self) -> None:
        self.at_the_prompt()
        self.steps(("Left", "▾ KITCHEN"))

    def test_space_on_an_empty_line(self) -> None:
        self.at_the_prompt("larder")
        self.steps(("Space", "21-41 of"))

    def test_end_and_home_on_an_empty_line(self) -> None:
        self.at_the_prompt("larder")
        self.steps(("End", r"-(\d+) of \1$"), ("Home", " 1-21 of"))

    def test_recall(self) -> None:
        self.two_pages_on()
        self.steps(("C-p", r"\? he$"), ("C-b", r"\? wa$"), ("C-n", r"\? he$"))
        self.steps(("F1", "recall replies"))  # without the row, libedit would still obey the keys

    def test_recall_by_arrows(self) -> None:
        self.two_pages_on()
        self.steps(("C-p", r"\? he$"), ("Up", r"\? wa$"), ("Down", r"\? he$"))

    def test_go_to_the_panes(self) -> None:
        self.at_the_prompt()
        self.steps(("Escape", "q quit"))


class InASearch(KeyCase):
    def test_accept(self) -> None:
        self.in_the_hits()
        self.steps(("Enter", "KITCHEN › LARDER"))
        self.steps(("/ h o n", "Return accept"), ("Enter", r"(?s)honey.*Subtopic\?"))

    def test_cancel(self) -> None:
        self.in_the_hits()
        self.steps(("Escape", "Ask about"), ("l a Enter Down / h o n", "honey"))
        self.steps(("Escape", " 2-22 of"))

    def test_other_matches(self) -> None:
        self.in_the_text()
        self.steps(("/ h o n", "40 holds"), ("Down", "80 holds"), ("Up", "40 holds"))
        self.steps(("C-n", "80 holds"), ("C-p", "40 holds"))

    def test_choose_a_hit(self) -> None:
        self.in_the_hits()
        self.steps(("Down", "hit 2 "), ("C-n", "hit 3 "), ("Tab", "hit 4 "))
        self.steps(("Up", "hit 3 "), ("C-p", "hit 2 "), ("BTab", "hit 1 "))


class InTheKeyList(KeyCase):
    def test_line(self) -> None:
        self.in_the_key_list()
        self.steps(("Down", " 2-10 of"), ("j", " 3-11 of"), ("Up", " 2-10 of"), ("k", " 1-9 of"))

    def test_screen(self) -> None:
        self.in_the_key_list()
        self.steps(("Space", " 9-17 of"), ("b", "Keys +1-9 of"))

    def test_close(self) -> None:
        self.in_the_key_list()
        self.steps(("F1", "Ask about"))


class Anywhere(KeyCase):
    def test_search_all(self) -> None:
        self.in_the_text()
        self.steps(("C-f", "Search all libraries:"))

    def test_screen(self) -> None:
        self.at_the_prompt("larder")
        self.steps(("NPage", "21-41 of"), ("PPage", " 1-21 of"))
        self.steps(('C-f " j a r s', "hit 1 of 98$"), ("NPage", "hit 10 "), ("PPage", "hit 1 "))

    def test_back_and_forward(self) -> None:
        self.two_pages_on()
        self.steps(("M-Left", "From the well"), ("M-Right", "Ask about"))

    def test_edit(self) -> None:
        self.with_an_editor()
        self.at_the_prompt("broth")
        self.steps(("F4", "Edited"))

    def test_manual_page(self) -> None:
        self.at_the_prompt()
        self.steps(("C-o", "No manual page is on offer"))

    def test_interrupt(self) -> None:
        self.in_the_hits()
        self.steps(("C-c", "Ask about"), ("C-c", "To leave, press Ctrl-D"))

    def test_redraw(self) -> None:
        self.in_the_text()
        self.execute("sh", "-c", 'printf "\\033[H\\033[2Jmess" >"$0"', self.device())
        self.see("mess")
        self.steps(("C-l", "KITCHEN › LARDER"))

    def test_key_list(self) -> None:
        self.at_the_prompt()
        self.steps(("F1", "At the prompt"))

    def test_leave_or_suspend(self) -> None:
        self.in_the_text()
        self.keys("C-z")
        self.see_end()

    def test_leave(self) -> None:
        self.in_the_text()
        self.leave()


class InThePanes(KeyCase):
    def test_line(self) -> None:
        self.in_the_text()
        self.steps(("j", " 2-22 of"), ("Down", " 3-23 of"), ("k", " 2-22 of"), ("Up", " 1-21 of"))

    def test_across(self) -> None:
        self.in_the_text("bread")
        self.steps(("h", "▾ BREAD"), ("Left", "▸ BREAD"), ("l", "▾ BREAD"), ("Right", "hot oven"))

    def test_screen(self) -> None:
        self.in_the_text()
        self.steps(("Space", "21-41 of"), ("f", "41-61 of"), ("b", "21-41 of"), ("C-b", " 1-21 of"))

    def test_half_a_screen(self) -> None:
        self.in_the_text()
        self.steps(("d", "11-31 of"), ("u", " 1-21 of"))

    def test_ends(self) -> None:
        self.in_the_text()
        self.steps(("G", "87-107"), ("g", " 1-21 of"), ("End", "87-107"), ("Home", " 1-21 of"))

    def test_links(self) -> None:
        self.in_the_text("bread")
        self.steps(("Tab Tab Tab Tab BTab Enter", "BREAD › /RYE"))

    def test_open(self) -> None:
        self.at_the_prompt("larder")
        self.steps(("Down Enter", " 3-23 of"), ("Tab Enter", "Keep the door shut"))

    def test_next_topic(self) -> None:
        self.in_the_text("help")
        self.steps(("J", "› LARDER"), ("K", "› HELP"))

    def test_parent(self) -> None:
        self.in_the_text()
        self.steps(("-", "Ask about"))

    def test_back_and_forward(self) -> None:
        self.two_pages_on()
        self.steps(("Left [", "From the well"), ("BSpace", "Simmer"), ("]", "From the well"))

    def test_search(self) -> None:
        self.in_the_text()
        self.steps(("/", "Return accept"))

    def test_next_match(self) -> None:
        self.in_the_text()
        self.steps(("/ h o n Enter", "40 holds"), ("n", "80 holds"), ("N", "40 holds"))

    def test_wrap(self) -> None:
        self.in_the_text()
        self.steps(("w", "Long lines scroll sideways"), ("w", "Long lines wrap"))

    def test_tree(self) -> None:
        self.in_the_text()
        self.steps(("t", "▾ KITCHEN"), ("t", "^ +Shelf 1 holds"))

    def test_edit(self) -> None:
        self.with_an_editor()
        self.in_the_text("broth")
        self.steps(("e", "Edited"), ("v", r"Edited\.\n +Edited"))

    def test_key_list(self) -> None:
        self.in_the_text()
        self.steps(("?", "At the prompt"))

    def test_go_to_the_prompt(self) -> None:
        self.in_the_text()
        self.steps((":", r"\^D quit"), ("Down", "q quit"), ("Escape", r"\^D quit"))

    def test_leave(self) -> None:
        self.in_the_text()
        self.keys("q")
        self.see_end()


class OnOtherKeyboards(KeyCase):
    def setUp(self) -> None:
        super().setUp()
        self.env["TERM"] = "vt220"

    def test_alt_b_and_alt_f(self) -> None:
        self.two_pages_on()
        self.steps(("M-b", "From the well"), ("Left M-b", "Simmer"), ("M-f", "From the well"))
        self.steps((": a Space b M-b x", r"Topic\? a xb$"))

    def test_help(self) -> None:
        self.at_the_prompt()
        self.steps(("\x1b[28~", "At the prompt"), ("\x1b[28~", "Ask about"))

    def test_find(self) -> None:
        self.at_the_prompt("larder")
        self.steps(("\x1b[1~ h o n", "40 holds"))

    def test_do(self) -> None:
        self.in_the_hits()
        self.steps(("\x1b[29~ x", r"^Topic\? x"))

    def test_f10(self) -> None:
        self.in_the_text()
        self.keys("F10")
        self.see_end()


class AsInLess(KeyCase):
    def test_leave(self) -> None:
        self.in_the_text()
        self.keys("Q")
        self.see_end()

    def test_screen(self) -> None:
        self.in_the_text()
        self.steps(("C-v", "21-41 of"))

    def test_half_a_screen(self) -> None:
        self.in_the_text()
        self.steps(("Space", "21-41 of"), ("C-u", "11-31 of"))

    def test_ends(self) -> None:
        self.in_the_text()
        self.steps((">", "87-107"), ("<", " 1-21 of"))

    def test_line(self) -> None:
        self.in_the_text()
        self.steps(("C-n", " 2-22 of"), ("C-e", " 3-23 of"), ("C-p", " 2-22 of"))
        self.steps(("C-y", " 1-21 of"), ("d", "11-31 of"), ("y", "10-30 of"))


class Mouse(KeyCase):
    def test_wheel_over_the_text(self) -> None:
        self.at_the_prompt("larder")
        self.mouse(WHEEL_DOWN, "Shelf 9 ")
        self.see(" 4-24 of")
        self.mouse(WHEEL_UP, "Shelf 9 ")
        self.see(" 1-21 of")

    def test_wheel_over_the_tree_scrolls_it_and_keeps_the_topic(self) -> None:
        self.library("many", "".join(f"1 T{n:02}\n Text {n}.\n" for n in range(50)))
        self.start("many.hlb", "T05", size=WIDE)
        self.see("T19", without="T22")
        self.mouse(WHEEL_DOWN, "T10")
        self.see("T22", "Text 5.", without="T01")
        self.mouse(WHEEL_UP, "T10")
        self.see("▾ MANY", "Text 5.", without="T22")

    def test_wheel_over_the_prompt_scrolls_the_text(self) -> None:
        self.at_the_prompt("larder")
        self.mouse(WHEEL_DOWN, "Subtopic?")
        self.see(" 4-24 of")

    def test_wheel_over_the_hits(self) -> None:
        self.in_the_hits()
        self.mouse(WHEEL_DOWN, "Shelf 9 ")
        self.see("hit 4 ")
        self.mouse(WHEEL_UP, "Shelf 9 ")
        self.see("hit 1 ")

    def test_wheel_and_click_over_the_key_list(self) -> None:
        self.in_the_key_list()
        self.mouse(WHEEL_DOWN, "complete")
        self.see(" 4-12 of")
        self.click("complete")
        self.see("Ask about")


if __name__ == "__main__":
    tmux_case.main()
