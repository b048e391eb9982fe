"""BACKUP savesets: their names and records, and what damage costs."""

import harness
from archive_case import COFFEE, TEA, ArchiveCase, topic
from vmskits import STREAM_LF, VARIABLE, VFC, File, Saveset, records

BLOCK = 2048
TEXTS = {name: topic(name, 150) for name in ("ONE", "TWO", "THREE", "FOUR")}
FILES = [File(f"[]{name}.HLP;1", text.encode(), STREAM_LF) for name, text in TEXTS.items()]


def spoil(saveset: bytes, *offsets: int) -> bytes:
    spoilt = bytearray(saveset)
    for offset in offsets:
        spoilt[offset] ^= 0x40
    return bytes(spoilt)


class Sound(ArchiveCase):
    def test_every_setting_gives_the_same_text(self) -> None:
        for settings in (
            Saveset(),
            Saveset(9216, 25),
            Saveset(32256, 10),
            Saveset(65535, 1),
            Saveset(2048, 3, has_crc=False),
        ):
            for padding in (b"", bytes(700), b"?" * 20000):
                with self.subTest(settings=settings, padding=len(padding)):
                    self.write("KIT.C", settings.of(FILES) + padding)
                    self.assertEqual(self.members("KIT.C"), [f"{name}.HLP" for name in TEXTS])
                    self.assertEqual(self.text_of("KIT.C/FOUR.HLP"), TEXTS["FOUR"])

    def test_records_are_read_as_their_attributes_say(self) -> None:
        text = "1 TEA\n" + " tea" * 124 + "\n\n"  # the last record could pass for fill
        self.assertEqual(len(records(text + "\n\n")), 512)
        library = self.library(TEA)
        files = [
            File("[]VAR.HLP;1", records(text + "\n\n"), VARIABLE),
            File("[]VFC.HLP;1", records(TEA, b"AB"), VFC),
            File("[]FALSE.HLP;1", TEA.encode(), VARIABLE),
            File("[]STREAM.HLB;1", library, STREAM_LF),
            File("[]VAR.HLB;1", library, VARIABLE),
        ]
        self.write("k.a", Saveset().of(files))
        self.assertEqual(self.text_of("k.a/VAR.HLP"), text + "\n\n")
        for name in ("VFC.HLP", "FALSE.HLP", "STREAM.HLB", "VAR.HLB"):
            self.assertEqual(self.text_of(f"k.a/{name}"), TEA, name)

    def test_names_become_paths(self) -> None:
        names = {
            "[000000]A.HLP;1": "A.HLP",
            "[000000.SYS$X.B-1]B.HLP;22": "SYS$X/B-1/B.HLP",
            "[v1^.2.my^_docs]caf^E9^,1.hlp;1": "v1.2/my docs/café,1.hlp",
            "[^.^.]UP.HLP;1": "__/UP.HLP",
        }
        files = [File(name, TEA.encode()) for name in names]
        files.append(File("[]FOLDER.HLP;1", TEA.encode(), is_directory=True))
        self.write("k.a", Saveset().of(files))
        self.assertEqual(self.members("k.a"), list(names.values()))
        for path in names.values():
            self.assertEqual(self.text_of(f"k.a/{path}"), TEA)

    def test_the_highest_version_is_meant_unless_another_is_named(self) -> None:
        files = [File(f"[]X.HLP;{n}", topic(f"V{n}").encode()) for n in (9, 10, 2)]
        self.write("k.a", Saveset().of(files))
        self.assertEqual(self.members("k.a"), ["X.HLP"])
        for name, version in {"X.HLP": 10, "x.hlp;9": 9, "X.HLP;10": 10, "X.HLP;1": 10}.items():
            self.assertEqual(self.text_of(f"k.a/{name}"), topic(f"V{version}"))


class Damaged(ArchiveCase):
    def test_any_one_block_is_rebuilt_from_its_group(self) -> None:
        whole = Saveset(group_size=3).of(FILES)
        for block in range(len(whole) // BLOCK):
            for offset in (6, 270, BLOCK - 1) if block else (270, BLOCK - 1):
                with self.subTest(block=block, offset=offset):
                    self.write("k.a", spoil(whole, block * BLOCK + offset))
                    for name, text in TEXTS.items():
                        self.assertEqual(self.text_of(f"k.a/{name}.HLP"), text)
                    self.assertNotIn("-W-", self.vmshelp("--members", "k.a").err)

    def test_a_lost_block_costs_only_its_files(self) -> None:
        for group_size in (0, 4):
            whole = Saveset(group_size=group_size).of(FILES)
            at = whole.index(b"Line 75 of TWO")
            in_xor_block = [4 * BLOCK + 300] if group_size else []
            self.write("k.a", spoil(whole, at, *in_xor_block))
            self.assertRegex(self.refusal("k.a/TWO.HLP"), rf"TWO.HLP: block {at // BLOCK + 1} ")
            result = self.vmshelp("k.a", "FOUR")
            self.assertIn("Line 149 of FOUR", result.out)
            self.assertIn("k.a/TWO.HLP", result.err)

    def test_damage_in_the_middle_of_any_file_is_met_when_it_is_read(self) -> None:
        text = topic("LONG", 2000)
        for group_size, status in ((0, 2), (3, 0)):
            whole = Saveset(group_size=group_size).of([File("[]A.TXT;1", text.encode()), *FILES])
            for offset in (0, 256, 257, 258, 264, 900):
                self.write("k.a", spoil(whole, 9 * BLOCK + offset))
                result = self.vmshelp("--export=hlp", "k.a/A.TXT", status=status)
                self.assertEqual(result.out, text if group_size else "")
                self.assertEqual("block 10 " in result.err, not group_size)
                self.assertEqual(self.text_of("k.a/ONE.HLP"), TEXTS["ONE"])

    def test_a_block_of_zeros_is_noticed(self) -> None:
        files = [File(f"[]F{n}.HLP;1", topic(f"F{n}", 60).encode()) for n in range(5)]
        blocks = list(Saveset().blocks(files))
        blocks[2] = bytes(BLOCK)
        self.write("k.a", b"".join(blocks))
        self.assertIn("block 3 of the saveset k.a", self.vmshelp("--members", "k.a").err)

    def test_a_cut_anywhere_gives_whole_files_or_none(self) -> None:
        whole = Saveset().of(FILES)
        for size in range(100, len(whole), 700):
            self.write("k.a", whole[:size])
            self.assertIn("cut short", self.vmshelp("--members", "k.a", status=None).err, size)
            for name, text in TEXTS.items():
                result = self.vmshelp("--export=hlp", f"k.a/{name}.HLP", status=None)
                self.assertIn((result.status, result.out), [(0, text), (2, "")])

    def test_a_gap_in_a_file_is_damage(self) -> None:
        files = [File("[]A.HLP;1", TEXTS["ONE"].encode(), missing_block=2)]
        self.write("k.a", Saveset().of([*files, File("[]B.HLP;1", COFFEE.encode())]))
        self.assertIn("missing", self.refusal("k.a/A.HLP"))
        self.assertEqual(self.text_of("k.a/B.HLP"), COFFEE)

    def test_what_cannot_be_read_is_called_by_its_name(self) -> None:
        for reason, saveset in {
            "continuation volume": Saveset(volume=2).of(FILES),
            "is encrypted": Saveset(is_encrypted=True).of(FILES),
            "compressed or encrypted": Saveset().of([File("", b"x")]),
            "binary mode": b"".join(b"\0\x08" + block for block in Saveset().blocks(FILES)),
        }.items():
            self.write("k.a", saveset)
            self.assertIn(reason, self.refusal("k.a"))
            self.assertIn(reason, self.refusal("k.a/ONE.HLP"))


if __name__ == "__main__":
    harness.main()
