/* rms.h - of the record management services, only their condition values. */
#ifndef VMSHELP_RMS_H
#define VMSHELP_RMS_H

#include "rmsdef.h"

#endif
