/* mhddef.h - a module's header, as LBR$SET_MODULE returns it. */
#ifndef VMSHELP_MHDDEF_H
#define VMSHELP_MHDDEF_H

#include "vmshelp_dialect.h"

/* The user data starts at mhd$b_usrdat and runs on past the end of the structure. */
#pragma pack(push, 2)
struct mhddef {
    unsigned char mhd$b_lbrflag;
    unsigned char mhd$b_id; /* MHD$C_MHDID */
    unsigned short mhd$w_reserved;
    unsigned int mhd$l_refcnt;                  /* the keys that name the module */
    unsigned int mhd$l_datim, mhd$l_datim_high; /* when it was inserted; see lhidef.h */
    __extension__ union {
        unsigned char mhd$b_usrdat;
        unsigned char mhd$b_objstat; /* this and the rest are for object modules */
    };
    unsigned char mhd$b_objidlng;
    __extension__ char mhd$t_objident[0];
};
#pragma pack(pop)

/* Those fields as byte offsets */
#define MHD$B_LBRFLAG 0
#define MHD$B_ID 1
#define MHD$L_REFCNT 4
#define MHD$L_DATIM 8
#define MHD$B_USRDAT 16
#define MHD$B_OBJSTAT 16
#define MHD$B_OBJIDLNG 17
#define MHD$T_OBJIDENT 18

#define MHD$C_REFLNG 8
#define MHD$C_INSTIME 8
#define MHD$C_USRDAT 16
#define MHD$C_MHDLEN 16
#define MHD$C_OBJIDENT 18
#define MHD$K_REFLNG 8
#define MHD$K_INSTIME 8
#define MHD$K_USRDAT 16
#define MHD$K_MHDLEN 16
#define MHD$K_OBJIDENT 18

#define MHD$C_MHDID 173

/* In mhd$b_objstat */
#define MHD$M_SELSRC 1
#define MHD$M_OBJTIR 2

#endif
