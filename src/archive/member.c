/* member.c - an archive's list of members: their names, their versions and the limits on them. */
#include "archive/archive_kind.h"
#include "archive/messages.h"
#include "base/limits.h"
#include "base/map.h"
#include "base/styled.h"

#include <stdlib.h>

static uint32_t version_of(vh_str name)
{
    uint64_t version = 0;
    vh_str_number(vh_str_from(name, vh_path_unversioned(name).length + 1), UINT32_MAX, &version);
    return (uint32_t)version;
}

/* Whatever an archive calls a member, its path stays beneath the archive's own and is safe to show.
 * So "/doc\./../tea." becomes "doc/__/tea". */
static void add_clean_name(vh_buffer *out, vh_str name)
{
    if (vh_str_ends(name, VH_STR(".")))
        name.length--;
    while (name.length > 0) {
        vh_str part = vh_str_split(&name, "/\\");
        if (part.length == 0 || vh_str_equal(part, VH_STR(".")))
            continue;
        vh_buffer_repeat(out, '/', out->length > 0);
        vh_add_printable(out, vh_str_equal(part, VH_STR("..")) ? VH_STR("__") : part);
    }
}

static const char *outermost_name(const vh_archive *archive)
{
    while (archive->outer)
        archive = archive->outer;
    return archive->file->name;
}

vh_status vh_archive_add(vh_archive *archive, vh_str name, vh_member **out, vh_error *error)
{
    *out = NULL;
    vh_archive_usage *usage = archive->usage;
    usage->name_bytes += name.length;
    if (++usage->members > VH_MAX_MEMBERS || usage->name_bytes > VH_MAX_MEMBER_NAMES_SIZE) {
        usage->is_exceeded = true;
        return vh_fail(error, MSG_TOO_MANY_MEMBERS, outermost_name(archive), VH_MAX_MEMBERS,
                       VH_MAX_MEMBER_NAMES_SIZE / VH_MIB);
    }
    if (vh_path_leaf(name).length == 0)
        return VH_OK;

    vh_buffer clean = { 0 };
    add_clean_name(&clean, vh_path_unversioned(name));
    vh_member member = { .name = vh_str_copy(vh_buffer_str(&clean)), .version = version_of(name) };
    bool is_added = member.name && !clean.failed && vh_array_push(&archive->members, member);
    vh_buffer_free(&clean);
    if (!is_added) {
        free(member.name);
        return vh_fail_memory(error);
    }
    *out = &archive->members.items[archive->members.count - 1];
    return VH_OK;
}

vh_status vh_archive_charge(vh_archive *archive, uint64_t size, vh_error *error)
{
    vh_archive_usage *usage = archive->usage;
    if (size <= VH_MAX_EXPANDED_SIZE - usage->expanded) {
        usage->expanded += size;
        return VH_OK;
    }
    usage->is_exceeded = true;
    return vh_fail(error, MSG_EXPANDS_TOO_FAR, outermost_name(archive),
                   VH_MAX_EXPANDED_SIZE / VH_MIB);
}

/* Between equal versions the later member wins, as it would if the archive were unpacked. */
vh_status vh_archive_mark_newest(vh_archive *archive, vh_error *error)
{
    vh_map newest = { 0 }; /* for each name, a member's position plus 1 */
    vh_member *members = archive->members.items;
    size_t i = 0;
    for (size_t *holder;
         i < archive->members.count && (holder = vh_map_add(&newest, vh_str_of(members[i].name)));
         i++) {
        if (*holder > 0 && members[*holder - 1].version > members[i].version)
            continue;
        if (*holder > 0)
            members[*holder - 1].is_newest = false;
        members[i].is_newest = true;
        *holder = i + 1;
    }
    vh_map_free(&newest);
    return i == archive->members.count ? VH_OK : vh_fail_memory(error);
}

bool vh_member_has_type(const vh_member *member, const char *const *types)
{
    vh_str own = vh_path_type(vh_str_of(member->name));
    for (; types && *types; types++)
        if (vh_str_equal_folded(own, vh_str_of(*types)))
            return true;
    return false;
}

const vh_member *vh_archive_find(const vh_archive *archive, vh_str name)
{
    enum { NEWEST = 1, SAME_VERSION = 2, SAME_CASE = 4 };
    uint32_t version = version_of(name);
    name = vh_path_unversioned(name);
    const vh_member *best = NULL;
    int best_score = 0;
    for (size_t i = 0; i < archive->members.count; i++) {
        const vh_member *member = &archive->members.items[i];
        vh_str own = vh_str_of(member->name);
        if (!vh_str_equal_folded(own, name))
            continue;
        int score = (member->is_newest ? NEWEST : 0) + (vh_str_equal(own, name) ? SAME_CASE : 0) +
                    (version > 0 && member->version == version ? SAME_VERSION : 0);
        if (score > best_score) {
            best = member;
            best_score = score;
        }
    }
    return best;
}
