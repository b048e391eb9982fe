/* A shareable image gives one module: a stub of two records from its global symbol table, which is
 * itself an object module. The image's code is not stored. */
#include "input/object_input.h"

#include "base/bytes.h"
#include "input/reader_messages.h"

#include <stdlib.h>

enum { BLOCK_SIZE = 512, SHAREABLE = 2, GSMATCH_SIZE = 4, STUB_RECORDS = 2 };

typedef struct {
    size_t at, width;
} header_field;

typedef struct {
    header_field image_type, symbol_part;
    size_t gsmatch_at;
    size_t table_vbn_at; /* in the symbol part */
} image_layout;

static const image_layout vax_layout = { { 17, 1 }, { 4, 2 }, 36, 4 };
static const image_layout alpha_layout = { { 52, 4 }, { 20, 4 }, 84, 16 };

static size_t read_field(vh_reader *header, header_field field)
{
    return (size_t)vh_read_number(header, field.at, field.width);
}

static vh_status hand_over_stub(const vh_input *input, vh_architecture architecture,
                                const vh_lines *table, vh_str gsmatch, vh_error *error)
{
    VH_TRY(vh_lines_status(table, error));
    vh_object object = { 0 };
    vh_lines stub = { 0 };
    vh_buffer user_data = { 0 };
    vh_lines_add(&stub, vh_lines_at(table, 0));
    vh_lines_add(&stub, vh_lines_at(table, vh_lines_count(table) - 1));
    vh_add_object_user_data(&user_data, 0, gsmatch);

    vh_status status = vh_object_parse(architecture, table, input->file->name, &object, error);
    if (status == VH_OK)
        status = vh_hand_over_object(input, &object, &stub, &user_data, error);
    free(object.symbols.items);
    vh_lines_free(&stub);
    vh_buffer_free(&user_data);
    return status;
}

static vh_status read_image(const vh_input *input, const vh_binary_kind *kind, vh_str file,
                            vh_lines *table, vh_error *error)
{
    const image_layout *layout = kind->architecture == VH_VAX ? &vax_layout : &alpha_layout;
    vh_reader header = { .bytes = vh_str_head(file, BLOCK_SIZE) };
    if (read_field(&header, layout->image_type) != SHAREABLE)
        return vh_fail(error, MSG_NOT_SHAREABLE, input->file->name);

    vh_str gsmatch = vh_read_bytes(&header, layout->gsmatch_at, GSMATCH_SIZE);
    size_t part_at = read_field(&header, layout->symbol_part);
    vh_reader part = { .bytes = vh_str_from(header.bytes, part_at) };
    size_t vbn = vh_read_u32(&part, layout->table_vbn_at);
    if (header.overrun || part_at == 0 || vbn < 2 || vbn - 1 > file.length / BLOCK_SIZE)
        return vh_fail(error, MSG_NO_SYMBOL_TABLE, input->file->name);

    size_t offset = (vbn - 1) * BLOCK_SIZE;
    if (!vh_take_object_records(kind, file, &offset, table))
        return vh_fail(error, MSG_NO_SYMBOL_TABLE, input->file->name);
    return hand_over_stub(input, kind->architecture, table, gsmatch, error);
}

/* What /EXTRACT makes of a shareable-image library can go back into one. */
static vh_status read_stubs(const vh_input *input, const vh_binary_kind *kind, vh_str file,
                            vh_lines *stub, vh_error *error)
{
    for (size_t offset = 0; offset < file.length;) {
        bool is_whole = vh_take_object_records(kind, file, &offset, stub);
        VH_TRY(vh_lines_status(stub, error));
        if (!is_whole || vh_lines_count(stub) != STUB_RECORDS)
            return vh_fail(error, MSG_WRONG_INPUT, input->file->name, kind->description,
                           "a shareable image");
        VH_TRY(hand_over_stub(input, kind->architecture, stub, VH_STR("\0\0\0\0"), error));
    }
    vh_report(input->reporter, NULL, 0, MSG_IMAGE_STUB, input->file->name);
    return VH_OK;
}

vh_status vh_image_file_read(const vh_input *input, vh_read_options *options, vh_str file,
                             vh_error *error)
{
    const vh_binary_kind *kind = vh_binary_kind_of(file);
    bool may_be_stubs =
        kind->content == VH_OBJECT_FILE && kind->architecture != VH_I64 && !kind->is_bare;
    if (kind->content != VH_IMAGE_FILE && !may_be_stubs)
        return vh_fail(error, MSG_WRONG_INPUT, input->file->name, kind->description,
                       "a VAX or Alpha shareable image");
    VH_TRY(vh_settle_architecture(input, options, kind->architecture, error));

    vh_lines records = { 0 };
    vh_status status = may_be_stubs ? read_stubs(input, kind, file, &records, error)
                                    : read_image(input, kind, file, &records, error);
    vh_lines_free(&records);
    return status;
}
