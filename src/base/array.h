/* array.h - arrays that grow. One starts as { 0 }, and free(array.items) ends it. */
#ifndef BASE_ARRAY_H
#define BASE_ARRAY_H

#include <stdbool.h>
#include <stddef.h>

#define ARRAY_LENGTH(fixed) (sizeof(fixed) / sizeof((fixed)[0]))

#define VH_ARRAY(type)                                                                             \
    struct {                                                                                       \
        type *items;                                                                               \
        size_t count, capacity;                                                                    \
    }

#define vh_array_has_room(array, more)                                                             \
    ((array)->items && (array)->capacity - (array)->count >= (more))

/* Makes room for so many more items. False, with the array unchanged, if memory ran out. */
#define vh_array_reserve_many(array, more)                                                         \
    (vh_array_has_room(array, more) ||                                                             \
     ((array)->items = vh_array_grow((array)->items, &(array)->capacity, (array)->count + (more),  \
                                     sizeof *(array)->items),                                      \
      vh_array_has_room(array, more)))

#define vh_array_reserve(array) vh_array_reserve_many(array, 1)

/* Appends the item. False, with the array unchanged, if memory ran out. */
#define vh_array_push(array, ...)                                                                  \
    (vh_array_reserve(array) && ((array)->items[(array)->count] = (__VA_ARGS__), ++(array)->count))

/* Gives the items at their new address and raises *capacity to at least `needed`, or on failure
 * changes neither. */
void *vh_array_grow(void *items, size_t *capacity, size_t needed, size_t item_size);

/* qsort(), but content with an array that was never allocated. */
#define vh_array_sort(array, compare)                                                              \
    vh_sort((array)->items, (array)->count, sizeof *(array)->items, compare)

void vh_sort(void *items, size_t count, size_t item_size,
             int (*compare)(const void *, const void *));

static inline size_t vh_min(size_t a, size_t b)
{
    return a < b ? a : b;
}

static inline size_t vh_max(size_t a, size_t b)
{
    return a > b ? a : b;
}

#endif
