"""Which library an @name means, and what HELP says to the qualifiers of HELP/MESSAGE."""

import harness


class AtName(harness.Case):
    def enable(self, *names: str) -> None:
        for number, name in enumerate(names):
            self.write(f"libs/{name}.hlp", f"1 X\n From {name}.\n")
            self.env[f"HLP_LIBRARY_{number}".removesuffix("_0")] = f"libs/{name}.hlp"

    def test_any_unique_part_of_a_name_will_do(self) -> None:
        self.enable("old_tables", "my_tools", "my_tools")
        for part, name in (("tools", "my_tools"), ("Y_TO", "my_tools"), ("ble", "old_tables")):
            self.assertIn(f"From {name}.", self.vmshelp(f"@{part}", "X").out, part)
        self.assertIn("@MY_TOOLS Topic? ", self.vmshelp("--prompt", stdin="@ool\n").out)

    def test_a_part_of_two_names_is_neither(self) -> None:
        self.enable("my_tools", "old_tools")
        self.assertIn("Sorry", self.vmshelp("@tools", "X", status=1).out)

    def test_a_whole_name_a_prefix_and_a_file_come_first(self) -> None:
        self.enable("my_tools", "toolshed")
        self.assertIn("From toolshed.", self.vmshelp("@tools", "X").out)
        self.vmslib("--create", "y_t.hlb", self.write("a.hlp", "1 X\n From the file.\n"))
        self.assertIn("From the file.", self.vmshelp("@y_t", "X").out)


class MessageDatabases(harness.Case):
    def test_they_are_said_to_be_unsupported(self) -> None:
        for words in ("/MESSAGE", "/mess/brief", "/MESSAGE/FACIL=RMS", "/STATUS=12", "--message"):
            result = self.vmshelp(words, "ACCVIO", status=2)
            self.assertIn("message databases are not supported", result.err, words)

    def test_after_a_topic_the_word_is_still_a_key(self) -> None:
        self.write("a.hlp", "1 SET\n/MESSAGE\n Chooses the parts.\n")
        self.assertIn("Chooses", self.vmshelp("a.hlp", "SET", "/MESSAGE").out)


if __name__ == "__main__":
    harness.main()
