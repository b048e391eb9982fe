"""--apropos: which topics come first, and how they are printed."""

import json

import harness

HOUSE = """1 ACCOUNTS
 Lists who may log in. It never shows a password.
2 Examples
 The password file is long. A password is never printed, and a password is never guessed.
 Change nothing in it.
1 COPY
 Copies a file, or several files, to a new one.
2 Qualifiers
/CONFIRM
/NOCONFIRM
 Asks before each file is copied.
/LOG
 Prints each name.
! A comment about zebras.
1 IF
 Tests a condition.
1 SET
 Sets how the process behaves.
2 PASSWORD
 Changes your password. It asks for the old one first. Wombats are not allowed.
2 TERMINAL
 Changes the width of the screen.
1 SHOW
 Displays things. To set the terminal is another matter; set it, and the terminal obeys.
2 TERMINAL
 Displays the width of the screen.
"""


class Apropos(harness.Case):
    def setUp(self) -> None:
        super().setUp()
        self.vmslib("--create", "house.hlb", self.write("house.hlp", HOUSE))
        self.write("garden.hlp", "1 HOSE\n Waters the roses.\n")
        self.env.update(VMSHELP_OPTIONS="--library=house.hlb", HLP_LIBRARY="garden.hlp")

    def lines(self, question: str, *where: str) -> list[str]:
        return self.vmshelp(f"--apropos={question}", *where).out.splitlines()

    def paths(self, question: str, *where: str) -> list[str]:
        return [line.partition(":")[0] for line in self.lines(question, *where)]

    def test_a_sentence_finds_its_topic_though_some_words_are_missing(self) -> None:
        best = self.lines("How do I quickly change my password?")[0]
        self.assertEqual(best, "SET PASSWORD: Changes your password.")

    def test_a_key_counts_for_more_than_many_mentions(self) -> None:
        self.assertEqual(self.paths("password")[0], "SET PASSWORD")

    def test_any_form_of_a_word_will_do(self) -> None:
        for word in ("copying", "COPIED", "copies"):
            self.assertEqual(self.paths(word), ["COPY", "COPY /CONFIRM"])
        self.vmshelp("--apropos=cop", status=1)

    def test_a_question_that_is_a_path_finds_that_topic(self) -> None:
        self.assertEqual(self.paths("set terminal")[0], "SET TERMINAL")
        self.assertEqual(self.paths("show terminal")[0], "SHOW TERMINAL")

    def test_stop_words_count_only_where_there_are_no_others(self) -> None:
        self.assertEqual(self.paths("if"), ["IF"])
        self.assertEqual(self.paths("what is the condition"), ["IF"])

    def test_of_equal_texts_the_shallow_topic_comes_first(self) -> None:
        self.write("a.hlp", "1 A\n Other.\n2 B\n Other.\n3 C\n Boil it.\n1 Z\n Boil it.\n")
        self.assertEqual(self.paths("boil", "a.hlp"), ["Z", "A B C"])

    def test_qualifier_lines_that_share_a_text_are_one_topic(self) -> None:
        self.assertEqual(
            self.lines("noconfirm"), ["COPY /CONFIRM: Asks before each file is copied."]
        )

    def test_the_excerpt_is_the_sentence_that_has_the_words(self) -> None:
        self.assertEqual(self.lines("wombat"), ["SET PASSWORD: Wombats are not allowed."])
        self.write("a.hlp", f"1 A\n {'filler ' * 100}needle {'filler ' * 100}\n")
        self.assertRegex(
            self.lines("needle", "a.hlp")[0], r"^A: \.\.\. (filler ){1,6}needle .{1,160}\.\.\.$"
        )

    def test_comments_are_not_searched(self) -> None:
        self.assertEqual(self.vmshelp("--apropos=zebra", status=1).out, "")

    def test_it_covers_all_libraries_or_what_is_named(self) -> None:
        self.assertEqual(self.lines("watering"), ["@GARDEN HOSE: Waters the roses."])
        self.assertEqual(self.paths("width", "show"), ["SHOW TERMINAL"])
        self.vmshelp("--apropos=watering", "house.hlb", status=1)
        self.assertIn("NOSUCH", self.vmshelp("--apropos=width", "NOSUCH", status=1).err)

    def test_there_are_at_most_twenty(self) -> None:
        self.write("a.hlp", "".join(f"1 T{n:02}\n tea\n" for n in range(30)) + "1 X\n tea tea\n")
        self.assertEqual(self.paths("tea", "a.hlp"), ["X", *(f"T{n:02}" for n in range(19))])

    def test_json_has_the_path_the_library_and_the_excerpt(self) -> None:
        self.assertEqual(
            json.loads(self.vmshelp("--apropos", "prints names", "--json").out)[0],
            {"path": ["COPY", "/LOG"], "library": "HOUSE", "excerpt": "Prints each name."},
        )
        self.assertEqual(json.loads(self.vmshelp("--apropos=zebra", "--json", status=1).out), [])

    def test_text_without_blanks_between_words_matches(self) -> None:
        source = "1 A\n ファイルを削除します。\n1 B\n パスワードを変更します。\n1 C\n 파일을 복사합니다.\n"
        for encoding in ("utf-8", "utf-16"):
            self.write("a.hlp", source.encode(encoding))
            self.assertEqual(self.paths("パスワードの変更", "a.hlp"), ["B"])
            self.assertEqual(self.paths("削", "a.hlp"), ["A"])
            self.assertEqual(self.paths("파일", "a.hlp"), ["C"])

    def test_words_match_in_any_case_and_normal_form(self) -> None:
        self.write("a.hlp", "1 A\n Un cafe\u0301.\n1 B\n ЧАЙ готов.\n1 C\n A cafeteria.\n")
        self.assertEqual(self.paths("CAFÉ", "a.hlp"), ["A"])
        self.assertEqual(self.paths("чай", "a.hlp"), ["B"])

    def test_a_very_long_question_is_answered(self) -> None:
        self.assertEqual(self.paths("condition " + " ".join(f"w{n}" for n in range(500))), ["IF"])

    def test_slips_get_a_message(self) -> None:
        self.assertIn("nothing to search for", self.vmshelp("--apropos=?!", status=2).err)
        self.assertIn("--apropos", self.vmshelp("--apropos", status=2).err)
        self.assertIn("--apropos", self.vmshelp("--json", "COPY", status=2).err)
        self.assertIn("--find", self.vmshelp("--apropos=a", "-k", "b", status=2).err)

    def test_an_option_for_lines_is_said_to_have_no_effect(self) -> None:
        plain = self.vmshelp("--apropos=PASSWORD")
        self.assertEqual(plain.err, "")
        for option in ("--regex", "--exact"):
            result = self.vmshelp("--apropos=PASSWORD", option)
            self.assertEqual(result.out, plain.out)
            self.assertIn(f"{option} has no effect on --apropos", result.err)

    def test_words_that_lost_their_quotes_get_a_hint(self) -> None:
        result = self.vmshelp("--apropos", "change", "password", status=1)
        self.assertIn("put them in quotes", result.err)


if __name__ == "__main__":
    harness.main()
