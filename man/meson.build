install_man('vmslib.1')
