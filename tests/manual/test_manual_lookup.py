"""What a manual page is split into, and which words find each part, under either kind of man."""

import json

import harness
from manual_pages import STEEP, VMSMAN, ManualCase, simple_page, use_man

MILK = (
    "brew OPTIONS -m, --milk[=kind] Add some milk, which is one of these: oat Made of oats. "
    "skimmed Rather thin. It goes in last."
)
WARM = "brew OPTIONS -M Warm the milk, as --heat once did."
SUGAR = "brew OPTIONS -s --sugar Sweeten the cup."
LEMON = "brew OPTIONS --[no-]lemon Choose about citrus."
STRAIN = "brew OPTIONS Other makers • --strain/-r: Hold back the leaves."
WAIT = "brew OPTIONS -tsecs Wait that long."


class WithManDb(ManualCase):
    def assert_shows(self, cases: dict[str, str]) -> None:
        for request, text in cases.items():
            with self.subTest(request):
                self.assertEqual(self.words(*request.split()), text)

    def test_an_option_is_shown_whole_and_alone(self) -> None:
        self.assert_shows(
            {
                "brew --milk": MILK,
                "brew -m": MILK,
                "brew -M": WARM,
                "brew --sugar": SUGAR,
                "brew --lemon": LEMON,
                "brew --no-lemon": LEMON,
                "brew -t": WAIT,
                "brew -quick": "brew OPTIONS -quick Skip the waiting.",
                "brew -?": "brew OPTIONS -? Print a summary.",
                "brew --strain": STRAIN,
                "brew -r": STRAIN,
                "brew --pot": "brew OPTIONS Other makers --pot <size> Use a larger vessel.",
                "brew --cosy": "brew OPTIONS Other makers --cosy Keep it warm for longer.",
                "kettle -L": "kettle DESCRIPTION -L litres -L pints How much to boil.",
            }
        )

    def test_unusual_tags_give_their_names(self) -> None:
        for key, text in {"--descale": "chalk", "--fill": "water", "--skip-rinse": "step"}.items():
            self.assertIn(text, self.words("kettle", key))

    def test_every_entry_of_a_name_is_shown(self) -> None:
        second = "brew OPTIONS Other makers -s With a press, stir once."
        self.assert_shows({"brew -s": f"{SUGAR} {second}"})

    def test_options_may_be_typed_as_they_would_be_used(self) -> None:
        self.assert_shows(
            {
                "brew --sug": SUGAR,
                "brew --mil": f"{MILK} brew OPTIONS --milk-froth Whisk it first.",
                "brew -Mr": f"{WARM} {STRAIN}",
                "brew -M --sugar": f"{WARM} {SUGAR}",
                "brew --milk=oat": MILK,
                "brew -t30": WAIT,
                "brew -t.5": WAIT,
                "kettle -Lfd": "kettle DESCRIPTION -L litres -L pints How much to boil.",
                "brew -tsecs": WAIT,
                "brew --no-sugar": SUGAR,
                "brew /SUGAR": SUGAR,
                "brew --*mon": LEMON,
            }
        )

    def test_sections_and_other_entries_are_topics(self) -> None:
        returned = "brew RETURN VALUE Nothing is ever returned."
        self.assert_shows(
            {
                "brew ret": returned,
                "brew return value": returned,
                "brew d steep tw": "brew DESCRIPTION Steeping twice The second cup is weaker.",
                "brew steeping": f"brew DESCRIPTION Steeping {STEEP}",
                "brew kettle": "brew ENVIRONMENT KETTLE Which kettle to use.",
                "brew ~/.brew/rc": "brew ENVIRONMENT ~/.brew/rc Holds the usual order.",
                "brew --milk oat": "brew OPTIONS -m, --milk oat Made of oats.",
                "kettle whistlev": "kettle DESCRIPTION WhistleVolume How loud it gets.",
            }
        )

    def test_what_the_page_lacks_is_sorry(self) -> None:
        for key in ("--heat", "-S", "-Mz", "--help", "--librarian", "teapot"):
            with self.subTest(key):
                shown = self.words("brew", key, status=1)
                self.assertIn(f"Sorry, no documentation on brew {key} Additional", shown)

    def test_a_page_opens_at_its_synopsis_and_lists(self) -> None:
        self.assertEqual(
            self.words("brew"),
            "brew NAME brew - make a hot drink SYNOPSIS brew [options] drink "
            "Additional information available: DESCRIPTION OPTIONS RETURN VALUE ENVIRONMENT "
            "STRENGTHS -m, --milk -M --milk-froth -s, --sugar --lemon, --no-lemon -t -quick -? "
            "--strain, -r --pot --cosy -s",
        )

    def test_the_whole_page_has_its_text_once_and_in_order(self) -> None:
        whole = self.words("brew...")
        self.assertIn("Print a summary. Options may be given in any order.", whole)
        self.assertEqual(whole.count("Sweeten the cup"), 1)
        self.assertNotIn("Kitchen", whole)  # the header and the footer

    def test_text_fits_the_width(self) -> None:
        for width in (40, 60, 80, 132):
            with self.subTest(width):
                lines = self.vmsman(f"--width={width}", "brew...").out.splitlines()
                self.assertIn(max(map(len, lines)), range(width - 8, width + 1))
                self.assertIn(STEEP, " ".join(" ".join(lines).split()))

    def test_a_table_keeps_its_frame(self) -> None:
        rows = self.vmsman("--width=50", "brew", "strengths").out.strip().splitlines()[4:]
        self.assertEqual({len(row) for row in rows}, {49})
        self.assertEqual([row.strip()[0] for row in rows[:4]] + [rows[-1][-1]], list("┌│├│┘"))

    def install(self, text: str) -> None:
        self.write("pages/man7/urn.7", simple_page("urn", "7", text))

    def test_a_list_is_not_laid_out_as_a_table(self) -> None:
        long = "Rinse the urn before a guest comes.\nThen fill it to the mark.\nWait for the lamp."
        self.install(f".IP \\(bu 4\n{long}\n" * 2)
        self.assertEqual(self.words("urn...").count(" ".join(long.split())), 2)

    def test_a_gap_between_sentences_is_no_column(self) -> None:
        long = "Rinse the urn well.  Then fill it to the mark with water.  Wait for the lamp."
        self.install(f".nf\nAB   12   Short.\nCD   34   {long}\n.fi")
        self.assertIn(" ".join(long.split()), self.words("urn..."))

    def test_a_table_breaks_no_word_while_it_can_wrap_between_words(self) -> None:
        serial = "c0ffee0123456789" * 3
        row = f"{serial}\tT{{\nleft on the shelf by the door of the back kitchen\nT}}\n"
        page = simple_page("urn", "7", f".TS\nbox;\nl l.\n{row * 2}.TE")
        self.write("pages/man7/urn.7", "'\\\" t\n" + page)
        self.assertEqual(self.words("urn...").count(serial), 2)

    def test_the_words_of_sample_output_stay_in_order(self) -> None:
        row = "Mon 2024-01-01 07:00   one hour left   Sun 2023-12-31 07:00   a day ago   boil.timer"
        self.install(f".nf\n{row}\n{row}\n.fi")
        self.assertEqual(self.words("urn...").count(" ".join(row.split())), 2)

    def test_a_command_stays_on_one_line(self) -> None:
        command = "$ urn" + " fill=to_the_mark" * 5
        self.install(f".nf\n{command}\n.fi")
        self.assertIn(command, self.vmsman("urn...").out)

    def test_case_counts_in_a_code(self) -> None:
        self.install(".TP\n.B %M\nThe minute.\n.TP\n.B %m\nThe month.")
        self.assert_shows({"urn %m": "urn DESCRIPTION %m The month."})

    def test_options_that_are_headings_are_listed_as_options(self) -> None:
        self.install("Text.\n.SS \\-\\-fill=level\nFill it.\n.SS \\-\\-drain\nEmpty it.")
        self.assertRegex(self.words("urn"), "available: DESCRIPTION --fill --drain$")

    def test_plain_terms_above_indented_text_are_entries_if_they_make_a_list(self) -> None:
        def term(name: str) -> str:
            return f".PP\n{name}\n.PP\n.RS 4\nThis is all about the {name}.\n.RE\n"

        self.install(term("tap height") + term("drip tray") + ".SH NOTES\n" + term("proverb"))
        shown = self.words("urn", "drip")
        self.assertEqual(shown, "urn DESCRIPTION drip tray This is all about the drip tray.")
        self.assertIn("Sorry", self.words("urn", "proverb", status=1))

    def test_bold_and_underline_are_kept(self) -> None:
        shown = self.vmsman("--color=always", "brew", "-t").out
        self.assertRegex(shown, r"\x1b\[(0;)?1m-t(\x1b\[0?m)?\x1b\[(0;)?4msecs")


class WithMandoc(WithManDb):
    def setUp(self) -> None:
        super().setUp()
        harness.need("mman")
        use_man(self, 'exec mman "$@"')


class WithEscapeSequences(WithManDb):
    def setUp(self) -> None:
        super().setUp()
        use_man(self, 'GROFF_SGR=1 exec $real "$@"')


class Commands(ManualCase):
    def test_a_page_has_several_names(self) -> None:
        for name in ("brew.3", "brew(3)", "3 brew", "BREW.3"):
            self.assertEqual(self.words(*name.split(), "d"), "brew.3 DESCRIPTION Call it from C.")
        for name in ("brew tea", "brew-tea", "brew-tea.1"):
            self.assertEqual(self.words(*name.split(), "d"), "brew-tea DESCRIPTION Only for tea.")
        self.assertIn("Sorry", self.words("brew.7", status=1))

    def test_the_book_lists_sections_and_they_list_pages(self) -> None:
        self.assertIn("1 Commands 2 System calls", self.words())
        self.assertTrue(self.words("1").endswith("available: brew brew-tea"))

    def test_a_pipe_falls_back_only_if_asked_or_for_an_option(self) -> None:
        self.assertIn("Sorry, no documentation on BREW", self.vmshelp("brew", status=1).out)
        self.assertIn("make a hot drink", self.vmshelp("--manuals", "brew").out)
        self.assertIn("Sweeten", self.vmshelp("brew", "--sugar").out)
        self.vmshelp("--nomanuals", "brew", "--sugar", status=1)

    def test_an_option_that_is_vmshelps_own_leads_to_vmsman(self) -> None:
        self.assertIn("use vmsman brew -l", self.vmshelp("brew", "-l", status=2).err)
        self.assertNotIn("vmsman", self.vmshelp("-l", status=2).err)

    def test_a_library_comes_before_the_manual(self) -> None:
        source = self.write("own.hlp", "1 BREWERY\n Beer.\n2 --vat\n Large.\n")
        self.assertIn("Large.", self.vmshelp("--manuals", source, "brew", "--vat").out)
        self.assertNotIn("Sweeten", self.vmshelp(source, "brew", "--sugar", status=1).out)

    def test_a_library_called_man_comes_first_except_in_vmsman(self) -> None:
        self.env["HLP_LIBRARY"] = str(self.write("man.hlp", "1 BREW\n My own.\n"))
        self.assertIn("My own.", self.vmshelp("@man", "brew", "--noprompt").out)
        self.assertIn("hot drink", self.words("brew"))

    def test_other_things_called_man_are_no_obstacle(self) -> None:
        self.env["HLP_LIBRARY"] = str(self.write("man/manuals.hlp", "1 BREW\n My own.\n"))
        result = self.vmshelp("@man", "brew")
        self.assertEqual(("hot drink" in result.out, result.err), (True, ""))

    def test_the_prompt_stays_in_the_page(self) -> None:
        out = self.vmsman("--prompt", "brew", "-M", stdin="-?\ndesc\n-t\n\n\nunread\n").out
        self.assertEqual(
            [line.strip() for line in out.splitlines() if line.startswith("@MAN")],
            [
                "@MAN brew Subtopic? -?",
                "@MAN brew Subtopic? desc",
                "@MAN brew DESCRIPTION Subtopic? -t",
                "@MAN brew Subtopic?",
                "@MAN Topic?",
            ],
        )
        self.assertIn("Print a summary", out)

    def test_search_outline_and_export_take_a_page(self) -> None:
        self.assertEqual(
            self.words("-k", "whisk", "brew"), "@MAN brew OPTIONS --milk-froth: Whisk it first."
        )
        self.assertEqual(
            self.vmsman("--tree", "brew", "-m").out, "-m, --milk[=kind]\n  oat\n  skimmed\n"
        )
        entry = json.loads(self.vmsman("--export=json", "brew", "--sugar").out)
        self.assertEqual((entry["key"], entry["parents"]), ("-s, --sugar", ["brew", "OPTIONS"]))

    def test_a_page_becomes_vms_help(self) -> None:
        source = self.write("brew.hlp", self.vmsman("--export=hlp", "brew").out)
        self.assertNotRegex(source.read_text(), "[\t\x1b]")
        self.vmslib("--create", "brew.hlb", source)
        self.assertIn("Whisk it", self.vmshelp("brew.hlb", "brew", "opt", "--milk-f").out)

    def test_nothing_formats_every_page(self) -> None:
        use_man(self, "touch $HOME/started")
        for args in (["-k", "x"], ["--tree"], ["--export=json"], ["*"], ["..."], ["b*", "-m"]):
            with self.subTest(args):
                self.assertIn("apropos", self.vmshelp("@man", *args, status=2).err)
        self.assertFalse((self.folder / "started").exists())

    def test_the_shell_completes_pages_sections_and_options(self) -> None:
        cases = {
            "br": "brew brew.3 brew-tea",
            "brew te": "tea",
            "brew env": "ENVIRONMENT",
            "brew return v": "VALUE",
            "brew --m": "--milk --milk-froth",
            "brew -M": "-M",
            "brew ~/.brew/r": "~/.brew/rc",
        }
        del self.env["HOME"]  # so that "~/" stays as it is
        for line, offers in cases.items():
            with self.subTest(line):
                words = line.split()
                answer = self.execute(VMSMAN, "--complete", str(len(words)), *words).out
                self.assertEqual(answer.split(), ["words", *offers.split()])
        answer = self.vmshelp("--complete", "2", "brew", "--sug").out
        self.assertEqual(answer.split(), ["words", "--sugar"])


if __name__ == "__main__":
    harness.main()
