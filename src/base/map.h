/* map.h - a hash table from byte strings to numbers. One starts as { 0 }, and copies its keys. */
#ifndef BASE_MAP_H
#define BASE_MAP_H

#include "base/lines.h"

/* With the hash at hand, neither a collision nor growing has to look at a key. */
typedef struct {
    uint32_t hash;
    uint32_t position; /* in keys and values, plus 1; 0 if the slot is free */
} vh_map_slot;

typedef struct {
    bool folded; /* set it before the first key, to ignore the case of a to z */
    vh_lines keys;
    VH_ARRAY(size_t) values;
    vh_map_slot *slots;
    size_t slot_count;
} vh_map;

/* Where the key's value is kept, or NULL if the key is absent. Valid until the next addition. */
size_t *vh_map_find(const vh_map *map, vh_str key);

/* Like vh_map_find(), but adds an absent key with the value 0. NULL if memory ran out. */
size_t *vh_map_add(vh_map *map, vh_str key);

void vh_map_free(vh_map *map);

#endif
