#include "browser/back_stack.h"

#include <stdlib.h>
#include <string.h>

void hold_place(vh_place *held, vh_place place)
{
    vh_topic_hold(place.topic);
    vh_topic_release(held->topic);
    *held = place;
}

void page_visit_copy_places(page_visit *to, const page_visit *from)
{
    hold_place(&to->place, from->place);
    hold_place(&to->context, from->context);
    to->view = from->view;
}

void page_visit_free(page_visit *visit)
{
    vh_topic_release(visit->place.topic);
    vh_topic_release(visit->context.topic);
    free(visit->request);
}

static void shorten(back_stack *stack, size_t count)
{
    while (stack->count > count)
        page_visit_free(&stack->visits[--stack->count]);
}

page_visit *back_stack_present(back_stack *stack)
{
    return stack->count > 0 ? &stack->visits[stack->present] : NULL;
}

void back_stack_add(back_stack *stack, const page_visit *visit)
{
    const page_visit *present = back_stack_present(stack);
    bool replaces = present && present->in_passing && visit->in_passing;
    shorten(stack, replaces ? stack->present : stack->present + 1);
    if (stack->count == BACK_STACK_DEPTH) {
        page_visit_free(&stack->visits[0]);
        memmove(stack->visits, stack->visits + 1, --stack->count * sizeof *visit);
    }
    stack->present = stack->count++;
    stack->visits[stack->present] = *visit;
}

static void place_follow_reload(vh_place *held, const vh_book *book)
{
    const vh_topic *found = NULL;
    vh_error ignored; /* what cannot be read is as good as gone */
    if (held->book != book || !held->topic)
        return;
    if (vh_topic_after_reload(held->topic, &found, &ignored) != VH_OK)
        found = NULL;
    vh_topic_release(held->topic);
    held->topic = found;
}

void back_stack_follow_reload(back_stack *stack, const vh_book *book)
{
    for (size_t i = 0; i < stack->count; i++) {
        place_follow_reload(&stack->visits[i].place, book);
        place_follow_reload(&stack->visits[i].context, book);
    }
}

void back_stack_free(back_stack *stack)
{
    shorten(stack, 0);
}
