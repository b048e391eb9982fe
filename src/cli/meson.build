program_sources += files(
  'check_command.c',
  'command.c',
  'dcl.c',
  'export_command.c',
  'find_command.c',
  'help_folder.c',
  'help_job.c',
  'logical_commands.c',
  'lookup_command.c',
  'output.c',
  'qualifiers.c',
  'report.c',
  'show_logical.c',
  'spelling.c',
  'tree_command.c',
  'usage.c',
  'values.c',
)

subdir('librarian')
