#include "browser/edit_topic.h"

#include "base/atomic_file.h"
#include "base/file.h"
#include "base/textfile.h"
#include "browser/browser.h"
#include "browser/messages.h"
#include "input/help_source.h"
#include "term/tty.h"

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

/* Running the editor */

/* Most editors take "+LINE FILE". These want "FILE:LINE". */
static const struct {
    const char *name, *option;
} colon_editors[] = { { "code", "--goto" }, { "codium", "--goto" }, { "subl", "" }, { "zed", "" } };

static const char *editor_command(void)
{
    static const char *const variables[] = { "VISUAL", "EDITOR" };
    for (size_t i = 0; i < ARRAY_LENGTH(variables); i++) {
        const char *command = getenv(variables[i]);
        if (vh_str_trim(vh_str_of(command)).length > 0)
            return command;
    }
    return "vi";
}

/* The variable is a shell command, as it is for git. The path is only ever an argument of it. */
static char *editor_script(const char *command, size_t line)
{
    vh_str rest = vh_str_trim(vh_str_of(command));
    vh_str name = vh_path_leaf(vh_str_split(&rest, " \t"));
    for (size_t i = 0; i < ARRAY_LENGTH(colon_editors); i++)
        if (vh_str_equal(name, vh_str_of(colon_editors[i].name)))
            return vh_format("%s %s \"$1\":%zu", command, colon_editors[i].option, line);
    return vh_format("%s +%zu \"$1\"", command, line);
}

static vh_status run_editor(const char *path, size_t line, vh_error *error)
{
    const char *command = editor_command();
    char *script = editor_script(command, line);
    char *file = vh_format("%s%s", path[0] == '-' || path[0] == '+' ? "./" : "", path);
    const char *const argv[] = { "sh", "-c", script, "sh", file, NULL };
    vh_status status = script && file ? tty_run(command, argv, error) : vh_fail_memory(error);
    free(script);
    free(file);
    return status;
}

static vh_status edit_source(vh_place place, vh_error *error)
{
    size_t line = place.topic ? vh_topic_source_line(place.topic) : 1;
    return run_editor(vh_book_path(place.book), line, error);
}

/* Putting the edited text in the library */

typedef struct {
    const vh_tree *tree; /* the module as it was when editing began */
    const char *library;
    const vh_type *type;
    vh_buffer original; /* the copy as it was written */
    vh_buffer folder, path;

    vh_store *store;
    vh_module_header header;
    size_t modules;  /* that the copy has yielded so far */
    bool name_kept;  /* one of them has the old name */
    vh_error damage; /* the first sign that some of the copy's text would be left out */
} module_edit;

static void add_records(vh_buffer *out, const vh_lines *records)
{
    for (size_t i = 0; i < vh_lines_count(records); i++) {
        vh_buffer_add(out, vh_lines_at(records, i));
        vh_buffer_add_char(out, '\n');
    }
}

static vh_status require_unchanged(module_edit *edit, vh_error *error)
{
    vh_entry entry;
    vh_lines records = { 0 };
    vh_buffer text = { 0 };
    VH_TRY(vh_store_find(edit->store, VH_MODULE_INDEX, edit->tree->key, &entry, error));
    VH_TRY(vh_store_read_header(edit->store, entry.rfa, &edit->header, error));
    vh_status status = vh_store_read_module(edit->store, entry.rfa, &records, error);
    add_records(&text, &records);
    if (status == VH_OK)
        status = vh_buffer_status(&text, error);
    if (status == VH_OK && !vh_str_equal(vh_buffer_str(&text), vh_buffer_str(&edit->original)))
        status = vh_fail(error, MSG_EDIT_CONFLICT, VH_STR_ARG(edit->tree->topics.items->title));
    vh_buffer_free(&text);
    vh_lines_free(&records);
    return status;
}

/* A new level-1 key makes a new module, but never at the cost of one that was not being edited. */
static vh_status put_module(void *context, const vh_module *read, vh_error *error)
{
    module_edit *edit = context;
    vh_module module = *read;
    bool same_name = vh_str_equal_folded(module.name, edit->tree->key);
    vh_put_options options = { .replace = same_name, .grow_keys = true };
    if (same_name)
        module.user_data = vh_module_user_data(&edit->header);
    if (edit->modules++ == 0 && module.source_line > 1)
        return vh_fail(error, MSG_EDIT_HAS_PREAMBLE, module.source_line);
    edit->name_kept |= same_name;
    return vh_store_put(edit->store, &module, &options, NULL, error);
}

static void note_damage(void *context, const vh_diagnostic *diagnostic)
{
    module_edit *edit = context;
    if (diagnostic->message.status != VH_OK && edit->damage.status == VH_OK)
        vh_fail(&edit->damage, MSG_EDIT_LOSES_TEXT, diagnostic->line, diagnostic->message.text);
}

static vh_status put_help(module_edit *edit, vh_error *error)
{
    vh_reporter reporter = { note_damage, edit };
    vh_input input = { NULL, NULL, &reporter, put_module, edit };
    VH_TRY(vh_file_source_open(vh_buffer_text(&edit->path), &input.file, error));
    vh_status status = vh_help_source_read(&input, error);
    vh_file_source_release(input.file);
    VH_TRY(status);
    if (edit->damage.status != VH_OK) {
        *error = edit->damage;
        return error->status;
    }
    return edit->name_kept ? VH_OK : vh_store_delete(edit->store, edit->tree->key, error);
}

static vh_status put_text(module_edit *edit, vh_error *error)
{
    vh_text_file file;
    vh_lines records = { 0 };
    vh_module module = { edit->tree->key, &records, .source = vh_buffer_text(&edit->path) };
    vh_status status = vh_text_open(&file, module.source, NULL, error);
    for (vh_str line; status == VH_OK && vh_text_next(&file, &line);)
        vh_lines_add(&records, line);
    if (status == VH_OK)
        status = vh_lines_status(&records, error);
    if (status == VH_OK)
        status = put_module(edit, &module, error);
    vh_text_close(&file);
    vh_lines_free(&records);
    return status;
}

static vh_status replace_module(module_edit *edit, vh_error *error)
{
    VH_TRY(vh_store_update(edit->library, &edit->store, error));
    VH_TRY(require_unchanged(edit, error));
    VH_TRY(edit->tree->has_keys ? put_help(edit, error) : put_text(edit, error));
    return vh_store_commit(edit->store, error);
}

/* The copy */

/* Better to hear this before editing than after. */
static vh_status require_writable(const char *library, vh_error *error)
{
    vh_atomic_file *replacement = NULL;
    vh_status status = vh_atomic_file_begin(library, &replacement, error);
    vh_atomic_file_close(replacement);
    return status;
}

/* In a folder of its own, it can have the name and the type that editors go by. */
static vh_status write_copy(module_edit *edit, vh_error *error)
{
    const char *parent = getenv("TMPDIR");
    parent = parent && parent[0] ? parent : "/tmp";
    add_records(&edit->original, &edit->tree->records);
    vh_buffer_printf(&edit->folder, "%s/vmshelp-XXXXXX", parent);
    VH_TRY(vh_buffer_status(&edit->original, error));
    VH_TRY(vh_buffer_status(&edit->folder, error));
    if (!mkdtemp((char *)vh_buffer_text(&edit->folder)))
        return vh_fail_system(error, errno, MSG_CANNOT_COPY, parent);

    vh_str key = vh_str_head(edit->tree->key, VH_MAX_KEY_SIZE);
    vh_buffer_printf(&edit->path, "%s/", vh_buffer_text(&edit->folder));
    for (size_t i = 0; i < key.length; i++)
        vh_buffer_add_char(&edit->path, isalnum((unsigned char)key.data[i]) ? key.data[i] : '_');
    vh_buffer_add_text(&edit->path, edit->type->input_extension);
    VH_TRY(vh_buffer_status(&edit->path, error));

    int fd = open(vh_buffer_text(&edit->path), O_WRONLY | O_CREAT | O_EXCL, S_IRUSR | S_IWUSR);
    int failure = fd < 0 ? errno : vh_file_write_at(fd, 0, vh_buffer_str(&edit->original));
    if (fd >= 0 && close(fd) != 0)
        failure = errno;
    return failure ? vh_fail_system(error, failure, MSG_CANNOT_COPY, parent) : VH_OK;
}

/* A copy that cannot be read may still hold work. */
static bool copy_has_changed(module_edit *edit)
{
    vh_buffer text = { 0 };
    vh_error error;
    vh_status status = vh_file_read(vh_buffer_text(&edit->path), &text, &error);
    bool same = vh_str_equal(vh_buffer_str(&text), vh_buffer_str(&edit->original));
    vh_buffer_free(&text);
    return status == VH_OK ? !same : status != VH_NO_FILE;
}

typedef struct {
    bool replaced;
    char *kept; /* after a failure, the file that holds the user's changes; the caller frees it */
} edit_result;

static vh_status edit_module(vh_place place, edit_result *out, vh_error *error)
{
    if (!place.topic)
        return vh_fail(error, MSG_NO_MODULE);
    module_edit edit = { .tree = place.topic->tree,
                         .library = vh_book_path(place.book),
                         .type = vh_type_of(vh_book_type(place.book)) };
    if (!edit.type->is_text)
        return vh_fail(error, MSG_NOT_TEXT, edit.library);
    VH_TRY(require_writable(edit.library, error));

    bool changed = false;
    vh_status status = write_copy(&edit, error);
    if (status == VH_OK) {
        status = run_editor(vh_buffer_text(&edit.path), place.topic->line + 1, error);
        changed = copy_has_changed(&edit);
    }
    if (status == VH_OK && changed)
        status = replace_module(&edit, error);
    out->replaced = changed && status == VH_OK;
    if (changed && status != VH_OK) {
        out->kept = vh_buffer_take(&edit.path);
    } else {
        unlink(vh_buffer_text(&edit.path));
        rmdir(vh_buffer_text(&edit.folder));
    }
    vh_store_close(edit.store);
    vh_buffer_free(&edit.original);
    vh_buffer_free(&edit.folder);
    vh_buffer_free(&edit.path);
    return status;
}

void edit_topic(browser_state *browser)
{
    vh_place place = browser->nav.shown;
    edit_result result = { 0 };
    vh_error error;
    if (!place.book)
        return;
    bool is_source = vh_book_edit_method(place.book) == VH_EDIT_FILE;
    curses_leave();
    vh_status status = is_source ? edit_source(place, &error) : edit_module(place, &result, &error);
    curses_resume();

    reload_changed_books(browser);
    if (result.replaced) {
        status_drop_remarks(browser); /* the reload goes without saying */
        status_say(browser, SAY_REPLACED, VH_STR_ARG(book_file_name(place.book)));
    } else if (status_check(browser, status, &error) && !is_source) {
        status_say(browser, SAY_UNCHANGED);
    }
    if (result.kept)
        status_say(browser, SAY_TEXT_KEPT, result.kept);
    free(result.kept);
}
