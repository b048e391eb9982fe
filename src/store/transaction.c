/* transaction.c - begin a change on a private copy, and put the copy in the file's place.
 *
 * Modules go into the copy as they come. The indexes, the history and the free list are held in
 * memory meanwhile, and the commit writes them afresh. So replacing TEA in tea.hlb takes the lock,
 * copies the file, loads its indexes, frees TEA's blocks and writes the new TEA; the commit then
 * writes the history, the indexes, the free list and the header, and renames the copy to tea.hlb.
 */
#include "config.h"

#include "base/file.h"
#include "base/messages.h"
#include "store/header.h"
#include "store/internal.h"
#include "store/update.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>

enum { MOST_RESERVED_BLOCKS = 65536 };

static const uint32_t sanities[] = {
    [FORMAT_CLASSIC] = SANITY_PLAIN, SANITY_FORMAT_4, SANITY_FORMAT_5, SANITY_FORMAT_6
};

/* From here on the store reads and writes the private copy. */
static vh_status use_replacement(vh_store *store, uint32_t block_count, vh_error *error)
{
    vh_blocks_close(&store->blocks);
    int fd = fcntl(vh_atomic_file_fd(store->change.replacement), F_DUPFD_CLOEXEC, 0);
    if (fd < 0)
        return vh_fail_system(error, errno, MSG_OPEN_OUTPUT, store->path);
    VH_TRY(vh_file_source_of_descriptor(store->path, fd, &store->blocks.file, error));
    store->blocks.count = block_count;
    return VH_OK;
}

const char *vh_find_bad_setting(const vh_layout *layout)
{
    bool is_wide = layout->format >= FORMAT_WIDE_KEYS, is_text = layout->key_flags & VH_KEYS_TEXT;
    if (layout->format < FORMAT_CLASSIC || layout->format > FORMAT_LATEST)
        return "format";
    if (layout->index_count < 1 || layout->index_count > VH_MAX_INDEXES)
        return "number of indexes";
    if (is_text ? layout->key_size < 1 ||
                      layout->key_size > (is_wide ? VH_MAX_I64_KEY_SIZE : VH_MAX_KEY_SIZE)
                : is_wide)
        return "key size";
    if (layout->user_data_size > VH_MAX_USER_DATA ||
        (layout->format >= FORMAT_CONTIGUOUS &&
         VH_MODULE_HEADER_SIZE + layout->user_data_size < CONTIGUOUS_HEADER_LEAST))
        return "size of module header";
    return layout->max_history > UINT16_MAX ? "size of history" : NULL;
}

static vh_header first_header(const vh_layout *layout)
{
    bool is_text = layout->key_flags & VH_KEYS_TEXT;
    size_t key_size = is_text ? layout->key_size : BINARY_KEY_SIZE;
    size_t keys_per_block = INDEX_SPACE / (vh_min(key_size, VH_MAX_KEY_SIZE) + RFA_SIZE);
    size_t reserved =
        vh_min(vh_max(layout->reserved_keys / keys_per_block, 1), MOST_RESERVED_BLOCKS);
    vh_header header = {
        .type = layout->type,
        .index_count = (uint8_t)layout->index_count,
        .sanity = sanities[layout->format],
        .format = layout->format,
        .created = vh_time_now(),
        .user_data_size = (uint8_t)layout->user_data_size,
        .last_reserved_vbn = (uint32_t)(HEADER_VBN + reserved),
        .next_vbn = (uint32_t)(HEADER_VBN + reserved + 1),
        .max_history = (uint16_t)layout->max_history,
    };
    snprintf(header.creator, sizeof header.creator, "vmshelp " VH_VERSION "%s",
             layout->any_architecture ? ANY_ARCHITECTURE_MARK : "");
    header.updated = header.created;
    uint16_t flags = is_text ? layout->key_flags | VH_KEYS_VARYING : 0;
    for (size_t i = 0; i < layout->index_count; i++)
        header.indexes[i] = (vh_index_header){ flags, (uint16_t)key_size, 0 };
    return header;
}

vh_status vh_transaction_start_empty(vh_store *store, const vh_layout *layout, vh_error *error)
{
    const char *bad_setting = vh_find_bad_setting(layout);
    if (bad_setting)
        return vh_fail(error, MSG_BAD_LAYOUT, store->path, bad_setting);
    VH_TRY(use_replacement(store, 0, error));
    store->header = first_header(layout);
    store->change.changed = store->change.is_new = true;
    for (unsigned index = 0; index < store->header.index_count; index++)
        VH_TRY(vh_store_load_table(store, index, NULL, error));
    for (uint32_t vbn = HEADER_VBN; vbn < store->header.next_vbn; vbn++) {
        char *block;
        VH_TRY(vh_blocks_blank(&store->blocks, vbn, &block, error));
    }
    return VH_OK;
}

static vh_status hand_over(vh_store *store, vh_status status, vh_store **out)
{
    *out = status == VH_OK ? store : NULL;
    if (status != VH_OK)
        vh_store_close(store);
    return status;
}

static vh_status lock(vh_store *store, vh_error *error)
{
    return store ? vh_atomic_file_begin(store->path, &store->change.replacement, error)
                 : vh_fail_memory(error);
}

vh_status vh_store_create(const char *path, const vh_layout *layout, vh_store **out,
                          vh_error *error)
{
    vh_store *store = vh_store_new(path);
    vh_status status = lock(store, error);
    if (status == VH_OK)
        status = vh_transaction_start_empty(store, layout, error);
    return hand_over(store, status, out);
}

/* The commit rewrites every reserved block, so nothing else may be in one. */
vh_status vh_check_reserved_blocks(vh_store *store, vh_error *error)
{
    const vh_header *header = &store->header;
    uint32_t last = header->last_reserved_vbn;
    bool is_sound = last >= HEADER_VBN && last <= store->blocks.count &&
                    (!header->dcx_map_vbn || header->dcx_map_vbn > last);
    VH_TRY(vh_store_load_table(store, VH_MODULE_INDEX, NULL, error));
    const vh_key_table *modules = &store->tables[VH_MODULE_INDEX];
    for (size_t i = 0; i < modules->slots.count; i++)
        is_sound = is_sound && modules->slots.items[i].rfa.vbn > last;
    return is_sound ? VH_OK
                    : vh_fail(error, MSG_BAD_HEADER, store->path, "number of reserved blocks");
}

static vh_status attach_file(vh_store *store, vh_error *error)
{
    vh_file_source *file;
    VH_TRY(vh_store_open_file(store->path, &file, error));
    vh_status status = vh_store_attach(store, file, error);
    vh_file_source_release(file);
    return status;
}

static vh_status start_from_file(vh_store *store, vh_error *error)
{
    vh_transaction *change = &store->change;
    VH_TRY(attach_file(store, error));
    VH_TRY(vh_store_require_whole(store, error));
    for (unsigned index = 0; index < store->header.index_count; index++)
        VH_TRY(vh_store_load_table(store, index, &change->recycled, error));
    VH_TRY(vh_check_reserved_blocks(store, error));
    VH_TRY(vh_history_read(store, &change->history, &change->recycled, error));
    VH_TRY(vh_space_load(store, error));
    if (!store->blocks.file->is_plain_file)
        return vh_fail(error, MSG_NOT_REGULAR, store->path);
    int problem = vh_file_copy(store->blocks.file->fd, vh_atomic_file_fd(change->replacement));
    if (problem)
        return vh_fail_system(error, problem, MSG_WRITE, store->path);
    return use_replacement(store, store->blocks.count, error);
}

vh_status vh_store_update(const char *path, vh_store **out, vh_error *error)
{
    *out = NULL;
    if (access(path, F_OK) != 0)
        return vh_fail_system(error, errno, MSG_OPEN_INPUT, path);
    vh_store *store = vh_store_new(path);
    vh_status status = lock(store, error);
    if (status == VH_OK)
        status = start_from_file(store, error);
    return hand_over(store, status, out);
}

vh_status vh_store_flush(vh_store *store, vh_error *error)
{
    VH_TRY(vh_transaction_check(store, error));
    vh_status status = vh_blocks_flush(&store->blocks, error);
    return status == VH_OK ? VH_OK : vh_transaction_settle(store, status, error);
}

static vh_status write_header(vh_store *store, vh_error *error)
{
    vh_header *header = &store->header;
    vh_rfa tail = store->change.tail;
    header->next_rfa = tail.vbn ? tail : (vh_rfa){ header->next_vbn, 0 };
    header->updated = vh_time_now();
    header->format = (uint16_t)vh_max(header->format, FORMAT_CLASSIC);
    header->minor_format = header->close_error = 0;
    char *block;
    VH_TRY(vh_blocks_blank(&store->blocks, HEADER_VBN, &block, error));
    vh_header_encode(header, block);
    return VH_OK;
}

static vh_status publish(vh_store *store, const vh_backup_policy *backup, vh_error *error)
{
    vh_transaction *change = &store->change;
    if (change->open_module.vbn)
        VH_TRY(vh_module_end(store, error));
    for (size_t i = 0; i < change->recycled.count; i++)
        VH_TRY(vh_space_release(store, change->recycled.items[i], error));
    VH_TRY(vh_history_summarise(store, error));
    VH_TRY(vh_history_write(store, error));
    VH_TRY(vh_indexes_write(store, error));
    VH_TRY(vh_space_save(store, error));
    VH_TRY(write_header(store, error));
    VH_TRY(vh_blocks_flush(&store->blocks, error));
    return vh_atomic_file_commit(change->replacement, change->is_new ? backup : NULL, error);
}

vh_status vh_store_commit(vh_store *store, vh_error *error)
{
    return vh_store_commit_keeping(store, &vh_single_backup, error);
}

vh_status vh_store_commit_keeping(vh_store *store, const vh_backup_policy *backup, vh_error *error)
{
    VH_TRY(vh_transaction_check(store, error));
    vh_status status = store->change.changed ? publish(store, backup, error) : VH_OK;
    if (status != VH_OK)
        return vh_transaction_settle(store, status, error);
    vh_transaction_free(&store->change);
    return VH_OK;
}
