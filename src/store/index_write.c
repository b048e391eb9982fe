/* index_write.c - write each index's table as a new B+ tree, leaves first.
 *
 * The sorted entries are packed into as few blocks as will hold them. The last entry of each block,
 * pointed at that block, makes the level above, and so on until a level fits in one block. Say that
 * CUP and LID fill one leaf, and POT and TEA another: the root is then LID and TEA. As the whole
 * tree is written at each commit, no block is ever split or merged. */
#include "store/internal.h"

enum { LONGEST_ENTRY = WIDE_KEY_AT + VH_MAX_KEY_SIZE + UINT8_MAX };

typedef struct {
    vh_store *store;
    unsigned index;
    uint32_t next_reserved;
    vh_rfa side; /* where the next piece of a long key or of a list goes */
} builder;

static vh_status take_index_block(builder *b, uint32_t *vbn, vh_error *error)
{
    vh_header *header = &b->store->header;
    header->index_blocks++;
    if (b->next_reserved > header->last_reserved_vbn)
        return vh_space_take(b->store, vbn, error);
    *vbn = header->last_used_reserved_vbn = b->next_reserved++;
    return VH_OK;
}

static vh_status put_aside(builder *b, vh_str bytes, vh_rfa *out, vh_error *error)
{
    char *block;
    if (!b->side.vbn || b->side.offset + bytes.length > BLOCK_SIZE) {
        b->side.offset = SIDE_DATA_AT;
        VH_TRY(vh_space_take(b->store, &b->side.vbn, error));
        VH_TRY(vh_blocks_blank(&b->store->blocks, b->side.vbn, &block, error));
    }
    VH_TRY(vh_blocks_edit(&b->store->blocks, b->side.vbn, &block, error));
    write_bytes(block + b->side.offset, bytes);
    *out = b->side;
    b->side.offset = (uint16_t)(b->side.offset + bytes.length + bytes.length % 2);
    return VH_OK;
}

/* The last piece goes first, so that each knows the address of the next. */
static vh_status put_long_key(builder *b, vh_str key, char stub[PIECE_HEADER_SIZE], vh_error *error)
{
    char piece[BLOCK_SIZE - SIDE_DATA_AT];
    vh_rfa next = { 0 };
    for (vh_str rest = key; rest.length > 0;) {
        size_t length = vh_min(rest.length, sizeof piece - PIECE_HEADER_SIZE);
        rest.length -= length;
        vh_write_number(piece, LENGTH_SIZE, length);
        write_rfa(piece + LENGTH_SIZE, next);
        write_bytes(piece + PIECE_HEADER_SIZE, (vh_str){ rest.data + rest.length, length });
        VH_TRY(put_aside(b, (vh_str){ piece, PIECE_HEADER_SIZE + length }, &next, error));
    }
    vh_write_number(stub, LENGTH_SIZE, key.length);
    write_rfa(stub + LENGTH_SIZE, next);
    return VH_OK;
}

static vh_status put_lists(builder *b, const vh_entry *entries, size_t count, vh_rfa *out,
                           vh_error *error)
{
    char heads[LIST_HEADS_SIZE] = { 0 };
    for (size_t i = count; i > 0; i--) {
        char *head = heads + (size_t)entries[i - 1].attributes * RFA_SIZE, node[LIST_NODE_SIZE];
        write_bytes(node, (vh_str){ head, RFA_SIZE });
        write_rfa(node + RFA_SIZE, entries[i - 1].rfa);
        VH_TRY(put_aside(b, (vh_str){ node, sizeof node }, out, error));
        write_rfa(head, *out);
    }
    return put_aside(b, (vh_str){ heads, sizeof heads }, out, error);
}

static vh_status encode_wide(builder *b, const vh_entry *entries, size_t count, char *out,
                             size_t *size, vh_error *error)
{
    vh_entry entry = entries[0];
    char stub[PIECE_HEADER_SIZE];
    if (count > 1) {
        entry.attributes = KEY_HAS_LIST;
        VH_TRY(put_lists(b, entries, count, &entry.rfa, error));
    }
    if (entry.key.length > VH_MAX_KEY_SIZE) {
        VH_TRY(put_long_key(b, entry.key, stub, error));
        entry.attributes |= KEY_IS_LONG;
        entry.key = (vh_str){ stub, sizeof stub };
    }
    write_rfa(out, entry.rfa);
    vh_write_number(out + RFA_SIZE, LENGTH_SIZE, entry.key.length);
    vh_write_number(out + WIDE_FLAGS_AT, 1, entry.attributes);
    write_bytes(out + WIDE_KEY_AT, entry.key);
    *size = WIDE_KEY_AT + entry.key.length;
    return VH_OK;
}

static size_t encode_classic(const builder *b, const vh_entry *entry, char *out)
{
    write_rfa(out, entry->rfa);
    if (!has_text_keys(b->store, b->index)) {
        for (size_t i = 0; i < BINARY_KEY_SIZE; i++)
            out[RFA_SIZE + i] = entry->key.data[BINARY_KEY_SIZE - 1 - i];
        return RFA_SIZE + BINARY_KEY_SIZE;
    }
    vh_write_number(out + RFA_SIZE, 1, entry->key.length);
    write_bytes(out + RFA_SIZE + 1, entry->key);
    return RFA_SIZE + 1 + entry->key.length;
}

/* A level of the tree is a list of encoded entries. */
static vh_status encode_leaves(builder *b, vh_lines *level, vh_error *error)
{
    vh_key_table *table = &b->store->tables[b->index];
    VH_TRY(vh_key_table_sort(table, error));
    for (size_t at = 0, count; at < table->sorted.count; at += count) {
        const vh_entry *first = &table->sorted.items[at];
        for (count = 1;
             at + count < table->sorted.count && vh_str_equal(first[count].key, first->key);)
            count++;
        char encoded[LONGEST_ENTRY];
        size_t size;
        if (has_wide_keys(b->store))
            VH_TRY(encode_wide(b, first, count, encoded, &size, error));
        else
            size = encode_classic(b, first, encoded);
        vh_lines_add(level, (vh_str){ encoded, size });
    }
    return vh_lines_status(level, error);
}

/* The entry for a block is its last entry, pointed at the block. */
static void add_pointer(const builder *b, vh_str last, uint32_t vbn, vh_lines *above)
{
    char pointer[LONGEST_ENTRY] = { 0 };
    write_bytes(pointer, last);
    write_rfa(pointer, (vh_rfa){ vbn, CHILD_OFFSET });
    if (has_wide_keys(b->store))
        pointer[WIDE_FLAGS_AT] &= KEY_IS_LONG;
    vh_lines_add(above, (vh_str){ pointer, last.length });
}

static vh_status adopt_child(builder *b, vh_str entry, uint32_t parent, vh_error *error)
{
    vh_rfa child = read_rfa(&(vh_reader){ .bytes = entry }, 0);
    if (child.offset != CHILD_OFFSET)
        return VH_OK;
    char *block;
    VH_TRY(vh_blocks_edit(&b->store->blocks, child.vbn, &block, error));
    vh_write_number(block + INDEX_PARENT_AT, LINK_SIZE, parent);
    b->store->header.index_overhead++;
    return VH_OK;
}

static vh_status write_level(builder *b, const vh_lines *level, vh_lines *above, vh_error *error)
{
    for (size_t at = 0; at < vh_lines_count(level);) {
        uint32_t vbn;
        char *block;
        VH_TRY(take_index_block(b, &vbn, error));
        VH_TRY(vh_blocks_blank(&b->store->blocks, vbn, &block, error));
        size_t first = at, used = 0;
        for (; at < vh_lines_count(level) && used + vh_lines_at(level, at).length <= INDEX_SPACE;
             at++) {
            write_bytes(block + INDEX_ENTRIES_AT + used, vh_lines_at(level, at));
            used += vh_lines_at(level, at).length;
        }
        vh_write_number(block + INDEX_USED_AT, LENGTH_SIZE, used);
        for (size_t i = first; i < at; i++)
            VH_TRY(adopt_child(b, vh_lines_at(level, i), vbn, error));
        add_pointer(b, vh_lines_at(level, at - 1), vbn, above);
        b->store->header.indexes[b->index].root = vbn; /* the root is the last block written */
    }
    return vh_lines_status(above, error);
}

static vh_status write_index(builder *b, vh_error *error)
{
    b->store->header.indexes[b->index].root = 0;
    vh_lines level = { 0 };
    vh_status status = encode_leaves(b, &level, error);
    for (bool more = true; more && status == VH_OK; more = vh_lines_count(&level) > 1) {
        vh_lines above = { 0 };
        status = write_level(b, &level, &above, error);
        vh_lines_free(&level);
        level = above;
    }
    vh_lines_free(&level);
    return status;
}

static vh_status chain_unused_blocks(builder *b, vh_error *error)
{
    vh_header *header = &b->store->header;
    header->free_index_blocks = header->last_reserved_vbn + 1 - b->next_reserved;
    header->free_index_vbn = header->free_index_blocks ? b->next_reserved : 0;
    for (uint32_t vbn = b->next_reserved; vbn <= header->last_reserved_vbn; vbn++) {
        char *block;
        VH_TRY(vh_blocks_blank(&b->store->blocks, vbn, &block, error));
        vh_write_number(block + FREE_LINK_AT, LINK_SIZE,
                        vbn < header->last_reserved_vbn ? vbn + 1 : 0);
    }
    return VH_OK;
}

vh_status vh_indexes_write(vh_store *store, vh_error *error)
{
    vh_header *header = &store->header;
    header->index_blocks = header->index_overhead = header->last_used_reserved_vbn = 0;
    builder b = { store, .next_reserved = FIRST_RESERVED_VBN };
    for (; b.index < header->index_count; b.index++)
        VH_TRY(write_index(&b, error));
    return chain_unused_blocks(&b, error);
}
