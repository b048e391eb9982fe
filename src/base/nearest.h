/* nearest.h - how far a mistyped word is from a known one. */
#ifndef BASE_NEAREST_H
#define BASE_NEAREST_H

#include "base/str.h"

/* The insertions, deletions, changes and swaps that turn one UTF-8 word into the other, ignoring
 * case. Only the first 64 characters of each count. */
size_t vh_edit_distance(vh_str first, vh_str second);

#endif
