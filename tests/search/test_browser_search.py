"""Ranked search in the browser, its preview, and phrases on the page."""

import tmux_case

MATCH, THIS_MATCH = "48;5;222", "48;5;214"


class Ranked(tmux_case.TmuxCase):
    def ask(self, question: str, *args: str, size: tuple[int, int] = (80, 24)) -> None:
        self.start(*args, "kitchen.hlb", size=size)
        self.keys("C-f")
        self.type(question)

    def test_each_topic_is_one_row_and_the_best_is_first(self) -> None:
        self.ask("where is the honey and the water")
        self.see_match(r"hit 1 of 5\n (LARDER +Shelf 40 holds honey|WATER +From the well)\.\n")

    def test_the_last_word_is_a_prefix_until_it_is_ended(self) -> None:
        self.ask("sesa")
        self.see_match(r"hit 1 of 1\n BREAD /SEEDS +Poppy or sesame\.")
        self.type(" ")
        self.see("no hits")

    def test_a_topic_stays_listed_while_an_ending_is_typed(self) -> None:
        self.library("kitchen", "1 COPY\n Makes two.\n1 DELETE\n Leaves none.\n")
        self.ask("")
        for word, row in (("copying", "COPY"), ("copies", "COPY"), ("deletion", "DELETE")):
            for length in range(len(word) - 3, len(word) + 1):
                self.keys("C-u")
                self.see("Describe what you want")
                self.type(word[:length])
                self.see_match(rf"hit 1 of 1\n {row} (.*\n)+.*: {word[:length]}$")

    def test_the_chosen_topic_is_previewed_below_the_list(self) -> None:
        self.ask("water")
        self.see_match(r"^─{80}\n +From the well\.$")
        self.keys("Down")
        self.see_match(r"^─{80}\n +\S.*water")

    def test_a_late_match_is_brought_into_sight_by_dropping_whole_words(self) -> None:
        text = " ".join(f"word{n}" for n in range(10, 22))
        self.library("kitchen", f"1 A\n {text} honey last.\n1 B\n {'語' * 40}honey.\n")
        self.ask('"honey')
        self.see_match(r"^ A  …word13 word14 .* word21 honey last\.\n B  …語{34}honey\.$")

    def test_a_wide_terminal_has_the_preview_beside_the_list(self) -> None:
        self.ask("well", size=(180, 40))
        self.see_match(r"^ WATER +From the well\. +│ +From the well\.$")

    def test_a_small_terminal_has_no_preview(self) -> None:
        self.ask("well", size=(80, 12))
        self.assertEqual(self.see("hit 1 of 1").count("From the well."), 1)

    def test_a_long_topic_is_previewed_and_opened_where_the_words_are(self) -> None:
        self.ask("honeys")
        self.see("Shelf 39 holds jars.")
        self.keys("Enter")
        self.see("KITCHEN › LARDER", "Shelf 40 holds")
        self.see_styled(THIS_MATCH, "honey")
        self.keys("n")
        self.see("Shelf 80 holds")

    def test_return_straight_after_typing_waits_for_the_best_of_a_large_library(self) -> None:
        filler = "".join(f"1 A{n}\n Some honey{' and more words' * 20}.\n" for n in range(60_000))
        self.library("kitchen", filler + "1 HONEY\n The real thing.\n")
        self.ask("honey\r")
        self.see("KITCHEN › HONEY", "The real thing.")

    def test_quotes_give_each_line(self) -> None:
        self.ask('"holds honey"')
        self.see_match(r"hit 1 of 2\n LARDER +Shelf 40 holds honey\.\n LARDER +Shelf 80")

    def test_exact_and_regex_give_each_line(self) -> None:
        for option, hint, text in (
            ("/EXACT", "Case matters", "honey"),
            ("--regex", "a regular expression", "hon+ey"),
        ):
            self.ask("", option)
            self.see(hint)
            self.type(text)
            self.see("hit 1 of 2", "Shelf 80 holds")
            self.leave()

    def test_a_question_without_words_finds_nothing(self) -> None:
        self.ask("?!")
        self.see("no hits", without="%HELP")
        self.keys("Enter", "Down", "C-u")
        self.see("Describe what you want")


class Phrases(tmux_case.TmuxCase):
    def test_a_phrase_is_found_and_marked_across_blanks_and_line_ends(self) -> None:
        self.library("tea", "1 TEA\n Add  the  milk  last, or\n it will scald.\n")
        self.start("tea.hlb", "tea")
        self.escape(until="search")
        self.reply("/add the milk")
        self.see_styled(THIS_MATCH, "Add  the  milk")
        self.reply("/or it will")
        self.see_styled(THIS_MATCH, "or")
        self.see_styled(THIS_MATCH, "it will")


if __name__ == "__main__":
    tmux_case.main()
