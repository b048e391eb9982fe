/* wildcard.h - VMS patterns: * is any run of characters, % exactly one. */
#ifndef BASE_WILDCARD_H
#define BASE_WILDCARD_H

#include "base/str.h"

bool vh_is_wild(vh_str pattern);

/* The part before the first wildcard, which every match starts with. */
vh_str vh_wild_prefix(vh_str pattern);

/* The pattern must match the whole text. The time is at worst the product of the two lengths. */
bool vh_wild_match(vh_str pattern, vh_str text, bool folded);

#endif
