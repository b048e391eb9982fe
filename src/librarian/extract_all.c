/* --extract-all: each module in a file of its own, which has the module's date. */
#include "librarian/select.h"

#include "archive/path.h"
#include "base/file.h"
#include "base/lock_file.h"
#include "base/map.h"
#include "librarian/messages.h"
#include "librarian/module_file.h"
#include "logicals/translate.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>

enum {
    LONGEST_STEM = 200, /* leaves room within 255 for a number, a type and a backup's mark */
    FEW_FILES = 5,      /* that many notices of backups do not flood a terminal */
};

typedef struct {
    librarian_job *job;
    const char *folder;
    vh_map stems;   /* those in use */
    vh_map clashes; /* for each stem that was taken, the last number put after it */
    vh_buffer stem, path, bytes;
    vh_lines records;
    size_t done;
} unpacking;

static bool is_safe_in_file_name(char c)
{
    return (unsigned char)c >= ' ' && c != '\177' && c != '/';
}

/* With a type after it, even ".." is an ordinary name. */
static void make_stem(vh_buffer *stem, vh_str name)
{
    vh_buffer_clear(stem);
    for (size_t i = 0; i < vh_min(name.length, LONGEST_STEM); i++)
        vh_buffer_add_char(stem, (char)(is_safe_in_file_name(name.data[i]) ? name.data[i] : '_'));
}

/* A module whose name needs no change must not lose it to one that was changed into it. */
static bool belongs_to_another(const unpacking *work, vh_str name)
{
    vh_entry entry;
    vh_error unused;
    vh_str stem = vh_buffer_str(&work->stem);
    return !vh_str_equal(stem, name) &&
           vh_store_find(work->job->store, VH_MODULE_INDEX, stem, &entry, &unused) == VH_OK;
}

/* Names that differ only in case clash too, since they do on some file systems. */
static vh_status choose_stem(unpacking *work, vh_str name, vh_error *error)
{
    make_stem(&work->stem, name);
    size_t length = work->stem.length;
    while (vh_map_find(&work->stems, vh_buffer_str(&work->stem)) ||
           belongs_to_another(work, name)) {
        work->stem.length = length;
        size_t *number = vh_map_add(&work->clashes, vh_buffer_str(&work->stem));
        if (!number || work->stem.failed)
            return vh_fail_memory(error);
        *number = vh_max(*number, 1) + 1;
        vh_buffer_printf(&work->stem, "~%zu", *number);
    }
    return vh_map_add(&work->stems, vh_buffer_str(&work->stem)) ? VH_OK : vh_fail_memory(error);
}

/* The library's times are local ones, unless SOURCE_DATE_EPOCH has made them UTC. */
static struct timespec file_time(vh_time time)
{
    struct tm fields = vh_time_fields(time);
    fields.tm_isdst = -1;
    return (struct timespec){ .tv_sec = vh_time_is_fixed() ? timegm(&fields) : mktime(&fields) };
}

static vh_status fill_file(int fd, const char *path, vh_str bytes, vh_time time, vh_error *error)
{
    const struct timespec times[] = { { .tv_nsec = UTIME_OMIT }, file_time(time) };
    int problem = vh_file_write_at(fd, 0, bytes);
    if (!problem && futimens(fd, times) != 0 && !vh_is_unsupported(errno))
        problem = errno;
    return problem ? vh_fail_system(error, problem, MSG_CANNOT_WRITE, path) : VH_OK;
}

/* A file that the rule protects costs only its own module. */
static vh_status write_file(unpacking *work, const char *path, const selected_module *module,
                            vh_error *error)
{
    output_plan plan = plan_output(work->job, OUTPUT_TEXT);
    plan.is_one_of_many = work->done > FEW_FILES;
    if (overwrite_check(&plan, path, error) != VH_OK) {
        vh_report_error(&work->job->reporter, error->severity, error);
        return VH_OK;
    }

    vh_atomic_file *file;
    VH_TRY(vh_atomic_file_begin_unpacking(path, &file, error));
    vh_backup_policy backups = overwrite_backups(&plan);
    vh_status status = fill_file(vh_atomic_file_fd(file), path, vh_buffer_str(&work->bytes),
                                 module->header.inserted, error);
    if (status == VH_OK)
        status = vh_atomic_file_commit(file, &backups, error);
    vh_atomic_file_close(file);
    VH_TRY(status);
    return journal_note(&work->job->journal, MODULE_EXTRACTED, module->name, error);
}

static vh_status unpack_module(void *context, const selected_module *module, vh_error *error)
{
    unpacking *work = context;
    librarian_job *job = work->job;
    progress_show(&job->progress, "Extracting", ++work->done, 0);
    VH_TRY(vh_store_read_module(job->store, module->rfa, &work->records, error));
    VH_TRY(choose_stem(work, module->name, error));

    vh_buffer_clear(&work->path);
    vh_buffer_printf(&work->path, "%s%s%s", work->folder, vh_buffer_text(&work->stem),
                     vh_type_of(job->type)->input_extension);
    const char *path = vh_buffer_text(&work->path);
    vh_buffer_clear(&work->bytes);
    add_as_whole_file(&work->bytes, &work->records, job->type, path, &job->reporter);
    if (work->stem.failed || work->path.failed || work->bytes.failed)
        return vh_fail_memory(error);
    return write_file(work, path, module, error);
}

/* With a slash at its end. The caller frees *out. */
static vh_status name_folder(const librarian_job *job, char **out, vh_error *error)
{
    vh_buffer folder = { 0 };
    vh_status status =
        vh_translate(job->logicals, job->command->values[Q_EXTRACT_ALL], false, &folder, error);
    if (folder.length > 0 && !vh_str_ends(vh_buffer_str(&folder), VH_STR("/")))
        vh_buffer_add_char(&folder, '/');
    *out = status == VH_OK ? vh_buffer_take(&folder) : NULL;
    vh_buffer_free(&folder);
    return status == VH_OK && !*out ? vh_fail_memory(error) : status;
}

vh_status extract_to_folder(librarian_job *job, vh_error *error)
{
    char *folder;
    VH_TRY(name_folder(job, &folder, error));

    unpacking work = { .job = job, .folder = folder, .stems.folded = true, .clashes.folded = true };
    vh_status status = vh_path_require_outside(folder, error);
    if (status == VH_OK)
        status = vh_path_make_folders(folder, error);
    if (status == VH_OK)
        status = visit_selected(job, true, unpack_module, &work, error);
    progress_erase(&job->progress);
    journal_publish(&job->journal, job->path);

    vh_map_free(&work.stems);
    vh_map_free(&work.clashes);
    vh_buffer_free(&work.stem);
    vh_buffer_free(&work.path);
    vh_buffer_free(&work.bytes);
    vh_lines_free(&work.records);
    free(folder);
    return status;
}
