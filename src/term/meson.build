program_sources += files(
  'key_decode.c',
  'keyboard.c',
  'line_editor.c',
  'print.c',
  'recall.c',
  'terminfo.c',
  'tty.c',
)
