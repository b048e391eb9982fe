foreach name : [
  'base',
  'command',
  'dialogue',
  'file_source',
  'keys',
  'logicals',
  'model',
  'relay',
  'scan',
  'store',
  'store_damage',
  'text',
  'thread',
]
  needs = [test_support, name in ['command', 'keys'] ? program : []]
  test(
    name,
    executable('test_' + name, 'test_' + name + '.c', 'fixtures.c', dependencies: needs),
    suite: 'unit',
    timeout: 900,
  )
endforeach
