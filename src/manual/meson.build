program_sources += files(
  'cache.c',
  'fill.c',
  'manpath.c',
  'manual_book.c',
  'outline.c',
  'page_list.c',
  'paragraphs.c',
  'render.c',
  'split.c',
  'table.c',
  'tags.c',
)
program_sources += files('../cli/manual_job.c')
core_sources += files('../help/entry_lookup.c', '../help/entry_names.c')
