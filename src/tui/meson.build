program_sources += files('printer.c')
