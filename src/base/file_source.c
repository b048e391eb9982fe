#include "base/file_source.h"

#include "base/array.h"
#include "base/limits.h"
#include "base/messages.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

/* Idle sources may fill a quarter of the process's descriptors, and the first few in any case. */
enum { IDLE_SHARE = 4, ALWAYS_KEPT = 8 };

static int open_to_read(const char *path)
{
    return open(path, O_RDONLY | O_CLOEXEC | O_NOCTTY);
}

static vh_file_source *new_source(const char *name, const char *disk_path)
{
    vh_file_source *source = malloc(sizeof *source);
    if (!source)
        return NULL;
    *source = (vh_file_source){ .name = strdup(name),
                                .disk_path = disk_path ? strdup(disk_path) : NULL,
                                .fd = -1,
                                .references = 1 };
    if (source->name && (source->disk_path || !disk_path))
        return source;
    vh_file_source_release(source);
    return NULL;
}

static vh_status hand_over(vh_file_source *source, vh_status status, vh_file_source **out)
{
    if (status == VH_OK)
        source->start = vh_str_head(vh_buffer_str(&source->bytes), VH_SOURCE_START_SIZE);
    else
        vh_file_source_release(source);
    *out = status == VH_OK ? source : NULL;
    return status;
}

vh_status vh_file_source_of_bytes(const char *name, vh_buffer *bytes,
                                  const vh_file_source *container, vh_file_source **out,
                                  vh_error *error)
{
    vh_file_source *source = new_source(name, container ? container->disk_path : NULL);
    if (!source) {
        vh_buffer_free(bytes);
        return hand_over(NULL, vh_fail_memory(error), out);
    }
    source->stamp = container ? container->stamp : (vh_file_stamp){ 0 };
    source->size = bytes->length;
    source->bytes = *bytes;
    *bytes = (vh_buffer){ 0 };
    return hand_over(source, vh_buffer_status(&source->bytes, error), out);
}

static vh_status read_stream(const char *name, int fd, vh_file_source **out, vh_error *error)
{
    vh_buffer bytes = { 0 };
    vh_status status =
        vh_file_read_rest(fd, fd == STDIN_FILENO ? "standard input" : name, &bytes, error);
    if (status == VH_OK)
        status = vh_file_source_of_bytes(name, &bytes, NULL, out, error);
    vh_buffer_free(&bytes);
    return status;
}

vh_status vh_file_source_append(vh_file_source *source, uint64_t offset, size_t size,
                                vh_buffer *out, vh_error *error)
{
    char *room = vh_buffer_room(out, size);
    size_t got;
    if (!room)
        return vh_fail_memory(error);
    VH_TRY(vh_file_source_read(source, offset, room, size, &got, error));
    out->length += got;
    return VH_OK;
}

vh_status vh_file_source_of_descriptor(const char *name, int fd, vh_file_source **out,
                                       vh_error *error)
{
    *out = NULL;
    struct stat info;
    bool is_plain = fstat(fd, &info) == 0 && S_ISREG(info.st_mode);
    vh_file_source *source = is_plain ? new_source(name, name) : NULL;
    if (!source) {
        vh_status status = is_plain ? vh_fail_memory(error) : read_stream(name, fd, out, error);
        close(fd);
        return status;
    }
    source->fd = fd;
    source->is_plain_file = true;
    source->size = (uint64_t)info.st_size;
    source->stamp = vh_file_stamp_from(&info);
    return hand_over(
        source, vh_file_source_append(source, 0, VH_SOURCE_START_SIZE, &source->bytes, error), out);
}

vh_status vh_file_source_open(const char *path, vh_file_source **out, vh_error *error)
{
    *out = NULL;
    if (strcmp(path, "-") == 0)
        return read_stream(path, STDIN_FILENO, out, error);
    int fd = open_to_read(path);
    return fd < 0 ? vh_fail_system(error, errno, MSG_OPEN_INPUT, path)
                  : vh_file_source_of_descriptor(path, fd, out, error);
}

vh_file_source *vh_file_source_hold(vh_file_source *source)
{
    source->references++;
    return source;
}

void vh_file_source_release(vh_file_source *source)
{
    if (!source || --source->references > 0)
        return;
    if (source->fd >= 0)
        close(source->fd);
    vh_buffer_free(&source->bytes);
    free(source->reopen_path);
    free(source->disk_path);
    free(source->name);
    free(source);
}

static vh_status reopen(const vh_file_source *source, int *fd, vh_error *error)
{
    struct stat info;
    *fd = open_to_read(source->reopen_path);
    if (*fd < 0)
        return vh_fail_system(error, errno, MSG_READ, source->name);
    if (fstat(*fd, &info) == 0 && vh_file_stamp_equal(vh_file_stamp_from(&info), source->stamp))
        return VH_OK;
    close(*fd);
    return vh_fail(error, MSG_CHANGED, source->name);
}

vh_status vh_file_source_read(vh_file_source *source, uint64_t offset, char *data, size_t size,
                              size_t *got, vh_error *error)
{
    *got = 0;
    if (!source->is_plain_file) {
        if (offset < source->size) {
            *got = vh_min(size, (size_t)(source->size - offset));
            memcpy(data, source->bytes.data + offset, *got);
        }
        return VH_OK;
    }
    int fd = source->fd;
    if (fd < 0)
        VH_TRY(reopen(source, &fd, error));
    int problem = vh_file_read_at(fd, offset, data, size, got);
    if (source->fd < 0)
        close(fd);
    return problem ? vh_fail_system(error, problem, MSG_READ, source->name) : VH_OK;
}

vh_status vh_file_source_read_all(vh_file_source *source, vh_buffer *out, vh_error *error)
{
    /* The system's own files, as in /proc, have contents although they claim a size of 0. */
    if (source->size < source->start.length && source->fd >= 0)
        return vh_file_read_rest(source->fd, source->name, out, error);
    if (source->size > VH_MAX_INPUT_SIZE)
        return vh_fail(error, MSG_TOO_LARGE, source->name, VH_MAX_INPUT_SIZE / VH_MIB);
    return vh_file_source_append(source, 0, (size_t)source->size, out, error);
}

/* A new descriptor has the lowest number that is free, so the number says how many are in use. */
void vh_file_source_spare_descriptor(vh_file_source *source)
{
    struct rlimit limit;
    if (source->fd < ALWAYS_KEPT || getrlimit(RLIMIT_NOFILE, &limit) != 0 ||
        (rlim_t)source->fd < limit.rlim_cur / IDLE_SHARE)
        return;
    vh_buffer path = { 0 };
    vh_path_add_absolute(&path, source->disk_path);
    source->reopen_path = vh_buffer_take(&path);
    if (source->reopen_path) {
        close(source->fd);
        source->fd = -1;
    }
}
