/* header.h - block 1, to and from a vh_header. */
#ifndef STORE_HEADER_H
#define STORE_HEADER_H

#include "store/format.h"

/* Fails if a value makes the rest of the file impossible to interpret. */
vh_status vh_header_decode(vh_reader *block, const char *path, vh_header *out, vh_error *error);

/* Writes the header into a block, which must be all zeros. */
void vh_header_encode(const vh_header *header, char *block);

#endif
