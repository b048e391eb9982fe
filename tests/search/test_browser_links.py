"""Links in the browser's text, and the topics that "Sorry" offers."""

import decwindows
import tmux_case

PANTRY = """1 JAM
 Sweet. Before you spread it, see BREAD
 Baking. For flowers, see ROSES. Or see JAM.
"""


class Links(tmux_case.TmuxCase):
    def setUp(self) -> None:
        super().setUp()
        self.library("pantry", PANTRY + tmux_case.KITCHEN)
        self.library("garden", tmux_case.GARDEN)
        self.env["HLP_LIBRARY"] = str(self.folder / "garden.hlb")

    def test_tab_and_return_follow_a_reference_and_back_returns(self) -> None:
        self.start("pantry.hlb", "jam")
        self.escape(until="Esc prompt")
        self.keys("Tab", "Enter")
        self.see("PANTRY › BREAD › Baking", "Use a hot oven.")
        self.keys("[")
        self.see("PANTRY › JAM")
        self.see_styled("7", "BREAD")

    def test_a_click_follows_a_reference_into_another_library(self) -> None:
        self.start("pantry.hlb", "jam")
        self.click("ROSES")
        self.see("GARDEN › ROSES", "Water them at dusk.")

    def test_links_outlive_a_resize_and_a_reload(self) -> None:
        self.start("pantry.hlp", "jam")
        self.resize(100, 30)
        self.write("pantry.hlp", PANTRY + tmux_case.KITCHEN.replace("hot oven", "cool oven"))
        self.see("Reloaded")
        self.click("Baking")
        self.see("Use a cool oven.")

    def test_a_link_into_a_library_that_has_changed_leads_to_the_new_text(self) -> None:
        self.start("pantry.hlb", "jam")
        self.library("garden", tmux_case.GARDEN.replace("dusk", "dawn"))
        self.click("ROSES")
        self.see("Water them at dawn.")

    def test_decwindows_titles_are_headings_and_includes_are_links(self) -> None:
        self.library("kettle", decwindows.SOURCE)
        self.start("kettle.hlb", "overview")
        self.see_match(
            r"^About the Kettle\n\n +It heats things.\n +=MENU is only text\n\n"
            r" +Related topics:\n +Opening the Lid\n +parts\n +gone away$"
        )
        self.click("Opening the Lid")
        self.see("KETTLE › parts › lid_button", "Press it.", without="=")

    def test_the_line_mode_shows_the_text_as_vms_does(self) -> None:
        self.library("kettle", decwindows.SOURCE)
        self.start("--line", "kettle.hlb", "overview")
        self.see("=TITLE About the Kettle", without="Related topics")


class Sorry(tmux_case.TmuxCase):
    OFFER = (
        r"Topics that have these words:\n +BREAD Baking Steam: A tray of water helps the crust\."
    )

    def test_the_browser_offers_the_best_topics_as_links(self) -> None:
        self.start("kitchen.hlb", "crusts", "and", "trays")
        self.see_match(self.OFFER)
        self.click("BREAD Baking Steam")
        self.see("KITCHEN › BREAD › Baking › Steam")

    def test_the_line_mode_offers_them_too(self) -> None:
        self.start("--line", "kitchen.hlb", "crusts")
        self.see_match(self.OFFER)

    def test_so_does_a_terminal_that_is_not_prompted_but_a_pipe_does_not(self) -> None:
        self.start("/NOPROMPT", "kitchen.hlb", "crusts", until="Sorry")
        self.see_match(self.OFFER)
        self.see_end(1)
        self.assertNotIn("Steam", self.vmshelp("kitchen.hlb", "crusts", status=1).out)


if __name__ == "__main__":
    tmux_case.main()
