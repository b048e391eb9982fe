#include "base/array.h"

#include <stdint.h>
#include <stdlib.h>

enum { FIRST_CAPACITY = 8 };

void *vh_array_grow(void *items, size_t *capacity, size_t needed, size_t item_size)
{
    if (vh_max(*capacity, needed) > SIZE_MAX / 2 / item_size)
        return items;
    size_t wanted = vh_max(*capacity * 2, vh_max(needed, FIRST_CAPACITY));
    void *grown = realloc(items, wanted * item_size);
    if (!grown)
        return items;
    *capacity = wanted;
    return grown;
}

void vh_sort(void *items, size_t count, size_t item_size,
             int (*compare)(const void *, const void *))
{
    if (count > 1)
        qsort(items, count, item_size, compare);
}
