core_sources += files(
  'define.c',
  'filespec.c',
  'logicals.c',
  'table_line.c',
  'translate.c',
)
