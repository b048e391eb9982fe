/* library.h - read and update VMS library files. See vh_library_open(3).
 *
 * Every `error` may be NULL. A handle is for one thread at a time; different handles share
 * nothing. */
#ifndef VMSHELP_LIBRARY_H
#define VMSHELP_LIBRARY_H

#include <vmshelp/error.h>
#include <vmshelp/text.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct vh_library vh_library;

/* The types whose records are lines. The numbers are those of VMS, which has others too. */
enum { VH_MACRO_LIBRARY = 2, VH_HELP_LIBRARY = 3, VH_TEXT_LIBRARY = 4 };

/* On success the caller closes *out; on failure *out is NULL. */
vh_status vh_library_open(const char *path, vh_library **out, vh_error *error);

/* Opens a library to change it, and takes the writers' lock. The file changes only in
 * vh_library_commit(). */
vh_status vh_library_update(const char *path, vh_library **out, vh_error *error);

/* Begins a new library, and takes the writers' lock. The file is made only in vh_library_commit().
 */
vh_status vh_library_create(const char *path, int type, vh_library **out, vh_error *error);

/* Posts all changes at once and releases the lock. The library can still be read. */
vh_status vh_library_commit(vh_library *library, vh_error *error);

/* Discards changes that were not committed. Accepts NULL. */
void vh_library_close(vh_library *library);

int vh_library_type(const vh_library *library);
size_t vh_library_count(const vh_library *library);

/* Visits, in order, the module names that match a pattern with * and %, or all of them for NULL.
 * VH_NOT_FOUND if a pattern matches none. The visitor may read and change the library. */
vh_status vh_library_names(vh_library *library, const char *pattern, vh_text_visitor *visit,
                           void *context, vh_error *error);

/* Visits a module's records. The visitor may read and change the library. */
vh_status vh_library_read(vh_library *library, const char *name, vh_text_visitor *visit,
                          void *context, vh_error *error);

/* A record: any bytes, with no line end. */
typedef struct {
    const char *data;
    size_t length;
} vh_library_record;

/* Adds a module, or replaces the one of that name. A help module starts with "1 NAME". */
vh_status vh_library_put(vh_library *library, const char *name, const vh_library_record *records,
                         size_t count, vh_error *error);

vh_status vh_library_delete(vh_library *library, const char *name, vh_error *error);

#ifdef __cplusplus
}
#endif

#endif
