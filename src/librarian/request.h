/* request.h - a Librarian command, checked and with its values read, before any file is touched. */
#ifndef LIBRARIAN_REQUEST_H
#define LIBRARIAN_REQUEST_H

#include "base/vmstime.h"
#include "cmdline/command.h"
#include "store/types.h"

typedef struct {
    bool given[OPTION_COUNT];
    unsigned values[OPTION_COUNT];
} layout_options;

typedef struct {
    bool changes;  /* it creates the library, or alters modules or symbols */
    bool rewrites; /* /COMPRESS or /DATA */
    bool lists;

    layout_options layout;
    data_form data;
    unsigned cross_reference_parts;
    unsigned width;           /* 0 if not given */
    vh_time since, before;    /* a module is selected if since <= its time < before */
    const char *list_file;    /* each of these may be NULL */
    const char *output;       /* of /EXTRACT, /CROSS_REFERENCE or --salvage */
    const char *rewritten_as; /* the output of /COMPRESS or /DATA */
} librarian_request;

/* True if the command is incomplete without an input file. */
bool request_needs_input(const cli_command *command);

/* True if the qualifier's value is named like a library, as in "--delete tea.hlb". */
bool request_value_is_library(const cli_command *command, qualifier_id id);

vh_status request_read(const cli_command *command, librarian_request *out, vh_error *error);

/* Alters a layout as the options of /CREATE or /COMPRESS ask. */
vh_status request_apply_layout(const librarian_request *request, vh_layout *layout,
                               vh_error *error);

#endif
