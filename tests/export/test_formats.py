"""vmshelp --export: what each format holds, as other programs read it."""

import json
import os
import pty
import subprocess

import harness
from readers import FORMATS, ExportCase, Page, nodes, squeezed

KITCHEN = """\
1 COFFEE machine

 Makes coffee.
! a remark for authors

 Keep it clean.

2 Qualifiers
 These come first.
/MILK
/NOMILK
 Adds milk.
/SIZE=cups
 Sets the size.
2 Example
 First example.
3 Deeper
 Deep text.
2 Example
 Second example.
1 TEA
 Makes tea.
2 Example
 Tea example.
2 Empty
"""

AWKWARD = [
    "<script>alert(1)</script></pre><!--",
    "&amp; & &#65; \"double\" 'single'",
    'back\\slash \\fB \\n \\(em \\\\ \\"',
    "```",
    "````` ~~~",
    ".TH oops",
    "'br",
    "*stars* _under_ __dunder__ `tick` [a](b) <b> $x$ #",
    "%s %n - -- ^caret ~tilde {#id} |bar|",
    "naïve Ωμέγα 日本語 😀",
]


class Formats(ExportCase):
    def setUp(self) -> None:
        super().setUp()
        self.write("kitchen.hlp", KITCHEN)
        self.vmslib("--create", "kitchen.hlb", "kitchen.hlp")

    def test_every_line_of_text_is_there_once_and_in_order(self) -> None:
        text = [line.strip() for line in KITCHEN.split("\n") if line.startswith(" ")]
        for form in FORMATS:
            with self.subTest(form):
                lines = [line.strip() for line in self.read_back(form, "kitchen.hlb")]
                self.assertEqual([line for line in lines if line in text], text)

    def test_comments_stay_only_in_a_source(self) -> None:
        for form in FORMATS:
            with self.subTest(form):
                self.assertEqual(b"a remark" in self.export(form, "kitchen.hlb"), form == "hlp")

    def test_a_source_exports_as_its_library_does(self) -> None:
        self.env["SOURCE_DATE_EPOCH"] = "1000000000"
        for form in FORMATS:
            with self.subTest(form):
                self.assertEqual(self.export(form, "kitchen.hlp"), self.export(form, "kitchen.hlb"))

    def test_markup_in_text_appears_as_typed(self) -> None:
        self.write("odd.hlp", "1 ODD\n" + "\n".join(AWKWARD) + "\n")
        for form in FORMATS:
            with self.subTest(form):
                lines = [line.strip() for line in self.read_back(form, "odd.hlp")]
                self.assertEqual([line for line in lines if line in AWKWARD], AWKWARD)

    def test_markup_in_keys_appears_as_typed(self) -> None:
        self.write("odd.hlp", "1 ODD\n" + "".join(f"2 {key}\n text\n" for key in AWKWARD))
        for form in FORMATS:
            with self.subTest(form):
                lines = [line.strip() for line in self.read_back(form, "odd.hlp")]
                self.assertEqual([line for line in lines if line in AWKWARD], AWKWARD)

    def test_markup_in_a_library_name_appears_as_typed(self) -> None:
        self.write('.<I>"&*A*.hlp', KITCHEN)
        for form in ("html", "markdown", "man", "json"):
            with self.subTest(form):
                self.assertIn('.<I>"&*A*', "\n".join(self.read_back(form, './.<I>"&*A*.hlp')))

    def test_nine_levels_keep_their_places(self) -> None:
        self.write("deep.hlp", "".join(f"{n} L{n}\n text {n}\n" for n in range(1, 10)))
        headings = self.from_markdown(self.export("markdown", "deep.hlp")).headings
        self.assertEqual(headings[4:8], ["L4", "L5", "L5 L6", "L5 L6 L7"])
        self.assertIn("L2 L3 L4 L5 L6 L7 L8 L9\n", self.from_man(self.export("man", "deep.hlp")))
        deepest = list(nodes(json.loads(self.export("json", "deep.hlp"))))[-1]
        self.assertEqual(deepest["parents"], [f"L{n}" for n in range(1, 9)])

    def test_one_topic_brings_its_subtopics_and_nothing_else(self) -> None:
        for form in FORMATS:
            with self.subTest(form):
                text = "\n".join(self.read_back(form, "kitchen.hlb", "coffee", "qual"))
                self.assertRegex(text, "(?s)These come first.*Adds milk.*Sets the size")
                self.assertNotRegex(text, "Makes|example")

    def test_no_text_is_repeated_when_matches_overlap(self) -> None:
        for form in FORMATS:
            for words, text in (("coffee...", "Deep text"), ("coffee /*", "Adds milk")):
                with self.subTest(form=form, words=words):
                    document = self.export(form, "kitchen.hlb", words).decode()
                    self.assertEqual(document.count(text), 1)

    def test_an_empty_library_is_a_valid_document(self) -> None:
        self.vmslib("--create", "empty.hlb")
        for form in ("html", "markdown", "man", "json"):
            with self.subTest(form):
                self.assertIn("EMPTY", "\n".join(self.read_back(form, "empty.hlb")))

    def test_styles_are_rendered_and_no_control_character_is_passed_on(self) -> None:
        self.write("old.hlp", b"1 OLD\n \x1b[1mbold\x1b[m _\bu \x1b]0;title\x07 caf\xe9\x07\n")
        self.assertIn("<b>bold</b> <u>u</u>", self.export("html", "old.hlp").decode())
        self.assertIn(rb"\fBbold\fR \fIu\fR", self.export("man", "old.hlp"))
        for form in ("html", "markdown", "man", "json"):
            with self.subTest(form):
                self.assertNotRegex(self.export(form, "old.hlp"), rb"[\0-\x08\x0b-\x1f]|u001")
                self.assertIn("bold u café", map(squeezed, self.read_back(form, "old.hlp")))

    def test_a_manual_page_keeps_tab_stops_eight_apart(self) -> None:
        self.write("tabs.hlp", "1 TABS\na\tb\nlongish\tc\n日本\td\n")
        page = self.export("man", "tabs.hlp").decode()
        self.assertIn("a       b\nlongish c\n\\[u65E5]\\[u672C]    d\n", page)


class Json(ExportCase):
    def setUp(self) -> None:
        super().setUp()
        self.write("kitchen.hlp", KITCHEN)

    def test_a_library_is_the_parent_of_its_topics(self) -> None:
        library = json.loads(self.export("json", "kitchen.hlp"))
        self.assertEqual((library["kind"], library["key"]), ("library", "KITCHEN"))
        coffee, tea = library["children"]
        self.assertEqual((coffee["key"], tea["key"]), ("COFFEE machine", "TEA"))
        self.assertEqual(coffee["text"], " Makes coffee.\n\n Keep it clean.\n")
        self.assertEqual({tuple(node) for node in nodes(library)}, {tuple(library)})

    def test_qualifiers_that_share_a_text_are_one_object(self) -> None:
        self.assertEqual(
            json.loads(self.export("json", "kitchen.hlp", "coffee", "/nomilk")),
            {
                "kind": "qualifier",
                "key": "/MILK",
                "aliases": ["/NOMILK"],
                "parents": ["COFFEE machine", "Qualifiers"],
                "text": " Adds milk.\n",
                "children": [],
            },
        )

    def test_several_matches_are_children_of_the_library(self) -> None:
        library = json.loads(self.export("json", "kitchen.hlp", "*", "example"))
        self.assertEqual(
            [(match["parents"], match["text"]) for match in library["children"]],
            [
                (["COFFEE machine"], " First example.\n"),
                (["COFFEE machine"], " Second example.\n"),
                (["TEA"], " Tea example.\n"),
            ],
        )


class Html(ExportCase):
    def page(self, source: str, *words: str) -> Page:
        self.write("page.hlp", source)
        return Page(self.export("html", "page.hlp", *words).decode())

    def test_anchors_are_made_of_the_path(self) -> None:
        self.assertEqual(
            self.page(KITCHEN, "coffee").ids,
            ["COFFEE", "COFFEE.Qualifiers"]
            + [f"COFFEE.Qualifiers./{name}" for name in ("MILK", "NOMILK", "SIZE")]
            + ["COFFEE.Example", "COFFEE.Example.Deeper", "COFFEE.Example:2"],
        )

    def test_anchors_do_not_depend_on_other_topics(self) -> None:
        before = self.page(KITCHEN).ids
        after = self.page("1 AAA\n2 Example\n" + KITCHEN.replace("2 Qual", "2 New\n2 Qual")).ids
        self.assertLess(set(before), set(after))
        self.assertEqual(self.page(KITCHEN, "tea", "example").ids, ["TEA.Example"])

    def test_every_link_leads_to_one_place_on_the_page(self) -> None:
        keys = [*AWKWARD, "a.b", "a", "a:2", "a", "A", "=", "~3D", "x" * 50 + "1", "x" * 50 + "2"]
        source = KITCHEN + "".join(f"1 {key}\n2 {key}\n2 b\n" for key in keys)
        source += "".join(f"2 {key}\n" for key in keys)
        for words in ("", "* *", "coffee /milk"):
            with self.subTest(words):
                page = self.page(source, *words.split())
                self.assertEqual(len(page.ids), len(set(page.ids)))
                self.assertEqual(set(page.links), {"#"} | {f"#{name}" for name in page.ids})
                self.assertNotRegex("".join(page.ids), r"""[\s"'<>&%#]""")
                self.assertEqual(page.tags.count("script"), 1)


class Source(ExportCase):
    def test_it_builds_the_same_library(self) -> None:
        self.write("a.hlp", KITCHEN + "1 SET FILE\n one  \n\t\n1 SET TERMINAL\n two\n3 Skip\n")
        self.write("b.hlp", b"1 Old\n caf\xe9 \x1b[1mbold\x1b[m\n\f\n10 apples\n")
        self.vmslib("--create", "first.hlb", "a.hlp", "b.hlp")
        self.vmshelp("--export=hlp", "--output=again.hlp", "first.hlb")
        self.vmslib("--create", "second.hlb", "again.hlp")
        self.assertEqual(self.modules("second.hlb"), self.modules("first.hlb"))

    def test_a_subtopic_comes_with_the_keys_above_it(self) -> None:
        self.write("kitchen.hlp", KITCHEN)
        for words, source in {
            "coffee example deeper": "1 COFFEE machine\n2 Example\n3 Deeper\n Deep text.\n",
            "coffee /nomilk": "1 COFFEE machine\n2 Qualifiers\n/MILK\n/NOMILK\n Adds milk.\n",
            "tea e": "1 TEA\n2 Example\n Tea example.\n2 Empty\n",
        }.items():
            with self.subTest(words):
                self.assertEqual(self.export("hlp", "kitchen.hlp", words).decode(), source)

    def test_the_lines_of_a_text_library_do_not_become_keys(self) -> None:
        self.write("list.txt", "1 egg\n\n/usr\n! now\n")
        self.vmslib("--create", "notes.tlb", "list.txt")
        self.assertEqual(self.export("hlp", "notes.tlb"), b"1 LIST\n 1 egg\n\n /usr\n ! now\n")

    def test_a_terminal_is_given_no_escape_sequence(self) -> None:
        self.write("old.hlp", b"1 OLD\n\t\x1b]0;title\x07\n")
        ours, theirs = pty.openpty()
        self.addCleanup(os.close, ours)
        self.addCleanup(os.close, theirs)
        command = [str(harness.VMSHELP), "--export=hlp", "old.hlp"]
        subprocess.run(command, stdout=theirs, cwd=self.folder, env=self.env, check=True)
        os.write(theirs, b"end")
        shown = b""
        while not shown.endswith(b"end"):
            shown += os.read(ours, 100)
        self.assertEqual(shown, b"1 OLD\r\n\t^[]0;title^G\r\nend")


class Failures(ExportCase):
    def setUp(self) -> None:
        super().setUp()
        self.write("kitchen.hlp", KITCHEN)

    def test_a_file_in_the_place_of_a_topic_is_pointed_out(self) -> None:
        for words in (["kitchen.hlp", "out.html"], ["out.html", "kitchen.hlp"]):
            self.assertIn("after -o", self.vmshelp("--export=html", *words, status=1).err)
        self.assertNotIn("-o", self.vmshelp("--export=html", "kitchen.hlp", "soup", status=1).err)

    def test_a_missing_topic_writes_nothing(self) -> None:
        self.write("out.html", "earlier")
        for output in ("-", "out.html"):
            result = self.vmshelp("--export=html", "-o", output, "kitchen.hlp", "soup", status=1)
            self.assertEqual(result.out, "")
            self.assertIn("soup", result.err)
        self.assertEqual(self.read("out.html"), b"earlier")

    def test_an_unknown_format_is_refused_with_the_choices(self) -> None:
        self.assertIn("markdown", self.vmshelp("--export=pdf", "kitchen.hlp", status=2).err.lower())

    def test_the_file_that_is_replaced_is_kept(self) -> None:
        self.write("out", "earlier")
        self.vmshelp("/EXPORT=HLP", "/OUTPUT=out", "kitchen.hlp")
        self.assertEqual((self.read("out"), self.read("out~")), (KITCHEN.encode(), b"earlier"))

    def test_nooutput_writes_nothing(self) -> None:
        self.assertEqual(self.export("html", "/NOOUTPUT", "kitchen.hlp"), b"")

    def test_a_full_disk_is_an_error(self) -> None:
        for form in FORMATS:
            with self.subTest(form):
                result = self.vmshelp(f"--export={form}", "-o", "/dev/full", status=2)
                self.assertIn("/dev/full", result.err)

    def test_a_damaged_module_is_reported_once_and_the_rest_are_exported(self) -> None:
        self.write("two.hlp", "1 FIRST\n sound\n1 LAST\n" + " filler line\n" * 500)
        self.vmslib("--create", "two.hlb", "two.hlp")
        self.write("two.hlb", self.read("two.hlb")[:-2048])
        result = self.vmshelp("--export=html", "-o", "two.html", "two.hlb", status=2)
        self.assertEqual(result.err.count("%HELP-E-"), 1, result.err)
        self.assertEqual(Page(self.read("two.html").decode()).blocks, [" sound\n"])


if __name__ == "__main__":
    harness.main()
