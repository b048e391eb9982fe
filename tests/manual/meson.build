foreach name : ['manual_lookup', 'manual_system', 'manual_screen', 'manual_score']
  test(
    name,
    python,
    args: files('test_' + name + '.py'),
    env: test_env,
    depends: test_needs,
    suite: 'manual',
    timeout: 1800,
  )
endforeach
