#include "librarian/module_file.h"

#include "base/rms.h"
#include "base/textfile.h"
#include "input/architecture.h"
#include "librarian/messages.h"
#include "store/types.h"

file_form usual_file_form(uint8_t library_type)
{
    if (vh_type_of(library_type)->is_text)
        return AS_LINES;
    return vh_architecture_of(library_type) == VH_I64 ? AS_BYTES : AS_RECORDS;
}

void add_in_form(vh_buffer *out, const vh_lines *records, file_form form)
{
    for (size_t i = 0; i < vh_lines_count(records); i++) {
        if (form == AS_RECORDS)
            vh_rms_add(out, vh_lines_at(records, i));
        else
            vh_buffer_add(out, vh_lines_at(records, i));
        if (form == AS_LINES)
            vh_buffer_add_char(out, '\n');
    }
}

/* Only the reader knows all that it takes for a line end, a mark or fill, so this asks it. */
static bool reads_back(const vh_lines *records, file_form form)
{
    vh_buffer bytes = { 0 };
    add_in_form(&bytes, records, form);
    vh_text_file file;
    vh_error unused;
    bool same = vh_text_adopt(&file, "", &bytes, NULL, &unused) == VH_OK;
    vh_str line;
    for (size_t i = 0; same && i < vh_lines_count(records); i++)
        same = vh_text_next(&file, &line) && vh_str_equal(line, vh_lines_at(records, i));
    same = same && !vh_text_next(&file, &line);
    vh_text_close(&file);
    return same;
}

void add_as_whole_file(vh_buffer *out, const vh_lines *records, uint8_t library_type,
                       const char *path, const vh_reporter *reporter)
{
    file_form form = usual_file_form(library_type);
    if (form == AS_LINES && !reads_back(records, AS_LINES) && reads_back(records, AS_RECORDS)) {
        form = AS_RECORDS;
        vh_report(reporter, NULL, 0, MSG_WRITTEN_AS_RECORDS, path);
    }
    add_in_form(out, records, form);
}
