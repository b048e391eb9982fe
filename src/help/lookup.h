/* lookup.h - which topics of one book the words of a request select. */
#ifndef HELP_LOOKUP_H
#define HELP_LOOKUP_H

#include "help/book.h"
#include "help/request.h"

/* How the words are read. Each way is tried, in every library, only if those before it fail. */
typedef enum {
    VH_AS_VMS,
    VH_WITHOUT_ASIDES, /* words that start with ( are dropped */
    VH_LOOSELY,        /* several words may match one title, and quotes make a word literal */
    VH_READING_COUNT,
} vh_reading;

/* A topic, and the headings to show it under. */
typedef struct {
    const vh_topic *topic;
    const vh_topic
        *under;       /* the topic itself, or for a qualifier line the key that was asked for */
    bool in_capitals; /* the module's name was typed whole, which VMS shows in upper case */
    bool whole_title; /* more of the level-1 line was typed than the module's name */
} vh_match;

/* The match is valid during the call. Any result but VH_OK ends the lookup and is returned. */
typedef vh_status vh_match_visitor(void *context, const vh_match *match, vh_error *error);

typedef struct {
    vh_book *book;
    vh_match context; /* the lookup is below its topic, if it has one */
    const vh_request *request;
    vh_reading reading;
} vh_query;

/* Visits the matches in order. A damaged module fails the lookup, but not before the others have
 * been visited. */
vh_status vh_lookup(const vh_query *query, vh_match_visitor *visit, void *context, vh_error *error);

/* The part of the path that a failed lookup did find. The caller releases out->topic. */
vh_status vh_lookup_partial(const vh_query *query, vh_match *out, vh_error *error);

#endif
