"""scripts/check-layers passes on the project, and fails on a wrong include or a circle of calls."""

import json

import harness

CHECK = harness.SOURCE / "scripts/check-layers"


class Layers(harness.Case):
    def check_calls(self, callees: dict[str, str], status: int) -> str:
        """Check a build with a file for each function, which calls the function that it maps to."""
        for name, callee in callees.items():
            self.write(f"{name}.c", f"void {callee}(void); void {name}(void) {{ {callee}(); }}")
            self.execute("cc", "-c", f"{name}.c", "-o", f"{name}.c.o")
        commands = [{"output": f"{name}.c.o"} for name in callees]
        self.write("compile_commands.json", json.dumps(commands, indent=2))
        self.env["BUILD_DIR"] = str(self.folder)
        return self.execute(CHECK, status=status).err

    def test_the_project_keeps_to_its_layers_and_has_no_circle(self) -> None:
        self.env["BUILD_DIR"] = str(harness.BUILD)
        self.execute(CHECK)

    def test_a_wrong_include_is_caught(self) -> None:
        for header in ('"cmdline/command.h"', "<curses.h>", '"store/internal.h"', '"../term/print.h"'):
            self.write("src/help/a.c", f"#include {header}\n")
            self.assertIn(header, self.execute(CHECK, "src", status=1).out)

    def test_a_circle_of_calls_is_caught_and_spelt_out(self) -> None:
        said = self.check_calls({"top": "one", "one": "two", "two": "three", "three": "one"}, 1)
        self.assertIn("three.c uses one of one.c", said)
        self.assertNotIn("top.c", said)

    def test_a_chain_of_calls_passes(self) -> None:
        self.assertEqual(self.check_calls({"one": "two", "two": "three", "three": "other"}, 0), "")


if __name__ == "__main__":
    harness.main()
