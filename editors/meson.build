install_subdir('vim', strip_directory: true, install_dir: get_option('datadir') / 'vim/vimfiles')
