/* create.h - the create options of LBR$OPEN. */
#ifndef LBR_CREATE_H
#define LBR_CREATE_H

#include "store/types.h"

/* False if the options are missing or not valid. `control_type` is LBR$INI_CONTROL's, which counts
 * if the options name no type. */
bool lbr_get_layout(const void *create_options, uint32_t control_type, vh_layout *out);

#endif
