lbr_sources = files(
  'arguments.c',
  'codes.c',
  'condition.c',
  'control.c',
  'create.c',
  'filename.c',
  'get_help.c',
  'get_input.c',
  'header.c',
  'history.c',
  'key.c',
  'mapping.c',
  'module_header.c',
  'open.c',
  'output_help.c',
  'put_output.c',
  'reading.c',
  'walk.c',
  'writing.c',
)

vms_header_dir = get_option('includedir') / 'vmshelp/vms'
vms_header_names = [
  'credef',
  'descrip',
  'hlpdef',
  'lbr$routines',
  'lbrdef',
  'lbrmsg',
  'lhidef',
  'lib$routines',
  'libdef',
  'mhddef',
  'rms',
  'rmsdef',
  'ssdef',
  'starlet',
  'str$routines',
  'stsdef',
  'unixlib',
]
foreach name : vms_header_names + ['vmshelp_addresses', 'vmshelp_dialect', 'vmshelp_padding']
  install_headers('../../include/vmshelp/vms' / name + '.h', install_dir: vms_header_dir)
endforeach

subdir('spellings')
vms_includes = include_directories('../../include/vmshelp/vms')
