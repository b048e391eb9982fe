/* search_all.c - the search of all libraries, which lists its hits as the user types. */
#include "browser/browser.h"

#include "browser/messages.h"
#include "browser/widgets/hit_list.h"
#include "browser/widgets/preview.h"

typedef struct {
    line_editor *query;
    vh_buffer text;   /* that the hits are for */
    bool text_is_old; /* so typing replaces it */
    bool is_choosing; /* the user has moved among the hits since typing */
    bool is_stopped;  /* by the user, or because the pane is out of sight */
    bool will_open;   /* the user pressed Return before the best hit was known */
    hit_list hits;
    hit_preview preview;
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
    live_search_free(&search->hits.search);
    preview_clear(&search->preview);
}

static hit_list *hits_of(const pane *self)
{
    return &((search_state *)self->state)->hits;
}

/* Searching */

/* Of a book that cannot be read whole, such as the manual pages, the open module is searched. */
static vh_status add_places(const navigation *nav, vh_sweep *sweep, vh_error *error)
{
    const vh_topic *shown = nav->shown.topic;
    if (shown && vh_book_has_pages(nav->shown.book))
        VH_TRY(
            vh_sweep_add(sweep, (vh_place){ nav->shown.book, shown->tree->topics.items }, error));
    for (size_t i = 0; i < nav->books.count; i++)
        if (!vh_book_has_pages(nav->books.items[i].book))
            VH_TRY(vh_sweep_add(sweep, (vh_place){ nav->books.items[i].book, NULL }, error));
    return VH_OK;
}

static void restart(pane *self)
{
    browser_state *browser = self->browser;
    search_state *search = self->state;
    live_search *live = &search->hits.search;
    vh_error error;
    preview_clear(&search->preview);
    vh_status status =
        live_search_start(live, vh_buffer_str(&search->text), browser->options->search_options,
                          browser->nav.books.items->book, &error);
    if (live->pattern)
        status = add_places(&browser->nav, &live->sweep, &error);
    search->is_stopped = !has_focus(self);
    if (has_focus(self))
        status_check(browser, status, &error);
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
    const search_state *search = self->state;
    return !search->is_stopped && !live_search_is_done(&search->hits.search);
}

/* The hits may point into the book as it was. */
static void reloaded(pane *self, const vh_book *book)
{
    (void)book;
    search_state *search = self->state;
    live_search_free(&search->hits.search);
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

static bool starts_at(const live_search *live, vh_place module)
{
    const vh_topic *first = live->sweep.places.count ? live->sweep.places.items->topic : NULL;
    return first && vh_str_equal(first->tree->key, module.topic->tree->key);
}

static void enter(pane *self)
{
    search_state *search = self->state;
    vh_place shown = self->browser->nav.shown;
    vh_str miss = recent_miss(self->browser);
    if (miss.length > 0)
        search_for(self, miss);
    if (shown.topic && vh_book_has_pages(shown.book) && !starts_at(&search->hits.search, shown))
        reloaded(self, shown.book);
    if (!shown.topic && vh_book_has_pages(shown.book))
        status_say(self->browser, SAY_PAGES_NOT_SEARCHED);
    search->is_stopped = search->will_open = false;
    line_editor_start(search->query, "");
    line_editor_replace(search->query, VH_STR(""), vh_buffer_str(&search->text));
    search->text_is_old = true;
    search->is_choosing = false;
}

static void leave(pane *self)
{
    ((search_state *)self->state)->is_stopped = true;
}

/* Commands */

static void choose(pane *self, long rows)
{
    search_state *search = self->state;
    hit_list_move(&search->hits, rows);
    search->is_choosing = hit_list_selected(&search->hits) != NULL;
}

static void open_hit(pane *self, const live_hit *hit)
{
    browser_state *browser = self->browser;
    const search_state *search = self->state;
    const vh_topic *topic;
    vh_error error;
    if (!status_check(browser, live_hit_load(&search->hits.search, hit, &topic, &error), &error))
        return;
    if (navigate_to(browser, (vh_place){ hit->book, topic })) {
        text_view *view = &browser->nav.view;
        size_t line = page_find_line(&view->page, hit->line);
        vh_str text = vh_buffer_str(&search->text);
        vh_pattern_options options = live_search_reading(&text, browser->options->search_options);
        focus_move(browser, PANE_TEXT);
        if (matches_set_as(browser, text, options))
            text_view_match_from(view, browser->matches.pattern, line == SIZE_MAX ? 0 : line);
    }
    vh_topic_release(topic);
}

/* Return may come hard on the heels of the query, and then waits for the search. */
static void open_selected(pane *self)
{
    search_state *search = self->state;
    const live_search *live = &search->hits.search;
    const live_hit *hit = live->is_stale ? NULL : hit_list_selected(&search->hits);
    search->will_open = is_busy(self) && (!hit || (live->ranking && !search->is_choosing));
    if (hit && !search->will_open)
        open_hit(self, hit);
}

static void work(pane *self)
{
    search_state *search = self->state;
    vh_search_list *search_list = vh_dialogue_search_list(self->browser->nav.dialogue);
    vh_error error;
    if (hit_list_advance(&search->hits, &error) != VH_OK)
        vh_report_error(vh_search_list_reporter(search_list), 'W', &error);
    if (search->will_open)
        open_selected(self);
}

static bool act(pane *self, key_command command)
{
    search_state *search = self->state;
    search->will_open = false;
    switch (command.action) {
    case ACTION_MOVE_LINE:
        choose(self, command.direction);
        return true;
    case ACTION_MOVE_SCREEN:
        choose(self, command.direction * box_screenful(search->hits.box));
        return true;
    case ACTION_ACCEPT:
        if (is_busy(self))
            work(self); /* mostly it is enough, and the next key then finds the topic open */
        open_selected(self);
        return true;
    case ACTION_INTERRUPT:
        if (is_busy(self))
            search->is_stopped = true;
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
    search->text_is_old = search->is_choosing = search->will_open = false;
    search_for(self, line_editor_line(search->query).text);
}

static void click(pane *self, int y, int x)
{
    if (box_contains(hits_of(self)->box, y, x) && hit_list_select_at(hits_of(self), y))
        open_hit(self, hit_list_selected(hits_of(self)));
}

/* Showing */

static void lay_out(pane *self, screen_box box)
{
    search_state *search = self->state;
    hit_list_set_box(&search->hits, preview_take_room(&search->preview, box));
}

static const char *what_to_type(vh_pattern_options options)
{
    if (options.regex)
        return SAY_FIND_REGEX;
    return options.exact ? SAY_FIND_EXACT : SAY_FIND_HOW;
}

static void draw(pane *self)
{
    search_state *search = self->state;
    hit_list *hits = &search->hits;
    if (!hits->search.pattern) {
        paint_brush brush = brush_in(hits->box, 1);
        paint_text(&brush, " ", LOOK_FAINT);
        paint_text(&brush, what_to_type(self->browser->options->search_options), LOOK_FAINT);
        return;
    }
    hit_list_draw(hits);
    preview_draw(&search->preview, &hits->search, hit_list_selected(hits));
}

static void add_title(pane *self, vh_buffer *name, vh_buffer *progress)
{
    const hit_list *hits = hits_of(self);
    vh_buffer_add_text(name, "Search");
    if (hits->search.pattern)
        hit_list_add_progress(progress, hits);
    if (!live_search_is_done(&hits->search))
        vh_buffer_add_text(progress, is_busy(self) ? " so far" : ", stopped");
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
