#include "config.h"

#if HAVE_COPY_FILE_RANGE || HAVE_SYNC_FILE_RANGE
#define _GNU_SOURCE
#endif

#include "base/file.h"

#include "base/array.h"
#include "base/limits.h"
#include "base/messages.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { READ_STEP = 64 * 1024, COPY_STEP = 2 * VH_MIB };

vh_status vh_file_read_rest(int fd, const char *path, vh_buffer *out, vh_error *error)
{
    struct stat info;
    uint64_t expected = fstat(fd, &info) == 0 && S_ISREG(info.st_mode) ? (uint64_t)info.st_size : 0;
    for (size_t total = 0; expected <= VH_MAX_INPUT_SIZE && total <= VH_MAX_INPUT_SIZE;) {
        size_t step = total <= expected && expected > 0 ? (size_t)expected - total + 1 : READ_STEP;
        char *room = vh_buffer_room(out, step);
        if (!room)
            return vh_fail_memory(error);
        ssize_t got = read(fd, room, step);
        if (got == 0)
            return VH_OK;
        if (got < 0 && errno != EINTR)
            return vh_fail_system(error, errno, MSG_READ, path);
        total += got > 0 ? (size_t)got : 0;
        out->length += got > 0 ? (size_t)got : 0;
    }
    return vh_fail(error, MSG_TOO_LARGE, path, VH_MAX_INPUT_SIZE / VH_MIB);
}

vh_status vh_file_read(const char *path, vh_buffer *out, vh_error *error)
{
    int fd = open(path, O_RDONLY | O_CLOEXEC | O_NOCTTY);
    if (fd < 0)
        return vh_fail_system(error, errno, MSG_OPEN_INPUT, path);
    vh_status status = vh_file_read_rest(fd, path, out, error);
    close(fd);
    return status;
}

int vh_file_read_at(int fd, uint64_t offset, char *data, size_t size, size_t *got)
{
    for (*got = 0; *got < size;) {
        ssize_t count = pread(fd, data + *got, size - *got, (off_t)(offset + *got));
        if (count == 0)
            break;
        if (count > 0)
            *got += (size_t)count;
        else if (errno != EINTR)
            return errno;
    }
    return 0;
}

int vh_file_write_at(int fd, uint64_t offset, vh_str bytes)
{
    for (size_t done = 0; done < bytes.length;) {
        ssize_t count = pwrite(fd, bytes.data + done, bytes.length - done, (off_t)(offset + done));
        if (count > 0)
            done += (size_t)count;
        else if (count == 0 || errno != EINTR)
            return count == 0 ? EIO : errno;
    }
    return 0;
}

void vh_file_start_writeback(int fd)
{
#if HAVE_SYNC_FILE_RANGE
    sync_file_range(fd, 0, 0, SYNC_FILE_RANGE_WRITE);
#else
    (void)fd;
#endif
}

/* Gives how far the kernel got by itself. Whatever stopped it, plain reads and writes go on from
 * there, and meet the failure again if it was a real one. */
static uint64_t copy_in_kernel(int from, int to)
{
#if HAVE_COPY_FILE_RANGE
    off_t read_at = 0, write_at = 0;
    while (copy_file_range(from, &read_at, to, &write_at, COPY_STEP, 0) > 0)
        if (write_at % COPY_STEP == 0)
            vh_file_start_writeback(to);
    return (uint64_t)write_at;
#else
    (void)from, (void)to;
    return 0;
#endif
}

int vh_file_copy(int from, int to)
{
    char *chunk = malloc(READ_STEP);
    if (!chunk)
        return ENOMEM;
    int problem = 0;
    size_t got = READ_STEP;
    for (uint64_t offset = copy_in_kernel(from, to); !problem && got == READ_STEP; offset += got) {
        problem = vh_file_read_at(from, offset, chunk, READ_STEP, &got);
        if (!problem)
            problem = vh_file_write_at(to, offset, (vh_str){ chunk, got });
    }
    free(chunk);
    return problem;
}

vh_file_stamp vh_file_stamp_from(const struct stat *info)
{
#if HAVE_ST_CTIMESPEC /* macOS's name for it */
    struct timespec changed = info->st_ctimespec;
#else
    struct timespec changed = info->st_ctim;
#endif
    return (vh_file_stamp){ info->st_dev, info->st_ino, info->st_size, changed };
}

vh_file_stamp vh_file_stamp_of(const char *path)
{
    struct stat info;
    return stat(path, &info) == 0 ? vh_file_stamp_from(&info) : (vh_file_stamp){ 0 };
}

bool vh_file_stamp_equal(vh_file_stamp a, vh_file_stamp b)
{
    return a.device == b.device && a.inode == b.inode && a.size == b.size &&
           a.changed.tv_sec == b.changed.tv_sec && a.changed.tv_nsec == b.changed.tv_nsec;
}

bool vh_file_same(const char *a, const char *b)
{
    vh_file_stamp first = vh_file_stamp_of(a), second = vh_file_stamp_of(b);
    return first.inode != 0 && first.inode == second.inode && first.device == second.device;
}

vh_str vh_path_folder(vh_str path)
{
    while (path.length > 0 && path.data[path.length - 1] != '/')
        path.length--;
    return path;
}

vh_str vh_path_leaf(vh_str path)
{
    return vh_str_from(path, vh_path_folder(path).length);
}

vh_str vh_path_unversioned(vh_str path)
{
    size_t end = path.length;
    while (end > 0 && vh_is_digit(path.data[end - 1]))
        end--;
    return end > 0 && path.data[end - 1] == ';' ? vh_str_head(path, end - 1) : path;
}

vh_str vh_path_type(vh_str path)
{
    vh_str leaf = vh_path_leaf(vh_path_unversioned(path));
    for (size_t at = leaf.length; at > 0; at--)
        if (leaf.data[at - 1] == '.')
            return vh_str_from(leaf, at - 1);
    return VH_STR("");
}

vh_str vh_path_name(vh_str path)
{
    vh_str leaf = vh_path_leaf(vh_path_unversioned(path));
    return vh_str_head(leaf, leaf.length - vh_path_type(path).length);
}

bool vh_path_add_absolute(vh_buffer *out, const char *path)
{
    char here[PATH_MAX];
    bool is_relative = path[0] != '/', knows_here = is_relative && getcwd(here, sizeof here);
    if (knows_here)
        vh_buffer_printf(out, "%s/", strcmp(here, "/") == 0 ? "" : here);
    vh_buffer_add_text(out, knows_here && strncmp(path, "./", 2) == 0 ? path + 2 : path);
    return knows_here || !is_relative;
}

static vh_status make_folders(const char *file_path, mode_t mode, vh_error *error)
{
    char *path = strdup(file_path);
    if (!path)
        return vh_fail_memory(error);
    vh_status status = VH_OK;
    for (char *slash = strchr(path, '/'); slash && status == VH_OK;
         slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        if (*path && mkdir(path, mode) != 0 && errno != EEXIST)
            status = vh_fail_system(error, errno, MSG_MAKE_FOLDER, path);
        *slash = '/';
    }
    free(path);
    return status;
}

vh_status vh_path_make_folders(const char *file_path, vh_error *error)
{
    return make_folders(file_path, S_IRWXU | S_IRWXG | S_IRWXO, error);
}

vh_status vh_path_make_private_folders(const char *file_path, vh_error *error)
{
    return make_folders(file_path, S_IRWXU, error);
}
