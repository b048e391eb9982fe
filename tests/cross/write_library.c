/* write_library LIBRARY FILE... - makes a library in the ways that the Librarian can, with only
 * the code of libvmshelp, so that it can be built where there is no ncurses.
 *
 * It creates the library from the files and then replaces each module, which leaves a history and
 * free space. It also writes LIBRARY.copy, which is compressed, and reduced if its format allows.
 */
#include "input/readers.h"
#include "store/rebuild.h"

#include <stdio.h>
#include <stdlib.h>

typedef struct {
    const char *path;
    vh_read_options options;
    vh_store *store; /* NULL until the first module has settled the type of an object library */
} writer;

static vh_status put(void *context, const vh_module *module, vh_error *error)
{
    writer *w = context;
    if (!w->store) {
        vh_layout layout = vh_type_of(w->options.library_type)->layout;
        layout.format = w->options.library_format;
        VH_TRY(vh_store_create(w->path, &layout, &w->store, error));
    }
    vh_put_options options = { .replace = true, .grow_keys = true };
    return vh_store_put(w->store, module, &options, NULL, error);
}

static vh_status put_files(writer *w, char **paths, vh_error *error)
{
    for (; *paths; paths++) {
        vh_input input = { .take = put, .context = w };
        VH_TRY(vh_file_source_open(*paths, &input.file, error));
        vh_status status = vh_input_read(&input, &w->options, error);
        vh_file_source_release(input.file);
        VH_TRY(status);
    }
    return vh_store_commit(w->store, error);
}

static vh_status write_copy(const writer *w, vh_error *error)
{
    char path[FILENAME_MAX];
    snprintf(path, sizeof path, "%s.copy", w->path);
    vh_rebuild_options options = vh_rebuild_defaults(w->store);
    options.reduce = options.layout.format == vh_type_of(VH_TYPE_HELP)->layout.format;
    vh_store *copy;
    VH_TRY(vh_store_copy(w->store, path, &options, &copy, error));
    vh_status status = vh_store_commit(copy, error);
    vh_store_close(copy);
    return status;
}

static vh_status write_all(writer *w, char **paths, vh_error *error)
{
    VH_TRY(put_files(w, paths, error));
    vh_store_close(w->store);
    VH_TRY(vh_store_update(w->path, &w->store, error));
    VH_TRY(put_files(w, paths, error));
    return write_copy(w, error);
}

int main(int argc, char **argv)
{
    if (argc < 3)
        return EXIT_FAILURE;
    const vh_type *type = vh_type_of(vh_type_from_path(argv[1]));
    writer w = { .path = argv[1],
                 .options = { .library_type = type->layout.type,
                              .library_format = type->layout.format,
                              .any_architecture = type->has_symbols } };
    vh_error error;
    vh_status status = write_all(&w, argv + 2, &error);
    if (status != VH_OK)
        fprintf(stderr, "%s\n", error.text);
    vh_store_close(w.store);
    return status == VH_OK ? EXIT_SUCCESS : EXIT_FAILURE;
}
