"""Real libraries and sources lose nothing when they are exported."""

import re
from pathlib import Path

import harness
from readers import FORMATS, ExportCase, squeezed

CORPUS = harness.SHARED / "corpus"


class Corpus(ExportCase):
    def libraries(self) -> list[Path]:
        """Those that VMS made, and one made here from each source that is VMS help."""
        for source in CORPUS.glob("sources/*.hlp"):
            self.vmslib("--create", f"{source.stem}.hlb", source, status=None)
        libraries = [*CORPUS.glob("libraries/help/*.hlb"), *self.folder.glob("*.hlb")]
        self.assertGreater(len(libraries), 50)
        return sorted(libraries)

    def obeyed(self, path: Path) -> set[str]:
        """The DECwindows directives, and the keys that their titles take the place of."""
        source = self.export("hlp", str(path)).decode("latin-1")
        keys = re.findall(r"(?im)^\d (.*)\n(?:(?!\d ).*\n)*?=TITLE +\S", source)
        directives = re.findall(r"(?im)^=(?:TITLE|INCLUDE|KEYWORD)\b.*", source)
        return {squeezed(line) for line in (*keys, *map(str.upper, keys), *directives)}

    def test_every_line_that_help_shows_is_in_every_format(self) -> None:
        for path in self.libraries():
            shown = {squeezed(line) for line in self.shown(str(path))}
            self.assertGreater(len(shown), 10)
            obeyed = self.obeyed(path)
            for form in FORMATS:
                with self.subTest(file=path.name, form=form):
                    lines = [squeezed(line) for line in self.read_back(form, str(path))]
                    text = "\n".join(lines)  # a heading may hold several keys
                    expected = shown if form in ("json", "hlp") else shown - obeyed
                    missing = expected - set(lines)
                    self.assertEqual([line for line in missing if line not in text], [])

    def test_a_library_is_built_again_from_its_export(self) -> None:
        for path in self.libraries():
            with self.subTest(path.name):
                self.write("again.hlp", self.export("hlp", str(path)))
                self.vmslib("--create", "again.hlb", "again.hlp")
                self.assertEqual(self.modules("again.hlb"), self.modules(str(path)))


if __name__ == "__main__":
    harness.main(needs_shared=True)
