/* readers.h - an input file as modules, by the reader that suits the type of library. */
#ifndef INPUT_READERS_H
#define INPUT_READERS_H

#include "base/textfile.h"
#include "input/input.h"

typedef struct {
    uint8_t library_type;
    uint16_t library_format;

    /* The library is yet to be made. The first object file or image clears this, and sets the type
     * and format to its own architecture's before it hands over a module. */
    bool any_architecture;

    const char *module_name; /* of a text module; NULL for the file's name */
    bool squeeze;            /* macros lose their comments */
    bool selective_search;   /* object modules are marked for it */
} vh_read_options;

/* VH_NOT_FOUND if the file is of the right kind, but has no modules. */
vh_status vh_input_read(const vh_input *input, vh_read_options *options, vh_error *error);

/* Gives the name that a module's first record holds, or nothing. */
typedef vh_str vh_module_namer(vh_str first_record);

/* NULL for a type whose modules do not hold their names. */
vh_module_namer *vh_module_namer_for(uint8_t library_type);

/* The reader for each type, for a file in memory. A reader uses the path only to name things. */

typedef vh_status vh_text_reader(const vh_input *input, const vh_read_options *options,
                                 vh_text_file *file, vh_error *error);
vh_text_reader vh_text_source_read, vh_macro_source_read;

typedef vh_status vh_binary_reader(const vh_input *input, vh_read_options *options, vh_str file,
                                   vh_error *error);
vh_binary_reader vh_object_file_read, vh_image_file_read;

#endif
