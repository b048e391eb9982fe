/* index_read.c - walk an index's B+ tree in the file.
 *
 * A block's entries are in order. An entry of a leaf names a module. Any other entry names a block
 * below, and repeats the last key in that block. So to find the keys that start with "MI" under a
 * root of LID, POT and TEA, the walk skips LID, goes down POT, and stops at the first key past
 * "MI".
 *
 * Nothing in a block is trusted: the walk limits its depth and its number of reads, and requires
 * each key to be greater than the one before. */
#include "base/limits.h"
#include "store/internal.h"

typedef struct {
    vh_store *store;
    const vh_index_walk *walk;
    uint64_t reads_left; /* a sound index needs fewer; a looping one would need any number */
    size_t keys_seen;
    vh_buffer previous_key, key, side;
    unsigned leaf_depth; /* 0 until a leaf has been reached */
    size_t leaves_met, leaf_step;
    bool past_prefix;
    bool is_fatal; /* the failure is not one block's, so it cannot be passed over */
} walker;

typedef struct {
    vh_rfa rfa;
    uint8_t flags;
    vh_str key; /* as it stands in the block */
} raw_entry;

static vh_status fail_block(const walker *w, uint32_t vbn, const char *why, vh_error *error)
{
    return vh_fail(error, MSG_BAD_INDEX, w->store->path, vbn, why);
}

static vh_status count_read(walker *w, uint32_t vbn, vh_error *error)
{
    if (w->reads_left == 0) {
        w->is_fatal = true;
        return fail_block(w, vbn, "is part of a loop", error);
    }
    w->reads_left--;
    return VH_OK;
}

static raw_entry next_entry(const walker *w, vh_reader *entries, size_t *at)
{
    raw_entry entry = { .rfa = read_rfa(entries, *at) };
    size_t key_at = RFA_SIZE, size = BINARY_KEY_SIZE;
    if (has_wide_keys(w->store)) {
        size = vh_read_u16(entries, *at + RFA_SIZE);
        entry.flags = vh_read_u8(entries, *at + WIDE_FLAGS_AT);
        key_at = WIDE_KEY_AT;
    } else if (has_text_keys(w->store, w->walk->index)) {
        size = vh_read_u8(entries, *at + key_at++);
    }
    entry.key = vh_read_bytes(entries, *at + key_at, size);
    *at += key_at + size;
    return entry;
}

/* Reads part of a long key or of a list of modules. */
static vh_status read_side(walker *w, vh_rfa place, size_t size, vh_reader *out, vh_error *error)
{
    VH_TRY(count_read(w, place.vbn, error));
    vh_buffer_clear(&w->side);
    VH_TRY(vh_blocks_read_run(&w->store->blocks, place, size, &w->side, error));
    *out = (vh_reader){ .bytes = vh_buffer_str(&w->side) };
    return list_block(w->walk->side_blocks, place.vbn, error);
}

static vh_status join_long_key(walker *w, uint32_t vbn, vh_str stub, vh_error *error)
{
    vh_reader reader = { .bytes = stub };
    size_t size = vh_read_u16(&reader, 0);
    vh_rfa piece = read_rfa(&reader, LENGTH_SIZE);
    while (piece.vbn && size <= VH_MAX_I64_KEY_SIZE) {
        VH_TRY(read_side(w, piece, PIECE_HEADER_SIZE, &reader, error));
        size_t length = vh_read_u16(&reader, 0);
        if (length == 0 || length > size - w->key.length)
            break;
        VH_TRY(read_side(w, piece, PIECE_HEADER_SIZE + length, &reader, error));
        vh_buffer_add(&w->key, vh_read_bytes(&reader, PIECE_HEADER_SIZE, length));
        piece = read_rfa(&reader, LENGTH_SIZE);
    }
    if (piece.vbn || w->key.length != size)
        return fail_block(w, vbn, "has a long key whose pieces do not add up", error);
    return VH_OK;
}

/* The key is valid until the next call. */
static vh_status whole_key(walker *w, uint32_t vbn, const raw_entry *entry, vh_str *out,
                           vh_error *error)
{
    *out = entry->key;
    if (!(entry->flags & KEY_IS_LONG) && has_text_keys(w->store, w->walk->index))
        return VH_OK;
    vh_buffer_clear(&w->key);
    if (entry->flags & KEY_IS_LONG)
        VH_TRY(join_long_key(w, vbn, entry->key, error));
    else
        for (size_t i = entry->key.length; i > 0; i--)
            vh_buffer_add_char(&w->key, entry->key.data[i - 1]);
    *out = vh_buffer_str(&w->key);
    return vh_buffer_status(&w->key, error);
}

static vh_status visit_entry(walker *w, vh_entry entry, vh_error *error)
{
    vh_status status = w->walk->visit(w->walk->context, &entry, error);
    w->is_fatal = status != VH_OK;
    return status;
}

static vh_status visit_lists(walker *w, vh_str key, vh_rfa heads, vh_error *error)
{
    for (unsigned attributes = 0; attributes < LIST_COUNT; attributes++) {
        vh_reader reader;
        VH_TRY(read_side(w, heads, (size_t)LIST_COUNT * RFA_SIZE, &reader, error));
        loop_guard guard = { 0 };
        for (vh_rfa node = read_rfa(&reader, (size_t)attributes * RFA_SIZE); node.vbn;) {
            if (comes_round(&guard, (uint64_t)node.vbn << 16 | node.offset))
                return vh_fail(error, MSG_CHAIN_LOOPS, w->store->path, node.vbn);
            VH_TRY(read_side(w, node, LIST_NODE_SIZE, &reader, error));
            node = read_rfa(&reader, 0);
            vh_entry entry = { key, read_rfa(&reader, RFA_SIZE), (uint8_t)attributes };
            VH_TRY(visit_entry(w, entry, error));
        }
    }
    return VH_OK;
}

static vh_status visit_leaf(walker *w, uint32_t vbn, const raw_entry *entry, vh_str key,
                            vh_error *error)
{
    vh_str previous = vh_buffer_str(&w->previous_key);
    if (key.length == 0 || compare_keys(w->store, w->walk->index, previous, key) >= 0)
        return fail_block(w, vbn, "has its keys out of order", error);
    vh_buffer_clear(&w->previous_key);
    vh_buffer_add(&w->previous_key, key);
    w->keys_seen++;
    if (entry->flags & KEY_HAS_LIST)
        return visit_lists(w, key, entry->rfa, error);
    return visit_entry(w, (vh_entry){ key, entry->rfa, entry->flags & KEY_ATTRIBUTES }, error);
}

static vh_status visit_block(walker *w, uint32_t vbn, uint32_t parent, unsigned depth,
                             vh_error *error);

static bool skips_child(walker *w, unsigned depth)
{
    return depth + 1 == w->leaf_depth && ++w->leaves_met % w->leaf_step != 0;
}

static vh_status visit_entries(walker *w, uint32_t vbn, vh_reader *entries, unsigned depth,
                               vh_error *error)
{
    vh_str prefix = w->walk->prefix;
    for (size_t at = 0; at < entries->bytes.length && !w->past_prefix;) {
        raw_entry entry = next_entry(w, entries, &at);
        if (entries->overrun)
            return fail_block(w, vbn, "has an entry that runs past its end", error);
        vh_str key;
        VH_TRY(whole_key(w, vbn, &entry, &key, error));
        int order = compare_keys(w->store, w->walk->index, vh_str_head(key, prefix.length), prefix);
        if (order < 0)
            continue;
        if (entry.rfa.offset == CHILD_OFFSET) {
            if (!skips_child(w, depth))
                VH_TRY(visit_block(w, entry.rfa.vbn, vbn, depth + 1, error));
            continue;
        }
        w->leaf_depth = depth;
        if (order > 0)
            w->past_prefix = true;
        else
            VH_TRY(visit_leaf(w, vbn, &entry, key, error));
    }
    return VH_OK;
}

static vh_status read_block(walker *w, uint32_t vbn, uint32_t parent, unsigned depth,
                            vh_error *error)
{
    VH_TRY(count_read(w, vbn, error));
    if (vbn < FIRST_RESERVED_VBN)
        return fail_block(w, parent, "points at the header", error);
    if (depth > VH_MAX_INDEX_DEPTH) {
        w->is_fatal = true;
        return fail_block(w, vbn, "is part of a loop, or is too many levels down", error);
    }
    vh_reader block;
    VH_TRY(vh_blocks_read(&w->store->blocks, vbn, &block, error));
    vh_str used = vh_read_bytes(&block, INDEX_ENTRIES_AT, vh_read_u16(&block, INDEX_USED_AT));
    if (block.overrun)
        return fail_block(w, vbn, "claims more bytes than it has", error);
    if (vh_read_u32(&block, INDEX_PARENT_AT) != parent)
        vh_report(w->walk->bookkeeping, NULL, 0, MSG_WRONG_PARENT, vbn, parent);
    VH_TRY(list_block(w->walk->tree_blocks, vbn, error));

    /* Going down, and the visitor, will move the window. */
    char copy[INDEX_SPACE];
    write_bytes(copy, used);
    vh_reader entries = { .bytes = { copy, used.length } };
    return visit_entries(w, vbn, &entries, depth, error);
}

static vh_status survive(const walker *w, vh_status status, const vh_error *error)
{
    if (status != VH_DAMAGED || !w->walk->damage || w->is_fatal)
        return status;
    vh_report_error(w->walk->damage, 'E', error);
    return VH_OK;
}

static vh_status visit_block(walker *w, uint32_t vbn, uint32_t parent, unsigned depth,
                             vh_error *error)
{
    return survive(w, read_block(w, vbn, parent, depth, error), error);
}

vh_status vh_index_skim(vh_store *store, const vh_index_walk *walk, size_t step, vh_error *error)
{
    uint64_t reads_per_block = has_wide_keys(store) ? BLOCK_SIZE : 1;
    walker w = { store, walk, .reads_left = store->blocks.count * reads_per_block,
                 .leaf_step = step };
    uint32_t root = store->header.indexes[walk->index].root;
    vh_status status = root ? visit_block(&w, root, 0, 1, error) : VH_OK;

    uint32_t expected = store->header.module_count;
    bool saw_all_modules = walk->index == VH_MODULE_INDEX && walk->prefix.length == 0 && step == 1;
    if (status == VH_OK && saw_all_modules && w.keys_seen != expected)
        status = survive(&w, vh_fail(error, MSG_KEYS_MISSING, store->path, w.keys_seen, expected),
                         error);
    vh_buffer_free(&w.previous_key);
    vh_buffer_free(&w.key);
    vh_buffer_free(&w.side);
    return status;
}

vh_status vh_index_read(vh_store *store, const vh_index_walk *walk, vh_error *error)
{
    return vh_index_skim(store, walk, 1, error);
}
