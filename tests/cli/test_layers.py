"""The check on includes passes on the sources, and fails on each kind of wrong one."""

import harness

CHECK = harness.SOURCE / "scripts/check-layers"


class Layers(harness.Case):
    def test_the_sources_keep_to_their_layers(self) -> None:
        self.execute(CHECK, harness.SOURCE / "src")

    def test_a_wrong_include_is_caught(self) -> None:
        for header in ('"cmdline/command.h"', "<curses.h>", '"store/internal.h"', '"../term/print.h"'):
            self.write("src/help/a.c", f"#include {header}\n")
            self.assertIn(header, self.execute(CHECK, "src", status=1).out)


if __name__ == "__main__":
    harness.main()
