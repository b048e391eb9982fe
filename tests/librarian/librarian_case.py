"""What the Librarian's tests share."""

import datetime
import json
import re
from pathlib import Path
from typing import Any

import harness

HEADER_LINES = 8


def topics(*names: str) -> str:
    return "".join(f"1 {name}\n About {name}.\n" for name in names)


def message_names(result: harness.Result) -> list[str]:
    return re.findall(r"^%LIBRAR-[SIWEF]-(\w+),", result.err, re.MULTILINE)


class LibrarianCase(harness.Case):
    def set_clock(self, time: str) -> None:
        moment = datetime.datetime.fromisoformat(time).replace(tzinfo=datetime.timezone.utc)
        self.env["SOURCE_DATE_EPOCH"] = str(int(moment.timestamp()))

    def make(self, library: str, files: dict[str, str] | dict[str, bytes], *options: str) -> None:
        for name, content in files.items():
            self.write(name, content)
        self.assertEqual(self.vmslib("--create", *options, library, *files).err, "")

    def describe(self, library: str | Path, *options: str) -> Any:
        return json.loads(self.vmslib("--list", "--json", *options, library).out)

    def modules(self, library: str | Path, *options: str) -> list[str]:
        return [module["name"] for module in self.describe(library, *options)["modules"]]

    def symbols(self, library: str | Path) -> dict[str, list[str]]:
        return {module["name"]: module["symbols"] for module in self.describe(library)["modules"]}

    def extracted(self, library: str | Path, pattern: str = "*") -> bytes:
        return self.vmslib(f"--extract={pattern}", "--output=-", library).raw

    def listed(self, *args: str) -> list[str]:
        """The lines of a listing, after its header."""
        return self.vmslib(*args).out.splitlines()[HEADER_LINES:]

    def snapshot(self) -> dict[Path, bytes]:
        return {path: path.read_bytes() for path in self.folder.rglob("*") if path.is_file()}

    def assert_refused(self, message: str, *args: str, status: int = 2) -> str:
        """The command must end with that message, and change no file. Gives all that it said."""
        before = self.snapshot()
        result = self.vmslib(*args, status=status)
        self.assertRegex(result.err, message)
        self.assertEqual(self.snapshot(), before)
        return result.err
