/* back_stack.h - the pages that the user has seen, for going back and forward. One starts as { 0 }.
 */
#ifndef BROWSER_BACK_STACK_H
#define BROWSER_BACK_STACK_H

#include "browser/widgets/text_view.h"
#include "help/dialogue.h"

/* How to show a page again. A visit owns its request, and holds its topics. */
typedef struct {
    vh_place place;   /* what was shown; or with a request, where that was typed */
    char *request;    /* or NULL */
    vh_place context; /* where the prompt stood afterwards */
    view_state view;
    bool in_passing; /* the tree's cursor went over it, so the next such visit takes its place */
} page_visit;

enum { BACK_STACK_DEPTH = 100 };

typedef struct {
    page_visit visits[BACK_STACK_DEPTH];
    size_t count, present;
} back_stack;

/* Makes *held the place, holding its topic and releasing the one that was there. */
void hold_place(vh_place *held, vh_place place);

/* Takes over the visit, which becomes the present one, and forgets the way forward. */
void back_stack_add(back_stack *stack, const page_visit *visit);

/* The visit that is on show, or NULL if there has been none. */
page_visit *back_stack_present(back_stack *stack);

/* After a reload, moves the places of every visit to what the book has now. */
void back_stack_follow_reload(back_stack *stack, const vh_book *book);

/* Copies the places and the view of a visit, but not its request. */
void page_visit_copy_places(page_visit *to, const page_visit *from);

void page_visit_free(page_visit *visit);
void back_stack_free(back_stack *stack);

#endif
