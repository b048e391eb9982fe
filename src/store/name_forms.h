/* name_forms.h - find the module whose name a reader would take for the same as another.
 *
 * An index ignores the case of a to z only. To it, ЧАЙ and чай are two names, and so are the two
 * ways to spell an accent, though HELP finds both by either. So names beyond ASCII are also
 * compared in the form of comparable.h. */
#ifndef STORE_NAME_FORMS_H
#define STORE_NAME_FORMS_H

#include "base/file_encoding.h"
#include "store/key_table.h"

/* One starts as { 0 }, and serves one table. */
typedef struct {
    vh_file_encoding encoding;
    vh_map slots;       /* for each form, the latest slot with a key of that form, plus 1 */
    size_t slots_known; /* the table's slots that have been looked at */
} vh_name_forms;

/* Sets *key to the table's key with the same form, and otherwise leaves it. `text` is that of the
 * new module, and helps to tell the encoding. The result is valid until the table changes. */
vh_status vh_name_forms_find(vh_name_forms *forms, const vh_key_table *table, vh_str text,
                             vh_str *key, vh_error *error);

#endif
