#include "archive/path.h"
#include "store/header.h"
#include "store/internal.h"
#include "store/open_repair.h"

#include <errno.h>
#include <stdlib.h>

vh_store *vh_store_new(const char *path)
{
    vh_store *store = calloc(1, sizeof *store);
    char *copy = strdup(path);
    if (!store || !copy) {
        free(store);
        free(copy);
        return NULL;
    }
    store->path = copy;
    return store;
}

vh_status vh_store_attach(vh_store *store, vh_file_source *file, vh_error *error)
{
    const char *repair;
    VH_TRY(vh_open_and_repair(&store->blocks, file, &repair, error));

    vh_reader block;
    VH_TRY(vh_blocks_read(&store->blocks, HEADER_VBN, &block, error));
    VH_TRY(vh_header_decode(&block, store->path, &store->header, error));
    uint32_t expected = store->header.next_vbn > 0 ? store->header.next_vbn - 1 : 0;
    if (store->blocks.count < expected)
        vh_fail(&store->flaw, MSG_TRUNCATED, store->path, store->blocks.count, expected);
    else if (repair)
        vh_fail(&store->flaw, MSG_REPAIRED, store->path, repair);
    return VH_OK;
}

vh_status vh_store_open_source(vh_file_source *file, const vh_reporter *reporter, vh_store **out,
                               vh_error *error)
{
    *out = NULL;
    vh_store *store = vh_store_new(file->name);
    vh_status status = store ? vh_store_attach(store, file, error) : vh_fail_memory(error);
    if (status != VH_OK) {
        vh_store_close(store);
        return status;
    }
    if (store->flaw.status != VH_OK) {
        /* After a repair nothing is missing, so the warning is no reason for a command to fail. */
        vh_error warning = store->flaw;
        if (store->blocks.count + 1 >= store->header.next_vbn)
            warning.status = VH_OK;
        vh_report_error(reporter, 'W', &warning);
    }
    *out = store;
    return VH_OK;
}

vh_status vh_store_open_twin(const vh_store *store, vh_store **out, vh_error *error)
{
    vh_store *twin = *out = vh_store_new(store->path);
    if (!twin)
        return vh_fail_memory(error);
    twin->header = store->header;
    twin->blocks.file = vh_file_source_hold(store->blocks.file);
    twin->blocks.count = store->blocks.count;
    return VH_OK;
}

vh_status vh_store_open_file(const char *path, vh_file_source **out, vh_error *error)
{
    vh_status status = vh_path_open(path, out, error);
    if (status != VH_OK && error->system_error == EISDIR)
        return vh_fail(error, MSG_NOT_LIBRARY, path, "a folder");
    return status;
}

vh_status vh_store_open(const char *path, const vh_reporter *reporter, vh_store **out,
                        vh_error *error)
{
    *out = NULL;
    vh_file_source *file;
    VH_TRY(vh_store_open_file(path, &file, error));
    vh_status status = vh_store_open_source(file, reporter, out, error);
    vh_file_source_release(file);
    return status;
}

void vh_store_close(vh_store *store)
{
    if (!store)
        return;
    vh_blocks_close(&store->blocks);
    vh_transaction_free(&store->change);
    for (size_t i = 0; i < VH_MAX_INDEXES; i++)
        vh_key_table_free(&store->tables[i]);
    vh_dcx_free(store->dcx);
    vh_buffer_free(&store->found_key);
    vh_lines_free(&store->packed);
    free(store->path);
    free(store);
}

const char *vh_store_path(const vh_store *store)
{
    return store->path;
}

const vh_header *vh_store_header(const vh_store *store)
{
    return &store->header;
}

bool vh_store_takes_any_architecture(const vh_store *store)
{
    const vh_header *header = &store->header;
    return vh_type_of(header->type)->has_symbols && header->key_count == 0 &&
           vh_str_ends(vh_str_of(header->creator), VH_STR(ANY_ARCHITECTURE_MARK));
}

vh_status vh_store_require_whole(const vh_store *store, vh_error *error)
{
    if (store->flaw.status == VH_OK)
        return VH_OK;
    *error = store->flaw;
    error->severity = 'E';
    return error->status;
}

void vh_store_report_lost(const vh_reporter *reporter, vh_str key, const vh_error *damage)
{
    vh_str cause = vh_str_of(damage->text);
    if (vh_str_ends(cause, VH_STR(TRY_SALVAGE)))
        cause.length -= sizeof TRY_SALVAGE - 1;
    vh_report(reporter, NULL, 0, MSG_MODULE_LOST, VH_STR_ARG(key), VH_STR_ARG(cause));
}
