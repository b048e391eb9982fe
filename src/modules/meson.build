core_sources += files(
  'architecture.c',
  'binary_kind.c',
  'image_file.c',
  'macro_line.c',
  'macro_source.c',
  'object_elf.c',
  'object_file.c',
  'object_input.c',
  'object_records.c',
  'readers.c',
  'text_source.c',
)
