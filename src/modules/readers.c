#include "modules/readers.h"

#include "base/file.h"
#include "modules/binary_kind.h"
#include "modules/help_source.h"
#include "modules/reader_messages.h"

/* Each type has one of the three, or none if nothing can be inserted. */
typedef struct {
    vh_status (*from_path)(const vh_input *input, vh_error *error);
    vh_text_reader *from_text;
    vh_binary_reader *from_bytes;
} reader;

static const reader readers[] = {
    [VH_TYPE_HELP] = { .from_path = vh_help_source_read },
    [VH_TYPE_TEXT] = { .from_text = vh_text_source_read },
    [VH_TYPE_MACRO] = { .from_text = vh_macro_source_read },
    [VH_TYPE_VAX_OBJECT] = { .from_bytes = vh_object_file_read },
    [VH_TYPE_ALPHA_OBJECT] = { .from_bytes = vh_object_file_read },
    [VH_TYPE_I64_OBJECT] = { .from_bytes = vh_object_file_read },
    [VH_TYPE_VAX_SHARE] = { .from_bytes = vh_image_file_read },
    [VH_TYPE_ALPHA_SHARE] = { .from_bytes = vh_image_file_read },
};

static vh_status read_as_text(vh_text_reader *read, const vh_input *input,
                              const vh_read_options *options, vh_buffer *bytes, vh_error *error)
{
    const vh_binary_kind *kind = vh_binary_kind_of(vh_buffer_str(bytes));
    if (kind->content != VH_OTHER_FILE)
        return vh_fail(error, MSG_WRONG_INPUT, input->path, kind->description, "a text file");

    vh_text_file file;
    vh_status status = vh_text_adopt(&file, input->path, bytes, input->encoding, error);
    if (status == VH_OK)
        status = read(input, options, &file, error);
    vh_text_close(&file);
    return status;
}

vh_status vh_input_read(const vh_input *input, vh_read_options *options, vh_error *error)
{
    uint8_t type = options->library_type;
    const reader *chosen = &readers[type < ARRAY_LENGTH(readers) ? type : VH_TYPE_UNKNOWN];
    if (chosen->from_path)
        return chosen->from_path(input, error);
    if (!chosen->from_text && !chosen->from_bytes)
        return vh_fail(error, MSG_NO_READER, input->path, vh_type_of(type)->description);

    vh_buffer bytes = { 0 };
    vh_status status = vh_file_read(input->path, &bytes, error);
    if (status == VH_OK && chosen->from_text)
        status = read_as_text(chosen->from_text, input, options, &bytes, error);
    else if (status == VH_OK)
        status = chosen->from_bytes(input, options, vh_buffer_str(&bytes), error);
    vh_buffer_free(&bytes);
    return status;
}
