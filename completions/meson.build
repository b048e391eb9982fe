bash_dir = get_option('datadir') / 'bash-completion/completions'
fish_dir = get_option('datadir') / 'fish/vendor_completions.d'

install_data('_vmshelp', install_dir: get_option('datadir') / 'zsh/site-functions')

# bash and fish load the file that is named after the command.
install_data('vmshelp.bash', rename: 'vmshelp', install_dir: bash_dir)
install_symlink('vmslib', pointing_to: 'vmshelp', install_dir: bash_dir)
install_symlink('vmsman', pointing_to: 'vmshelp', install_dir: bash_dir)
install_data('vmshelp.fish', install_dir: fish_dir)
install_symlink('vmsman.fish', pointing_to: 'vmshelp.fish', install_dir: fish_dir)
install_symlink('vmslib.fish', pointing_to: 'vmshelp.fish', install_dir: fish_dir)
