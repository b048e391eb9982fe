#include "input/readers.h"

#include "input/binary_kind.h"
#include "input/help_line.h"
#include "input/help_source.h"
#include "input/macro_line.h"
#include "input/object.h"
#include "input/reader_messages.h"

static vh_str name_of_topic(vh_str record)
{
    vh_help_line line = vh_help_classify(record);
    return line.kind == VH_HELP_KEY && line.level == 1 ? vh_help_module_name(line.title)
                                                       : VH_STR("");
}

static vh_str name_of_macro(vh_str record)
{
    vh_macro_line line = vh_macro_classify(record);
    return line.directive == VH_MACRO_BEGIN ? vh_macro_name(&line) : VH_STR("");
}

static vh_str name_of_vax_module(vh_str record)
{
    return vh_object_name(VH_VAX, record);
}

static vh_str name_of_alpha_module(vh_str record)
{
    return vh_object_name(VH_ALPHA, record);
}

typedef struct {
    vh_module_namer *namer;

    /* One of these, or none if nothing can be inserted. */
    vh_status (*from_source)(const vh_input *input, vh_error *error);
    vh_text_reader *from_text;
    vh_binary_reader *from_bytes;
} reader;

static const reader readers[] = {
    [VH_TYPE_HELP] = { name_of_topic, .from_source = vh_help_source_read },
    [VH_TYPE_TEXT] = { NULL, .from_text = vh_text_source_read },
    [VH_TYPE_MACRO] = { name_of_macro, .from_text = vh_macro_source_read },
    [VH_TYPE_VAX_OBJECT] = { name_of_vax_module, .from_bytes = vh_object_file_read },
    [VH_TYPE_ALPHA_OBJECT] = { name_of_alpha_module, .from_bytes = vh_object_file_read },
    [VH_TYPE_I64_OBJECT] = { NULL, .from_bytes = vh_object_file_read },
    [VH_TYPE_VAX_SHARE] = { name_of_vax_module, .from_bytes = vh_image_file_read },
    [VH_TYPE_ALPHA_SHARE] = { name_of_alpha_module, .from_bytes = vh_image_file_read },
};

static const reader *reader_for(uint8_t library_type)
{
    return &readers[library_type < ARRAY_LENGTH(readers) ? library_type : VH_TYPE_UNKNOWN];
}

vh_module_namer *vh_module_namer_for(uint8_t library_type)
{
    return reader_for(library_type)->namer;
}

static vh_status read_as_text(vh_text_reader *read, const vh_input *input,
                              const vh_read_options *options, vh_buffer *bytes, vh_error *error)
{
    const char *binary = vh_binary_description(vh_buffer_str(bytes));
    if (binary)
        return vh_fail(error, MSG_NOT_TEXT, input->file->name, binary);

    vh_text_file file;
    vh_status status = vh_text_adopt(&file, input->file->name, bytes, input->encoding, error);
    if (status == VH_OK)
        status = read(input, options, &file, error);
    vh_text_close(&file);
    return status;
}

vh_status vh_input_read(const vh_input *input, vh_read_options *options, vh_error *error)
{
    uint8_t type = options->library_type;
    const reader *chosen = reader_for(type);
    if (chosen->from_source)
        return chosen->from_source(input, error);
    if (!chosen->from_text && !chosen->from_bytes)
        return vh_fail(error, MSG_NO_READER, input->file->name, vh_type_of(type)->description);

    vh_buffer bytes = { 0 };
    vh_status status = vh_file_source_read_all(input->file, &bytes, error);
    if (status == VH_OK && chosen->from_text)
        status = read_as_text(chosen->from_text, input, options, &bytes, error);
    else if (status == VH_OK)
        status = chosen->from_bytes(input, options, vh_buffer_str(&bytes), error);
    vh_buffer_free(&bytes);
    return status;
}
