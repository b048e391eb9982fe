core_sources += files(
  'define.c',
  'filespec.c',
  'library_value.c',
  'logicals.c',
  'table_line.c',
  'translate.c',
)
