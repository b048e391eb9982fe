/* home.h - keep the files that vmshelp makes for itself out of other people's homes.
 *
 * "sudo" and "su" may leave HOME and the XDG variables as they were. A folder that root then made
 * there would lock the owner out of part of their own home. */
#ifndef BASE_HOME_H
#define BASE_HOME_H

#include <stdbool.h>

/* True if the file, which need not exist, is in a home or a folder of another user. */
bool vh_is_in_foreign_home(const char *path);

#endif
