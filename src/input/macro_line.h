/* macro_line.h - one line of VAX MACRO source, as far as the Librarian reads it. */
#ifndef INPUT_MACRO_LINE_H
#define INPUT_MACRO_LINE_H

#include "base/str.h"

typedef enum {
    VH_MACRO_OTHER,
    VH_MACRO_BEGIN,      /* .MACRO */
    VH_MACRO_END,        /* .ENDM */
    VH_MACRO_REPEAT,     /* .IRP and the like */
    VH_MACRO_END_REPEAT, /* .ENDR */
    VH_MACRO_MESSAGE,    /* a directive whose comment is, or may be, a message to print */
    VH_MACRO_STRING,     /* .ASCII and the like */
} vh_macro_directive;

typedef struct {
    vh_str text;
    vh_macro_directive directive;
    vh_str operands; /* the end of the text, from just after the directive or instruction */
} vh_macro_line;

vh_macro_line vh_macro_classify(vh_str text);

/* The name on a .MACRO or .ENDM line. It is empty if there is none. */
vh_str vh_macro_name(const vh_macro_line *line);

/* The line without its comment and its trailing blanks. */
vh_str vh_macro_squeeze(const vh_macro_line *line);

#endif
