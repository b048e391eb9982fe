"""Random commands, with arguments forgotten and swapped, lose no source.

Each seed plays one sequence in a folder of sources and libraries, which the user edits now and
then. After every command, each text that the user ever wrote must still be in some file, unless the
user named its file as a text output, or gave --force.
"""

import dataclasses
import random
from pathlib import Path

import harness

SEEDS = range(12)
STEPS = 60

SOURCES = ["soup.hlp", "jam.hlp", "SOUP.hlp", "notes.txt", "notes.lis", "main.c"]
LIBRARIES = ["soup.hlb", "jam.hlb", "notes.tlb"]

# L is a library, S a source, and O and T outputs: O for a library, and T for text.
SHAPES = [
    "vmslib --create L S",
    "vmslib --create L S S",
    "vmslib --create --text L S S",
    "vmslib --create --list T L S",
    "vmslib L S",
    "vmslib --list T L S",
    "vmslib --list --output L",
    "vmslib --delete=* L",
    "vmslib --compress L",
    "vmslib --compress -o O L",
    "vmslib --data=reduce -o O L S",
    "vmslib --salvage -o O L",
    "vmslib --extract=* L",
    "vmslib --extract=SOUP L",
    "vmslib --extract=* -o T L",
    "vmslib --extract-all=. L",
    "vmshelp --export=hlp -o T L",
    "vmshelp --tree -o T S",
    "vmshelp -k text -o T L",
    "vmshelp --check -o T S",
]


@dataclasses.dataclass
class Command:
    words: list[str]
    text_output: str | None


class Slips(harness.Case):
    def contents(self) -> dict[Path, bytes]:
        return {path: path.read_bytes() for path in self.folder.iterdir()}

    def edit(self, name: str, version: int) -> bytes:
        """Replace a file as an editor does. What the file held is the user's to give up."""
        text = f"1 {Path(name).stem.upper()}\n text {version}\n1 PART{version % 3}\n".encode()
        self.write("edit.tmp", text).replace(self.folder / name)
        return text

    def pick_name(self, dice: random.Random, role: str) -> str:
        usual = {"L": LIBRARIES, "S": SOURCES, "O": ["new.hlb"], "T": ["out.lis"]}[role]
        present = sorted(path.name for path in self.folder.iterdir())
        name = dice.choice(present if dice.random() < 0.3 else usual)
        return name.upper() if dice.random() < 0.1 else name

    def make_command(self, dice: random.Random) -> Command:
        shape = dice.choice(SHAPES).split()
        places = [at for at, word in enumerate(shape) if word in ("L", "S", "O", "T")]
        names = [self.pick_name(dice, shape[at]) for at in places]
        if dice.random() < 0.3:
            dice.shuffle(names)
        if dice.random() < 0.3:  # the later names then move up
            names.pop(dice.randrange(len(names)))
        given = dict(zip(places, names))

        command = Command([], None)
        for at, word in enumerate(shape):
            if at not in places:
                command.words.append(word)
            elif at in given and command.words[-1] == "--list" and word == "T":
                command.words[-1] += "=" + given[at]
            elif at in given:
                command.words.append(given[at])
            if word == "T":
                command.text_output = given.get(at)
        if dice.random() < 0.05:
            command.words.append("--force")
        return command

    def given_up(self, command: Command, files: dict[Path, bytes]) -> set[bytes]:
        """What the command is allowed to lose: a text output, and the backup that makes way."""
        if "--force" in command.words:
            return set(files.values())
        named = (command.text_output or "").lower()
        return {text for path, text in files.items() if path.name.lower() in (named, named + "~")}

    def play(self, seed: int) -> int:
        """Gives the number of commands that replaced a file."""
        dice = random.Random(seed)
        for path in self.contents():
            path.unlink()
        precious = {self.edit(name, version) for version, name in enumerate(SOURCES)}
        for library, source in zip(LIBRARIES, ("soup.hlp", "jam.hlp", "notes.txt")):
            self.vmslib("--create", library, source)

        story, replacements = [], 0
        for step in range(STEPS):
            if dice.random() < 0.2:
                name = dice.choice(SOURCES)
                precious.discard(self.contents()[self.folder / name])
                precious.add(self.edit(name, len(SOURCES) + step))
                story.append(f"edit {name}")
            command, before = self.make_command(dice), self.contents()
            result = self.execute(harness.BUILD / command.words[0], *command.words[1:], status=None)
            story.append(" ".join(command.words))
            after = self.contents()

            lost = precious - set(after.values())
            told = f"seed {seed}:\n" + "\n".join(story)
            self.assertEqual(lost - self.given_up(command, before), set(), told)
            self.assertIn(result.status, (0, 1, 2), told)
            self.assertEqual([path for path in after if path.name.startswith(".")], [], told)
            precious -= lost
            replacements += any(after[path] != text for path, text in before.items())
        return replacements

    def test_no_sequence_of_slips_loses_a_source(self) -> None:
        self.env["SOURCE_DATE_EPOCH"] = "1000000000"
        for seed in SEEDS:
            with self.subTest(seed=seed):
                self.assertGreater(self.play(seed), STEPS // 10)


if __name__ == "__main__":
    harness.main()
