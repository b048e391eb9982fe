/* str$routines.h - declares nothing: it is here for programs that include it out of habit. */
#ifndef VMSHELP_STR_ROUTINES_H
#define VMSHELP_STR_ROUTINES_H

#include "vmshelp_dialect.h"

#endif
