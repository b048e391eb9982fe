archive_callers = executable('callers', 'callers.c', dependencies: vmshelp_lbr)

foreach name, suite : {
  'test_archive_commands': 'archive',
  'test_archive_kinds': 'archive',
  'test_archive_savesets': 'archive',
  'screen_archives': 'archive',
  'test_archive_samples': 'reference',
}
  test(
    'archive ' + name.split('_')[-1],
    python,
    args: files(name + '.py'),
    env: test_env,
    depends: [test_needs, archive_callers],
    suite: suite,
    timeout: 900,
  )
endforeach
