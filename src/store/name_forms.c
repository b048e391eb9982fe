#include "store/name_forms.h"

#include "base/unicode.h"

static vh_status learn_new_keys(vh_name_forms *forms, const vh_key_table *table, vh_buffer *form,
                                vh_error *error)
{
    for (; forms->slots_known < table->slots.count; forms->slots_known++) {
        vh_str key = vh_lines_at(&table->keys, forms->slots_known);
        if (vh_is_ascii(key))
            continue;
        size_t *slot = vh_map_add(&forms->slots, vh_name_form(&forms->encoding, key, form));
        if (!slot)
            return vh_fail_memory(error);
        *slot = forms->slots_known + 1;
    }
    return VH_OK;
}

vh_status vh_name_forms_find(vh_name_forms *forms, const vh_key_table *table, vh_str text,
                             vh_str *key, vh_error *error)
{
    if (vh_is_ascii(*key))
        return VH_OK;
    vh_encoding_for(&forms->encoding, text);
    vh_buffer form = { 0 };
    vh_status status = learn_new_keys(forms, table, &form, error);
    const size_t *slot = vh_map_find(&forms->slots, vh_name_form(&forms->encoding, *key, &form));
    if (status == VH_OK)
        status = vh_buffer_status(&form, error);
    if (status == VH_OK && slot && !table->slots.items[*slot - 1].removed)
        *key = vh_lines_at(&table->keys, *slot - 1);
    vh_buffer_free(&form);
    return status;
}
