/* edit_topic.c - the steps of an edit, and what the user is told of it.
 *
 * A source is simply opened in the editor. A module of a library is decoded (edit_encoding.c),
 * written to a temporary file (edit_copy.c), edited (edit_run.c), encoded again, and put back
 * (edit_put_back.c). Unless the edit is in the library, a copy that may hold work is never removed.
 */
#include "browser/edit_topic.h"

#include "base/atomic_file.h"
#include "browser/browser.h"
#include "browser/edit_copy.h"
#include "browser/edit_encoding.h"
#include "browser/edit_put_back.h"
#include "browser/edit_run.h"
#include "browser/messages.h"

typedef struct {
    edit_copy copy;
    bool may_hold_work; /* the copy has changed, or an editor may yet change it */
    bool replaced, became_utf8;
} module_edit;

static vh_status refuse_book(const vh_book *book, vh_error *error)
{
    const char *container = vh_book_disk_path(book);
    if (vh_book_has_pages(book))
        return vh_fail(error, MSG_EDIT_MANUAL);
    if (container)
        return vh_fail(error, MSG_EDIT_IN_ARCHIVE, VH_STR_ARG(book_file_name(book)),
                       VH_STR_ARG(vh_path_leaf(vh_str_of(container))));
    return vh_fail(error, MSG_EDIT_FROM_PIPE);
}

/* The user should hear of a library that cannot be changed before typing, and not after. */
static vh_status require_editable(vh_place place, vh_error *error)
{
    if (vh_book_edit_method(place.book) == VH_EDIT_NEVER)
        return refuse_book(place.book, error);
    if (vh_book_edit_method(place.book) == VH_EDIT_FILE)
        return VH_OK;
    if (!place.topic)
        return vh_fail(error, MSG_NO_MODULE);
    if (!vh_type_of(vh_book_type(place.book))->is_text)
        return vh_fail(error, MSG_NOT_TEXT, vh_book_path(place.book));
    vh_atomic_file *trial = NULL;
    vh_status status = vh_atomic_file_begin(vh_book_path(place.book), &trial, error);
    vh_atomic_file_close(trial);
    return status;
}

static vh_status write_copy(module_edit *edit, const vh_tree *module, vh_error *error)
{
    const char *extension = vh_type_of(vh_book_type(module->book))->input_extension;
    vh_lines text = { 0 };
    vh_status status = edit_decode(module->book, &module->text.records, &text, error);
    if (status == VH_OK)
        status = edit_copy_write(&edit->copy, module->key, extension, &text, error);
    vh_lines_free(&text);
    return status;
}

static vh_status put_copy_back(module_edit *edit, const vh_tree *module, vh_error *error)
{
    vh_lines text = { 0 }, records = { 0 };
    vh_status status = edit_copy_read(&edit->copy, &text, error);
    if (status == VH_OK)
        status = edit_encode(module, &text, &records, &edit->became_utf8, error);
    if (status == VH_OK)
        status = edit_put_back(module, &records, edit_copy_path(&edit->copy), error);
    edit->replaced = status == VH_OK;
    vh_lines_free(&text);
    vh_lines_free(&records);
    return status;
}

static vh_status edit_module(module_edit *edit, const vh_topic *topic, vh_error *error)
{
    VH_TRY(write_copy(edit, topic->tree, error));
    const char *path = edit_copy_path(&edit->copy);
    bool may_be_open = false;
    vh_status status = editor_open_and_wait(path, topic->line + 1, &may_be_open, error);
    bool is_left_open = status == VH_OK && may_be_open && !edit_copy_has_changed(&edit->copy) &&
                        !editor_confirm_finished(path);
    edit->may_hold_work = is_left_open || edit_copy_has_changed(&edit->copy);
    if (status != VH_OK || is_left_open || !edit->may_hold_work)
        return status;
    return put_copy_back(edit, topic->tree, error);
}

static void edit_in_library(browser_state *browser, vh_place place)
{
    module_edit edit = { 0 };
    vh_error error;
    curses_leave();
    vh_status status = edit_module(&edit, place.topic, &error);
    curses_resume();
    reload_changed_books(browser);

    if (edit.replaced) {
        status_drop_remarks(browser); /* the reload goes without saying */
        status_say(browser, SAY_REPLACED, VH_STR_ARG(book_file_name(place.book)));
        if (edit.became_utf8)
            status_say(browser, SAY_NOW_UTF8);
    } else if (status_check(browser, status, &error) && !edit.may_hold_work) {
        status_say(browser, SAY_UNCHANGED);
    }
    if (edit.may_hold_work && !edit.replaced) {
        status_say(browser, SAY_TEXT_KEPT, edit_copy_path(&edit.copy));
        status_repeat_at_end(browser);
    } else {
        edit_copy_remove(&edit.copy);
    }
    edit_copy_free(&edit.copy);
}

static void edit_source(browser_state *browser, vh_place place)
{
    size_t line = place.topic ? vh_topic_source_line(place.topic) : 1;
    vh_error error;
    curses_leave();
    vh_status status = editor_open(vh_book_path(place.book), line, &error);
    curses_resume();
    reload_changed_books(browser);
    status_check(browser, status, &error);
}

void edit_topic(browser_state *browser)
{
    vh_place place = browser->nav.shown;
    vh_error error;
    if (!place.book || !status_check(browser, require_editable(place, &error), &error))
        return;
    if (vh_book_edit_method(place.book) == VH_EDIT_FILE)
        edit_source(browser, place);
    else
        edit_in_library(browser, place);
}
