/* codes.c - the condition values as symbols, for programs that expect them from the linker.
 *
 * LBR$_NORMAL is simply an object that holds 0x268001. In lower case, vmshelp_addresses.h makes
 * lbr$_normal the object *at* 0x268001, since old programs compare a status with its address. Other
 * programs declare the same name as a globalvalue and read it, and no macro can tell the two uses
 * apart. So each value is also stored at the address that it spells, and both uses work. */
#include "base/array.h"
#include "lbr/routine.h"

#include <string.h>
#include <sys/mman.h>

#define CODES(CODE)                                                                                \
    CODE(ALLWRNGBLK, allwrngblk)                                                                   \
    CODE(BADPARAM, badparam)                                                                       \
    CODE(DUPKEY, dupkey)                                                                           \
    CODE(EMPTYHIST, emptyhist)                                                                     \
    CODE(ENDTOPIC, endtopic)                                                                       \
    CODE(ERRCLOSE, errclose)                                                                       \
    CODE(HDRTRUNC, hdrtrunc)                                                                       \
    CODE(ILLCREOPT, illcreopt)                                                                     \
    CODE(ILLCTL, illctl)                                                                           \
    CODE(ILLFMT, illfmt)                                                                           \
    CODE(ILLFUNC, illfunc)                                                                         \
    CODE(ILLIDXNUM, illidxnum)                                                                     \
    CODE(ILLINROU, illinrou)                                                                       \
    CODE(ILLOP, illop)                                                                             \
    CODE(ILLOUTROU, illoutrou)                                                                     \
    CODE(ILLOUTWID, illoutwid)                                                                     \
    CODE(ILLTYP, illtyp)                                                                           \
    CODE(INTRNLERR, intrnlerr)                                                                     \
    CODE(INVKEY, invkey)                                                                           \
    CODE(INVNAM, invnam)                                                                           \
    CODE(INVRFA, invrfa)                                                                           \
    CODE(KEYINDEX, keyindex)                                                                       \
    CODE(KEYINS, keyins)                                                                           \
    CODE(KEYNOTFND, keynotfnd)                                                                     \
    CODE(LIBNOTOPN, libnotopn)                                                                     \
    CODE(LIBOPN, libopn)                                                                           \
    CODE(LKPNOTDON, lkpnotdon)                                                                     \
    CODE(NOFILNAM, nofilnam)                                                                       \
    CODE(NOHISTORY, nohistory)                                                                     \
    CODE(NOHLPLIBS, nohlplibs)                                                                     \
    CODE(NOHLPTXT, nohlptxt)                                                                       \
    CODE(NOMTCHFOU, nomtchfou)                                                                     \
    CODE(NORMAL, normal)                                                                           \
    CODE(NOTHLPLIB, nothlplib)                                                                     \
    CODE(NOUPDHIST, noupdhist)                                                                     \
    CODE(NULIDX, nulidx)                                                                           \
    CODE(OLDLIBRARY, oldlibrary)                                                                   \
    CODE(OLDMISMCH, oldmismch)                                                                     \
    CODE(RECLNG, reclng)                                                                           \
    CODE(RECTRUNC, rectrunc)                                                                       \
    CODE(REFCNTZERO, refcntzero)                                                                   \
    CODE(RFAPASTEOF, rfapasteof)                                                                   \
    CODE(STILLKEYS, stillkeys)                                                                     \
    CODE(TOOMNYARG, toomnyarg)                                                                     \
    CODE(TOOMNYLIB, toomnylib)                                                                     \
    CODE(TYPMISMCH, typmismch)                                                                     \
    CODE(UPDURTRAV, updurtrav)                                                                     \
    CODE(USRINPERR, usrinperr)                                                                     \
    CODE(WRITEERR, writeerr)

#ifdef __APPLE__
#define C_NAME_PREFIX "_"
#else
#define C_NAME_PREFIX ""
#endif

/* Each name is a macro here, so only the assembler can be told it. The zero after the value suits
 * a program that declares it as a long. */
#define SYMBOLS(NAME, name)                                                                        \
    const uint32_t code_##name[2] __asm__(C_NAME_PREFIX "LBR$_" #NAME) = { LBR$_##NAME, 0 };       \
    const uintptr_t lbr$$at_##name = LBR$_##NAME;

#define VALUE(NAME, name) LBR$_##NAME,

CODES(SYMBOLS)

/* This range holds every value. It lies far below where programs are loaded, and it starts on a
 * page boundary for pages of up to 64 KiB. */
enum { VALUES_START = 0x260000, VALUES_SIZE = 0x10000 };

/* The address is asked for, never forced, so nothing that the program has there is disturbed. */
__attribute__((constructor)) static void store_values_at_their_addresses(void)
{
    static const uint32_t values[] = { CODES(VALUE) };
    void *wanted = (void *)(uintptr_t)VALUES_START; /* NOLINT(performance-no-int-to-ptr) */
    char *range =
        mmap(wanted, VALUES_SIZE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (range == wanted) {
        for (size_t i = 0; i < ARRAY_LENGTH(values); i++)
            memcpy(range + (values[i] - VALUES_START), &values[i], sizeof values[i]);
        mprotect(range, VALUES_SIZE, PROT_READ);
    } else if (range != MAP_FAILED) {
        munmap(range, VALUES_SIZE);
    }
}
