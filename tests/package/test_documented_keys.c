/* The tables of keys in docs/browsing.md and the key table must have the same keys. */
#include "base/array.h"
#include "base/map.h"
#include "session/key_table.h"
#include "support/support.h"

#include <stdlib.h>

static const struct {
    const char *heading;
    unsigned sets;
} sections[] = {
    { "### Anywhere", KEYS_ANYWHERE | KEYS_TOPIC },
    { "### At the prompt", KEYS_PROMPT | KEYS_UNQUOTED_PROMPT },
    { "### At an empty prompt", KEYS_EMPTY_PROMPT },
    { "### In the panes", KEYS_PANES },
    { "### In a search", KEYS_QUERY | KEYS_MATCHES | KEYS_HITS },
};

/* A row starts as "| `j` or Down, `k` or Up |". */
static void add_documented_row(vh_map *names, vh_str row)
{
    vh_str_split(&row, "|");
    for (vh_str cell = vh_str_split(&row, "|"); cell.length > 0;) {
        vh_str name = vh_str_split(&cell, " ,`");
        if (name.length > 0 && !vh_str_equal(name, VH_STR("or")))
            ck_assert_ptr_nonnull(vh_map_add(names, name));
    }
}

static void add_documented(vh_map *names, const char *heading)
{
    bool in_section = false;
    for (vh_str page = read_file(BROWSING_PAGE); page.length > 0;) {
        vh_str line = vh_str_split(&page, "\n");
        if (vh_str_starts(line, VH_STR("#")))
            in_section = vh_str_equal(line, vh_str_of(heading));
        else if (in_section && vh_str_starts(line, VH_STR("| ")) &&
                 !vh_str_starts(line, VH_STR("| Key |")))
            add_documented_row(names, line);
    }
}

/* The page spells out the ^F and M-Left of the screen. */
static void add_bound(vh_map *names, const int *keys)
{
    for (; *keys; keys++) {
        key_label label = key_short_name(*keys);
        char *name = label.text[0] == '^'                ? vh_format("Ctrl-%s", label.text + 1)
                     : strncmp(label.text, "M-", 2) == 0 ? vh_format("Alt-%s", label.text + 2)
                                                         : vh_format("%s", label.text);
        ck_assert_ptr_nonnull(vh_map_add(names, vh_str_of(name)));
        free(name);
    }
}

static void require_all_in(const vh_map *these, const vh_map *those, const char *complaint)
{
    ck_assert_uint_gt(vh_lines_count(&these->keys), 0);
    for (size_t i = 0; i < vh_lines_count(&these->keys); i++) {
        vh_str name = vh_lines_at(&these->keys, i);
        ck_assert_msg(vh_map_find(those, name), "%.*s %s", VH_STR_ARG(name), complaint);
    }
}

START_TEST(a_section_has_just_the_keys_of_its_rows)
{
    setenv("LC_ALL", "C", 1);
    vh_map documented = { 0 }, bound = { 0 };
    add_documented(&documented, sections[_i].heading);
    for (const key_row *row = key_rows; row < key_rows + key_row_count; row++) {
        if (row->sets & sections[_i].sets) {
            add_bound(&bound, row->keys);
            add_bound(&bound, row->opposite);
        }
    }
    require_all_in(&bound, &documented, "is not documented");
    require_all_in(&documented, &bound, "is documented, but does nothing");
    vh_map_free(&documented);
    vh_map_free(&bound);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_section_has_just_the_keys_of_its_rows, 0, ARRAY_LENGTH(sections));
}
