/* object.h - what the Librarian needs to know of one object module: its name and its symbols. */
#ifndef INPUT_OBJECT_H
#define INPUT_OBJECT_H

#include "base/lines.h"
#include "input/architecture.h"

/* A global symbol that the module defines or refers to. */
typedef struct {
    vh_str name;
    uint64_t value;
    bool defined, weak, relocatable;
    bool indexed; /* it belongs in a library's global symbol table */
} vh_symbol;

/* Its strings are views of the bytes that were parsed. It starts as { 0 }, and
 * free(object.symbols.items) ends it, whatever the result of the parsing. */
typedef struct {
    vh_str name, ident;
    bool has_text;
    VH_ARRAY(vh_symbol) symbols;
} vh_object;

/* VAX and Alpha modules are records, from a main header to an end-of-module record. */
bool vh_object_starts(vh_architecture architecture, vh_str record);
bool vh_object_ends(vh_architecture architecture, vh_str record);

/* The module's name in a main header, or nothing if the record is not one. */
vh_str vh_object_name(vh_architecture architecture, vh_str record);

/* The path names the file in messages. */
vh_status vh_object_parse(vh_architecture architecture, const vh_lines *records, const char *path,
                          vh_object *out, vh_error *error);

/* An I64 module is an ELF file. It takes up the first *size of the bytes. */
vh_status vh_object_parse_elf(vh_str bytes, const char *path, vh_object *out, size_t *size,
                              vh_error *error);

#endif
