"""-k and --tree."""

import harness

SOURCE = """1 KETTLE
 Boils water.
! water in a comment
2 Qualifiers
/WATER
 Adds w\bwa\bater.
2 Limescale
 From hard Water; THÉ helps not.
1 TOAST
 Dry (a+b).
"""


class Search(harness.Case):
    def setUp(self) -> None:
        super().setUp()
        self.write("kitchen.hlp", SOURCE.encode("latin-1"))
        self.write("garden.hlp", "1 HOSE\n Sprays water.\n")
        self.vmslib("--create", "kitchen.hlb", "kitchen.hlp")
        self.env.update(VMSHELP_OPTIONS="--library=kitchen.hlb", HLP_LIBRARY="garden.hlp")

    def test_every_library_is_searched_as_it_would_be_shown(self) -> None:
        self.assertEqual(
            self.vmshelp("-k", "water").out.splitlines(),
            [
                "KETTLE: Boils water.",
                "KETTLE /WATER: /WATER",
                "KETTLE /WATER: Adds water.",
                "KETTLE Limescale: From hard Water; THÉ helps not.",
                "@GARDEN HOSE: Sprays water.",
            ],
        )

    def test_words_without_quotes_are_pointed_out(self) -> None:
        self.assertIn("put them in quotes", self.vmshelp("-k", "boils", "water", status=1).err)

    def test_a_topic_or_a_library_limits_the_search(self) -> None:
        self.assertEqual(self.vmshelp("-k", "water", "kettle", "lime").out.count("\n"), 1)
        self.assertEqual(
            self.vmshelp("-k", "water", "@garden").out, "@GARDEN HOSE: Sprays water.\n"
        )
        self.assertNotIn("HOSE", self.vmshelp("-k", "water", "kitchen.hlb").out)
        self.assertIn("NOSUCH", self.vmshelp("-k", "water", "NOSUCH", status=1).err)

    def test_a_pattern_is_literal_and_case_blind_unless_asked(self) -> None:
        self.assertEqual(self.vmshelp("-k", "(a+b)").out, "TOAST: Dry (a+b).\n")
        self.assertIn("THÉ", self.vmshelp("-k", "thé").out)
        self.assertEqual(self.vmshelp("-k", "Water", "--exact").out.count("\n"), 1)
        self.assertEqual(self.vmshelp("--regex", "-k", "^t.*t$").out, "TOAST: TOAST\n")
        self.assertIn("parenthesis", self.vmshelp("--regex", "-k", "(", status=2).err)
        self.assertEqual(self.vmshelp("-k", "comment", status=1).out, "")

    def test_a_match_is_found_wherever_a_block_ends(self) -> None:
        self.write("a.hlp", "".join(f"1 T{n}\n {'x' * n}needle\n" for n in range(520)))
        self.vmslib("--create", "a.hlb", "a.hlp")
        self.assertEqual(self.vmshelp("-k", "NEEDLE", "a.hlb").out.count("needle\n"), 520)
        self.vmslib("--data=reduce", "a.hlb")
        self.assertEqual(self.vmshelp("-k", "NEEDLE", "a.hlb").out.count("needle\n"), 520)

    def test_matches_are_marked_on_request(self) -> None:
        out = self.vmshelp("--color=always", "/HIGHLIGHT=UNDERLINE", "-k", "dry").out
        self.assertEqual(out, "TOAST: \x1b[0;4mDry\x1b[0m (a+b).\n")

    def test_the_tree_is_an_outline(self) -> None:
        self.assertEqual(
            self.vmshelp("--tree").out, "KETTLE\n  Qualifiers\n    /WATER\n  Limescale\nTOAST\n"
        )
        self.assertEqual(self.vmshelp("--tree", "k", "q").out, "Qualifiers\n  /WATER\n")


if __name__ == "__main__":
    harness.main()
