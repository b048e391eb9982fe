"""Escape sequences in help text, as the HTML export and the plain display show them."""

import re

import harness

# Each of these sequences has the effect of the plainer one beside it.
RENDITIONS = {
    "38;5;196;1": "1",
    "48;2;1;4;7;4": "4",
    "38:5:196;1": "1",
    "1;": "0",
    "1;;4": "4",
    "58;5;4": "0",
    "4:3": "4",
    "4;4:0": "0",
    ">4;1": "0",
}

MOVES = {
    "Name\033[10CValue": "Name          Value",
    "Name\033[CValue": "Name Value",
    "Name\033[10GValue": "Name    Value",
    "Name\033[3;10HValue": "Name    Value",
    "Name\033[999CValue": "Name Value",
    "Name\033[2BValue": "Name Value",
    "Name\033EValue": "Name Value",
    "Name\fValue": "Name Value",
    "Name\vValue": "Name Value",
    "Name \fValue": "Name Value",
    "Name\033[KValue": "NameValue",
}


class Controls(harness.Case):
    def html(self, parameters: str) -> str:
        self.write("a.hlp", f"1 A\n before \033[{parameters}mtea\033[0m after\n")
        return str(re.findall("before.*after", self.vmshelp("--export=html", "a.hlp").out)[0])

    def test_colours_and_empty_parameters(self) -> None:
        self.assertEqual(len({self.html(plain) for plain in ("0", "1", "4")}), 3)
        for parameters, plain in RENDITIONS.items():
            with self.subTest(parameters):
                self.assertEqual(self.html(parameters), self.html(plain))

    def test_a_move_inside_a_line_parts_words(self) -> None:
        for text, shown in MOVES.items():
            with self.subTest(text):
                self.write("a.hlp", f"1 A\n {text}\n")
                self.assertIn(f"\n   {shown}\n", self.vmshelp("a.hlp", "A").out)

    def test_clearing_the_screen_moves_no_text(self) -> None:
        self.write("a.hlp", "1 A\n\033[H\033[2JName\n")
        self.assertIn("\n  Name\n", self.vmshelp("a.hlp", "A").out)


if __name__ == "__main__":
    harness.main()
