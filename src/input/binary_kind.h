/* binary_kind.h - what a binary input file is, judged by its first bytes. */
#ifndef INPUT_BINARY_KIND_H
#define INPUT_BINARY_KIND_H

#include "base/str.h"
#include "input/architecture.h"

typedef enum {
    VH_OTHER_FILE,
    VH_LIBRARY_FILE,
    VH_OBJECT_FILE,
    VH_IMAGE_FILE,
    VH_X86_FILE,
    VH_UNSUPPORTED_ELF_FILE,
} vh_binary_content;

typedef struct {
    const char *description; /* "a VAX object file" */
    vh_binary_content content;
    vh_architecture architecture; /* of an object file or an image */
    bool is_bare;                 /* an object file whose records have no length words */
} vh_binary_kind;

/* Never NULL. */
const vh_binary_kind *vh_binary_kind_of(vh_str file);

/* What the file is, if it is of a binary format that reading as lines would ruin. Otherwise NULL.
 */
const char *vh_binary_description(vh_str file);

#endif
