/* key.c - the routines that find, add and remove one key of the current index. */
#include "lbr/key.h"

#include "lbr/reading.h"
#include "store/update.h"

#include <arpa/inet.h>

bool lbr_has_text_keys(const lbr_control *control, unsigned index)
{
    return vh_store_header(control->store)->indexes[index].flags & VH_KEYS_TEXT;
}

/* The store keeps a number with its most significant byte first, which is network order. */
lbr_status lbr_get_key(const lbr_control *control, const void *argument, lbr_key *out)
{
    if (lbr_has_text_keys(control, control->index)) {
        out->bytes = lbr_get_bytes(argument);
    } else {
        lbr_set_longword(out->digits, htonl(lbr_get_longword(argument)));
        out->bytes = (vh_str){ out->digits, sizeof out->digits };
    }
    return argument && out->bytes.length > 0 ? SS$_NORMAL : LBR$_INVKEY;
}

uint32_t lbr_key_number(vh_str key)
{
    return key.length == sizeof(uint32_t) ? ntohl(lbr_get_longword(key.data)) : 0;
}

static lbr_status find_entry(const lbr_control *control, const void *key_name, vh_entry *out)
{
    lbr_key key;
    LBR_TRY(lbr_get_key(control, key_name, &key));
    vh_error error;
    return lbr_read_condition(vh_store_find(control->store, control->index, key.bytes, out, &error),
                              &error);
}

static lbr_status add_key(lbr_control *control, const void *key_name, vh_rfa module)
{
    lbr_key key;
    LBR_TRY(lbr_get_key(control, key_name, &key));
    vh_module_header header;
    LBR_TRY(lbr_find_module(control, module, &header));

    vh_entry entry = { .key = key.bytes, .rfa = module };
    vh_error error;
    vh_status status = vh_store_add_key(control->store, control->index, &entry, &error);
    return status == VH_INVALID ? LBR$_INVKEY : lbr_write_condition(status, &error);
}

static lbr_status remove_key(lbr_control *control, const void *key_name)
{
    lbr_key key;
    LBR_TRY(lbr_get_key(control, key_name, &key));
    vh_error error;
    vh_status status = vh_store_remove_key(control->store, control->index, key.bytes, &error);
    return lbr_write_condition(status, &error);
}

LBR_ROUTINE(lbr$set_index, LBR$SET_INDEX, const void *library_index, const void *index_number)
{
    lbr_control *control;
    LBR_TRY(lbr_find_control(library_index, LBR_OPEN, &control));
    return lbr_find_index(control, index_number, &control->index);
}

LBR_ROUTINE(lbr$lookup_key, LBR$LOOKUP_KEY, const void *library_index, const void *key_name,
            void *rfa)
{
    lbr_control *control;
    LBR_TRY(lbr_find_control(library_index, LBR_OPEN, &control));
    lbr_stop_reading(control);
    vh_entry entry;
    LBR_TRY(find_entry(control, key_name, &entry));
    lbr_set_rfa(rfa, entry.rfa);
    return lbr_start_reading(control, entry.rfa);
}

LBR_ROUTINE(lbr$insert_key, LBR$INSERT_KEY, const void *library_index, const void *key_name,
            const void *rfa)
{
    lbr_control *control;
    LBR_TRY(lbr_find_control(library_index, LBR_KEYS_FREE, &control));
    return add_key(control, key_name, lbr_get_rfa(rfa));
}

LBR_ROUTINE(lbr$delete_key, LBR$DELETE_KEY, const void *library_index, const void *key_name)
{
    lbr_control *control;
    LBR_TRY(lbr_find_control(library_index, LBR_KEYS_FREE, &control));
    return remove_key(control, key_name);
}

LBR_ROUTINE(lbr$replace_key, LBR$REPLACE_KEY, const void *library_index, const void *key_name,
            const void *old_rfa, const void *new_rfa)
{
    lbr_control *control;
    LBR_TRY(lbr_find_control(library_index, LBR_KEYS_FREE, &control));
    vh_rfa old_module = lbr_get_rfa(old_rfa), new_module = lbr_get_rfa(new_rfa);

    vh_entry entry;
    lbr_status found = find_entry(control, key_name, &entry);
    if (found != LBR$_KEYNOTFND) {
        LBR_TRY(found);
        if (old_module.vbn != 0 && !vh_rfa_equal(old_module, entry.rfa))
            return LBR$_INVRFA;
        vh_module_header header;
        LBR_TRY(lbr_find_module(control, new_module, &header));
        LBR_TRY(remove_key(control, key_name));
    }
    return add_key(control, key_name, new_module);
}

typedef struct {
    vh_str key;
    uint32_t types;
} type_search;

/* LBR$M_SYM_NGG, UXWK, GG and GUXWK are one bit for each combination of weak and group. */
static vh_status note_type(void *context, const vh_entry *entry, vh_error *error)
{
    (void)error;
    type_search *search = context;
    if (vh_str_equal(entry->key, search->key))
        search->types |= 1U << (entry->attributes & (VH_KEY_WEAK | VH_KEY_GROUP));
    return VH_OK;
}

LBR_ROUTINE(lbr$lookup_type, LBR$LOOKUP_TYPE, const void *library_index, const void *key_name,
            const void *rfa, void *types)
{
    lbr_control *control;
    LBR_TRY(lbr_find_control(library_index, LBR_OPEN, &control));
    if (!rfa)
        return LBR$_INVRFA;
    if (!types)
        return LBR$_BADPARAM;
    vh_entry entry;
    LBR_TRY(find_entry(control, key_name, &entry));

    type_search search = { .key = entry.key };
    vh_error error;
    vh_status status = vh_store_keys_of(control->store, control->index, lbr_get_rfa(rfa), note_type,
                                        &search, &error);
    LBR_TRY(lbr_read_condition(status, &error));
    lbr_set_longword(types, search.types);
    return search.types ? SS$_NORMAL : LBR$_KEYNOTFND;
}
