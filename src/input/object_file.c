/* An .OBJ file is one or more object modules, with perhaps some fill after them. */
#include "input/object_input.h"

#include "base/bytes.h"
#include "base/rms.h"
#include "input/describe.h"
#include "input/reader_messages.h"

#include <stdlib.h>

enum { CHAINED_I64_FORMAT = 4 };

typedef struct {
    const vh_input *input;
    const vh_read_options *options;
    const vh_binary_kind *kind;
    vh_str file;
    size_t offset;
    vh_lines records;
} object_file;

static unsigned selective_bit(const object_file *reading)
{
    return reading->options->selective_search ? VH_OBJECT_SELECTIVE : 0;
}

static vh_status read_record_module(object_file *reading, vh_object *object, vh_buffer *user_data,
                                    vh_error *error)
{
    const char *path = reading->input->file->name;
    size_t start = reading->offset;
    if (!vh_take_object_records(reading->kind, reading->file, &reading->offset, &reading->records))
        return vh_fail(error, MSG_OBJECT_CUT_SHORT, start, path);
    VH_TRY(vh_lines_status(&reading->records, error));
    VH_TRY(vh_object_parse(reading->kind->architecture, &reading->records, path, object, error));

    unsigned text_bit = object->has_text ? VH_OBJECT_HAS_TEXT : 0;
    vh_add_object_user_data(user_data, selective_bit(reading) | text_bit, object->ident);
    return VH_OK;
}

static vh_status read_elf_module(object_file *reading, vh_object *object, vh_buffer *user_data,
                                 vh_error *error)
{
    vh_str rest = vh_str_from(reading->file, reading->offset);
    size_t size = 0;
    VH_TRY(vh_object_parse_elf(rest, reading->input->file->name, object, &size, error));
    reading->offset += size;

    vh_lines_clear(&reading->records);
    for (rest.length = size; rest.length > 0; rest = vh_str_from(rest, VH_MAX_WIDE_RECORD))
        vh_lines_add(&reading->records, vh_str_head(rest, VH_MAX_WIDE_RECORD));

    /* The oldest format has no ELF bit, and puts the size straight after the ident. */
    bool is_chained = reading->options->library_format == CHAINED_I64_FORMAT;
    unsigned elf_bit = is_chained ? 0 : VH_OBJECT_ELF;
    vh_add_object_user_data(user_data, selective_bit(reading) | elf_bit, object->ident);
    if (is_chained) {
        char field[sizeof(uint32_t)];
        vh_write_number(field, sizeof field, size);
        vh_buffer_add(user_data, (vh_str){ field, sizeof field });
    }
    return VH_OK;
}

static vh_status read_module(object_file *reading, vh_error *error)
{
    vh_object object = { 0 };
    vh_buffer user_data = { 0 };
    vh_status status = reading->kind->architecture == VH_I64
                           ? read_elf_module(reading, &object, &user_data, error)
                           : read_record_module(reading, &object, &user_data, error);
    if (status == VH_OK)
        status = vh_hand_over_object(reading->input, &object, &reading->records, &user_data, error);
    free(object.symbols.items);
    vh_buffer_free(&user_data);
    return status;
}

/* Moves past NULs. True if another module starts there. */
static bool skip_nul_fill(object_file *reading)
{
    while (reading->offset < reading->file.length && reading->file.data[reading->offset] == '\0')
        reading->offset++;
    vh_str rest = vh_str_from(reading->file, reading->offset);
    return vh_binary_kind_of(rest) == reading->kind;
}

/* Moves past empty and foreign records to the next module. If there is none, gives false and
 * stops at the first record that is not empty. */
static bool skip_other_records(object_file *reading)
{
    size_t fill_end = reading->offset;
    bool all_fill = true;
    vh_str record;
    size_t next = reading->offset;
    vh_rms_result result;
    while ((result = vh_rms_next(reading->file, &next, &record)) == VH_RMS_RECORD) {
        if (vh_object_starts(reading->kind->architecture, record)) {
            if (!all_fill)
                vh_report(reading->input->reporter, NULL, 0, MSG_FOREIGN_RECORDS, fill_end,
                          reading->offset - 1, reading->input->file->name);
            return true;
        }
        all_fill &= record.length == 0;
        reading->offset = next;
        fill_end = all_fill ? next : fill_end;
    }
    reading->offset = all_fill && result == VH_RMS_END ? reading->file.length : fill_end;
    /* A header that is cut short is a module, and reading it will say so. */
    return vh_binary_kind_of(vh_str_from(reading->file, reading->offset)) == reading->kind;
}

static bool find_next_module(object_file *reading)
{
    bool has_length_words = reading->kind->architecture != VH_I64 && !reading->kind->is_bare;
    if (has_length_words ? skip_other_records(reading) : skip_nul_fill(reading))
        return true;

    vh_str rest = vh_str_from(reading->file, reading->offset);
    for (size_t i = 0; i < rest.length; i++) {
        if (rest.data[i] != '\0') {
            vh_report(reading->input->reporter, NULL, 0, MSG_TRAILING_BYTES, rest.length,
                      reading->input->file->name);
            break;
        }
    }
    return false;
}

vh_status vh_object_file_read(const vh_input *input, vh_read_options *options, vh_str file,
                              vh_error *error)
{
    const vh_binary_kind *kind = vh_binary_kind_of(file);
    if (kind->content == VH_IMAGE_FILE)
        return vh_fail(error, MSG_IMAGE_AS_OBJECT, input->file->name, kind->description);
    if (kind->content == VH_X86_FILE)
        return vh_fail(error, MSG_X86_OBJECT, input->file->name, kind->description);
    if (kind->content != VH_OBJECT_FILE)
        return vh_fail(error, MSG_NOT_OBJECT, input->file->name, kind->description);
    if (kind->is_bare && kind->architecture == VH_VAX)
        return vh_fail(error, MSG_LOST_RECORDS, input->file->name);
    VH_TRY(vh_settle_architecture(input, options, kind->architecture, error));

    object_file reading = { .input = input, .options = options, .kind = kind, .file = file };
    vh_status status;
    do
        status = read_module(&reading, error);
    while (status == VH_OK && find_next_module(&reading));
    vh_lines_free(&reading.records);
    return status;
}
