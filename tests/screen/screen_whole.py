"""Whole screens, compared with the files in expected/: every character, style and the cursor.

After a deliberate change to the screen, run scripts/record-screens and read the difference.
"""

import itertools
import os
import re
import time
from pathlib import Path

import tmux_case

EXPECTED = Path(__file__).resolve().parent / "expected"
RECORDING = "VMSHELP_TEST_RECORD" in os.environ
WIDE = (120, 30)

ATTRIBUTES = {1: "bold", 2: "dim", 4: "underline", 5: "blink", 7: "reverse"}
SEEN_ON_A_BLANK = ("underline", "reverse", "on")

PROSE = (
    "1 STOCK\n"
    " Put the bones in a deep pan, cover them with cold water, and bring it slowly\n"
    " to the boil.  Skim it well, add an onion and a bay leaf, and let it tremble\n"
    " for four hours.  \x1b[1mNever\x1b[m let it boil, or it will be \x1b[4mcloudy\x1b[m.\n"
    "2 Brown\n Roast the bones first.\n"
    "2 White\n Blanch the bones first.\n"
)


def apply_codes(style: dict[str, str], parameters: str) -> None:
    """Change a style as an SGR sequence does."""
    codes = iter(int(code or 0) for code in parameters.split(";"))
    for code in codes:
        layer = "colour" if code // 10 == 3 else "on"
        if code == 0:
            style.clear()
        elif code in ATTRIBUTES:
            style[ATTRIBUTES[code]] = ""
        elif code in (39, 49):
            style.pop(layer, None)
        elif code in (38, 48):
            _, colour = next(codes), next(codes)
            style[layer] = f"-{colour}"
        else:
            style[layer] = f"-{code % 10}"


def describe(capture: str) -> str:
    """The text of a screen, then its runs of style. How tmux spells a style does not matter."""
    style: dict[str, str] = {}
    rows, runs = [], []
    for y, line in enumerate(capture.splitlines(), 1):
        cells = []
        for parameters, character in re.findall(r"\x1b\[([\d;]*)m|([^\x0e\x0f])", line):
            if not character:
                apply_codes(style, parameters)
                continue
            seen = [name for name in sorted(style) if character != " " or name in SEEN_ON_A_BLANK]
            if character == " " and "reverse" in style:
                seen = sorted(style)
            cells.append((character, " ".join(name + style[name] for name in seen)))
        rows.append("".join(character for character, _ in cells).rstrip())
        x, found = 1, []
        for name, run in itertools.groupby(name for _, name in cells):
            width = len(list(run))
            if name:
                found.append(f"{x}-{x + width - 1} {name}")
            x += width
        if found:
            runs.append(f"row {y}: " + ", ".join(found))
    return "\n".join([*rows, "=== styles", *runs, ""])


class WholeScreens(tmux_case.TmuxCase):
    def snapshot(self) -> str:
        cursor = "=== cursor #{?cursor_flag,shown,hidden} #{e|+:#{cursor_y},1},#{e|+:#{cursor_x},1}"
        both = self.tmux("capture-pane", "-p", "-e", "-N", ";", "display-message", "-p", cursor)
        capture, mark, position = both.rpartition("=== cursor")
        return describe(capture) + mark + position

    def record(self, path: Path) -> None:
        earlier = None
        while earlier != (screen := self.snapshot()):
            earlier = screen
            time.sleep(1)
        path.write_text(screen, encoding="utf-8")

    def compare(self, once_it_shows: str) -> None:
        """Wait for the screen to equal the file that is named after the test."""
        path = EXPECTED / (self.id().rpartition(".test_")[2] + ".txt")
        self.see(once_it_shows)
        if RECORDING:
            self.record(path)
        expected = path.read_text(encoding="utf-8")
        deadline = time.monotonic() + tmux_case.PATIENCE
        while (screen := self.snapshot()) != expected and time.monotonic() < deadline:
            time.sleep(0.05)
        self.assertEqual(expected, screen)

    def test_first_page(self) -> None:
        self.start("kitchen.hlb")
        self.compare("Return quit")

    def test_tree_beside_the_text(self) -> None:
        self.library("garden", tmux_case.GARDEN)
        self.env["HLP_LIBRARY"] = "./garden.hlb"
        self.start("kitchen.hlb", "bread", "baking", size=WIDE)
        self.compare("Use a hot oven.")

    def test_tree_in_a_narrow_terminal(self) -> None:
        self.library("stock", PROSE)
        self.start("stock.hlb", "stock")
        self.keys("Left")
        self.compare("Return read")

    def test_selected_link(self) -> None:
        self.start("kitchen.hlb", "bread", size=WIDE)
        self.keys("Left", "Tab", "Tab")
        self.compare("Return open")

    def test_scrolled_text(self) -> None:
        self.start("kitchen.hlb", "larder")
        self.keys("Space", "Down")
        self.compare("22-42 of 107")

    def test_candidates(self) -> None:
        self.start("kitchen.hlb")
        self.type("b\t")
        self.compare("Topic? BR")

    def test_sorry(self) -> None:
        self.start("kitchen.hlb", "bread", "bakign")
        self.compare("Nearest topics")

    def test_search_in_the_page(self) -> None:
        self.start("kitchen.hlb", "larder")
        self.keys("Down")
        self.type("/shelf 4")
        self.compare("/shelf 4")

    def test_search_that_fails(self) -> None:
        self.start("kitchen.hlb", "larder")
        self.keys("Down")
        self.reply("/treacle")
        self.see("LARDER Subtopic?")
        self.compare("Not on this page")

    def test_search_of_all_libraries(self) -> None:
        self.start("kitchen.hlb")
        self.type("\x06water")
        self.see_match(r"hit 1 of 4$")
        self.keys("Down")
        self.compare("hit 2 of 4")

    def test_key_list(self) -> None:
        self.start("kitchen.hlb")
        self.keys("F1")
        self.compare("At the prompt")

    def test_warnings(self) -> None:
        self.write("flawed.hlp", "A title\n" + tmux_case.KITCHEN + "1 TWICE\n" * 2)
        self.start("flawed.hlp", "broth")
        self.compare("2 warnings in all")

    def test_vt220_in_the_c_locale(self) -> None:
        self.env.update(LANG="C", TERM="vt220")
        self.start("kitchen.hlb", "bread", size=WIDE)
        self.keys("Left")
        self.compare("Return read")

    def test_line_mode(self) -> None:
        self.library("stock", PROSE)
        self.start("--line", "stock.hlb", "stock")
        self.type("wh\t")
        self.compare("Subtopic? White")


if __name__ == "__main__":
    tmux_case.main()
