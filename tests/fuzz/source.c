/* source.c - a text file: as help source, which is checked and shown, and as macros and names. */
#include "fuzz.h"

#include "input/help_check.h"
#include "input/help_line.h"
#include "input/readers.h"

#include <stdlib.h>

static vh_status check_module(void *library_type, const vh_module *module, vh_error *error)
{
    (void)error;
    if (*(const uint8_t *)library_type != VH_TYPE_HELP)
        return VH_OK;
    for (size_t i = 0; i < vh_lines_count(module->records); i++) {
        vh_str record = vh_lines_at(module->records, i);
        REQUIRE(record.length <= VH_MAX_RECORD);
        REQUIRE(i == 0 || vh_help_name_of_line(record).length == 0);
    }
    vh_str first = vh_lines_at(module->records, 0);
    REQUIRE(module->name.length > VH_MAX_KEY_SIZE ||
            vh_str_equal(vh_help_name_of_line(first), module->name));
    return VH_OK;
}

void fuzz_one(vh_str input)
{
    vh_error error;
    save("logicals", input);
    vh_file_source *file;
    REQUIRE(vh_file_source_open("logicals", &file, &error) == VH_OK);
    vh_help_source_check(file, NULL, &deaf_reporter, &error);
    browse("logicals");
    static const uint8_t types[] = { VH_TYPE_MACRO, VH_TYPE_HELP, VH_TYPE_TEXT };
    for (size_t i = 0; i < ARRAY_LENGTH(types); i++) {
        uint8_t type = types[i];
        vh_read_options options = { .library_type = type, .squeeze = true };
        vh_input_read(&(vh_input){ file, NULL, &deaf_reporter, check_module, &type }, &options,
                      &error);
    }
    vh_file_source_release(file);

    setenv("VMSHELP_SYSCONFDIR", ".", 1);
    vh_logicals *logicals = vh_logicals_new(".", &deaf_reporter);
    char *path;
    vh_filespec_output(logicals, "DOCS:[A.B]C", NULL, &path, &error);
    free(path);
    vh_logicals_free(logicals);
}
