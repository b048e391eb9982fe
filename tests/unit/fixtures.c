#include "fixtures.h"

#include "store/verify.h"

const char *keep_buffer(vh_buffer *buffer)
{
    const char *text = kept(vh_buffer_str(buffer));
    vh_buffer_free(buffer);
    return text;
}

vh_store *create_library(const char *path, unsigned type)
{
    vh_store *store;
    ASSERT_OK(vh_store_create(path, &vh_type_of(type)->layout, &store, &last_error));
    return store;
}

vh_store *open_library(const char *path)
{
    vh_store *store;
    ASSERT_OK(vh_store_open(path, NULL, &store, &last_error));
    return store;
}

vh_store *update_library(const char *path)
{
    vh_store *store;
    ASSERT_OK(vh_store_update(path, &store, &last_error));
    return store;
}

void commit_and_close(vh_store *store)
{
    ASSERT_OK(vh_store_commit(store, &last_error));
    vh_store_close(store);
}

vh_lines lines_of(const char *text)
{
    vh_lines lines = { 0 };
    for (vh_str rest = vh_str_of(text); rest.length > 0;)
        vh_lines_add(&lines, vh_str_split(&rest, "\n"));
    return lines;
}

const char *joined(const vh_lines *lines)
{
    vh_buffer text = { 0 };
    for (size_t i = 0; i < vh_lines_count(lines); i++) {
        vh_buffer_add(&text, vh_lines_at(lines, i));
        vh_buffer_add_char(&text, '\n');
    }
    return keep_buffer(&text);
}

void put_module(vh_store *store, const char *name, const char *text)
{
    vh_lines records = lines_of(text);
    vh_module module = { .name = vh_str_of(name), .records = &records };
    ASSERT_OK(
        vh_store_put(store, &module, &(vh_put_options){ .replace = true }, NULL, &last_error));
    vh_lines_free(&records);
}

vh_rfa address_of(vh_store *store, const char *name)
{
    vh_entry entry;
    ASSERT_OK(vh_store_find(store, VH_MODULE_INDEX, vh_str_of(name), &entry, &last_error));
    return entry.rfa;
}

const char *module_text(vh_store *store, const char *name)
{
    vh_lines records = { 0 };
    ASSERT_OK(vh_store_read_module(store, address_of(store, name), &records, &last_error));
    const char *text = joined(&records);
    vh_lines_free(&records);
    return text;
}

static vh_status add_key(void *text, const vh_entry *entry, vh_error *error)
{
    vh_buffer_printf(text, "%.*s%s\n", VH_STR_ARG(entry->key), entry->attributes ? " (weak)" : "");
    return vh_buffer_status(text, error);
}

const char *key_list(vh_store *store, unsigned index)
{
    vh_buffer text = { 0 };
    ASSERT_OK(vh_store_walk(store, index, VH_STR(""), add_key, &text, &last_error));
    return keep_buffer(&text);
}

static void add_diagnostic(void *texts, const vh_diagnostic *diagnostic)
{
    vh_buffer_printf(texts, "%s\n", diagnostic->message.text);
}

vh_reporter reporter_to(vh_buffer *texts)
{
    return (vh_reporter){ add_diagnostic, texts };
}

const char *findings(const char *path)
{
    vh_buffer texts = { 0 };
    vh_reporter reporter = reporter_to(&texts);
    vh_store *store;
    if (vh_store_open(path, &reporter, &store, &last_error) == VH_OK)
        ASSERT_OK(vh_store_verify(store, &reporter, &last_error));
    else
        vh_buffer_add_text(&texts, last_error.text);
    vh_store_close(store);
    return keep_buffer(&texts);
}
