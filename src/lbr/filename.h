/* filename.h - the file that LBR$OPEN means, from a name and a default name. */
#ifndef LBR_FILENAME_H
#define LBR_FILENAME_H

#include "lbr/routine.h"

#include "base/buffer.h"

/* Appends the absolute path of a file that exists, or with `to_create` of where it is to be. On
 * failure it appends the name with its defaults instead. */
lbr_status lbr_resolve_name(vh_str name, vh_str default_name, bool to_create, vh_buffer *out);

#endif
