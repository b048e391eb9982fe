# <descrip> and <DESCRIP.H>. They have a folder of their own, because some file systems could not
# tell the second from descrip.h.
foreach name : vms_header_names
  forwarder = configure_file(
    input: 'spelling.h.in',
    output: name,
    configuration: {'HEADER': name + '.h'},
  )
  install_data(
    [forwarder, forwarder],
    rename: [name, name.to_upper() + '.H'],
    install_dir: vms_header_dir / 'spellings',
    install_tag: 'devel',
  )
endforeach
