calls = static_library(
  'calls',
  'calls.c',
  include_directories: vms_includes,
  dependencies: test_support,
)
foreach name : ['bad_calls', 'help', 'keys', 'manual', 'modules', 'open']
  program_under_test = executable(
    'test_' + name,
    'test_' + name + '.c',
    link_with: calls,
    dependencies: [vmshelp_lbr, test_support],
  )
  test(name, program_under_test, suite: 'lbr', timeout: 600)
endforeach

test(
  'memory',
  executable(
    'test_memory',
    'test_memory.c',
    include_directories: vms_includes,
    link_with: [calls, libvmshelp_static],
    link_args: '-Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc',
    dependencies: test_support,
  ),
  suite: 'lbr',
  timeout: 600,
)

test(
  'real_libraries_by_lbr',
  python,
  args: files('test_real_libraries_by_lbr.py'),
  env: test_env,
  depends: executable('copy_library', 'copy_library.c', dependencies: vmshelp_lbr),
  suite: 'reference',
  timeout: 1200,
)
