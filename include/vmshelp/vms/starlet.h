/* starlet.h - declares nothing: it is here for programs that include it out of habit. */
#ifndef VMSHELP_STARLET_H
#define VMSHELP_STARLET_H

#include "vmshelp_dialect.h"

#endif
