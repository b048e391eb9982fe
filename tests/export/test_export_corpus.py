"""Real libraries and sources lose nothing when they are exported."""

import harness
from readers import FORMATS, ExportCase, squeezed

CORPUS = harness.SHARED / "corpus"


class Corpus(ExportCase):
    def test_every_line_that_help_shows_is_in_every_format(self) -> None:
        sources = [CORPUS / "sources" / f"{name}.hlp" for name in ("ed", "epyt", "omi", "vmstar")]
        for path in sorted(CORPUS.glob("libraries/help/*.hlb")) + sources:
            shown = {squeezed(line) for line in self.shown(str(path))}
            self.assertGreater(len(shown), 10)
            for form in FORMATS:
                with self.subTest(file=path.name, form=form):
                    lines = [squeezed(line) for line in self.read_back(form, str(path))]
                    text = "\n".join(lines)  # a heading may hold several keys
                    self.assertEqual([line for line in shown - set(lines) if line not in text], [])

    def test_a_library_from_vms_is_built_again_from_its_export(self) -> None:
        libraries = sorted(CORPUS.glob("libraries/help/*.hlb"))
        self.assertTrue(libraries)
        for path in libraries:
            with self.subTest(path.name):
                self.write("again.hlp", self.export("hlp", str(path)))
                self.vmslib("--create", "again.hlb", "again.hlp")
                self.assertEqual(self.modules("again.hlb"), self.modules(str(path)))


if __name__ == "__main__":
    harness.main(needs_shared=True)
