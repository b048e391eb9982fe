/* file_kind.h - what a binary input file is, judged by its first bytes. */
#ifndef MODULES_FILE_KIND_H
#define MODULES_FILE_KIND_H

#include "base/str.h"
#include "modules/architecture.h"

typedef enum {
    VH_OTHER_FILE,
    VH_LIBRARY_FILE,
    VH_OBJECT_FILE,
    VH_IMAGE_FILE,
    VH_UNSUPPORTED_ELF_FILE,
} vh_file_content;

typedef struct {
    const char *description; /* "a VAX object file" */
    vh_file_content content;
    vh_architecture architecture; /* of an object file or an image */
    bool is_bare;                 /* an object file whose records have no length words */
} vh_file_kind;

/* Never NULL. */
const vh_file_kind *vh_file_kind_of(vh_str file);

#endif
