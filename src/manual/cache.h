/* cache.h - results that are slow to make, kept in files under XDG_CACHE_HOME.
 *
 * Nothing here can fail: a cache that is missing, damaged or unwritable just has nothing in it. */
#ifndef MANUAL_CACHE_H
#define MANUAL_CACHE_H

#include "base/buffer.h"

/* `name` says what is kept, and `version` what it was made from. True, with the contents of `out`
 * replaced, if both are as they were for cache_put(). */
bool cache_get(vh_str name, vh_str version, vh_buffer *out);

/* Replaces whatever was kept under the name. If the cache is then too large, what has gone unused
 * for longest is removed. */
void cache_put(vh_str name, vh_str version, vh_str contents);

/* Appends to a version enough to notice that a file or a folder has changed. */
void cache_add_stamp(vh_buffer *version, const char *path);

#endif
