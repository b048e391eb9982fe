#include "export/anchors.h"

#include "base/unicode.h"
#include "export/section.h"

enum { LONGEST_PART = 40, LAST_ASCII = 127 };

static bool is_kept(uint32_t character)
{
    char c = (char)character;
    return character > LAST_ASCII || vh_is_alphanumeric(c) || vh_is_one_of(c, "_-$/");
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

static vh_str name_in_module(const vh_anchors *anchors, const vh_topic *topic)
{
    return vh_lines_at(&anchors->module_names, (size_t)(topic - anchors->module));
}

static vh_status name_topic(vh_anchors *anchors, const vh_topic *topic, vh_map *uses,
                            vh_buffer *name, vh_error *error)
{
    vh_buffer_clear(name);
    if (topic->parent) {
        vh_buffer_add(name, name_in_module(anchors, topic->parent));
        vh_buffer_add_char(name, '.');
    }
    add_part(name, topic->title);

    size_t *count = vh_map_add(uses, vh_buffer_str(name));
    if (!count)
        return vh_fail_memory(error);
    if (++*count > 1)
        vh_buffer_printf(name, ":%zu", *count);
    VH_TRY(vh_buffer_status(name, error));
    vh_lines_add(&anchors->module_names, vh_buffer_str(name));
    return vh_lines_status(&anchors->module_names, error);
}

/* The whole module is named, so that a topic has one name however little is exported. */
static vh_status name_module(vh_anchors *anchors, const vh_tree *tree, vh_error *error)
{
    const vh_topic *module = tree->topics.items;
    if (anchors->module == module)
        return VH_OK;
    vh_topic_release(anchors->module);
    anchors->module = vh_topic_hold(module);
    vh_lines_clear(&anchors->module_names);

    vh_map uses = { 0 };
    vh_buffer name = { 0 };
    vh_status status = name_topic(anchors, module, &anchors->module_uses, &name, error);
    for (const vh_topic *topic = module + 1; status == VH_OK && topic < module->end; topic++)
        status = name_topic(anchors, topic, &uses, &name, error);
    vh_buffer_free(&name);
    vh_map_free(&uses);
    return status;
}

/* What stays the same when a module is read again. */
typedef struct {
    uint64_t parts[3];
} topic_identity;

static vh_str identify(const vh_topic *topic, topic_identity *out)
{
    const vh_tree *tree = topic->tree;
    *out =
        (topic_identity){ { (uintptr_t)tree->book, (uint64_t)tree->rfa.vbn << 16 | tree->rfa.offset,
                            (uint64_t)(topic - tree->topics.items) } };
    return (vh_str){ (const char *)out, sizeof *out };
}

vh_status vh_anchors_add(vh_anchors *anchors, const vh_topic *root, vh_error *error)
{
    VH_TRY(name_module(anchors, root->tree, error));
    vh_section section = vh_section_of_root(root);
    const vh_topic *end = section.topic[section.name_count - 1].end;
    for (const vh_topic *topic = section.topic; topic < end; topic++) {
        size_t *position = vh_map_add(&anchors->positions, identify(topic, &(topic_identity){ 0 }));
        if (!position)
            return vh_fail_memory(error);
        *position = vh_lines_count(&anchors->names);
        vh_lines_add(&anchors->names, name_in_module(anchors, topic));
    }
    return vh_lines_status(&anchors->names, error);
}

vh_str vh_anchor_of(const vh_anchors *anchors, const vh_topic *topic)
{
    const size_t *position =
        topic ? vh_map_find(&anchors->positions, identify(topic, &(topic_identity){ 0 })) : NULL;
    return position ? vh_lines_at(&anchors->names, *position) : VH_STR("");
}

void vh_anchors_free(vh_anchors *anchors)
{
    vh_topic_release(anchors->module);
    vh_lines_free(&anchors->module_names);
    vh_lines_free(&anchors->names);
    vh_map_free(&anchors->positions);
    vh_map_free(&anchors->module_uses);
    *anchors = (vh_anchors){ 0 };
}
