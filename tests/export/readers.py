"""Reads each exported format back with a tool that is not ours, as a list of lines."""

import html.parser
import json
import re
from collections.abc import Iterator
from typing import Any

import harness

FORMATS = ("html", "markdown", "man", "json", "hlp")


class Page(html.parser.HTMLParser):
    """The headings and preformatted text of a page, and what it links to."""

    def __init__(self, markup: str) -> None:
        super().__init__()
        self.headings: list[str] = []
        self.blocks: list[str] = []
        self.tags: list[str] = []
        self.ids: list[str] = []
        self.links: list[str] = []
        self.filling: list[str] | None = None
        self.feed(markup)

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.tags.append(tag)
        self.ids += [value or "" for name, value in attrs if name == "id"]
        self.links += [value or "" for name, value in attrs if name in ("href", "src")]
        if re.fullmatch("pre|h[1-6]", tag):
            self.filling = self.blocks if tag == "pre" else self.headings
            self.filling.append("")

    def handle_endtag(self, tag: str) -> None:
        if re.fullmatch("pre|h[1-6]", tag):
            self.filling = None

    def handle_data(self, data: str) -> None:
        if self.filling is not None:
            self.filling[-1] += data

    def lines(self) -> list[str]:
        return self.headings + "".join(self.blocks).split("\n")


def nodes(node: dict[str, Any]) -> Iterator[dict[str, Any]]:
    yield node
    for child in node["children"]:
        yield from nodes(child)


def squeezed(line: str) -> str:
    return " ".join(line.split())


class ExportCase(harness.Case):
    def export(self, form: str, *args: str) -> bytes:
        result = self.vmshelp(f"--export={form}", *args)
        return result.raw

    def from_markdown(self, document: bytes) -> Page:
        return Page(self.execute("cmark", "--unsafe", stdin=document).out)

    def from_man(self, document: bytes) -> str:
        lint = self.execute("mandoc", "-Tlint", "-Wwarning", stdin=document)
        self.assertEqual(lint.out + lint.err, "")
        shown = self.execute("mandoc", "-Tutf8", "-Owidth=900", stdin=document).out
        return re.sub(".\b", "", shown)

    def read_back(self, form: str, *args: str) -> list[str]:
        """The headings and text lines that a reader of the export would see."""
        document = self.export(form, *args)
        if form == "html":
            return Page(document.decode()).lines()
        if form == "markdown":
            return self.from_markdown(document).lines()
        if form == "man":
            return self.from_man(document).split("\n")
        if form == "json":
            return [
                line
                for node in nodes(json.loads(document))
                for line in [node["key"], *node["aliases"], *node["text"].split("\n")]
            ]
        self.write("read-back.hlp", document)
        return self.shown("read-back.hlp")

    def shown(self, library: str) -> list[str]:
        return self.vmshelp(f"--library={library}", "*...").out.split("\n")

    def modules(self, library: str) -> tuple[list[str], bytes]:
        listing = json.loads(self.vmslib("--list", "--json", library).raw)
        names = [module["name"] for module in listing["modules"]]
        return names, self.vmslib("--extract=*", "--output=-", library).raw
