help_sources = files('help.hlp', 'library.hlp', 'logical_names.hlp', 'authoring.hlp')
