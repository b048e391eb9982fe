"""The Fortran example, built with the command in its own heading."""

import re

import harness
import installation

EXAMPLE = harness.SOURCE / "examples/tlbtype.f90"


class Fortran(installation.Case):
    def test_the_example_prints_a_module(self) -> None:
        harness.need("gfortran")
        self.write("todo.txt", "Buy tea.\n\n  Boil water.\n")
        self.vmslib("--create", "notes.tlb", "todo.txt")
        source = self.write(EXAMPLE.name, EXAMPLE.read_text())
        command = re.findall(r"^! +(gfortran .*)", source.read_text(), re.MULTILINE)[0]
        if installation.SANITIZERS != "none":
            command += f" -fsanitize={installation.SANITIZERS}"
        for _ in installation.compilers("gfortran"):
            for level in ("-O0", "-O2"):
                self.execute("sh", "-c", f"{command} {level} -Wall -Werror")
                program = self.folder / "tlbtype"
                self.assertEqual(self.execute(program, "notes", "todo").raw, self.read("todo.txt"))
                missing = self.execute(program, "notes", "done", status=1)
                self.assertIn("cannot find the module: status %X00269062", missing.err)


if __name__ == "__main__":
    harness.main()
