/* dcx.c - expand and reduce records with a library's DCX map.
 *
 * The map is a set of Huffman trees, called submaps. A record starts in submap 0. Each byte that is
 * decoded names the submap for the next, and an end symbol closes the record. If "u" nearly always
 * follows "q", the submap that "q" names can code "u" in one bit, where submap 0 needs five or six.
 *
 * Walking a tree a bit at a time is slow, so expansion first tries a table that says what the next
 * few bits decode to. */
#include "store/dcx.h"

#include "store/format.h"

#include <limits.h>
#include <stdlib.h>

enum { MAX_SUBMAPS = 1024, NO_SUBMAP = UINT16_MAX };

/* A slot holds a symbol, or a pair of slots to go on to. */
enum { SLOT_PAIR = 0x400, SLOT_INVALID = 0x200, SLOT_VALUE = 0x1FF };

enum { PEEK_BITS = 8, PEEK_SIZE = 1 << PEEK_BITS, MOST_PER_PEEK = 4 };

/* What the next PEEK_BITS of input lead to from the root of a tree: every whole byte that they
 * code. A count of 0 is a long code or the end, which are read a bit at a time. */
typedef struct {
    char bytes[MOST_PER_PEEK];
    uint16_t submap;
    uint8_t count, bits;
} shortcut;

typedef struct {
    uint16_t slots[DCX_SLOTS];
    uint16_t next[DCX_BYTES];

    /* For reducing: the slot that holds each symbol and each pair, plus 1; 0 if there is none. */
    uint16_t symbol_slots[DCX_SYMBOLS];
    uint16_t pair_slots[DCX_BYTES];
} submap;

struct vh_dcx {
    size_t count;
    submap *submaps;
    shortcut (*shortcuts)[PEEK_SIZE];
};

static void parse_slots(vh_reader *reader, submap *out)
{
    size_t leaves_at = vh_read_u16(reader, SUBMAP_LEAVES_AT);
    size_t nodes_at = vh_read_u16(reader, SUBMAP_NODES_AT);
    for (size_t slot = 0; slot < DCX_SLOTS; slot++) {
        vh_reader field = { .bytes = reader->bytes };
        bool is_leaf = vh_read_u8(&field, leaves_at + slot / CHAR_BIT) >> slot % CHAR_BIT & 1;
        uint8_t value = vh_read_u8(&field, nodes_at + slot);
        uint16_t content = is_leaf ? value : value ? SLOT_PAIR | value : DCX_END;
        out->slots[slot] = field.overrun ? SLOT_INVALID : content;
    }
}

static void parse_next(vh_reader *reader, size_t own, size_t count, submap *out)
{
    size_t lowest = vh_read_u8(reader, SUBMAP_LOWEST_AT),
           highest = vh_read_u8(reader, SUBMAP_HIGHEST_AT);
    size_t next_at = vh_read_u16(reader, SUBMAP_NEXT_AT);
    for (size_t byte = 0; byte < DCX_BYTES; byte++) {
        size_t next = own;
        if (next_at && byte >= lowest && byte <= highest)
            next = vh_read_u16(reader, next_at + 2 * (byte - lowest));
        else if (next_at)
            next = NO_SUBMAP;
        out->next[byte] = (uint16_t)(next < count ? next : NO_SUBMAP);
    }
}

/* Notes the slot that holds each symbol and each pair. Only slots that the root leads to are noted,
 * and each pair once, so climbing from any of them ends at the root. */
static void find_ways_back(submap *tree)
{
    uint8_t pairs[DCX_BYTES] = { 0 };
    for (size_t done = 0, found = 1; done < found; done++) {
        for (size_t slot = 2U * pairs[done]; slot < 2U * pairs[done] + 2; slot++) {
            unsigned content = tree->slots[slot], value = content & SLOT_VALUE;
            if (content <= DCX_END && !tree->symbol_slots[value]) {
                tree->symbol_slots[value] = (uint16_t)(slot + 1);
            } else if ((content & SLOT_PAIR) && !tree->pair_slots[value]) {
                tree->pair_slots[value] = (uint16_t)(slot + 1);
                pairs[found++] = (uint8_t)value;
            }
        }
    }
}

static shortcut find_shortcut(const vh_dcx *dcx, size_t start, unsigned input)
{
    shortcut found = { .submap = (uint16_t)start };
    unsigned pair = 0;
    for (unsigned bit = 0; bit < PEEK_BITS && found.count < MOST_PER_PEEK; bit++) {
        const submap *tree = &dcx->submaps[found.submap];
        unsigned content = tree->slots[2 * pair + (input >> bit & 1)];
        pair = content & SLOT_PAIR ? content & SLOT_VALUE : 0;
        if (pair)
            continue;
        if (content >= DCX_BYTES || tree->next[content] == NO_SUBMAP)
            break;
        found.bytes[found.count++] = (char)content;
        found.bits = (uint8_t)(bit + 1);
        found.submap = tree->next[content];
    }
    return found;
}

static bool parse_submaps(vh_dcx *dcx, vh_reader *map)
{
    size_t at = vh_read_u16(map, DCX_FIRST_AT);
    for (size_t i = 0; i < dcx->count; i++) {
        vh_reader reader = { .bytes =
                                 vh_read_bytes(map, at, vh_read_u16(map, at + SUBMAP_SIZE_AT)) };
        parse_slots(&reader, &dcx->submaps[i]);
        parse_next(&reader, i, dcx->count, &dcx->submaps[i]);
        if (reader.overrun)
            return false;
        find_ways_back(&dcx->submaps[i]);
        at += reader.bytes.length;
    }
    for (size_t i = 0; i < dcx->count; i++)
        for (unsigned input = 0; input < PEEK_SIZE; input++)
            dcx->shortcuts[i][input] = find_shortcut(dcx, i, input);
    return true;
}

vh_status vh_dcx_parse(vh_str map, vh_dcx **out)
{
    *out = NULL;
    vh_reader reader = { .bytes = map };
    size_t count = vh_read_u16(&reader, DCX_COUNT_AT);
    if (vh_read_u32(&reader, DCX_SANITY_AT) != DCX_SANITY || count == 0 || count > MAX_SUBMAPS)
        return VH_DAMAGED;
    vh_dcx *dcx = malloc(sizeof *dcx);
    if (!dcx)
        return VH_SYSTEM;
    *dcx = (vh_dcx){ count, calloc(count, sizeof *dcx->submaps),
                     calloc(count, sizeof *dcx->shortcuts) };
    vh_status status = VH_SYSTEM;
    if (dcx->submaps && dcx->shortcuts)
        status = parse_submaps(dcx, &reader) ? VH_OK : VH_DAMAGED;
    if (status == VH_OK)
        *out = dcx;
    else
        vh_dcx_free(dcx);
    return status;
}

void vh_dcx_free(vh_dcx *dcx)
{
    if (!dcx)
        return;
    free(dcx->submaps);
    free(dcx->shortcuts);
    free(dcx);
}

/* Input bits, lowest first. */
typedef struct {
    vh_str rest;
    uint64_t bits;
    unsigned count;
} bit_reader;

static void refill(bit_reader *input)
{
    for (; input->count <= 64 - CHAR_BIT && input->rest.length > 0; input->count += CHAR_BIT) {
        input->bits |= (uint64_t)(unsigned char)*input->rest.data++ << input->count;
        input->rest.length--;
    }
}

static void skip_bits(bit_reader *input, unsigned count)
{
    input->bits >>= count;
    input->count -= count;
}

/* Decodes one symbol. Gives SLOT_INVALID if the bits lead to none. */
static unsigned read_symbol(const submap *tree, bit_reader *input)
{
    unsigned content = SLOT_PAIR;
    while (content & SLOT_PAIR) {
        if (input->count == 0)
            refill(input);
        if (input->count == 0)
            return SLOT_INVALID;
        content = tree->slots[2 * (content & SLOT_VALUE) + (unsigned)(input->bits & 1)];
        skip_bits(input, 1);
    }
    return content;
}

bool vh_dcx_expand(const vh_dcx *dcx, vh_str packed, vh_buffer *out)
{
    /* A code has at least one bit, which bounds the expansion. */
    char *start = vh_buffer_room(out, packed.length * CHAR_BIT + MOST_PER_PEEK), *end = start;
    if (!start)
        return true;
    bit_reader input = { .rest = packed };
    for (size_t current = 0; current != NO_SUBMAP;) {
        if (input.count < PEEK_BITS)
            refill(&input);
        const shortcut *quick = &dcx->shortcuts[current][input.bits % PEEK_SIZE];
        if (quick->count > 0 && quick->bits <= input.count) {
            for (size_t i = 0; i < MOST_PER_PEEK; i++)
                end[i] = quick->bytes[i];
            end += quick->count;
            current = quick->submap;
            skip_bits(&input, quick->bits);
            continue;
        }
        unsigned symbol = read_symbol(&dcx->submaps[current], &input);
        if (symbol >= DCX_BYTES) {
            out->length += (size_t)(end - start);
            return symbol == DCX_END;
        }
        *end++ = (char)symbol;
        current = dcx->submaps[current].next[symbol];
    }
    return false;
}

typedef struct {
    vh_buffer *out;
    unsigned byte, count;
} bit_writer;

/* Codes can be over a hundred bits long, so one is found by climbing from its leaf to the root. */
static bool write_symbol(const submap *tree, unsigned symbol, bit_writer *output)
{
    uint8_t path[DCX_SYMBOLS];
    size_t length = 0;
    for (unsigned place = tree->symbol_slots[symbol]; place;
         place = tree->pair_slots[(place - 1) / 2])
        path[length++] = (place - 1) % 2 == 1;
    for (size_t i = length; i > 0; i--) {
        output->byte |= (unsigned)path[i - 1] << output->count;
        if (++output->count == CHAR_BIT) {
            vh_buffer_add_char(output->out, (char)output->byte);
            output->byte = output->count = 0;
        }
    }
    return length > 0;
}

bool vh_dcx_reduce(const vh_dcx *dcx, vh_str record, vh_buffer *out)
{
    enum { TOP_BIT = 0x80 };
    size_t start = out->length, current = 0;
    bit_writer output = { .out = out };
    for (size_t i = 0; i < record.length; i++) {
        unsigned char byte = (unsigned char)record.data[i];
        if (!write_symbol(&dcx->submaps[current], byte, &output))
            return false;
        current = dcx->submaps[current].next[byte];
        if (current == NO_SUBMAP)
            return false;
    }
    if (!write_symbol(&dcx->submaps[current], DCX_END, &output))
        return false;
    if (output.count > 0)
        vh_buffer_add_char(out, (char)output.byte);

    /* The result must not pass for a module's end. Whatever follows the end code is ignored. */
    if (vh_str_equal(vh_str_from(vh_buffer_str(out), start), END_OF_MODULE)) {
        out->length -= output.count > 0;
        vh_buffer_add_char(out, (char)(output.byte | TOP_BIT));
    }
    return true;
}
