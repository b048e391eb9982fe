/* tags.h - what the words of one line look like: an option, some other tag, or prose. */
#ifndef MANUAL_TAGS_H
#define MANUAL_TAGS_H

#include "manual/paragraphs.h"

/* The bytes that a bullet or an item's number takes, with the blanks after it; 0 if the text starts
 * with neither. */
size_t marker_length(vh_str text);

/* True if the whole text could be the tag of an entry, such as "-f, --file=ARCHIVE". */
bool could_be_tag(vh_text text);

/* True if the text has words that read as a description, and not as arguments. */
bool has_prose(vh_text text, size_t least_words);

/* Where a run of blanks ends a tag that has text beside it; the length if there is no such run. */
size_t gap_after_tag(vh_str text);

/* The first byte from `at` on that is not a blank, or else the length. */
size_t skip_blanks(vh_str text, size_t at);

#endif
