"""-k finds text as a reader sees it, however it is spaced, broken or spelt."""

import unicodedata

import harness

TEA = """1 TEA
 Makes tea.
2 Milk
 Add  the\tmilk  last, or
 it will
 scald.
2 Sugar
 Never.
"""


class Phrases(harness.Case):
    def found(self, source: str | bytes, *args: str) -> list[str]:
        """The hits, which must be the same in the source and in its library."""
        self.vmslib("--create", "a.hlb", self.write("a.hlp", source))
        hits = self.vmshelp("a.hlp", "-k", *args, status=None)
        self.assertEqual(self.vmshelp("a.hlb", "-k", *args, status=hits.status).out, hits.out)
        self.assertEqual(hits.status, 0 if hits.out else 1, hits.err)
        return hits.out.splitlines()

    def test_a_blank_matches_any_run_of_blanks(self) -> None:
        for words in ("add the milk", "Add   the milk", "the\tmilk last"):
            self.assertEqual(self.found(TEA, words), ["TEA Milk: Add  the\tmilk  last, or"])
        self.assertEqual(len(self.found(TEA, "Add the milk", "--exact")), 1)
        self.assertEqual(self.found(TEA, "add the milk", "--exact"), [])
        self.assertEqual(self.found(TEA, "addthe"), [])
        self.assertEqual(self.found(TEA, "mi lk"), [])

    def test_a_blank_matches_a_line_end(self) -> None:
        for words in ("or it will", "last, or it will scald."):
            self.assertEqual(self.found(TEA, words), ["TEA Milk: Add  the\tmilk  last, or"])

    def test_a_phrase_does_not_run_into_the_next_topic(self) -> None:
        for words in ("scald. 2 Sugar", "scald. Sugar", "Milk Add"):
            self.assertEqual(self.found(TEA, words), [])

    def test_a_blank_at_either_end_asks_for_the_end_of_a_word(self) -> None:
        source = "1 X\n a bit\n bite\n orbit\nbit\n"
        self.assertEqual(self.found(source, "bit "), ["X: a bit", "X: orbit", "X: bit"])
        self.assertEqual(self.found(source, " bit "), ["X: a bit", "X: bit"])

    def test_accents_match_in_either_normal_form(self) -> None:
        for word in ("é", "Été", "thé", "café noir", "crème", "entrée"):
            for stored in ("NFC", "NFD"):
                for typed in ("NFC", "NFD"):
                    with self.subTest(word=word, stored=stored, typed=typed):
                        source = unicodedata.normalize(stored, f"1 X\n du {word}.\n plain\n")
                        sought = unicodedata.normalize(typed, word.upper())
                        self.assertEqual(len(self.found(source, sought)), 1)

    def test_each_latin_letter_matches_its_other_spellings_and_no_more(self) -> None:
        """Latin-1 is compared without utf8proc, but its decomposed forms are compared with it."""
        signs = [chr(code) for code in range(0xC0, 0x100)] + ["Ÿ"]
        source = "1 X\n" + "".join(f" <{sign}>\n" for sign in signs)
        self.vmslib("--create", "a.hlb", self.write("a.hlp", source))
        for sign in signs:
            with self.subTest(sign):
                sought = f"<{unicodedata.normalize('NFD', sign)}>"
                alike = [f"X: <{other}>" for other in signs if other.lower() == sign.lower()]
                self.assertEqual(self.vmshelp("a.hlb", "-k", sought).out.splitlines(), alike)
                exact = self.vmshelp("a.hlb", "--exact", "-k", sought).out
                self.assertEqual(exact, f"X: <{sign}>\n")

    def test_typographic_signs_match_those_of_the_keyboard(self) -> None:
        pairs = [("don’t", "don't"), ("I’m", "i'm"), ("a\xa0cup", "a cup"), ("ﬁle", "file")]
        for stored, typed in [*pairs, *[(b, a) for a, b in pairs], ("Straße", "STRASSE")]:
            with self.subTest(stored):
                self.assertEqual(self.found(f"1 X\n So {stored}\n", typed), [f"X: So {stored}"])
        self.assertEqual(self.found(b"1 X\n don\x92t\n", "don't"), ["X: don’t"])

    def test_text_is_found_through_escape_sequences(self) -> None:
        self.assertEqual(self.found("1 X\n \x1b[1mS\x1b[mcald it\n", "scald it"), ["X: Scald it"])

    def test_a_repeated_group_may_span_a_long_line(self) -> None:
        for length in (1400, 60_000):
            self.write("a.hlp", f"1 X\n {'ab ' * (length // 3)}end\n")
            hits = self.vmshelp("a.hlp", "--regex", "-k", r"(\w|\s)+end")
            self.assertTrue(hits.out.endswith("ab end\n"))


if __name__ == "__main__":
    harness.main()
