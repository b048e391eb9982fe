foreach name : ['formats', 'html_page', 'export_corpus']
  test(
    name,
    python,
    args: files('test_' + name + '.py'),
    env: test_env,
    depends: test_needs,
    suite: 'export',
    timeout: 900,
  )
endforeach
