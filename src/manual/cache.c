/* cache.c - a file is named by the hash of what it keeps. It starts with a seal: the hash of its
 * name, version and contents together. So one comparison finds a stale file and a damaged one. */
#include "manual/cache.h"

#include "base/array.h"
#include "base/file.h"
#include "base/home.h"

#include <dirent.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { MOST_BYTES = 16 * 1024 * 1024, MOST_FILES = 256, NAME_SIZE = 32 };

/* FNV-1a, eight bytes at a step, with a shift so that high bits reach the low ones. */
static uint64_t hash(uint64_t value, vh_str bytes)
{
    const uint64_t prime = 0x100000001B3;
    value = (value ^ bytes.length) * prime;
    for (size_t at = 0; at < bytes.length; at += sizeof value) {
        uint64_t word = 0;
        if (bytes.length - at >= sizeof word)
            memcpy(&word, bytes.data + at, sizeof word);
        else
            memcpy(&word, bytes.data + at, bytes.length - at);
        value = (value ^ word) * prime;
        value ^= value >> 29;
    }
    return value;
}

static uint64_t seal_of(vh_str name, vh_str version, vh_str contents)
{
    return hash(hash(hash(0, name), version), contents);
}

/* For the caller to free; NULL if there is no place for a cache. */
static char *path_of(vh_str name)
{
    char leaf[NAME_SIZE];
    snprintf(leaf, sizeof leaf, "man/%016" PRIx64, hash(0, name));
    return vh_xdg_path("XDG_CACHE_HOME", ".cache", leaf);
}

static bool read_sealed(int fd, uint64_t *seal, vh_buffer *out)
{
    struct stat info;
    if (fstat(fd, &info) != 0 || !S_ISREG(info.st_mode) || info.st_size > MOST_BYTES)
        return false;
    size_t size = (size_t)info.st_size, got;
    vh_buffer_clear(out);
    char *room = vh_buffer_room(out, size);
    return room && vh_file_read_at(fd, 0, (char *)seal, sizeof *seal, &got) == 0 &&
           got == sizeof *seal && vh_file_read_at(fd, got, room, size, &out->length) == 0;
}

bool cache_get(vh_str name, vh_str version, vh_buffer *out)
{
    char *path = path_of(name);
    int fd = path ? open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC) : -1;
    free(path);
    if (fd < 0)
        return false;
    uint64_t seal;
    bool is_good =
        read_sealed(fd, &seal, out) && seal == seal_of(name, version, vh_buffer_str(out));
    if (is_good)
        futimens(fd, NULL); /* the time of its last use */
    else
        vh_buffer_clear(out);
    close(fd);
    return is_good;
}

typedef struct {
    char name[NAME_SIZE];
    off_t size;
    time_t used;
} kept_file;

static int newest_first(const void *first, const void *second)
{
    const kept_file *a = first, *b = second;
    return (a->used < b->used) - (a->used > b->used);
}

static void keep_within_bounds(DIR *folder)
{
    VH_ARRAY(kept_file) files = { 0 };
    for (const struct dirent *entry; (entry = readdir(folder));) {
        struct stat info;
        size_t size = strlen(entry->d_name) + 1;
        if (size > NAME_SIZE ||
            fstatat(dirfd(folder), entry->d_name, &info, AT_SYMLINK_NOFOLLOW) != 0 ||
            !S_ISREG(info.st_mode))
            continue;
        kept_file file = { .size = info.st_size, .used = info.st_mtime };
        memcpy(file.name, entry->d_name, size);
        if (!vh_array_push(&files, file))
            break;
    }
    vh_array_sort(&files, newest_first);
    off_t total = 0;
    for (size_t i = 0; i < files.count; i++) {
        total += files.items[i].size;
        if (total > MOST_BYTES || i >= MOST_FILES)
            unlinkat(dirfd(folder), files.items[i].name, 0);
    }
    free(files.items);
}

/* Readers see the old file or the new one. Nobody waits for a lock or for the disk, as with
 * atomic_file.h, since losing the file costs nothing. */
static void write_sealed(const char *path, uint64_t seal, vh_str contents)
{
    char *temporary = vh_format("%s.XXXXXX", path);
    int fd = temporary ? mkstemp(temporary) : -1;
    if (fd >= 0) {
        bool is_written = vh_file_write_at(fd, 0, (vh_str){ (char *)&seal, sizeof seal }) == 0 &&
                          vh_file_write_at(fd, sizeof seal, contents) == 0;
        if (close(fd) != 0 || !is_written || rename(temporary, path) != 0)
            unlink(temporary);
    }
    free(temporary);
}

void cache_put(vh_str name, vh_str version, vh_str contents)
{
    char *path = path_of(name);
    if (path && contents.length < MOST_BYTES / 2 && !vh_is_in_foreign_home(path) &&
        vh_path_make_private_folders(path, &(vh_error){ 0 }) == VH_OK) {
        write_sealed(path, seal_of(name, version, contents), contents);
        path[vh_path_folder(vh_str_of(path)).length] = '\0';
        DIR *folder = opendir(path);
        if (folder) {
            keep_within_bounds(folder);
            closedir(folder);
        }
    }
    free(path);
}

void cache_add_stamp(vh_buffer *version, const char *path)
{
    vh_file_stamp stamp = vh_file_stamp_of(path);
    vh_buffer_printf(version, "%s %ju %jd %jd.%ld\n", path, (uintmax_t)stamp.inode,
                     (intmax_t)stamp.size, (intmax_t)stamp.changed.tv_sec, stamp.changed.tv_nsec);
}
