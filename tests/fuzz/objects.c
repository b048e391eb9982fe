/* objects.c - an object file or a shareable image, of any architecture. */
#include "fuzz.h"

#include "input/readers.h"

static vh_status check_module(void *context, const vh_module *module, vh_error *error)
{
    (void)context, (void)error;
    REQUIRE(vh_lines_count(module->records) > 0);
    REQUIRE(module->user_data.length <= VH_MAX_USER_DATA);
    return VH_OK;
}

void fuzz_one(vh_str input)
{
    vh_error error;
    vh_input file = { NULL, NULL, &deaf_reporter, check_module, NULL };
    REQUIRE(vh_file_source_of_bytes("input.obj", &(vh_buffer){ 0 }, NULL, &file.file, &error) ==
            VH_OK);
    vh_read_options object = { VH_TYPE_VAX_OBJECT, 3, .any_architecture = true };
    vh_read_options image = { VH_TYPE_VAX_SHARE, 3, .any_architecture = true };
    vh_object_file_read(&file, &object, input, &error);
    vh_image_file_read(&file, &image, input, &error);
    vh_file_source_release(file.file);
}
