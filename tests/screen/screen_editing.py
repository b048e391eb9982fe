"""Previewing a source, and editing topics from the browser."""

import os

import tmux_case


class Editing(tmux_case.TmuxCase):
    def setUp(self) -> None:
        super().setUp()
        self.drafts = self.folder / "tmp"
        self.drafts.mkdir()
        self.env["TMPDIR"] = str(self.drafts)

    def edit_with(self, script: str, *args: str) -> None:
        """Start, and press F4. The script gets the line as $1 and the file as $2."""
        self.program("edit", script + "\n")
        self.env["EDITOR"] = "edit"
        self.start(*args)
        self.keys("F4")

    def edit_with_sed(self, command: str, *args: str) -> None:
        self.edit_with(f"""sed '{command}' "$2" >edited; cat edited >"$2" """, *args)

    def kept_text(self) -> str:
        self.see("Your text is kept in")
        (kept,) = self.drafts.glob("*/*.hlp")
        self.wait(str(kept), lambda screen: str(kept) in "".join(screen.split()))
        return kept.read_text()

    def test_a_source_reloads_however_it_is_saved(self) -> None:
        self.start("kitchen.hlp", "bread", "baking")
        self.write("kitchen.hlp", tmux_case.KITCHEN.replace("hot", "warm"))
        self.see("Use a warm oven.", "BREAD Baking Subtopic?")
        saved = self.write("new", "1 APPLE\n" + tmux_case.KITCHEN.replace("hot", "cold"))
        os.replace(saved, self.folder / "kitchen.hlp")
        self.see("Use a cold oven.", "BREAD Baking Subtopic?")
        self.reply("steam")
        self.see("A tray of water")

    def test_warnings_leave_the_page_in_sight(self) -> None:
        self.start("kitchen.hlp", "broth")
        self.write("kitchen.hlp", tmux_case.KITCHEN + "1 TWICE\n" * 41)
        self.see("Simmer the bones", "%HELP-W-", "kitchen.hlp:", "There are 40 warnings in all")

    def test_visual_gets_its_arguments_and_the_topics_line(self) -> None:
        self.write("a b$c.hlp", tmux_case.KITCHEN)
        self.program("show", 'printf "<%s>" "$@"; read key; echo "1 BUNS" >>"$3"\n')
        self.env.update(VISUAL="show 'an option'", EDITOR="false")
        self.start("./a b$c.hlp", "bread", "baking", "steam", size=(140, 24))
        self.keys("Left", "e")
        self.see("<an option><+7><", "a b$c.hlp>")
        self.reply("")
        self.see("A tray of water", "BUNS")

    def test_a_module_is_edited_and_replaced(self) -> None:
        script = """echo "$1" >line; sed s/hot/cool/ "$2" >edited; cat edited >"$2" """
        self.edit_with(script, "kitchen.hlb", "bread", "baking")
        self.see("Use a cool oven.", "Replaced the module in kitchen.hlb")
        self.assertEqual(self.read("line"), b"+3\n")
        self.assertIn("cool oven", self.vmshelp("kitchen.hlb", "bread", "baking").out)
        self.assertEqual(list(self.drafts.iterdir()), [])

    def test_a_text_module_is_edited_and_replaced(self) -> None:
        self.vmslib("--create", "notes.tlb", self.write("one.txt", "An old note.\n"))
        self.edit_with_sed("s/old/odd/", "notes.tlb", "one")
        self.see("An odd note.", "Replaced the module")

    def test_an_untouched_copy_changes_nothing(self) -> None:
        before = self.read("kitchen.hlb")
        self.edit_with("true", "kitchen.hlb", "broth")
        self.see("Nothing was changed")
        self.assertEqual(self.read("kitchen.hlb"), before)

    def test_a_new_key_renames_the_module(self) -> None:
        self.edit_with_sed("s/BROTH/STOCK/", "kitchen.hlb", "broth")
        self.see("Replaced the module", "STOCK")
        self.assertNotIn("BROTH", self.vmslib("--list", "kitchen.hlb").out)

    def test_text_that_cannot_go_in_is_kept(self) -> None:
        before = self.read("kitchen.hlb")
        for script, text in [
            ('echo "no key at all" >"$2"', "no key at all"),
            ('echo "1 WATER" >>"$2"', "1 WATER"),
            ('printf "a preface\\n1 BROTH\\n" >"$2"', "a preface"),
            ('echo " half done" >>"$2"; exit 3', "half done"),
        ]:
            self.edit_with(script, "kitchen.hlb", "broth")
            self.assertIn(text, self.kept_text())
            self.assertEqual(self.read("kitchen.hlb"), before)
            self.leave()
            next(self.drafts.glob("*/*.hlp")).unlink()

    def test_someone_elses_change_is_not_overwritten(self) -> None:
        self.library("other", "1 BROTH\n Theirs.\n")
        self.edit_with('echo " Mine." >>"$2"; mv other.hlb kitchen.hlb', "kitchen.hlb", "broth")
        self.assertIn("Mine.", self.kept_text())
        self.see("changed by someone else", "Theirs.")

    def test_a_read_only_library_is_refused_before_editing(self) -> None:
        (self.folder / "kitchen.hlb").chmod(0o444)
        self.edit_with("touch ran", "kitchen.hlb", "broth")
        self.see("%HELP-", "kitchen.hlb")
        self.assertFalse((self.folder / "ran").exists())

    def test_a_missing_editor_is_reported(self) -> None:
        self.env["EDITOR"] = "no-such-editor"
        self.start("kitchen.hlp", "broth")
        self.keys("F4")
        self.see("no-such-editor ended with status 127", "Simmer the bones")


if __name__ == "__main__":
    tmux_case.main()
