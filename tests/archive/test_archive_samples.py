"""Every sample archive of the reference material gives the text that its manifest has."""

import csv
import hashlib

import harness

SAMPLES = harness.SHARED / "corpus/archives"


def manifest() -> list[dict[str, str]]:
    with open(SAMPLES / "MANIFEST.tsv", encoding="utf-8") as file:
        return list(csv.DictReader(file, delimiter="\t"))


class Samples(harness.Case):
    def test_each_member_gives_its_text(self) -> None:
        self.assertGreater(len(manifest()), 20)
        for row in manifest():
            with self.subTest(row["path"]):
                path, is_whole = SAMPLES / row["path"], row["text_sha256"] != "-"
                if row["kind"] == "source":  # a text module keeps every line, in its order
                    self.vmslib("--create", "lines.tlb", path)
                    path = self.folder / "lines.tlb"
                result = self.vmslib("--extract=*", "-o-", path, status=0 if is_whole else 2)
                if is_whole:
                    self.assertEqual(hashlib.sha256(result.raw).hexdigest(), row["text_sha256"])
                else:
                    self.assertEqual(result.out, "")
                    self.assertIn(row["path"], result.err)

    def test_members_are_those_of_the_manifest(self) -> None:
        paths = [row["path"] for row in manifest()]
        archives = sorted({SAMPLES / path.split("/")[0] for path in paths})
        listed = self.vmshelp("--members", *archives).out.splitlines()
        self.assertCountEqual(listed, [str(SAMPLES / path) for path in paths])

    def test_nothing_past_an_end_of_file_shows(self) -> None:
        self.vmshelp(SAMPLES / "vms_v.zip", "JUNK", status=1)


if __name__ == "__main__":
    harness.main(needs_shared=True)
