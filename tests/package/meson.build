# These build the whole project again, so they have a suite of their own.
test(
  'installs',
  python,
  args: files('test_installs.py'),
  env: test_env,
  suite: 'package',
  timeout: 1800,
)

foreach name : ['completions', 'manuals', 'vim']
  test(
    name,
    python,
    args: files('test_' + name + '.py'),
    env: test_env,
    depends: test_needs,
    suite: 'extras',
    timeout: 900,
  )
endforeach

test(
  'documented keys',
  executable(
    'test_documented_keys',
    'test_documented_keys.c',
    c_args: '-DBROWSING_PAGE="@0@"'.format(meson.project_source_root() / 'docs/browsing.md'),
    dependencies: [test_support, program],
  ),
  suite: 'extras',
)
