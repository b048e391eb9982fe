#include "base/map.h"

#include <stdlib.h>

enum { FIRST_SLOT_COUNT = 16 };

/* FNV-1a, then stirred: keys that differ only at the end would otherwise crowd together. */
static size_t hash(const vh_map *map, vh_str key)
{
    uint64_t value = 0xCBF29CE484222325U;
    for (size_t i = 0; i < key.length; i++) {
        value ^= (unsigned char)(map->folded ? vh_upper(key.data[i]) : key.data[i]);
        value *= 0x100000001B3U;
    }
    return (size_t)((value ^ value >> 32) * 0x9E3779B97F4A7C15U >> 32);
}

/* The slot that has the key, or else the free one where it belongs. */
static uint32_t *find_slot(const vh_map *map, vh_str key)
{
    for (size_t at = hash(map, key);; at++) {
        uint32_t *slot = &map->slots[at & (map->slot_count - 1)];
        if (!*slot)
            return slot;
        vh_str held = vh_lines_at(&map->keys, *slot - 1);
        if (map->folded ? vh_str_equal_folded(held, key) : vh_str_equal(held, key))
            return slot;
    }
}

static bool grow(vh_map *map)
{
    size_t count = vh_max(map->slot_count * 2, FIRST_SLOT_COUNT);
    uint32_t *slots = calloc(count, sizeof *slots);
    if (!slots)
        return false;
    free(map->slots);
    map->slots = slots;
    map->slot_count = count;
    for (size_t i = 0; i < map->values.count; i++)
        *find_slot(map, vh_lines_at(&map->keys, i)) = (uint32_t)i + 1;
    return true;
}

size_t *vh_map_find(const vh_map *map, vh_str key)
{
    uint32_t position = map->slots ? *find_slot(map, key) : 0;
    return position ? &map->values.items[position - 1] : NULL;
}

size_t *vh_map_add(vh_map *map, vh_str key)
{
    if (map->values.count >= map->slot_count / 2 && !grow(map))
        return NULL;
    uint32_t *slot = find_slot(map, key);
    if (!*slot) {
        if (!vh_array_reserve(&map->values))
            return NULL;
        vh_lines_add(&map->keys, key);
        if (map->keys.bytes.failed)
            return NULL;
        map->values.items[map->values.count++] = 0;
        *slot = (uint32_t)map->values.count;
    }
    return &map->values.items[*slot - 1];
}

void vh_map_free(vh_map *map)
{
    vh_lines_free(&map->keys);
    free(map->values.items);
    free(map->slots);
    *map = (vh_map){ .folded = map->folded };
}
