"""Help in other languages: detection, named encodings, and keys beyond ASCII."""

import unicodedata

import harness
from vmsobjects import rms

# A key, and a sentence about making tea.
JAPANESE = ("お茶", "やかんに水を入れて、お湯が沸くまで待ってください。")
KOREAN = ("녹차", "주전자에 물을 넣고 물이 끓을 때까지 기다리십시오.")
SIMPLIFIED = ("绿茶", "请把水倒入水壶中，然后等到水开了以后再使用。")
TRADITIONAL = ("綠茶", "請把水倒入水壺中，然後等到水開了以後再使用。")
RUSSIAN = ("чай", "Налейте воду в чайник и подождите, пока она не закипит.")
GREEK = ("τσάι", "Άνοιξε το καπάκι, βάλε νερό και περίμενε μέχρι να βράσει.")

DETECTED = {
    "EUC-JP": JAPANESE,
    "SHIFT_JIS": JAPANESE,
    "EUC-KR": KOREAN,
    "GB2312": SIMPLIFIED,
    "EUC-TW": TRADITIONAL,
    "BIG5": TRADITIONAL,
    "KOI8-R": RUSSIAN,
    "CP1251": RUSSIAN,
    "ISO-8859-7": GREEK,
    "CP1253": GREEK,
}
DEC_NAMES = {
    "DEC-KANJI": "EUC-JP",
    "dec_korean": "EUC-KR",
    "DECHANZI": "GB2312",
    "DEC-HANYU": "EUC-TW",
}


def source(sample: tuple[str, str], lines: int = 6) -> str:
    return f"1 {sample[0]}\n" + f" {sample[1]}\n" * lines


class Encodings(harness.Case):
    def encoded(self, text: str, encoding: str) -> bytes:
        return self.execute("iconv", "-f", "UTF-8", "-t", encoding, stdin=text).raw

    def source_and_library(self, content: str | bytes) -> list[str]:
        self.write("a.hlp", content)
        self.vmslib("--create", "a.hlb", "a.hlp")
        return ["a.hlp", "a.hlb"]

    def test_each_is_detected_in_silence_and_stored_as_it_is(self) -> None:
        for encoding, sample in DETECTED.items():
            content = self.encoded(source(sample), encoding)
            for name in self.source_and_library(content):
                with self.subTest(encoding, name=name):
                    result = self.vmshelp(name, sample[0])
                    self.assertEqual((result.out.count(sample[1]), result.err), (6, ""))
                    self.assertEqual(self.vmshelp("--check", name).out, "")
                    self.assertEqual(self.vmshelp("--export=hlp", name).raw, content)

    def test_a_guess_from_little_text_gets_one_notice(self) -> None:
        for encoding in ("EUC-JP", "EUC-KR", "KOI8-R"):
            sample = DETECTED[encoding]
            for name in self.source_and_library(self.encoded(source(sample, 1), encoding)):
                with self.subTest(encoding, name=name):
                    result = self.vmshelp(name, "*")
                    self.assertIn(sample[1], result.out)
                    self.assertRegex(result.err, r"\A%HELP-I-ENCODING, .*guess.*--encoding\n\Z")

    def test_one_short_topic_is_read_as_the_rest_of_its_file_is(self) -> None:
        english = "".join(f"1 T{n}\n Plain words.\n" for n in range(300))
        content = self.encoded(f"1 A\n 水\n{english}{source(JAPANESE)}", "EUC-JP")
        for name in self.source_and_library(content):
            self.assertIn("水", self.vmshelp(name, "A").out)

    def test_a_broken_character_does_not_change_the_verdict(self) -> None:
        content = self.encoded(source(JAPANESE), "EUC-JP").replace(b"\n", b"\n \xa4 x\n", 1)
        for name in self.source_and_library(content):
            self.assertEqual(self.vmshelp(name, "*").out.count(JAPANESE[1]), 6)

    def test_records_are_detected_too(self) -> None:
        self.write("a.hlp", rms(self.encoded(source(KOREAN), "EUC-KR").splitlines()))
        self.assertIn(KOREAN[1], self.vmshelp("a.hlp", "*").out)

    def test_dec_hanyu_has_a_second_plane_and_a_comma(self) -> None:
        content = self.encoded(source(TRADITIONAL), "EUC-TW") + b" \xa1\x21\xa7\xa3!\n"
        for name in self.source_and_library(content):
            self.assertIn("乂、!", self.vmshelp(name, "*").out)

    def test_western_text_is_never_guessed_at(self) -> None:
        for line, count in (("Größe für Änderungen", 99), ("« Été » à côté", 99), ("äöü éèê", 1)):
            for name in self.source_and_library(source(("A", line), count).encode("latin-1")):
                result = self.vmshelp(name, "A")
                self.assertEqual((result.out.count(line), result.err), (count, ""))

    def test_ascii_loads_no_library_for_other_text(self) -> None:
        self.source_and_library(b"1 TEA\n Plain.\n" + self.encoded(source(RUSSIAN), "KOI8-R"))
        self.env["LD_DEBUG"] = "files"
        if "uchardet" not in self.vmshelp("a.hlb", "*").err:
            self.skipTest("the dynamic loader does not say what it loads")
        self.assertNotRegex(self.vmshelp("a.hlb", "TEA").err, "uchardet|utf8proc")

    def test_dec_names_for_encodings(self) -> None:
        for dec_name, encoding in DEC_NAMES.items():
            sample = DETECTED[encoding]
            for name in self.source_and_library(self.encoded(source(sample, 1), encoding)):
                result = self.vmshelp(f"--encoding={dec_name}", name, sample[0])
                self.assertEqual((sample[1] in result.out, result.err), (True, ""))

    def test_a_module_stored_as_utf8_is_read_under_the_name_that_inserted_it(self) -> None:
        self.write("old.hlp", "1 CAJ\n Příliš žluťoučký čaj.\n".encode("iso8859-2"))
        self.write("new.hlp", "1 KAVA\n Černá káva.\n".encode("iso8859-2"))
        self.vmslib("--create", "both.hlb", "old.hlp")
        self.vmslib("--encoding=ISO-8859-2", "both.hlb", "new.hlp")
        shown = self.vmshelp("--encoding=ISO-8859-2", "both.hlb", "*").out
        self.assertEqual(shown.split(), "CAJ Příliš žluťoučký čaj. KAVA Černá káva.".split())

    def test_a_letter_that_could_take_an_accent_ends_its_own_line(self) -> None:
        for encoding, word in (("CP1258", "Xin chao ban"), ("CP1255", "שלום")):
            content = self.encoded(f"1 A\n {word}\n2 Next\n {word}", encoding)
            self.write("records.hlp", rms(content.splitlines()))
            for name in [*self.source_and_library(content), "records.hlp"]:
                for keys in ("A", "A Next"):
                    shown = self.vmshelp(f"--encoding={encoding}", name, *keys.split()).out
                    self.assertIn(f" {word}\n", shown)

    def test_dec_multinational_needs_no_converter(self) -> None:
        self.write("a.hlp", b"1 O\n c\xf7ur \xd7 \xdd \xfd \xa8\n")
        # This has glibc read it as Latin-1, which is what a system without the converter gets.
        self.write("gconv-modules", "alias DEC-MCS// ISO-8859-1//\n")
        self.env["GCONV_PATH"] = str(self.folder)
        for options in ("", "--encoding=DEC-MCS", "--encoding=DEC-Multinational"):
            self.assertIn("cœur Œ Ÿ ÿ ¤", self.vmshelp(*options.split(), "a.hlp", "O").out)

    def test_utf16_without_a_mark_in_any_script(self) -> None:
        for sample in (RUSSIAN, GREEK, JAPANESE, KOREAN, SIMPLIFIED):
            for encoding in ("utf-16-le", "utf-16-be"):
                for text in (source(sample, 1), source(sample, 99).replace("\n", "\r\n")):
                    with self.subTest(sample[0], encoding=encoding):
                        self.write("a.hlp", text.encode(encoding))
                        self.assertIn(sample[1], self.vmshelp("a.hlp", sample[0]).out)

    def test_a_key_is_found_however_it_is_spelt(self) -> None:
        decomposed = unicodedata.normalize("NFD", "Café")
        for written, typed in (
            (decomposed, "CAFÉ"),
            ("Café", decomposed),
            (unicodedata.normalize("NFD", "녹차"), "녹차"),
            ("Don’t", "don't"),
            ("Straße", "STRASSE"),
            ("Чай", "чА"),
        ):
            for name in self.source_and_library(f"1 {written}\n a\n2 {written}\n Found.\n"):
                with self.subTest(written, name=name):
                    self.assertIn("Found.", self.vmshelp(name, typed, typed).out)

    def test_a_module_is_replaced_by_its_name_in_any_case(self) -> None:
        for old, new, text, encoding in (
            ("чай", "ЧАЙ", RUSSIAN[1], "utf-8"),
            ("чай", "ЧАЙ", RUSSIAN[1], "cp1251"),
            ("þór", "ÞÓR", "Guð", "latin-1"),
            (unicodedata.normalize("NFD", "thé"), "THÉ", "Chaud", "utf-8"),
        ):
            with self.subTest(new, encoding=encoding):
                self.source_and_library(source((old, text)).encode(encoding))
                content = self.write("b.hlp", source((new, text)).encode(encoding)).read_bytes()
                self.assertIn("DUPMODULE", self.vmslib("--insert", "a.hlb", "b.hlp", status=2).err)
                self.vmslib("a.hlb", "b.hlp")
                self.assertEqual(self.vmshelp("--export=hlp", "a.hlb").raw, content)

    def test_double_byte_names_that_look_like_two_cases_are_two_modules(self) -> None:
        first, second = (code.decode("euc-jp") for code in (b"\xb0\xc1", b"\xb0\xe1"))
        self.source_and_library(source((first, JAPANESE[1])).encode("euc-jp"))
        self.write("b.hlp", source((second, JAPANESE[1])).encode("euc-jp"))
        self.vmslib("a.hlb", "b.hlp")
        self.assertEqual(self.vmshelp("a.hlb", "*").out.count(JAPANESE[1]), 12)

    def test_one_source_keeps_both_cases_of_a_name_and_the_warning_can_be_read(self) -> None:
        self.write("a.hlp", (source(RUSSIAN) + source(("ЧАЙ", RUSSIAN[1]))).encode("koi8-r"))
        self.assertIn("stored as ЧАЙ_2", self.vmslib("--create", "a.hlb", "a.hlp").err)
        self.assertEqual(self.vmshelp("a.hlb", "*").out.count(RUSSIAN[1]), 12)


if __name__ == "__main__":
    harness.main()
