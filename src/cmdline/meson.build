program_sources += files(
  'command.c',
  'dcl.c',
  'output.c',
  'qualifiers.c',
  'report.c',
  'spelling.c',
  'values.c',
)
