#include "base/home.h"

#include "base/file.h"

#include <stdlib.h>
#include <unistd.h>

char *vh_xdg_path(const char *variable, const char *usual, const char *name)
{
    const char *folder = getenv(variable), *home = getenv("HOME");
    if (folder && folder[0] == '/')
        return vh_format("%s/vmshelp/%s", folder, name);
    return home && home[0] ? vh_format("%s/%s/vmshelp/%s", home, usual, name) : NULL;
}

/* Root's folders are the system's, and a sticky one such as /tmp is meant to be shared. */
static bool is_foreign(const struct stat *info)
{
    return info->st_uid != geteuid() && info->st_uid != 0 && !(info->st_mode & S_ISVTX);
}

static bool is_under_foreign_home(vh_str path)
{
    const char *home = getenv("HOME");
    struct stat info;
    if (!home || stat(home, &info) != 0 || !is_foreign(&info))
        return false;
    vh_str folder = vh_str_of(home);
    while (vh_str_ends(folder, VH_STR("/")))
        folder.length--;
    return vh_str_starts(path, folder) &&
           vh_str_starts(vh_str_from(path, folder.length), VH_STR("/"));
}

/* The nearest folder that exists is the one in which something would be created. */
static bool is_in_foreign_folder(vh_str path)
{
    for (vh_str folder = vh_path_folder(path); folder.length > 0;
         folder = vh_path_folder(vh_str_head(folder, folder.length - 1))) {
        char *name = vh_str_copy(folder);
        struct stat info;
        bool exists = name && stat(name, &info) == 0;
        free(name);
        if (exists)
            return is_foreign(&info);
    }
    return false;
}

bool vh_is_in_foreign_home(const char *path)
{
    return is_under_foreign_home(vh_str_of(path)) || is_in_foreign_folder(vh_str_of(path));
}
