/* lazy_library.h - a shared library that is loaded when it is first needed.
 *
 * Linking libarchive and the like would make every lookup load a dozen libraries that it never
 * calls. The file that uses one lists the functions that it needs, and calls them through a table
 * whose types come from the library's own header:
 *
 *     #define ZLIB_FUNCTIONS(F) F(inflate) F(inflateEnd)
 *     VH_LAZY_LIBRARY(zlib, ZLIB_FUNCTIONS, "zlib1g", "libz.so.1", "libz.1.dylib");
 *
 *     VH_TRY(vh_load_library(&zlib_library, error));
 *     zlib.inflate(&stream, Z_FINISH);
 */
#ifndef BASE_LAZY_LIBRARY_H
#define BASE_LAZY_LIBRARY_H

#include "base/status.h"

#include <stdatomic.h>
#include <stdbool.h>

typedef struct {
    const char *package;               /* the Debian package that has it, for the message */
    const char *const *file_names;     /* what various systems call it; ends with NULL */
    const char *const *function_names; /* ends with NULL */
    void *functions;                   /* a structure of function pointers, in that order */
    atomic_bool is_loaded;
} vh_lazy_library;

/* NOLINTNEXTLINE(bugprone-macro-parentheses): the argument is the name of a member */
#define VH_LAZY_POINTER(function) __typeof__(function) *function;
#define VH_LAZY_NAME(function) #function,

/* Defines the table of functions `name`, and `name`_library to load it with. */
#define VH_LAZY_LIBRARY(name, FUNCTIONS, debian_package, ...)                                      \
    static struct {                                                                                \
        FUNCTIONS(VH_LAZY_POINTER)                                                                 \
    }(name);                                                                                       \
    static vh_lazy_library name##_library = {                                                      \
        .package = (debian_package),                                                               \
        .file_names = (const char *const[]){ __VA_ARGS__, NULL },                                  \
        .function_names = (const char *const[]){ FUNCTIONS(VH_LAZY_NAME) NULL },                   \
        .functions = &(name),                                                                      \
    }

/* Fills in the table of functions, unless that has been done. Any thread may call it. The library
 * stays loaded until the process ends. */
vh_status vh_load_library(vh_lazy_library *library, vh_error *error);

#endif
