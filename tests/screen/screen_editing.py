"""Previewing a source, and editing topics from the browser."""

import os
import signal

import harness
import tmux_case


class EditingCase(tmux_case.TmuxCase):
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


class Editing(EditingCase):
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
        self.see("Press Return when done")
        self.keys("Enter")
        self.see("Nothing was changed", "Simmer the bones")
        self.assertEqual(list(self.drafts.iterdir()), [])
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

    def test_help_from_a_pipe_says_why_it_cannot_be_edited(self) -> None:
        self.program("edit", "touch ran\n")
        self.env["EDITOR"] = "edit"
        self.open_terminal("bash", "-c", '"$0" --library <(cat kitchen.hlb) broth', str(harness.VMSHELP))
        self.see("Simmer the bones")
        self.keys("F4")
        self.see("came from a pipe")
        self.assertFalse((self.folder / "ran").exists())

    def test_help_in_an_archive_says_why_it_cannot_be_edited(self) -> None:
        for member in ("kitchen.hlb", "kitchen.hlp"):
            self.execute("tar", "-cf", "kit.tar", member)
            self.edit_with("touch ran", f"kit.tar/{member}", "broth")
            self.see(f"{member} is packed inside kit.tar")
            self.leave()
        self.assertFalse((self.folder / "ran").exists())

    def test_the_manual_says_why_it_cannot_be_edited(self) -> None:
        harness.need("man")
        self.write("man/man1/brew.1", ".TH BREW 1\n.SH NAME\nbrew \\- make tea\n")
        self.env["MANPATH"] = str(self.folder / "man")
        self.edit_with("touch ran", "@man", "brew")
        self.see("make tea", "manual pages are formatted by man")
        self.assertFalse((self.folder / "ran").exists())


class WindowedEditors(EditingCase):
    def test_a_known_editor_is_told_to_wait_once(self) -> None:
        for name, command, arguments in [
            ("code", "code", "--wait --goto BROTH.hlp:1"),
            ("subl", "subl --wait", "--wait BROTH.hlp:1"),
            ("gvim", f"'{self.folder}/bin/gvim'", "-f +1 BROTH.hlp"),
            ("mvim", "mvim -F", "-F -f +1 BROTH.hlp"),
            ("kate", "kate", "--block --line 1 BROTH.hlp"),
        ]:
            self.program(name, 'echo "$*" >arguments; for f; do :; done; echo " More." >>"${f%:1}"')
            self.env["EDITOR"] = command
            self.start("kitchen.hlb", "broth")
            self.keys("F4")
            self.see("Replaced the module")
            words = self.read("arguments").decode().split()
            self.assertEqual(" ".join(word.split("/")[-1] for word in words), arguments)
            self.leave()

    def test_after_an_instant_return_the_copy_waits_for_the_user(self) -> None:
        self.edit_with("true", "kitchen.hlb", "broth")
        self.see("Press Return when done")
        (copy,) = self.drafts.glob("*/*.hlp")
        copy.write_text("1 BROTH\n Saved late.\n")
        self.keys("Enter")
        self.see("Saved late.", "Replaced the module")

    def test_giving_up_the_wait_leaves_the_copy(self) -> None:
        self.edit_with("true", "kitchen.hlb", "broth")
        self.see("Press Return when done")
        self.keys("C-c")
        self.assertIn("Simmer", self.kept_text())

    def test_the_kept_copy_is_named_again_on_leaving(self) -> None:
        self.edit_with("true", "kitchen.hlb", "broth")
        self.see("Press Return when done")
        self.keys("C-c")
        self.kept_text()
        self.leave()
        self.kept_text()

    def test_a_fatal_signal_during_the_wait_leaves_the_copy(self) -> None:
        self.edit_with("true", "kitchen.hlb", "broth")
        self.see("Press Return when done")
        os.kill(self.pid(), signal.SIGTERM)
        self.see_end(128 + signal.SIGTERM)
        self.assertEqual(len(list(self.drafts.glob("*/*.hlp"))), 1)


class SignalsInTheEditor(EditingCase):
    """These start from a shell with job control, so a key's signal reaches only vmshelp's job."""

    def test_the_status_of_an_editor_that_catches_a_signal_decides(self) -> None:
        script = """trap 'echo " $NOTE" >>"$2"; exit 0' INT QUIT; echo editing\n"""
        self.program("edit", script + "while :; do sleep 0.1; done\n")
        for command in ("edit", "true; edit"):
            for key in ("C-c", "C-\\"):
                self.env.update(EDITOR=command, NOTE=f"After {key} in {command}.")
                self.start_in_shell("kitchen.hlb", "broth")
                self.keys("F4")
                self.see("editing")
                self.keys(key)
                self.see("Replaced the module", self.env["NOTE"])
                self.reply("water")
                self.see("From the well")

    def test_interrupting_a_command_in_vim_keeps_the_edit(self) -> None:
        harness.need("vim")
        self.env["EDITOR"] = "vim -u NONE -i NONE -n"
        self.start_in_shell("kitchen.hlb", "broth")
        self.keys("F4")
        self.see("1 BROTH")
        self.reply(":%s/bones/shells/")
        # One process both prints and waits, so Ctrl-C cannot fall between two commands.
        self.write("note", "WAITING\n")
        self.reply(":!cat note -")
        self.see("WAITING")
        self.keys("C-c")
        self.see("Press ENTER")
        self.reply(":wq")
        self.see("Replaced the module", "Simmer the shells")


class OldEncodings(EditingCase):
    RUSSIAN = "1 ЧАЙ\n Вскипятите воду и залейте листья, затем подождите пять минут и разлейте по чашкам.\n"

    def append(self, module: bytes, typed: bytes, *options: str) -> None:
        """Have the editor add to a library's only module, and leave what it was given in `seen`."""
        self.library("old", module)
        self.write("typed", typed)
        self.edit_with('cp "$2" seen; cat typed >>"$2"', *options, "old.hlb", "*")

    def stored(self) -> bytes:
        return self.vmslib("--extract=*", "--output=-", "old.hlb").raw

    def test_the_editor_gets_the_locales_encoding_and_the_module_keeps_its_own(self) -> None:
        self.append(b"1 EGG\n Un \xf7uf\n", " poché\n".encode())
        self.see("Replaced the module", "poché", without="UTF-8")
        self.assertEqual(self.read("seen").decode(), "1 EGG\n Un œuf\n")
        self.assertEqual(self.stored(), b"1 EGG\n Un \xf7uf\n poch\xe9\n")

    def test_a_detected_encoding_is_kept(self) -> None:
        self.append(self.RUSSIAN.encode("koi8-r"), " Пейте горячим.\n".encode())
        self.see("Replaced the module", "Пейте горячим.")
        self.assertEqual(self.stored().decode("koi8-r"), self.RUSSIAN + " Пейте горячим.\n")

    def test_a_character_that_the_encoding_lacks_makes_the_module_utf8(self) -> None:
        self.append(b"1 \xd7UF\n Un \xf7uf\n", " 6 ÷ 2\n".encode())
        self.see("ŒUF", "now in UTF-8")
        self.assertEqual(self.stored().decode(), "1 ŒUF\n Un œuf\n 6 ÷ 2\n")

    def test_a_key_beyond_ascii_can_change_its_case(self) -> None:
        self.library("old", self.RUSSIAN.encode("koi8-r"))
        self.edit_with_sed("s/ЧАЙ/Чай/", "old.hlb", "*")
        self.see("Replaced the module")
        self.assertEqual(self.stored().decode("koi8-r"), self.RUSSIAN.replace("ЧАЙ", "Чай"))

    def test_bytes_that_mean_nothing_survive_in_a_line_that_was_not_edited(self) -> None:
        module = "1 TEA\n お茶\n".encode("euc-jp") + b" \xad\xfe\xaf\xa1\n"
        self.append(module, " 水\n".encode(), "--encoding=EUC-JP")
        self.see("Replaced the module")
        self.assertEqual(self.stored(), module + " 水\n".encode("euc-jp"))

    def test_a_character_that_a_named_encoding_lacks_makes_the_module_utf8(self) -> None:
        self.append(self.RUSSIAN.encode("koi8-r"), " 水\n".encode(), "--encoding=KOI8-R")
        self.see("ЧАЙ", "now in UTF-8")
        self.assertEqual(self.stored().decode(), self.RUSSIAN + " 水\n")

    def test_text_that_a_named_encoding_would_misread_is_kept_out(self) -> None:
        self.append(b"1 EGG\n Boil it.\n", " café\n".encode(), "--encoding=KOI8-R")
        self.assertIn("café", self.kept_text())
        self.see("KOI8-R")
        self.assertEqual(self.stored(), b"1 EGG\n Boil it.\n")

    def test_a_locale_that_lacks_the_text_loses_none_of_it(self) -> None:
        self.env["LANG"] = "C"
        self.append(b"1 EGG\n Un \xf7uf\n", b" boiled\n")
        self.see("Replaced the module")
        self.assertEqual(self.stored(), b"1 EGG\n Un \xf7uf\n boiled\n")


if __name__ == "__main__":
    tmux_case.main()
