/* libdef.h - the run-time library's condition values that callers of the LBR$ routines use. */
#ifndef VMSHELP_LIBDEF_H
#define VMSHELP_LIBDEF_H

#include "vmshelp_dialect.h"

#define LIB$_NORMAL 1409025
#define LIB$_STRTRU 1409041
#define LIB$_INSVIRMEM 1409556
#define LIB$_INPSTRTRU 1409564
#define LIB$_INVSTRDES 1409572
#define LIB$_BADBLOADR 1409636

#endif
