foreach name : ['runoff_layout', 'runoff_use', 'dialects', 'encodings', 'controls', 'warnings']
  test(
    name,
    python,
    args: files('test_' + name + '.py'),
    env: test_env,
    depends: test_needs,
    suite: 'input',
    timeout: 1200,
  )
endforeach
