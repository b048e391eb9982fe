/* open_repair.c - undo what a transfer in text mode did to a library.
 *
 * A sound library is whole blocks of 512 bytes. A transfer that took each block for a line makes a
 * library of 10 blocks 5,140 bytes long, with CR LF after every 512. Such a change is undone, in
 * memory, only if the whole file shows it. */
#include "store/open_repair.h"

#include "base/file.h"
#include "base/filekind.h"
#include "base/limits.h"
#include "store/messages.h"

enum { NOWHERE = -1, CMS_SANITY_AT = 8, ENOUGH_LINE_ENDS = 4 };

#define SANITY_AS_UTF8 VH_STR("\xC2\x81\x25\xC3\xAC")

/* What a transfer put before or after each block, taking it for a line or a record. */
static const struct framing {
    const char *bytes;
    size_t size;
    bool comes_first;
    const char *damage;
} framings[] = {
    { "\r\n", 2, false, "CR LF was added after every block" },
    { "\n", 1, false, "LF was added after every block" },
    { "\0\2", 2, true, "each block was made a variable-length record" },
};

static int find_sanity(vh_str start)
{
    static const uint32_t values[] = { SANITY_PLAIN,    SANITY_REDUCED,  SANITY_FORMAT_4,
                                       SANITY_FORMAT_5, SANITY_FORMAT_6, SANITY_V2 };
    vh_reader reader = { .bytes = start };
    for (int at = 0; at <= CMS_SANITY_AT; at++)
        for (size_t i = 0; i < ARRAY_LENGTH(values); i++)
            if (vh_read_u32(&reader, (size_t)at) == values[i])
                return at;
    return NOWHERE;
}

static bool was_recoded(vh_str start)
{
    return vh_str_starts(vh_str_from(start, SANITY_AT), SANITY_AS_UTF8);
}

bool vh_store_recognises(vh_str start)
{
    return find_sanity(start) != NOWHERE || was_recoded(start);
}

bool vh_store_claims(const vh_file_source *file)
{
    bool is_named_so = !file->is_member && vh_type_from_path(file->name) != VH_TYPE_UNKNOWN;
    return is_named_so || vh_store_recognises(file->start);
}

/* The bytes may be only the start of the file. */
static bool is_framed(vh_str bytes, uint64_t file_size, const struct framing *framing)
{
    size_t step = BLOCK_SIZE + framing->size;
    if (file_size % step != 0 || file_size <= step)
        return false;
    for (size_t at = framing->comes_first ? 0 : BLOCK_SIZE; at + framing->size <= bytes.length;
         at += step)
        if (memcmp(bytes.data + at, framing->bytes, framing->size) != 0)
            return false;
    return true;
}

static const struct framing *find_framing(vh_str bytes, uint64_t file_size)
{
    for (size_t i = 0; i < ARRAY_LENGTH(framings); i++)
        if (is_framed(bytes, file_size, &framings[i]))
            return &framings[i];
    return NULL;
}

static void remove_framing(vh_buffer *image, const struct framing *framing)
{
    size_t step = BLOCK_SIZE + framing->size, count = image->length / step;
    for (size_t i = 0; i < count; i++)
        memmove(image->data + i * BLOCK_SIZE,
                image->data + i * step + (framing->comes_first ? framing->size : 0), BLOCK_SIZE);
    image->length = count * BLOCK_SIZE;
}

/* How many line feeds there are, if every one follows a carriage return; otherwise 0. */
static size_t count_converted_line_feeds(vh_str bytes)
{
    size_t count = 0;
    for (size_t i = 1; i < bytes.length; i++) {
        if (bytes.data[i] == '\n' && bytes.data[i - 1] != '\r')
            return 0;
        count += bytes.data[i] == '\n';
    }
    return count;
}

static void remove_added_returns(vh_buffer *image)
{
    size_t kept = 0;
    for (size_t i = 0; i < image->length; i++)
        if (image->data[i] != '\r' || i + 1 == image->length || image->data[i + 1] != '\n')
            image->data[kept++] = image->data[i];
    image->length = kept;
}

static vh_status repair_image(vh_buffer *image, const char *path, const char **repair,
                              vh_error *error)
{
    const struct framing *framing = find_framing(vh_buffer_str(image), image->length);
    size_t line_feeds = count_converted_line_feeds(vh_buffer_str(image));
    if (framing) {
        remove_framing(image, framing);
        *repair = framing->damage;
    } else if (line_feeds > 0 && (image->length - line_feeds) % BLOCK_SIZE == 0) {
        /* A conversion that spared the CR LF pairs already there would not give whole blocks. */
        remove_added_returns(image);
        *repair = "a text-mode copy turned every LF into CR LF";
    } else if (line_feeds >= ENOUGH_LINE_ENDS) {
        return vh_fail(error, MSG_LOST_IN_TRANSFER, path, "a text-mode copy changed its line ends");
    } else if (image->length % BLOCK_SIZE != 0) {
        bool is_line_end =
            image->length % BLOCK_SIZE <= 2 && image->data[image->length - 1] == '\n';
        *repair = is_line_end ? "a line end was added after the last block"
                              : "its size is not a whole number of blocks";
    }
    return VH_OK;
}

static const char *describe_stranger(vh_str start)
{
    const char *kind = vh_file_kind(start);
    if (kind || start.length == 0)
        return kind ? kind : "empty";
    if (find_sanity(start) == CMS_SANITY_AT)
        return "a CMS element that holds one; fetch it from CMS first";
    if (vh_str_starts(start, VH_STR("1 ")) || vh_str_starts(vh_str_from(start, 2), VH_STR("1 ")) ||
        vh_str_contains(start, VH_STR("\n1 ")))
        return "help source, which vmshelp reads if its type is .hlp, and which vmslib takes after "
               "the library's name";
    return memchr(start.data, '\0', start.length) ? "some other binary file" : "a text file";
}

static vh_status check_start(vh_str start, const char *path, vh_error *error)
{
    vh_reader reader = { .bytes = start };
    int at = find_sanity(start);
    if (was_recoded(start))
        return vh_fail(error, MSG_LOST_IN_TRANSFER, path, "its bytes were recoded as UTF-8 text");
    if (at != NOWHERE && at < SANITY_AT)
        return vh_fail(error, MSG_LOST_IN_TRANSFER, path, "its NUL bytes were removed");
    if (at != SANITY_AT)
        return vh_fail(error, MSG_NOT_LIBRARY, path, describe_stranger(start));
    if (vh_read_u32(&reader, SANITY_AT) == SANITY_V2)
        return vh_fail(error, MSG_OLD_FORMAT, path);
    return start.length < BLOCK_SIZE ? vh_fail(error, MSG_NO_HEADER, path) : VH_OK;
}

static vh_status open_repaired(vh_file_source *file, vh_file_source **out, const char **repair,
                               vh_error *error)
{
    vh_buffer image = { 0 };
    vh_status status = vh_file_source_read_all(file, &image, error);
    if (status == VH_OK)
        status = repair_image(&image, file->name, repair, error);
    if (status == VH_OK)
        status = vh_file_source_of_bytes(file->name, &image, file, out, error);
    vh_buffer_free(&image);
    return status;
}

vh_status vh_open_and_repair(vh_blocks *blocks, vh_file_source *file, const char **repair,
                             vh_error *error)
{
    *blocks = (vh_blocks){ 0 };
    *repair = NULL;
    bool is_suspect = file->size % BLOCK_SIZE != 0 || find_framing(file->start, file->size);
    if (is_suspect && file->size <= VH_MAX_INPUT_SIZE && vh_store_recognises(file->start))
        VH_TRY(open_repaired(file, &blocks->file, repair, error));
    else
        blocks->file = vh_file_source_hold(file);
    uint64_t count = blocks->file->size / BLOCK_SIZE;
    blocks->count = (uint32_t)(count < UINT32_MAX ? count : UINT32_MAX - 1);
    return check_start(blocks->file->start, file->name, error);
}
