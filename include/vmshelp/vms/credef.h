/* credef.h - the options with which LBR$OPEN creates a library. */
#ifndef VMSHELP_CREDEF_H
#define VMSHELP_CREDEF_H

#include "vmshelp_dialect.h"

struct credef {
    unsigned int cre$l_type;   /* LBR$C_TYP_TXT and the like */
    unsigned int cre$l_keylen; /* the longest key, or 0 for 32-bit numbers as keys */
    unsigned int cre$l_alloc;  /* ignored: the file grows as needed */
    unsigned int cre$l_idxmax; /* indexes, 1 to 8 */
    unsigned int cre$l_uhdmax; /* bytes of user data in each module's header */
    unsigned int cre$l_entall; /* keys to set index blocks aside for */
    unsigned int cre$l_luhmax; /* history records to keep */
    unsigned int cre$l_vertyp; /* CRE$C_VMSV3 */
    unsigned int cre$l_idxopt; /* how keys treat case */
    unsigned int cre$l_reserved[11];
};

/* Those fields as byte offsets, for programs that use an array */
#define CRE$L_TYPE 0
#define CRE$L_KEYLEN 4
#define CRE$L_ALLOC 8
#define CRE$L_IDXMAX 12
#define CRE$L_UHDMAX 16
#define CRE$L_ENTALL 20
#define CRE$L_LUHMAX 24
#define CRE$L_VERTYP 28
#define CRE$L_IDXOPT 32
#define CRE$C_LENGTH 80
#define CRE$K_LENGTH 80

#define CRE$C_VMSV2 2
#define CRE$C_VMSV3 3

#define CRE$M_NOCASECMP 1 /* a key that is sought is not put in upper case */
#define CRE$M_NOCASENTR 2 /* nor is one that is stored */
#define CRE$M_UPCASNTRY 4 /* stored keys are put in upper case for comparing */

#define CRE$C_MACTXTCAS 0
#define CRE$C_OBJCASING 3
#define CRE$C_HLPCASING 6

#endif
