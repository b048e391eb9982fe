#include "cmdline/first_word.h"

#include "base/file.h"
#include "store/types.h"

#include <string.h>

bool names_a_file(const char *parameter)
{
    vh_str type = vh_path_type(vh_str_of(parameter));
    if (parameter[0] == '@')
        return false;
    if (vh_type_from_path(parameter) != VH_TYPE_UNKNOWN ||
        vh_str_equal_folded(type, VH_STR(".hlp")))
        return true;
    return strchr(parameter, '/') && vh_file_stamp_of(parameter).inode != 0 &&
           (parameter[0] != '/' || strchr(parameter + 1, '/'));
}
