"""The home folder, and the variables that other programs share with vmshelp."""

import harness


class Home(harness.Case):
    def setUp(self) -> None:
        super().setUp()
        self.env["HOME"] = str(self.folder / "home")
        self.write("tea.hlp", "1 TEA\n Wet.\n")
        self.write("home/.profile", "")
        self.vmslib("--create", "home/a.hlb", "tea.hlp")

    def test_a_tilde_is_the_home_folder_where_no_shell_has_expanded_it(self) -> None:
        for table in ("HLP$LIBRARY = ~/a.hlb\n", "DOCS = ~\nHLP$LIBRARY = DOCS:a\n"):
            self.write("logicals", table)
            self.assertIn("Wet.", self.vmshelp("TEA").out, table)
        self.assertIn("Wet.", self.vmshelp("--library=~/a.hlb", "--nouserlibrary", "TEA").out)
        self.vmslib("--list=~/a.lis", "~/a.hlb")
        self.assertIn(b"TEA", self.read("home/a.lis"))

    def test_a_folder_that_is_called_tilde_is_still_found(self) -> None:
        self.write("~/b.hlp", "1 TOAST\n Dry.\n")
        self.assertIn("Dry.", self.vmshelp("~/b.hlp", "TOAST").out)

    def test_a_relative_xdg_config_home_is_ignored(self) -> None:
        self.env["XDG_CONFIG_HOME"] = "config"
        self.write("config/vmshelp/logicals", "PLANTED = here\n")
        self.vmshelp("--show-logical", "PLANTED", status=1)
        self.vmshelp("--define", "DOCS", "/srv")
        self.assertIn(b"DOCS", self.read("home/.config/vmshelp/logicals"))

    def test_new_xdg_folders_are_private_and_the_systems_are_not(self) -> None:
        self.env["VMSHELP_SYSCONFDIR"] = str(self.folder / "etc")
        for table in ("", "--system"):
            self.execute("sh", "-c", f'umask 022; "$0" --define DOCS /srv {table}', harness.VMSHELP)
        for name, mode in [("home/.config", 0o700), ("home/.config/vmshelp", 0o700), ("etc", 0o755)]:
            self.assertEqual((self.folder / name).stat().st_mode & 0o777, mode, name)


class Epoch(harness.Case):
    def test_a_source_date_epoch_that_is_no_time_is_an_error_where_a_time_is_written(self) -> None:
        self.write("tea.hlp", "1 TEA\n Wet.\n")
        for value in ("abc", "-1", "1.5", " 1", "9" * 30):
            self.env["SOURCE_DATE_EPOCH"] = value
            for result in (
                self.vmslib("--create", "tea.hlb", "tea.hlp", status=2),
                self.vmshelp("tea.hlp", "--export=man", status=2),
            ):
                self.assertIn(f'SOURCE_DATE_EPOCH is "{value}"', result.err)
            self.assertFalse((self.folder / "tea.hlb").exists())
            self.assertIn("Wet.", self.vmshelp("tea.hlp", "TEA").out)
        self.env["SOURCE_DATE_EPOCH"] = ""
        self.vmslib("--create", "tea.hlb", "tea.hlp")


if __name__ == "__main__":
    harness.main()
