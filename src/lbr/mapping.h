/* mapping.h - whole modules in memory, for LBR$MAP_MODULE. */
#ifndef LBR_MAPPING_H
#define LBR_MAPPING_H

#include "lbr/control.h"

/* Cuts the tie between a deleted module's address and its bytes, which last until LBR$CLOSE. */
void lbr_disown_mapping(lbr_control *control, vh_rfa module);

#endif
