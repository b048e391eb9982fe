#include "browser/widgets/tree_view.h"

#include <stdlib.h>

enum { INDENT = 2, CONTEXT_ROWS = 2 };

/* Building */

static void drop_children(tui_node *node)
{
    for (size_t i = 0; i < node->child_count; i++) {
        drop_children(&node->children[i]);
        vh_topic_release(node->children[i].topic);
    }
    free(node->children);
    node->children = NULL;
    node->child_count = 0;
}

static vh_status make_children(tui_node *node, size_t count, vh_error *error)
{
    node->children = calloc(vh_max(count, 1), sizeof *node->children);
    if (!node->children)
        return vh_fail_memory(error);
    node->child_count = count;
    for (size_t i = 0; i < count; i++)
        node->children[i] = (tui_node){ .parent = node, .state = NODE_FOLDED, .book = node->book };
    return VH_OK;
}

/* Starts again with a folded row for each volume. */
static vh_status plant(tui_outline *outline, vh_error *error)
{
    tui_node root = { .state = NODE_UNFOLDED };
    VH_TRY(make_children(&root, outline->volumes.count, error));
    drop_children(&outline->root);
    outline->root = root;
    for (size_t i = 0; i < root.child_count; i++) {
        root.children[i].parent = &outline->root;
        root.children[i].book = outline->volumes.items[i].book;
    }
    outline->cursor = outline->top = root.children;
    return VH_OK;
}

static size_t find_volume(const tui_outline *outline, const vh_book *book)
{
    size_t i = 0;
    while (i < outline->volumes.count && outline->volumes.items[i].book != book)
        i++;
    return i;
}

static vh_status add_volume(tui_outline *outline, vh_book *book, const char *origin,
                            vh_error *error)
{
    tui_volume volume = { .book = book, .origin = origin };
    if (!book || find_volume(outline, book) < outline->volumes.count)
        return VH_OK;
    return vh_array_push(&outline->volumes, volume) ? VH_OK : vh_fail_memory(error);
}

vh_status tui_outline_open(tui_outline *outline, vh_search_list *search_list, vh_error *error)
{
    vh_user_library user;
    VH_TRY(add_volume(outline, vh_search_list_main(search_list), "", error));
    for (size_t i = 0; vh_search_list_user_library(search_list, i, &user); i++)
        VH_TRY(add_volume(outline, user.book, vh_table_name(user.table), error));
    return plant(outline, error);
}

void tui_outline_free(tui_outline *outline)
{
    drop_children(&outline->root);
    for (size_t i = 0; i < outline->volumes.count; i++)
        vh_map_free(&outline->volumes.items[i].modules);
    free(outline->volumes.items);
}

void tui_outline_forget(tui_outline *outline, const vh_book *book)
{
    size_t position = find_volume(outline, book);
    if (position >= outline->root.child_count)
        return;
    tui_node *node = &outline->root.children[position];
    if (outline->cursor->book == book)
        outline->cursor = node;
    if (outline->top->book == book)
        outline->top = node;
    drop_children(node);
    node->state = NODE_FOLDED;
}

static vh_status read_modules(tui_node *node, vh_map *positions, vh_error *error)
{
    const vh_book_module *modules;
    size_t count;
    VH_TRY(vh_book_modules(node->book, &modules, &count, error));
    vh_map_free(positions);
    for (size_t i = 0; i < count; i++) {
        size_t *position = vh_map_add(positions, modules[i].key);
        if (!position)
            return vh_fail_memory(error);
        *position = i;
    }
    VH_TRY(make_children(node, count, error));
    bool has_keys = vh_book_type(node->book) == VH_TYPE_HELP;
    for (size_t i = 0; i < count; i++) {
        node->children[i].module = &modules[i];
        node->children[i].state = has_keys ? NODE_UNREAD : NODE_LEAF;
    }
    return VH_OK;
}

static tui_node_state state_of(const vh_topic *topic)
{
    return vh_topic_has_children(topic) ? NODE_FOLDED : NODE_LEAF;
}

static vh_status read_entries(tui_node *node, vh_error *error)
{
    if (!node->topic)
        VH_TRY(vh_book_load(node->book, node->module, &node->topic, error));
    size_t count = 0;
    const vh_topic *entry = NULL;
    while ((entry = vh_topic_next_entry(node->topic, entry)))
        count++;
    VH_TRY(make_children(node, count, error));
    for (size_t i = 0; i < count; i++) {
        entry = vh_topic_next_entry(node->topic, entry);
        node->children[i].topic = vh_topic_hold(entry);
        node->children[i].state = state_of(entry);
    }
    return VH_OK;
}

tui_node *tui_node_parent(const tui_node *node)
{
    return node->parent->parent ? node->parent : NULL;
}

static size_t position_of(const tui_node *node)
{
    return (size_t)(node - node->parent->children);
}

vh_status tui_outline_unfold(tui_outline *outline, tui_node *node, vh_error *error)
{
    if (node->state == NODE_LEAF)
        return VH_OK;
    if (!node->children && tui_node_parent(node))
        VH_TRY(read_entries(node, error));
    else if (!node->children)
        VH_TRY(read_modules(node, &outline->volumes.items[position_of(node)].modules, error));
    node->state = node->child_count > 0 ? NODE_UNFOLDED : NODE_LEAF;
    outline->follow = true;
    return VH_OK;
}

vh_status tui_node_place(const tui_node *node, vh_place *out, vh_error *error)
{
    *out = (vh_place){ node->book, vh_topic_hold(node->topic) };
    if (node->module && !node->topic)
        return vh_book_load(node->book, node->module, &out->topic, error);
    return VH_OK;
}

/* Finding a place. Its topic may be from another reading of the module, so lines are compared. */

static int compare_lines(const void *topic, const void *node)
{
    size_t a = ((const vh_topic *)topic)->line, b = ((const tui_node *)node)->topic->line;
    return (a > b) - (a < b);
}

static tui_node *find_child(const tui_outline *outline, const tui_node *node, const vh_topic *topic)
{
    if (node->child_count == 0)
        return NULL;
    if (tui_node_parent(node))
        return bsearch(topic, node->children, node->child_count, sizeof *node, compare_lines);
    const tui_volume *volume = &outline->volumes.items[position_of(node)];
    const size_t *position = vh_map_find(&volume->modules, topic->tree->key);
    return position ? &node->children[*position] : NULL;
}

/* Takes the cursor from the topic's library down to the topic. */
static vh_status descend(tui_outline *outline, const vh_topic *topic, vh_error *error)
{
    const vh_topic *above = vh_topic_listed_under(topic);
    if (above)
        VH_TRY(descend(outline, above, error));
    VH_TRY(tui_outline_unfold(outline, outline->cursor, error));
    tui_node *child = find_child(outline, outline->cursor, topic);
    if (child && !child->topic)
        child->topic = vh_topic_hold(topic);
    if (child)
        outline->cursor = child;
    return VH_OK;
}

vh_status tui_outline_reveal(tui_outline *outline, vh_place place, vh_error *error)
{
    VH_TRY(add_volume(outline, place.book, "", error));
    if (outline->volumes.count > outline->root.child_count)
        VH_TRY(plant(outline, error));
    outline->cursor = &outline->root.children[find_volume(outline, place.book)];
    outline->follow = true;
    if (place.topic)
        VH_TRY(descend(outline, place.topic, error));
    return tui_outline_unfold(outline, outline->cursor, error);
}

/* Moving */

static tui_node *last_row_of(tui_node *node)
{
    while (node->state == NODE_UNFOLDED)
        node = &node->children[node->child_count - 1];
    return node;
}

static tui_node *row_below(tui_node *node)
{
    if (node->state == NODE_UNFOLDED)
        return node->children;
    for (; node; node = tui_node_parent(node))
        if (position_of(node) + 1 < node->parent->child_count)
            return node + 1;
    return NULL;
}

static tui_node *row_above(tui_node *node)
{
    return position_of(node) > 0 ? last_row_of(node - 1) : tui_node_parent(node);
}

tui_node *tui_node_step(tui_node *node, long rows)
{
    for (long left = labs(rows); left > 0; left--) {
        tui_node *next = rows > 0 ? row_below(node) : row_above(node);
        if (!next)
            break;
        node = next;
    }
    return node;
}

tui_node *tui_outline_end(const tui_outline *outline, int direction)
{
    tui_node *books = outline->root.children;
    return direction < 0 ? books : last_row_of(&books[outline->root.child_count - 1]);
}

tui_node *tui_outline_node_at(const tui_outline *outline, int y)
{
    tui_node *node = outline->top;
    for (int row = outline->box.y; node && row < y; row++)
        node = row_below(node);
    return node;
}

/* Drawing */

/* The row of the pane that has the node, or else the pane's height. */
static int row_of(const tui_outline *outline, const tui_node *wanted)
{
    int row = 0;
    for (tui_node *node = outline->top; node != wanted && row < outline->box.height; row++)
        node = node ? row_below(node) : NULL;
    return row;
}

static void keep_in_sight(tui_outline *outline, tui_node *node, int direction)
{
    if (row_of(outline, node) == outline->box.height)
        outline->top = direction < 0 ? node : tui_node_step(node, 1 - outline->box.height);
}

static void settle(tui_outline *outline)
{
    int height = outline->box.height;
    for (tui_node *above = outline->top; above; above = tui_node_parent(above))
        if (above->parent->state != NODE_UNFOLDED)
            outline->top = above->parent;

    if (outline->follow) {
        tui_node *cursor = outline->cursor;
        long context = height > 4 * CONTEXT_ROWS ? CONTEXT_ROWS : 0;
        if (row_of(outline, cursor) == height)
            outline->top = tui_node_step(cursor, -height / 3);
        keep_in_sight(outline, tui_node_step(cursor, context), 1);
        keep_in_sight(outline, tui_node_step(cursor, -context), -1);
        outline->follow = false;
    }
    tui_node *last = tui_outline_end(outline, 1);
    if (row_of(outline, last) < height)
        outline->top = tui_node_step(last, 1 - height);
}

/* Only reading a module tells whether it has subtopics. One that cannot be read says why when it
 * is chosen. */
static void probe(tui_node *node)
{
    vh_place place;
    vh_error ignored;
    node->state = NODE_LEAF;
    if (tui_node_place(node, &place, &ignored) == VH_OK) {
        node->state = state_of(place.topic);
        vh_topic_release(place.topic);
    }
}

static void draw_node(const tui_outline *outline, const tui_node *node, tui_brush brush,
                      bool focused)
{
    bool is_book = !tui_node_parent(node);
    tui_look look = is_book ? LOOK_STRONG : LOOK_PLAIN, aside = LOOK_FAINT;
    if (node == outline->cursor)
        look = focused ? LOOK_SELECTED : LOOK_MARKED;
    if (look == LOOK_SELECTED)
        aside = look;

    long margin = 1;
    for (const tui_node *above = tui_node_parent(node); above; above = tui_node_parent(above))
        margin += INDENT;
    tui_paint_to(&brush, brush.left + margin, aside);
    const char *sign = node->state == NODE_FOLDED ? tui_symbol("▸ ", "+ ") : tui_symbol("▾ ", "- ");
    tui_paint_text(&brush, node->state == NODE_LEAF ? "  " : sign, aside);
    if (is_book) {
        const char *origin = outline->volumes.items[position_of(node)].origin;
        tui_paint_text(&brush, position_of(node) > 0 || *origin ? "@" : "", look);
        tui_paint_text(&brush, vh_book_name(node->book), look);
        tui_paint_text(&brush, *origin ? "  " : "", aside);
        tui_paint_text(&brush, origin, aside);
    } else {
        tui_paint(&brush, node->module ? node->module->title : node->topic->title, look);
    }
    tui_paint_to(&brush, brush.right, aside);
    tui_mark_cut(&brush, aside);
}

void tui_outline_draw(tui_outline *outline, bool focused)
{
    if (outline->box.height == 0 || outline->box.width == 0)
        return;
    settle(outline);
    tui_node *node = outline->top;
    for (int row = 0; node && row < outline->box.height; row++, node = row_below(node)) {
        if (node->state == NODE_UNREAD)
            probe(node);
        draw_node(outline, node, tui_brush_in(outline->box, row), focused);
    }
}
