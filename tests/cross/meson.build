# scripts/cross runs this on each kind of machine, and compares what it writes.
executable('write_library', 'write_library.c', dependencies: core)
