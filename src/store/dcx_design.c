/* dcx_design.c - choose the code trees for a library that is being reduced.
 *
 * A survey counts which byte follows which. Each of the most frequent bytes gets a Huffman tree
 * for what follows it, and the other bytes share submap 0. In English text the blank and "e" get
 * trees of their own, while "z" is too rare to repay the size of one. */
#include "store/dcx.h"

#include "base/bytes.h"

#include <limits.h>

enum {
    LEAVES_AT = SUBMAP_HEADER_SIZE,
    NODES_AT = LEAVES_AT + DCX_SLOTS / CHAR_BIT,
    NEXT_AT = NODES_AT + DCX_SLOTS,
    FULL_SUBMAP_SIZE = NEXT_AT + 2 * DCX_BYTES,

    /* A byte's own tree saves about a bit each time the byte occurs, and must repay its size. */
    WORTH_A_SUBMAP = FULL_SUBMAP_SIZE * CHAR_BIT,
    MOST_SUBMAPS = 32,

    NODE_COUNT = 2 * DCX_SYMBOLS - 1,
};

void vh_dcx_survey_add(vh_dcx_survey *survey, vh_str record)
{
    size_t before = DCX_END;
    for (size_t i = 0; i < record.length; i++) {
        unsigned char byte = (unsigned char)record.data[i];
        survey->counts[before][byte]++;
        before = byte;
    }
    survey->counts[before][DCX_END]++;
}

/* Gives the most frequent bytes a submap each, and returns how many there are with submap 0. */
static size_t choose_contexts(const vh_dcx_survey *survey, uint16_t next[DCX_SYMBOLS])
{
    uint64_t totals[DCX_BYTES] = { 0 };
    for (size_t byte = 0; byte < DCX_BYTES; byte++)
        for (size_t symbol = 0; symbol < DCX_SYMBOLS; symbol++)
            totals[byte] += survey->counts[byte][symbol];

    size_t count = 1;
    for (; count < MOST_SUBMAPS; count++) {
        size_t best = 0;
        for (size_t byte = 1; byte < DCX_BYTES; byte++)
            if (totals[byte] > totals[best])
                best = byte;
        if (totals[best] < WORTH_A_SUBMAP)
            break;
        next[best] = (uint16_t)count;
        totals[best] = 0;
    }
    return count;
}

/* The first DCX_SYMBOLS nodes are the leaves, and the last is the root. */
typedef struct {
    uint64_t weight;
    size_t children[2];
    bool has_parent;
} node;

static size_t take_lightest(node *nodes, size_t count)
{
    size_t best = count;
    for (size_t i = 0; i < count; i++)
        if (!nodes[i].has_parent && (best == count || nodes[i].weight < nodes[best].weight))
            best = i;
    nodes[best].has_parent = true;
    return best;
}

static void join_nodes(node nodes[NODE_COUNT])
{
    for (size_t count = DCX_SYMBOLS; count < NODE_COUNT; count++) {
        size_t a = take_lightest(nodes, count), b = take_lightest(nodes, count);
        nodes[count] = (node){ nodes[a].weight + nodes[b].weight, { a, b }, false };
    }
}

/* Pairs are the inner nodes, numbered breadth first. The end mark is the slot left at zero. */
static void write_tree(const node nodes[NODE_COUNT], unsigned char *submap)
{
    size_t pairs[DCX_BYTES] = { NODE_COUNT - 1 };
    for (size_t slot = 0, found = 1; slot < DCX_SLOTS; slot++) {
        size_t child = nodes[pairs[slot / 2]].children[slot % 2];
        if (child < DCX_BYTES) {
            submap[LEAVES_AT + slot / CHAR_BIT] |= (unsigned char)(1U << slot % CHAR_BIT);
            submap[NODES_AT + slot] = (unsigned char)child;
        } else if (child != DCX_END) {
            submap[NODES_AT + slot] = (unsigned char)found;
            pairs[found++] = child;
        }
    }
}

static void add_submap(const vh_dcx_survey *survey, const uint16_t next[DCX_SYMBOLS], size_t number,
                       size_t size, vh_buffer *map)
{
    /* A weight of at least 1 keeps short the codes of bytes that only later modules will have. */
    node nodes[NODE_COUNT] = { 0 };
    for (size_t symbol = 0; symbol < DCX_SYMBOLS; symbol++) {
        nodes[symbol].weight = 1;
        for (size_t before = 0; before < DCX_SYMBOLS; before++)
            nodes[symbol].weight += next[before] == number ? survey->counts[before][symbol] : 0;
    }
    join_nodes(nodes);

    char submap[FULL_SUBMAP_SIZE] = { 0 };
    vh_write_number(submap + SUBMAP_SIZE_AT, 2, size);
    vh_write_number(submap + SUBMAP_HIGHEST_AT, 1, DCX_BYTES - 1);
    vh_write_number(submap + SUBMAP_LEAVES_AT, 2, LEAVES_AT);
    vh_write_number(submap + SUBMAP_NODES_AT, 2, NODES_AT);
    vh_write_number(submap + SUBMAP_NEXT_AT, 2, size > NEXT_AT ? NEXT_AT : 0);
    write_tree(nodes, (unsigned char *)submap);
    for (size_t byte = 0; byte < DCX_BYTES; byte++)
        vh_write_number(submap + NEXT_AT + 2 * byte, 2, next[byte]);
    vh_buffer_add(map, (vh_str){ submap, size });
}

void vh_dcx_design(const vh_dcx_survey *survey, vh_buffer *map)
{
    uint16_t next[DCX_SYMBOLS] = { 0 };
    size_t count = choose_contexts(survey, next);
    size_t submap_size = count > 1 ? FULL_SUBMAP_SIZE : NEXT_AT;

    char header[DCX_HEADER_SIZE] = { 0 };
    vh_write_number(header + DCX_SIZE_AT, 4, DCX_HEADER_SIZE + count * submap_size);
    vh_write_number(header + DCX_SANITY_AT, 4, DCX_SANITY);
    vh_write_number(header + DCX_COUNT_AT, 2, count);
    vh_write_number(header + DCX_FIRST_AT, 2, DCX_HEADER_SIZE);
    vh_buffer_add(map, (vh_str){ header, sizeof header });
    for (size_t number = 0; number < count; number++)
        add_submap(survey, next, number, submap_size, map);
}
