core_sources += files('timespec.c')
