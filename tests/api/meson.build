foreach name : ['library', 'session']
  program_under_test = executable(
    'test_' + name,
    'test_' + name + '.c',
    dependencies: [vmshelp_api, test_support],
  )
  test(name, program_under_test, suite: 'api', timeout: 600)
endforeach

installation_env = test_env
installation_env.set('VMSHELP_TEST_CC', ' '.join(cc.cmd_array()))
installation_env.set('VMSHELP_TEST_CC_ID', cc.get_id())
installation_env.set('VMSHELP_TEST_SANITIZERS', get_option('b_sanitize'))
installation_env.set('VMSHELP_TEST_PREFIX', get_option('prefix'))
installation_env.set('VMSHELP_TEST_LIBDIR', get_option('libdir'))

foreach name : ['installed_library', 'vms_callers', 'fortran_caller']
  test(
    name,
    python,
    args: files('test_' + name + '.py'),
    env: installation_env,
    depends: [test_needs, examples, libvmshelp, libvmshelp_static],
    suite: 'api',
    timeout: 1200,
  )
endforeach

test(
  'check',
  python,
  args: files('test_check.py'),
  env: test_env,
  depends: [test_needs, executable('two_indexes', 'two_indexes.c', dependencies: vmshelp_lbr)],
  suite: 'api',
  timeout: 1200,
)
