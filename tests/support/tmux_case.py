"""A test that runs vmshelp in a tmux of its own, types at it, and waits for what it shows.

A screen may be captured half drawn, so every check is a wait for something to become true.
"""

import os
import re
import shlex
import time
from collections.abc import Callable

import harness

# Seconds. Only a failing test waits this long.
PATIENCE = int(os.environ.get("VMSHELP_TEST_PATIENCE", 60))

KITCHEN = (
    "1 HELP\n Ask about anything in the kitchen.\n"
    "1 BREAD\n Flour, water and salt.\n"
    "2 Baking\n Use a hot oven.\n"
    "3 Steam\n A tray of water helps the crust.\n"
    "2 Qualifiers\n/RYE\n Dark and dense.\n/SEEDS\n Poppy or sesame.\n"
    "1 BROTH\n Simmer the bones in water.\n"
    "1 LARDER\n"
    + "".join(f" Shelf {n} holds {'honey' if n % 40 == 0 else 'jars'}.\n" for n in range(1, 101))
    + "2 Mice\n Keep the door shut.\n"
    "1 WATER\n From the well.\n"
)
GARDEN = "1 ROSES\n Water them at dusk.\n2 Pruning\n Cut above a bud.\n"

# Notes the program's process id, its status, and the terminal's modes before and after.
WRAPPER = """stty -g >modes.before
sh -c 'echo $$ >pid; exec "$@"' sh "$@"
status=$?
stty -g >modes.after
echo "[ended $status]"
exec cat
"""


class TmuxCase(harness.Case):
    def setUp(self) -> None:
        super().setUp()
        harness.need("tmux")
        self.env["TERM"] = "xterm-256color"
        self.servers = 0
        self.running = False
        self.library("kitchen", KITCHEN)

    def tearDown(self) -> None:
        """Leaving cleanly is also where the sanitizers look for leaks."""
        if self.running:
            self.leave()

    def library(self, name: str, source: str | bytes) -> None:
        self.vmslib("--create", f"{name}.hlb", self.write(f"{name}.hlp", source))

    def program(self, name: str, script: str) -> None:
        """Put a shell script first on PATH."""
        self.write(f"bin/{name}", "#!/bin/sh\n" + script).chmod(0o755)
        self.env["PATH"] = f"{self.folder}/bin:{os.environ['PATH']}"

    def tmux(self, *args: str) -> str:
        socket = f"tmux{self.servers}"  # relative, since a socket's path must be short
        return self.execute("tmux", "-u", "-f", "/dev/null", "-S", socket, *args).out

    def open_terminal(self, *command: str, size: tuple[int, int] = (80, 24)) -> None:
        self.servers += 1
        settings = [f"{name}={value}" for name, value in self.env.items()]
        geometry = ["-x", str(size[0]), "-y", str(size[1])]
        self.tmux("new-session", "-d", *geometry, "env", "-i", *settings, *command)
        kill = ("tmux", "-S", f"tmux{self.servers}", "kill-server")
        self.addCleanup(self.execute, *kill, status=None)

    def start(self, *args: str, size: tuple[int, int] = (80, 24), until: str = "opic?") -> None:
        self.open_terminal("sh", "-c", WRAPPER, "sh", str(harness.VMSHELP), *args, size=size)
        self.running = True
        self.see(until)

    def start_in_shell(self, *args: str) -> None:
        """Start from an interactive shell, which has job control and the prompt "shell$"."""
        self.env["PS1"] = "shell$ "
        self.open_terminal("sh", "-i")
        self.see("shell$")
        note_pid = ["sh", "-c", 'echo $$ >pid; exec "$@"', "sh"]
        self.write("run", "exec " + shlex.join([*note_pid, str(harness.VMSHELP), *args]))
        self.reply("sh run")
        self.see("opic?")

    def pid(self) -> int:
        return int(self.read("pid"))

    def expand(self, variables: str) -> str:
        """Expand one of tmux's formats."""
        return self.tmux("display-message", "-p", variables).strip()

    def device(self) -> str:
        return self.expand("#{pane_tty}")

    def keys(self, *names: str) -> None:
        self.tmux("send-keys", "--", *names)

    def type(self, text: str) -> None:
        self.tmux("send-keys", "-H", *(f"{byte:02x}" for byte in text.encode()))

    def paste(self, text: str) -> None:
        """Paste as a terminal does, with the marks round the text if the program has asked."""
        self.tmux("load-buffer", str(self.write("clipboard", text)), ";", "paste-buffer", "-p")

    def reply(self, text: str) -> None:
        self.type(text + "\r")

    def escape(self, until: str) -> None:
        """Esc must be seen to act before the next key, or the two might be read as one."""
        self.keys("Escape")
        self.see(until)

    def resize(self, width: int, height: int) -> None:
        """tmux may take its time to pass a new size on."""
        self.tmux("resize-window", "-x", str(width), "-y", str(height))
        ask = ("sh", "-c", 'stty size <"$0"', self.device())
        self.wait("the new size", lambda _: self.execute(*ask).out == f"{height} {width}\n")

    def mouse(self, button: int, text: str) -> None:
        """Press a button, in xterm's numbering, on the last place that shows the text."""
        rows = self.see(text).splitlines()
        y = max(y for y, row in enumerate(rows) if text in row)
        report = f"\x1b[<{button};{rows[y].rindex(text) + 1};{y + 1}"
        self.type(report + "M" + (report + "m" if button == 0 else ""))

    def click(self, text: str) -> None:
        self.mouse(0, text)

    def screen(self, styled: bool = False) -> str:
        return self.tmux("capture-pane", "-p", *(["-e"] if styled else []))

    def wait(self, what: str, holds: Callable[[str], object], styled: bool = False) -> str:
        deadline = time.monotonic() + PATIENCE
        while not holds(screen := self.screen(styled)):
            if time.monotonic() > deadline:
                self.running = False
                self.fail(f"never saw {what}:\n{screen.replace(chr(27), '^[')}")
            time.sleep(0.01)
        return screen

    def see(self, *texts: str, without: str | None = None) -> str:
        def holds(screen: str) -> bool:
            return all(text in screen for text in texts) and not (without and without in screen)

        return self.wait(f"{texts} without {without!r}", holds)

    def see_match(self, pattern: str, styled: bool = False) -> str:
        return self.wait(pattern, lambda screen: re.search(pattern, screen, re.M), styled)

    def see_line(self, text: str) -> str:
        return self.see_match(f"^{re.escape(text)}$")

    def see_styled(self, code: str, text: str) -> None:
        """Wait for text that directly follows a change of style which includes that SGR code."""
        others = r"(\x1b\[[\d;]*m)*"
        self.see_match(rf"\x1b\[(\d+;)*{code}(;\d+)*m{others}{re.escape(text)}", styled=True)

    def see_end(self, status: int = 0) -> None:
        """Wait for the program to end, and require the terminal to be as it was."""
        self.running = False
        screen = self.see("[ended ")
        self.assertIn(f"[ended {status}]", screen)
        self.assertEqual(self.read("modes.after"), self.read("modes.before"))
        flags = "#{alternate_on} #{mouse_any_flag} #{keypad_cursor_flag} #{cursor_flag}"
        self.assertEqual(self.tmux("display-message", "-p", flags), "0 0 0 1\n")

    def leave(self) -> None:
        self.keys("C-d")
        self.see_end()


main = harness.main
