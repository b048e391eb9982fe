"""Manual pages at a terminal."""

import harness
from manual_pages import install_pages, use_man
from tmux_case import TmuxCase


class Browser(TmuxCase):
    def setUp(self) -> None:
        super().setUp()
        install_pages(self)

    def test_a_word_that_no_library_has_opens_its_page(self) -> None:
        self.start("brew", until="make a hot drink")
        self.type("--sug\t")
        self.see("@MAN brew Subtopic? --sugar")
        self.reply("")
        self.see_styled("1", "--sugar")
        self.reply("--sugra")
        self.see("Sorry, no documentation on brew --sugra", "Nearest")

    def test_a_slip_in_an_option_can_be_put_right_at_the_prompt(self) -> None:
        self.start("@man", "brew", "--sugra", until="@MAN brew Subtopic?")
        self.reply("--sugar")
        self.see("Sweeten the cup", without="Sorry")

    def test_the_page_that_is_open_is_not_offered(self) -> None:
        self.start("brew", "--sugra", until="@MAN brew Subtopic?")
        self.see("Sorry", without="There is a manual page")

    def test_a_reply_typed_as_in_a_shell_offers_its_page(self) -> None:
        self.start()
        self.reply("man brew --sugar")
        self.see("There is a manual page for brew")
        self.keys("C-o")
        self.see("Sweeten the cup", "@MAN brew Subtopic?")

    def test_the_page_that_is_offered_opens_at_its_option(self) -> None:
        for mode in ("--page", "--line"):
            with self.subTest(mode):
                self.start(mode, "LIBRARY", size=(80, 50), until="ubtopic?")
                self.reply("brew --sugar")
                self.see("There is a manual page for brew")
                self.keys("C-o")
                self.see("Sweeten the cup", "@MAN brew Subtopic?")

    def test_a_search_says_that_it_leaves_out_the_manual(self) -> None:
        self.start("@man", until="1 Commands")
        self.keys("C-f")
        self.see("searched only while it is open")

    def test_an_option_with_many_spellings_leaves_the_page_in_the_title(self) -> None:
        tags = ", ".join(f"\\-\\-spelling\\-number\\-{n}" for n in range(4))
        self.write("pages/man1/urn.1", f".TH URN 1\n.SH OPTIONS\n.TP\n\\fB{tags}\\fR\nBoil.\n")
        self.start("@man", "urn", "--spelling-number-3", until="Boil.")
        self.see("MAN › urn › OPTIONS › --spelling-number-0  ")

    def test_a_search_that_fails_in_a_part_goes_on_in_the_whole_page(self) -> None:
        self.start("@man", "brew", "--sugar", until="Sweeten the cup")
        self.keys("Escape")
        self.see("Esc prompt")
        self.type("/ever returned")
        self.see("Not in this part", without="Nothing is ever")
        self.keys("Enter")
        self.see("Nothing is ever returned", without="Not in this part")
        self.type("/teapot")
        self.see("Not on this page")

    def test_nomanuals_keeps_sorry(self) -> None:
        self.start("--nomanuals", "brew", until="Sorry, no documentation on BREW")

    def test_text_is_filled_again_at_a_new_width(self) -> None:
        use_man(self, 'echo >>$HOME/runs; exec $real "$@"')
        self.start("@man", "brew", "steeping", until="Leaf1 unfolds slowly. Leaf2")
        self.resize(40, 24)
        self.see_match(r"^ +Leaf1 unfolds slowly\. Leaf2$")
        self.assertEqual(self.read("runs"), b"\n")

    def test_the_tree_formats_only_the_page_that_is_opened(self) -> None:
        use_man(self, 'echo "${2##*/}" >>$HOME/runs; exec $real "$@"')
        self.start("@man", size=(132, 24), until="1 Commands")
        self.escape("fold")
        self.keys("Down", "Right", "Down", "Down", "Enter")
        self.see("brew-tea - a page")
        self.assertEqual(self.read("runs"), b"brew-tea.1\n")

    def test_reading_on_passes_over_entries_that_were_shown(self) -> None:
        self.start("@man", "brew", "options", size=(132, 50), until="Sweeten the cup")
        self.escape("fold")
        self.keys("J")
        self.see("Hold back the leaves")
        self.keys("J")
        self.see("Nothing is ever returned")
        self.keys("K")
        self.see("Hold back the leaves", "Use a larger vessel")

    def test_a_man_that_hangs_can_be_interrupted(self) -> None:
        use_man(self, "trap '' INT; touch $HOME/started; exec sleep 600")
        self.start_in_shell("@man")
        self.reply("brew")
        self.wait("man to start", lambda _: (self.folder / "started").exists())
        self.keys("C-c")
        self.see("man was interrupted")
        self.keys("C-d")
        self.see("shell$")


if __name__ == "__main__":
    harness.main()
