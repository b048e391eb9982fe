"""Programs in the styles of VMS C, under each compiler that is here.

They are in callers/, and are not named .c because they break the project's own rules on purpose.
"""

from pathlib import Path

import harness
import installation

CALLERS = Path(__file__).parent / "callers"
SAMPLE = "1 SOUP\nHot.\n2 Salt\nA pinch.\n1 TEA\nWet.\n"
TEA = "\nTEA\n\n  Wet.\n\n"
DIALECTS = (["-std=gnu89", "-O0"], ["-std=gnu89", "-O2"], ["-std=c11", "-O0"], ["-O2"])


class Callers(installation.Case):
    def setUp(self) -> None:
        super().setUp()
        self.write("sample.hlp", SAMPLE)
        self.vmslib("--create", "sample.hlb", "sample.hlp")
        self.env["SYS_HELP"] = str(self.folder)

    def outputs(self, name: str, *flags: str, old_only: bool = False) -> set[str]:
        """What the program prints, however it is compiled."""
        source = CALLERS / f"{name}.vmsc"
        programs = (
            self.build(source, "vmshelp-lbr", [*compiler, *dialect, *flags], "-O2" in dialect)
            for compiler in installation.compilers("gcc", "clang")
            for dialect in DIALECTS
            if "-std=gnu89" in dialect or not old_only
        )
        return {self.execute(program).out for program in programs}

    def test_a_caller_may_declare_nothing(self) -> None:
        listing = "SOUP\n1 SOUP\nHot.\n2 Salt\nA pinch.\nTEA\n1 TEA\nWet.\n"
        self.assertEqual(self.outputs("undeclared", old_only=True), {listing * 2})

    def test_a_caller_may_keep_everything_in_longs(self) -> None:
        expected = (
            "2 0 1 SOUP\n2 0 2 Salt\n0 0 2 A pinch.\n"
            "\nSOUP\n\n  Hot.\n\n\n  Additional information available:\n\n  Salt\n\n"
        )
        self.assertEqual(self.outputs("longs", "-Dssdef=<ssdef.h>"), {expected})

    def test_a_caller_may_have_prototypes_of_its_own(self) -> None:
        expected = "[1 TEA][][TEA][][  Wet.][]"
        self.assertEqual(self.outputs("prototypes", "-Wall", "-Werror"), {expected})

    def test_a_condition_value_in_lower_case_can_be_read_or_have_its_address_taken(self) -> None:
        self.assertEqual(self.outputs("lower_case"), {"268001 269102 268403 268810\n"})

    def test_a_caller_may_describe_its_buffer_as_an_array(self) -> None:
        self.assertEqual(self.outputs("array_descriptor", "-Wall", "-Werror"), {"1 TEA 1 80 1\n"})

    def test_the_headers_cause_no_warning(self) -> None:
        flags = ["-Wall", "-Wextra", "-Werror"]
        self.assertEqual(self.outputs("every_header", *flags), {"KEY\n" + TEA})
        for compiler in installation.compilers("g++", "clang++"):
            program = self.build(CALLERS / "every_header.vmsc", "vmshelp-lbr", compiler + flags)
            self.assertEqual(self.execute(program).out, "KEY\n" + TEA)


if __name__ == "__main__":
    harness.main()
