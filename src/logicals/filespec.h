/* filespec.h - from a file name as the user types it to a Unix path.
 *
 * A name may be a Unix path, a logical name, NAME:FILE or NAME:[FOLDER.FOLDER]FILE, and may end
 * in a version such as ";1". A final dot says that the file has no type. A path may run
 * through archives. */
#ifndef LOGICALS_FILESPEC_H
#define LOGICALS_FILESPEC_H

#include "base/lines.h"
#include "logicals/logicals.h"

/* What a specification may leave out. Any of them may be NULL. */
typedef struct {
    const char *folder; /* a path, or a logical name with its colon: "SYS$HELP:" */
    const char *name;
    const char *type; /* ".hlb" */
} vh_file_defaults;

/* Finds a file that exists: as typed, then with the default type, then ignoring case and
 * versions; in the current folder, then in the default one. The caller frees *path.
 * VH_NO_FILE if there is none. */
vh_status vh_filespec_find(vh_logicals *logicals, const char *spec,
                           const vh_file_defaults *defaults, char **path, vh_error *error);

/* Like vh_filespec_find(), but the last part may have * and %, and is then never sought in the
 * default folder. Appends the paths in sorted order. */
vh_status vh_filespec_expand(vh_logicals *logicals, const char *spec,
                             const vh_file_defaults *defaults, vh_lines *paths, vh_error *error);

/* The path at which to write a file. A missing type is added in upper case if the name has no
 * lower-case letter. A file whose name differs only in case is taken to be the one meant.
 * Refuses a *, a path into an archive and, as VH_NO_FILE, a VMS device that no table defines. */
vh_status vh_filespec_output(vh_logicals *logicals, const char *spec,
                             const vh_file_defaults *defaults, char **path, vh_error *error);

/* The name in the current folder that is spelt most like `name`, if any is within a slip or two of
 * it; or else NULL. The caller frees it. */
char *vh_filespec_nearest(vh_str name);

/* True for "-" and SYS$INPUT. */
bool vh_filespec_is_stdin(const char *spec);

/* True for "-" and SYS$OUTPUT. */
bool vh_filespec_is_stdout(const char *spec);

/* True for a name such as /dev/stdout, which stands for a file that is open already. */
bool vh_filespec_is_descriptor(vh_str path);

#endif
