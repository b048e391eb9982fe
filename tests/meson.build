python = find_program('python3')

# A C test defines add_tests(), and this supplies main() and a scratch folder for each test.
test_support = declare_dependency(
  link_with: static_library('support', 'support/support.c', dependencies: [core, check]),
  include_directories: include_directories('.'),
  dependencies: [core, check],
)

# A Python test is a unittest file that imports support/harness.py.
test_env = environment({
  'PYTHONPATH': meson.current_source_dir() / 'support',
  'PYTHONDONTWRITEBYTECODE': '1',
  'VMSHELP_TEST_BUILD': meson.project_build_root(),
})
test_needs = [vmshelp, links, helplib]

subdir('unit')
subdir('cli')
subdir('input')
subdir('archive')
subdir('manual')
subdir('search')
subdir('fuzz')
subdir('librarian')
subdir('export')
subdir('lbr')
subdir('api')
subdir('cross')
subdir('screen')
subdir('package')
subdir('reference')
