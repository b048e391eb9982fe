/* path.h - paths that may run through archives, as kit.zip/KIT.A/DOC/FOO.HLB does. */
#ifndef ARCHIVE_PATH_H
#define ARCHIVE_PATH_H

#include "base/file_source.h"

/* Like vh_file_source_open(), for a path that may run through archives. */
vh_status vh_path_open(const char *path, vh_file_source **out, vh_error *error);

#endif
