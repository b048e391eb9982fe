#include "base/file_compare.h"

#include "base/file.h"

#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { MAX_LINKS = 40, COMPARE_STEP = 16 * 1024 };

char *vh_path_follow_links(const char *path)
{
    char *end = strdup(path);
    char target[PATH_MAX];
    for (int hops = 0; end && hops < MAX_LINKS; hops++) {
        ssize_t length = readlink(end, target, sizeof target);
        if (length <= 0)
            break;
        vh_str folder = target[0] == '/' ? VH_STR("") : vh_path_folder(vh_str_of(end));
        char *next = vh_format("%.*s%.*s", VH_STR_ARG(folder), (int)length, target);
        free(end);
        end = next;
    }
    return end;
}

static bool name_one_entry(vh_str a, vh_str b)
{
    if (!vh_str_equal(vh_path_leaf(a), vh_path_leaf(b)))
        return false;
    char *a_folder = vh_format("%.*s.", VH_STR_ARG(vh_path_folder(a)));
    char *b_folder = vh_format("%.*s.", VH_STR_ARG(vh_path_folder(b)));
    bool same = a_folder && b_folder && vh_file_same(a_folder, b_folder);
    free(a_folder);
    free(b_folder);
    return same;
}

bool vh_paths_coincide(const char *a, const char *b)
{
    if (vh_file_same(a, b))
        return true;
    char *a_end = vh_path_follow_links(a), *b_end = vh_path_follow_links(b);
    bool same = a_end && b_end && name_one_entry(vh_str_of(a_end), vh_str_of(b_end));
    free(a_end);
    free(b_end);
    return same;
}

static bool read_alike(int a, int b)
{
    char a_bytes[COMPARE_STEP], b_bytes[COMPARE_STEP];
    size_t a_got = COMPARE_STEP, b_got;
    for (uint64_t offset = 0; a_got == COMPARE_STEP; offset += a_got)
        if (vh_file_read_at(a, offset, a_bytes, COMPARE_STEP, &a_got) != 0 ||
            vh_file_read_at(b, offset, b_bytes, COMPARE_STEP, &b_got) != 0 || a_got != b_got ||
            memcmp(a_bytes, b_bytes, a_got) != 0)
            return false;
    return true;
}

bool vh_files_equal(const char *a, const char *b)
{
    struct stat a_info, b_info;
    if (lstat(a, &a_info) != 0 || lstat(b, &b_info) != 0 || !S_ISREG(a_info.st_mode) ||
        !S_ISREG(b_info.st_mode) || a_info.st_size != b_info.st_size)
        return false;
    int a_fd = open(a, O_RDONLY | O_CLOEXEC), b_fd = open(b, O_RDONLY | O_CLOEXEC);
    bool equal = a_fd >= 0 && b_fd >= 0 && read_alike(a_fd, b_fd);
    if (a_fd >= 0)
        close(a_fd);
    if (b_fd >= 0)
        close(b_fd);
    return equal;
}
