#include "base/map.h"

#include <stdlib.h>

enum { FIRST_SLOT_COUNT = 16 };

/* FNV-1a, then mixed further: keys that differ only at the end would otherwise crowd together. */
static uint32_t hash_of(const vh_map *map, vh_str key)
{
    uint64_t value = 0xCBF29CE484222325U;
    for (size_t i = 0; i < key.length; i++) {
        value ^= (unsigned char)(map->folded ? vh_upper(key.data[i]) : key.data[i]);
        value *= 0x100000001B3U;
    }
    return (uint32_t)((value ^ value >> 32) * 0x9E3779B97F4A7C15U >> 32);
}

static bool holds(const vh_map *map, vh_map_slot slot, vh_str key)
{
    vh_str held = vh_lines_at(&map->keys, slot.position - 1);
    return map->folded ? vh_str_equal_folded(held, key) : vh_str_equal(held, key);
}

/* The slot that has the key, or else the free one where it belongs. */
static vh_map_slot *find_slot(const vh_map *map, vh_str key, uint32_t hash)
{
    for (size_t at = hash;; at++) {
        vh_map_slot *slot = &map->slots[at & (map->slot_count - 1)];
        if (!slot->position || (slot->hash == hash && holds(map, *slot, key)))
            return slot;
    }
}

static bool grow(vh_map *map)
{
    size_t count = vh_max(map->slot_count * 2, FIRST_SLOT_COUNT);
    vh_map_slot *slots = calloc(count, sizeof *slots);
    if (!slots)
        return false;
    for (size_t i = 0; i < map->slot_count; i++) {
        size_t at = map->slots[i].hash;
        while (map->slots[i].position && slots[at & (count - 1)].position)
            at++;
        if (map->slots[i].position)
            slots[at & (count - 1)] = map->slots[i];
    }
    free(map->slots);
    map->slots = slots;
    map->slot_count = count;
    return true;
}

size_t *vh_map_find(const vh_map *map, vh_str key)
{
    uint32_t position = map->slots ? find_slot(map, key, hash_of(map, key))->position : 0;
    return position ? &map->values.items[position - 1] : NULL;
}

size_t *vh_map_add(vh_map *map, vh_str key)
{
    if (map->values.count >= map->slot_count / 2 && !grow(map))
        return NULL;
    uint32_t hash = hash_of(map, key);
    vh_map_slot *slot = find_slot(map, key, hash);
    if (!slot->position) {
        if (!vh_array_reserve(&map->values))
            return NULL;
        vh_lines_add(&map->keys, key);
        if (map->keys.bytes.failed)
            return NULL;
        map->values.items[map->values.count++] = 0;
        *slot = (vh_map_slot){ hash, (uint32_t)map->values.count };
    }
    return &map->values.items[slot->position - 1];
}

void vh_map_free(vh_map *map)
{
    vh_lines_free(&map->keys);
    free(map->values.items);
    free(map->slots);
    *map = (vh_map){ .folded = map->folded };
}
