/* call.h - the manners of the native interface, where they are gentler than those inside. */
#ifndef API_CALL_H
#define API_CALL_H

#include "api/messages.h"
#include "base/buffer.h"

#include <vmshelp/text.h>

/* The layers below always want somewhere to put an error. This lasts until the block ends. */
#define OR_DISCARD(error) ((error) ? (error) : &(vh_error){ 0 })

/* Returns from a public function whose pointers are not all there. */
#define REQUIRE(all_given, error)                                                                  \
    do {                                                                                           \
        if (!(all_given))                                                                          \
            return vh_fail(error, MSG_NULL_ARGUMENT, __func__);                                    \
    } while (0)

typedef struct {
    vh_text_visitor *visit;
    void *context;
    vh_buffer text; /* starts as { 0 }; the owner frees it */
} vh_caller;

/* Hands the caller's visitor some blanks and then the text. VH_STOPPED if it wants no more. */
vh_status vh_caller_visit(vh_caller *visitor, size_t indent, vh_str text, vh_error *error);

#endif
