"""Which words of a text become links. The HTML export shows them, and the browser shares its rules."""

import html
import re

import harness

OTHERS = """2 Examples
 Some.
2 Qualifiers
/[NO]LOG
 Tells.
/CONFIRM=when
 Asks.
2 Parameters
 Two.
1 DELETE
 Deletes.
2 Examples
 Others.
2 /ERASE
 Wipes.
2 /LOG
 Tells too.
1 FILE
 A word that is also a key.
1 LOGICAL_NAMES
 Names.
1 SET
 Sets.
2 FILE
 Files.
3 /OWNER
 Who.
2 Appendix B
 More.
"""


class References(harness.Case):
    others = OTHERS

    def marked(self, text: str, *request: str) -> str:
        """COPY's subtopic Notes with that text, each link in it written as [words>target]."""
        self.write("a.hlp", f"1 COPY\n Copies.\n2 Notes\n {text}\n{self.others}")
        self.vmslib("--create", "a.hlb", "a.hlp")
        page = self.vmshelp("--export=html", "a.hlb", *request).out
        self.assertLessEqual(
            set(re.findall('href="#([^"]+)"', page)), set(re.findall(' id="([^"]+)"', page))
        )
        body = page.split('id="COPY.Notes"')[1].split("<pre>")[1].split("</pre>")[0]
        return html.unescape(re.sub('<a href="#([^"]+)">(.*?)</a>', r"[\2>\1]", body)).strip()

    def check(self, *texts: str) -> None:
        for text in texts:
            with self.subTest(text):
                self.assertEqual(self.marked(re.sub(r"\[([^]>]+)>[^]]+\]", r"\1", text)), text)

    def test_see(self) -> None:
        self.check(
            "For more, see [SET FILE>SET.FILE].",
            "See also [DELETE>DELETE], NOTHING HERE and [SET>SET] for details.",
            "(See the [Logical Names>LOGICAL_NAMES] topic.)",
            "Refer to [SET FILE/OWNER>SET.FILE./OWNER] instead.",
            'See "[set file>SET.FILE]".',
            "See also:\n\n [DELETE>DELETE], [FILE>FILE]",
            "see [SET Appendix B>SET.Appendix], or [SET>SET] Appendix C",
        )

    def test_a_reference_may_run_over_a_line_end_but_not_a_paragraph(self) -> None:
        self.check(
            "see [SET>SET.FILE]\n   [FILE>SET.FILE] now", "see [SET>SET]\n\n FILE names follow"
        )

    def test_a_no_break_space_is_a_blank(self) -> None:
        for text in (
            "see [SET FILE>SET.FILE] and the [DELETE>DELETE] command",
            "Unlike DELETE [/ERASE>DELETE./ERASE], use [/CONFIRM>COPY.Qualifiers./CONFIRM].",
        ):
            self.check(text.replace(" ", "\N{NO-BREAK SPACE}"))

    def test_help(self) -> None:
        self.check(
            "Type HELP [DELETE Examples>DELETE.Examples].",
            "$ HELP [SET FILE>SET.FILE]",
            "Type 'help [delete>DELETE]' to learn more.",
            "see HELP @A [DELETE>DELETE]",
        )

    def test_the_command(self) -> None:
        self.check(
            "Use the [SET FILE>SET.FILE] command.",
            "The [DELETE>DELETE] and [SET>SET] commands.",
            "Use the DCL command [DELETE>DELETE] first.",
            "Use the SET NOTHING command.",
            "The FILE is long.",
        )

    def test_qualifiers(self) -> None:
        self.check(
            "With [/LOG>COPY.Qualifiers./~5BNO~5DLOG] or ([/NOLOG>COPY.Qualifiers./~5BNO~5DLOG]).",
            "Try [/CONF>COPY.Qualifiers./CONFIRM]=ALL[/LOG>COPY.Qualifiers./~5BNO~5DLOG].",
            "Unlike DELETE[/LOG>DELETE./LOG][/ERASE>DELETE./ERASE] and SET FILE [/OWNER>SET.FILE./OWNER].",
            "The [/LOG>DELETE./LOG] qualifier of the [DELETE>DELETE] command.",
            "PURGE/LOG is another command's, and so is /ERASE or /OWNER.",
            "Look in /var/log or /log, AND/OR elsewhere.",
        )

    def test_a_qualifier_belongs_to_the_command_that_is_said_to_have_it(self) -> None:
        self.check(
            "The DELETE command's [/LOG>DELETE./LOG], or DELETE’s\n [/LOG>DELETE./LOG].",
            "The PURGE command's /LOG, and the /LOG qualifier of the PURGE command.",
            "The [DELETE>DELETE] command's output.",
            "The [/CONFIRM>COPY.Qualifiers./CONFIRM] qualifier on VAX systems.",
            "Use DELETE[/ERASE>DELETE./ERASE]=(A, B)[/LOG>DELETE./LOG].",
        )

    def test_a_row_of_a_table(self) -> None:
        self.check(
            "[DELETE>DELETE]      Deletes\n [SET FILE>SET.FILE]\tSets\n [FILE>FILE] - a file",
            "SET NOTHING    Is unknown\n DELETE is in no table\n Delete    is no command",
        )

    def test_the_nearest_of_equally_long_matches_wins(self) -> None:
        self.check("See [Examples>COPY.Examples].", "See [DELETE Examples>DELETE.Examples].")

    def test_a_dcl_command_is_never_a_subcommand(self) -> None:
        self.others = f"2 DELETE\n Its own.\n3 /LOG\n Its own.\n2 PRINT\n Its own.\n{OTHERS}"
        self.check(
            "The DCL [DELETE>DELETE] command is not the [DELETE>COPY.DELETE] command.",
            "Use the DCL commands [SET>SET] and [DELETE>DELETE].",
            "The [/LOG>DELETE./LOG] qualifier of the DCL [DELETE>DELETE] command.",
            "Use the DCL command PRINT, or the DCL PRINT command.",
            "As in DCL\n [PRINT>COPY.PRINT]    Prints",
        )

    def test_the_second_word_of_a_command_is_the_last_resort(self) -> None:
        self.others = (
            "2 DELETE\n Moves a file.\n\n Format\n\n  COPY DELETE from to\n"
            "2 TWICE\n The COPY\n TWICE command makes two.\n"
            "2 SET\n SET gives a default. HELP COPY SET shows this.\n" + OTHERS
        )
        self.check(
            "The [DELETE>DELETE] command is not the [COPY DELETE>COPY.DELETE] command.",
            "Unlike DELETE[/ERASE>DELETE./ERASE]; see [TWICE>COPY.TWICE] and [SET>COPY.SET].",
            "[DELETE>COPY.DELETE]    Moves a file",
        )

    def test_the_topic_itself_and_those_above_stay_plain(self) -> None:
        self.check("See Notes, and the COPY command; HELP COPY Notes.")

    def test_a_lower_case_word_is_never_a_link(self) -> None:
        self.check(
            "You will see examples; the delete command and the file section help set it.",
            "see [SET>SET] file",
        )

    def test_an_abbreviation_is_no_link(self) -> None:
        self.check("See DEL, or the SE command.")

    def test_a_topic_that_is_not_exported_is_no_link(self) -> None:
        self.assertEqual(
            self.marked("See DELETE and Examples.", "COPY"),
            "See DELETE and [Examples>COPY.Examples].",
        )

    def test_styles_stay_inside_a_link(self) -> None:
        self.assertEqual(self.marked("see \x1b[1mSET\x1b[m FILE"), "see [<b>SET</b> FILE>SET.FILE]")


if __name__ == "__main__":
    harness.main()
