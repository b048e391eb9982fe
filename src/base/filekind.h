/* filekind.h - name a file that turned up where another kind was wanted. */
#ifndef BASE_FILEKIND_H
#define BASE_FILEKIND_H

#include "base/str.h"

/* Such as "a PDF document", judging by the first bytes. NULL if it is no known
 * binary format or markup. */
const char *vh_file_kind(vh_str start);

#endif
