/* runoff.c - a RUNOFF source: format it, check it and show it. */
#include "fuzz.h"

#include "input/help_check.h"
#include "input/help_source.h"

static vh_status check_module(void *context, const vh_module *module, vh_error *error)
{
    (void)context, (void)error;
    REQUIRE(vh_lines_count(module->records) > 0);
    for (size_t i = 0; i < vh_lines_count(module->records); i++)
        REQUIRE(vh_lines_at(module->records, i).length <= VH_MAX_RECORD);
    return VH_OK;
}

void fuzz_one(vh_str input)
{
    vh_error error;
    save("x.rnh", input);
    vh_input source = { .reporter = &deaf_reporter, .take = check_module };
    REQUIRE(vh_file_source_open("x.rnh", &source.file, &error) == VH_OK);
    vh_help_source_read(&source, &error);
    vh_help_source_check(source.file, NULL, &deaf_reporter, &error);
    vh_file_source_release(source.file);
    browse("x.rnh");
}
