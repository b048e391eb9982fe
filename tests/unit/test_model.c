/* Random changes to a library and to a simple model of one, which must stay alike. */
#include "fixtures.h"

#include "store/rebuild.h"
#include "support/random.h"

#include <stdio.h>

enum { NAME_COUNT = 60, STEPS = 250 };

static const unsigned types[] = { VH_TYPE_HELP, VH_TYPE_TEXT, VH_TYPE_VAX_OBJECT,
                                  VH_TYPE_I64_OBJECT };

/* A module's name and contents follow from its number and its version; version 0 is absent. */
typedef struct {
    uint64_t versions[NAME_COUNT];
} model;

typedef struct {
    uint64_t seed;
    const vh_type *type;
    vh_store *store;
    model saved, now;
} trial;

static vh_str name_of(size_t number)
{
    static char name[16];
    snprintf(name, sizeof name, "M%0*zu", (int)(number % 12 + 2), number);
    return vh_str_of(name);
}

static vh_lines records_of(const trial *t, uint64_t version)
{
    vh_lines records = { 0 };
    for (size_t left = t->type->layout.format > 3 ? 1 : 1 + random_below(&version, 30); left > 0;
         left--) {
        size_t start = records.bytes.length;
        size_t length = 1 + random_below(&version, random_below(&version, 10) ? 80 : VH_MAX_RECORD);
        for (size_t i = t->type->is_text; i < length; i++)
            vh_buffer_add_char(&records.bytes,
                               (char)random_below(&version, random_below(&version, 4) ? 8 : 256));
        vh_lines_end_line(&records, start);
    }
    return records;
}

static void expect_module(const trial *t, vh_store *store, size_t number, uint64_t version)
{
    vh_entry entry, symbol;
    vh_status expected = version ? VH_OK : VH_NOT_FOUND;
    ck_assert_int_eq(vh_store_find(store, VH_MODULE_INDEX, name_of(number), &entry, &last_error),
                     expected);
    if (t->type->has_symbols) {
        ck_assert_int_eq(
            vh_store_find(store, VH_SYMBOL_INDEX, name_of(number), &symbol, &last_error), expected);
        ck_assert(!version || vh_rfa_equal(symbol.rfa, entry.rfa));
    }
    if (!version)
        return;
    vh_lines wanted = records_of(t, version), found = { 0 };
    ASSERT_OK(vh_store_read_module(store, entry.rfa, &found, &last_error));
    bool same = vh_lines_count(&wanted) == vh_lines_count(&found);
    for (size_t i = 0; same && i < vh_lines_count(&wanted); i++)
        same = vh_str_equal(vh_lines_at(&wanted, i), vh_lines_at(&found, i));
    ck_assert_msg(same, "module %zu differs", number);
    vh_lines_free(&wanted);
    vh_lines_free(&found);
}

static void expect_like(const trial *t, vh_store *store, const model *expected)
{
    size_t count = 0;
    for (size_t number = 0; number < NAME_COUNT; number++) {
        expect_module(t, store, number, expected->versions[number]);
        count += expected->versions[number] != 0;
    }
    ck_assert_uint_eq(vh_store_header(store)->module_count, count);
}

static void put(trial *t, bool replace)
{
    size_t number = random_below(&t->seed, NAME_COUNT);
    uint64_t version = t->seed | 1;
    vh_lines records = records_of(t, version), symbols = lines_of(name_of(number).data);
    vh_module module = { .name = name_of(number), .records = &records, .symbols = &symbols };
    bool is_refused = !replace && t->now.versions[number];
    ck_assert_int_eq(
        vh_store_put(t->store, &module, &(vh_put_options){ .replace = replace }, NULL, &last_error),
        is_refused ? VH_DUPLICATE : VH_OK);
    if (!is_refused)
        t->now.versions[number] = version;
    vh_lines_free(&records);
    vh_lines_free(&symbols);
}

static void insert(trial *t)
{
    put(t, false);
}

static void replace(trial *t)
{
    put(t, true);
}

static void drop(trial *t)
{
    size_t number = random_below(&t->seed, NAME_COUNT);
    ck_assert_int_eq(vh_store_delete(t->store, name_of(number), &last_error),
                     t->now.versions[number] ? VH_OK : VH_NOT_FOUND);
    t->now.versions[number] = 0;
}

static void compress(trial *t)
{
    vh_rebuild_options options = vh_rebuild_defaults(t->store);
    options.reduce = t->type->layout.format == 3 && random_below(&t->seed, 2);
    ASSERT_OK(vh_store_rebuild(t->store, &options, &last_error));
}

static void abandon(trial *t)
{
    vh_store_close(t->store);
    t->store = update_library("lib");
    t->now = t->saved;
}

static void commit(trial *t)
{
    ASSERT_OK(vh_store_commit(t->store, &last_error));
    t->saved = t->now;
    abandon(t);
}

START_TEST(the_library_stays_like_the_model)
{
    static void (*const steps[])(trial *) = { insert,  insert, insert, replace, replace,
                                              replace, drop,   drop,   drop,    commit,
                                              commit,  commit, commit, abandon, compress };
    unsigned type = types[(size_t)_i % ARRAY_LENGTH(types)];
    commit_and_close(create_library("lib", type));
    trial t = { .seed = (uint64_t)_i, .type = vh_type_of(type), .store = update_library("lib") };
    for (size_t step = 0; step < STEPS; step++) {
        steps[random_below(&t.seed, ARRAY_LENGTH(steps))](&t);
        expect_like(&t, t.store, &t.now);
        ASSERT_SOUND("lib");
        vh_store *reader = open_library("lib");
        expect_like(&t, reader, &t.saved);
        vh_store_close(reader);
    }
    vh_store_close(t.store);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_library_stays_like_the_model, 0, 2 * ARRAY_LENGTH(types));
}
