/* lib$routines.h - declares the two terminal routines that LBR$OUTPUT_HELP is usually given. */
#ifndef VMSHELP_LIB_ROUTINES_H
#define VMSHELP_LIB_ROUTINES_H

#include "vmshelp_dialect.h"
#include "vmshelp_padding.h"

#undef VMSHELP_PAD_LIB
#define VMSHELP_PAD_LIB VMSHELP_OVERFILL

#pragma GCC diagnostic push
#ifndef __cplusplus
#pragma GCC diagnostic ignored "-Wstrict-prototypes"
#endif

VMSHELP_ROUTINES(lib$get_input, LIB$GET_INPUT);
VMSHELP_ROUTINES(lib$put_output, LIB$PUT_OUTPUT);

#pragma GCC diagnostic pop

#endif
