project(
  'vmshelp',
  'c',
  version: '1.1.0',
  license: 'MIT',
  meson_version: '>= 0.61',
  default_options: ['c_std=c11', 'warning_level=3', 'buildtype=debugoptimized'],
)

cc = meson.get_compiler('c')
fs = import('fs')

# The code uses POSIX.1-2008 and a few things that every Unix has besides, such as flock() and
# timegm(). Linux shows them on request. macOS and the BSDs show them unless a standard is named.
if host_machine.system() in ['darwin', 'dragonfly', 'freebsd', 'netbsd', 'openbsd']
  system_features = ['-D_DARWIN_C_SOURCE', '-D_NETBSD_SOURCE', '-DNCURSES_WIDECHAR=1']
else
  # _XOPEN_SOURCE has the value that ncurses's pkg-config file gives it as well.
  system_features = ['-D_POSIX_C_SOURCE=200809L', '-D_XOPEN_SOURCE=600', '-D_DEFAULT_SOURCE']
endif

add_project_arguments(
  system_features,
  '-D_FILE_OFFSET_BITS=64',
  '-D_TIME_BITS=64', # a 32-bit time_t reaches neither 1858, where VMS's time starts, nor 2039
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

pcre2 = dependency('libpcre2-8', version: '>= 10.34') # for PCRE2_MATCH_INVALID_UTF
threads = dependency('threads')
iconv = dependency('iconv')
dl = cc.find_library('dl', required: false)

# With -Dprogram=disabled these two switch off every target that needs them, which leaves libvmshelp.
for_program = {'required': get_option('program'), 'disabler': true, 'include_type': 'system'}
curses = dependency('ncursesw', kwargs: for_program)
libedit = dependency('libedit', kwargs: for_program)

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
config.set10('HAVE_AVX2_CHOICE', linux_extras and host_machine.cpu_family() == 'x86_64')
foreach function, header : {
  'copy_file_range': 'unistd.h',
  'inotify_init1': 'sys/inotify.h',
  'pthread_attr_setaffinity_np': 'pthread.h',
  'sync_file_range': 'fcntl.h',
}
  config.set10(
    'HAVE_' + function.to_upper(),
    linux_extras and cc.has_header_symbol(header, function, args: '-D_GNU_SOURCE'),
  )
endforeach
config.set10(
  'HAVE_ST_CTIMESPEC',
  not cc.has_member('struct stat', 'st_ctim', prefix: '#include <sys/stat.h>', args: system_features),
)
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

# Packed relocations leave the loader fewer pages to read at each start. The linker makes them even
# for a loader that cannot read them, such as that of musl 1.2.3.
glibc_minor = cc.get_define('__GLIBC_MINOR__', prefix: '#include <stdlib.h>')
packed_relocations = glibc_minor.version_compare('>= 36') ? ['-Wl,-z,pack-relative-relocs'] : []

vmshelp = executable(
  'vmshelp',
  'src/cli/main.c',
  link_whole: program_library,
  link_args: cc.get_supported_link_arguments(packed_relocations),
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
  if not is_disabler(vmshelp)
    install_symlink(name, pointing_to: 'vmshelp', install_dir: get_option('bindir'))
  endif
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
