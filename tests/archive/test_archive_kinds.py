"""ZIP and tar files, archives inside archives, and the limits on them."""

import bz2
import gzip
import lzma
import tarfile
import zipfile

import harness
from archive_case import COFFEE, TEA, ArchiveCase, topic
from vmskits import File, Saveset, tar_of, zip_of

PAIR = {"doc/tea.hlp": TEA, "doc/coffee.hlp": COFFEE}
MIB = 1 << 20


class Kinds(ArchiveCase):
    def test_each_kind_opens_without_any_other_program(self) -> None:
        tar = tar_of(PAIR)
        self.env["PATH"] = "/nonexistent"
        for name, content in {
            "deflated.zip": zip_of(PAIR),
            "stored.zip": zip_of(PAIR, zipfile.ZIP_STORED),
            "padded.zip": zip_of(PAIR, as_vms=True) + bytes(30000),
            "install.exe": b"a program" * 100 + zip_of(PAIR),
            "kit.tar": tar,
            "kit.tgz": gzip.compress(tar),
            "kit.tar.bz2": bz2.compress(tar),
            "kit.tar.xz": lzma.compress(tar),
            "odd.name": zip_of(PAIR),
        }.items():
            with self.subTest(name):
                self.write(name, content)
                self.assertEqual(self.members(name), list(PAIR))
                self.assertEqual(self.text_of(f"{name}/doc/coffee.hlp"), COFFEE)

    def test_what_other_programs_write_opens(self) -> None:
        for name, text in PAIR.items():
            self.write(name, text)
        self.execute("bsdtar", "-cf", "old.tar", "--format=v7", "./doc")
        self.execute("bsdtar", "-cZf", "kit.tar.Z", "doc")
        self.execute("bsdtar", "-caf", "kit.tar.zst", "doc")
        self.execute("zip", "-qr", "-fz", "wide.zip", "doc")
        self.write("piped.zip", self.execute("zip", "-qr", "-", "doc").raw)
        for name in ("old.tar", "kit.tar.Z", "kit.tar.zst", "wide.zip", "piped.zip"):
            self.assertCountEqual(self.members(name), PAIR, name)
            self.assertEqual(self.text_of(f"{name}/doc/tea.hlp"), TEA)

    def test_a_compressed_file_is_an_archive_of_one(self) -> None:
        self.write("tea.hlb.gz", gzip.compress(self.library(TEA)))
        self.assertEqual(self.members("tea.hlb.gz"), ["tea.hlb"])
        self.assertIn("Makes tea", self.vmshelp("tea.hlb.gz", "tea").out)

    def test_archives_nest(self) -> None:
        inner = Saveset().of([File("[DOC]TEA.HLB;1", self.library(TEA))])
        tgz = gzip.compress(tar_of({"b": inner}))
        middle = Saveset(group_size=5).of([File("[X]IN.TGZ;1", tgz)])
        self.write("kit.zip", zip_of({"KIT.H": middle}, as_vms=True))
        self.assertEqual(self.members("kit.zip"), ["KIT.H/X/IN.TGZ/b/DOC/TEA.HLB"])
        for path in ("kit.zip", "kit.zip/kit.h", "KIT.ZIP/kit.h/x/in.tgz/B/doc/tea.hlb;1"):
            self.assertIn("Add it last", self.vmshelp(path, "tea", "milk").out)

    def test_odd_names_stay_inside_and_are_safe_to_show(self) -> None:
        names = {"../x.hlp": "__/x.hlp", "/etc/y.hlp": "etc/y.hlp", "a\\b.hlp;4": "a/b.hlp"}
        names["\x1b[2J\n.hlp"] = "^[[2J^J.hlp"
        members = dict.fromkeys(names, TEA)
        for archive, content in {"in/k.zip": zip_of(members), "in/k.tar": tar_of(members)}.items():
            self.write(archive, content)
            self.assertEqual(self.members(archive), list(names.values()))
            for name in names.values():
                self.assertEqual(self.text_of(f"{archive}/{name}"), TEA)
        self.assertEqual(len(list(self.folder.rglob("*"))), 3)

    def test_a_damaged_member_is_named_and_the_others_open(self) -> None:
        whole = zip_of(PAIR, zipfile.ZIP_STORED)
        self.write("k.zip", whole.replace(b"Makes tea", b"Makes pea"))
        self.assertIn("k.zip/doc/tea.hlp", self.refusal("k.zip/doc/tea.hlp"))
        result = self.vmshelp("k.zip", "coffee")
        self.assertIn("Makes coffee", result.out)
        self.assertIn("k.zip/doc/tea.hlp", result.err)

    def test_a_truncated_archive_gives_what_it_has(self) -> None:
        members = {"tea.hlp": TEA, "long.hlp": topic("LONG", 30000)}
        for name, whole in {
            "k.zip": zip_of(members),
            "k.tar": tar_of(members),
            "k.tgz": gzip.compress(tar_of(members)),
        }.items():
            self.write(name, whole[: len(whole) // 2])
            self.assertIn("Makes tea", self.vmshelp(name, "tea").out)
            self.assertIn("truncated", self.vmshelp("--members", name).err)
            self.assertIn("long.hlp", self.refusal(f"{name}/long.hlp"))


class Limits(ArchiveCase):
    def test_real_sizes_are_well_inside(self) -> None:
        members = {f"f{n}.c": "int x;" for n in range(5000)}
        kit = zip_of({**members, "big.hlp": TEA + " \n" * 2 * MIB})
        for _ in range(8):
            kit = zip_of({"k.zip": kit})
        self.write("k.zip", kit)
        self.assertIn("Makes tea", self.vmshelp("k.zip", "tea").out)

    def test_depth_is_limited(self) -> None:
        kit = zip_of(PAIR)
        for _ in range(16):
            kit = zip_of({"k.zip": kit})
        self.write("k.zip", kit)
        self.assertIn("over 16 deep", self.refusal("--members", "k.zip"))
        self.assertIn("over 16 deep", self.refusal("k.zip/" * 17 + "doc/tea.hlp"))

    def test_the_members_of_all_levels_are_counted_together(self) -> None:
        inner = zip_of({f"{n}/": "" for n in range(1000)}, zipfile.ZIP_STORED)
        self.write("k.zip", zip_of({f"{n}.zip": inner for n in range(150)}))
        self.assertEqual(self.refusal("--members", "k.zip").count("too many members"), 1)

    def test_a_member_is_refused_by_its_stated_size(self) -> None:
        kit = bytearray(zip_of({"big.hlp": TEA + " \n" * MIB, "coffee.hlp": COFFEE}))
        at = kit.index(b"PK\1\2") + 24
        kit[at : at + 4] = (300 * MIB).to_bytes(4, "little")
        self.write("k.zip", bytes(kit))
        self.assertIn("256 MiB", self.refusal("k.zip/big.hlp"))
        self.assertIn("Makes coffee", self.vmshelp("k.zip", "coffee").out)
        kit[at : at + 4] = (10).to_bytes(4, "little")
        self.write("k.zip", bytes(kit))
        self.assertIn("more data than its stated size", self.refusal("k.zip/big.hlp"))

    def test_a_compressed_tar_file_is_refused_before_it_is_expanded(self) -> None:
        entry = tarfile.TarInfo("zeros")
        entry.size = 5000 * MIB
        self.write("k.tgz", gzip.compress(entry.tobuf() + bytes(MIB)))
        self.assertIn("expands to over 1024 MiB", self.refusal("k.tgz"))


if __name__ == "__main__":
    harness.main()
