#include "input/runoff/require.h"

#include "archive/path.h"
#include "input/runoff/messages.h"
#include "logicals/filespec.h"

#include <stdlib.h>

/* "DISK:[DOC]INTRO.RNO;2" gives "INTRO.RNO". */
static vh_str bare_name(vh_str name)
{
    for (size_t end; (end = vh_str_find(name, ":]>/")) < name.length;)
        name = vh_str_from(name, end + 1);
    return vh_path_unversioned(vh_str_trim(name));
}

/* Opening a named pipe or a terminal could wait for ever. */
static bool is_special_file(const char *path)
{
    struct stat info;
    return stat(path, &info) == 0 && !S_ISREG(info.st_mode);
}

vh_status vh_runoff_open_required(const vh_file_source *requiring, vh_str name,
                                  vh_file_source **out, vh_error *error)
{
    *out = NULL;
    if (!requiring->disk_path)
        return vh_fail(error, MSG_NO_FOLDER);
    vh_str folder = vh_path_folder(vh_str_of(requiring->name)), leaf = bare_name(name);
    char *spec = vh_format("%s%.*s%.*s", folder.length > 0 ? "" : "./", VH_STR_ARG(folder),
                           VH_STR_ARG(leaf));
    vh_logicals *logicals = vh_logicals_new(NULL, NULL);
    char *path = NULL;
    vh_status status =
        spec && logicals
            ? vh_filespec_find(logicals, spec, &(vh_file_defaults){ .type = ".rno" }, &path, error)
            : vh_fail_memory(error);
    if (status == VH_NO_FILE || (status == VH_OK && is_special_file(path)))
        status = vh_fail(error, MSG_NOT_BESIDE);
    if (status == VH_OK)
        status = vh_path_open(path, out, error);
    vh_logicals_free(logicals);
    free(spec);
    free(path);
    return status;
}
