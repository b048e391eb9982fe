/* tree_view.h - the tree pane: libraries, their modules and their topics, read as they are
 * unfolded.
 *
 * There is no list of rows. Each step goes from a node to its neighbour, so that moving and drawing
 * cost the same in any library. */
#ifndef BROWSER_WIDGETS_TREE_VIEW_H
#define BROWSER_WIDGETS_TREE_VIEW_H

#include "base/map.h"
#include "browser/widgets/paint.h"
#include "help/dialogue.h"

typedef enum { NODE_UNREAD, NODE_LEAF, NODE_FOLDED, NODE_UNFOLDED } tui_node_state;

typedef struct tui_node tui_node;

struct tui_node {
    tui_node *parent, *children;
    size_t child_count;
    tui_node_state state;
    vh_book *book;
    const vh_book_module *module; /* for a level-1 topic */
    const vh_topic *topic;        /* held; a level-1 topic has none until it is first unfolded */
};

typedef struct {
    vh_book *book;
    const char *origin; /* the table that names it, or "" */
    vh_map modules;     /* from a key to its position, once the book has been unfolded */
} tui_volume;

typedef struct {
    VH_ARRAY(tui_volume) volumes;
    tui_node root; /* never shown; it has a child for each volume */
    tui_node *cursor, *top;
    bool follow; /* the cursor has moved, and is to be brought into sight */
    tui_box box;
} tui_outline;

/* The outline starts as { 0 }, and must not move. Free it whatever the result. */
vh_status tui_outline_open(tui_outline *outline, vh_search_list *search_list, vh_error *error);
void tui_outline_free(tui_outline *outline);

/* Folds a book and drops what was read from it, which a reload has made invalid. */
void tui_outline_forget(tui_outline *outline, const vh_book *book);

/* Moves the cursor to a place, or as near as can be read. A new book is added. */
vh_status tui_outline_reveal(tui_outline *outline, vh_place place, vh_error *error);

/* The caller releases the place's topic. */
vh_status tui_node_place(const tui_node *node, vh_place *out, vh_error *error);

/* A node without children is left as it is. */
vh_status tui_outline_unfold(tui_outline *outline, tui_node *node, vh_error *error);

/* The node so many rows below or above, or the last one that way. */
tui_node *tui_node_step(tui_node *node, long rows);

/* The first row for a direction below 0, and otherwise the last. */
tui_node *tui_outline_end(const tui_outline *outline, int direction);

/* NULL for a library. */
tui_node *tui_node_parent(const tui_node *node);

/* The node in a row of the screen, or NULL. */
tui_node *tui_outline_node_at(const tui_outline *outline, int y);

/* Settles which rows are in sight, and draws them. */
void tui_outline_draw(tui_outline *outline, bool focused);

#endif
