/* vmshelp.h - all of libvmshelp's native interface. See libvmshelp(3). */
#ifndef VMSHELP_VMSHELP_H
#define VMSHELP_VMSHELP_H

#include <vmshelp/library.h>
#include <vmshelp/session.h>

#endif
