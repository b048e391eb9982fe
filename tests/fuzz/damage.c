/* damage.c - run a fuzz target on seed files, whole and damaged: damage ROUNDS FILE...
 *
 * The damage is the same on every run, so that a failure repeats. */
#include "fuzz.h"

#include "base/file.h"
#include "support/random.h"

#include <stdio.h>
#include <stdlib.h>

enum { MOST_CHANGES = 6, HEADER_SIZE = 256 };

static void spoil(vh_buffer *bytes, uint64_t *seed)
{
    static const unsigned char telling[] = { 0, 1, 2, 6, '\n', '1', '/', 0x7F, 0x80, 0xFF };
    unsigned char *data = (unsigned char *)bytes->data;
    size_t at = random_below(seed, random_below(seed, 4) ? bytes->length
                                                         : vh_min(bytes->length, HEADER_SIZE));
    switch (random_below(seed, 16)) {
    case 0:
        bytes->length = at + 1;
        break;
    case 1:
    case 2:
    case 3:
        data[at] = (unsigned char)random_below(seed, 256);
        break;
    case 4:
    case 5:
        data[at] ^= (unsigned char)(1U << random_below(seed, 8));
        break;
    default:
        /* Most of a library is zeros that nothing reads. */
        while (at + 1 < bytes->length && data[at] == 0)
            at++;
        data[at] = telling[random_below(seed, sizeof telling)];
    }
}

/* A copy of the exact size lets the sanitizer see a read past the end. */
static void run_on_copy(vh_str input)
{
    char *copy = malloc(input.length);
    if (!copy)
        abort();
    for (size_t i = 0; i < input.length; i++)
        copy[i] = input.data[i];
    fuzz_one((vh_str){ copy, input.length });
    free(copy);
}

int main(int argc, char **argv)
{
    uint64_t rounds, seed = 1;
    if (argc < 3 || !vh_str_number(vh_str_of(argv[1]), UINT32_MAX, &rounds))
        return EXIT_FAILURE;
    for (int i = 2; i < argc; i++) {
        vh_error error;
        vh_buffer whole = { 0 }, spoilt = { 0 };
        REQUIRE(vh_file_read(argv[i], &whole, &error) == VH_OK && whole.length > 0);
        for (uint64_t round = 0; round <= rounds; round++) {
            vh_buffer_clear(&spoilt);
            vh_buffer_add(&spoilt, vh_buffer_str(&whole));
            for (size_t left = round ? 1 + random_below(&seed, MOST_CHANGES) : 0; left > 0; left--)
                spoil(&spoilt, &seed);
            run_on_copy(vh_buffer_str(&spoilt));
        }
        vh_buffer_free(&whole);
        vh_buffer_free(&spoilt);
    }
    printf("%d files\n", argc - 2);
    return EXIT_SUCCESS;
}
