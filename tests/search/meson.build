foreach name : [
  'apropos',
  'browser_links',
  'browser_search',
  'directives',
  'in_pages',
  'large_library',
  'phrases',
  'question_score',
  'references',
]
  test(
    name,
    python,
    args: files('test_' + name + '.py'),
    env: test_env,
    depends: test_needs,
    suite: 'search',
    timeout: 1200,
  )
endforeach
