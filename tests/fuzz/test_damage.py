"""Every fuzz target keeps its promises on seeded damage to its seed files."""

import harness
from fuzz_seeds import write_seeds

ROUNDS = {
    "library": 150,
    "dcx": 1000,
    "source": 300,
    "runoff": 300,
    "saveset": 150,
    "objects": 1000,
    "command_line": 1000,
    "times": 2000,
}


class Damage(harness.Case):
    def test_no_damage_breaks_a_parser(self) -> None:
        write_seeds(self.folder / "seeds")
        for target, rounds in ROUNDS.items():
            with self.subTest(target):
                files = sorted((self.folder / "seeds" / target).iterdir())
                result = self.execute(
                    harness.BUILD / f"tests/fuzz/damage_{target}", str(rounds), *files
                )
                self.assertEqual(result.out, f"{len(files)} files\n")


if __name__ == "__main__":
    harness.main()
