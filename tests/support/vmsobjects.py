"""Small VMS object files and shareable images, for tests and for the fuzzers' seeds."""

import dataclasses
import struct
from collections.abc import Callable, Iterable, Sequence

BLOCK = 512
DATE = b" 1-JAN-2000 00:00"
WEAK, DEFINED, UNIVERSAL, RELOCATABLE = 1, 2, 4, 8


@dataclasses.dataclass(frozen=True)
class Symbol:
    name: str
    value: int | None = 0  # None for a reference
    weak: bool = False
    relocatable: bool = True

    @property
    def flags(self) -> int:
        if self.value is None:
            return WEAK * self.weak
        return DEFINED | WEAK * self.weak | RELOCATABLE * self.relocatable


def counted(text: str) -> bytes:
    return bytes([len(text)]) + text.encode("latin-1")


def padded(data: bytes, multiple: int) -> bytes:
    return data + bytes(-len(data) % multiple)


def rms(records: Iterable[bytes]) -> bytes:
    """Variable-length records, as a binary copy from VMS leaves them."""
    return b"".join(struct.pack("<H", len(record)) + padded(record, 2) for record in records)


def vax_symbol(symbol: Symbol) -> bytes:
    start = struct.pack("<BBH", 1, 0, symbol.flags)
    value = b"" if symbol.value is None else struct.pack("<BI", 0, symbol.value)
    return start + value + counted(symbol.name)


def vax_records(
    name: str, symbols: Sequence[Symbol] = (), ident: str = "V1", entries: Sequence[bytes] = ()
) -> list[bytes]:
    """`entries` are further symbol directory entries, ready made."""
    header = struct.pack("<BBBH", 0, 0, 0, 2048) + counted(name) + counted(ident) + DATE + DATE
    section = struct.pack("<BBHI", 0, 2, 0, 16) + counted("CODE")
    directory = [b"\1" + section + b"".join(entries)]
    directory += [b"\1" + vax_symbol(symbol) for symbol in symbols]
    return [header, *directory, b"\2\xfd\r\n\0", b"\3\0"]


def vax_object(name: str, symbols: Sequence[Symbol] = (), ident: str = "V1") -> bytes:
    return rms(vax_records(name, symbols, ident))


def alpha_item(kind: int, body: bytes) -> bytes:
    """Records and symbol directory entries both start with their type and size."""
    return struct.pack("<HH", kind, 4 + len(body)) + body


def alpha_symbol(symbol: Symbol, universal: bool) -> bytes:
    body = struct.pack("<HH", 0, symbol.flags)
    if symbol.value is not None:
        body += struct.pack("<Q", symbol.value) + bytes(20 if universal else 16)
    body += counted(symbol.name)
    return alpha_item(8 if universal else 1, body + bytes(-(4 + len(body)) % 8))


def alpha_records(
    name: str, symbols: Sequence[Symbol] = (), ident: str = "V1", universal: bool = False
) -> list[bytes]:
    header = struct.pack("<HH8xI", 0, 2, 8192) + counted(name) + counted(ident) + DATE + DATE
    directory = [alpha_item(10, bytes(4) + alpha_symbol(symbol, universal)) for symbol in symbols]
    return [alpha_item(8, header), *directory, alpha_item(11, b"\r\n\0"), alpha_item(9, bytes(6))]


def alpha_object(name: str, symbols: Sequence[Symbol] = (), ident: str = "V1") -> bytes:
    return rms(alpha_records(name, symbols, ident))


def elf_symbol(symbol: Symbol, name_at: int) -> bytes:
    binding = 11 if symbol.weak else 1
    section = 0 if symbol.value is None else 2 if symbol.relocatable else 0xFFF1
    return struct.pack("<IBBHQQ", name_at, binding << 4, 0, section, symbol.value or 0, 0)


def i64_object(
    name: str, symbols: Sequence[Symbol] = (), ident: str = "V1", code_size: int = 16
) -> bytes:
    names = DATE + DATE + f"{name}\0{ident}\0".encode("latin-1")
    note = struct.pack("<QQQ", 8, len(names), 1) + b"IPF/VMS\0" + names
    strings, table = b"\0", bytes(24)
    for symbol in symbols:
        table += elf_symbol(symbol, len(strings))
        strings += symbol.name.encode("latin-1") + b"\0"
    code = bytes(index % 251 for index in range(code_size))

    body, headers = b"", bytes(64)
    sections = ((7, note, 0), (1, code, 0), (3, strings, 0), (2, table, 3))
    for kind, data, link in sections:
        headers += struct.pack("<II16xQQI20x", 0, kind, 64 + len(body), len(data), link)
        body += padded(data, 8)
    start = b"\x7fELF\2\1\1\x0d\2".ljust(16, b"\0") + struct.pack("<HHI16x", 1, 50, 1)
    start += struct.pack("<QI6H", 64 + len(body), 0, 64, 0, 0, 64, len(sections) + 1, 3)
    return start + body + headers


def gsmatch(major: int, minor: int) -> int:
    return major << 24 | minor


def vax_image(
    name: str, symbols: Sequence[Symbol] = (), match: int = gsmatch(1, 0), shareable: bool = True
) -> bytes:
    records, part = vax_records(name, symbols), 0x44
    header = bytearray(BLOCK)
    struct.pack_into("<4H4x4sBB", header, 0, 0xA8, 0x30, part, 0x60, b"0205", 1, 1 + shareable)
    struct.pack_into("<I", header, 36, match)
    struct.pack_into("<I2xH", header, part + 4, 3, len(records))
    return bytes(header) + bytes(BLOCK) + padded(rms(records), BLOCK)


def alpha_image(
    name: str, symbols: Sequence[Symbol] = (), match: int = gsmatch(1, 0), shareable: bool = True
) -> bytes:
    records, part = alpha_records(name, symbols, universal=True), 0x100
    header = bytearray(BLOCK)
    struct.pack_into("<II12xII", header, 0, 3, 0, part, 0x80)
    struct.pack_into("<I", header, 52, 1 + shareable)
    struct.pack_into("<I", header, 84, match)
    struct.pack_into("<II", header, part + 16, 3, len(records))
    return bytes(header) + bytes(BLOCK) + padded(rms(records), BLOCK)


Builder = Callable[[str, Sequence[Symbol]], bytes]
OBJECT_BUILDERS: dict[str, Builder] = {"VAX": vax_object, "Alpha": alpha_object, "I64": i64_object}
IMAGE_BUILDERS: dict[str, Builder] = {"VAX": vax_image, "Alpha": alpha_image}

SAMPLE_SYMBOLS = (
    Symbol("START", 0x10),
    Symbol("LIMIT", 100, relocatable=False),
    Symbol("SPARE", 0x20, weak=True),
    Symbol("WANTED", None),
)


def samples() -> dict[str, bytes]:
    """One file of each form that the Librarian reads, by file name."""
    files = {"alpha_bare.obj": b"".join(alpha_records("SAMPLE", SAMPLE_SYMBOLS))}
    for architecture, build in OBJECT_BUILDERS.items():
        files[f"{architecture.lower()}.obj"] = build("SAMPLE", SAMPLE_SYMBOLS) + build("NEXT", ())
    for architecture, build in IMAGE_BUILDERS.items():
        files[f"{architecture.lower()}.exe"] = build("SAMPLE", SAMPLE_SYMBOLS[:2])
    return files
