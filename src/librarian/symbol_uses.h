/* symbol_uses.h - every definition of a global symbol in an object library, and every reference. */
#ifndef LIBRARIAN_SYMBOL_USES_H
#define LIBRARIAN_SYMBOL_USES_H

#include "input/object.h"
#include "librarian/job.h"

typedef struct {
    vh_symbol symbol;
    vh_str module;
} symbol_use;

/* It starts as { 0 }. */
typedef struct {
    VH_ARRAY(symbol_use) uses;
    vh_lines names; /* for each use as it was found, the symbol's and then the module's */
} symbol_uses;

/* Reads the code of the selected modules, since the symbol index has only strong definitions. */
vh_status symbol_uses_gather(librarian_job *job, symbol_uses *out, vh_error *error);

void symbol_uses_free(symbol_uses *all);

#endif
