foreach name : ['base', 'text', 'store', 'store_damage', 'model', 'logicals', 'dialogue', 'command']
  test(
    name,
    executable('test_' + name, 'test_' + name + '.c', 'fixtures.c', dependencies: [test_support, program]),
    suite: 'unit',
    timeout: 900,
  )
endforeach
