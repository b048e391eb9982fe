#include "archive/walk.h"

/* The walk goes through each archive's list several times. The first round takes the wanted members
 * that are known to be damaged, so that even a caller that stops early hears of them. Then comes a
 * round for each type, and a last one for the members that may be archives. */
enum { DAMAGED_ROUND, FIRST_TYPE_ROUND };

/* Savesets have no type of their own, so the content says what is an archive. The name counts only
 * for the oldest tar files, which have no mark, and to say if a failure is worth a message. */
static const char *const unmarked_types[] = { ".tar", NULL };
static const char *const usual_types[] = {
    ".zip", ".bck", ".sav", ".a", ".b", ".tgz", ".gz", NULL
};

static bool is_in_round(const vh_archive_walk *walk, const vh_member *member, size_t round)
{
    if (round == DAMAGED_ROUND)
        return member->damage && vh_member_has_type(member, walk->types);
    if (round == walk->last_round)
        return (member->content != VH_CONTENT_OTHER ||
                vh_member_has_type(member, unmarked_types)) &&
               !vh_member_has_type(member, walk->types);
    const char *const type[] = { walk->types[round - FIRST_TYPE_ROUND], NULL };
    return !member->damage && vh_member_has_type(member, type);
}

/* NULL when the archive has no more. */
static const vh_member *next_in_archive(vh_archive_walk *walk)
{
    struct vh_walk_position *at = &walk->positions[walk->depth];
    for (; at->round <= walk->last_round; at->round++, at->next = 0) {
        while (at->next < walk->archive->members.count) {
            const vh_member *member = &walk->archive->members.items[at->next++];
            if (member->is_newest && is_in_round(walk, member, at->round))
                return member;
        }
    }
    return NULL;
}

static vh_status holds_archive(vh_archive *archive, const vh_member *member, bool *out,
                               vh_error *error)
{
    *out = member->content == VH_CONTENT_ARCHIVE || vh_member_has_type(member, unmarked_types);
    if (*out)
        return VH_OK;
    vh_file_source *start;
    vh_status status = vh_archive_read_start(archive, member, VH_DISK_BLOCK, &start, error);
    *out = status == VH_OK && vh_starts_as_archive(start->start);
    vh_file_source_release(start);
    return status == VH_DAMAGED && !vh_member_has_type(member, usual_types) ? VH_OK : status;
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
    *walk = (vh_archive_walk){ .types = types, .last_round = FIRST_TYPE_ROUND };
    while (types[walk->last_round - FIRST_TYPE_ROUND])
        walk->last_round++;
    return vh_archive_open(file, types, &walk->archive, error);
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
        } else if (at->round == walk->last_round) {
            VH_TRY(enter_if_archive(walk, member, error));
        } else {
            *out = member;
        }
    }
    return VH_OK;
}
