/* unixlib.h - declares nothing: it is here for programs that include it out of habit. */
#ifndef VMSHELP_UNIXLIB_H
#define VMSHELP_UNIXLIB_H

#include "vmshelp_dialect.h"

#endif
