#include "input/describe.h"

#include "base/bytes.h"
#include "base/styled.h"

/* VAX and Alpha pack both parts into 32 bits. I64 has a 32-bit minor part, then a 16-bit major. */
enum { GSMATCH_SIZE = 4, GSMATCH_MINOR_BITS = 24, I64_GSMATCH_SIZE = 8, I64_GSMATCH_MAJOR_AT = 4 };

uint8_t vh_module_status(const vh_module_header *header)
{
    return vh_read_u8(&(vh_reader){ .bytes = vh_module_user_data(header) }, VH_OBJECT_STATUS_AT);
}

void vh_module_add_ident(vh_buffer *out, uint8_t library_type, const vh_module_header *header)
{
    vh_reader data = { .bytes = vh_module_user_data(header) };
    vh_str ident = vh_str_head(vh_read_counted(&data, VH_OBJECT_IDENT_AT), VH_MAX_IDENT);
    vh_reader fields = { .bytes = ident };
    if (library_type == VH_TYPE_I64_SHARE && ident.length == I64_GSMATCH_SIZE) {
        vh_buffer_printf(out, "%u,%u", vh_read_u16(&fields, I64_GSMATCH_MAJOR_AT),
                         vh_read_u32(&fields, 0));
    } else if (vh_type_of(library_type)->is_shareable && ident.length == GSMATCH_SIZE) {
        uint32_t match = vh_read_u32(&fields, 0);
        vh_buffer_printf(out, "%u,%u", match >> GSMATCH_MINOR_BITS,
                         match & ((1U << GSMATCH_MINOR_BITS) - 1));
    } else {
        vh_add_printable(out, ident);
    }
}

static void describe_header(uint8_t type, const vh_module_header *header, const vh_lines *records,
                            vh_lines *lines)
{
    size_t size = 0;
    for (size_t i = 0; i < vh_lines_count(records); i++)
        size += vh_lines_at(records, i).length;

    vh_buffer text = { 0 };
    vh_buffer_printf(&text, "Type:      %s module\n", vh_type_of(type)->description);
    if (vh_type_of(type)->has_symbols) {
        vh_buffer_add_text(&text, "Ident:     ");
        vh_module_add_ident(&text, type, header);
        vh_buffer_add_text(&text, vh_module_status(header) & VH_OBJECT_SELECTIVE
                                      ? "\nLinking:   selectively searched\n"
                                      : "\n");
    }
    vh_buffer_printf(&text, "Inserted:  %s\n", vh_time_vms(header->inserted).text);
    vh_buffer_printf(&text, "Size:      %zu bytes\n", size);
    for (vh_str rest = vh_buffer_str(&text); rest.length > 0;)
        vh_lines_add(lines, vh_str_split(&rest, "\n"));
    lines->bytes.failed |= text.failed;
    vh_buffer_free(&text);
}

typedef struct {
    vh_lines *lines;
    size_t count;
} symbol_list;

static vh_status describe_symbol(void *context, const vh_entry *entry, vh_error *error)
{
    symbol_list *list = context;
    if (list->count++ == 0) {
        vh_lines_add(list->lines, VH_STR(""));
        vh_lines_add(list->lines, VH_STR("Global symbols:"));
    }
    vh_buffer *text = &list->lines->bytes;
    size_t start = text->length;
    vh_buffer_add_text(text, "  ");
    vh_add_printable(text, entry->key);
    vh_buffer_add_text(text, entry->attributes & VH_KEY_WEAK ? "  (weak)" : "");
    vh_lines_end_line(list->lines, start);
    return vh_lines_status(list->lines, error);
}

vh_status vh_module_describe(vh_store *store, vh_rfa module, vh_lines *lines, vh_error *error)
{
    const vh_header *library = vh_store_header(store);
    vh_module_header header;
    VH_TRY(vh_store_read_header(store, module, &header, error));
    vh_lines records = { 0 };
    vh_status status = vh_store_read_module(store, module, &records, error);
    vh_lines_clear(lines);
    describe_header(library->type, &header, &records, lines);
    vh_lines_free(&records);
    VH_TRY(status);

    if (vh_type_of(library->type)->has_symbols && library->index_count > VH_SYMBOL_INDEX)
        VH_TRY(vh_store_keys_of(store, VH_SYMBOL_INDEX, module, describe_symbol,
                                &(symbol_list){ lines, 0 }, error));
    return vh_lines_status(lines, error);
}
