/* describe.h - modules that are not text, in words. */
#ifndef INPUT_DESCRIBE_H
#define INPUT_DESCRIBE_H

#include "store/store.h"

/* The user data of an object or shareable-image module: status bits, then a counted ident. */
enum { VH_OBJECT_STATUS_AT = 0, VH_OBJECT_IDENT_AT = 1, VH_MAX_IDENT = 31 };
enum { VH_OBJECT_SELECTIVE = 1, VH_OBJECT_HAS_TEXT = 2, VH_OBJECT_ELF = 4 };

uint8_t vh_module_status(const vh_module_header *header);

/* Appends the ident in printable form. A shareable image's is its GSMATCH, as "major,minor". */
void vh_module_add_ident(vh_buffer *out, uint8_t library_type, const vh_module_header *header);

/* Replaces the contents of `lines` with the module's header, size and symbols. */
vh_status vh_module_describe(vh_store *store, vh_rfa module, vh_lines *lines, vh_error *error);

#endif
