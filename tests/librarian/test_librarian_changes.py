"""Creating, changing, compressing and salvaging libraries."""

import harness
from librarian_case import LibrarianCase, message_names, topics
from vmsobjects import alpha_object, vax_object


class Creating(LibrarianCase):
    def test_type_comes_from_the_qualifier_then_the_old_file_then_the_name(self) -> None:
        for args, file, kind in (
            (["a.hlb"], "a.hlb", "help"),
            (["A2.TLB"], "A2.TLB", "text"),
            (["b.mlb"], "b.mlb", "macro"),
            (["plain"], "plain.olb", "object"),
            (["--type=text", "c.hlb"], "c.hlb", "text"),
            (["c.hlb"], "c.hlb", "text"),
            (["/MACRO", "c.hlb"], "c.hlb", "macro"),
            (["/SHARE", "d"], "d.olb", "share"),
        ):
            self.vmslib("--create", *args)
            self.assertEqual(self.describe(file)["type"], kind, args)

    def test_the_replaced_library_is_kept(self) -> None:
        self.make("a.hlb", {"a.hlp": topics("OLD")})
        self.make("a.hlb", {"a.hlp": topics("NEW")})
        self.assertEqual((self.modules("a.hlb"), self.modules("a.hlb~")), (["NEW"], ["OLD"]))

    def test_options_shape_the_library(self) -> None:
        self.vmslib("/CREATE=(KEY=44,HISTORY:3,MODULES:100,BLOCKS:9,VERSION:3)", "a.tlb")
        facts = self.describe("a.tlb")
        self.assertEqual((facts["key_size"], facts["max_history"]), (44, 3))
        self.assertIn("Preallocated index blocks:     10\n", self.vmslib("/LIST", "a.tlb").out)

    def test_bad_options_write_nothing(self) -> None:
        for options in "keysize:0 keysize:129 keysize history:32768 version:2 keep".split():
            self.assert_refused("%LIBRAR-[EF]-", f"--create={options}", "a.tlb")

    def test_help_keys_grow_unless_the_command_fixes_their_size(self) -> None:
        long_key = "A_KEY_OF_TWENTY_FOUR_XYZ"
        self.make("grows.hlb", {"a.hlp": topics("SHORT", long_key)})
        self.assertEqual(self.modules("grows.hlb"), [long_key, "SHORT"])
        result = self.vmslib("--create=keysize:15", "fixed.hlb", "a.hlp", status=2)
        self.assertEqual(message_names(result), ["KEYNAMLNG"])
        self.assertEqual(self.modules("fixed.hlb"), ["SHORT"])

    def test_input_without_any_module_creates_nothing(self) -> None:
        self.make("a.hlb", {"a.hlp": topics("KEPT")})
        self.write("none.hlp", " Only text.\n")
        self.assert_refused("(?s)NOHLPTXT.*NOTCREATED", "--create", "a.hlb", "none.hlp")

    def test_a_fixed_clock_gives_the_same_bytes_for_any_user_and_zone(self) -> None:
        self.set_clock("2020-01-02T03:04:05")
        self.write("a.hlp", topics("ONE", "TWO"))
        for library, zone, user in (("x.hlb", "UTC", "ann"), ("y.hlb", "EST5", "bob")):
            self.env.update(TZ=zone, USER=user, LOGNAME=user)
            self.vmslib("--create", library, "a.hlp")
            self.vmslib("--delete=ONE", "--compress=keep", "--data=reduce", library)
            self.vmslib(library, "a.hlp")
        self.assertEqual(self.read("x.hlb"), self.read("y.hlb"))
        self.assertEqual(self.describe("x.hlb")["created"], "2020-01-02T03:04:05")


class WithLibrary(LibrarianCase):
    def setUp(self) -> None:
        super().setUp()
        self.set_clock("2020-01-01T00:00:00")
        self.make("a.hlb", {"a.hlp": topics("ALPHA", "ALPS", "BETA")})
        self.write("b.hlp", "1 beta\n Newer.\n" + topics("GAMMA"))
        self.set_clock("2021-01-01T00:00:00")


class Changing(WithLibrary):
    def test_files_alone_mean_replace_and_other_modules_keep_their_dates(self) -> None:
        self.assertEqual(self.vmslib("a.hlb", "b").err, "")
        years = {item["name"]: item["inserted"][:4] for item in self.describe("a.hlb")["modules"]}
        self.assertEqual(years, {"ALPHA": "2020", "ALPS": "2020", "beta": "2021", "GAMMA": "2021"})

    def test_insert_skips_a_duplicate_and_goes_on(self) -> None:
        result = self.vmslib("/INSERT/REPLACE", "a.hlb", "b.hlp", status=2)
        self.assertEqual(
            result.err, "%LIBRAR-W-DUPMODULE, module beta from file b.hlp already in a.hlb\n"
        )
        self.assertEqual(self.extracted("a.hlb"), topics("ALPHA", "ALPS", "BETA", "GAMMA").encode())

    def test_a_file_without_modules_does_not_stop_the_others(self) -> None:
        self.write("none.hlp", " Only text.\n")
        self.assertIn("NOHLPTXT", self.vmslib("a.hlb", "none.hlp,b.hlp", status=2).err)
        self.assertIn("GAMMA", self.modules("a.hlb"))

    def test_patterns_may_overlap(self) -> None:
        self.vmslib("--delete=alpha,AL*,%LPS", "a.hlb")
        self.assertEqual(self.modules("a.hlb"), ["BETA"])

    def test_log_confirms_each_step_in_order(self) -> None:
        self.assertEqual(
            self.vmslib("/LOG/DELETE=ALPS", "a.hlb", "b.hlp").err.splitlines(),
            [
                "%LIBRAR-S-DELETED, module ALPS deleted from a.hlb",
                "%LIBRAR-S-REPLACED, module beta replaced in a.hlb",
                "%LIBRAR-S-INSERTED, module GAMMA inserted in a.hlb",
            ],
        )

    def test_a_failure_undoes_and_does_not_log_the_steps_before_it(self) -> None:
        self.write("library.hlp", self.read("a.hlb"))
        for message, status, args in (
            ("nosuch", 2, ["--delete=ALPS", "a.hlb", "b.hlp", "nosuch"]),
            ("library.hlp", 2, ["--delete=ALPS", "a.hlb", "b.hlp", "library.hlp"]),
            ("LOOKUPERR", 1, ["--delete=ALPS,NOSUCH", "a.hlb", "b.hlp"]),
            ("NOMTCHFOU", 1, ["--delete=ALPS,Z*", "a.hlb"]),
            ("NOTOBJLIB", 2, ["--remove=X", "a.hlb", "b.hlp"]),
            ("KEYSIZE", 2, ["--compress=keysize:2", "a.hlb", "b.hlp"]),
            ("nowhere", 2, ["--compress", "--output=nowhere/c.hlb", "a.hlb", "b.hlp"]),
            ("nowhere", 2, ["--list=nowhere/a.lis", "a.hlb", "b.hlp"]),
            ("no-such-code", 2, ["--encoding=no-such-code", "--delete=ALPS", "a.hlb"]),
            ("IVTIME", 2, ["--list", "--since=soon", "a.hlb", "b.hlp"]),
        ):
            with self.subTest(args):
                said = self.assert_refused(message, "--log", *args, status=status)
                self.assertNotIn("-S-", said)

    def test_incompatible_qualifiers_are_refused(self) -> None:
        pairs = [("/COMPRESS", "/CREATE"), ("/CROSS_REFERENCE", "/LIST"), ("/VAX", "/ALPHA")]
        others = "/COMPRESS /CREATE /CROSS_REFERENCE /DELETE=A /INSERT /LIST /REMOVE=A /REPLACE"
        pairs += [("/EXTRACT=A", other) for other in others.split()]
        pairs += [("--salvage", "/DELETE=A"), ("--extract-all=out", "/EXTRACT=A")]
        for pair in pairs:
            self.assert_refused("CONFLICT.* cannot be used with ", *pair, "a.hlb")
        for other in ("/DELETE=A", "/REMOVE=A", "/EXTRACT=A"):
            self.assert_refused("CONFLICT.*/MODULE", other, "a.hlb", "b.hlp/MODULE=X")

    def test_a_qualifier_that_would_be_dangerous_to_ignore_is_refused(self) -> None:
        self.assert_refused("/BEFORE can only", "--delete=*", "--before=1-JAN-2000", "a.hlb")
        self.assert_refused("/OUTPUT can only", "--output=c.hlb", "a.hlb", "b.hlp")
        self.assert_refused("takes no input", "--extract=ALPHA", "a.hlb", "b.hlp")

    def test_missing_parameters_are_errors_without_a_terminal(self) -> None:
        self.assert_refused("no library", "--list")
        self.assert_refused("no file to put in a.hlb", "a.hlb")
        self.assert_refused("OPENIN.*nosuch", "nosuch.hlb", "b.hlp")

    def test_the_librarys_own_type_wins_with_a_warning(self) -> None:
        self.assertEqual(message_names(self.vmslib("/TEXT", "a.hlb", "b")), ["DIFTYP"])
        self.assertIn("GAMMA", self.modules("a.hlb"))

    def test_no_output_may_overwrite_the_library(self) -> None:
        (self.folder / "link.hlb").symlink_to("a.hlb")
        self.assert_refused("SAMEFILE", "--extract=*", "--output=link.hlb", "a.hlb")
        self.assert_refused("SAMEFILE", "--list=a.hlb", "a.hlb", "b.hlp")
        self.assert_refused("SAMEFILE", "--salvage", "--output=a.hlb", "a.hlb")


class Compressing(WithLibrary):
    def test_space_comes_back_and_the_old_file_is_kept(self) -> None:
        self.write("big.hlp", "1 BIG\n" + " A line of text.\n" * 2000)
        self.vmslib("a.hlb", "big.hlp")
        before = self.read("a.hlb")
        self.vmslib("--delete=BIG", "--compress", "a.hlb")
        self.assertEqual(self.read("a.hlb~"), before)
        self.assertLess(len(self.read("a.hlb")), len(before) / 4)
        self.assertEqual(self.extracted("a.hlb"), self.read("a.hlp"))

    def test_history_survives_only_with_keep(self) -> None:
        self.vmslib("a.hlb", "b.hlp")
        self.vmslib("--compress=keep", "a.hlb")
        self.assertEqual(len(self.describe("a.hlb")["history"]), 2)
        self.vmslib("--compress", "a.hlb")
        self.assertEqual(self.describe("a.hlb")["history"], [])

    def test_the_new_library_goes_to_the_current_folder_and_says_so(self) -> None:
        original = self.write("far/c.hlb", self.read("a.hlb"))
        result = self.vmslib("--compress=keysize:20", "far/c.hlb")
        self.assertEqual(message_names(result), ["NEWLIB"])
        self.assertEqual(original.read_bytes(), self.read("a.hlb"))
        self.assertEqual(self.describe("c.hlb")["key_size"], 20)

    def test_changes_reach_both_the_library_and_its_compressed_copy(self) -> None:
        listing = self.vmslib("/DELETE=AL*/COMPRESS/OUTPUT=c/LIST", "a.hlb").out
        self.assertIn("library c.hlb on", listing)
        self.assertEqual((self.modules("a.hlb"), self.modules("c.hlb")), (["BETA"], ["BETA"]))

    def test_a_reduced_library_stays_so_until_it_is_expanded(self) -> None:
        self.vmslib("--create", "--data=reduce", "c.hlb", "a.hlp")
        self.vmslib("--compress", "c.hlb", "b.hlp")
        self.vmslib("a.hlb", "b.hlp")
        for reduced in (True, False):
            self.assertEqual(self.describe("c.hlb")["reduced"], reduced)
            self.assertEqual(self.extracted("c.hlb"), self.extracted("a.hlb"))
            self.vmslib("/DATA=EXP", "c.hlb")


class Salvaging(LibrarianCase):
    def setUp(self) -> None:
        super().setUp()
        self.make("a.hlb", {"a.hlp": topics("FIRST") + "1 LAST\n" + " Text.\n" * 500})

    def test_whole_modules_are_copied_and_the_others_named(self) -> None:
        damaged = self.read("a.hlb")[:-1024]
        self.write("far/cut.hlb", damaged)
        result = self.vmslib("--salvage", "far/cut.hlb", status=2)
        self.assertRegex(result.err, "(?s)module LAST .*1 of the 2 modules")
        self.assertEqual(self.extracted("cut_salvaged.hlb"), topics("FIRST").encode())
        self.assertEqual(self.read("far/cut.hlb"), damaged)

    def test_modules_whose_index_is_lost_get_their_names_from_their_contents(self) -> None:
        self.make("a.mlb", {"a.mar": ".macro first\n.endm\n.MACRO LAST\n.ENDM\n"})
        self.make("vax.olb", {"a.obj": vax_object("FIRST") + vax_object("LAST")})
        self.make("alpha.olb", {"a.obj": alpha_object("FIRST") + alpha_object("LAST")})
        for library in ("a.hlb", "a.mlb", "vax.olb", "alpha.olb"):
            sound = self.read(library)
            self.write(library, sound[:512] + b"\xee" * 512 + sound[1024:])
            self.vmslib("--salvage", "--output=new.lib", library, status=2)
            self.assertEqual(self.modules("new.lib"), ["FIRST", "LAST"], library)

    def test_undoing_transfer_damage_loses_nothing_and_succeeds(self) -> None:
        sound = self.read("a.hlb")
        blocks = (sound[at : at + 512] + b"\r\n" for at in range(0, len(sound), 512))
        self.write("sent.hlb", b"".join(blocks))
        self.vmslib("--salvage", "--output=mended", "sent.hlb")
        self.assertEqual(self.extracted("mended.hlb"), self.read("a.hlp"))


if __name__ == "__main__":
    harness.main()
