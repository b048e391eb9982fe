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
