/* dialogue.h - the "Topic?" state machine. It takes a reply, and yields lines and the next prompt.
 *
 * It does no terminal I/O. The browser, the scrolling mode, --prompt and LBR$OUTPUT_HELP all drive
 * this one machine. The calls that display give VH_OK, VH_NOT_FOUND after a "Sorry" display,
 * VH_STOPPED if the sink ended the display, or a failure to read the library. Whatever the result,
 * the dialogue can go on. */
#ifndef HELP_DIALOGUE_H
#define HELP_DIALOGUE_H

#include "help/display.h"
#include "help/search_list.h"

typedef struct vh_dialogue vh_dialogue;

enum { VH_DEFAULT_WIDTH = 80 };

typedef struct {
    unsigned width;
    bool instructions;   /* with no words, show the topic HELP above the library's list */
    bool list_libraries; /* name the user libraries below the library's list */
} vh_dialogue_options;

/* The search list must outlive the dialogue. NULL if memory ran out. */
vh_dialogue *vh_dialogue_new(vh_search_list *search_list, const vh_dialogue_options *options);

/* Accepts NULL. */
void vh_dialogue_free(vh_dialogue *dialogue);

/* The caller may change them between replies, as when the terminal is resized. */
vh_dialogue_options *vh_dialogue_settings(vh_dialogue *dialogue);

/* Gives the dialogue a book of manual pages, which must outlive it. "@MAN" then leads there, unless
 * the user has a library of that very name. If it `falls_back`, so does a first word that no
 * library has. */
void vh_dialogue_set_manuals(vh_dialogue *dialogue, vh_book *manuals, bool falls_back);

/* The book of manual pages, or NULL if the dialogue has none. */
vh_book *vh_dialogue_manuals(const vh_dialogue *dialogue);

/* Makes a book the place where the dialogue starts and ends, in place of the main library. */
void vh_dialogue_set_home(vh_dialogue *dialogue, vh_book *book);

/* The book that "@name" leads to, or NULL. */
vh_book *vh_dialogue_find_book(vh_dialogue *dialogue, vh_str name);

/* Takes the words of the command line, where having none shows the library's topics. */
vh_status vh_dialogue_start(vh_dialogue *dialogue, vh_str request, const vh_sink *sink,
                            vh_error *error);

/* Takes a reply to the prompt, in UTF-8. An empty one climbs a level and displays nothing. */
vh_status vh_dialogue_reply(vh_dialogue *dialogue, vh_str reply, const vh_sink *sink,
                            vh_error *error);

/* True if the last reply was an empty one at the top. */
bool vh_dialogue_finished(const vh_dialogue *dialogue);

/* Such as "@ZIP ZIP Options Subtopic? ", in UTF-8. Valid until the dialogue is next used. */
const char *vh_dialogue_prompt(vh_dialogue *dialogue);

/* Where the prompt stands: the root library and the context. The topic is the dialogue's. */
vh_place vh_dialogue_context(const vh_dialogue *dialogue);

/* What the last display began with; after "Sorry", the part of the path that was found. */
vh_place vh_dialogue_shown(const vh_dialogue *dialogue);

/* The book that the last request was put to, although another may have answered. */
vh_book *vh_dialogue_book_asked(const vh_dialogue *dialogue);

/* Displays a place, and sets the prompt as if the user had walked there. A book with no HELP
 * topic shows just its list. */
vh_status vh_dialogue_visit(vh_dialogue *dialogue, vh_place place, const vh_sink *sink,
                            vh_error *error);

/* Sets the prompt without a display, as when going back or after a reload. */
void vh_dialogue_move(vh_dialogue *dialogue, vh_place context);

/* Yields the last display again, at the present width and from the books as they are now. The
 * prompt stays as it is. */
vh_status vh_dialogue_repeat(vh_dialogue *dialogue, const vh_sink *sink, vh_error *error);

/* The topic is valid during the call. Any result but VH_OK ends the lookup and is returned. */
typedef vh_status vh_place_visitor(void *context, vh_place place, vh_error *error);

/* Looks a request up as a reply would be, but visits the matches instead of displaying them. With
 * no words, or only "@library", the one match is the context; if that is a whole book, it fails as
 * vh_book_check_whole() does. The prompt stays. */
vh_status vh_dialogue_select(vh_dialogue *dialogue, vh_str request, vh_place_visitor *visit,
                             void *context, vh_error *error);

/* The place that a reply starts from: the context, or the book that its first word names with "@".
 * That word is taken off *reply. */
vh_place vh_dialogue_origin(vh_dialogue *dialogue, vh_str *reply);

/* One lookup in one book, with the keys already split, as LBR$GET_HELP does it. No key, or the key
 * HELP alone, gives the topic HELP with the library's list. */
vh_status vh_display_keys(vh_book *book, const vh_lines *keys, unsigned width, const vh_sink *sink,
                          vh_error *error);

vh_search_list *vh_dialogue_search_list(const vh_dialogue *dialogue);

/* The words of the last lookup, single-spaced; in upper case, except in a book of pages. */
vh_str vh_dialogue_words(const vh_dialogue *dialogue);

#endif
