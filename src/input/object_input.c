#include "input/object_input.h"

#include "base/bytes.h"
#include "base/map.h"
#include "base/rms.h"
#include "input/describe.h"
#include "input/reader_messages.h"

enum { ALPHA_SIZE_AT = 2, SHORTEST_ALPHA_RECORD = 4 };

vh_status vh_settle_architecture(const vh_input *input, vh_read_options *options,
                                 vh_architecture architecture, vh_error *error)
{
    if (options->any_architecture) {
        bool shareable = vh_type_of(options->library_type)->is_shareable;
        options->library_type = vh_architecture_library_type(architecture, shareable);
        options->library_format = vh_type_of(options->library_type)->layout.format;
        options->any_architecture = false;
    }
    vh_architecture wanted = vh_architecture_of(options->library_type);
    if (architecture != wanted)
        return vh_fail(error, MSG_WRONG_ARCHITECTURE, input->file->name,
                       vh_architecture_name(architecture), vh_architecture_name(wanted));
    return VH_OK;
}

/* An Alpha record holds its own size, so it can do without a length word. */
static bool take_bare_record(vh_str file, size_t *offset, vh_str *record)
{
    vh_reader reader = { .bytes = file };
    *record = vh_read_bytes(&reader, *offset, vh_read_u16(&reader, *offset + ALPHA_SIZE_AT));
    *offset += record->length;
    return record->length >= SHORTEST_ALPHA_RECORD;
}

static bool take_record(const vh_binary_kind *kind, vh_str file, size_t *offset, vh_str *record)
{
    return kind->is_bare ? take_bare_record(file, offset, record)
                         : vh_rms_next(file, offset, record) == VH_RMS_RECORD;
}

bool vh_take_object_records(const vh_binary_kind *kind, vh_str file, size_t *offset,
                            vh_lines *records)
{
    vh_lines_clear(records);
    vh_str record;
    for (bool first = true; take_record(kind, file, offset, &record); first = false) {
        if (vh_object_starts(kind->architecture, record) != first)
            return false;
        vh_lines_add(records, record);
        if (vh_object_ends(kind->architecture, record))
            return true;
    }
    return false;
}

void vh_add_object_user_data(vh_buffer *out, unsigned status_bits, vh_str ident)
{
    ident = vh_str_head(ident, VH_MAX_IDENT);
    vh_buffer_add_char(out, (char)status_bits);
    vh_buffer_add_char(out, (char)ident.length);
    vh_buffer_add(out, ident);
}

vh_status vh_hand_over_object(const vh_input *input, const vh_object *object,
                              const vh_lines *records, const vh_buffer *user_data, vh_error *error)
{
    VH_TRY(vh_lines_status(records, error));
    VH_TRY(vh_buffer_status(user_data, error));

    vh_map symbols = { 0 }; /* a module may define a symbol twice, which is no clash */
    vh_status status = VH_OK;
    for (size_t i = 0; i < object->symbols.count && status == VH_OK; i++) {
        const vh_symbol *symbol = &object->symbols.items[i];
        if (symbol->indexed && !vh_map_add(&symbols, symbol->name))
            status = vh_fail_memory(error);
    }
    vh_module module = {
        .name = object->name,
        .records = records,
        .user_data = vh_buffer_str(user_data),
        .symbols = &symbols.keys,
        .source = input->file->name,
    };
    if (status == VH_OK)
        status = input->take(input->context, &module, error);
    vh_map_free(&symbols);
    return status;
}
