#include "lbr/mapping.h"

#include "lbr/reading.h"

#include <string.h>

static lbr_mapping *find_mapping(const lbr_control *control, vh_rfa module)
{
    for (size_t i = control->mappings.count; i > 0 && module.vbn != 0; i--)
        if (vh_rfa_equal(control->mappings.items[i - 1].module, module))
            return &control->mappings.items[i - 1];
    return NULL;
}

void lbr_disown_mapping(lbr_control *control, vh_rfa module)
{
    lbr_mapping *mapping = find_mapping(control, module);
    if (mapping)
        mapping->module = (vh_rfa){ 0 };
}

static lbr_status join_records(const lbr_control *control, vh_rfa module, vh_buffer *out)
{
    vh_module_header header;
    LBR_TRY(lbr_find_module(control, module, &header));

    vh_lines records = { 0 };
    lbr_status status = lbr_fetch_records(control, module, &records);
    vh_buffer_room(out, 1); /* so that even an empty module has an address */
    for (size_t i = 0; lbr_ok(status) && i < vh_lines_count(&records); i++)
        vh_buffer_add(out, vh_lines_at(&records, i));
    vh_lines_free(&records);
    return out->failed ? LIB$_INSVIRMEM : status;
}

static lbr_status add_mapping(lbr_control *control, vh_rfa module, lbr_mapping **out)
{
    if (!vh_array_reserve(&control->mappings))
        return LIB$_INSVIRMEM;
    lbr_mapping *mapping = &control->mappings.items[control->mappings.count];
    *mapping = (lbr_mapping){ .module = module };
    lbr_status status = join_records(control, module, &mapping->bytes);
    if (!lbr_ok(status)) {
        vh_buffer_free(&mapping->bytes);
        return status;
    }
    control->mappings.count++;
    *out = mapping;
    return SS$_NORMAL;
}

LBR_ROUTINE(lbr$map_module, LBR$MAP_MODULE, const void *library_index, void *address, void *length,
            const void *rfa)
{
    lbr_control *control;
    LBR_TRY(lbr_find_control(library_index, LBR_OPEN, &control));
    if (!address || !length)
        return LBR$_BADPARAM;
    lbr_mapping *mapping = find_mapping(control, lbr_get_rfa(rfa));
    if (!mapping)
        LBR_TRY(add_mapping(control, lbr_get_rfa(rfa), &mapping));

    mapping->users++;
    uint64_t size = mapping->bytes.length;
    memcpy(address, &mapping->bytes.data, sizeof mapping->bytes.data);
    memcpy(length, &size, sizeof size);
    return SS$_NORMAL;
}

LBR_ROUTINE(lbr$unmap_module, LBR$UNMAP_MODULE, const void *library_index, const void *rfa)
{
    lbr_control *control;
    LBR_TRY(lbr_find_control(library_index, LBR_OPEN, &control));
    lbr_mapping *mapping = find_mapping(control, lbr_get_rfa(rfa));
    if (!mapping)
        return LBR$_INVRFA;
    if (--mapping->users == 0) {
        vh_buffer_free(&mapping->bytes);
        *mapping = control->mappings.items[--control->mappings.count];
    }
    return SS$_NORMAL;
}
