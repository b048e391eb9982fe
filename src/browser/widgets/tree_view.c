#include "browser/widgets/tree_view.h"

#include <stdlib.h>

enum { INDENT = 2, CONTEXT_ROWS = 2 };

/* Building */

static void drop_children(tree_node *node)
{
    for (size_t i = 0; i < node->child_count; i++) {
        drop_children(&node->children[i]);
        vh_topic_release(node->children[i].topic);
    }
    free(node->children);
    node->children = NULL;
    node->child_count = 0;
}

static vh_status make_children(tree_node *node, size_t count, vh_error *error)
{
    node->children = calloc(vh_max(count, 1), sizeof *node->children);
    if (!node->children)
        return vh_fail_memory(error);
    node->child_count = count;
    for (size_t i = 0; i < count; i++)
        node->children[i] = (tree_node){ .parent = node, .state = NODE_FOLDED, .book = node->book };
    return VH_OK;
}

void tree_view_free(tree_view *tree)
{
    drop_children(&tree->root);
}

/* Starts again with a folded row for each book. */
static vh_status list_books(tree_view *tree, vh_error *error)
{
    tree_node root = { .state = NODE_UNFOLDED };
    VH_TRY(make_children(&root, tree->books->count, error));
    tree_view_free(tree);
    tree->root = root;
    for (size_t i = 0; i < root.child_count; i++) {
        root.children[i].parent = &tree->root;
        root.children[i].book = tree->books->items[i].book;
    }
    tree->cursor = tree->top = root.children;
    return VH_OK;
}

vh_status tree_view_open(tree_view *tree, const book_list *books, vh_error *error)
{
    tree->books = books;
    return list_books(tree, error);
}

void tree_view_forget(tree_view *tree, const vh_book *book)
{
    size_t position = book_list_find(tree->books, book);
    if (position >= tree->root.child_count)
        return;
    tree_node *node = &tree->root.children[position];
    if (tree->cursor->book == book)
        tree->cursor = node;
    if (tree->top->book == book)
        tree->top = node;
    drop_children(node);
    node->state = NODE_FOLDED;
}

/* True for a book, and for a group of pages. */
static bool lists_modules(const tree_node *node)
{
    if (!node->module)
        return !node->topic;
    return vh_book_has_pages(node->book) && vh_book_group_of(node->book, node->module->rfa) == 0;
}

bool tree_node_is_unopened_page(const tree_node *node)
{
    return node->module && !node->topic && vh_book_group_of(node->book, node->module->rfa) > 0;
}

/* Pages are taken to have subtopics, since finding out would cost too much. */
static vh_status read_modules(tree_node *node, vh_error *error)
{
    const vh_book_module *modules;
    size_t count;
    VH_TRY(vh_book_list(node->book, node->module ? &node->module->rfa : NULL, &modules, &count,
                        error));
    VH_TRY(make_children(node, count, error));
    tree_node_state state = vh_book_type(node->book) == VH_TYPE_HELP ? NODE_UNREAD : NODE_LEAF;
    for (size_t i = 0; i < count; i++) {
        node->children[i].module = &modules[i];
        node->children[i].state = vh_book_has_pages(node->book) ? NODE_FOLDED : state;
    }
    return VH_OK;
}

static tree_node_state state_of(const vh_topic *topic)
{
    return vh_topic_has_children(topic) ? NODE_FOLDED : NODE_LEAF;
}

static vh_status read_entries(tree_node *node, vh_error *error)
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

tree_node *tree_node_parent(const tree_node *node)
{
    return node->parent->parent ? node->parent : NULL;
}

static size_t position_of(const tree_node *node)
{
    return (size_t)(node - node->parent->children);
}

vh_status tree_view_unfold(tree_view *tree, tree_node *node, vh_error *error)
{
    if (node->state == NODE_LEAF)
        return VH_OK;
    if (!node->children)
        VH_TRY(lists_modules(node) ? read_modules(node, error) : read_entries(node, error));
    node->state = node->child_count > 0 ? NODE_UNFOLDED : NODE_LEAF;
    tree->cursor_moved = true;
    return VH_OK;
}

bool tree_node_fold(tree_node *node)
{
    if (node->state != NODE_UNFOLDED)
        return false;
    node->state = NODE_FOLDED;
    return true;
}

vh_status tree_node_place(const tree_node *node, vh_place *out, vh_error *error)
{
    *out = (vh_place){ node->book, vh_topic_hold(node->topic) };
    if (node->module && !node->topic)
        return vh_book_load(node->book, node->module, &out->topic, error);
    return VH_OK;
}

/* Finding a place. Its topic may be from another reading of the module, so what is compared is
 * its position among the module's topics. */

static int compare_positions(const void *topic, const void *node)
{
    const vh_topic *first = topic, *second = ((const tree_node *)node)->topic;
    ptrdiff_t a = first - first->tree->topics.items, b = second - second->tree->topics.items;
    return (a > b) - (a < b);
}

static tree_node *find_child(const tree_node *node, const vh_topic *topic)
{
    if (node->child_count == 0)
        return NULL;
    if (!lists_modules(node))
        return bsearch(topic, node->children, node->child_count, sizeof *node, compare_positions);
    for (size_t i = 0; i < node->child_count; i++)
        if (vh_str_equal(node->children[i].module->key, topic->tree->key))
            return &node->children[i];
    return NULL;
}

/* Takes the cursor from the topic's library down to the topic. */
static vh_status descend(tree_view *tree, const vh_topic *topic, vh_error *error)
{
    const vh_topic *above = vh_topic_listed_under(topic);
    if (above)
        VH_TRY(descend(tree, above, error));
    size_t group = above ? 0 : vh_book_group_of(topic->tree->book, topic->tree->rfa);
    if (group > 0) {
        VH_TRY(tree_view_unfold(tree, tree->cursor, error));
        tree->cursor = &tree->cursor->children[group - 1];
    }
    VH_TRY(tree_view_unfold(tree, tree->cursor, error));
    tree_node *child = find_child(tree->cursor, topic);
    if (child && !child->topic)
        child->topic = vh_topic_hold(topic);
    if (child)
        tree->cursor = child;
    return VH_OK;
}

vh_status tree_view_reveal(tree_view *tree, vh_place place, vh_error *error)
{
    if (tree->books->count > tree->root.child_count)
        VH_TRY(list_books(tree, error));
    tree->cursor = &tree->root.children[book_list_find(tree->books, place.book)];
    tree->cursor_moved = true;
    if (place.topic)
        VH_TRY(descend(tree, place.topic, error));
    return tree_view_unfold(tree, tree->cursor, error);
}

/* Moving */

void tree_view_set_box(tree_view *tree, screen_box box)
{
    tree->cursor_moved |= box.height != tree->box.height;
    tree->box = box;
}

void tree_view_select(tree_view *tree, tree_node *node)
{
    tree->cursor = node;
    tree->cursor_moved = true;
}

void tree_view_scroll(tree_view *tree, long rows)
{
    tree->top = tree_node_step(tree->top, rows);
    tree->cursor_moved = false;
}

static tree_node *last_row_of(tree_node *node)
{
    while (node->state == NODE_UNFOLDED)
        node = &node->children[node->child_count - 1];
    return node;
}

static tree_node *row_below(tree_node *node)
{
    if (node->state == NODE_UNFOLDED)
        return node->children;
    for (; node; node = tree_node_parent(node))
        if (position_of(node) + 1 < node->parent->child_count)
            return node + 1;
    return NULL;
}

static tree_node *row_above(tree_node *node)
{
    return position_of(node) > 0 ? last_row_of(node - 1) : tree_node_parent(node);
}

tree_node *tree_node_step(tree_node *node, long rows)
{
    for (long left = labs(rows); left > 0; left--) {
        tree_node *next = rows > 0 ? row_below(node) : row_above(node);
        if (!next)
            break;
        node = next;
    }
    return node;
}

tree_node *tree_view_end(const tree_view *tree, int direction)
{
    tree_node *books = tree->root.children;
    return direction < 0 ? books : last_row_of(&books[tree->root.child_count - 1]);
}

tree_node *tree_view_node_at(const tree_view *tree, int y)
{
    tree_node *node = tree->top;
    for (int row = tree->box.y; node && row < y; row++)
        node = row_below(node);
    return node;
}

/* Drawing */

/* The row of the pane that has the node, or else the pane's height. */
static int row_of(const tree_view *tree, const tree_node *wanted)
{
    int row = 0;
    for (tree_node *node = tree->top; node != wanted && row < tree->box.height; row++)
        node = node ? row_below(node) : NULL;
    return row;
}

static void keep_in_sight(tree_view *tree, tree_node *node, int direction)
{
    if (row_of(tree, node) == tree->box.height)
        tree->top = direction < 0 ? node : tree_node_step(node, 1 - tree->box.height);
}

static void scroll_to_fit(tree_view *tree)
{
    int height = tree->box.height;
    for (tree_node *above = tree->top; above; above = tree_node_parent(above))
        if (above->parent->state != NODE_UNFOLDED)
            tree->top = above->parent;

    if (tree->cursor_moved) {
        tree_node *cursor = tree->cursor;
        long context = height > 4 * CONTEXT_ROWS ? CONTEXT_ROWS : 0;
        if (row_of(tree, cursor) == height)
            tree->top = tree_node_step(cursor, -height / 3);
        keep_in_sight(tree, tree_node_step(cursor, context), 1);
        keep_in_sight(tree, tree_node_step(cursor, -context), -1);
        tree->cursor_moved = false;
    }
    tree_node *last = tree_view_end(tree, 1);
    if (row_of(tree, last) < height)
        tree->top = tree_node_step(last, 1 - height);
}

/* Only reading a module tells whether it has subtopics. One that cannot be read says why when it
 * is chosen. */
static void find_whether_leaf(tree_node *node)
{
    vh_place place;
    vh_error ignored;
    node->state = NODE_LEAF;
    if (tree_node_place(node, &place, &ignored) == VH_OK) {
        node->state = state_of(place.topic);
        vh_topic_release(place.topic);
    }
}

static size_t depth_of(const tree_node *node)
{
    size_t depth = 0;
    while ((node = tree_node_parent(node)))
        depth++;
    return depth;
}

/* Deep in a tree, indentation would leave no room for the names. So of the levels that every row in
 * sight has, only one is indented. */
static size_t unindented_levels(const tree_view *tree)
{
    size_t least = depth_of(tree->top);
    tree_node *node = tree->top;
    for (int row = 0; node && row < tree->box.height; row++, node = row_below(node))
        least = vh_min(least, depth_of(node));
    return least > 0 ? least - 1 : 0;
}

static void draw_node(const tree_view *tree, const tree_node *node, size_t level, paint_brush brush,
                      bool focused)
{
    bool is_book = !tree_node_parent(node);
    text_look look = is_book ? LOOK_STRONG : LOOK_PLAIN, aside = LOOK_FAINT;
    if (node == tree->cursor)
        look = focused ? LOOK_SELECTED : LOOK_MARKED;
    if (look == LOOK_SELECTED)
        aside = look;

    paint_blanks_to(&brush, brush.left + 1 + INDENT * (long)level, aside);
    const char *sign =
        node->state == NODE_FOLDED ? locale_symbol("▸ ", "+ ") : locale_symbol("▾ ", "- ");
    paint_text(&brush, node->state == NODE_LEAF ? "  " : sign, aside);
    if (look == LOOK_SELECTED)
        paint_cursor(&brush);
    if (is_book) {
        const char *origin = tree->books->items[position_of(node)].origin;
        paint_text(&brush, position_of(node) > 0 || *origin ? "@" : "", look);
        paint_text(&brush, vh_book_name(node->book), look);
        paint_text(&brush, *origin ? "  " : "", aside);
        paint_text(&brush, origin, aside);
    } else {
        paint_str(&brush, node->module ? node->module->title : node->topic->title, look);
    }
    paint_blanks_to(&brush, brush.right, aside);
    paint_cut_mark(&brush, aside);
}

void tree_view_draw(tree_view *tree, bool focused)
{
    if (tree->box.height == 0 || tree->box.width == 0)
        return;
    scroll_to_fit(tree);
    size_t unindented = unindented_levels(tree);
    tree_node *node = tree->top;
    for (int row = 0; node && row < tree->box.height; row++, node = row_below(node)) {
        if (node->state == NODE_UNREAD)
            find_whether_leaf(node);
        draw_node(tree, node, depth_of(node) - unindented, brush_in(tree->box, row), focused);
    }
}
