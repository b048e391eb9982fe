/* lbrmsg.h - the condition values of the LBR$ routines, as macros.
 *
 * VMS has no such header: there the linker supplies the values, and programs declare them with
 * `globalvalue`. That works here too, but not in a file that includes this one. */
#ifndef VMSHELP_LBRMSG_H
#define VMSHELP_LBRMSG_H

#include "vmshelp_dialect.h"

/* Success */
#define LBR$_NORMAL 0x268001
#define LBR$_KEYINDEX 0x268009
#define LBR$_KEYINS 0x268011
#define LBR$_OLDLIBRARY 0x268019

/* Information */
#define LBR$_NOHISTORY 0x268403
#define LBR$_EMPTYHIST 0x26840B

/* Warnings */
#define LBR$_HDRTRUNC 0x268800
#define LBR$_NOUPDHIST 0x268808
#define LBR$_NULIDX 0x268810
#define LBR$_OLDMISMCH 0x268818
#define LBR$_RECTRUNC 0x268820
#define LBR$_STILLKEYS 0x268828
#define LBR$_TYPMISMCH 0x268830
#define LBR$_NOMTCHFOU 0x268838
#define LBR$_ERRCLOSE 0x268840
#define LBR$_ENDTOPIC 0x268848

/* Errors */
#define LBR$_ALLWRNGBLK 0x269002
#define LBR$_DUPKEY 0x26900A
#define LBR$_ILLCTL 0x269012
#define LBR$_ILLCREOPT 0x26901A
#define LBR$_ILLIDXNUM 0x269022
#define LBR$_ILLFMT 0x26902A
#define LBR$_ILLFUNC 0x269032
#define LBR$_ILLOP 0x26903A
#define LBR$_ILLTYP 0x269042
#define LBR$_INVKEY 0x26904A
#define LBR$_INVNAM 0x269052
#define LBR$_INVRFA 0x26905A
#define LBR$_KEYNOTFND 0x269062
#define LBR$_LIBNOTOPN 0x26906A
#define LBR$_LKPNOTDON 0x269072
#define LBR$_LIBOPN 0x26907A
#define LBR$_NOFILNAM 0x269082
#define LBR$_NOHLPTXT 0x26908A
#define LBR$_NOTHLPLIB 0x269092
#define LBR$_RECLNG 0x26909A
#define LBR$_REFCNTZERO 0x2690A2
#define LBR$_RFAPASTEOF 0x2690AA
#define LBR$_TOOMNYLIB 0x2690B2
#define LBR$_UPDURTRAV 0x2690BA
#define LBR$_BADPARAM 0x2690C2
#define LBR$_INTRNLERR 0x2690CA
#define LBR$_WRITEERR 0x2690D2
#define LBR$_ILLOUTROU 0x2690DA
#define LBR$_ILLOUTWID 0x2690E2
#define LBR$_ILLINROU 0x2690EA
#define LBR$_TOOMNYARG 0x2690F2
#define LBR$_USRINPERR 0x2690FA
#define LBR$_NOHLPLIBS 0x269102

#endif
