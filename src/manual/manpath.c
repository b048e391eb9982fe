/* manpath.c - MANPATH names the trees of pages. If it is unset, or where it has an empty part, they
 * are those beside the folders of PATH and those in man's configuration. A tree has a folder for
 * each section, and may have a tree for the user's language, which comes first:
 *
 *     /usr/share/man/de/man1   /usr/share/man/man1   /usr/share/man/man2 ... */
#include "manual/manpath.h"

#include "base/file.h"

#include <dirent.h>
#include <stdlib.h>

static const char *const configuration_files[] = { "/etc/manpath.config", "/etc/man_db.conf",
                                                   "/etc/man.conf" };

static const char *const usual_trees[] = { "/usr/local/share/man", "/usr/share/man" };

typedef struct {
    vh_lines *folders;
    VH_ARRAY(vh_file_stamp) trees; /* those added so far, which may have several names */
} collector;

static bool is_new_tree(collector *c, const char *tree)
{
    vh_file_stamp stamp = vh_file_stamp_of(tree);
    for (size_t i = 0; i < c->trees.count; i++)
        if (vh_file_stamp_equal(c->trees.items[i], stamp))
            return false;
    return stamp.inode != 0 && vh_array_push(&c->trees, stamp);
}

static void add_sections(collector *c, vh_str tree, vh_str language)
{
    char *path =
        vh_format("%.*s%s%.*s", VH_STR_ARG(tree), language.length ? "/" : "", VH_STR_ARG(language));
    DIR *listing = path && is_new_tree(c, path) ? opendir(path) : NULL;
    for (const struct dirent *entry; listing && (entry = readdir(listing));) {
        vh_str name = vh_str_of(entry->d_name);
        if (!vh_str_starts(name, VH_STR("man")) || vh_str_find(name, ".") < name.length)
            continue;
        size_t start = c->folders->bytes.length;
        vh_path_add_absolute(&c->folders->bytes, path);
        vh_buffer_printf(&c->folders->bytes, "/%s", entry->d_name);
        vh_lines_end_line(c->folders, start);
    }
    if (listing)
        closedir(listing);
    free(path);
}

/* Such as "pt_BR.UTF-8", or a list of them with colons between. */
static vh_str languages(void)
{
    static const char *const names[] = { "LC_ALL", "LC_MESSAGES", "LANG" };
    vh_str locale = { 0 }, preferred = vh_str_of(getenv("LANGUAGE"));
    for (size_t i = 0; i < ARRAY_LENGTH(names) && locale.length == 0; i++)
        locale = vh_str_of(getenv(names[i]));
    if (locale.length == 0 || locale.data[0] == 'C' || locale.data[0] == 'P')
        return VH_STR(""); /* C or POSIX */
    return preferred.length > 0 ? preferred : locale;
}

static void add_tree(collector *c, vh_str tree)
{
    for (vh_str rest = languages(); rest.length > 0;) {
        vh_str locale = vh_str_split(&rest, ":");
        if (vh_str_starts(locale, VH_STR("en")))
            break; /* the language of the pages that are not translations */
        add_sections(c, tree, vh_str_head(locale, vh_str_find(locale, ".@")));
        add_sections(c, tree, vh_str_head(locale, vh_str_find(locale, "_.@")));
    }
    add_sections(c, tree, VH_STR(""));
}

static vh_str next_word(vh_str *rest)
{
    *rest = vh_str_trim_start(*rest);
    return vh_str_split(rest, " \t");
}

/* Adds the trees that the configuration gives for a folder of programs, or with no such folder
 * those that it gives for all. */
static void add_configured(collector *c, vh_str configuration, vh_str programs)
{
    while (configuration.length > 0) {
        vh_str line = vh_str_split(&configuration, "\n");
        if (vh_str_starts(line, VH_STR("#")))
            continue;
        vh_str directive = next_word(&line);
        bool applies = programs.length > 0 ? vh_str_equal(directive, VH_STR("MANPATH_MAP")) &&
                                                 vh_str_equal(next_word(&line), programs)
                                           : vh_str_equal(directive, VH_STR("MANDATORY_MANPATH")) ||
                                                 vh_str_equal_folded(directive, VH_STR("manpath"));
        if (applies && line.length > 0)
            add_tree(c, next_word(&line));
    }
}

static void add_beside(collector *c, vh_str programs)
{
    const vh_str bases[] = { vh_path_folder(programs), programs };
    for (size_t i = 0; i < 2 * ARRAY_LENGTH(bases); i++) {
        vh_str base = bases[i / 2];
        base.length -= vh_str_ends(base, VH_STR("/"));
        char *tree = vh_format("%.*s/%s", VH_STR_ARG(base), i % 2 ? "share/man" : "man");
        if (tree)
            add_tree(c, vh_str_of(tree));
        free(tree);
    }
}

static void add_default_trees(collector *c)
{
    vh_buffer configuration = { 0 };
    vh_error ignored; /* each kind of man has only its own file */
    char *own = getenv("HOME") ? vh_format("%s/.manpath", getenv("HOME")) : NULL;
    if (own)
        vh_file_read(own, &configuration, &ignored);
    free(own);
    for (size_t i = 0; i < ARRAY_LENGTH(configuration_files); i++) {
        vh_buffer_add_char(&configuration, '\n');
        vh_file_read(configuration_files[i], &configuration, &ignored);
    }

    for (vh_str rest = vh_str_of(getenv("PATH")); rest.length > 0;) {
        vh_str programs = vh_str_split(&rest, ":");
        programs.length -= vh_str_ends(programs, VH_STR("/"));
        if (!vh_str_starts(programs, VH_STR("/")))
            continue;
        add_configured(c, vh_buffer_str(&configuration), programs);
        add_beside(c, programs);
    }
    add_configured(c, vh_buffer_str(&configuration), VH_STR(""));
    for (size_t i = 0; i < ARRAY_LENGTH(usual_trees); i++)
        add_tree(c, vh_str_of(usual_trees[i]));
    vh_buffer_free(&configuration);
}

void manpath_add_folders(vh_lines *folders)
{
    collector c = { .folders = folders };
    vh_str manpath = vh_str_of(getenv("MANPATH"));
    for (vh_str rest = manpath; rest.length > 0;) {
        vh_str tree = vh_str_split(&rest, ":");
        if (tree.length > 0)
            add_tree(&c, tree);
        else
            add_default_trees(&c);
    }
    if (manpath.length == 0 || vh_str_ends(manpath, VH_STR(":")))
        add_default_trees(&c);
    free(c.trees.items);
}
