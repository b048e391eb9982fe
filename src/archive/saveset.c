/* saveset.c - a BACKUP saveset as an archive.
 *
 * Its blocks hold records, and there is no index. A file is one record of attributes, and then
 * records of data that say where in the file they belong:
 *
 *     SUMMARY   FILE [DOC]TEA.HLP;1   DATA at 0   DATA at 7680   FILE [DOC]MILK.HLP;4   DATA at 0
 *
 * Listing reads every record once, and notes where each file's data starts and whether it is all
 * there. A lost block costs the files that lie in it, and the next FILE record starts afresh.
 *
 * Checking a CRC takes nearly as long as reading the block. So listing does not check a block that
 * is all from the middle of an unwanted file; reading that file would. */
#include "archive/archive_kind.h"
#include "archive/messages.h"
#include "archive/saveset_blocks.h"
#include "base/bytes.h"

#include <ctype.h>
#include <stdlib.h>

enum { RECORD_SIZE_AT = 0, RECORD_TYPE_AT = 2, RECORD_FLAGS_AT = 4, RECORD_VBN_AT = 8 };
enum { RECORD_HEADER_SIZE = 16, FLAG_DIRECTORY = 2 };
enum { ATTRIBUTES_AT = 2, ATTRIBUTE_HEADER_SIZE = 4 };
enum { GROUP_SIZE_CODE = 0x0E, NAME_CODE = 0x2A, LAYOUT_CODE = 0x34, KEY_CODE = 0x51 };

enum {
    RECORD_SUMMARY = 1,
    RECORD_FILE = 3,
    RECORD_DATA = 4,
    RECORD_PHYSICAL = 5,
    RECORD_LOST = -1, /* stands for whatever was in a damaged block */
    RECORD_END = -2,
};

typedef struct {
    int type;
    bool is_directory;
    uint64_t offset; /* of data in its file */
    vh_str body;
} record;

typedef struct {
    vh_saveset_blocks *blocks;
    size_t index, offset; /* of the block, and of the next record in it */
    vh_saveset_block block;
    bool has_block;
} cursor;

static cursor cursor_at(vh_saveset_blocks *blocks, uint64_t place)
{
    return (cursor){ blocks, (size_t)(place / (blocks->size + 1)),
                     (size_t)(place % (blocks->size + 1)), .has_block = false };
}

static uint64_t place_of(const cursor *at)
{
    return (uint64_t)at->index * (at->blocks->size + 1) + at->offset;
}

static bool has_room_for_data(const cursor *at)
{
    return at->offset + RECORD_HEADER_SIZE + VH_DISK_BLOCK <= at->blocks->size;
}

/* False at the end of the block. */
static bool take_record(cursor *at, record *out)
{
    if (at->offset + RECORD_HEADER_SIZE > at->blocks->size || at->block.state == VH_BLOCK_XOR)
        return false;
    if (at->block.state == VH_BLOCK_LOST || at->block.state == VH_BLOCK_JUNK) {
        *out = (record){ .type = RECORD_LOST };
        at->offset = at->blocks->size;
        return true;
    }
    vh_reader fields = { .bytes = vh_str_from(at->block.bytes, at->offset) };
    *out = (record){
        .type = vh_read_u16(&fields, RECORD_TYPE_AT),
        .is_directory = vh_read_u32(&fields, RECORD_FLAGS_AT) & FLAG_DIRECTORY,
        .offset = (uint64_t)(vh_read_u32(&fields, RECORD_VBN_AT) - 1) * VH_DISK_BLOCK,
        .body = vh_read_bytes(&fields, RECORD_HEADER_SIZE, vh_read_u16(&fields, RECORD_SIZE_AT)),
    };
    bool ends_block = out->type == 0 || fields.overrun; /* type 0 is filler */
    if (fields.overrun && out->type != 0)
        out->type = RECORD_LOST;
    at->offset = ends_block ? at->blocks->size : at->offset + RECORD_HEADER_SIZE + out->body.length;
    return true;
}

static vh_status next_record(cursor *at, record *out, vh_error *error)
{
    for (; at->index < at->blocks->count; at->index++) {
        if (!at->has_block)
            VH_TRY(vh_saveset_block_read(at->blocks, at->index, &at->block, error));
        at->offset = vh_max(at->offset, VH_BLOCK_HEADER_SIZE);
        at->has_block = take_record(at, out);
        if (at->has_block)
            return VH_OK;
        at->offset = 0;
    }
    *out = (record){ .type = RECORD_END };
    return VH_OK;
}

/* The value of an attribute in a summary or a file record. Its data is NULL if there is none. */
static vh_str find_attribute(vh_str body, unsigned code)
{
    vh_reader entries = { .bytes = body };
    for (size_t at = ATTRIBUTES_AT;;) {
        unsigned own_code = vh_read_u16(&entries, at + 2);
        vh_str value =
            vh_read_bytes(&entries, at + ATTRIBUTE_HEADER_SIZE, vh_read_u16(&entries, at));
        if (entries.overrun || own_code == 0)
            return (vh_str){ 0 };
        if (own_code == code)
            return value;
        at += ATTRIBUTE_HEADER_SIZE + value.length;
    }
}

/* Takes what follows a ^ in a name from an ODS-5 disk: _ for a blank, two hex digits, or a sign
 * that stands for itself. */
static char take_escaped(vh_str *rest)
{
    enum { HEX = 16 };
    char first = rest->data[0],
         digits[] = { first, (char)(rest->length > 1 ? rest->data[1] : 0), 0 };
    bool is_hex = isxdigit((unsigned char)digits[0]) && isxdigit((unsigned char)digits[1]);
    *rest = vh_str_from(*rest, is_hex ? 2 : 1);
    return (char)(is_hex ? strtol(digits, NULL, HEX) : first == '_' ? ' ' : first);
}

/* "[000000.DOC.V1^.2]TEA.HLP;3" becomes "/DOC/V1.2/TEA.HLP;3". */
static void add_unix_name(vh_buffer *out, vh_str name)
{
    bool in_folder = vh_str_starts(name, VH_STR("["));
    bool is_at_top =
        vh_str_starts(name, VH_STR("[000000]")) || vh_str_starts(name, VH_STR("[000000."));
    name = vh_str_from(name, is_at_top ? VH_STR("[000000").length : in_folder);
    while (name.length > 0) {
        char c = name.data[0];
        name = vh_str_from(name, 1);
        if (c == '^' && name.length > 0) {
            c = take_escaped(&name);
        } else if (in_folder && (c == '.' || c == ']')) {
            in_folder = c == '.';
            c = '/';
        }
        vh_buffer_add_char(out, c);
    }
}

typedef struct {
    vh_archive *archive;
    vh_archive_test *is_archive;
    cursor at;
    vh_member *file;   /* the one that data now belongs to, or NULL */
    uint64_t filled;   /* how much of its data has come */
    size_t first_junk; /* the number of a block that matters if a sound one follows it, or 0 */
} lister;

static size_t block_number(const lister *list)
{
    return vh_min(list->at.index + 1, list->at.blocks->count);
}

static bool lacks_data(const lister *list)
{
    return list->file && list->filled < list->file->size;
}

/* Takes over the reason, which is NULL if memory ran out. */
static vh_status give_up_file(lister *list, char *reason, vh_error *error)
{
    list->file->damage = reason;
    list->file = NULL;
    return reason ? VH_OK : vh_fail_memory(error);
}

static vh_status refuse(const lister *list, const char *reason, vh_error *error)
{
    return vh_fail(error, MSG_SAVESET_REFUSED, list->archive->file->name, reason);
}

static vh_status take_summary(lister *list, vh_str body, vh_error *error)
{
    vh_reader group_size = { .bytes = find_attribute(body, GROUP_SIZE_CODE) };
    list->at.blocks->group_size = vh_read_u16(&group_size, 0);
    return find_attribute(body, KEY_CODE).data ? refuse(list, SAVESET_ENCRYPTED, error) : VH_OK;
}

static vh_status take_file(lister *list, const record *file, vh_error *error)
{
    if (lacks_data(list))
        VH_TRY(give_up_file(list, vh_format(MEMBER_HAS_GAP, block_number(list)), error));
    list->file = NULL;
    list->filled = 0;
    vh_str vms_name = find_attribute(file->body, NAME_CODE);
    if (vms_name.length == 0)
        return refuse(list, SAVESET_OBSCURE, error);
    if (file->is_directory)
        return VH_OK;

    vh_buffer name = { 0 };
    add_unix_name(&name, vms_name);
    vh_status status =
        name.failed ? vh_fail_memory(error)
                    : vh_archive_add(list->archive, vh_buffer_str(&name), &list->file, error);
    vh_buffer_free(&name);
    if (list->file) {
        list->file->layout = vh_record_layout_of(find_attribute(file->body, LAYOUT_CODE));
        list->file->size = list->file->layout.size;
        list->file->place = place_of(&list->at);
    }
    return status;
}

/* How much data a block adds to the middle of the current file, if it has room for nothing else.
 * Otherwise 0. */
static size_t measure_middle(const lister *list, vh_str block)
{
    cursor at = { list->at.blocks, .offset = VH_BLOCK_HEADER_SIZE, .block.bytes = block };
    size_t size = 0;
    for (record next; has_room_for_data(&at) && take_record(&at, &next); size += next.body.length)
        if (next.type != RECORD_DATA || next.offset != list->filled + size)
            return 0;
    return size % VH_DISK_BLOCK == 0 && list->filled + size < list->file->size ? size : 0;
}

static void skip_middle(lister *list)
{
    cursor *at = &list->at;
    for (vh_str block; vh_saveset_block_peek(at->blocks, at->index + 1, &block);) {
        size_t size = block.length > 0 ? measure_middle(list, block) : 0;
        if (block.length > 0 && size == 0)
            break;
        list->filled += size;
        at->index++;
    }
    *at = (cursor){ at->blocks, at->index + 1, .has_block = false };
}

static vh_status take_data(lister *list, const record *data, vh_error *error)
{
    if (data->body.length % VH_DISK_BLOCK != 0)
        return refuse(list, SAVESET_OBSCURE, error);
    if (!lacks_data(list))
        return VH_OK;
    if (data->offset != list->filled)
        return give_up_file(list, vh_format(MEMBER_HAS_GAP, block_number(list)), error);
    if (list->filled == 0)
        list->file->content = list->is_archive(data->body) ? VH_CONTENT_ARCHIVE : VH_CONTENT_OTHER;
    list->filled += data->body.length;
    if (lacks_data(list) && !has_room_for_data(&list->at) &&
        !vh_member_has_type(list->file, list->archive->wanted_types))
        skip_middle(list);
    return VH_OK;
}

static void note_lost_block(lister *list, size_t number)
{
    if (list->archive->flaw.status == VH_OK)
        vh_fail(&list->archive->flaw, MSG_BLOCK_LOST, number, list->archive->file->name);
}

/* Junk may only be padding after the last block, which ZIP -V and tapes add. */
static vh_status take_loss(lister *list, vh_error *error)
{
    if (list->at.block.state != VH_BLOCK_JUNK || lacks_data(list))
        note_lost_block(list, block_number(list));
    else if (!list->first_junk)
        list->first_junk = block_number(list);
    if (lacks_data(list))
        return give_up_file(list, vh_format(MEMBER_IN_LOST_BLOCK, block_number(list)), error);
    return VH_OK;
}

static vh_status take_end(lister *list, vh_error *error)
{
    vh_archive *archive = list->archive;
    bool is_cut = lacks_data(list) || vh_saveset_ends_early(list->at.blocks);
    if (is_cut && archive->flaw.status == VH_OK)
        vh_fail(&archive->flaw, MSG_SAVESET_CUT, archive->file->name, block_number(list));
    if (lacks_data(list))
        return give_up_file(list, vh_format(MEMBER_CUT, block_number(list)), error);
    return VH_OK;
}

static vh_status take(lister *list, const record *next, vh_error *error)
{
    if (next->type == RECORD_LOST || next->type == RECORD_END)
        return (next->type == RECORD_LOST ? take_loss : take_end)(list, error);
    vh_archive *archive = list->archive;
    if (list->first_junk)
        note_lost_block(list, list->first_junk);
    if (list->at.block.state == VH_BLOCK_REBUILT && !archive->flaw.text[0])
        vh_fail(&archive->flaw, MSG_BLOCK_REBUILT, block_number(list), archive->file->name);
    if (list->at.index == 0 && vh_block_volume(list->at.block.bytes) > 1)
        return refuse(list, SAVESET_CONTINUED, error);

    switch (next->type) {
    case RECORD_SUMMARY:
        return list->at.index == 0 && archive->members.count == 0
                   ? take_summary(list, next->body, error)
                   : VH_OK;
    case RECORD_FILE:
        return take_file(list, next, error);
    case RECORD_DATA:
        return take_data(list, next, error);
    case RECORD_PHYSICAL:
        return refuse(list, SAVESET_PHYSICAL, error);
    default:
        return VH_OK;
    }
}

/* A header that comes after a length of 2 or 4 bytes is claimed, so that it can be explained. */
static bool claims_start(vh_str start)
{
    return vh_is_block_header(start) || vh_is_block_header(vh_str_from(start, 2)) ||
           vh_is_block_header(vh_str_from(start, 4));
}

static vh_status list_saveset(vh_archive *archive, vh_archive_test *is_archive, vh_error *error)
{
    lister list = { archive, is_archive, .file = NULL };
    if (!vh_is_block_header(archive->file->start))
        return refuse(&list, SAVESET_FRAMED, error);
    vh_saveset_blocks *blocks = archive->state = malloc(sizeof *blocks);
    if (!blocks)
        return vh_fail_memory(error);
    VH_TRY(vh_saveset_blocks_open(blocks, archive->file, error));
    list.at = cursor_at(blocks, 0);
    for (record next = { 0 }; next.type != RECORD_END;) {
        VH_TRY(next_record(&list.at, &next, error));
        VH_TRY(take(&list, &next, error));
    }
    return VH_OK;
}

static vh_status read_member(vh_archive *archive, const vh_member *member, size_t most,
                             vh_buffer *out, vh_error *error)
{
    size_t size = member->size < most ? (size_t)member->size : most;
    vh_buffer_room(out, size); /* listing has seen that the data is there */
    cursor at = cursor_at(archive->state, member->place);
    while (out->length < size && !out->failed) {
        record next;
        VH_TRY(next_record(&at, &next, error));
        if (next.type == RECORD_DATA && next.offset == out->length)
            vh_buffer_add(out, vh_str_head(next.body, size - out->length));
        else if (next.type == RECORD_LOST)
            return vh_fail(error, MSG_MEMBER_LOST, archive->file->name, member->name, at.index + 1);
        else if (next.type == RECORD_END || next.type == RECORD_DATA || next.type == RECORD_FILE)
            return vh_fail(error, MSG_BAD_MEMBER, archive->file->name, member->name,
                           MEMBER_CHANGED);
    }
    return vh_buffer_status(out, error);
}

static void close_saveset(void *blocks)
{
    if (blocks)
        vh_saveset_blocks_close(blocks);
    free(blocks);
}

const vh_archive_kind vh_saveset_kind = {
    .claims_start = claims_start,
    .list = list_saveset,
    .read = read_member,
    .close = close_saveset,
};
