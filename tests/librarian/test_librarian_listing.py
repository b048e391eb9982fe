"""/LIST, its JSON form, and /CROSS_REFERENCE."""

import harness
from librarian_case import LibrarianCase, topics
from vmsobjects import OBJECT_BUILDERS, SAMPLE_SYMBOLS, Symbol, vax_object


class HelpListing(LibrarianCase):
    def setUp(self) -> None:
        super().setUp()
        self.set_clock("2020-03-05T08:00:00")
        self.make("a.hlb", {"a.hlp": topics("Beta", "ALPHA", "OLD")})
        self.set_clock("2020-03-15T14:30:00")
        self.write("b.hlp", topics("GAMMA", "DELTA"))
        self.vmslib("--delete=OLD", "a.hlb", "b.hlp")

    def test_the_layout_is_that_of_vms(self) -> None:
        creator = self.describe("a.hlb")["creator"]
        self.assertEqual(
            self.vmslib("/LIST/FULL/ONLY=(b*,ALPHA,A*)", "a.hlb").out.splitlines(),
            [
                "Directory of HELP library a.hlb on 15-MAR-2020 14:30:00",
                f"Creation date:   5-MAR-2020 08:00:00      Creator:  {creator}",
                "Revision date:  15-MAR-2020 14:30:00      Library format:   3.0",
                "Number of modules:      4                 Max. key length:  15",
                "Other entries:          0                 Preallocated index blocks:      5",
                "Recoverable deleted blocks:      0        Total index blocks used:        1",
                "Max. Number history records:      20      Library history records:        2",
                "",
                "ALPHA            inserted  5-MAR-2020 08:00:00",
                "Beta             inserted  5-MAR-2020 08:00:00",
            ],
        )

    def test_names_changes_nothing_without_symbols(self) -> None:
        self.assertEqual(self.listed("/LIST/NAMES", "a.hlb"), ["ALPHA", "Beta", "DELTA", "GAMMA"])

    def test_since_and_before_part_the_modules_between_them(self) -> None:
        for time in ("", "=2020-03-15T14:30", "=-7-", "=6-MAR"):
            self.assertEqual(self.listed("--since" + time, "a.hlb"), ["DELTA", "GAMMA"], time)
            self.assertEqual(self.listed("--before" + time, "a.hlb"), ["ALPHA", "Beta"], time)

    def test_a_name_that_only_misses_is_reported_and_the_rest_listed(self) -> None:
        result = self.vmslib("--list", "--only=NOSUCH,GAMMA", "a.hlb", status=1)
        self.assertIn("LOOKUPERR", result.err)
        self.assertTrue(result.out.endswith("\n\nGAMMA\n"))

    def test_history_replaces_the_modules_unless_the_listing_is_full(self) -> None:
        user = self.describe("a.hlb")["history"][0]["user"]
        deleted = f"{user:12} deleted    1 module on 15-MAR-2020 14:30:00"
        inserted = f"{user:12} inserted   2 modules on 15-MAR-2020 14:30:00"
        self.assertEqual(self.listed("/LIST/HISTORY", "a.hlb"), [deleted, inserted])
        self.assertEqual(
            self.listed("/LIST/HISTORY/FULL", "a.hlb")[4:],
            ["", "Library Update History", ""]
            + [deleted, "OLD", "", inserted, "GAMMA            DELTA", ""],
        )

    def test_a_reduced_library_says_so(self) -> None:
        listing = self.vmslib("/DATA=REDUCE/LIST", "a.hlb").out
        self.assertIn("0\nLibrary is in DCX data reduced format\n\nALPHA\n", listing)

    def test_a_listing_file_keeps_the_one_that_it_replaces(self) -> None:
        self.write("out.lis", "older")
        self.assertEqual(self.vmslib("--list=out", "a.hlb").out, "")
        self.assertEqual(self.read("out.lis"), self.vmslib("--list", "a.hlb").raw)
        self.assertEqual(self.read("out.lis~"), b"older")

    def test_a_failed_write_is_an_error(self) -> None:
        self.assertIn("/dev/full", self.vmslib("--list=/dev/full", "a.hlb", status=2).err)

    def test_json_has_every_documented_field(self) -> None:
        facts = self.describe("a.hlb", "--only=beta")
        self.assertIn("vmshelp", facts.pop("creator"))
        for update in facts["history"]:
            self.assertIsInstance(update.pop("user"), str)
        now = "2020-03-15T14:30:00"
        self.assertEqual(
            facts,
            {
                "library": "a.hlb",
                "type": "help",
                "format": "3.0",
                "created": "2020-03-05T08:00:00",
                "revised": now,
                "key_size": 15,
                "reduced": False,
                "max_history": 20,
                "modules": [{"name": "Beta", "inserted": "2020-03-05T08:00:00"}],
                "history": [
                    {"time": now, "action": "deleted", "modules": ["OLD"]},
                    {"time": now, "action": "inserted", "modules": ["GAMMA", "DELTA"]},
                ],
            },
        )


class ObjectListing(LibrarianCase):
    def setUp(self) -> None:
        super().setUp()
        self.set_clock("2020-03-05T08:00:00")

    def test_full_names_listing_has_idents_counts_and_columns(self) -> None:
        three = vax_object("MAIN", [Symbol("C"), Symbol("A"), Symbol("B")], "V2.1")
        self.make("a.olb", {"a.obj": three + vax_object("NONE")})
        self.write("b.obj", vax_object("A_LONG_MODULE_NAME", [Symbol("D")]))
        self.vmslib("--selective-search", "a.olb", "b.obj")
        when = "Inserted  5-MAR-2020 08:00:00"
        self.assertEqual(
            self.listed("/LIST/FULL/NAMES/WIDTH=98", "a"),
            [
                f"Module A_LONG_MODULE_NAME Ident V1 {when} 1 symbol",
                "     Selectively searched",
                "D",
                "",
                f"Module MAIN             Ident V2.1             {when} 3 symbols",
                "A" + " " * 32 + "B",
                "C",
                "",
                f"Module NONE             Ident V1               {when} 0 symbols",
            ],
        )
        wide = self.listed("/LIST/NAMES/WIDTH=99/ONLY=MAIN", "a")
        self.assertEqual([line.split() for line in wide], [["Module", "MAIN"], ["A", "B", "C"], []])

    def test_odd_names_are_harmless_in_listings_and_messages_and_exact_in_json(self) -> None:
        name = 'A\x1b[2J"\\\n\xe9'
        self.write("a.obj", vax_object(name, [Symbol(name)], name))
        result = self.vmslib("/CREATE/LOG/LIST/FULL/NAMES", "a.olb", "a.obj", "a.obj")
        self.assertNotIn("\x1b", result.out + result.err)
        self.assertIn("Module A^[[2J", result.out)
        self.assertEqual(self.symbols("a.olb"), {name: [name]})

    def test_cross_reference_is_the_same_for_each_architecture(self) -> None:
        uses = [Symbol("START", None), Symbol("LIMIT", None, weak=True), Symbol("TWIN", 0x10)]
        for architecture, build in OBJECT_BUILDERS.items():
            self.make("a.olb", {"a.obj": build("MAIN", SAMPLE_SYMBOLS) + build("USER", uses)})
            self.vmslib("--cross-reference=all", "a.olb")
            pages = [page.splitlines() for page in self.read("a.lis").decode().split("\f\n")[1:]]
            self.assertEqual(
                pages[0][:2],
                [f"{'Cross reference by symbol':40} {'a.olb':60}  5-MAR-2020 08:00  Page 1", ""],
            )
            self.assertEqual(
                [page[2:] for page in pages],
                [
                    [
                        "Symbol    Value       Defined By  Referenced By ...",
                        "------    -----       ----------  -----------------",
                        "LIMIT     00000064    MAIN        WK-USER",
                        "SPARE     00000020-R  WK-MAIN",
                        "START     00000010-R  MAIN        USER",
                        "TWIN      00000010-R  USER",
                        "WANTED    00000000-*              MAIN",
                    ],
                    [
                        "Value       Symbols...",
                        "-----       ----------",
                        "00000010-R  START     TWIN",
                        "00000020-R  WK-SPARE",
                        "00000064    LIMIT",
                    ],
                    [
                        "Module   Symbol definitions...",
                        "------   ---------------------",
                        "MAIN     LIMIT     WK-SPARE  START",
                        "USER     TWIN",
                    ],
                    [
                        "Module   Symbol references...",
                        "------   --------------------",
                        "MAIN     WANTED",
                        "USER     WK-LIMIT  START",
                    ],
                ],
                architecture,
            )

    def test_a_long_cross_reference_wraps_and_turns_pages(self) -> None:
        names = [f"SYMBOL_{number:03}" for number in range(120)]
        self.make("a.olb", {"a.obj": vax_object("MAIN", [Symbol(name) for name in names])})
        report = self.vmslib("--cross-reference", "--output=-", "a.olb").out
        self.assertEqual(report.count("Cross reference by symbol"), 3)
        self.assertLessEqual(max(map(len, report.splitlines())), 132)
        self.assertEqual([word for word in report.split() if word in names], names + names)

    def test_cross_reference_obeys_only_and_none_and_needs_objects(self) -> None:
        self.make("a.olb", {"a.obj": vax_object("A", [Symbol("IN_A")]) + vax_object("B")})
        self.assertNotIn("IN_A", self.vmslib("/CROSS/ONLY=B", "-o", "-", "a.olb").out)
        self.assert_refused("^$", "/CROSS_REFERENCE=NONE", "a.olb", status=0)
        self.vmslib("--create", "a.tlb")
        self.assert_refused("NOTOBJLIB", "/CROSS_REFERENCE", "a.tlb")


if __name__ == "__main__":
    harness.main()
