/* define.h - change a table's file, as a transaction that keeps its comments and its order. */
#ifndef LOGICALS_DEFINE_H
#define LOGICALS_DEFINE_H

#include "logicals/logicals.h"

vh_status vh_logicals_define(vh_logicals *logicals, vh_table table, vh_str name, vh_str value,
                             vh_error *error);

/* VH_NOT_FOUND if the file does not define the name. */
vh_status vh_logicals_deassign(vh_logicals *logicals, vh_table table, vh_str name, vh_error *error);

/* Gives the path the first free HLP$LIBRARY_n. VH_DUPLICATE if an earlier one has it. */
vh_status vh_logicals_add_library(vh_logicals *logicals, vh_table table, const char *path,
                                  vh_library_logical *name, vh_error *error);

#endif
