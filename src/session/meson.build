program_sources += files(
  'line_mode.c',
  'not_found.c',
  'tab_complete.c',
  'warnings.c',
)
