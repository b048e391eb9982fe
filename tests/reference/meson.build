# These need the real files and independent tools in ../shared, and are skipped without them.
foreach name : ['transcripts', 'real_libraries', 'real_sources', 'real_runoff']
  test(
    name,
    python,
    args: files('test_' + name + '.py'),
    env: test_env,
    depends: test_needs,
    suite: 'reference',
    timeout: 1800,
  )
endforeach
