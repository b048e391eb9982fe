/* comparable.h - the one form in which UTF-8 text is compared, for keys, names and searches.
 *
 * Spellings that a reader takes for the same have the same form: composed and decomposed accents,
 * full-width and plain letters, ligatures and their letters, typographic and plain quotes and
 * dashes, a no-break space and a blank. Invisible characters, such as a soft hyphen, have none. */
#ifndef BASE_COMPARABLE_H
#define BASE_COMPARABLE_H

#include "base/buffer.h"

/* ASCII is its own form, except that VH_ANY_CASE takes a to z as A to Z. */
typedef enum { VH_ANY_CASE, VH_SAME_CASE } vh_case_rule;

/* Appends the form of the text. It is for comparing, and not for showing. */
void vh_add_comparable(vh_buffer *out, vh_str text, vh_case_rule rule);

/* The form in any case, made in `space` and less any blanks at its end, for a caller that folds
 * ASCII as it compares. A text that is all ASCII is given back as it is, which saves the copy. */
vh_str vh_comparable_unless_ascii(vh_str text, vh_buffer *space);

/* Takes one character and its accents off *rest, which must not be empty, and appends their form.
 * These pieces add up to the form of the whole, so they lead from a match back to the text. */
void vh_take_comparable(vh_buffer *out, vh_str *rest, vh_case_rule rule);

#endif
