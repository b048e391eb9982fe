/* chain.c - follow a module along a chain of linked blocks, as all but the I64 format store it. */
#include "base/limits.h"
#include "store/internal.h"

#include <stdlib.h>

/* The payloads of a chain are copied, a block at a time, to the end of one buffer, where each
 * record then lies in one piece. */
typedef struct {
    vh_store *store;
    vh_rfa module;
    vh_buffer *stream;
    size_t end; /* of the last record that was taken, without its pad */
    uint32_t vbn, next_vbn;
    loop_guard guard;
    vh_block_list *visited; /* may be NULL */
} chain;

vh_status vh_chain_follow(const vh_store *store, uint32_t from, uint32_t to, loop_guard *guard,
                          vh_error *error)
{
    if (to < FIRST_RESERVED_VBN)
        return vh_fail(error, MSG_BAD_LINK, store->path, from, to);
    return comes_round(guard, to) ? vh_fail(error, MSG_CHAIN_LOOPS, store->path, to) : VH_OK;
}

/* For so few bytes, memcpy() spends longer in choosing a method than these fixed steps take. */
static void copy_payload(char *to, vh_str payload)
{
    enum { STEP = 64 };
    if (payload.length < STEP) {
        write_bytes(to, payload);
        return;
    }
    for (size_t at = 0; at < payload.length - STEP; at += STEP)
        memcpy(to + at, payload.data + at, STEP);
    memcpy(to + payload.length - STEP, payload.data + payload.length - STEP, STEP);
}

static inline vh_status append_block(chain *c, vh_error *error)
{
    size_t start = c->vbn ? PAYLOAD_AT : c->module.offset;
    if (c->stream->length > VH_MAX_MODULE_SIZE)
        return vh_fail_module_too_large(c->store, c->module, error);
    VH_TRY(vh_chain_follow(c->store, c->vbn, c->next_vbn, &c->guard, error));
    vh_reader block;
    VH_TRY(vh_blocks_read(&c->store->blocks, c->next_vbn, &block, error));
    char *room = vh_buffer_room(c->stream, PAYLOAD_SIZE);
    if (!room)
        return vh_fail_memory(error);
    c->vbn = c->next_vbn;
    c->next_vbn = vh_read_u32(&block, DATA_LINK_AT);
    copy_payload(room, vh_read_bytes(&block, start, BLOCK_SIZE - start));
    c->stream->length += BLOCK_SIZE - start;
    return list_block(c->visited, c->vbn, error);
}

static size_t length_at(const char *word)
{
    return (unsigned char)word[0] | (size_t)(unsigned char)word[1] << 8;
}

/* A record of odd length has a pad after it. */
static size_t next_length_word(size_t end)
{
    return (end + 1) & ~(size_t)1;
}

/* The length word, and any pad between the record before and there, become line feeds, as a
 * vh_lines wants between its lines. Without a pad the first store lands on the length word, which
 * saves a branch that is a coin toss. */
static vh_span unframe(const char *stream, char *end_before, char *word, size_t length)
{
    *end_before = '\n';
    memset(word, '\n', LENGTH_SIZE);
    return (vh_span){ (uint32_t)(word + LENGTH_SIZE - stream), (uint32_t)length };
}

static bool has_length_word(const chain *c)
{
    return next_length_word(c->end) + LENGTH_SIZE <= c->stream->length;
}

static vh_status next_record(chain *c, vh_span *out, vh_error *error)
{
    while (!has_length_word(c))
        VH_TRY(append_block(c, error));
    char *stream = c->stream->data, *word = stream + next_length_word(c->end);
    *out = unframe(stream, stream + c->end, word, length_at(word));
    c->end = (size_t)out->start + out->length;
    while (c->stream->length < next_length_word(c->end))
        VH_TRY(append_block(c, error));
    return VH_OK;
}

/* The inner loop of a search. It takes each record whose length word has been copied, although the
 * text of the last may be yet to come. It stops before one that may be the module's end. Each step
 * has to wait for the one before, so it goes by pointers, which take the least arithmetic. */
static void take_records(chain *c, vh_lines *records)
{
    if (!has_length_word(c))
        return;
    char *stream = c->stream->data;
    char *end = stream + c->end, *word = stream + next_length_word(c->end);
    const char *last_word = stream + c->stream->length - LENGTH_SIZE;
    vh_span *first = records->spans.items + records->spans.count, *next = first;
    for (size_t length; (length = length_at(word)) != END_OF_MODULE.length;) {
        *next++ = unframe(stream, end, word, length);
        if (LENGTH_SIZE + next_length_word(length) > (size_t)(last_word - word))
            break;
        end = word + LENGTH_SIZE + length;
        word = end + length % 2;
    }
    if (next > first)
        c->end = (size_t)next[-1].start + next[-1].length;
    records->spans.count += (size_t)(next - first);
}

static vh_str bytes_of(const chain *c, vh_span record)
{
    return (vh_str){ c->stream->data + record.start, record.length };
}

static bool is_last(const chain *c, vh_span record)
{
    return record.length == END_OF_MODULE.length &&
           vh_str_equal(bytes_of(c, record), END_OF_MODULE);
}

/* Leaves the chain at the module's first record. */
static vh_status open_chain(chain *c, vh_module_header *header, vh_error *error)
{
    vh_rfa module = c->module;
    if (module.vbn < FIRST_RESERVED_VBN || module.offset < PAYLOAD_AT ||
        module.offset >= BLOCK_SIZE)
        return vh_fail_no_module(c->store, module, error);
    c->next_vbn = module.vbn;
    vh_buffer_clear(c->stream);
    vh_span record;
    VH_TRY(next_record(c, &record, error));
    VH_TRY(vh_module_decode_header(c->store, module, bytes_of(c, record), header, error));
    memset(c->stream->data + record.start, '\n', record.length);
    return VH_OK;
}

vh_status vh_chain_read_header(vh_store *store, vh_rfa module, vh_buffer *scratch,
                               vh_module_header *out, vh_error *error)
{
    return open_chain(&(chain){ store, module, .stream = scratch }, out, error);
}

/* Appends the block that is needed, and a few more if they are at hand, since take_records() pays
 * for each start and stop. They may lie past the module's end, so a failure among them is left
 * until that block is needed. */
static vh_status append_run(chain *c, size_t enough, vh_error *error)
{
    enum { RUN_SIZE = 8 * PAYLOAD_SIZE };
    size_t goal = vh_min(c->stream->length + RUN_SIZE, enough);
    VH_TRY(append_block(c, error));
    for (vh_error unused;
         c->stream->length < goal && vh_blocks_holds(&c->store->blocks, c->next_vbn);)
        if (append_block(c, &unused) != VH_OK)
            break;
    return VH_OK;
}

static vh_status take_all_records(chain *c, size_t enough, vh_lines *records, vh_error *error)
{
    for (;;) {
        size_t untaken = vh_str_from(vh_buffer_str(c->stream), c->end).length;
        if (!vh_array_reserve_many(&records->spans, untaken / LENGTH_SIZE))
            return vh_fail_memory(error);
        take_records(c, records);
        if (records->spans.count > VH_MAX_MODULE_RECORDS)
            return vh_fail_module_too_large(c->store, c->module, error);
        if (!has_length_word(c) && c->end <= enough) {
            VH_TRY(append_run(c, enough, error));
            continue;
        }
        vh_span record;
        VH_TRY(next_record(c, &record, error));
        if (is_last(c, record) || record.start > enough) {
            records->bytes.length = record.start;
            return VH_OK;
        }
        if (!vh_array_push(&records->spans, record))
            return vh_fail_memory(error);
    }
}

/* After a failure the last record may lack its text, so no records are left at all. */
vh_status vh_chain_read(vh_store *store, vh_rfa module, size_t enough, vh_lines *records,
                        vh_error *error)
{
    chain c = { store, module, .stream = &records->bytes };
    vh_module_header header;
    VH_TRY(open_chain(&c, &header, error));
    vh_status status = take_all_records(&c, enough, records, error);
    if (status != VH_OK)
        vh_lines_clear(records);
    return status;
}

/* A record counts in every block that it touches, and in the one after its length word. */
static vh_status count_record(const chain *c, size_t start, vh_footprint *out, vh_error *error)
{
    size_t skipped = c->module.offset - (size_t)PAYLOAD_AT;
    size_t first = (skipped + start) / PAYLOAD_SIZE;
    size_t last =
        (skipped + vh_max(next_length_word(c->end) - 1, start + LENGTH_SIZE)) / PAYLOAD_SIZE;
    while (out->count <= last)
        if (!vh_array_push(out, (vh_block_share){ 0 }))
            return vh_fail_memory(error);
    for (size_t i = first; i <= last; i++)
        out->items[i].records++;
    return VH_OK;
}

static vh_status trace_chain(chain *c, vh_footprint *out, vh_error *error)
{
    vh_module_header header;
    VH_TRY(open_chain(c, &header, error));
    VH_TRY(count_record(c, 0, out, error));
    for (vh_span record = { 0 }; !is_last(c, record);) {
        size_t start = next_length_word(c->end);
        VH_TRY(next_record(c, &record, error));
        VH_TRY(count_record(c, start, out, error));
    }
    for (size_t i = 0; i < out->count && i < c->visited->count; i++)
        out->items[i].vbn = c->visited->items[i];
    return VH_OK;
}

vh_status vh_chain_footprint(vh_store *store, vh_rfa module, vh_footprint *out, vh_error *error)
{
    vh_buffer stream = { 0 };
    vh_block_list visited = { 0 };
    chain c = { store, module, .stream = &stream, .visited = &visited };
    vh_status status = trace_chain(&c, out, error);
    vh_buffer_free(&stream);
    free(visited.items);
    return status;
}
