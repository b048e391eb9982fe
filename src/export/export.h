/* export.h - write a library, or some of its topics, as a document in another format. */
#ifndef EXPORT_EXPORT_H
#define EXPORT_EXPORT_H

#include "help/dialogue.h"

/* The formats are numbered from 0. This gives a format's name, or NULL past the last. */
const char *vh_export_format_name(unsigned format);

typedef struct {
    unsigned format;
    vh_dialogue *dialogue;
    vh_str request; /* as for vh_dialogue_select(): no words mean the whole library */

    /* Hears of each module of a whole library that is left out because it is damaged. */
    const vh_reporter *reporter;

    /* Gets the document in pieces that end with a line. They are clean UTF-8, except that a help
     * source has the bytes that are stored. Returning false ends the export with VH_STOPPED. */
    bool (*write)(void *context, vh_str lines);
    void *context;
} vh_export_options;

/* Holds a module or two at a time, however large the library. If the request matches nothing, the
 * status is VH_NOT_FOUND and nothing is written. */
vh_status vh_export(const vh_export_options *options, vh_error *error);

#endif
