/* text.c - the page: scrolling it, and following its links. */
#include "browser/browser.h"

#include "browser/messages.h"

static text_view *view_of(const pane *self)
{
    return &self->browser->nav.view;
}

/* Commands */

static bool act(pane *self, key_command command)
{
    text_view *view = view_of(self);
    int direction = command.direction;
    switch (command.action) {
    case ACTION_MOVE_LINE:
        text_view_scroll(view, direction);
        return true;
    case ACTION_MOVE_ACROSS:
        if (!text_view_shift(view, direction * (view->box.width / 2L + 1)) && direction < 0)
            focus_move(self->browser, PANE_TREE);
        return true;
    case ACTION_ACCEPT:
        if (!navigate_follow_link(self->browser))
            text_view_scroll(view, 1);
        return true;
    default:
        return false;
    }
}

static bool act_anywhere(pane *self, key_command command)
{
    text_view *view = view_of(self);
    switch (command.action) {
    case ACTION_MOVE_SCREEN:
    case ACTION_SCROLL_SCREEN:
        text_view_scroll(view, command.direction * box_screenful(view->box));
        return true;
    case ACTION_SCROLL_HALF:
        text_view_scroll(view, command.direction * ((box_screenful(view->box) + 1) / 2));
        return true;
    case ACTION_MOVE_TO_END:
        text_view_jump(view, command.direction);
        return true;
    case ACTION_NEXT_LINK:
        if (text_view_next_link(view, command.direction))
            focus_move(self->browser, PANE_TEXT);
        else
            status_say(self->browser, SAY_NO_LINKS);
        return true;
    case ACTION_TOGGLE_WRAP:
        text_view_set_wrap(view, !view->wrap);
        status_say(self->browser, "%s", view->wrap ? SAY_WRAPPING : SAY_NOT_WRAPPING);
        return true;
    default:
        return false;
    }
}

static void click(pane *self, int y, int x)
{
    if (!box_contains(view_of(self)->box, y, x))
        return;
    focus_move(self->browser, PANE_TEXT);
    if (text_view_link_at(view_of(self), y, x))
        navigate_follow_link(self->browser);
}

static void wheel(pane *self, long rows)
{
    text_view_scroll(view_of(self), rows);
}

/* Showing */

static void lay_out(pane *self, screen_box box)
{
    navigate_set_width(self->browser, (unsigned)box.width);
    text_view_set_box(view_of(self), box);
}

static void draw(pane *self)
{
    const session_options *options = self->browser->options;
    vh_pattern *pattern = options->highlight ? matches_shown(self->browser) : NULL;
    text_view_draw(view_of(self), (match_highlight){ pattern, options->highlight_style });
}

/* An option with many spellings would push the name of its page out of the title. */
static void drop_other_spellings(vh_buffer *path, const vh_topic *last)
{
    enum { LONGEST_WHOLE = 32 };
    if (last->is_entry && last->title.length > LONGEST_WHOLE && !path->failed)
        path->length -= last->title.length - vh_str_find(last->title, ",");
}

static void add_title(pane *self, vh_buffer *name, vh_buffer *progress)
{
    vh_place shown = navigate_place_in_view(self->browser);
    const char *separator = locale_symbol(" › ", " > ");
    if (shown.book)
        vh_buffer_add_text(name, vh_book_name(shown.book));
    if (shown.topic) {
        vh_buffer_add_text(name, separator);
        vh_topic_add_path(name, shown.topic, separator);
        drop_other_spellings(name, shown.topic);
    }
    text_view_add_progress(progress, view_of(self));
}

static void add_hints(pane *self, hint_line *line)
{
    const text_view *view = view_of(self);
    vh_str name;
    if (text_view_link(view, &name))
        hint(line, ACTION_ACCEPT, "open");
    else if (text_view_has_more(view))
        hint(line, ACTION_SCROLL_SCREEN, "more");
    else
        hint(line, ACTION_NEXT_TOPIC, "next");
    if (view->page.links.count > 0)
        hint(line, ACTION_NEXT_LINK, "link");
    hint_opposite(line, ACTION_MOVE_ACROSS, "tree");
    hint(line, ACTION_SEARCH_PAGE, "search");
    hint(line, ACTION_GO_TO_PROMPT, "prompt");
    hint(line, ACTION_LIST_KEYS, "keys");
    hint_opposite(line, ACTION_RETRACE, "back");
    hint(line, ACTION_LEAVE, "quit");
}

const pane_type text_pane = {
    .area = AREA_MAIN,
    .key_sets = KEYS_PANES | KEYS_TOPIC,
    .lay_out = lay_out,
    .draw = draw,
    .title = add_title,
    .hints = add_hints,
    .act = act,
    .act_anywhere = act_anywhere,
    .click = click,
    .wheel = wheel,
};
