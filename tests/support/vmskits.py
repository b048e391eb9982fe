"""Make BACKUP savesets, ZIP files and tar files for tests, fuzz seeds and benchmarks."""

import dataclasses
import io
import struct
import tarfile
import zipfile
import zlib
from collections.abc import Iterable, Iterator, Mapping

DISK_BLOCK = 512
HEADER_SIZE = 256
RECORD_HEADER = struct.Struct("<HHIII")
FIXED, VARIABLE, VFC, STREAM_LF = 1, 2, 3, 5
SUMMARY_RECORD, FILE_RECORD, DATA_RECORD = 1, 3, 4


@dataclasses.dataclass
class File:
    """A file of a saveset. The data is as it would be on a VMS disk."""

    name: str
    data: bytes
    form: int = FIXED
    is_directory: bool = False
    missing_block: int | None = None  # leave out the disk block of this number, from 1


def records(text: str, control: bytes = b"") -> bytes:
    """Lines as variable-length records, or with control bytes as VFC records."""
    lines = [control + line.encode() for line in text.splitlines()]
    return b"".join(len(line).to_bytes(2, "little") + line + bytes(len(line) & 1) for line in lines)


def layout(form: int, size: int) -> bytes:
    """The 32 bytes that say what records a file has, and where it ends."""
    whole_blocks, rest = divmod(size, DISK_BLOCK)
    fields = bytearray(32)
    fields[0] = form
    struct.pack_into("<HHH", fields, 8, (whole_blocks + 1) >> 16, (whole_blocks + 1) & 0xFFFF, rest)
    fields[15] = 2 if form == VFC else 0
    return bytes(fields)


def padded(data: bytes, junk: bytes = b"\n1 JUNK\n") -> bytes:
    """Fill the last disk block with what an older file left there."""
    return data + (junk * DISK_BLOCK)[: -len(data) % DISK_BLOCK]


def attribute_list(*entries: tuple[int, bytes]) -> bytes:
    packed = [struct.pack("<HH", len(value), code) + value for code, value in entries]
    return b"\x01\x01" + b"".join(packed)


def make_crc16_table() -> list[int]:
    table = list(range(256))
    for _ in range(8):
        table = [(value >> 1) ^ (0xA001 * (value & 1)) for value in table]
    return table


CRC16_TABLE = make_crc16_table()


@dataclasses.dataclass
class Saveset:
    """The settings of a BACKUP command."""

    block_size: int = 2048
    group_size: int = 0
    has_crc: bool = True
    volume: int = 1
    is_encrypted: bool = False

    def of(self, files: Iterable[File]) -> bytes:
        return b"".join(self.blocks(files))

    def blocks(self, files: Iterable[File]) -> Iterator[bytes]:
        number = in_group = parity = 0
        for contents in self._fill_blocks(files):
            block = bytearray(HEADER_SIZE) + contents
            struct.pack_into("<HHII", block, 32, 0x0101, self.volume, 0, self.block_size)
            if self.group_size:
                parity ^= int.from_bytes(block, "big")
                in_group += 1
            number += 1
            yield self._seal(block, 1, number)
            if self.group_size and in_group == self.group_size:
                number += 1
                yield self._seal(bytearray(parity.to_bytes(self.block_size, "big")), 2, number)
                in_group = parity = 0
        if in_group:
            yield self._seal(bytearray(parity.to_bytes(self.block_size, "big")), 2, number + 1)

    def _fill_blocks(self, files: Iterable[File]) -> Iterator[bytes]:
        room = self.block_size - HEADER_SIZE
        key = [(0x51, bytes(16))] if self.is_encrypted else []
        summary = attribute_list((0x0E, struct.pack("<H", self.group_size)), *key)
        contents = RECORD_HEADER.pack(len(summary), SUMMARY_RECORD, 0, 0, 0) + summary
        for file in files:
            flags = 2 if file.is_directory else 0
            about = attribute_list(
                (0x2A, file.name.encode("latin-1")), (0x34, layout(file.form, len(file.data)))
            )
            if len(contents) + RECORD_HEADER.size + len(about) > room:
                yield contents.ljust(room, b"\0")
                contents = b""
            contents += RECORD_HEADER.pack(len(about), FILE_RECORD, flags, 0, 0) + about
            data, done = padded(file.data), 0
            while done * DISK_BLOCK < len(data):
                fitting = (room - len(contents) - RECORD_HEADER.size) // DISK_BLOCK
                if fitting <= 0:
                    yield contents.ljust(room, b"\0")
                    contents = b""
                    continue
                count = 1 if file.missing_block else fitting
                part = data[done * DISK_BLOCK : (done + count) * DISK_BLOCK]
                if done + 1 != file.missing_block:
                    contents += RECORD_HEADER.pack(len(part), DATA_RECORD, flags, done + 1, 0)
                    contents += part
                done += count
        yield contents.ljust(room, b"\0")

    def _seal(self, block: bytearray, use: int, number: int) -> bytes:
        struct.pack_into("<HHHHI", block, 0, HEADER_SIZE, 0x0800, 1, use, number)
        block[44] = 0 if self.has_crc else 1
        header_crc = 0
        for byte in block[:HEADER_SIZE]:
            header_crc = (header_crc >> 8) ^ CRC16_TABLE[(header_crc ^ byte) & 0xFF]
        struct.pack_into("<I", block, 36, zlib.crc32(block) if self.has_crc else 0)
        struct.pack_into("<H", block, 254, header_crc)
        return bytes(block)


def as_bytes(content: str | bytes) -> bytes:
    return content.encode() if isinstance(content, str) else content


def zip_of(
    members: Mapping[str, str | bytes], method: int = zipfile.ZIP_DEFLATED, as_vms: bool = False
) -> bytes:
    """With `as_vms`, as ZIP -V: each member runs past its end of file, which a field gives."""
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w") as archive:
        for name, content in members.items():
            entry, data = zipfile.ZipInfo(name), as_bytes(content)
            if as_vms:
                parts = struct.pack("<HH", 4, 32) + layout(STREAM_LF, len(data))
                entry.extra = struct.pack("<HHI", 0x000C, len(parts) + 4, zlib.crc32(parts)) + parts
            archive.writestr(entry, padded(data) if as_vms else data, method)
    return out.getvalue()


def tar_of(members: Mapping[str, str | bytes]) -> bytes:
    out = io.BytesIO()
    with tarfile.open(fileobj=out, mode="w") as archive:
        for name, content in members.items():
            entry = tarfile.TarInfo(name)
            entry.size = len(as_bytes(content))
            archive.addfile(entry, io.BytesIO(as_bytes(content)))
    return out.getvalue()
