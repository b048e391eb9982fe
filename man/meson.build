install_man('vmslib.1')
install_man('vmshelp.1', 'vmshelp-source.5')
