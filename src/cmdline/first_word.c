#include "cmdline/first_word.h"

#include "archive/path.h"
#include "store/types.h"

#include <string.h>

bool is_surely_a_file(const char *parameter)
{
    vh_str type = vh_path_type(vh_str_of(parameter));
    if (parameter[0] == '@')
        return false;
    if (strcmp(parameter, "-") == 0 || vh_type_from_path(parameter) != VH_TYPE_UNKNOWN ||
        vh_str_equal_folded(type, VH_STR(".hlp")))
        return true;
    bool is_path = strchr(parameter[0] == '/' ? parameter + 1 : parameter, '/');
    return is_path &&
           (vh_file_stamp_of(parameter).inode != 0 || vh_path_archive(parameter).length > 0);
}

bool has_file_type(const char *parameter)
{
    return parameter[0] != '@' && vh_path_type(vh_str_of(parameter)).length > 1;
}

bool names_a_file(const char *parameter)
{
    struct stat info;
    return is_surely_a_file(parameter) ||
           (has_file_type(parameter) && stat(parameter, &info) == 0 && !S_ISDIR(info.st_mode));
}
