#include "export/anchors.h"

#include "base/unicode.h"

#include <string.h>

enum { LONGEST_PART = 40, LAST_ASCII = 127 };

static bool is_kept(uint32_t character)
{
    char c = vh_upper((char)character);
    return character > LAST_ASCII || vh_is_digit(c) || (c >= 'A' && c <= 'Z') || strchr("_-$/", c);
}

/* The title's first word, without the "=value" of a qualifier. */
static void add_part(vh_buffer *name, vh_str title)
{
    vh_str word = vh_str_head(title, vh_max(1, vh_str_find(title, " \t=")));
    for (size_t count = 0; count < LONGEST_PART && word.length > 0; count++) {
        uint32_t character = vh_utf8_next(&word);
        if (is_kept(character))
            vh_utf8_add(name, character);
        else
            vh_buffer_printf(name, "~%02X", (unsigned)character);
    }
}

static vh_status name_topic(vh_anchors *anchors, const vh_topic *topic, vh_map *uses,
                            vh_buffer *name, vh_error *error)
{
    vh_buffer_clear(name);
    if (topic->parent) {
        vh_buffer_add(name, vh_anchor_of(anchors, topic->parent));
        vh_buffer_add_char(name, '.');
    }
    add_part(name, topic->title);

    size_t *count = vh_map_add(uses, vh_buffer_str(name));
    if (!count)
        return vh_fail_memory(error);
    if (++*count > 1)
        vh_buffer_printf(name, ":%zu", *count);
    VH_TRY(vh_buffer_status(name, error));
    vh_lines_add(&anchors->names, vh_buffer_str(name));
    return vh_lines_status(&anchors->names, error);
}

vh_status vh_anchors_use(vh_anchors *anchors, const vh_tree *tree, vh_error *error)
{
    const vh_topic *module = tree->topics.items;
    if (anchors->module == module)
        return VH_OK;
    vh_topic_release(anchors->module);
    anchors->module = vh_topic_hold(module);
    vh_lines_clear(&anchors->names);

    vh_map uses = { 0 };
    vh_buffer name = { 0 };
    vh_status status = name_topic(anchors, module, &anchors->module_uses, &name, error);
    for (const vh_topic *topic = module + 1; status == VH_OK && topic < module->end; topic++)
        status = name_topic(anchors, topic, &uses, &name, error);
    vh_buffer_free(&name);
    vh_map_free(&uses);
    return status;
}

vh_str vh_anchor_of(const vh_anchors *anchors, const vh_topic *topic)
{
    return vh_lines_at(&anchors->names, (size_t)(topic - anchors->module));
}

void vh_anchors_free(vh_anchors *anchors)
{
    vh_topic_release(anchors->module);
    vh_lines_free(&anchors->names);
    vh_map_free(&anchors->module_uses);
    *anchors = (vh_anchors){ 0 };
}
