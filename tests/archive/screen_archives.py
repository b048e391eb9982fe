"""The browser on an archive, and on a pipe."""

import harness
import tmux_case
from archive_case import COFFEE, TEA
from vmskits import zip_of


class Browser(tmux_case.TmuxCase):
    def test_each_book_is_in_the_tree_and_follows_the_archive(self) -> None:
        members = {"tea.hlp": TEA, "old/tea.hlp": COFFEE}
        self.write("kit.zip", zip_of(members))
        self.start("kit.zip", "coffee", size=(140, 24))
        self.see("Makes coffee.", "OLD/TEA.HLP")
        members["old/tea.hlp"] = COFFEE.replace("Makes", "Brews")
        self.write("new.zip", zip_of(members)).rename(self.folder / "kit.zip")
        self.see("Brews coffee.")

    def test_keys_come_from_the_terminal_after_a_pipe(self) -> None:
        self.write("kit.zip", zip_of({"tea.hlp": TEA}))
        script = 'cat kit.zip | "$0" -; echo "ended $?"; cat'
        self.open_terminal("sh", "-c", script, str(harness.VMSHELP))
        self.see("Topic?")
        self.reply("tea milk")
        self.see("Add it last.")
        self.keys("C-d")
        self.see("ended 0")

    def test_a_pipe_without_a_dash_is_pointed_out(self) -> None:
        self.open_terminal("sh", "-c", 'echo "1 TEA" | "$0" tea; cat', str(harness.VMSHELP))
        self.see("to read help from it, use vmshelp -")
        self.assertEqual(self.vmshelp("tea", stdin="1 TEA", status=1).err, "")

    def test_a_dash_without_a_pipe_does_not_wait(self) -> None:
        self.open_terminal("sh", "-c", '"$0" -; cat', str(harness.VMSHELP))
        self.see("reads help from a pipe")


if __name__ == "__main__":
    harness.main()
