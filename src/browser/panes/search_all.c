/* search_all.c - the search of all libraries, which lists its hits as the user types. */
#include "browser/browser.h"

#include "browser/messages.h"
#include "browser/widgets/hit_list.h"

typedef struct {
    line_editor *query;
    vh_buffer text;   /* that the hits are for */
    bool text_is_old; /* so typing replaces it */
    bool is_choosing; /* the user has moved among the hits since typing */
    hit_list hits;
} search_state;

static vh_status open_search(pane *self, vh_error *error)
{
    search_state *search = self->state;
    return line_editor_new(&(line_editor_options){ 0 }, &search->query, error);
}

static void close_search(pane *self)
{
    search_state *search = self->state;
    line_editor_free(search->query);
    vh_buffer_free(&search->text);
    hit_list_free(&search->hits);
}

static hit_list *hits_of(const pane *self)
{
    return &((search_state *)self->state)->hits;
}

/* Searching */

static void restart(pane *self)
{
    browser_state *browser = self->browser;
    search_state *search = self->state;
    vh_error error;
    vh_status status =
        hit_list_start(&search->hits, &browser->nav.books, vh_buffer_str(&search->text),
                       browser->options->search_options, &error);
    if (has_focus(self))
        status_check(browser, status, &error);
    else
        hit_list_stop(&search->hits);
}

static void search_for(pane *self, vh_str text)
{
    search_state *search = self->state;
    if (vh_str_equal(text, vh_buffer_str(&search->text)))
        return;
    vh_buffer_free(&search->text);
    vh_buffer_add(&search->text, text);
    restart(self);
}

static bool is_busy(pane *self)
{
    return hits_of(self)->running;
}

static void work(pane *self)
{
    vh_search_list *search_list = vh_dialogue_search_list(self->browser->nav.dialogue);
    vh_error error;
    if (hit_list_advance(hits_of(self), &error) != VH_OK)
        vh_report_error(vh_search_list_reporter(search_list), 'W', &error);
}

static void reloaded(pane *self, const vh_book *book)
{
    (void)book;
    restart(self);
}

/* What the user has just failed to find, on the page or as a topic, or else nothing. */
static vh_str recent_miss(browser_state *browser)
{
    vh_str miss = matches_take_miss(browser);
    if (miss.length > 0 || !browser->nav.view.page.is_sorry)
        return miss;
    vh_str request = vh_str_of(navigate_last_request(browser));
    return vh_str_starts(request, VH_STR("/")) ? vh_str_from(request, 1) : request;
}

static void enter(pane *self)
{
    search_state *search = self->state;
    vh_str miss = recent_miss(self->browser);
    if (miss.length > 0)
        search_for(self, miss);
    hit_list_resume(&search->hits);
    line_editor_start(search->query, "");
    line_editor_replace(search->query, VH_STR(""), vh_buffer_str(&search->text));
    search->text_is_old = true;
    search->is_choosing = false;
}

static void leave(pane *self)
{
    hit_list_stop(hits_of(self));
}

/* Commands */

static void choose(pane *self, long rows)
{
    search_state *search = self->state;
    hit_list_move(&search->hits, rows);
    search->is_choosing = hit_list_selected(&search->hits) != NULL;
}

static void open_hit(pane *self, const search_hit *hit)
{
    browser_state *browser = self->browser;
    const search_state *search = self->state;
    const vh_topic *module;
    vh_error error;
    if (!status_check(browser, vh_book_load(hit->book, hit->module, &module, &error), &error))
        return;
    if (navigate_to(browser, (vh_place){ hit->book, vh_topic_at_line(module->tree, hit->line) })) {
        text_view *view = &browser->nav.view;
        size_t line = page_find_line(&view->page, hit->line);
        focus_move(browser, PANE_TEXT);
        if (matches_set(browser, vh_buffer_str(&search->text)))
            text_view_match_from(view, browser->matches.pattern, line == SIZE_MAX ? 0 : line);
    }
    vh_topic_release(module);
}

static void open_selected(pane *self)
{
    /* Return may come hard on the heels of the query, before the search has begun. */
    if (!hit_list_selected(hits_of(self)))
        work(self);
    const search_hit *hit = hit_list_selected(hits_of(self));
    if (hit)
        open_hit(self, hit);
}

static bool act(pane *self, key_command command)
{
    hit_list *hits = hits_of(self);
    switch (command.action) {
    case ACTION_MOVE_LINE:
        choose(self, command.direction);
        return true;
    case ACTION_MOVE_SCREEN:
        choose(self, command.direction * box_screenful(hits->box));
        return true;
    case ACTION_ACCEPT:
        open_selected(self);
        return true;
    case ACTION_INTERRUPT:
        if (hits->running)
            hit_list_stop(hits);
        else
            focus_return(self->browser);
        return true;
    case ACTION_CANCEL:
        focus_return(self->browser);
        return true;
    default:
        return false;
    }
}

static void type(pane *self, key_press key)
{
    search_state *search = self->state;
    if (search->text_is_old && key_is_text(key))
        line_editor_start(search->query, "");
    if (!line_editor_press(search->query, key))
        return;
    search->text_is_old = search->is_choosing = false;
    search_for(self, line_editor_line(search->query).text);
}

static void click(pane *self, int y, int x)
{
    if (box_contains(hits_of(self)->box, y, x) && hit_list_select_at(hits_of(self), y))
        open_selected(self);
}

/* Showing */

static void lay_out(pane *self, screen_box box)
{
    hit_list_set_box(hits_of(self), box);
}

static void draw(pane *self)
{
    hit_list_draw(hits_of(self));
}

static void add_title(pane *self, vh_buffer *name, vh_buffer *progress)
{
    vh_buffer_add_text(name, "Search");
    hit_list_add_progress(progress, hits_of(self));
}

static pane_input input(pane *self)
{
    const search_state *search = self->state;
    return (pane_input){ SAY_FIND_PROMPT, search->query, search->text_is_old, search->is_choosing };
}

static void add_hints(pane *self, hint_line *line)
{
    hint_pair(line, ACTION_MOVE_LINE, "choose");
    hint(line, ACTION_ACCEPT, "open");
    if (is_busy(self))
        hint(line, ACTION_INTERRUPT, "stop");
    hint(line, ACTION_CANCEL, "close");
}

const pane_type search_all_pane = {
    .state_size = sizeof(search_state),
    .area = AREA_BODY,
    .key_sets = KEYS_QUERY | KEYS_HITS,
    .entry = ACTION_SEARCH_ALL,
    .borrows_focus = true,
    .open = open_search,
    .close = close_search,
    .enter = enter,
    .leave = leave,
    .lay_out = lay_out,
    .draw = draw,
    .title = add_title,
    .input = input,
    .hints = add_hints,
    .act = act,
    .type = type,
    .click = click,
    .wheel = choose,
    .is_busy = is_busy,
    .work = work,
    .reloaded = reloaded,
};
