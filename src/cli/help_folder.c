#include "config.h"

#include "cli/help_folder.h"

#include "base/file.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static char *search_path(const char *name)
{
    char *found = NULL;
    for (vh_str rest = vh_str_of(getenv("PATH")); rest.length > 0 && !found;) {
        vh_str folder = vh_str_split(&rest, ":");
        char *path =
            vh_format("%.*s/%s", VH_STR_ARG(folder.length > 0 ? folder : VH_STR(".")), name);
        if (path && access(path, X_OK) == 0)
            found = realpath(path, NULL);
        free(path);
    }
    return found;
}

static char *find_program(const char *name)
{
#if HAVE_PROC_SELF_EXE
    char path[PATH_MAX];
    ssize_t length = readlink("/proc/self/exe", path, sizeof path);
    if (length > 0)
        return vh_str_copy((vh_str){ path, (size_t)length });
#endif
    return strchr(name, '/') ? realpath(name, NULL) : search_path(name);
}

/* The program's path has no symbolic links in it, so "../" can be taken at its word. */
static char *folder_with_help(vh_str folder, vh_str relative)
{
    for (; vh_str_starts(relative, VH_STR("../")) && folder.length > 1;
         relative = vh_str_from(relative, 3))
        folder = vh_path_folder(vh_str_head(folder, folder.length - 1));
    char *library = vh_format("%.*s%.*s%sHELPLIB.HLB", VH_STR_ARG(folder), VH_STR_ARG(relative),
                              relative.length > 0 ? "/" : "");
    if (library && access(library, F_OK) == 0) {
        library[vh_path_folder(vh_str_of(library)).length] = '\0';
        return library;
    }
    free(library);
    return NULL;
}

char *find_help_folder(const char *program_name)
{
    char *program = find_program(program_name);
    if (!program)
        return NULL;
    vh_str own_folder = vh_path_folder(vh_str_of(program));
    char *folder = folder_with_help(own_folder, VH_STR(""));
    if (!folder)
        folder = folder_with_help(own_folder, VH_STR(VH_HELP_DIR_FROM_BIN));
    free(program);
    return folder;
}
