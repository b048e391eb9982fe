program_sources += files(
  'line_editor.c',
  'print.c',
  'recall.c',
  'terminfo.c',
  'tty.c',
)
