program_sources += files(
  'command.c',
  'dcl.c',
  'first_word.c',
  'keywords.c',
  'output.c',
  'overwrite.c',
  'qualifiers.c',
  'releases.c',
  'report.c',
  'spelling.c',
  'values.c',
)
