/* define.h - change a table's file, as a transaction that keeps its comments and its order. */
#ifndef LOGICALS_DEFINE_H
#define LOGICALS_DEFINE_H

#include "logicals/logicals.h"

vh_status vh_logicals_define(vh_logicals *logicals, vh_table table, vh_str name, vh_str value,
                             vh_error *error);

/* VH_NOT_FOUND if the file does not define the name. */
vh_status vh_logicals_deassign(vh_logicals *logicals, vh_table table, vh_str name, vh_error *error);

/* Gives the path, which may end in an encoding as library_value.h says, the first free
 * HLP$LIBRARY_n. If an earlier one has the file, only a new encoding changes it; otherwise the
 * status is VH_DUPLICATE. */
vh_status vh_logicals_add_library(vh_logicals *logicals, vh_table table, const char *path,
                                  vh_library_logical *name, vh_error *error);

/* Removes the first HLP$LIBRARY_n that has the value, and renumbers the later ones so that no gap
 * hides them. VH_NOT_FOUND if there is none. */
vh_status vh_logicals_remove_library(vh_logicals *logicals, vh_table table, const char *value,
                                     vh_error *error);

#endif
