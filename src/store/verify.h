/* verify.h - check every structure of a library. */
#ifndef STORE_VERIFY_H
#define STORE_VERIFY_H

#include "store/store.h"

/* Reports an error for whatever loses data or would make a command fail, and a warning for wrong
 * bookkeeping. It fails only if it cannot do the checking. The store must not be in a transaction.
 */
vh_status vh_store_verify(vh_store *store, const vh_reporter *reporter, vh_error *error);

#endif
