#include "lbr/filename.h"

#include "base/file.h"
#include "base/wildcard.h"
#include "lbr/condition.h"
#include "logicals/filespec.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    vh_str folder, name, type;
} name_parts;

/* "SYS$HELP:*.HLB;0" has the folder "SYS$HELP:", no name, and the type ".HLB". */
static name_parts split_name(vh_str whole)
{
    size_t start = whole.length;
    while (start > 0 && !strchr("/:]>", whole.data[start - 1]))
        start--;
    vh_str leaf = vh_path_unversioned(vh_str_from(whole, start));
    size_t dot = leaf.length;
    for (size_t i = 0; i < leaf.length; i++)
        if (leaf.data[i] == '.')
            dot = i;

    name_parts parts = { vh_str_head(whole, start), vh_str_head(leaf, dot),
                         vh_str_from(leaf, dot) };
    if (vh_is_wild(parts.name))
        parts.name.length = 0;
    if (vh_is_wild(parts.type))
        parts.type.length = 0;
    return parts;
}

static void add_expanded(vh_buffer *out, name_parts given, name_parts defaults)
{
    vh_buffer_add(out, given.folder.length ? given.folder : defaults.folder);
    vh_buffer_add(out, given.name.length ? given.name : defaults.name);
    vh_buffer_add(out, given.type.length ? given.type : defaults.type);
}

static const char *unless_empty(const char *text)
{
    return text[0] ? text : NULL;
}

static vh_status find_path(vh_str name, name_parts parts, bool to_create, char **path,
                           vh_error *error)
{
    char *spec = vh_str_copy(name), *folder = vh_str_copy(parts.folder);
    char *leaf = vh_str_copy(parts.name), *type = vh_str_copy(parts.type);
    vh_logicals *logicals = vh_logicals_new(NULL, NULL);

    vh_status status;
    if (spec && folder && leaf && type && logicals) {
        vh_file_defaults defaults = { unless_empty(folder), unless_empty(leaf),
                                      unless_empty(type) };
        status = (to_create ? vh_filespec_output : vh_filespec_find)(logicals, spec, &defaults,
                                                                     path, error);
    } else {
        status = vh_fail_memory(error);
    }
    vh_logicals_free(logicals);
    free(spec), free(folder), free(leaf), free(type);
    return status;
}

lbr_status lbr_resolve_name(vh_str name, vh_str default_name, bool to_create, vh_buffer *out)
{
    name_parts defaults = split_name(default_name);
    if (name.length == 0 && defaults.name.length == 0)
        return LBR$_NOFILNAM;

    char *path = NULL;
    vh_error error;
    vh_status status = find_path(name, defaults, to_create, &path, &error);
    if (status == VH_OK) {
        vh_path_add_absolute(out, path);
        free(path);
        return out->failed ? LIB$_INSVIRMEM : SS$_NORMAL;
    }
    add_expanded(out, split_name(name), defaults);
    if (status == VH_INVALID)
        return lbr_note_rms(strcmp(error.name, "INARCHIVE") == 0 ? RMS$_PRV : RMS$_SYN);
    return lbr_read_condition(status == VH_NOT_FOUND ? VH_NO_FILE : status, &error);
}
