/* navigate.c - every way of changing the page. Each makes a step, and has the dialogue show it. */
#include "browser/browser.h"

#include "browser/messages.h"

/* Puts the page on show, unless a failure has left it empty. */
static bool adopt_page(tui_browser *browser, tui_page *page, vh_status status, vh_error *error)
{
    if (status == VH_NOT_FOUND) {
        size_t first = page->lines.count;
        unsigned width = vh_dialogue_settings(browser->dialogue)->width;
        not_found_show(&browser->not_found, width, &(vh_sink){ tui_page_add, page });
        tui_page_raise_advice(page, first);
        status = VH_OK;
    }
    if (page->failed)
        status = vh_fail_memory(error);
    tui_page_trim(page);
    if (!tui_check(browser, status, error) && page->lines.count == 0) {
        tui_page_free(page);
        return false;
    }
    tui_page_free(&browser->text.page);
    browser->text.page = *page;
    return true;
}

/* "@name" apologises if that library has no topic HELP. Here its list is shown as it is when the
 * library is reached in any other way. */
static vh_status reply(vh_dialogue *dialogue, const char *request, tui_page *page, vh_error *error)
{
    vh_sink sink = { tui_page_add, page };
    VH_TRY(vh_dialogue_reply(dialogue, vh_str_of(request), &sink, error));
    vh_place shown = vh_dialogue_shown(dialogue);
    if (!page->is_sorry || shown.topic)
        return VH_OK;
    tui_page_free(page);
    return vh_dialogue_visit(dialogue, shown, &sink, error);
}

static bool display(tui_browser *browser, const tui_step *step, bool is_new)
{
    vh_dialogue *dialogue = browser->dialogue;
    tui_page page = { 0 };
    vh_error error;
    vh_status status;
    if (!is_new)
        vh_dialogue_move(dialogue, step->place);
    if (step->request)
        status = reply(dialogue, step->request, &page, &error);
    else
        status =
            vh_dialogue_visit(dialogue, step->place, &(vh_sink){ tui_page_add, &page }, &error);

    not_found_clear(&browser->not_found);
    if (status == VH_NOT_FOUND && step->request) {
        if (is_new && browser->options->on_miss)
            browser->options->on_miss(dialogue);
        not_found_gather(&browser->not_found, dialogue, vh_str_of(step->request));
    }
    if (!adopt_page(browser, &page, status, &error))
        return false;
    tui_place_set(&browser->shown, step->request ? vh_dialogue_shown(dialogue) : step->place);
    browser->text.at = step->position;
    tui_place_set(&browser->lost.place, (vh_place){ 0 });
    return true;
}

static void mark_in_tree(tui_browser *browser)
{
    vh_error error;
    size_t volumes = browser->tree.volumes.count;
    tui_check(browser, tui_outline_reveal(&browser->tree, browser->shown, &error), &error);
    if (browser->tree.volumes.count > volumes)
        tui_watch_add(&browser->watch, vh_book_path(browser->shown.book));
}

/* Takes over the step. */
static bool take_step(tui_browser *browser, tui_step *step)
{
    tui_step *present = tui_trail_present(&browser->trail);
    if (present)
        present->position = browser->text.at;
    vh_topic_hold(step->place.topic);
    if (!display(browser, step, true)) {
        if (present)
            vh_dialogue_move(browser->dialogue, present->context);
        tui_step_free(step);
        return false;
    }
    tui_place_set(&step->context, vh_dialogue_context(browser->dialogue));
    tui_trail_add(&browser->trail, step);
    if (!step->in_passing)
        mark_in_tree(browser);
    return true;
}

bool tui_visit(tui_browser *browser, vh_place place)
{
    return take_step(browser, &(tui_step){ .place = place });
}

void tui_request(tui_browser *browser, vh_str request)
{
    vh_error error;
    tui_step step = { vh_dialogue_context(browser->dialogue), .request = vh_str_copy(request) };
    if (tui_check(browser, step.request ? VH_OK : vh_fail_memory(&error), &error))
        take_step(browser, &step);
}

bool tui_visit_node(tui_browser *browser, tui_node *node)
{
    tui_step step = { .in_passing = true };
    vh_error error;

    /* The cursor goes even to what cannot be read, or there would be no getting past it. */
    browser->tree.cursor = node;
    browser->tree.follow = true;
    if (!tui_check(browser, tui_node_place(node, &step.place, &error), &error))
        return false;
    const vh_topic *topic = step.place.topic;
    bool shown = take_step(browser, &step);
    vh_topic_release(topic);
    return shown;
}

bool tui_show_step(tui_browser *browser, tui_step *step)
{
    if (!display(browser, step, false))
        return false;
    vh_dialogue_move(browser->dialogue, step->context);
    mark_in_tree(browser);
    return true;
}

void tui_retrace(tui_browser *browser, int direction)
{
    tui_trail *trail = &browser->trail;
    size_t next = direction < 0 ? trail->present - 1 : trail->present + 1;
    if (next >= trail->count) {
        tui_say(browser, "%s", direction < 0 ? SAY_NO_EARLIER : SAY_NO_LATER);
        return;
    }
    tui_step *present = tui_trail_present(trail);
    present->position = browser->text.at;
    trail->steps[next].in_passing = false;
    if (tui_show_step(browser, &trail->steps[next]))
        trail->present = next;
    else
        vh_dialogue_move(browser->dialogue, present->context);
}

void tui_lay_out_again(tui_browser *browser)
{
    tui_page page = { 0 };
    vh_error error;
    vh_status status =
        vh_dialogue_repeat(browser->dialogue, &(vh_sink){ tui_page_add, &page }, &error);

    /* The old layout is better than none, and any failure has been reported already. */
    if (status == VH_OK || status == VH_NOT_FOUND)
        adopt_page(browser, &page, status, &error);
    else
        tui_page_free(&page);
}

void tui_follow_link(tui_browser *browser)
{
    vh_str text;
    vh_error error;
    const vh_link *link = tui_view_link(&browser->text, &text);
    if (!link)
        return;
    vh_place place = { link->book, link->topic };
    if (!link->book) {
        tui_request(browser, text);
    } else if (!link->module) {
        tui_visit(browser, place);
    } else if (tui_check(browser, vh_book_load(link->book, link->module, &place.topic, &error),
                         &error)) {
        tui_visit(browser, place);
        vh_topic_release(place.topic);
    }
}
