/* A text file is one module, named after the file. */
#include "input/readers.h"

#include "base/file.h"
#include "input/reader_messages.h"

#include <string.h>

vh_status vh_text_source_read(const vh_input *input, const vh_read_options *options,
                              vh_text_file *file, vh_error *error)
{
    if (!options->module_name && strcmp(input->file->name, "-") == 0)
        return vh_fail(error, MSG_NEEDS_MODULE_NAME);

    vh_buffer name = { 0 };
    vh_buffer_add_folded(&name, options->module_name ? vh_str_of(options->module_name)
                                                     : vh_path_name(vh_str_of(input->file->name)));
    vh_lines records = { 0 };
    for (vh_str line; vh_text_next(file, &line);)
        vh_lines_add(&records, line);

    vh_module module = { .name = vh_buffer_str(&name),
                         .records = &records,
                         .source = input->file->name };
    vh_status status = vh_buffer_status(&name, error);
    if (status == VH_OK)
        status = vh_lines_status(&records, error);
    if (status == VH_OK)
        status = input->take(input->context, &module, error);
    vh_lines_free(&records);
    vh_buffer_free(&name);
    return status;
}
