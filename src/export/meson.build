core_sources += files(
  'anchors.c',
  'document.c',
  'export.c',
  'hlp.c',
  'html.c',
  'json.c',
  'man.c',
  'markdown.c',
  'section.c',
)

# Each file becomes a list of C strings, one for each line, since C limits the length of one.
page_assets = configuration_data()
foreach macro, file : {'PAGE_CSS': 'page.css', 'PAGE_JS': 'page.js'}
  escaped = fs.read(file).strip().replace('\\', '\\\\').replace('"', '\\"').replace('?', '\\?')
  page_assets.set(macro, '"' + escaped.replace('\n', '", "') + '"')
endforeach
configure_file(output: 'page_assets.h', configuration: page_assets)
