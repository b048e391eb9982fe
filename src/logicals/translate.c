/* translate.c - from a VMS file specification to a Unix path, without looking for the file.
 *
 * What stands before the first colon is replaced by its value, round after round, until no table
 * defines it. With DOCS = ROOT:[MANUALS] and ROOT = ~/vms, DOCS:TEA.HLB becomes
 * ROOT:[MANUALS]TEA.HLB and then /home/you/vms/MANUALS/TEA.HLB. */
#include "logicals/translate.h"

#include "base/array.h"
#include "base/limits.h"
#include "logicals/messages.h"

#include <stdlib.h>
#include <unistd.h>

/* Each hyphen is a step up, and 000000 is VMS's name for the top of a device. */
static void add_folder(vh_buffer *out, vh_str folder)
{
    if (vh_str_skip(folder, "-").length == 0)
        for (size_t i = 0; i < folder.length; i++)
            vh_buffer_add_text(out, "../");
    else if (!vh_str_equal(folder, VH_STR("000000")))
        vh_buffer_printf(out, "%.*s/", VH_STR_ARG(folder));
}

static const char *closing_bracket(vh_str text)
{
    return text.data[0] == '<' ? ">" : "]";
}

bool vh_starts_with_vms_folders(vh_str text)
{
    return vh_str_starts_one_of(text, "[<") &&
           vh_str_find(text, closing_bracket(text)) < text.length;
}

/* "[A.B]FILE" and "<A.B>FILE" become "A/B/FILE". */
static void add_with_folders(vh_buffer *out, vh_str text)
{
    if (vh_starts_with_vms_folders(text)) {
        const char *closer = closing_bracket(text);
        text = vh_str_from(text, 1);
        for (vh_str folders = vh_str_split(&text, closer); folders.length > 0;)
            add_folder(out, vh_str_split(&folders, "."));
    }
    vh_buffer_add(out, text);
}

/* No shell expands the ~ in a name table, or after the = of an option. */
static void add_with_home(vh_buffer *out, vh_str path)
{
    bool names_home = vh_str_equal(vh_str_head(path, vh_str_find(path, "/")), VH_STR("~"));
    if (names_home && getenv("HOME")) {
        vh_buffer_add_text(out, getenv("HOME"));
        path = vh_str_from(path, 1);
    }
    vh_buffer_add(out, path);
}

/* A file called "user" or "path" has nothing to do with $USER or $PATH, and in "DOCS = docs" the
 * value is a folder, not the name again. */
static const char *translate_bare(vh_logicals *logicals, const char *name)
{
    vh_str text = vh_str_of(name);
    if (vh_logicals_environment(text) && !getenv(name) && vh_str_find(text, "$") == text.length)
        return NULL;
    const char *value = vh_logicals_translate(logicals, text);
    return vh_str_equal_folded(vh_str_of(value), text) ? NULL : value;
}

/* A device counts only with its colon, since "nl" and "tt" are good names for files. */
static const char *translate_device(vh_logicals *logicals, vh_str name)
{
    static const struct {
        const char *name, *path;
    } devices[] = { { "NL", "/dev/null" }, { "NLA0", "/dev/null" }, { "TT", "/dev/tty" } };
    const char *value = vh_logicals_translate(logicals, name);
    for (size_t i = 0; !value && i < ARRAY_LENGTH(devices); i++)
        if (vh_str_equal_folded(name, vh_str_of(devices[i].name)))
            value = devices[i].path;
    return value;
}

/* False if there was nothing to translate. */
static bool translate_once(vh_logicals *logicals, const char *spec, bool bare_names, vh_buffer *out)
{
    vh_str rest = vh_str_of(spec);
    bool has_colon = vh_str_find(rest, ":") < rest.length;
    vh_str name = vh_str_split(&rest, ":");
    vh_str value = vh_str_of(has_colon    ? translate_device(logicals, name)
                             : bare_names ? translate_bare(logicals, spec)
                                          : NULL);
    if (value.length == 0)
        return false;
    add_with_home(out, value);
    /* Without its slash, a folder could be taken for a file, or for another logical name. */
    if (rest.length > 0 && !vh_str_ends_one_of(value, ":]/"))
        vh_buffer_add_char(out, translate_bare(logicals, value.data) ? ':' : '/');
    if (vh_str_ends(vh_buffer_str(out), VH_STR(":")))
        vh_buffer_add(out, rest);
    else
        add_with_folders(out, rest);
    return true;
}

vh_status vh_translate(vh_logicals *logicals, const char *spec, bool bare_names, vh_buffer *out,
                       vh_error *error)
{
    vh_buffer_clear(out);
    /* Without a device only relative folders count, since "[draft]notes" is a Unix name. */
    if (vh_starts_with_vms_folders(vh_str_of(spec)) && vh_is_one_of(spec[1], ".-]>"))
        add_with_folders(out, vh_str_of(spec));
    else if (spec[0] == '~' && access("~", F_OK) != 0) /* a folder can really be called that */
        add_with_home(out, vh_str_of(spec));
    else
        vh_buffer_add_text(out, spec);
    for (int count = 0; count <= VH_MAX_TRANSLATIONS; count++) {
        VH_TRY(vh_buffer_status(out, error));
        vh_buffer next = { 0 };
        if (!translate_once(logicals, vh_buffer_text(out), bare_names || count > 0, &next))
            return VH_OK;
        vh_buffer_free(out);
        *out = next;
    }
    return vh_fail(error, MSG_TOO_MANY_TRANSLATIONS, spec, VH_MAX_TRANSLATIONS);
}
