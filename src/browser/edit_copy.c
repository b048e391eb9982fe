#include "browser/edit_copy.h"

#include "base/encoding.h"
#include "base/textfile.h"
#include "browser/messages.h"
#include "store/store.h"
#include "term/print.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

static void add_for_editor(vh_buffer *out, vh_str text)
{
    if (locale_is_unicode() || !vh_encode(out, text, use_locale())) {
        vh_buffer_clear(out);
        vh_buffer_add(out, text);
    }
}

/* In a folder of its own, the copy can have the name and the type that editors go by. */
vh_status edit_copy_write(edit_copy *copy, vh_str name, const char *extension, const vh_lines *text,
                          vh_error *error)
{
    const char *parent = getenv("TMPDIR");
    parent = parent && parent[0] ? parent : "/tmp";
    add_for_editor(&copy->written, vh_buffer_str(&text->bytes));
    vh_buffer_printf(&copy->folder, "%s/vmshelp-XXXXXX", parent);
    VH_TRY(vh_buffer_status(&copy->written, error));
    VH_TRY(vh_buffer_status(&copy->folder, error));
    if (!mkdtemp((char *)vh_buffer_text(&copy->folder)))
        return vh_fail_system(error, errno, MSG_CANNOT_COPY, parent);

    name = vh_str_head(name, VH_MAX_KEY_SIZE);
    vh_buffer_printf(&copy->path, "%s/", vh_buffer_text(&copy->folder));
    for (size_t i = 0; i < name.length; i++)
        vh_buffer_add_char(&copy->path,
                           (char)(vh_is_alphanumeric(name.data[i]) ? name.data[i] : '_'));
    vh_buffer_add_text(&copy->path, extension);
    VH_TRY(vh_buffer_status(&copy->path, error));

    int fd = open(edit_copy_path(copy), O_WRONLY | O_CREAT | O_EXCL, S_IRUSR | S_IWUSR);
    int failure = fd < 0 ? errno : vh_file_write_at(fd, 0, vh_buffer_str(&copy->written));
    if (fd >= 0 && close(fd) != 0)
        failure = errno;
    return failure ? vh_fail_system(error, failure, MSG_CANNOT_COPY, parent) : VH_OK;
}

const char *edit_copy_path(edit_copy *copy)
{
    return vh_buffer_text(&copy->path);
}

bool edit_copy_has_changed(edit_copy *copy)
{
    vh_buffer bytes = { 0 };
    vh_error error;
    vh_status status = vh_file_read(edit_copy_path(copy), &bytes, &error);
    bool same = vh_str_equal(vh_buffer_str(&bytes), vh_buffer_str(&copy->written));
    vh_buffer_free(&bytes);
    return status == VH_OK ? !same : status != VH_NO_FILE;
}

/* An editor may save UTF-8 whatever the locale says. */
vh_status edit_copy_read(edit_copy *copy, vh_lines *text, vh_error *error)
{
    vh_text_file file;
    vh_status status = vh_text_open(&file, edit_copy_path(copy), NULL, error);
    bool is_utf8 = locale_is_unicode() || vh_is_mostly_utf8(vh_buffer_str(&file.bytes));
    for (vh_str line; status == VH_OK && vh_text_next(&file, &line);) {
        size_t start = text->bytes.length;
        vh_add_decoded_as(&text->bytes, line, is_utf8 ? NULL : use_locale());
        vh_lines_end_line(text, start);
    }
    vh_text_close(&file);
    return status == VH_OK ? vh_lines_status(text, error) : status;
}

void edit_copy_remove(edit_copy *copy)
{
    unlink(edit_copy_path(copy));
    rmdir(vh_buffer_text(&copy->folder));
}

void edit_copy_free(edit_copy *copy)
{
    vh_buffer_free(&copy->folder);
    vh_buffer_free(&copy->path);
    vh_buffer_free(&copy->written);
}
