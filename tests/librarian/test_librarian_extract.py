"""/EXTRACT and --extract-all."""

import datetime
import os

import harness
from librarian_case import LibrarianCase, message_names, topics
from vmsobjects import rms, vax_object


class Extracting(LibrarianCase):
    def setUp(self) -> None:
        super().setUp()
        self.make("lib.hlb", {"a.hlp": topics("BETA", "ALPS", "ALPHA")})

    def test_names_come_in_the_order_given_and_matches_in_index_order(self) -> None:
        expected = topics("BETA", "ALPHA", "ALPS").encode()
        self.assertEqual(self.extracted("lib.hlb", "beta,AL*"), expected)

    def test_the_default_file_is_named_after_the_library_and_an_older_one_is_kept(self) -> None:
        self.write("lib.hlp", "older")
        result = self.vmslib("/EXTRACT=BETA/LOG", "lib.hlb")
        self.assertEqual(
            result.err,
            "%LIBRAR-I-BACKUP, the old lib.hlp is kept as lib.hlp~\n"
            "%LIBRAR-S-EXTRACTED, module BETA extracted from lib.hlb\n",
        )
        self.assertEqual(self.read("lib.hlp"), topics("BETA").encode())
        self.assertEqual(self.read("lib.hlp~"), b"older")

    def test_a_miss_does_not_hold_back_the_other_modules(self) -> None:
        result = self.vmslib("--extract=NOSUCH,BETA,Z*", "--output=-", "lib.hlb", status=1)
        self.assertEqual(message_names(result), ["LOOKUPERR", "NOMTCHFOU"])
        self.assertEqual(result.out, topics("BETA"))

    def test_nothing_is_written_if_nothing_is_found(self) -> None:
        self.assert_refused("NOMTCHFOU", "--extract=Z*", "--output=a.hlp", "lib.hlb", status=1)

    def test_a_damaged_module_is_named_and_no_file_is_written(self) -> None:
        self.make("cut.hlb", {"a.hlp": topics("FIRST") + "1 LAST\n" + " Text.\n" * 500})
        self.write("cut.hlb", self.read("cut.hlb")[:-1024])
        self.assert_refused("module LAST", "--extract=*", "cut.hlb")
        self.assertIn("module LAST", self.vmslib("--extract-all=out", "cut.hlb", status=2).err)
        self.assertEqual(os.listdir(self.folder / "out"), ["FIRST.hlp"])

    def test_a_record_with_a_line_end_survives_a_file_and_is_exact_in_a_pipe(self) -> None:
        records = rms([b"one\r\nrecord", b"\x1b[2J\0", b"return\r"])
        self.make("a.tlb", {"odd.txt": records})
        self.assertEqual(self.extracted("a.tlb"), b"one\r\nrecord\n\x1b[2J\0\nreturn\r\n")
        for option, file in (("--extract=ODD", "a.txt"), ("--extract-all=out", "out/ODD.txt")):
            self.assertEqual(message_names(self.vmslib(option, "a.tlb")), ["RECORDS"])
            self.assertEqual(self.read(file), records)


class ExtractingAll(LibrarianCase):
    def test_each_file_has_its_modules_text_and_local_date(self) -> None:
        self.set_clock("2001-02-03T04:05:06")
        self.make("a.hlb", {"a.hlp": topics("ONE", "Two")})
        del self.env["SOURCE_DATE_EPOCH"]
        self.env["TZ"] = "EST5"
        self.vmslib("--extract-all=new/folder", "a.hlb")
        self.assertEqual(self.read("new/folder/Two.hlp"), topics("Two").encode())
        when = datetime.datetime.fromisoformat("2001-02-03T04:05:06-05:00")
        self.assertEqual((self.folder / "new/folder/ONE.hlp").stat().st_mtime, when.timestamp())

    def test_no_name_leaves_the_folder_or_collides(self) -> None:
        files = {
            "..": "...obj",
            "../x": ".._x.obj",
            "/etc/x": "_etc_x.obj",
            "a\nb": "a_b~2.obj",
            "a/b": "a_b~3.obj",
            "a_b": "a_b.obj",
            "NAME": "NAME.obj",
            "NAME~2": "NAME~2.obj",
            "name": "name~3.obj",
        }
        self.make("a.olb", {"a.obj": b"".join(map(vax_object, files))})
        before = self.snapshot()
        self.vmslib("--extract-all=out", "a.olb")
        written = {self.folder / "out" / file: vax_object(name) for name, file in files.items()}
        self.assertEqual(self.snapshot(), before | written)

    def test_a_link_in_the_folder_is_set_aside_and_not_followed(self) -> None:
        self.make("a.hlb", {"a.hlp": topics("ONE", "TWO")})
        self.write("out/TWO.hlp", "older")
        (self.folder / "out/ONE.hlp").symlink_to(self.write("outside", "untouched"))
        self.vmslib("--extract-all=out", "a.hlb")
        self.assertEqual(self.read("outside"), b"untouched")
        self.assertEqual(self.read("out/ONE.hlp"), topics("ONE").encode())
        self.assertEqual(self.read("out/TWO.hlp~"), b"older")

    def test_only_narrows_the_choice(self) -> None:
        self.make("a.hlb", {"a.hlp": topics("ONE", "TWO")})
        self.vmslib("--extract-all=out", "--only=T*", "a.hlb")
        self.assertEqual(os.listdir(self.folder / "out"), ["TWO.hlp"])

    def test_a_folder_that_cannot_be_written_is_an_error(self) -> None:
        self.make("a.hlb", {"a.hlp": topics("ONE")})
        self.assert_refused("a.hlp/", "--extract-all=a.hlp", "a.hlb")


if __name__ == "__main__":
    harness.main()
