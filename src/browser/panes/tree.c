/* tree.c - the tree of libraries and topics. Moving its cursor shows the topic there. */
#include "browser/browser.h"

#include "browser/widgets/tree_view.h"

typedef struct {
    tree_view view;
    const vh_topic *marked; /* what was in view when the cursor last followed the page; not held */
} tree_state;

static tree_view *view_of(const pane *self)
{
    return &((tree_state *)self->state)->view;
}

static vh_status open_tree(pane *self, vh_error *error)
{
    return tree_view_open(view_of(self), &self->browser->nav.books, error);
}

static void close_tree(pane *self)
{
    tree_view_free(view_of(self));
}

static void enter(pane *self)
{
    tree_view *tree = view_of(self);
    text_view_deselect_link(&self->browser->nav.view);
    tree_view_select(tree, tree->cursor);
}

static void mark_place_in_view(pane *self)
{
    tree_state *tree = self->state;
    vh_place place = navigate_place_in_view(self->browser);
    vh_error error;
    tree->marked = place.topic;
    status_check(self->browser, tree_view_reveal(&tree->view, place, &error), &error);
}

static void reloaded(pane *self, const vh_book *book)
{
    tree_view_forget(view_of(self), book);
}

/* Commands */

/* The cursor goes even to what cannot be read, or there would be no getting past it. */
static void show_node(pane *self, tree_node *node)
{
    vh_place place;
    vh_error error;
    tree_view_select(view_of(self), node);
    if (!status_check(self->browser, tree_node_place(node, &place, &error), &error))
        return;
    navigate_preview(self->browser, place);
    vh_topic_release(place.topic);
}

/* Passing over a manual page does not open it, or a held key would format hundreds. Accepts NULL.
 */
static void move_to(pane *self, tree_node *node)
{
    tree_view *tree = view_of(self);
    if (node && tree_node_is_unopened_page(node))
        tree_view_select(tree, node);
    else if (node && node != tree->cursor)
        show_node(self, node);
}

static void unfold(pane *self)
{
    tree_view *tree = view_of(self);
    vh_error error;
    status_check(self->browser, tree_view_unfold(tree, tree->cursor, &error), &error);
}

static void go_deeper(pane *self, tree_node *node)
{
    if (tree_node_is_unopened_page(node))
        show_node(self, node);
    else if (node->state == NODE_UNFOLDED)
        move_to(self, node->children);
    else
        unfold(self);
    if (node->state == NODE_LEAF)
        focus_move(self->browser, PANE_TEXT);
}

static void read_topic(pane *self, tree_node *node)
{
    /* After a request, the page may be a "Sorry", or the prompt elsewhere. */
    if (navigate_last_request(self->browser) || tree_node_is_unopened_page(node))
        show_node(self, node);
    navigate_keep_preview(self->browser);
    unfold(self);
    focus_move(self->browser, PANE_TEXT);
}

static bool is_entry(const tree_node *node)
{
    return node->topic && node->topic->is_entry;
}

/* True for a section or an entry of a manual page that has nothing but entries below it. */
static bool shows_all_below(const tree_node *node)
{
    const vh_topic *topic = node->topic;
    return topic && topic->tree->has_entries && topic->parent &&
           vh_topic_shown_end(topic) == topic->end[-1].text_end;
}

static tree_node *step_in_reading_order(tree_view *tree, tree_node *from, int direction)
{
    vh_error ignored; /* showing the node will report it */
    tree_node *to;
    if (direction > 0) {
        if (!shows_all_below(from))
            tree_view_unfold(tree, from, &ignored);
        return tree_node_step(from, 1);
    }
    /* What is read just before is the last descendant of the row above. */
    for (tree_node *seen = NULL; (to = tree_node_step(from, -1)) != seen; seen = to)
        if (!shows_all_below(to) && !tree_node_is_unopened_page(to))
            tree_view_unfold(tree, to, &ignored);
    return to;
}

/* A section of a manual page has shown its entries, so reading on from it passes over them. */
static void read_on(pane *self, int direction)
{
    tree_view *tree = view_of(self);
    tree_node *from = tree->cursor, *to = step_in_reading_order(tree, from, direction);
    while (!is_entry(tree->cursor) && is_entry(to) && to != from) {
        from = to;
        to = step_in_reading_order(tree, from, direction);
    }
    if (to != from)
        show_node(self, to);
}

static bool act(pane *self, key_command command)
{
    tree_view *tree = view_of(self);
    switch (command.action) {
    case ACTION_MOVE_LINE:
        move_to(self, tree_node_step(tree->cursor, command.direction));
        return true;
    case ACTION_MOVE_SCREEN:
        move_to(self, tree_node_step(tree->cursor, command.direction * box_screenful(tree->box)));
        return true;
    case ACTION_MOVE_TO_END:
        move_to(self, tree_view_end(tree, command.direction));
        return true;
    case ACTION_MOVE_ACROSS:
        if (command.direction > 0)
            go_deeper(self, tree->cursor);
        else if (!tree_node_fold(tree->cursor))
            move_to(self, tree_node_parent(tree->cursor));
        return true;
    case ACTION_ACCEPT:
        read_topic(self, tree->cursor);
        return true;
    default:
        return false;
    }
}

static bool act_anywhere(pane *self, key_command command)
{
    tree_view *tree = view_of(self);
    switch (command.action) {
    case ACTION_NEXT_TOPIC:
        read_on(self, command.direction);
        return true;
    case ACTION_PARENT_TOPIC:
        move_to(self, tree_node_parent(tree->cursor));
        return true;
    default:
        return false;
    }
}

static void click(pane *self, int y, int x)
{
    (void)x;
    tree_view *tree = view_of(self);
    tree_node *node = tree_view_node_at(tree, y);
    focus_move(self->browser, PANE_TREE);
    if (node && !(node == tree->cursor && tree_node_fold(node))) {
        show_node(self, node);
        unfold(self);
    }
    tree_view_scroll(tree, 0); /* rows must not move from under the pointer */
}

static void wheel(pane *self, long rows)
{
    tree_view_scroll(view_of(self), rows);
}

/* Showing */

static void lay_out(pane *self, screen_box box)
{
    tree_state *tree = self->state;
    tree_view_set_box(&tree->view, box);
    if (self->browser->nav.view.page.displays.count > 1 &&
        navigate_place_in_view(self->browser).topic != tree->marked)
        mark_place_in_view(self);
}

static void draw(pane *self)
{
    tree_view_draw(view_of(self), has_focus(self));
}

static void add_hints(pane *self, hint_line *line)
{
    (void)self;
    hint_pair(line, ACTION_MOVE_LINE, "topics");
    hint_pair(line, ACTION_MOVE_ACROSS, "fold");
    hint(line, ACTION_ACCEPT, "read");
    hint(line, ACTION_SEARCH_PAGE, "search");
    hint(line, ACTION_GO_TO_PROMPT, "prompt");
    hint(line, ACTION_LIST_KEYS, "keys");
    hint(line, ACTION_LEAVE, "quit");
}

const pane_type tree_pane = {
    .state_size = sizeof(tree_state),
    .area = AREA_SIDE,
    .key_sets = KEYS_PANES | KEYS_TOPIC,
    .entry = ACTION_GO_TO_TREE,
    .open = open_tree,
    .close = close_tree,
    .enter = enter,
    .lay_out = lay_out,
    .draw = draw,
    .hints = add_hints,
    .act = act,
    .act_anywhere = act_anywhere,
    .click = click,
    .wheel = wheel,
    .navigated = mark_place_in_view,
    .reloaded = reloaded,
};
