/* select.h - the modules or symbols that a command's qualifiers pick out. */
#ifndef LIBRARIAN_SELECT_H
#define LIBRARIAN_SELECT_H

#include "librarian/job.h"

/* Appends the matches of each name in the qualifier's list, in the list's order. A name without a
 * match goes to `misses`, or is a failure if that is NULL. */
vh_status select_named(const librarian_job *job, qualifier_id id, unsigned index,
                       const vh_reporter *misses, vh_entries *out, vh_error *error);

typedef struct {
    vh_str name; /* a binary key is given in decimal */
    vh_rfa rfa;
    vh_module_header header; /* only if it was asked for */
} selected_module;

typedef vh_status module_visitor(void *context, const selected_module *module, vh_error *error);

/* Visits in index order the modules that /ONLY, /SINCE and /BEFORE let through. One that turns out
 * to be damaged, here or in the visitor, is reported and passed over. */
vh_status visit_selected(const librarian_job *job, bool with_headers, module_visitor *visit,
                         void *context, vh_error *error);

/* Replaces the contents of `symbols` with the module's entries in the global symbol table. */
vh_status select_symbols(const librarian_job *job, vh_rfa module, vh_lines *symbols,
                         vh_error *error);

/* Adds the module's name to a failure to read it. Returns the failure's status. */
vh_status blame_module(vh_str name, vh_error *error);

#endif
