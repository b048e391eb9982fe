install_man('vmslib.1', 'vmsman.1')
install_man('vmshelp.1', 'vmshelp-source.5')
install_man('lbr.3', 'lbr_help.3', 'libvmshelp.3', 'vh_library_open.3', 'vh_session_open.3')
