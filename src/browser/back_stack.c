#include "browser/back_stack.h"

#include <stdlib.h>
#include <string.h>

void tui_place_set(vh_place *held, vh_place place)
{
    vh_topic_hold(place.topic);
    vh_topic_release(held->topic);
    *held = place;
}

void tui_step_free(tui_step *step)
{
    vh_topic_release(step->place.topic);
    vh_topic_release(step->context.topic);
    free(step->request);
}

static void shorten(tui_trail *trail, size_t count)
{
    while (trail->count > count)
        tui_step_free(&trail->steps[--trail->count]);
}

tui_step *tui_trail_present(tui_trail *trail)
{
    return trail->count > 0 ? &trail->steps[trail->present] : NULL;
}

void tui_trail_add(tui_trail *trail, const tui_step *step)
{
    const tui_step *present = tui_trail_present(trail);
    bool replaces = present && present->in_passing && step->in_passing;
    shorten(trail, replaces ? trail->present : trail->present + 1);
    if (trail->count == TUI_TRAIL_LENGTH) {
        tui_step_free(&trail->steps[0]);
        memmove(trail->steps, trail->steps + 1, --trail->count * sizeof *step);
    }
    trail->present = trail->count++;
    trail->steps[trail->present] = *step;
}

void tui_place_follow_reload(vh_place *held, const vh_book *book)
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

void tui_trail_follow_reload(tui_trail *trail, const vh_book *book)
{
    for (size_t i = 0; i < trail->count; i++) {
        tui_place_follow_reload(&trail->steps[i].place, book);
        tui_place_follow_reload(&trail->steps[i].context, book);
    }
}

void tui_trail_free(tui_trail *trail)
{
    shorten(trail, 0);
}
