"""Ranked search and links in manual pages."""

import json

import harness
from manual_pages import install_pages
from tmux_case import TmuxCase


class Pages(TmuxCase):
    def setUp(self) -> None:
        super().setUp()
        install_pages(self)

    def ask(self, question: str) -> list[str]:
        return self.vmshelp(f"--apropos={question}", "@man", "brew").out.splitlines()

    def test_an_option_is_named_by_its_whole_tag_and_its_excerpt_leaves_the_tag_out(self) -> None:
        best = json.loads(self.vmshelp("--apropos=sweeten it", "--json", "@man", "brew").out)[0]
        self.assertEqual(
            best,
            {
                "path": ["brew", "OPTIONS", "-s, --sugar"],
                "library": "MAN",
                "excerpt": "Sweeten the cup.",
            },
        )

    def test_an_option_comes_before_prose_unless_the_question_is_a_heading(self) -> None:
        self.assertRegex(self.ask("cup")[0], "--sugar")
        self.assertRegex(self.ask("return values")[0], "^@MAN brew RETURN VALUE: ")

    def test_a_question_that_is_an_option_finds_that_very_option_first(self) -> None:
        tags = {"-m": "-m, --milk", "-M": "-M:", "--milk": "-m, --milk", "-s": "-s, --sugar"}
        for option, tag in tags.items():
            self.assertIn(f"OPTIONS {tag}", self.ask(option)[0])

    def test_text_after_a_nested_list_belongs_to_its_entry(self) -> None:
        line = "@MAN brew OPTIONS -m, --milk[=kind]: It goes in last."
        self.assertEqual(self.ask("last"), [line])
        self.assertEqual(self.vmshelp("-k", "goes in", "@man", "brew").out, line + "\n")

    def test_the_whole_manual_is_not_searched(self) -> None:
        self.assertIn("apropos", self.vmshelp("--apropos=cup", "@man", status=2).err)

    def test_ctrl_f_covers_the_page_that_is_open(self) -> None:
        self.start("@man", "brew", until="make a hot drink")
        self.keys("C-f")
        self.reply("loud citrus")
        self.see("› --[no-]lemon", "Choose about citrus.")
        self.keys(":", "Enter")
        self.reply("kettle")
        self.see("settings for boiling")
        self.keys("C-f")
        self.see("WhistleVolume", without="lemon")

    def test_a_sentence_that_starts_with_a_page_is_put_to_the_libraries_too(self) -> None:
        self.start("kitchen.hlb")
        self.reply("brew with sesame or citrus")
        self.see("Sorry", "@KITCHEN BREAD /SEEDS: Poppy or sesame.", "lemon: Choose about citrus.")
        self.reply("with more sesame or citrus")
        self.see("more sesame", "lemon: Choose about citrus.", without="Poppy")

    def test_an_installed_page_is_a_link_in_any_book(self) -> None:
        self.library("notes", "1 TEA\n See nowhere(1), x.kettle(5), kettle(1) and kettle(5).\n")
        self.start("notes.hlb", "tea")
        self.escape(until="Esc prompt")
        self.keys("Tab", "Tab", "Enter")
        self.see("MAN › kettle", "settings for boiling")
        self.keys("[")
        self.see_match(r"and (\x1b\[[\d;]*m)+kettle\(5\)", styled=True)

    def test_a_page_links_to_another(self) -> None:
        self.start("@man", "brew", "description", until="Water is poured")
        self.click("kettle(5)")
        self.see("MAN › kettle", "settings for boiling")

    def test_an_option_after_another_page_is_not_this_pages(self) -> None:
        text = "1 TEA\n Unlike kettle(5) --lid and urn(1)'s --lid, --lid is tight.\n2 --lid\n Shuts.\n"
        page = self.vmshelp("--export=html", self.write("tea.hlp", text)).out
        self.assertRegex(page, r"kettle\(5\) --lid and urn\(1\)\S+ --lid, <a href=\S+>--lid</a> is")


if __name__ == "__main__":
    harness.main()
