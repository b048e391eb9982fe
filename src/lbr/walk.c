/* walk.c - the routines that call the program for each of many keys. */
#include "base/wildcard.h"
#include "lbr/key.h"

/* Only programs written for I64 declare the last argument. */
typedef uint32_t key_routine(void *key, void *rfa, uint32_t attributes);

typedef struct {
    key_routine *routine;
    bool has_text_keys;
    vh_str pattern; /* empty for every key */
    vh_buffer key;
    size_t calls;
    lbr_status answer; /* the routine's last */
} key_walk;

/* Unlike the store, VMS does not put a pattern in upper case: "alpha*" misses ALPHA. */
static bool suits_case_of(vh_str pattern, vh_str key)
{
    bool is_upper = vh_str_find(pattern, "abcdefghijklmnopqrstuvwxyz") == pattern.length;
    return is_upper || vh_wild_match(pattern, key, false);
}

static vh_status offer_key(void *context, const vh_entry *entry, vh_error *error)
{
    key_walk *walk = context;
    if (!suits_case_of(walk->pattern, entry->key))
        return VH_OK;

    lbr_descriptor text = lbr_describe_copy(&walk->key, entry->key);
    VH_TRY(vh_buffer_status(&walk->key, error));
    lbr_cell number = lbr_cell_of(lbr_key_number(entry->key));
    uint64_t rfa[2] = { 0 }; /* some programs copy it as two longs */
    lbr_set_rfa(rfa, entry->rfa);

    walk->calls++;
    walk->answer =
        walk->routine(walk->has_text_keys ? (void *)&text : &number, rfa, entry->attributes);
    return lbr_ok(walk->answer) ? VH_OK : VH_STOPPED;
}

static key_walk begin_walk(lbr_control *control, unsigned index, key_routine *routine)
{
    control->walks++;
    return (key_walk){ .routine = routine, .has_text_keys = lbr_has_text_keys(control, index) };
}

static lbr_status end_walk(lbr_control *control, key_walk *walk, vh_status status,
                           const vh_error *error)
{
    control->walks--;
    vh_buffer_free(&walk->key);
    if (status == VH_STOPPED)
        return walk->answer;
    return status == VH_NOT_FOUND ? SS$_NORMAL : lbr_read_condition(status, error);
}

static vh_status stop_at_once(void *context, const vh_entry *entry, vh_error *error)
{
    (void)context, (void)entry, (void)error;
    return VH_STOPPED;
}

static bool is_empty(const lbr_control *control, unsigned index)
{
    vh_error error;
    return vh_store_walk(control->store, index, VH_STR(""), stop_at_once, NULL, &error) == VH_OK;
}

LBR_ROUTINE(lbr$get_index, LBR$GET_INDEX, const void *library_index, const void *index_number,
            key_routine *routine, const lbr_descriptor *pattern)
{
    lbr_control *control;
    unsigned index;
    LBR_TRY(lbr_find_control(library_index, LBR_OPEN, &control));
    LBR_TRY(lbr_find_index(control, index_number, &index));
    if (!routine)
        return LBR$_BADPARAM;

    key_walk walk = begin_walk(control, index, routine);
    if (walk.has_text_keys)
        walk.pattern = lbr_get_bytes(pattern);
    vh_error error;
    vh_status status = (walk.pattern.length ? vh_store_match : vh_store_walk)(
        control->store, index, walk.pattern, offer_key, &walk, &error);
    LBR_TRY(end_walk(control, &walk, status, &error));
    if (walk.calls > 0)
        return SS$_NORMAL;
    return is_empty(control, index) ? LBR$_NULIDX : LBR$_NOMTCHFOU;
}

LBR_ROUTINE(lbr$search, LBR$SEARCH, const void *library_index, const void *index_number,
            const void *rfa, key_routine *routine)
{
    lbr_control *control;
    unsigned index;
    LBR_TRY(lbr_find_control(library_index, LBR_OPEN, &control));
    LBR_TRY(lbr_find_index(control, index_number, &index));
    if (!rfa)
        return LBR$_INVRFA;
    if (!routine)
        return LBR$_BADPARAM;

    key_walk walk = begin_walk(control, index, routine);
    vh_error error;
    vh_status status =
        vh_store_keys_of(control->store, index, lbr_get_rfa(rfa), offer_key, &walk, &error);
    LBR_TRY(end_walk(control, &walk, status, &error));
    return walk.calls > 0 ? SS$_NORMAL : LBR$_KEYNOTFND;
}
