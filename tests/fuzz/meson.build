fuzz_includes = include_directories('..')
fuzz_support = static_library('fuzz', 'fuzz.c', 'libfuzzer.c', dependencies: core)

damage_programs = []
foreach target : ['library', 'dcx', 'source', 'runoff', 'saveset', 'objects', 'command_line', 'times']
  damage_programs += executable(
    'damage_' + target,
    target + '.c',
    'damage.c',
    include_directories: fuzz_includes,
    link_with: fuzz_support,
    dependencies: program,
  )
  if get_option('fuzzers')
    executable(
      'fuzz_' + target,
      target + '.c',
      link_whole: fuzz_support,
      link_args: '-fsanitize=fuzzer',
      dependencies: program,
    )
  endif
endforeach

test(
  'damage',
  python,
  args: files('test_damage.py'),
  env: test_env,
  depends: [test_needs, damage_programs],
  suite: 'fuzz',
  timeout: 1200,
)
