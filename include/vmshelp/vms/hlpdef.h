/* hlpdef.h - the flags of the two help routines. */
#ifndef VMSHELP_HLPDEF_H
#define VMSHELP_HLPDEF_H

#include "vmshelp_dialect.h"

/* For LBR$OUTPUT_HELP */
#define HLP$M_PROMPT 1
#define HLP$M_PROCESS 2 /* this and the next two enable a table's HLP$LIBRARY names */
#define HLP$M_GROUP 4
#define HLP$M_SYSTEM 8
#define HLP$M_LIBLIST 16 /* name those libraries below the list of topics */
#define HLP$M_HELP 32    /* show the topic HELP above the list of topics */

/* What LBR$GET_HELP says of each line */
#define HLP$M_NOHLPTXT 1  /* the lookup failed */
#define HLP$M_KEYNAMLIN 2 /* a heading */
#define HLP$M_OTHERINFO 4 /* the list of further topics */

#endif
