/* lhidef.h - what LBR$GET_HEADER tells of a library. */
#ifndef VMSHELP_LHIDEF_H
#define VMSHELP_LHIDEF_H

#include "vmshelp_dialect.h"

/* A time is two longwords, the low one first: 100 ns ticks since 17-NOV-1858, local time. */
struct lhidef {
    unsigned int lhi$l_type;
    unsigned int lhi$l_nindex;
    unsigned int lhi$l_majorid; /* of the file's format */
    unsigned int lhi$l_minorid;
    char lhi$t_lbrver[32]; /* the program that made it: a length byte, then the name */
    unsigned int lhi$l_credat, lhi$l_credat_high;
    unsigned int lhi$l_updtim, lhi$l_updtim_high;
    unsigned int lhi$l_updhis; /* always 0 */
    unsigned int lhi$l_freevbn;
    unsigned int lhi$l_freeblk;
    unsigned char lhi$b_nextrfa[6];
    unsigned short lhi$w_rfaxtr;
    unsigned int lhi$l_nextvbn;
    unsigned int lhi$l_freidxblk;
    unsigned int lhi$l_freeidx;
    unsigned int lhi$l_hipreal;
    unsigned int lhi$l_idxblks;
    unsigned int lhi$l_idxcnt; /* keys in all indexes */
    unsigned int lhi$l_modcnt; /* keys in index 1 */
    unsigned int lhi$l_mhdusz; /* bytes of user data in each module's header */
    unsigned int lhi$l_maxluhrec;
    unsigned int lhi$l_numluhrec;
    unsigned int lhi$l_libstatus; /* 1, or 0 if an update on VMS did not finish */
};

/* Those fields as byte offsets, for programs that use an array */
#define LHI$L_TYPE 0
#define LHI$L_NINDEX 4
#define LHI$L_MAJORID 8
#define LHI$L_MINORID 12
#define LHI$T_LBRVER 16
#define LHI$L_CREDAT 48
#define LHI$L_UPDTIM 56
#define LHI$L_UPDHIS 64
#define LHI$L_FREEVBN 68
#define LHI$L_FREEBLK 72
#define LHI$B_NEXTRFA 76
#define LHI$W_RFAXTR 82
#define LHI$L_NEXTVBN 84
#define LHI$L_FREIDXBLK 88
#define LHI$L_FREEIDX 92
#define LHI$L_HIPREAL 96
#define LHI$L_IDXBLKS 100
#define LHI$L_IDXCNT 104
#define LHI$L_MODCNT 108
#define LHI$L_MHDUSZ 112
#define LHI$L_MAXLUHREC 116
#define LHI$L_NUMLUHREC 120
#define LHI$L_LIBSTATUS 124
#define LHI$C_LENGTH 128
#define LHI$K_LENGTH 128

#endif
