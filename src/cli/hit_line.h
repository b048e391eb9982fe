/* hit_line.h - print what a search has found, as "KEY PATH: text". */
#ifndef CLI_HIT_LINE_H
#define CLI_HIT_LINE_H

#include "cli/actions.h"
#include "help/search/sweep.h"
#include "term/print.h"

typedef struct {
    const vh_book *first_book; /* its topics need no @NAME */
    text_printer printer;
    uint8_t style;
    vh_buffer lines, styles; /* what has yet to be printed */
} hit_printer;

hit_printer hit_printer_for(const help_job *job, FILE *stream);

/* A printer like another, with nothing to print yet. */
hit_printer hit_printer_like(const hit_printer *other);

/* Where styles are wanted, marks the bytes `first` of the text, and every later match of the
 * pattern. */
vh_status add_hit_line(hit_printer *out, const vh_topic *topic, vh_str text, vh_range first,
                       vh_pattern *pattern, vh_error *error);

/* Prints the lines that have been added. VH_STOPPED once the stream has failed. */
vh_status print_hit_lines(hit_printer *out);

void hit_printer_free(hit_printer *out);

/* What the job's command asks to have searched. */
vh_scope scope_of_job(const help_job *job);

#endif
