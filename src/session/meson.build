program_sources += files(
  'key_table.c',
  'line_mode.c',
  'live_search.c',
  'not_found.c',
  'tab_complete.c',
  'warnings.c',
)
