"""The file of earlier replies, across locales and users."""

import os
import unittest
from pathlib import Path

import tmux_case

STRANGER = 4321


class Recall(tmux_case.TmuxCase):
    def ask(self, *replies: str) -> None:
        self.start("kitchen.hlb")
        for reply in (*replies, "water"):
            self.reply(reply)
        self.see("From the well.")
        self.leave()

    def test_only_the_user_may_enter_the_folders_that_are_made_for_the_file(self) -> None:
        self.ask()
        for name in (".local", ".local/state", ".local/state/vmshelp"):
            self.assertEqual((self.folder / name).stat().st_mode & 0o777, 0o700, name)

    def test_replies_outlive_a_run_in_a_locale_that_lacks_their_letters(self) -> None:
        replies = ["crème fraîche", "щи", "米 \\M-x"]
        self.ask(*replies)
        for _ in range(2):
            self.env["LANG"] = "C"
            self.ask("broth")
        self.env["LANG"] = "C.UTF-8"
        self.start("kitchen.hlb")
        for reply in reversed([*replies, "water", "broth", "water", "broth", "water"]):
            self.keys("C-p")
            self.see_line(f"Topic? {reply}")

    def test_a_locale_is_offered_only_what_it_can_show(self) -> None:
        self.ask("broth", "щи")
        self.env["LANG"] = "C"
        self.start("kitchen.hlb")
        self.keys("C-p", "C-p")
        self.see_line("Topic? broth")


@unittest.skipUnless(os.geteuid() == 0, "only root can write in another user's home")
class ForeignHome(tmux_case.TmuxCase):
    def foreign_folder(self, name: str) -> Path:
        folder = self.folder / name
        folder.mkdir()
        os.chown(folder, STRANGER, STRANGER)
        return folder

    def assert_reply_creates_nothing_in(self, folder: Path) -> None:
        before = list(folder.rglob("*"))
        self.start("kitchen.hlb")
        self.reply("water")
        self.see("From the well.")
        self.keys("C-p")
        self.see_line("Topic? water")
        self.keys("C-u")
        self.leave()
        self.assertEqual(list(folder.rglob("*")), before)

    def test_an_empty_home_stays_empty(self) -> None:
        home = self.foreign_folder("home")
        self.env["HOME"] = str(home)
        self.assert_reply_creates_nothing_in(home)

    def test_a_folder_of_roots_in_that_home_is_no_excuse(self) -> None:
        home = self.foreign_folder("home")
        (home / ".local").mkdir()
        self.env["HOME"] = f"{home}/"
        self.assert_reply_creates_nothing_in(home)

    def test_another_users_state_folder_is_left_alone_too(self) -> None:
        state = self.foreign_folder("state")
        self.env["XDG_STATE_HOME"] = str(state / "deeper")
        self.assert_reply_creates_nothing_in(state)

    def test_no_table_of_names_is_started_there(self) -> None:
        home = self.foreign_folder("home")
        self.env["HOME"] = str(home)
        for command in (["--define", "A", "b"], ["--add-library", "kitchen.hlb"]):
            self.assertIn("another user", self.vmshelp(*command, status=2).err)
        self.assertEqual(list(home.iterdir()), [])

    def test_a_table_that_is_there_can_be_changed_and_keeps_its_owner(self) -> None:
        self.env["HOME"] = str(self.foreign_folder("home"))
        table = self.write("home/.config/vmshelp/logicals", "")
        os.chown(table, STRANGER, STRANGER)
        self.vmshelp("--define", "A", "b")
        self.assertEqual((table.read_text(), table.stat().st_uid), ("A = b\n", STRANGER))


if __name__ == "__main__":
    tmux_case.main()
