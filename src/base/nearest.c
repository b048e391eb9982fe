#include "base/nearest.h"

#include "base/array.h"

enum { LONGEST = 64 };

static bool same(vh_str a, size_t i, vh_str b, size_t j)
{
    return vh_upper(a.data[i]) == vh_upper(b.data[j]);
}

size_t vh_edit_distance(vh_str a, vh_str b)
{
    a = vh_str_head(a, LONGEST);
    b = vh_str_head(b, LONGEST);
    size_t cost[LONGEST + 1][LONGEST + 1]; /* of turning the first i of a into the first j of b */
    for (size_t i = 0; i <= a.length; i++) {
        for (size_t j = 0; j <= b.length; j++) {
            size_t best = i + j;
            if (i > 0 && j > 0) {
                best = vh_min(cost[i - 1][j], cost[i][j - 1]) + 1;
                best = vh_min(best, cost[i - 1][j - 1] + !same(a, i - 1, b, j - 1));
            }
            if (i > 1 && j > 1 && same(a, i - 1, b, j - 2) && same(a, i - 2, b, j - 1))
                best = vh_min(best, cost[i - 2][j - 2] + 1);
            cost[i][j] = best;
        }
    }
    return cost[a.length][b.length];
}
