/* A translated library often keeps many modules in English, and they may well come first. So the
 * modules are taken in long strides round the index, and the sample is spread over the library
 * however soon it is full. Of ten modules, with a stride of 3, the order is 9 6 3 0 7 4 1 8 5 2. */
#include "store/sample.h"

#include "base/limits.h"
#include "base/unicode.h"
#include "store/internal.h"

#include <stdlib.h>

enum {
    MOST_MODULES = 2048, /* to choose from; of a larger index only some blocks are read */
    MOST_BYTES = VH_MIB,
    LEAST_SHARE = 16 * 1024, /* of those bytes, that one module may take */
    LEAST_COST = 4096,       /* of reading a module, however short */
};

typedef struct {
    vh_store *store;
    vh_text_sample *sample;
    VH_ARRAY(vh_rfa) modules;
    vh_lines records;
    size_t bytes_read;
} sampling;

static bool wants_more(const sampling *s)
{
    return s->bytes_read < MOST_BYTES && !vh_sample_is_full(s->sample);
}

static void add_module(sampling *s, vh_rfa module)
{
    size_t share = vh_max(LEAST_SHARE, MOST_BYTES / vh_max(s->store->header.module_count, 1));
    vh_error unused;
    if (vh_module_read_start(s->store, module, share, &s->records, &unused) == VH_OK)
        vh_sample_add(s->sample, vh_buffer_str(&s->records.bytes));
    s->bytes_read += vh_max(s->records.bytes.length, LEAST_COST);
}

/* A module with an 8-bit name is sure to have something to show, so it does not wait its turn. */
static vh_status note_module(void *context, const vh_entry *entry, vh_error *error)
{
    sampling *s = context;
    if (!vh_is_ascii(entry->key)) {
        vh_sample_add(s->sample, entry->key);
        add_module(s, entry->rfa);
    } else if (!vh_array_push(&s->modules, entry->rfa)) {
        return vh_fail_memory(error);
    }
    return wants_more(s) ? VH_OK : VH_STOPPED;
}

static size_t common_divisor(size_t a, size_t b)
{
    return b == 0 ? a : common_divisor(b, a % b);
}

/* About 3/8 of the way round, and such that every position comes up once. */
static size_t stride_for(size_t count)
{
    size_t stride = count * 3 / 8;
    while (common_divisor(count, stride) != 1)
        stride++;
    return stride;
}

void vh_store_sample(void *file, vh_text_sample *sample)
{
    sampling s = { file, .sample = sample };
    if (!vh_type_of(s.store->header.type)->is_text)
        return;
    vh_error unused;
    vh_index_walk walk = { VH_MODULE_INDEX, .visit = note_module, .context = &s };
    if (s.store->tables[VH_MODULE_INDEX].loaded)
        vh_store_walk(s.store, VH_MODULE_INDEX, VH_STR(""), note_module, &s, &unused);
    else
        vh_index_skim(s.store, &walk, 1 + s.store->header.module_count / MOST_MODULES, &unused);
    size_t count = s.modules.count, stride = stride_for(count);
    for (size_t i = 0, at = 0; i < count && wants_more(&s); i++, at = (at + stride) % count)
        add_module(&s, s.modules.items[count - 1 - at]);
    free(s.modules.items);
    vh_lines_free(&s.records);
}
