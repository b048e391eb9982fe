#include "base/nearest.h"

#include "base/array.h"
#include "base/unicode.h"

enum { LONGEST = 64 };

typedef struct {
    uint32_t letters[LONGEST]; /* in upper case */
    size_t length;
} spelling;

static void spell(spelling *out, vh_str word)
{
    for (out->length = 0; word.length > 0 && out->length < LONGEST;)
        out->letters[out->length++] = vh_unicode_upper(vh_utf8_next(&word));
}

size_t vh_edit_distance(vh_str first, vh_str second)
{
    spelling a, b;
    spell(&a, first);
    spell(&b, second);
    size_t cost[LONGEST + 1][LONGEST + 1]; /* of turning the first i of a into the first j of b */
    for (size_t i = 0; i <= a.length; i++) {
        for (size_t j = 0; j <= b.length; j++) {
            size_t best = i + j;
            if (i > 0 && j > 0) {
                best = vh_min(cost[i - 1][j], cost[i][j - 1]) + 1;
                best = vh_min(best, cost[i - 1][j - 1] + (a.letters[i - 1] != b.letters[j - 1]));
            }
            if (i > 1 && j > 1 && a.letters[i - 1] == b.letters[j - 2] &&
                a.letters[i - 2] == b.letters[j - 1])
                best = vh_min(best, cost[i - 2][j - 2] + 1);
            cost[i][j] = best;
        }
    }
    return cost[a.length][b.length];
}
