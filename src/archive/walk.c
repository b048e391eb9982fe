#include "archive/walk.h"

/* The walk goes through each archive's list several times. The first round takes the wanted members
 * that are known to be damaged, so that even a caller that stops early hears of them. Then comes a
 * round for each type, and a last one for the members that may be archives. */
enum { DAMAGED_ROUND, FIRST_TYPE_ROUND };

/* The position of the name's type in a list that ends with NULL, or else that of the NULL. */
static size_t find_type(const char *const *types, const char *name)
{
    vh_str type = vh_path_type(vh_str_of(name));
    size_t i = 0;
    while (types[i] && !vh_str_equal_folded(type, vh_str_of(types[i])))
        i++;
    return i;
}

static size_t last_round(const vh_archive_walk *walk)
{
    return FIRST_TYPE_ROUND + find_type(walk->types, "");
}

static size_t round_of(const vh_archive_walk *walk, const vh_member *member)
{
    size_t type = find_type(walk->types, member->name);
    return walk->types[type] && member->damage ? DAMAGED_ROUND : FIRST_TYPE_ROUND + type;
}

/* NULL when the archive has no more. */
static const vh_member *next_in_archive(vh_archive_walk *walk)
{
    struct vh_walk_position *at = &walk->positions[walk->depth];
    for (; at->round <= last_round(walk); at->round++, at->next = 0) {
        while (at->next < walk->archive->members.count) {
            const vh_member *member = &walk->archive->members.items[at->next++];
            if (member->is_newest && round_of(walk, member) == at->round)
                return member;
        }
    }
    return NULL;
}

static bool has_type(const vh_member *member, const char *const *types)
{
    return types[find_type(types, member->name)] != NULL;
}

/* Savesets have no type of their own, so the content decides. The name counts only for the oldest
 * tar files, which have no mark, and to say whether an unreadable member is worth a message. */
static vh_status holds_archive(vh_archive *archive, const vh_member *member, bool *out,
                               vh_error *error)
{
    static const char *const unmarked[] = { ".tar", NULL };
    static const char *const usual[] = { ".zip", ".bck", ".sav", ".a", ".b", ".tgz", ".gz", NULL };
    *out = member->content == VH_CONTENT_ARCHIVE || has_type(member, unmarked);
    if (*out || member->content != VH_CONTENT_UNSEEN)
        return VH_OK;
    vh_file_source *start;
    vh_status status = vh_archive_read_start(archive, member, VH_DISK_BLOCK, &start, error);
    *out = status == VH_OK && vh_starts_as_archive(start->start);
    vh_file_source_release(start);
    return status == VH_DAMAGED && !has_type(member, usual) ? VH_OK : status;
}

static vh_status enter_if_archive(vh_archive_walk *walk, const vh_member *member, vh_error *error)
{
    bool is_archive;
    VH_TRY(holds_archive(walk->archive, member, &is_archive, error));
    if (!is_archive)
        return VH_OK;
    vh_archive *inner;
    VH_TRY(vh_archive_enter(walk->archive, member, &inner, error));
    walk->archive = inner;
    walk->positions[++walk->depth] = (struct vh_walk_position){ 0 };
    return VH_OK;
}

static void report_flaw(const vh_archive *archive, const vh_reporter *reporter)
{
    if (archive->flaw.text[0])
        vh_report_error(reporter, archive->flaw.status == VH_OK ? 'I' : 'W', &archive->flaw);
}

vh_status vh_archive_walk_open(vh_archive_walk *walk, vh_file_source *file,
                               const char *const *types, vh_error *error)
{
    *walk = (vh_archive_walk){ .types = types };
    return vh_archive_open(file, NULL, &walk->archive, error);
}

void vh_archive_walk_close(vh_archive_walk *walk)
{
    vh_archive_close_all(walk->archive);
    walk->archive = NULL;
}

vh_status vh_archive_walk_next(vh_archive_walk *walk, const vh_reporter *reporter,
                               const vh_member **out, vh_error *error)
{
    *out = NULL;
    if (walk->archive && walk->archive->usage->is_exceeded)
        vh_archive_walk_close(walk);
    while (walk->archive && !*out) {
        const struct vh_walk_position *at = &walk->positions[walk->depth];
        if (at->round == 0 && at->next == 0)
            report_flaw(walk->archive, reporter);
        const vh_member *member = next_in_archive(walk);
        if (!member) {
            walk->archive = vh_archive_close(walk->archive);
            walk->depth -= walk->depth > 0;
        } else if (at->round == last_round(walk)) {
            VH_TRY(enter_if_archive(walk, member, error));
        } else {
            *out = member;
        }
    }
    return VH_OK;
}
