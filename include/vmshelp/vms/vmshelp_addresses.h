/* vmshelp_addresses.h - condition values for programs that take a symbol's address as its value.
 *
 * After `extern int lbr$_normal;` such a program compares a status with `&lbr$_normal`. No linker
 * can put an object at that address in a position-independent program. So each macro turns the
 * declaration into that of a pointer, which holds the value, and cancels the `&`.
 *
 * A program may also read such a name, as a globalvalue: libvmshelp stores each value at the
 * address that it spells. */
#ifndef VMSHELP_ADDRESSES_H
#define VMSHELP_ADDRESSES_H

#include "vmshelp_dialect.h"

#define lbr$_allwrngblk (*lbr$$at_allwrngblk)
#define lbr$_badparam (*lbr$$at_badparam)
#define lbr$_dupkey (*lbr$$at_dupkey)
#define lbr$_emptyhist (*lbr$$at_emptyhist)
#define lbr$_endtopic (*lbr$$at_endtopic)
#define lbr$_errclose (*lbr$$at_errclose)
#define lbr$_hdrtrunc (*lbr$$at_hdrtrunc)
#define lbr$_illcreopt (*lbr$$at_illcreopt)
#define lbr$_illctl (*lbr$$at_illctl)
#define lbr$_illfmt (*lbr$$at_illfmt)
#define lbr$_illfunc (*lbr$$at_illfunc)
#define lbr$_illidxnum (*lbr$$at_illidxnum)
#define lbr$_illinrou (*lbr$$at_illinrou)
#define lbr$_illop (*lbr$$at_illop)
#define lbr$_illoutrou (*lbr$$at_illoutrou)
#define lbr$_illoutwid (*lbr$$at_illoutwid)
#define lbr$_illtyp (*lbr$$at_illtyp)
#define lbr$_intrnlerr (*lbr$$at_intrnlerr)
#define lbr$_invkey (*lbr$$at_invkey)
#define lbr$_invnam (*lbr$$at_invnam)
#define lbr$_invrfa (*lbr$$at_invrfa)
#define lbr$_keyindex (*lbr$$at_keyindex)
#define lbr$_keyins (*lbr$$at_keyins)
#define lbr$_keynotfnd (*lbr$$at_keynotfnd)
#define lbr$_libnotopn (*lbr$$at_libnotopn)
#define lbr$_libopn (*lbr$$at_libopn)
#define lbr$_lkpnotdon (*lbr$$at_lkpnotdon)
#define lbr$_nofilnam (*lbr$$at_nofilnam)
#define lbr$_nohistory (*lbr$$at_nohistory)
#define lbr$_nohlplibs (*lbr$$at_nohlplibs)
#define lbr$_nohlptxt (*lbr$$at_nohlptxt)
#define lbr$_nomtchfou (*lbr$$at_nomtchfou)
#define lbr$_normal (*lbr$$at_normal)
#define lbr$_nothlplib (*lbr$$at_nothlplib)
#define lbr$_noupdhist (*lbr$$at_noupdhist)
#define lbr$_nulidx (*lbr$$at_nulidx)
#define lbr$_oldlibrary (*lbr$$at_oldlibrary)
#define lbr$_oldmismch (*lbr$$at_oldmismch)
#define lbr$_reclng (*lbr$$at_reclng)
#define lbr$_rectrunc (*lbr$$at_rectrunc)
#define lbr$_refcntzero (*lbr$$at_refcntzero)
#define lbr$_rfapasteof (*lbr$$at_rfapasteof)
#define lbr$_stillkeys (*lbr$$at_stillkeys)
#define lbr$_toomnyarg (*lbr$$at_toomnyarg)
#define lbr$_toomnylib (*lbr$$at_toomnylib)
#define lbr$_typmismch (*lbr$$at_typmismch)
#define lbr$_updurtrav (*lbr$$at_updurtrav)
#define lbr$_usrinperr (*lbr$$at_usrinperr)
#define lbr$_writeerr (*lbr$$at_writeerr)

#endif
