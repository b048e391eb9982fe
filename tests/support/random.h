/* random.h - numbers that are the same on every machine, from a seed that the test fixes. */
#ifndef TESTS_RANDOM_H
#define TESTS_RANDOM_H

#include <stddef.h>
#include <stdint.h>

static inline size_t random_below(uint64_t *seed, size_t limit)
{
    *seed = *seed * 6364136223846793005U + 1442695040888963407U;
    return limit > 0 ? (size_t)(*seed >> 33) % limit : 0;
}

#endif
