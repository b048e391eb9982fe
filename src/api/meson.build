interfaces = static_library(
  'interfaces',
  'call.c',
  'library.c',
  'session.c',
  lbr_sources,
  include_directories: vms_includes,
  dependencies: core,
  pic: true,
)
interface_objects = interfaces.extract_all_objects(recursive: false)

# macOS's linker has no version scripts, so there the interfaces' own helpers are exported too.
export_list = '-Wl,--version-script=' + meson.current_source_dir() / 'libvmshelp.map'

libvmshelp = shared_library(
  'vmshelp',
  objects: interface_objects,
  dependencies: core,
  link_args: host_machine.system() == 'darwin' ? [] : export_list,
  link_depends: 'libvmshelp.map',
  version: meson.project_version(),
  soversion: 1,
  install: true,
)
libvmshelp_static = static_library(
  'vmshelp',
  objects: [interface_objects, core_library.extract_all_objects(recursive: false)],
  install: true,
)

# What `pkg-config vmshelp` and `pkg-config vmshelp-lbr` give, for programs in this tree.
vmshelp_api = declare_dependency(
  link_with: libvmshelp,
  include_directories: include_directories('../../include'),
)
vmshelp_lbr = declare_dependency(dependencies: vmshelp_api, include_directories: vms_includes)

foreach name : ['error', 'library', 'session', 'text', 'vmshelp']
  install_headers('../../include/vmshelp' / name + '.h', subdir: 'vmshelp')
endforeach

pc = configuration_data({'version': meson.project_version()})
foreach folder : ['includedir', 'libdir']
  pc.set(folder, '${prefix}' / get_option(folder))
endforeach

# The files find the prefix from their own place, so that an installation can be moved.
pc_prefix = ['${pcfiledir}', '..']
foreach part : get_option('libdir').split('/')
  pc_prefix += '..'
endforeach
pc.set('prefix', fs.is_absolute(get_option('libdir')) ? get_option('prefix') : '/'.join(pc_prefix))

# Outside /usr the loader has to be told where the library is.
pc.set('rpath', get_option('prefix') == '/usr' ? '' : '-Wl,-rpath,${libdir}')

# Nothing that the interfaces reach uses the core's other dependencies.
private_libs = ['-pthread']
private_libs += dl.found() ? ['-ldl'] : []
private_libs += cc.has_function('iconv_open') ? [] : ['-liconv']
pc.set('private_libs', ' '.join(private_libs))

foreach name : ['vmshelp', 'vmshelp-lbr']
  configure_file(
    input: name + '.pc.in',
    output: name + '.pc',
    configuration: pc,
    install_dir: get_option('libdir') / 'pkgconfig',
    install_tag: 'devel',
  )
endforeach
