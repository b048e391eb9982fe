test(
  'timespec',
  executable('test_timespec', 'test_timespec.c', dependencies: [test_support]),
  suite: 'librarian',
  timeout: 120,
)

foreach name : [
  'architectures',
  'changes',
  'command_files',
  'corpus',
  'dcl_habits',
  'extract',
  'listing',
  'manual',
  'names',
  'objects',
  'sources',
  'terminal',
]
  test(
    'librarian ' + name,
    python,
    args: files('test_librarian_' + name + '.py'),
    env: test_env,
    depends: test_needs,
    suite: 'librarian',
    timeout: 900,
  )
endforeach
