/* library.c - a library file: read it, verify it, salvage it and change it. */
#include "fuzz.h"

#include "input/help_line.h"
#include "store/history.h"
#include "store/rebuild.h"
#include "store/update.h"
#include "store/verify.h"

static void count(void *findings, const vh_diagnostic *diagnostic)
{
    (void)diagnostic;
    ++*(size_t *)findings;
}

static void decode_history(vh_store *store)
{
    vh_error error;
    vh_lines records = { 0 };
    vh_store_read_history(store, &records, &error);
    for (size_t i = 0; i < vh_lines_count(&records); i++) {
        vh_update update;
        vh_update_decode(vh_lines_at(&records, i), &update);
        vh_lines_free(&update.names);
    }
    vh_lines_free(&records);
}

/* Whatever went in, what comes out is sound. */
static void salvage(vh_store *store)
{
    vh_error error;
    vh_store *copy;
    vh_rebuild_options options = vh_rebuild_defaults(store);
    options.salvage = &deaf_reporter;
    options.name_from_record = vh_help_name_of_line;
    if (vh_store_copy(store, "copy.hlb", &options, &copy, &error) == VH_OK &&
        vh_store_commit(copy, &error) == VH_OK)
        require_sound("copy.hlb");
    vh_store_close(copy);
}

static bool change(void)
{
    vh_error error;
    vh_store *store;
    if (vh_store_update("input.hlb", &store, &error) != VH_OK)
        return false;
    vh_lines records = { 0 };
    vh_lines_add(&records, VH_STR("1 TOAST"));
    vh_module module = { VH_STR("TOAST"), &records, .symbols = &records };
    vh_store_delete(store, VH_STR("KETTLE"), &error);
    vh_store_put(store, &module, &(vh_put_options){ .replace = true }, NULL, &error);
    bool is_changed = vh_store_commit(store, &error) == VH_OK;
    vh_lines_free(&records);
    vh_store_close(store);
    return is_changed;
}

void fuzz_one(vh_str input)
{
    vh_error error;
    vh_store *store;
    size_t findings = 0;
    vh_reporter counter = { count, &findings };
    save("input.hlb", input);
    if (vh_store_open("input.hlb", &counter, &store, &error) != VH_OK)
        return;
    bool is_sound = vh_store_verify(store, &counter, &error) == VH_OK && findings == 0;
    decode_history(store);
    salvage(store);
    vh_store_close(store);
    browse("input.hlb");
    if (change() && is_sound)
        require_sound("input.hlb");
}
