project(
  'vmshelp',
  'c',
  version: '1.0.0',
  license: 'MIT',
  meson_version: '>= 0.61',
  default_options: ['c_std=c11', 'warning_level=3', 'buildtype=debugoptimized'],
)

cc = meson.get_compiler('c')
fs = import('fs')

# POSIX.1-2008. _XOPEN_SOURCE has the value that ncurses's pkg-config file gives it as well.
add_project_arguments(
  '-D_POSIX_C_SOURCE=200809L',
  '-D_XOPEN_SOURCE=600',
  '-D_DEFAULT_SOURCE',
  '-D_FILE_OFFSET_BITS=64',
  cc.get_supported_arguments(
    '-Wconversion',
    '-Wformat=2',
    '-Wmissing-prototypes',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wundef',
    '-Wvla',
    '-Wwrite-strings',
  ),
  language: 'c',
)

pcre2 = dependency('libpcre2-8')
threads = dependency('threads')
iconv = dependency('iconv')
curses = dependency('ncursesw', include_type: 'system')
dl = cc.find_library('dl', required: false)
libedit = dependency('libedit', include_type: 'system')

# These are loaded on first use (src/base/lazy_library.h), so the build takes only their headers.
lazy_headers = []
foreach name : ['libarchive', 'uchardet', 'libutf8proc']
  found = dependency(name, include_type: 'system')
  lazy_headers += found.partial_dependency(compile_args: true, includes: true)
endforeach
cc.has_header('libstemmer.h', required: true)

help_dir = get_option('datadir') / 'vmshelp'

# The way from the installed program to its help, so that an installation can be moved.
help_from_bin = []
foreach part : (get_option('prefix') / get_option('bindir')).split('/')
  help_from_bin += part == '' ? [] : ['..']
endforeach
help_from_bin += (get_option('prefix') / help_dir).substring(1)
if not fs.is_absolute(get_option('bindir')) and not fs.is_absolute(help_dir)
  help_from_bin = []
  foreach part : get_option('bindir').split('/')
    help_from_bin += '..'
  endforeach
  help_from_bin += help_dir
endif

config = configuration_data()
config.set_quoted('VH_VERSION', meson.project_version())
config.set_quoted('VH_HELP_DIR', get_option('prefix') / help_dir)
config.set_quoted('VH_HELP_DIR_FROM_BIN', '/'.join(help_from_bin))
config.set_quoted('VH_SYSCONF_DIR', get_option('prefix') / get_option('sysconfdir') / 'vmshelp')

# What only Linux has. Each use has a POSIX fallback, which -Dlinux_extras=false selects.
linux_extras = get_option('linux_extras') and host_machine.system() == 'linux'
config.set10('HAVE_PROC_SELF_EXE', linux_extras)
foreach function, header : {
  'copy_file_range': 'unistd.h',
  'inotify_init1': 'sys/inotify.h',
  'sync_file_range': 'fcntl.h',
}
  config.set10(
    'HAVE_' + function.to_upper(),
    linux_extras and cc.has_header_symbol(header, function, args: '-D_GNU_SOURCE'),
  )
endforeach
configure_file(output: 'config.h', configuration: config)

includes = include_directories('.', 'include', 'src')

# Each folder adds its files to one of these.
core_sources = []
core_dependencies = [pcre2, threads, iconv, dl, lazy_headers]
program_sources = []

subdir('src/base')
subdir('src/archive')
subdir('src/store')
subdir('src/logicals')
subdir('src/input')
subdir('src/help')
subdir('src/export')
subdir('src/manual')
subdir('src/term')
subdir('src/session')
subdir('src/browser')
subdir('src/cmdline')
subdir('src/librarian')
subdir('src/cli')

core_library = static_library(
  'core',
  core_sources,
  include_directories: includes,
  dependencies: core_dependencies,
  gnu_symbol_visibility: 'hidden',
  pic: true,
)
core = declare_dependency(
  link_with: core_library,
  include_directories: includes,
  dependencies: core_dependencies,
)

# Everything but main(), so that tests can link it too.
program_library = static_library('program', program_sources, dependencies: [core, curses, libedit])
program = declare_dependency(link_with: program_library, dependencies: [core, curses, libedit])

vmshelp = executable(
  'vmshelp',
  'src/cli/main.c',
  link_whole: program_library,
  # Packed relocations leave the loader fewer pages to read at each start.
  link_args: cc.get_supported_link_arguments('-Wl,-z,pack-relative-relocs'),
  dependencies: [core, curses, libedit],
  install: true,
)

# The program's name chooses its mode.
links = []
foreach name : ['vmslib', 'vmsman']
  links += custom_target(
    output: name,
    command: ['ln', '-sf', 'vmshelp', '@OUTPUT@'],
    depends: vmshelp,
    build_by_default: true,
  )
  install_symlink(name, pointing_to: 'vmshelp', install_dir: get_option('bindir'))
endforeach

# The build tree has its help beside the program, where the program looks first.
subdir('help-sources')
helplib = custom_target(
  output: 'HELPLIB.HLB',
  input: help_sources,
  command: [vmshelp, '--librarian', '--create', '--type=help', '@OUTPUT@', '@INPUT@'],
  install: true,
  install_dir: help_dir,
)

subdir('src/lbr')
subdir('src/api')
subdir('examples')
subdir('man')
subdir('completions')
subdir('editors')

check = dependency('check', required: get_option('tests'), include_type: 'system')
if check.found()
  subdir('tests')
endif
