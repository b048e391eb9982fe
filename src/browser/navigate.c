/* navigate.c - each change of page is a page_visit, which the dialogue turns into lines. The visit
 * is kept and the lines are not, so going back and reloading both just display a visit again. */
#include "browser/browser.h"

#include "browser/messages.h"

#include <stdlib.h>

vh_status navigate_open(browser_state *browser, vh_error *error)
{
    navigation *nav = &browser->nav;
    nav->dialogue = browser->options->dialogue;
    text_view_set_wrap(&nav->view, browser->options->wrap);
    return book_list_add_enabled(&nav->books, vh_dialogue_search_list(nav->dialogue), error);
}

void navigate_close(browser_state *browser)
{
    navigation *nav = &browser->nav;
    free(nav->books.items);
    page_free(&nav->view.page);
    vh_topic_release(nav->shown.topic);
    not_found_clear(&nav->not_found);
    back_stack_free(&nav->stack);
    page_visit_free(&nav->vanished);
}

/* Displaying a visit */

/* Puts the page on show, unless a failure has left it empty. */
static bool adopt_page(browser_state *browser, text_page *page, vh_status status, vh_error *error)
{
    navigation *nav = &browser->nav;
    if (status == VH_NOT_FOUND) {
        size_t first = page->lines.count;
        unsigned width = vh_dialogue_settings(nav->dialogue)->width;
        not_found_show(&nav->not_found, width, &(vh_sink){ page_add, page });
        page_move_below_sorry(page, first);
        status = VH_OK;
    }
    if (page->failed)
        status = vh_fail_memory(error);
    page_trim(page);
    if (!status_check(browser, status, error) && page->lines.count == 0) {
        page_free(page);
        return false;
    }
    text_view_set_page(&nav->view, page);
    return true;
}

static vh_status visit_place(vh_dialogue *dialogue, vh_place place, text_page *page,
                             vh_error *error)
{
    vh_sink sink = page_sink(page, dialogue);
    return vh_dialogue_visit(dialogue, place, &sink, error);
}

/* "@name" apologises if that library has no topic HELP. Here its list is shown as it is when the
 * library is reached in any other way. */
static vh_status reply(vh_dialogue *dialogue, const char *request, text_page *page, vh_error *error)
{
    vh_sink sink = page_sink(page, dialogue);
    VH_TRY(vh_dialogue_reply(dialogue, vh_str_of(request), &sink, error));
    vh_place shown = vh_dialogue_shown(dialogue);
    if (!page->is_sorry || shown.topic)
        return VH_OK;
    page_free(page);
    return visit_place(dialogue, shown, page, error);
}

static bool display(browser_state *browser, const page_visit *visit, bool is_new)
{
    navigation *nav = &browser->nav;
    vh_dialogue *dialogue = nav->dialogue;
    text_page page = { 0 };
    vh_error error;
    vh_status status;
    if (!is_new)
        vh_dialogue_move(dialogue, visit->place);
    if (visit->request)
        status = reply(dialogue, visit->request, &page, &error);
    else
        status = visit_place(dialogue, visit->place, &page, &error);

    not_found_clear(&nav->not_found);
    if (status == VH_NOT_FOUND && visit->request) {
        if (is_new && browser->options->on_miss)
            browser->options->on_miss(dialogue);
        not_found_gather(&nav->not_found, dialogue, vh_str_of(visit->request));
    }
    if (!adopt_page(browser, &page, status, &error))
        return false;
    hold_place(&nav->shown, visit->request ? vh_dialogue_shown(dialogue) : visit->place);
    text_view_restore(&nav->view, visit->view);
    hold_place(&nav->vanished.place, (vh_place){ 0 });
    return true;
}

static void tell_panes(browser_state *browser)
{
    navigation *nav = &browser->nav;
    vh_error error;
    if (status_check(browser, book_list_add(&nav->books, nav->shown.book, "", &error), &error))
        for (size_t id = 0; id < PANE_COUNT; id++)
            PANE_CALL(navigated, &browser->panes[id]);
}

/* Takes over the visit. */
static bool show_new(browser_state *browser, page_visit *visit)
{
    navigation *nav = &browser->nav;
    page_visit *present = back_stack_present(&nav->stack);
    if (present)
        present->view = nav->view.state;
    vh_topic_hold(visit->place.topic);
    if (!display(browser, visit, true)) {
        if (present)
            vh_dialogue_move(nav->dialogue, present->context);
        page_visit_free(visit);
        return false;
    }
    hold_place(&visit->context, vh_dialogue_context(nav->dialogue));
    back_stack_add(&nav->stack, visit);
    if (!visit->in_passing)
        tell_panes(browser);
    return true;
}

static bool show_again(browser_state *browser, const page_visit *visit)
{
    if (!display(browser, visit, false))
        return false;
    vh_dialogue_move(browser->nav.dialogue, visit->context);
    tell_panes(browser);
    return true;
}

/* Going to a page */

bool navigate_to(browser_state *browser, vh_place place)
{
    return show_new(browser, &(page_visit){ .place = place });
}

void navigate_preview(browser_state *browser, vh_place place)
{
    show_new(browser, &(page_visit){ .place = place, .in_passing = true });
}

void navigate_keep_preview(browser_state *browser)
{
    page_visit *present = back_stack_present(&browser->nav.stack);
    if (present)
        present->in_passing = false;
}

void navigate_request(browser_state *browser, vh_str request)
{
    vh_error error;
    page_visit visit = { vh_dialogue_context(browser->nav.dialogue),
                         .request = vh_str_copy(request) };
    if (status_check(browser, visit.request ? VH_OK : vh_fail_memory(&error), &error))
        show_new(browser, &visit);
}

const char *navigate_last_request(browser_state *browser)
{
    const page_visit *present = back_stack_present(&browser->nav.stack);
    return present ? present->request : NULL;
}

bool navigate_is_in_part(browser_state *browser)
{
    vh_place shown = browser->nav.shown;
    bool is_whole = shown.topic && !shown.topic->parent &&
                    vh_str_ends(vh_str_of(navigate_last_request(browser)), VH_STR("..."));
    return shown.topic && vh_book_has_pages(shown.book) && !is_whole;
}

void navigate_to_whole_page(browser_state *browser)
{
    vh_place shown = browser->nav.shown;
    vh_dialogue_move(browser->nav.dialogue,
                     (vh_place){ shown.book, shown.topic->tree->topics.items });
    navigate_request(browser, VH_STR("..."));
}

void navigate_to_first_page(browser_state *browser)
{
    vh_place start = vh_dialogue_context(browser->nav.dialogue);
    if (vh_str_trim(browser->options->request).length > 0)
        navigate_request(browser, browser->options->request);
    if (browser->nav.stack.count == 0)
        navigate_to(browser, start);
}

void navigate_to_context(browser_state *browser)
{
    /* The reply keeps the prompt's spelling, but apologises for a library with no topic HELP. */
    vh_place context = vh_dialogue_context(browser->nav.dialogue);
    if (context.topic)
        navigate_request(browser, VH_STR("?"));
    else
        navigate_to(browser, context);
}

static bool ignore_line(void *context, const vh_line *line)
{
    (void)context;
    (void)line;
    return true;
}

/* VMS shows nothing here, but a page that the prompt has left behind would mislead. */
bool navigate_climb(browser_state *browser)
{
    vh_dialogue *dialogue = browser->nav.dialogue;
    vh_sink nowhere = { ignore_line, NULL };
    vh_error error;
    status_check(browser, vh_dialogue_reply(dialogue, VH_STR(""), &nowhere, &error), &error);
    if (vh_dialogue_finished(dialogue))
        return false;
    navigate_to_context(browser);
    return true;
}

/* A link may lead into another book, which may have been reloaded since the page was made. */
static vh_status load_link(const vh_link *link, vh_str text, const vh_topic **out, vh_error *error)
{
    if (link->is_page)
        return vh_book_load_page(link->book, &text, 1, out, &(size_t){ 0 }, error);
    if (link->module)
        return vh_book_load(link->book, link->module, out, error);
    return vh_topic_after_reload(link->topic, out, error);
}

bool navigate_follow_link(browser_state *browser)
{
    vh_str text;
    vh_error error;
    const vh_link *link = text_view_link(&browser->nav.view, &text);
    if (!link)
        return false;
    vh_place place = { link->book, link->topic };
    if (!link->book) {
        navigate_request(browser, text);
    } else if (!link->module && !link->topic && !link->is_page) {
        navigate_to(browser, place);
    } else if (status_check(browser, load_link(link, text, &place.topic, &error), &error)) {
        navigate_to(browser, place);
        vh_topic_release(place.topic);
    }
    return true;
}

void navigate_retrace(browser_state *browser, int direction)
{
    back_stack *stack = &browser->nav.stack;
    size_t next = direction < 0 ? stack->present - 1 : stack->present + 1;
    if (next >= stack->count) {
        status_say(browser, "%s", direction < 0 ? SAY_NO_EARLIER : SAY_NO_LATER);
        return;
    }
    page_visit *present = back_stack_present(stack);
    present->view = browser->nav.view.state;
    stack->visits[next].in_passing = false;
    if (show_again(browser, &stack->visits[next]))
        stack->present = next;
    else
        vh_dialogue_move(browser->nav.dialogue, present->context);
}

/* Staying on a page */

vh_place navigate_place_in_view(const browser_state *browser)
{
    const text_view *view = &browser->nav.view;
    const vh_topic *topic = NULL;
    if (view->page.displays.count > 1)
        topic = page_topic_at(&view->page, text_view_reading_line(view));
    return topic ? (vh_place){ topic->tree->book, topic } : browser->nav.shown;
}

/* How much a line has on it, which unlike its length does not depend on how it was filled. */
static size_t ink_in(const text_page *page, size_t line)
{
    size_t count = 0;
    vh_str text = page_text(page, line);
    for (size_t i = 0; i < text.length; i++)
        count += text.data[i] > ' ';
    return count;
}

/* The view of a page that has been filled anew, with the same words at the top as before. */
static view_state same_words_at_top(const text_view *before, const text_page *page)
{
    view_state state = { .has_link = before->state.has_link, .link = before->state.link };
    size_t above = 0;
    for (size_t line = 0; line < before->state.top.line; line++)
        above += ink_in(&before->page, line);
    while (above > 0 && state.top.line + 1 < page->lines.count &&
           ink_in(page, state.top.line) <= above)
        above -= ink_in(page, state.top.line++);
    return state;
}

void navigate_set_width(browser_state *browser, unsigned width)
{
    navigation *nav = &browser->nav;
    vh_dialogue_options *settings = vh_dialogue_settings(nav->dialogue);
    if (browser->options->fixed_width || width == 0 || width == settings->width)
        return;
    settings->width = width;
    bool is_page = nav->shown.book && vh_book_has_pages(nav->shown.book);
    if (nav->view.page.links.count == 0 && !is_page) /* nothing else depends on the width */
        return;

    text_page page = { 0 };
    vh_error error;
    vh_sink sink = page_sink(&page, nav->dialogue);
    vh_status status = vh_dialogue_repeat(nav->dialogue, &sink, &error);

    if (is_page && status == VH_OK)
        text_view_restore(&nav->view, same_words_at_top(&nav->view, &page));

    /* The old layout is better than none, and any failure has been reported already. */
    if (status == VH_OK || status == VH_NOT_FOUND)
        adopt_page(browser, &page, status, &error);
    else
        page_free(&page);
}

/* The words that led to one topic may now lead to another, so the visit is tied to the topic. */
static void tie_to_topic(const navigation *nav, page_visit *visit)
{
    if (!visit->request || nav->view.page.displays.count != 1 || nav->view.page.is_sorry)
        return;
    free(visit->request);
    visit->request = NULL;
    hold_place(&visit->place, nav->shown);
}

static bool is_same_topic(const vh_topic *before, const vh_topic *after)
{
    return after && after->depth == before->depth &&
           vh_str_equal_folded(after->title, before->title);
}

/* A file may be read while half written. So a topic that has gone is looked for after later reloads
 * too, until the user moves on. */
const vh_topic *navigate_after_reload(browser_state *browser, vh_book *book)
{
    navigation *nav = &browser->nav;
    if (nav->shown.book != book) {
        back_stack_follow_reload(&nav->stack, book);
        return NULL;
    }
    page_visit *visit = back_stack_present(&nav->stack), before = { 0 };
    tie_to_topic(nav, visit);
    visit->view = nav->view.state;
    if (nav->vanished.place.topic)
        page_visit_copy_places(visit, &nav->vanished);
    if (!visit->request)
        page_visit_copy_places(&before, visit);

    back_stack_follow_reload(&nav->stack, book);
    text_view_set_page(&nav->view, &(text_page){ 0 });
    if (!show_again(browser, visit))
        navigate_to(browser, (vh_place){ book, NULL });
    bool is_gone = before.place.topic && !is_same_topic(before.place.topic, nav->shown.topic);
    if (is_gone) {
        page_visit_copy_places(&nav->vanished, &before);
        text_view_restore(&nav->view, (view_state){ 0 });
    }
    page_visit_free(&before);
    return is_gone ? nav->vanished.place.topic : NULL;
}
