"""Module names with letters beyond ASCII: typed as they are listed, in any case."""

import harness
from librarian_case import LibrarianCase, topics

RUSSIAN = " Налейте в чайник свежей воды и подождите, пока она закипит.\n" * 20


class Names(LibrarianCase):
    def test_a_western_name_is_found_as_it_is_listed(self) -> None:
        self.make("a.hlb", {"a.hlp": topics("ÞÓR", "ÞING", "THOR").encode("latin-1")})
        listed = self.modules("a.hlb")[2]
        self.assertTrue(listed.endswith("ÓR"))
        for name in (listed, listed.lower(), "*ór", "%o\u0301r"):
            self.assertEqual(self.extracted("a.hlb", name), topics("ÞÓR").encode("latin-1"), name)
        self.vmslib("--delete=þór", "a.hlb")
        self.assertEqual(len(self.modules("a.hlb")), 2)

    def test_names_are_in_the_encoding_of_the_whole_library(self) -> None:
        self.make("a.hlb", {"a.hlp": f"1 Чай\n{RUSSIAN}1 Кофе\n{RUSSIAN}".encode("koi8-r")})
        self.assertCountEqual(self.modules("a.hlb"), ["Чай", "Кофе"])
        self.assertEqual(self.modules("a.hlb", "--only=ч*"), ["Чай"])
        self.assertIn("Кофе", self.vmslib("--log", "--delete=КОФЕ", "a.hlb").err)
        self.assertTrue(self.vmslib("--list", "a.hlb").raw.endswith("Чай\n".encode("koi8-r")))

    def test_a_wide_star_is_no_wildcard(self) -> None:
        self.make("a.hlb", {"a.hlp": topics("TEA")})
        self.assert_refused("KEYNOTFND", "--delete=\uff0a", "a.hlb", status=1)


if __name__ == "__main__":
    harness.main()
