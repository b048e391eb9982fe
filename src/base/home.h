/* home.h - where the files that vmshelp makes for itself go, and where they must not.
 *
 * "sudo" and "su" may leave HOME and the XDG variables as they were. A folder that root then made
 * there would lock the owner out of part of their own home. */
#ifndef BASE_HOME_H
#define BASE_HOME_H

#include <stdbool.h>

/* The path of a file in vmshelp's folder under an XDG variable, or if that is unset or relative,
 * under its usual place in the home, such as ".config". The caller frees it. NULL if there is no
 * home either, or memory ran out. */
char *vh_xdg_path(const char *variable, const char *usual, const char *name);

/* True if the file, which need not exist, is in a home or a folder of another user. */
bool vh_is_in_foreign_home(const char *path);

#endif
