lbr_calls = declare_dependency(
  link_with: static_library('calls', 'calls.c', dependencies: [vmshelp_lbr, test_support]),
  dependencies: [vmshelp_lbr, test_support],
)
foreach name : ['bad_calls', 'help', 'keys', 'manual', 'modules', 'open']
  program_under_test = executable('test_' + name, 'test_' + name + '.c', dependencies: lbr_calls)
  test(name, program_under_test, suite: 'lbr', timeout: 600)
endforeach

test(
  'real_libraries_by_lbr',
  python,
  args: files('test_real_libraries_by_lbr.py'),
  env: test_env,
  depends: executable('copy_library', 'copy_library.c', dependencies: vmshelp_lbr),
  suite: 'reference',
  timeout: 1200,
)
