foreach name : ['lookup', 'sources', 'logical_names', 'search', 'writes', 'overwrite', 'slips', 'mounts', 'limits', 'releases', 'abbreviations', 'environment', 'library_names', 'layers']
  test(
    name,
    python,
    args: files('test_' + name + '.py'),
    env: test_env,
    depends: test_needs,
    suite: 'cli',
    timeout: 1200,
  )
endforeach
