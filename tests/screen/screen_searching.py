"""Searching in the browser: in the page, and in all libraries."""

import tmux_case

MATCH, THIS_MATCH = "48;5;222", "48;5;214"


class Page(tmux_case.TmuxCase):
    def test_the_search_moves_and_highlights_as_it_is_typed(self) -> None:
        self.start("kitchen.hlb", "larder")
        self.keys("Down")
        self.type("/HON")
        self.see("Shelf 40 holds")
        self.see_styled(THIS_MATCH, "hon")
        self.escape(until="2-22 of 107")

    def test_n_goes_on_and_round(self) -> None:
        self.start("kitchen.hlb", "larder")
        self.keys("Down")
        self.reply("/honey")
        self.keys("n")
        self.see("Shelf 80 holds")
        self.keys("n")
        self.see("Shelf 40 holds", "went on from the top")
        self.keys("N")
        self.see("Shelf 80 holds", "went on from the bottom")
        self.reply("/")
        self.see("Shelf 40 holds")

    def test_ctrl_c_removes_the_highlights(self) -> None:
        self.start("/SEARCH=jars", "kitchen.hlb", "larder")
        self.see_styled(MATCH, "jars")
        self.keys("C-c")
        self.wait("no highlight", lambda screen: "Shelf 9 holds jars." in screen, styled=True)

    def test_what_is_not_on_the_page_is_carried_to_the_search_of_all(self) -> None:
        self.start("kitchen.hlb", "larder")
        self.keys("Down")
        self.reply("/sesame")
        self.see("Not on this page", "LARDER Subtopic?")
        self.keys("C-f")
        self.see_match(r"BREAD /SEEDS +Poppy or sesame\.")

    def test_search_and_highlight_qualifiers_choose_the_place_and_the_style(self) -> None:
        self.start("/SEARCH=HONEY", "/HIGHLIGHT=BOLD", "kitchen.hlb", "larder")
        self.see("Shelf 40 holds")
        self.see_styled("1", "honey")

    def test_nohighlight_still_finds(self) -> None:
        self.start("/SEARCH=honey", "/NOHIGHLIGHT", "kitchen.hlb", "larder")
        self.wait("plain text", lambda screen: "Shelf 40 holds honey." in screen, styled=True)

    def test_exact_makes_case_matter(self) -> None:
        self.start("/SEARCH=HONEY", "/EXACT", "kitchen.hlb", "larder")
        self.see("Not on this page", "1-21 of 107")

    def test_a_half_typed_regular_expression_does_no_harm(self) -> None:
        self.start("--regex", "kitchen.hlb", "larder")
        self.keys("Down")
        self.type("/x*(")
        self.see("%HELP-")
        self.reply("8|9)0.*honey")
        self.see("Shelf 80 holds", without="%HELP-")


class Everywhere(tmux_case.TmuxCase):
    def test_hits_come_from_all_libraries_with_keys_first(self) -> None:
        self.library("garden", tmux_case.GARDEN)
        self.env["HLP_LIBRARY"] = str(self.folder / "garden.hlb")
        self.start("kitchen.hlb")
        self.keys("C-f")
        self.type('"water')
        self.see_match(
            r"hit 1 of 5\n WATER +WATER\n BREAD +Flour, water and salt\.\n"
            r" BREAD Baking Steam +A tray.*\n BROTH +Simmer.*\n @GARDEN ROSES +Water them"
        )
        self.type(" t")
        self.see("hit 1 of 1")
        self.click("@GARDEN ROSES")
        self.see("GARDEN › ROSES", "@GARDEN ROSES Subtopic?")

    def test_a_hit_opens_at_its_line_and_the_list_can_be_had_again(self) -> None:
        self.start("kitchen.hlb")
        self.keys("C-f")
        self.type('"honey"')
        self.see("hit 1 of 2")
        self.keys("Down", "Enter")
        self.see("KITCHEN › LARDER", "Shelf 80 holds")
        self.see_styled(THIS_MATCH, "honey")
        self.keys("C-f")
        self.see("hit 2 of 2")
        self.type("unheard")
        self.see("no hits", "libraries: unheard")
        self.escape(until="KITCHEN › LARDER")

    def test_after_sorry_the_request_is_what_is_sought(self) -> None:
        self.start("kitchen.hlb", "sesame")
        self.keys("C-f")
        self.see("hit 1 of 1", "Poppy or sesame.")

    def test_a_slash_at_the_prompt_leads_to_the_searches(self) -> None:
        self.start("kitchen.hlb")
        self.reply("/sesame")
        self.see("Sorry, no documentation on /SESAME", "To search a page, press Esc")
        self.keys("C-f")
        self.see("hit 1 of 1", "Poppy or sesame.")

    def test_a_line_that_fits_once_squeezed_is_shown_whole(self) -> None:
        self.library("spaced", "1 TABLE\n left" + " " * 70 + "middle\t\tright\n")
        self.start("spaced.hlb")
        self.keys("C-f")
        self.type("right")
        self.see("left middle right")

    def test_ctrl_c_stops_a_search_and_then_closes_it(self) -> None:
        self.start("kitchen.hlb")
        self.type("\x06honey\x03")  # all at once, so that the search cannot finish first
        self.see("no hits, stopped")
        self.keys("C-c")
        self.see("Ask about anything")

    def test_hits_that_are_left_out_are_counted(self) -> None:
        self.library("long", "1 TOPIC\n" + " needle\n" * 5_010)
        self.start("long.hlb")
        self.keys("C-f")
        self.type('"needle')
        self.see("hit 1 of 5000 (10 more not listed)")


if __name__ == "__main__":
    tmux_case.main()
