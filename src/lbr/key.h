/* key.h - keys as callers pass them: text by descriptor, or a number by reference. */
#ifndef LBR_KEY_H
#define LBR_KEY_H

#include "lbr/control.h"

typedef struct {
    vh_str bytes; /* as the store takes it; for a number, they are the next member */
    char digits[sizeof(uint32_t)];
} lbr_key;

bool lbr_has_text_keys(const lbr_control *control, unsigned index);

/* A key for the current index. INVKEY if it is missing or empty. */
lbr_status lbr_get_key(const lbr_control *control, const void *argument, lbr_key *out);

/* The number that a binary key stands for. */
uint32_t lbr_key_number(vh_str key);

#endif
