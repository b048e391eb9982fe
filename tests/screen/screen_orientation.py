"""What tells the user where they are: the top line, the tree's mark and the terminal's cursor."""

import tmux_case

WIDE = (140, 24)


class Cursor(tmux_case.TmuxCase):
    def see_cursor_on(self, text: str) -> None:
        def holds(screen: str) -> bool:
            shown, y, x = map(int, self.expand("#{cursor_flag} #{cursor_y} #{cursor_x}").split())
            return shown == 1 and screen.splitlines()[y][x:].startswith(text)

        self.wait(f"the cursor on {text}", holds)

    def test_it_follows_the_tree_and_the_links(self) -> None:
        self.start("kitchen.hlb", "bread")
        self.keys("Left", "j")
        self.see_cursor_on("Baking")
        self.keys("Tab")
        self.see_cursor_on("Steam")
        self.keys("[", "Tab", "Tab")
        self.see_cursor_on("Qualifiers")
        self.keys(":", "a", "b", "Left")
        self.see_cursor_on("b")

    def test_it_follows_the_matches(self) -> None:
        self.start("kitchen.hlb", "larder")
        self.keys("Down")
        self.reply("/shelf 4")
        self.see_cursor_on("Shelf 4 holds")
        self.keys("n")
        self.see_cursor_on("Shelf 40 holds")

    def test_it_is_on_a_hit_while_choosing_and_in_the_query_while_typing(self) -> None:
        self.start("kitchen.hlb")
        self.type("\x06water")
        self.see_match("hit 1 of 4$")
        self.keys("Down")
        self.see_cursor_on("BREAD  ")
        self.keys("Left")
        self.see_cursor_on("r")


class SeveralTopicsOnAPage(tmux_case.TmuxCase):
    def setUp(self) -> None:
        super().setUp()
        leaves = "".join(f" Leaf {n}.\n" for n in range(30))
        self.write("tea.hlp", f"1 BLACK\n{leaves}2 Assam\n{leaves}1 GREEN\n2 Sencha\n{leaves}")

    def test_the_top_line_and_the_tree_name_the_topic_in_view(self) -> None:
        self.start("tea.hlp", "*...", size=WIDE)
        self.see_match(r"\A TEA › BLACK  ")
        self.keys("Down", "G")
        self.see("TEA › GREEN › Sencha", "▾ GREEN")
        self.see_styled("38;5;32", "Sencha")
        self.keys("g", "Space", "Space")
        self.see("TEA › BLACK › Assam")

    def test_a_match_counts_for_more_than_the_top_of_the_screen(self) -> None:
        self.start("tea.hlp", "*...")
        self.keys("Down")
        self.reply("/assam")
        self.see("TEA › BLACK › Assam", "Leaf 29.")


class TreeInANarrowTerminal(tmux_case.TmuxCase):
    def test_lines_keep_their_shape_and_their_links(self) -> None:
        lines = "".join(f" {word}{' and so on' * 7}\n" for word in ("One", "Two", "Six"))
        self.library("wide", f"1 WIDE\n{lines}2 More\n Below.\n")
        self.start("wide.hlb", "wide")
        self.keys("Left")
        self.see_match(r"│    One .*…\n.*│    Two .*…\n.*│    Six .*…$")
        self.click("More")
        self.see("Below.", without="│")

    def test_deep_rows_give_up_the_indentation_that_they_share(self) -> None:
        jars = "".join(f"5 Marmalade_of_19{n:02}\n Sealed.\n" for n in range(60))
        self.write("deep.hlp", f"1 HOUSE\n2 Cellar\n3 Rack\n4 Shelf\n{jars}")
        self.start("deep.hlp", "house", "cellar", "rack", "shelf", "marmalade_of_1930")
        self.keys("Left")
        self.see_match("^     Marmalade_of_1931 +│")
        self.keys("g")
        self.see_match("^ ▾ DEEP +│.*\n   ▾ HOUSE +│")


if __name__ == "__main__":
    tmux_case.main()
