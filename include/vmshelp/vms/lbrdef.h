/* lbrdef.h - the constants of the LBR$ routines. lbrmsg.h has their condition values. */
#ifndef VMSHELP_LBRDEF_H
#define VMSHELP_LBRDEF_H

#include "vmshelp_dialect.h"

/* VMS C can take the address of a constant, and programs write `&LBR$C_READ`. So the functions and
 * types are objects, unless the program wants them in `case` labels or `#if` instead. */
#ifdef VMSHELP_PLAIN_CONSTANTS
#define VMSHELP_CONSTANT(number) number
#else
#define VMSHELP_CONSTANT(number) vmshelp_##number
__attribute__((unused)) static const unsigned vmshelp_0 = 0, vmshelp_1 = 1, vmshelp_2 = 2,
                                              vmshelp_3 = 3, vmshelp_4 = 4, vmshelp_5 = 5,
                                              vmshelp_6 = 6, vmshelp_7 = 7, vmshelp_8 = 8,
                                              vmshelp_9 = 9, vmshelp_10 = 10, vmshelp_128 = 128,
                                              vmshelp_255 = 255;
#endif

/* What a control index is for */
#define LBR$C_CREATE VMSHELP_CONSTANT(0)
#define LBR$C_READ VMSHELP_CONSTANT(1)
#define LBR$C_UPDATE VMSHELP_CONSTANT(2)
#define LBR$C_MAXFUNC 2

/* Types of library */
#define LBR$C_TYP_UNK VMSHELP_CONSTANT(0)
#define LBR$C_TYP_OBJ VMSHELP_CONSTANT(1)
#define LBR$C_TYP_MLB VMSHELP_CONSTANT(2)
#define LBR$C_TYP_HLP VMSHELP_CONSTANT(3)
#define LBR$C_TYP_TXT VMSHELP_CONSTANT(4)
#define LBR$C_TYP_SHSTB VMSHELP_CONSTANT(5)
#define LBR$C_TYP_NCS VMSHELP_CONSTANT(6)
#define LBR$C_TYP_EOBJ VMSHELP_CONSTANT(7)
#define LBR$C_TYP_ESHSTB VMSHELP_CONSTANT(8)
#define LBR$C_TYP_ELFOBJ VMSHELP_CONSTANT(9)
#define LBR$C_TYP_ELFSHSTB VMSHELP_CONSTANT(10)
#define LBR$C_TYP_USRLW VMSHELP_CONSTANT(128)
#define LBR$C_TYP_USRHI VMSHELP_CONSTANT(255)
#define LBR$C_TYP_DECMX 6
#define LBR$C_TYP_RDEC 127

/* For LBR$FLUSH, which takes them by value */
#define LBR$C_FLUSHALL 0
#define LBR$C_FLUSHDATA 1

/* Kinds of update */
#define LBR$C_ADDMOD 1
#define LBR$C_DELMOD 2
#define LBR$C_REPMOD 3

/* Limits */
#define LBR$C_MAXRECSIZ 2048
#define ELBR$C_MAXRECSIZ 8192
#define LBR$C_MAXCTL 16
#define LBR$C_MAXHDRSIZ 128
#define LBR$C_MAXKEYLEN 128
#define LBR$C_MAXLUHREC 32768
#define LBR$C_DEFENTALL 300
#define LBR$C_PAGESIZE 512

/* The attributes of an I64 symbol */
#define LBR$M_SYM_WEAK 1
#define LBR$M_SYM_GROUP 2
#define LBR$M_SYM_ALL 0x80000000

/* What LBR$LOOKUP_TYPE reports: plain, weak, group and weak group definitions */
#define LBR$M_SYM_NGG 1
#define LBR$M_SYM_UXWK 2
#define LBR$M_SYM_GG 4
#define LBR$M_SYM_GUXWK 8

#endif
