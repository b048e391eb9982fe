/* inputs.h - from the parameters after the library's name to the files that they stand for. */
#ifndef LIBRARIAN_INPUTS_H
#define LIBRARIAN_INPUTS_H

#include "librarian/job.h"

typedef struct {
    char *path;              /* "-" for standard input */
    const char *module_name; /* from /MODULE, or NULL */
} input_file;

typedef VH_ARRAY(input_file) input_files;

/* Appends the command's input files in order, and notes their paths in job->inputs. */
vh_status inputs_find(librarian_job *job, input_files *files, vh_error *error);

void inputs_free(input_files *files);

#endif
