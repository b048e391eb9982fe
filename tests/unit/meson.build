foreach name : [
  'base',
  'command',
  'dialogue',
  'file_source',
  'keys',
  'logicals',
  'model',
  'store',
  'store_damage',
  'text',
]
  test(
    name,
    executable('test_' + name, 'test_' + name + '.c', 'fixtures.c', dependencies: [test_support, program]),
    suite: 'unit',
    timeout: 900,
  )
endforeach
