/* Prose does not say where a reference ends, so a path is followed for as long as the next words
 * name a subtopic. In the text of COPY,
 *
 *     see SET FILE/OWNER for details
 *
 * finds no SET under COPY or beside it, then finds the module SET, its subtopic FILE and the
 * qualifier /OWNER, and stops at "for". Keys must be whole: unlike a reply, prose is full of words
 * that happen to abbreviate one. */
#include "help/links/resolve.h"

#include "help/links/prose.h"

/* Qualifiers */

typedef enum { NO_FIT, FITS_ABBREVIATED, FITS_NEGATED, FITS } qualifier_fit;

/* With its slash. */
enum { SHORTEST_ABBREVIATION = 4 };

static vh_str without_no(vh_str name)
{
    return vh_str_from(name, vh_str_starts_folded(name, VH_STR("NO")) ? 2 : 0);
}

static qualifier_fit fit_of_qualifier(vh_str name, vh_str title)
{
    bool takes_no = vh_str_starts_folded(title, VH_STR("/[NO]"));
    vh_str key = vh_prose_name(vh_str_from(title, takes_no ? sizeof "/[NO]" - 1 : 1));
    vh_str word = vh_str_from(name, 1);
    if (!vh_has_capital(word)) /* it could as well be a Unix path */
        return vh_str_equal(word, key) ? FITS : NO_FIT;
    if (vh_str_equal_folded(word, key))
        return FITS;
    if (vh_str_equal_folded(without_no(word), without_no(key)))
        return takes_no ? FITS : FITS_NEGATED;
    bool abbreviates = name.length >= SHORTEST_ABBREVIATION && vh_str_starts_folded(key, word);
    return abbreviates ? FITS_ABBREVIATED : NO_FIT;
}

/* A title such as "-f, --file=NAME" has several spellings, and their case matters. */
static qualifier_fit fit_of_option(vh_str name, vh_str title)
{
    while (title.length > 0)
        if (vh_str_equal(vh_prose_name(vh_str_split(&title, " ,|")), name))
            return FITS;
    return NO_FIT;
}

static qualifier_fit fit_of(vh_str name, const vh_topic *topic)
{
    if (!vh_str_starts(topic->title, vh_str_head(name, 1)))
        return NO_FIT;
    return (name.data[0] == '/' ? fit_of_qualifier : fit_of_option)(name, topic->title);
}

/* Any other subtopic may be a command of its own, whose qualifiers are not this command's. */
static bool gathers_qualifiers(const vh_topic *topic)
{
    static const char *const words[] = { "QUALIFIER", "OPTION", "SWITCH", "FLAG", "DESCRIPTION" };
    for (vh_str rest = topic->title; rest.length > 0;) {
        vh_str word = vh_str_split(&rest, " _-");
        for (size_t i = 0; i < ARRAY_LENGTH(words); i++)
            if (vh_str_starts_folded(word, vh_str_of(words[i])))
                return true;
    }
    return false;
}

typedef struct {
    const vh_topic *topic;
    qualifier_fit fit;
} best_qualifier;

static void seek_qualifier(const vh_topic *parent, vh_str name, best_qualifier *best)
{
    for (const vh_topic *topic = parent + 1; topic < parent->end; topic = topic->end) {
        qualifier_fit fit = fit_of(name, topic);
        if (fit > best->fit)
            *best = (best_qualifier){ topic, fit };
        if (topic->end > topic + 1 && (gathers_qualifiers(topic) || gathers_qualifiers(parent)))
            seek_qualifier(topic, name, best);
    }
}

const vh_topic *vh_qualifier_of(const vh_topic *command, vh_str name)
{
    best_qualifier best = { 0 };
    if (name.length > 1 && vh_str_starts_one_of(name, "/-"))
        seek_qualifier(command, name, &best);
    return best.topic;
}

const vh_topic *vh_qualifier_near(const vh_topic *from, vh_str name)
{
    for (const vh_topic *topic = from; topic; topic = topic->parent)
        if (fit_of(name, topic) >= FITS_NEGATED)
            return topic;
    const vh_topic *found = NULL;
    for (const vh_topic *topic = from; topic && !found; topic = topic->parent)
        found = vh_qualifier_of(topic, name);
    return found;
}

/* Paths */

static bool obeys(vh_word_rule rule, vh_str name)
{
    if (rule == VH_ANY_WORD)
        return name.length > 0;
    return rule == VH_WORD_IN_CAPITALS ? vh_is_in_capitals(name) : vh_has_capital(name);
}

static size_t title_length(vh_mention mention, vh_str title)
{
    size_t length = vh_prose_title_length(mention.text, title);
    bool is_lowered =
        mention.rule == VH_WORD_IN_CAPITALS && vh_has_lower_case(vh_str_head(mention.text, length));
    return is_lowered ? 0 : length;
}

/* Goes on down from a topic that the start of the text has named. Nothing is held. */
static vh_resolution descend(vh_resolution above, vh_mention whole)
{
    vh_mention next = whole;
    next.text = vh_str_from(whole.text, above.length);
    next.text = above.length > 0 ? vh_prose_skip_gap(next.text) : next.text;
    size_t start = whole.text.length - next.text.length;
    vh_str name = vh_prose_name(next.text);
    if (!obeys(whole.rule, name))
        return above;
    const vh_topic *qualifier = vh_qualifier_of(above.topic, name);
    if (qualifier)
        return (vh_resolution){ qualifier, start + name.length };

    vh_resolution best = above;
    for (const vh_topic *child = NULL; (child = vh_topic_next_child(above.topic, child));) {
        size_t length = title_length(next, child->title);
        vh_resolution found =
            length ? descend((vh_resolution){ child, start + length }, whole) : above;
        if (found.length > best.length)
            best = found;
    }
    return best;
}

/* Keeps the longer of two, and holds it. */
static void prefer_longer(vh_resolution *best, vh_resolution found)
{
    if (found.length <= best->length)
        return;
    vh_topic_hold(found.topic);
    vh_topic_release(best->topic);
    *best = found;
}

typedef struct {
    vh_resolver *resolver;
    vh_book *book;
    vh_mention mention;
    vh_resolution best;
} module_hunt;

static bool is_module(const vh_topic *topic, const vh_book *book, vh_rfa rfa)
{
    return topic && topic->tree->book == book && vh_rfa_equal(topic->tree->rfa, rfa);
}

/* The module stays loaded until a few more have been. NULL if it cannot be read. */
static const vh_topic *load(module_hunt *hunt, const vh_book_module *module)
{
    vh_resolver *resolver = hunt->resolver;
    if (is_module(hunt->mention.from, hunt->book, module->rfa))
        return hunt->mention.from->tree->topics.items;
    for (size_t i = 0; i < VH_RESOLVER_MODULES; i++)
        if (is_module(resolver->modules[i], hunt->book, module->rfa))
            return resolver->modules[i];
    const vh_topic **slot = &resolver->modules[resolver->next_slot++ % VH_RESOLVER_MODULES];
    vh_topic_release(*slot);
    vh_book_load(hunt->book, module, slot, &(vh_error){ 0 });
    return *slot;
}

static vh_status try_module(void *context, const vh_book_module *module, vh_error *error)
{
    (void)error;
    module_hunt *hunt = context;
    size_t length = title_length(hunt->mention, module->title);
    const vh_topic *root = length > 0 ? load(hunt, module) : NULL;
    if (!root)
        return VH_OK;
    prefer_longer(&hunt->best, descend((vh_resolution){ root, length }, hunt->mention));
    length = title_length(hunt->mention, root->tree->full_title);
    if (length > 0)
        prefer_longer(&hunt->best, descend((vh_resolution){ root, length }, hunt->mention));
    return VH_OK;
}

/* Damage only costs a link. Whoever opens the damaged part will hear of it. */
static void hunt_in(module_hunt *hunt, vh_book *book)
{
    vh_str name = vh_prose_name(hunt->mention.text);
    hunt->book = book;
    if (obeys(hunt->mention.rule, name) && !vh_book_has_pages(book))
        vh_book_walk(book, vh_str_head(name, vh_max(vh_str_find(name, "_"), 1)), try_module, hunt,
                     &(vh_error){ 0 });
}

/* A manual page knows nothing of the help libraries. */
static vh_resolution hunt_everywhere(module_hunt *hunt)
{
    vh_book *own = hunt->mention.from->tree->book;
    vh_search_list *search_list = vh_dialogue_search_list(hunt->resolver->dialogue);
    hunt_in(hunt, own);
    size_t cursor = 0;
    for (vh_book *book;
         !vh_book_has_pages(own) && (book = vh_search_list_next(search_list, &cursor));)
        if (book != own)
            hunt_in(hunt, book);
    return hunt->best;
}

/* True if the topic's text first gives its key after its parent's, as SET FILE does and MAIL's
 * subcommand DELETE does not. */
static bool is_second_word(const vh_topic *topic)
{
    enum { LONGEST_INTRODUCTION = 2000 };
    vh_str all =
        vh_lines_run(vh_tree_lines(topic->tree), topic->text_start, topic->end[-1].text_end);
    vh_mention rest = { .text = vh_str_head(all, LONGEST_INTRODUCTION), VH_WORD_IN_CAPITALS };
    for (bool follows_parent = false; rest.text.length > 0;) {
        rest.text = vh_prose_skip_gap(rest.text);
        if (title_length(rest, topic->title) > 0)
            return follows_parent;
        follows_parent = title_length(rest, topic->parent->title) > 0;
        rest.text = vh_str_from(rest.text, vh_max(vh_prose_name(rest.text).length, 1));
    }
    return false;
}

/* In help on SET FILE, DIRECTORY alone means SET DIRECTORY only if nothing else has the name. */
static bool is_half_a_name(vh_mention mention, const vh_topic *parent, const vh_topic *found)
{
    if (found == parent || parent == mention.from || mention.is_in_table)
        return false;
    while (found->parent != parent)
        found = found->parent;
    return is_second_word(found);
}

vh_resolution vh_resolve_nearby(vh_resolver *resolver, vh_mention mention)
{
    module_hunt hunt = { resolver, .mention = mention };
    vh_resolution last_resort = { 0 };
    for (const vh_topic *topic = mention.from; topic; topic = topic->parent) {
        vh_resolution found = descend((vh_resolution){ topic, 0 }, mention);
        prefer_longer(is_half_a_name(mention, topic, found.topic) ? &last_resort : &hunt.best,
                      found);
    }
    hunt_everywhere(&hunt);
    prefer_longer(&hunt.best, last_resort);
    vh_topic_release(last_resort.topic);
    return hunt.best;
}

vh_resolution vh_resolve_from_top(vh_resolver *resolver, vh_mention mention)
{
    return hunt_everywhere(&(module_hunt){ resolver, .mention = mention });
}

vh_resolution vh_resolve_in_book(vh_resolver *resolver, vh_book *book, vh_mention mention)
{
    module_hunt hunt = { resolver, .mention = mention };
    hunt_in(&hunt, book);
    return hunt.best;
}

void vh_resolver_free(vh_resolver *resolver)
{
    for (size_t i = 0; i < VH_RESOLVER_MODULES; i++)
        vh_topic_release(resolver->modules[i]);
    *resolver = (vh_resolver){ .dialogue = resolver->dialogue };
}
