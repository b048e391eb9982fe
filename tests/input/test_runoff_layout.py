"""What each RUNOFF command and flag does to the text."""

import harness

# Each case is its input and the lines that it makes, with | between lines.
FILLING = {
    "blanks and line ends are one gap": ("a   b|  c||d", "a b c d"),
    "a sentence ends with two blanks": ('a. b: c! d? e; f.) g." h', 'a.  b:  c!  d?  e; f.) g." h'),
    "an accepted mark ends no sentence": ("Dr_. No", "Dr. No"),
    "sentence gaps can be turned off": (".npr|a. b|.pr|c. d", "a. b c.  d"),
    "left-over blanks go right, then left": (
        ".rm12|a b c d ee fff g h iiii jjj",
        "a b c  d  ee|fff g h iiii|jjj",
    ),
    "a line that lacks nothing still counts": (
        ".rm9|aaaa bbbb a b cccc d e ffff g",
        "aaaa bbbb|a  b cccc|d e  ffff|g",
    ),
    "no justify": (".rm9.nj|a b cc ddddd", "a b cc|ddddd"),
    "a long word overhangs": (".rm5|a bbbbbbbb c", "a|bbbbbbbb|c"),
    "the first right margin is 72": (f"{'a' * 69} b cc", f"{'a' * 69}  b|cc"),
    "a bare right margin is 70": (f".rm|{'a' * 67} b cc", f"{'a' * 67}  b|cc"),
    "a character of UTF-8 is one column": (".rm7|éé éé ééé", "éé   éé|ééé"),
    "an accent takes no column": (".rm5|e\u0301e b ccc", "e\u0301e  b|ccc"),
    "no fill keeps blanks, and drops empty lines": (".nf| a   b||c", " a   b|c"),
    "keep keeps empty lines": (".nf.k|a||b|.nk||c", "a||b|c"),
    "no fill still wraps": (".nf.rm6|a b cccc", "a b|cccc"),
    "fill resumes justifying": (".rm5.nf.f|a b ccc", "a   b|ccc"),
    "fill does not undo no justify": (".rm5.nj.nf.f|a b ccc", "a b|ccc"),
    "no space": ("tea|.nsp|pot", "teapot"),
    "tabs count from the edge": (".lm2|a\tb", "  a     b"),
    "gaps before a tab stay": (".rm14|a b\tc d eeee", "a b     c    d|eeee"),
    "a first tab cancels an indent": (".i9|\ta", "        a"),
    "a tab past the margin is a blank": (".rm8.nj|a\tb", "a b"),
    "tab stops": (".ts 3,+3|a\tb\tc\td", "a  b  c d"),
    "control characters are dropped": ("a\ab|\f.br|c", "ab|c"),
    "escape sequences are dropped whole": ("a\033[1;4mb\033[m", "ab"),
}

SYNTAX = {
    "names in any case, cut short or joined": (".Left Mar 2|a|.SK|.NOFILL|b|c", "  a||  b|  c"),
    "signed margins are relative": (".lm4.lm-1|a|.lm+2|b|.lm|c", "   a|     b|c"),
    "commands in a row": (".lm4 .b.i-2|a", "|  a"),
    "a semicolon starts a new line": ("a|.br;.i2;b; c", "a|  b; c"),
    "comments make no break": ("a|.! x|.; y|.comment z|b|.ap ! w|c", "a b c"),
    "a semicolon ends a comment": (".! x;a", "a"),
    "a dot alone breaks": ("a|.|b", "a|b"),
    "two dots are one": ("..profile", ".profile"),
    "an empty argument keeps its value": (".spr 2,0|.p ,1|a", "|  a"),
    "subpages and the paper size only break": ("a|.paper size 58,70|b|.spg.xl|c|.es|d", "a|b|c|d"),
    "commands for pages and indexes": (
        "a|.x tea|.y pot|.no paging|.nnm|.display le 'a.;',LL|.ebb|b|.title c;d|e|.ps 58,60|f",
        "a b|e|f",
    ),
    "headings": (".hl 2 Milk|a|.chapter Tea", "Milk|a|Tea"),
}

BLOCKS = {
    "an indent waits through other commands": (".i2.b.lm1.lt|a|b|.el", "|   a| b"),
    "a bare indent is the paragraph's": (".i|a", "     a"),
    "an indent off the line is none": (".lm2.i-9|a|.i99|b", "a|b"),
    "empty lines add up": ("a|.s.b2.b-3|b", "a||||b"),
    "spacing multiplies a skip, not a blank": (".sp2|a|.s|b|.b|c", "|a||||b|||c"),
    "a paragraph's numbers last": (".p2,0|a|.p|b", "  a|  b"),
    "two paragraph starts are one": (".p.p|a", "|     a"),
    "a break cancels a paragraph": ("a|.p.br|b", "a|b"),
    "autoparagraph": (".ap|a||b|\t c|.nap| d", "a||     b||     c d"),
    "autoparagraph after a semicolon": (".ap.br; a", "|     a"),
    "autotable": (".at|a| b|c", "|     a b||     c"),
    "a literal is copied after the margin": (
        ".lm1.rm5.literal|a_b  ccccc||.b|..x|.end literal|d e fff",
        " a_b  ccccc|| .b| ..x| d  e| fff",
    ),
    "a literal wraps at 150": (f".lt|{'a' * 149} b|.el", f"{'a' * 149}|b"),
    "a numbered list": (".ls|.le;a|.le|b|.els|c", "|     1.  a||     2.  b||c"),
    "nested bullets": (
        ".lm1.ls0'o'.le;a|.ls 0,\"-\".le;b|.els0.le;c|.els",
        "  o  a|      -  b|  o  c|",
    ),
    "a bullet's blanks are never widened": (
        '.lm1.rm10.ls0"o".le;a b ccc|.els0',
        "  o  a   b|     ccc",
    ),
    "the end of a list restores the layout": (".ls.nf.els0|a|b", "a b"),
    "a note": (".rm20.nf.note|a|b|.en|c", "|        NOTE||    a b||c"),
    "a wide note with a title": (".nt Hot|a|.end note 0", f"|{' ' * 34}Hot||        a"),
    "centring": (".rm10.c;ab|.centre| a_#b|.c20;ab|.c+2;ab", "    ab|   a#b|         ab|     ab"),
    "setting to the right": (".rm10.r;ab|.r2;ab", "        ab|      ab"),
    "save and restore": (".sa.lm3.nfl.ap.res|a_b| c", "ab||     c"),
    "save all": (".save all.ap.res|a| b", "a b"),
    "conditions": (
        ".if x|a|.ifnot y|b|.ei y|.b|.else x|c|.in z|d|.else z|e|.endif z|.endif x|f",
        "c d f",
    ),
}

FLAGS = {
    "accept": ("A__B A_B _#", "A_B AB #"),
    "space": (".rm7|a b#c ddd", "a   b c|ddd"),
    "case": (r"^tea \POT \\AB ^CD^^ EF", "Tea pOT ab Cd EF"),
    "underlining is dropped": (r"&a ^&tea\& POT", "a tea POT"),
    "other flags start off": ("<a *b= %+>$", "<a *b= %+>$"),
    "capitalize": (".flags capital|<ab cd <e<f <g#h", "AB cd Ef G h"),
    "bold": (r".fl bold|^*a\* *b", "a b"),
    "one flag off": (".no flags accept|a_b#c", "a_b c"),
    "another character": (".flags space ~|a~b#c", "a b#c"),
    "the master switch": (".nfl space.nfl|.fl bold|*a_#|.flags all|*b#", "*a_# b#"),
    "flags of commands": (".no flags comment|.flags control|.nfl subindex|a", "a"),
}

# The input, its lines, and part of its one warning.
FLAWS = [
    ("a|.frob 3|b", "a b", ".frob is not a RUNOFF command"),
    (".frob;a", "a", ".frob is not"),
    ("a|.login runs first", "a .login runs first", "kept as text"),
    (".end li|a", "a", "not a RUNOFF command"),
    (".br oops;a", "a", '"oops" after .BREAK'),
    (".lm 80|a", "a", "margins of 80 and 72"),
    (".rm 151|a", "a", "at most 150"),
    (".sp 9|a", "a", "spacing of 9"),
    (".flags tea|a", "a", "no flag called tea"),
    (".els|a", "a", "no .LIST"),
    (".res|a", "a", "no .SAVE"),
    (".endif x|a", "a", "no .IF"),
    (".lt|a", "a", "no .END LITERAL"),
    (".ls|a", "         a", "this .LIST is never ended"),
    ("a|.if x|b", "a", "no .ENDIF"),
]


class Layout(harness.Case):
    def formatted(self, source: str) -> tuple[str, str]:
        self.write("a.rnh", "1 A\n.br\n" + source.replace("|", "\n") + "\n")
        result = self.vmshelp("--export=hlp", "a.rnh")
        return "|".join(result.out.split("\n")[1:-1]), result.err

    def check(self, cases: dict[str, tuple[str, str]]) -> None:
        for name, (source, lines) in cases.items():
            with self.subTest(name):
                self.assertEqual(self.formatted(source), (lines, ""))

    def test_filling(self) -> None:
        self.check(FILLING)

    def test_syntax(self) -> None:
        self.check(SYNTAX)

    def test_blocks(self) -> None:
        self.check(BLOCKS)

    def test_flags(self) -> None:
        self.check(FLAGS)

    def test_a_bad_command_is_one_warning_and_formatting_goes_on(self) -> None:
        for source, lines, warning in FLAWS:
            with self.subTest(source):
                out, err = self.formatted(source)
                self.assertEqual(out, lines)
                self.assertIn(warning, err)
                self.assertEqual(err.count("\n"), 1)


if __name__ == "__main__":
    harness.main()
