/* header.c - LBR$GET_HEADER. */
#include "lbr/control.h"

#include <lhidef.h>
#include <string.h>

_Static_assert(sizeof(struct lhidef) == LHI$C_LENGTH, "callers allow this much room, and no more");

LBR_ROUTINE(lbr$get_header, LBR$GET_HEADER, const void *library_index, void *result)
{
    lbr_control *control;
    LBR_TRY(lbr_find_control(library_index, LBR_OPEN, &control));
    if (!result)
        return LBR$_BADPARAM;

    const vh_header *header = vh_store_header(control->store);
    struct lhidef info = {
        .lhi$l_type = header->type,
        .lhi$l_nindex = header->index_count,
        .lhi$l_majorid = header->format,
        .lhi$l_minorid = header->minor_format,
        .lhi$l_freevbn = header->free_vbn,
        .lhi$l_freeblk = header->free_blocks,
        .lhi$l_nextvbn = header->next_vbn,
        .lhi$l_freidxblk = header->free_index_blocks,
        .lhi$l_freeidx = header->free_index_vbn,
        .lhi$l_hipreal = header->last_reserved_vbn,
        .lhi$l_idxblks = header->index_blocks,
        .lhi$l_idxcnt = header->key_count,
        .lhi$l_modcnt = header->module_count,
        .lhi$l_mhdusz = header->user_data_size,
        .lhi$l_maxluhrec = header->max_history,
        .lhi$l_numluhrec = header->history_count,
        .lhi$l_libstatus = header->close_error == 0,
    };
    size_t length = strnlen(header->creator, sizeof info.lhi$t_lbrver - 1);
    info.lhi$t_lbrver[0] = (char)length;
    memcpy(info.lhi$t_lbrver + 1, header->creator, length);
    lbr_set_rfa(info.lhi$b_nextrfa, header->next_rfa);

    memcpy(result, &info, sizeof info);
    lbr_set_time((char *)result + LHI$L_CREDAT, header->created);
    lbr_set_time((char *)result + LHI$L_UPDTIM, header->updated);
    return LBR$_NORMAL;
}
