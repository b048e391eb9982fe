/* object_input.h - what the readers of object files and of images share. */
#ifndef INPUT_OBJECT_INPUT_H
#define INPUT_OBJECT_INPUT_H

#include "input/binary_kind.h"
#include "input/object.h"
#include "input/readers.h"

/* Fails unless the library is for that architecture, or can still be made so. */
vh_status vh_settle_architecture(const vh_input *input, vh_read_options *options,
                                 vh_architecture architecture, vh_error *error);

/* Replaces the contents of `records` with the VAX or Alpha module at *offset, and moves the offset
 * past it. False if no whole module is there. */
bool vh_take_object_records(const vh_binary_kind *kind, vh_str file, size_t *offset,
                            vh_lines *records);

/* Appends the start of a module's user data: its status bits and its ident. */
void vh_add_object_user_data(vh_buffer *out, unsigned status_bits, vh_str ident);

/* Hands over the module under the object's name, with the symbols that belong in the index. */
vh_status vh_hand_over_object(const vh_input *input, const vh_object *object,
                              const vh_lines *records, const vh_buffer *user_data, vh_error *error);

#endif
