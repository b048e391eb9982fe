/* history.c - read and write the chain of blocks that records a library's updates.
 *
 * Each record follows a frame, which is a mark and a length, and may run on into the next block.
 * The Librarian's own records hold a time, an action, a user and the names of modules. An update
 * that replaces TEA and inserts POT adds two records, one for each action. The commit writes the
 * whole chain again, less the oldest records if there are more than the header allows. */
#include "store/internal.h"

#include <pwd.h>
#include <unistd.h>

enum { RECORD_MARK = 0xABBA, FRAME_SIZE = 4 };
enum { UPDATE_TIME_AT = 0, UPDATE_COUNT_AT = 8, UPDATE_ACTION_AT = 10, UPDATE_USER_AT = 11 };
enum { USER_SIZE = 12, UPDATE_NAMES_AT = UPDATE_USER_AT + 1 + USER_SIZE };

/* Offsets here count from the start of the block; the header's count from the payload. */
typedef struct {
    vh_store *store;
    uint32_t vbn;
    size_t offset;
    loop_guard guard;
    vh_block_list *blocks;
} cursor;

static vh_status read_link(cursor *c, vh_error *error)
{
    vh_reader block;
    VH_TRY(vh_blocks_read(&c->store->blocks, c->vbn, &block, error));
    uint32_t next = vh_read_u32(&block, HISTORY_LINK_AT);
    VH_TRY(vh_chain_follow(c->store, c->vbn, next, &c->guard, error));
    c->vbn = next;
    c->offset = PAYLOAD_AT;
    return list_block(c->blocks, next, error);
}

/* Reads the mark and the length before a record. They are never split between blocks, and may have
 * been moved to the next block even where they would just have fitted. */
static vh_status read_frame(cursor *c, size_t *size, vh_error *error)
{
    for (;;) {
        vh_reader block;
        VH_TRY(vh_blocks_read(&c->store->blocks, c->vbn, &block, error));
        bool has_mark = vh_read_u16(&block, c->offset) == RECORD_MARK;
        *size = vh_read_u16(&block, c->offset + LENGTH_SIZE);
        if (has_mark && !block.overrun) {
            c->offset += FRAME_SIZE;
            return VH_OK;
        }
        if (c->offset + FRAME_SIZE < BLOCK_SIZE)
            return vh_fail(error, MSG_BAD_HISTORY, c->store->path, c->vbn);
        VH_TRY(read_link(c, error));
    }
}

static vh_status read_record(cursor *c, vh_lines *records, vh_error *error)
{
    size_t left, start = records->bytes.length;
    VH_TRY(read_frame(c, &left, error));
    while (left > 0) {
        if (c->offset == BLOCK_SIZE)
            VH_TRY(read_link(c, error));
        size_t size = vh_min(left, BLOCK_SIZE - c->offset);
        vh_rfa place = { c->vbn, (uint16_t)c->offset };
        VH_TRY(vh_blocks_read_run(&c->store->blocks, place, size, &records->bytes, error));
        c->offset += size;
        left -= size;
    }
    vh_lines_end_line(records, start);
    return vh_lines_status(records, error);
}

vh_status vh_history_read(vh_store *store, vh_lines *records, vh_block_list *blocks,
                          vh_error *error)
{
    const vh_header *header = &store->header;
    if (header->history_count == 0)
        return VH_OK;
    cursor c = { store, header->history_start.vbn,
                 (size_t)header->history_start.offset + PAYLOAD_AT, .blocks = blocks };
    VH_TRY(vh_chain_follow(store, HEADER_VBN, c.vbn, &c.guard, error));
    VH_TRY(list_block(blocks, c.vbn, error));
    for (size_t i = 0; i < header->history_count; i++)
        VH_TRY(read_record(&c, records, error));
    return VH_OK;
}

/* A transaction keeps every record that it has seen; the header counts the latest, which stay. */
static size_t first_kept(const vh_store *store)
{
    return vh_lines_count(&store->change.history) - store->header.history_count;
}

vh_status vh_store_read_history(vh_store *store, vh_lines *records, vh_error *error)
{
    vh_lines_clear(records);
    if (!store->change.replacement)
        return vh_history_read(store, records, NULL, error);
    for (size_t i = first_kept(store); i < vh_lines_count(&store->change.history); i++)
        vh_lines_add(records, vh_lines_at(&store->change.history, i));
    return vh_lines_status(records, error);
}

vh_status vh_history_append(vh_store *store, vh_str record, vh_error *error)
{
    vh_header *header = &store->header;
    vh_lines_add(&store->change.history, record);
    VH_TRY(vh_lines_status(&store->change.history, error));
    header->history_count =
        (uint16_t)vh_min((size_t)header->history_count + 1, header->max_history);
    return VH_OK;
}

vh_status vh_store_add_history(vh_store *store, vh_str record, vh_error *error)
{
    VH_TRY(vh_transaction_check(store, error));
    if (record.length > VH_MAX_RECORD)
        return vh_fail(error, MSG_RECORD_LENGTH, (size_t)store->header.history_count + 1,
                       "the history", record.length, store->path, (size_t)VH_MAX_RECORD);
    return vh_transaction_settle(store, vh_history_append(store, record, error), error);
}

bool vh_update_decode(vh_str record, vh_update *out)
{
    vh_reader reader = { .bytes = record };
    vh_str user = vh_read_counted(&reader, UPDATE_USER_AT);
    unsigned action = vh_read_u8(&reader, UPDATE_ACTION_AT);
    *out = (vh_update){ vh_read_u64(&reader, UPDATE_TIME_AT), (vh_action)action,
                        .user = vh_str_trim_end(user) };
    size_t at = UPDATE_USER_AT + 1 + user.length;
    for (size_t left = vh_read_u16(&reader, UPDATE_COUNT_AT); left > 0 && !reader.overrun; left--) {
        vh_str name = vh_read_counted(&reader, at);
        vh_lines_add(&out->names, name);
        at += 1 + name.length;
    }
    return !reader.overrun && !out->names.bytes.failed && action >= VH_DELETED &&
           action <= VH_REPLACED;
}

static void write_user(char *field)
{
    char details[4096];
    struct passwd entry, *user = NULL;
    const char *name = "BUILD"; /* a reproducible file cannot depend on who makes it */
    if (!vh_time_is_fixed()) {
        getpwuid_r(getuid(), &entry, details, sizeof details, &user);
        name = user ? user->pw_name : "UNKNOWN";
    }
    *field++ = USER_SIZE;
    for (size_t i = 0; i < USER_SIZE; i++)
        field[i] = (char)(*name ? vh_upper(*name++) : ' ');
}

static vh_status summarise_action(vh_store *store, vh_action action, vh_error *error)
{
    const vh_lines *names = &store->change.noted[action];
    for (size_t at = 0; at < vh_lines_count(names);) {
        char record[VH_MAX_RECORD];
        size_t size = UPDATE_NAMES_AT, first = at;
        for (; at < vh_lines_count(names); at++) {
            vh_str name = vh_str_head(vh_lines_at(names, at), UINT8_MAX);
            if (size + 1 + name.length > sizeof record)
                break;
            vh_write_number(record + size, 1, name.length);
            write_bytes(record + size + 1, name);
            size += 1 + name.length;
        }
        vh_write_number(record + UPDATE_TIME_AT, sizeof(vh_time), vh_time_now());
        vh_write_number(record + UPDATE_COUNT_AT, LENGTH_SIZE, at - first);
        vh_write_number(record + UPDATE_ACTION_AT, 1, action);
        write_user(record + UPDATE_USER_AT);
        VH_TRY(vh_history_append(store, (vh_str){ record, size }, error));
    }
    return vh_lines_status(names, error);
}

vh_status vh_history_summarise(vh_store *store, vh_error *error)
{
    for (vh_action action = VH_DELETED; action <= VH_REPLACED; action++) {
        VH_TRY(summarise_action(store, action, error));
        vh_lines_clear(&store->change.noted[action]);
    }
    return VH_OK;
}

static vh_status start_next_block(cursor *c, vh_error *error)
{
    uint32_t next;
    char *block;
    VH_TRY(vh_space_take(c->store, &next, error));
    if (c->vbn) {
        VH_TRY(vh_blocks_edit(&c->store->blocks, c->vbn, &block, error));
        vh_write_number(block + HISTORY_LINK_AT, LINK_SIZE, next);
    } else {
        c->store->header.history_start = (vh_rfa){ next, 0 };
    }
    c->vbn = next;
    c->offset = PAYLOAD_AT;
    return vh_blocks_blank(&c->store->blocks, next, &block, error);
}

/* The first `unsplit` bytes stay in one block. */
static vh_status write_stream(cursor *c, vh_str bytes, size_t unsplit, vh_error *error)
{
    while (bytes.length > 0) {
        if (c->offset + unsplit > BLOCK_SIZE)
            VH_TRY(start_next_block(c, error));
        char *block;
        VH_TRY(vh_blocks_edit(&c->store->blocks, c->vbn, &block, error));
        vh_str part = vh_str_head(bytes, BLOCK_SIZE - c->offset);
        write_bytes(block + c->offset, part);
        c->offset += part.length;
        bytes = vh_str_from(bytes, part.length);
    }
    return VH_OK;
}

vh_status vh_history_write(vh_store *store, vh_error *error)
{
    store->header.history_start = store->header.history_end = (vh_rfa){ 0 };
    cursor c = { store, .offset = BLOCK_SIZE };
    for (size_t i = first_kept(store); i < vh_lines_count(&store->change.history); i++) {
        vh_str record = vh_lines_at(&store->change.history, i);
        char frame[FRAME_SIZE];
        vh_write_number(frame, LENGTH_SIZE, RECORD_MARK);
        vh_write_number(frame + LENGTH_SIZE, LENGTH_SIZE, record.length);
        VH_TRY(write_stream(&c, (vh_str){ frame, sizeof frame }, sizeof frame, error));
        VH_TRY(write_stream(&c, record, 1, error));
        store->header.history_end = (vh_rfa){ c.vbn, (uint16_t)(c.offset - PAYLOAD_AT) };
    }
    return VH_OK;
}
