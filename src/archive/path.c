#include "archive/path.h"

vh_status vh_path_open(const char *path, vh_file_source **out, vh_error *error)
{
    return vh_file_source_open(path, out, error);
}
