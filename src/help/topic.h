/* topic.h - one module as a tree of topics. It never changes once built, and is shared by
 * counting references, so it can outlive a reload of its book. All its text is clean UTF-8. */
#ifndef HELP_TOPIC_H
#define HELP_TOPIC_H

#include "help/module_text.h"
#include "store/store.h"

typedef struct vh_book vh_book;
typedef struct vh_tree vh_tree;
typedef struct vh_topic vh_topic;

/* In a book of pages, a key with this mark after its number is an entry, such as an option. Its key
 * line is hidden, and its text is shown as part of its parent's, as well as by itself. A key's
 * entries come before its other children. */
#define VH_ENTRY_MARK '\t'

/* An entry of this title is only its parent's text, going on after another entry. */
#define VH_CONTINUATION_TITLE "(continued)"

/* A numbered key, or a qualifier line inside the text of one. */
struct vh_topic {
    vh_tree *tree;
    const vh_topic *parent; /* NULL at level 1; for a qualifier line, the topic whose text has it */
    const vh_topic *end;    /* topics are in an array, in source order; this is past the subtree */
    bool is_qualifier;
    bool is_entry;
    unsigned depth; /* the keys in its path; a qualifier line has the depth of its parent */
    vh_str title;   /* as headings and lists show it; at level 1, the module's name */
    size_t line;    /* of the key or the qualifier, in the module, from 0 */

    /* A key's text, qualifier lines included; or the block that a qualifier line belongs to. */
    size_t text_start, text_end;
};

struct vh_tree {
    vh_book *book;
    vh_str key;        /* the module's key, byte for byte as in the index */
    vh_str full_title; /* the level-1 line's title, which may have more words than the name */
    vh_rfa rfa;        /* the module's address in its book */
    vh_module_text text;
    VH_ARRAY(vh_topic) topics; /* never empty: the first is the level-1 topic */

    /* The rest is private. */
    size_t references;
    unsigned edition;
    bool has_keys, has_entries;
    vh_buffer names;
};

/* A line without trailing blanks. Tabs are its only control characters. */
typedef struct {
    vh_str text;
    const uint8_t *styles; /* VH_BOLD and the like for each byte, or NULL for none */
    bool hidden;           /* a comment, a page break, or the key line of an entry */
} vh_text;

vh_text vh_tree_text(const vh_tree *tree, size_t line);

/* All the lines at once, before they are trimmed. */
const vh_lines *vh_tree_lines(const vh_tree *tree);

typedef struct {
    vh_book *book;
    vh_str key;
    vh_rfa rfa;
    unsigned edition; /* how often the book had been reloaded */
    bool has_keys;    /* false for a module that is all text, as in a text library */
    bool has_entries; /* VH_ENTRY_MARK counts */
} vh_tree_origin;

/* Takes over a cleaned text, whatever the result, and gives the level-1 topic, held once. */
vh_status vh_tree_build(const vh_tree_origin *origin, vh_module_text *text, const vh_topic **out,
                        vh_error *error);

/* Keeps the topic's whole tree alive, and returns its argument. Accepts NULL. */
const vh_topic *vh_topic_hold(const vh_topic *topic);

/* Undoes one hold, and frees the tree with the last. Accepts NULL. */
void vh_topic_release(const vh_topic *topic);

/* Undoes one hold. With the last, the tree's text goes back into *text, which must be
 * as vh_tree_build() left it, so that its memory can serve the next module. */
void vh_topic_recycle(const vh_topic *topic, vh_module_text *text);

/* Steps through the numbered keys one level down. An `after` of NULL gives the first, and the
 * result is NULL after the last. */
const vh_topic *vh_topic_next_child(const vh_topic *topic, const vh_topic *after);

/* Steps in the same way through what HELP lists: each child but a continuation, then its qualifier
 * lines. */
const vh_topic *vh_topic_next_entry(const vh_topic *topic, const vh_topic *after);

bool vh_topic_has_children(const vh_topic *topic);
bool vh_topic_is_continuation(const vh_topic *topic);

/* The topic itself, or for an entry the nearest key above it that is not one. */
const vh_topic *vh_topic_around_entry(const vh_topic *topic);

/* The line after the topic's text, and after that of the entries that are shown with it. */
size_t vh_topic_shown_end(const vh_topic *topic);

/* The topic whose list has this one, or NULL at level 1. The qualifier lines in a level-1 topic's
 * own text are in no list, and give that topic. */
const vh_topic *vh_topic_listed_under(const vh_topic *topic);

/* The key, or the qualifier line, that a line of the module falls under. */
const vh_topic *vh_topic_at_line(const vh_tree *tree, size_t line);

/* Appends the titles from level 1 down, by way of vh_topic_listed_under(). */
void vh_topic_add_path(vh_buffer *out, const vh_topic *topic, const char *separator);

#endif
