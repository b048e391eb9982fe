/* ssdef.h - the system's condition values that callers of the LBR$ routines use. */
#ifndef VMSHELP_SSDEF_H
#define VMSHELP_SSDEF_H

#include "vmshelp_dialect.h"

#define SS$_NORMAL 1
#define SS$_ACCVIO 12
#define SS$_BADPARAM 20
#define SS$_NOPRIV 36
#define SS$_ABORT 44
#define SS$_INSFARG 276
#define SS$_INSFMEM 292
#define SS$_ENDOFFILE 2160
#define SS$_NOSUCHFILE 2320

#endif
