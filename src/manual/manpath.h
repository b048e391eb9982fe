/* manpath.h - where man looks for pages, worked out without starting it. */
#ifndef MANUAL_MANPATH_H
#define MANUAL_MANPATH_H

#include "base/lines.h"

/* Appends the folders that hold pages, such as /usr/share/man/man1, as absolute paths. Where two
 * have the same page, the earlier is the one to show. */
void manpath_add_folders(vh_lines *folders);

#endif
