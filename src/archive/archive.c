#include "archive/archive.h"

#include "archive/archive_kind.h"
#include "archive/messages.h"
#include "base/limits.h"

#include <stdlib.h>

/* A decompressor works this far ahead, however little is asked of it. */
enum { READ_AHEAD = 256 * 1024 };

static const vh_archive_kind *const kinds[] = { &vh_saveset_kind, &vh_zip_kind, &vh_tar_kind };

static const vh_archive_kind *kind_by_start(vh_str start)
{
    for (size_t i = 0; i < ARRAY_LENGTH(kinds); i++)
        if (kinds[i]->claims_start(start))
            return kinds[i];
    return NULL;
}

bool vh_starts_as_archive(vh_str start)
{
    return kind_by_start(start) != NULL;
}

static const vh_archive_kind *kind_of(vh_file_source *file)
{
    if (vh_starts_as_archive(file->start))
        return kind_by_start(file->start);
    for (size_t i = 0; i < ARRAY_LENGTH(kinds); i++)
        if (kinds[i]->claims_file && kinds[i]->claims_file(file))
            return kinds[i];
    return NULL;
}

bool vh_is_archive(vh_file_source *file)
{
    return kind_of(file) != NULL;
}

static unsigned depth_of(const vh_archive *archive)
{
    unsigned depth = 0;
    for (; archive; archive = archive->outer)
        depth++;
    return depth;
}

static vh_status list(vh_archive *archive, vh_error *error)
{
    if (depth_of(archive) > VH_MAX_ARCHIVE_DEPTH) {
        archive->usage->is_exceeded = true;
        return vh_fail(error, MSG_TOO_DEEP, VH_MAX_ARCHIVE_DEPTH, archive->file->name);
    }
    VH_TRY(archive->kind->list(archive, vh_starts_as_archive, error));
    if (archive->members.count > 0 || archive->flaw.status == VH_OK)
        return vh_archive_mark_newest(archive, error);
    *error = archive->flaw;
    return vh_failure(error->status);
}

static vh_status open_in(vh_archive *outer, vh_file_source *file, const char *const *wanted_types,
                         vh_archive **out, vh_error *error)
{
    *out = NULL;
    const vh_archive_kind *kind = kind_of(file);
    if (!kind)
        return vh_fail(error, MSG_NOT_ARCHIVE, file->name);
    vh_archive *archive = malloc(sizeof *archive);
    if (!archive)
        return vh_fail_memory(error);
    *archive = (vh_archive){ .file = vh_file_source_hold(file),
                             .outer = outer,
                             .usage = outer ? outer->usage : &archive->own_usage,
                             .wanted_types = wanted_types,
                             .kind = kind };
    vh_status status = list(archive, error);
    if (status == VH_OK)
        *out = archive;
    else
        vh_archive_close(archive);
    return status;
}

vh_status vh_archive_open(vh_file_source *file, const char *const *wanted_types, vh_archive **out,
                          vh_error *error)
{
    return open_in(NULL, file, wanted_types, out, error);
}

vh_status vh_archive_enter(vh_archive *archive, const vh_member *member, vh_archive **out,
                           vh_error *error)
{
    *out = NULL;
    vh_file_source *file;
    VH_TRY(vh_archive_read(archive, member, &file, error));
    vh_status status = open_in(archive, file, archive->wanted_types, out, error);
    vh_file_source_release(file);
    return status;
}

vh_archive *vh_archive_close(vh_archive *archive)
{
    vh_archive *outer = archive->outer;
    archive->kind->close(archive->state);
    for (size_t i = 0; i < archive->members.count; i++) {
        free(archive->members.items[i].name);
        free(archive->members.items[i].damage);
    }
    free(archive->members.items);
    vh_file_source_release(archive->file);
    free(archive);
    return outer;
}

void vh_archive_close_all(vh_archive *archive)
{
    while (archive)
        archive = vh_archive_close(archive);
}

static vh_status read_bytes(vh_archive *archive, const vh_member *member, size_t most,
                            vh_buffer *out, vh_error *error)
{
    if (member->damage)
        return vh_fail(error, MSG_BAD_MEMBER, archive->file->name, member->name, member->damage);
    size_t work = vh_max(most, READ_AHEAD);
    if (member->size < work)
        work = (size_t)member->size;
    VH_TRY(vh_archive_charge(archive, work, error));
    vh_status status = archive->kind->read(archive, member, most, out, error);
    if (out->length > work) /* the size was not stated */
        VH_TRY(vh_archive_charge(archive, out->length - work, error));
    if (status == VH_OK && out->length < most)
        vh_record_layout_apply(&member->layout, out);
    return status;
}

vh_status vh_archive_read_start(vh_archive *archive, const vh_member *member, size_t most,
                                vh_file_source **out, vh_error *error)
{
    *out = NULL;
    vh_buffer name = { 0 }, bytes = { 0 };
    vh_buffer_printf(&name, "%s/%s", archive->file->name, member->name);
    if (!member->is_newest)
        vh_buffer_printf(&name, ";%lu", (unsigned long)member->version);
    vh_status status =
        name.failed ? vh_fail_memory(error) : read_bytes(archive, member, most, &bytes, error);
    if (status == VH_OK)
        status = vh_file_source_of_bytes(vh_buffer_text(&name), &bytes, archive->file, out, error);
    if (status == VH_OK)
        (*out)->is_member = true;
    vh_buffer_free(&name);
    vh_buffer_free(&bytes);
    return status;
}

/* A nested archive is in memory, and leaves that much less for its members. */
static size_t room_for_member(const vh_archive *archive)
{
    size_t room = VH_MAX_INPUT_SIZE;
    for (; archive; archive = archive->outer)
        if (archive->file->is_member)
            room -= vh_min(room, (size_t)archive->file->size);
    return room;
}

vh_status vh_archive_read(vh_archive *archive, const vh_member *member, vh_file_source **out,
                          vh_error *error)
{
    *out = NULL;
    size_t room = room_for_member(archive);
    if (member->size < room || member->damage) {
        VH_TRY(vh_archive_read_start(archive, member, room, out, error));
        if ((*out)->size < room)
            return VH_OK;
        vh_file_source_release(*out);
        *out = NULL;
    }
    return vh_fail(error, MSG_MEMBER_TOO_LARGE, archive->file->name, member->name,
                   VH_MAX_INPUT_SIZE / VH_MIB);
}
