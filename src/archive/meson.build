core_sources += files(
  'archive.c',
  'crc.c',
  'member.c',
  'path.c',
  'record_layout.c',
  'saveset.c',
  'saveset_blocks.c',
  'tar.c',
  'unpacker.c',
  'walk.c',
  'zip.c',
)
