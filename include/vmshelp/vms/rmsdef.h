/* rmsdef.h - the file system's condition values that callers of the LBR$ routines use. */
#ifndef VMSHELP_RMSDEF_H
#define VMSHELP_RMSDEF_H

#include "vmshelp_dialect.h"

#define RMS$_NORMAL 65537
#define RMS$_RNL 98720
#define RMS$_RTB 98728
#define RMS$_ACT 98906
#define RMS$_EOF 98938
#define RMS$_FEX 98946
#define RMS$_FLK 98954
#define RMS$_FNF 98962
#define RMS$_PRV 98970
#define RMS$_RSA 99034
#define RMS$_FNM 99628
#define RMS$_FUL 99652
#define RMS$_SYN 100052
#define RMS$_CRE 114698
#define RMS$_DNF 114762
#define RMS$_RER 114932
#define RMS$_WER 114964

#endif
