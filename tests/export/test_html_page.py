"""The HTML export, used from a file: URL in Chromium as a reader would use it."""

import json
import re
import tempfile
from pathlib import Path

import harness
from chromium import Chromium

FILLER = " Nothing to see here, on a line that is about as long as help text ever is.\n" * 80
SOURCE = f"""\
1 COFFEE
 Never put milk in the tank.
{FILLER}
2 Qualifiers
/MILK
 Adds some.
{FILLER}
 The last word is
 descale (a.k.a. clean).
1 TEA
 <script>document.title = "ran"</script><img src=x onerror="document.title = 'ran'">
 {"=" * 200}
2 Thé
 Green or black.
"""
MILK = "#COFFEE.Qualifiers./MILK"


class HtmlPage(harness.Case):
    browser: Chromium

    @classmethod
    def setUpClass(cls) -> None:
        profile = tempfile.TemporaryDirectory(prefix="vmshelp-test-", ignore_cleanup_errors=True)
        cls.addClassCleanup(profile.cleanup)
        cls.browser = Chromium(Path(profile.name))
        cls.addClassCleanup(cls.browser.close)

    def setUp(self) -> None:
        super().setUp()
        self.write("kitchen.hlp", SOURCE)
        self.vmshelp("--export=html", "--output=kitchen.html", "kitchen.hlp")
        self.url = (self.folder / "kitchen.html").as_uri()

    def tearDown(self) -> None:
        self.assertEqual(self.browser.heard("Runtime.exceptionThrown"), [])

    def wait_until_in_view(self, expression: str) -> None:
        self.browser.wait_for(
            f"""(box => box?.top >= document.querySelector("header").offsetHeight &&
                 box.bottom <= innerHeight)({expression}?.getBoundingClientRect())"""
        )

    def assert_arrives_at(self, heading: str) -> None:
        self.browser.wait_for(
            f"document.querySelector(':target')?.textContent === {json.dumps(heading)}"
        )
        self.wait_until_in_view("document.querySelector(':target')")

    def results(self) -> list[str]:
        shown = "[...document.querySelectorAll('.results a')].map(link => link.innerText)"
        return [" ".join(text.split()) for text in self.browser.evaluate(shown)]

    def test_it_loads_nothing_else_and_runs_nothing_from_the_help(self) -> None:
        self.browser.open(self.url)
        self.browser.type("/img")
        self.assertIn("<img src=x", self.results()[0])
        self.assertEqual(self.browser.evaluate("document.title"), "KITCHEN")
        requests = self.browser.heard("Network.requestWillBeSent")
        loaded = {sent["request"]["url"] for sent in requests}
        self.assertEqual({url for url in loaded if not url.startswith("data:")}, {self.url})

    def test_a_link_in_the_text_opens_the_topic_and_the_tree_follows(self) -> None:
        self.browser.open(self.url)
        self.browser.click(f".subtopics a[href='{MILK}']")
        self.assert_arrives_at("/MILK")
        self.browser.wait_for("document.querySelector('[aria-current]')?.checkVisibility()")
        marked = self.browser.evaluate("document.querySelector('[aria-current]').hash")
        self.assertEqual(marked, MILK)

    def test_an_address_opens_at_its_topic(self) -> None:
        self.browser.open(self.url + "#TEA.Th%C3%A9")
        self.assert_arrives_at("Thé")

    def test_search_lists_keys_before_text(self) -> None:
        self.browser.open(self.url)
        self.browser.type("/mIlK")
        self.assertEqual(
            self.results(),
            ["COFFEE › Qualifiers › /MILK", "COFFEE Never put milk in the tank."],
        )
        self.browser.type("\r")
        self.assert_arrives_at("/MILK")

    def test_search_is_literal_and_crosses_line_ends(self) -> None:
        self.browser.open(self.url)
        self.browser.type("/is descale (a.k")
        self.assertEqual(len(self.results()), 1)
        self.browser.type("..")
        self.assertEqual(self.results(), [])

    def test_a_search_result_opens_at_the_match(self) -> None:
        for phone in (False, True):
            with self.subTest(phone=phone):
                self.browser.open(self.url, phone=phone)
                self.browser.click("input")
                self.browser.type("descale")
                self.browser.click(".results a")
                self.wait_until_in_view("[...CSS.highlights.get('found') ?? []][0]")

    def test_without_javascript_the_tree_works_and_no_search_is_offered(self) -> None:
        self.browser.open(self.url, scripts=False)
        self.assertFalse(self.browser.evaluate("document.querySelector('input').checkVisibility()"))
        self.browser.click(".tree summary")
        self.browser.click(".tree a[href='#COFFEE.Qualifiers']")
        self.assert_arrives_at("Qualifiers")

    def test_on_a_phone_nothing_is_wider_than_the_screen(self) -> None:
        self.browser.open(self.url, phone=True)
        self.assertEqual(self.browser.evaluate("document.documentElement.scrollWidth"), 375)

    def test_colours_follow_the_system(self) -> None:
        def brightness(name: str) -> int:
            colour = self.browser.evaluate(f"getComputedStyle(document.body).{name}")
            return sum(map(int, re.findall(r"\d+", colour))) // 3

        self.browser.open(self.url)
        self.assertGreater(brightness("backgroundColor") - brightness("color"), 150)
        self.browser.open(self.url, dark=True)
        self.assertGreater(brightness("color") - brightness("backgroundColor"), 150)


if __name__ == "__main__":
    harness.main()
