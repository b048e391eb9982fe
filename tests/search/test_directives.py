"""DECwindows titles, links and keywords in the exports and in ranked search."""

import json

import decwindows
import harness


class Directives(harness.Case):
    def setUp(self) -> None:
        super().setUp()
        self.vmslib("--create", "a.hlb", self.write("a.hlp", decwindows.SOURCE))

    def exported(self, kind: str) -> str:
        text = self.vmshelp(f"--export={kind}", "a.hlb").out
        self.assertNotRegex(text, "(?i)=(TITLE|INCLUDE|KEYWORD|NAME)")
        self.assertIn("=MENU is only text", text)
        return text

    def test_html_has_titles_and_links(self) -> None:
        page = self.exported("html")
        self.assertIn('<h2 id="overview"><a href="#overview">About the Kettle</a></h2>', page)
        self.assertIn(
            '<li><a href="#parts.lid_button">Opening the Lid</a></li>\n'
            '<li><a href="#parts">parts</a></li>\n<li>gone away</li>\n</ul>',
            page,
        )
        self.assertIn('<ul class="related">\n<li><a href="#parts.spout">spout</a></li>', page)

    def test_markdown_has_titles_and_links(self) -> None:
        text = self.exported("markdown")
        self.assertIn('<a id="parts.lid_button"></a>\n\n### Opening the Lid\n', text)
        self.assertIn(
            "- [Opening the Lid](#parts.lid_button)\n- [parts](#parts)\n- gone away\n", text
        )

    def test_a_manual_page_has_titles_and_names_the_related_topics(self) -> None:
        page = self.exported("man")
        self.assertIn('.SH "About the Kettle"\n', page)
        self.assertIn("Related topics:\n.br\n\\fBOpening the Lid\\fR\n", page)

    def test_the_classic_display_json_and_source_keep_the_lines(self) -> None:
        self.assertIn("  =TITLE About the Kettle\n", self.vmshelp("a.hlb", "overview").out)
        self.assertEqual(self.vmshelp("--export=hlp", "a.hlb").out, decwindows.SOURCE)
        topic = json.loads(self.vmshelp("--export=json", "a.hlb", "overview").out)
        self.assertEqual((topic["key"], topic["text"].count("=")), ("overview", 8))

    def test_titles_and_keywords_find_a_topic_and_links_do_not(self) -> None:
        for word in ("kettle", "boilers"):
            found = self.vmshelp(f"--apropos={word}", "a.hlb").out
            self.assertEqual(found, "overview: It heats things.\n")
        self.vmshelp("--apropos=gone", "a.hlb", status=1)


if __name__ == "__main__":
    harness.main()
