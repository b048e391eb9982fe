"""Text files and macro sources as input."""

import harness
from librarian_case import LibrarianCase, message_names
from vmsobjects import rms, vax_object


class Text(LibrarianCase):
    def test_a_module_is_named_after_its_file_in_upper_case(self) -> None:
        self.make("a.tlb", {"far/notes.txt": "x\n", "a.b.c": "y\n", "OLD.TXT;3": "z\n"})
        self.assertEqual(self.modules("a.tlb"), ["A.B", "NOTES", "OLD"])
        self.assertEqual(self.extracted("a.tlb", "Notes"), b"x\n")

    def test_module_names_the_file_before_it(self) -> None:
        for name in "abc":
            self.write(name + ".txt", name + "\n")
        self.vmslib("--create", "a.tlb", "a/MODULE=first,b", "c", "--module=Third")
        self.assertEqual(self.modules("a.tlb"), ["B", "FIRST", "THIRD"])
        self.vmslib("--module=early", "a.tlb", "-", stdin="piped\n")
        self.assertEqual(self.extracted("a.tlb", "EARLY"), b"piped\n")

    def test_a_module_name_must_be_for_exactly_one_text_file(self) -> None:
        self.make("a.tlb", {"a.txt": "a\n", "b.txt": "b\n"})
        self.assert_refused("NOMODNAM", "a.tlb", "-")
        self.assert_refused("matches several", "a.tlb", "*.txt", "--module=X")
        self.assert_refused("only for text", "--create", "a.mlb", "a.txt/MODULE=X")

    def test_two_files_with_one_name_get_a_warning(self) -> None:
        self.write("x.c", "code\n")
        self.write("x.h", "header\n")
        result = self.vmslib("--create", "a.tlb", "x.%")
        self.assertIn("module X from file x.h replaces the one just taken from x.c", result.err)

    def test_every_form_of_a_file_gives_the_same_records(self) -> None:
        text = "\nfirst line of the file\n\n\tcafé  \n" + "more text\n" * 30
        for content in (
            text.encode(),
            text.replace("\n", "\r\n").encode("utf-8-sig"),
            text.encode("utf-16"),
            text.encode()[:-1],
            rms(text.encode().splitlines()),
        ):
            self.make("a.tlb", {"a.txt": content})
            self.assertEqual(self.extracted("a.tlb"), text.encode(), content)

    def test_a_named_encoding_is_stored_as_utf8(self) -> None:
        self.make("a.tlb", {"a.txt": "привет\n".encode("koi8-r")}, "--encoding=KOI8-R")
        self.assertEqual(self.extracted("a.tlb").decode(), "привет\n")

    def test_an_empty_file_is_one_empty_record(self) -> None:
        self.make("a.tlb", {"a.txt": ""})
        self.assertEqual(self.extracted("a.tlb"), b"\n")

    def test_a_line_that_cannot_be_stored_keeps_only_its_module_out(self) -> None:
        self.write("long.txt", "short\n" + "x" * 2049 + "\n")
        self.write("fits.txt", "x" * 2048 + "\n")
        result = self.vmslib("--create", "a.tlb", "long", "fits", status=2)
        self.assertRegex(result.err, "2 of long.txt")
        self.assertEqual(self.modules("a.tlb"), ["FITS"])

    def test_a_file_that_is_not_text_is_named_as_what_it_is(self) -> None:
        self.make("a.tlb", {"a.txt": "a\n"})
        self.write("a.obj", vax_object("A"))
        self.write("a.png", b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(256)) * 4)
        self.assert_refused("a.tlb as text: it is a library", "a.tlb", "a.tlb")
        self.assert_refused("a.obj as text: it is a VAX object file", "a.tlb", "a.obj")
        self.assert_refused("a.png as text: it is a PNG", "a.tlb", "a.png")
        self.make("a.tlb", {"page.html": "<html>\n"})


class Macros(LibrarianCase):
    def test_each_outermost_macro_is_a_module(self) -> None:
        nested = ".MACRO OUTER\n.MACRO INNER\n.ENDM INNER\n.MACRO N'X\n.ENDM\n.ENDM OUTER\n"
        labelled = "\fA: 1$:: .macro\tsecond,x\nEND:.endm\tSecond\n"
        self.make("a.mlb", {"a.mar": "; .MACRO NO\n; .ENDM\n" + nested + ".MACROS NO\n" + labelled})
        self.assertEqual(self.modules("a.mlb"), ["OUTER", "SECOND"])
        self.assertEqual(self.extracted("a.mlb").decode(), nested + labelled)

    def test_a_nameless_endm_closes_a_repeat_block_first(self) -> None:
        first = ".MACRO A\n.IRP X,<1>\n.REPT 2\n.ENDR\n.ENDM\n.IRPC X,<1>\n.ENDM\nNOP\n.ENDM\n"
        second = ".MACRO B\n.ENDR\n.REPEAT 2\n.ENDM B\n"
        self.make("a.mlb", {"a.mar": first + "OUTSIDE\n" + second + "OUTSIDE\n"})
        self.assertEqual(self.extracted("a.mlb").decode(), first + second)

    def test_squeeze_cuts_comments_and_never_data(self) -> None:
        lines = {
            ".MACRO M ; whole  ": ".MACRO M ; whole  ",
            "\tNOP\t; comment": "\tNOP",
            "\tNOP \t": "\tNOP",
            "\tNOP ; a < b ; last": "\tNOP ; a < b",
            "; only a comment": None,
            " \t": None,
            "": "",
            "\t.ASCII /a;b/": "\t.ASCII /a;b/",
            'L: .ascid "<"<13>|;| ; comment': 'L: .ascid "<"<13>|;|',
            "\t.ASCIZ /a/- ; goes on - below": "\t.ASCIZ /a/-",
            "\tSHOW <a;<b;>c;>": "\tSHOW <a;<b;>c;>",
            "\tCMPB #^A/;/,R0": "\tCMPB #^A/;/,R0",
            "\tDIVL #4/2,R0 ; a/b": "\tDIVL #4/2,R0",
            "\t.ERROR ; message ": "\t.ERROR ; message ",
            "\t.iif df X, .warn ; message": "\t.iif df X, .warn ; message",
            ".ENDM ; M": ".ENDM",
        }
        source = "".join(line + "\n" for line in lines)
        self.make("a.mlb", {"a.mar": source})
        squeezed = [line for line in lines.values() if line is not None]
        self.assertEqual(self.extracted("a.mlb").decode().splitlines(), squeezed)
        self.vmslib("/NOSQUEEZE", "a.mlb", "a")
        self.assertEqual(self.extracted("a.mlb").decode(), source)

    def test_flaws_are_named_and_the_good_macros_go_in(self) -> None:
        for source, status, message, modules in (
            (".MACRO A\n.ENDM\n.MACRO B\n", 2, "NOMTCHENDM.* B in a.mar, line 3", ["A"]),
            (".MACRO A\n.ENDM B\n", 0, "ENDWRNGMAC, .ENDM B does not end macro A", ["A"]),
            (".MACRO\n.ENDM\n.MACRO A\n.ENDM\n", 2, "NOMACNAM.*a.mar", ["A"]),
            (f".MACRO {'X' * 32}\n.ENDM\n.MACRO A\n.ENDM\n", 2, "KEYNAMLNG", ["A"]),
            ("NOP\n", 2, "NOMACFOUND", []),
        ):
            self.write("a.mar", source)
            self.vmslib("--create", "a.mlb")
            result = self.vmslib("a.mlb", "a.mar", status=status)
            self.assertRegex(result.err, message)
            self.assertEqual(len(message_names(result)), 1)
            self.assertEqual(self.modules("a.mlb"), modules)


if __name__ == "__main__":
    harness.main()
