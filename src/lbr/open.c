/* open.c - LBR$OPEN. */
#include "archive/path.h"
#include "lbr/condition.h"
#include "lbr/control.h"
#include "lbr/create.h"
#include "lbr/filename.h"
#include "store/update.h"

static lbr_status open_store(lbr_control *control, const char *path, const void *create_options)
{
    vh_error error;
    if (control->function == LBR$C_READ)
        return lbr_read_condition(vh_store_open(path, NULL, &control->store, &error), &error);
    if (vh_path_archive(path).length > 0)
        return lbr_note_rms(RMS$_PRV);
    if (control->function == LBR$C_UPDATE)
        return lbr_write_condition(vh_store_update(path, &control->store, &error), &error);

    vh_layout layout;
    if (!lbr_get_layout(create_options, control->type, &layout))
        return LBR$_ILLCREOPT;
    vh_status status = vh_store_create(path, &layout, &control->store, &error);
    return status == VH_INVALID ? LBR$_ILLCREOPT : lbr_write_condition(status, &error);
}

/* A warning leaves the library open, as on VMS. */
static lbr_status judge_header(const lbr_control *control)
{
    const vh_header *header = vh_store_header(control->store);
    if (header->close_error)
        return LBR$_ERRCLOSE;
    bool any_type = control->type == LBR$C_TYP_UNK || control->function == LBR$C_CREATE;
    return any_type || control->type == header->type ? LBR$_NORMAL : LBR$_TYPMISMCH;
}

static void return_name(vh_str path, const lbr_descriptor *name, void *length)
{
    size_t copied = lbr_fill_out(name, path, ' ');

    /* The length is the seventh argument, where a plain 0 may fill only half of the pointer. */
    if ((uint32_t)(uintptr_t)length != 0)
        lbr_set_longword(length, (uint32_t)copied);
}

LBR_ROUTINE(lbr$open, LBR$OPEN, const void *library_index, const lbr_descriptor *name,
            const void *create_options, const lbr_descriptor *default_name,
            const void *related_name_block, const lbr_descriptor *result_name, void *result_length)
{
    (void)related_name_block;
    lbr_control *control;
    LBR_TRY(lbr_find_control(library_index, LBR_INITIALISED, &control));
    if (control->store)
        return LBR$_LIBOPN;
    control->reusable = true;
    if (!name)
        return LBR$_NOFILNAM;

    bool to_create = control->function == LBR$C_CREATE;
    vh_buffer path = { 0 };
    lbr_status status =
        lbr_resolve_name(lbr_get_words(name), lbr_get_words(default_name), to_create, &path);
    if (lbr_ok(status))
        status = open_store(control, vh_buffer_text(&path), create_options);
    if (result_name)
        return_name(vh_buffer_str(&path), result_name, result_length);
    vh_buffer_free(&path);

    if (!lbr_ok(status))
        return to_create && status == RMS$_FNF ? lbr_note_rms(RMS$_DNF) : status;
    control->reusable = false;
    lbr_note_rms(RMS$_NORMAL);
    return judge_header(control);
}
