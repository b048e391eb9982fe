/* codes.c - the condition values as symbols, for programs that expect them from the linker. */
#include "lbr/routine.h"

/* Each name is a macro here, so only the assembler can be told it. The zero after the value suits
 * a program that declares it as a long. vmshelp_addresses.h explains the second symbol. */
#define CODE(NAME, name)                                                                           \
    const uint32_t code_##name[2] __asm__("LBR$_" #NAME) = { LBR$_##NAME, 0 };                     \
    const uintptr_t lbr$$at_##name = LBR$_##NAME

CODE(ALLWRNGBLK, allwrngblk);
CODE(BADPARAM, badparam);
CODE(DUPKEY, dupkey);
CODE(EMPTYHIST, emptyhist);
CODE(ENDTOPIC, endtopic);
CODE(ERRCLOSE, errclose);
CODE(HDRTRUNC, hdrtrunc);
CODE(ILLCREOPT, illcreopt);
CODE(ILLCTL, illctl);
CODE(ILLFMT, illfmt);
CODE(ILLFUNC, illfunc);
CODE(ILLIDXNUM, illidxnum);
CODE(ILLINROU, illinrou);
CODE(ILLOP, illop);
CODE(ILLOUTROU, illoutrou);
CODE(ILLOUTWID, illoutwid);
CODE(ILLTYP, illtyp);
CODE(INTRNLERR, intrnlerr);
CODE(INVKEY, invkey);
CODE(INVNAM, invnam);
CODE(INVRFA, invrfa);
CODE(KEYINDEX, keyindex);
CODE(KEYINS, keyins);
CODE(KEYNOTFND, keynotfnd);
CODE(LIBNOTOPN, libnotopn);
CODE(LIBOPN, libopn);
CODE(LKPNOTDON, lkpnotdon);
CODE(NOFILNAM, nofilnam);
CODE(NOHISTORY, nohistory);
CODE(NOHLPLIBS, nohlplibs);
CODE(NOHLPTXT, nohlptxt);
CODE(NOMTCHFOU, nomtchfou);
CODE(NORMAL, normal);
CODE(NOTHLPLIB, nothlplib);
CODE(NOUPDHIST, noupdhist);
CODE(NULIDX, nulidx);
CODE(OLDLIBRARY, oldlibrary);
CODE(OLDMISMCH, oldmismch);
CODE(RECLNG, reclng);
CODE(RECTRUNC, rectrunc);
CODE(REFCNTZERO, refcntzero);
CODE(RFAPASTEOF, rfapasteof);
CODE(STILLKEYS, stillkeys);
CODE(TOOMNYARG, toomnyarg);
CODE(TOOMNYLIB, toomnylib);
CODE(TYPMISMCH, typmismch);
CODE(UPDURTRAV, updurtrav);
CODE(USRINPERR, usrinperr);
CODE(WRITEERR, writeerr);
