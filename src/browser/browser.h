/* browser.h - the state of the full-screen browser, and what its parts ask of one another.
 *
 * browser.c runs the loop: it gives each key to keys.c, whose table names one of the commands
 * below, and when no key is waiting it has draw.c show the state. A command that takes a direction
 * gets 1 for down, right or forward, and -1 for the opposite. */
#ifndef BROWSER_BROWSER_H
#define BROWSER_BROWSER_H

#include "browser/back_stack.h"
#include "browser/watch.h"
#include "browser/widgets/hit_list.h"
#include "browser/widgets/tree_view.h"
#include "session/not_found.h"
#include "session/session.h"
#include "term/line_editor.h"

/* What has the keyboard. */
typedef enum {
    FOCUS_PROMPT,
    FOCUS_TEXT,
    FOCUS_TREE,
    FOCUS_SEARCH, /* the query of a search in the page */
    FOCUS_FINDER, /* the query and the hits of a search in all libraries */
    FOCUS_KEYS,   /* the list of keys */
    FOCUS_COUNT
} tui_focus;

typedef struct {
    const session_options *options;
    vh_dialogue *dialogue;
    tui_focus focus;
    tui_focus focus_beneath; /* to go back to from a search or the list of keys */
    bool leaving;

    tui_box title_box, body_box, prompt_box, hint_box;
    bool tree_hidden;

    tui_view text;
    vh_place shown; /* what the page begins with; held */
    not_found_help not_found;
    tui_trail trail;
    tui_step lost; /* where the user was until a reload took the topic away */
    tui_outline tree;
    tui_view key_list;

    line_editor *reply;
    vh_lines candidates; /* of the last Tab, shown until another key */
    size_t first_candidate;

    line_editor *query;
    vh_pattern *pattern; /* of the search in the page, or NULL */
    bool pattern_shown, pattern_missed;
    vh_buffer pattern_text, earlier_pattern_text;
    tui_position search_origin;

    tui_finder finder;
    vh_buffer finder_text;
    bool finder_text_is_old; /* typing replaces it */

    tui_watch watch;
    vh_buffer message; /* lines that are shown, after the notices, until the next key */
    bool message_is_trouble;
} tui_browser;

/* browser.c */
void tui_say(tui_browser *browser, const char *format, ...) VH_PRINTF(2);
void tui_clear_message(tui_browser *browser);

/* Shows the error unless the status is VH_OK, and is true if it is. */
bool tui_check(tui_browser *browser, vh_status status, const vh_error *error);

void tui_leave(tui_browser *browser);
void tui_leave_or_suspend(tui_browser *browser);
void tui_redraw(tui_browser *browser);

/* keys.c */
void tui_press(tui_browser *browser, tui_key key);
void tui_list_keys(tui_page *page, size_t width);

/* arrange.c */
void tui_arrange(tui_browser *browser);

/* draw.c */
void tui_draw(tui_browser *browser);
size_t tui_tabulate_candidates(const tui_browser *browser, vh_lines *rows);

/* hints.c */
void tui_draw_hints(const tui_browser *browser);

/* navigate.c. The first three are false if the page has stayed as it was. */
bool tui_visit(tui_browser *browser, vh_place place);
bool tui_visit_node(tui_browser *browser, tui_node *node);
bool tui_show_step(tui_browser *browser, tui_step *step);
void tui_request(tui_browser *browser, vh_str request);
void tui_lay_out_again(tui_browser *browser);
void tui_follow_link(tui_browser *browser);
void tui_retrace(tui_browser *browser, int direction);

/* prompt.c */
bool tui_reply_is_empty(const tui_browser *browser);
void tui_give_reply(tui_browser *browser);
void tui_show_context(tui_browser *browser);
void tui_complete_reply(tui_browser *browser);
void tui_recall_reply(tui_browser *browser, int direction);
void tui_clear_reply(tui_browser *browser);

/* panes.c */
void tui_focus_prompt(tui_browser *browser);
void tui_focus_panes(tui_browser *browser);
void tui_focus_tree(tui_browser *browser);
bool tui_is_covered(const tui_browser *browser);
void tui_cover(tui_browser *browser, tui_focus focus);
void tui_uncover(tui_browser *browser);
void tui_show_keys(tui_browser *browser);
void tui_move_line(tui_browser *browser, int direction);
void tui_move_screen(tui_browser *browser, int direction);
void tui_move_across(tui_browser *browser, int direction);
void tui_move_to_end(tui_browser *browser, int direction);
void tui_scroll_screen(tui_browser *browser, int direction);
void tui_scroll_half(tui_browser *browser, int direction);
void tui_next_link(tui_browser *browser, int direction);
void tui_next_topic(tui_browser *browser, int direction);
void tui_go_to_parent(tui_browser *browser);
void tui_open(tui_browser *browser);
void tui_toggle_wrap(tui_browser *browser);
void tui_toggle_tree(tui_browser *browser);
void tui_use_mouse(tui_browser *browser);

/* queries.c */
void tui_search_page(tui_browser *browser);
void tui_search_all(tui_browser *browser);
void tui_search_for(tui_browser *browser, vh_str text, size_t line);
void tui_edit_query(tui_browser *browser, const wchar_t *keys);
void tui_accept_query(tui_browser *browser);
void tui_cancel_query(tui_browser *browser);
void tui_interrupt(tui_browser *browser);
void tui_next_match(tui_browser *browser, int direction);
void tui_restart_finder(tui_browser *browser);
void tui_advance_finder(tui_browser *browser);

/* reload.c */
vh_str tui_file_name(const vh_book *book);
void tui_watch_books(tui_browser *browser);
void tui_reload_if_changed(tui_browser *browser, vh_book *book);

/* outside.c */
void tui_edit_topic(tui_browser *browser);
void tui_open_manual(tui_browser *browser);

#endif
