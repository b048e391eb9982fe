/* tree_view.h - libraries, their modules and their topics, read as they are unfolded.
 *
 * There is no list of rows. Each step goes from a node to its neighbour, so that moving and drawing
 * cost the same in any library. */
#ifndef BROWSER_WIDGETS_TREE_VIEW_H
#define BROWSER_WIDGETS_TREE_VIEW_H

#include "browser/widgets/book_list.h"
#include "browser/widgets/paint.h"

typedef enum { NODE_UNREAD, NODE_LEAF, NODE_FOLDED, NODE_UNFOLDED } tree_node_state;

typedef struct tree_node tree_node;

struct tree_node {
    tree_node *parent, *children;
    size_t child_count;
    tree_node_state state;
    vh_book *book;
    const vh_book_module *module; /* for a level-1 topic */
    const vh_topic *topic;        /* held; a level-1 topic has none until it is first unfolded */
};

typedef struct {
    const book_list *books;
    tree_node root; /* never shown; it has a child for each book */
    tree_node *cursor, *top;
    bool cursor_moved; /* so the next drawing brings it into sight */
    screen_box box;
} tree_view;

/* The tree starts as { 0 }, and must not move. Free it whatever the result. */
vh_status tree_view_open(tree_view *tree, const book_list *books, vh_error *error);
void tree_view_free(tree_view *tree);

void tree_view_set_box(tree_view *tree, screen_box box);

/* Moves the cursor, and has the next drawing bring it into sight. */
void tree_view_select(tree_view *tree, tree_node *node);

/* Moves the rows and leaves the cursor on its node, even if that goes out of sight. */
void tree_view_scroll(tree_view *tree, long rows);

/* Folds a book and drops what was read from it, which a reload has made invalid. */
void tree_view_forget(tree_view *tree, const vh_book *book);

/* Moves the cursor to a place, or as near as can be read. Its book must be in the list. */
vh_status tree_view_reveal(tree_view *tree, vh_place place, vh_error *error);

/* Gives the place that a node stands for. The caller releases the place's topic. */
vh_status tree_node_place(const tree_node *node, vh_place *out, vh_error *error);

/* True for a manual page that has yet to be formatted, which takes a while. */
bool tree_node_is_unopened_page(const tree_node *node);

/* Hides the children of a node. False if none were shown. */
bool tree_node_fold(tree_node *node);

/* Shows the children of a node, if it has any. */
vh_status tree_view_unfold(tree_view *tree, tree_node *node, vh_error *error);

/* The node so many rows below or above, or the last one that way. */
tree_node *tree_node_step(tree_node *node, long rows);

/* The top row for a direction below 0, and otherwise the bottom row. */
tree_node *tree_view_end(const tree_view *tree, int direction);

/* The node one level up, or NULL for a library. */
tree_node *tree_node_parent(const tree_node *node);

/* The node in a row of the screen, or NULL. */
tree_node *tree_view_node_at(const tree_view *tree, int y);

/* Settles which rows are in sight, and draws them. */
void tree_view_draw(tree_view *tree, bool focused);

#endif
