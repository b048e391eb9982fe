/* messages.h - what the store can have to say. */
#ifndef STORE_MESSAGES_H
#define STORE_MESSAGES_H

#include "base/status.h"

#define TRY_SALVAGE "; vmslib --salvage copies what is still readable"
#define COPY_AGAIN "; copy it again in binary mode"
#define DAMAGE(format) VH_MESSAGE(VH_DAMAGED, E, DAMAGED, "%s is damaged: " format TRY_SALVAGE)
#define BOOKKEEPING(format) VH_MESSAGE(VH_OK, W, BOOKKEEPING, format)

#define MSG_NOT_LIBRARY                                                                            \
    VH_MESSAGE(VH_WRONG_TYPE, E, NOTLIBRARY, "%s is not a VMS library: it is %s")
#define MSG_OLD_FORMAT                                                                             \
    VH_MESSAGE(VH_WRONG_TYPE, E, OLDFORMAT,                                                        \
               "%s has the library format of VMS V2; convert it on VMS with LIBRARY/COMPRESS")
#define MSG_NEW_FORMAT                                                                             \
    VH_MESSAGE(VH_WRONG_TYPE, E, NEWFORMAT, "%s has library format %u; the latest known is 6")
#define MSG_LOST_IN_TRANSFER                                                                       \
    VH_MESSAGE(VH_DAMAGED, E, TRANSFER,                                                            \
               "%s is a library that was damaged in transfer, beyond repair: %s" COPY_AGAIN)
#define MSG_REPAIRED                                                                               \
    VH_MESSAGE(VH_DAMAGED, W, TRANSFER,                                                            \
               "%s was damaged in transfer: %s; it can be read but not changed, and "              \
               "vmslib --salvage writes a sound copy")
#define MSG_TRUNCATED                                                                              \
    VH_MESSAGE(VH_DAMAGED, W, TRUNCATED, "%s is truncated: it has %u of its %u blocks" TRY_SALVAGE)
#define MSG_NO_HEADER                                                                              \
    VH_MESSAGE(VH_DAMAGED, E, TRUNCATED, "%s is truncated inside its first block" COPY_AGAIN)
#define MSG_PAST_END                                                                               \
    VH_MESSAGE(VH_DAMAGED, E, TRUNCATED,                                                           \
               "%s is truncated or damaged: block %u is past its end" TRY_SALVAGE)
#define MSG_SHRANK                                                                                 \
    VH_MESSAGE(VH_DAMAGED, E, TRUNCATED, "%s was truncated while it was open: block %u is gone")

#define MSG_BAD_HEADER DAMAGE("its header has an impossible %s")
#define MSG_BAD_LINK DAMAGE("block %u links to block %u, which cannot follow it")
#define MSG_CHAIN_LOOPS DAMAGE("a chain of blocks loops at block %u")
#define MSG_NO_MODULE DAMAGE("there is no module header at block %u, offset %u")
#define MSG_BAD_INDEX DAMAGE("index block %u %s")
#define MSG_KEYS_MISSING DAMAGE("its index names %zu modules, and its header counts %u")
#define MSG_BAD_DCX_MAP DAMAGE("the DCX map at block %u is malformed")
#define MSG_BAD_DCX_RECORD                                                                         \
    DAMAGE("the module at block %u has a record that its DCX map cannot expand")
#define MSG_BAD_HISTORY DAMAGE("the update history breaks off in block %u")
#define MSG_BLOCK_SHARED DAMAGE("block %u is both %s and %s")
#define MSG_MODULES_OVERLAP DAMAGE("its modules overlap")
#define MSG_STRAY_SYMBOL DAMAGE("the symbol %.*s names no module")
#define MSG_KEY_UNREACHABLE DAMAGE("a search of the index misses the key %.*s")
#define MSG_MODULE_LOST VH_MESSAGE(VH_DAMAGED, E, LOST, "module %.*s is unreadable: %.*s")
#define MSG_MODULE_RECOVERED                                                                       \
    VH_MESSAGE(VH_OK, I, RECOVERED, "the module at block %u had lost its key, and is now %.*s")
#define MSG_MODULE_TOO_LARGE                                                                       \
    VH_MESSAGE(VH_INVALID, E, TOOBIG,                                                              \
               "the module at block %u of %s is over the limit of %d MiB or %d records")

#define MSG_WRONG_COUNT BOOKKEEPING("the header's count of %s is %u, but there are %zu")
#define MSG_WRONG_RECORD_COUNT BOOKKEEPING("data block %u counts %u records, but has %u")
#define MSG_WRONG_REFERENCES BOOKKEEPING("module %.*s counts %u keys, but has %zu")
#define MSG_WRONG_PARENT BOOKKEEPING("index block %u does not name block %u as its parent")
#define MSG_WRONG_END BOOKKEEPING("block %u is in use, but the header has it as never used")
#define MSG_BAD_FREE_LIST BOOKKEEPING("the list of free %s blocks is broken")
#define MSG_FREE_IN_USE BOOKKEEPING("block %u is listed as free, but is %s")
#define MSG_NOT_CLOSED BOOKKEEPING("the header says that the last update did not finish")

#define MSG_KEY_NOT_FOUND VH_MESSAGE(VH_NOT_FOUND, E, LOOKUPERR, "error looking up %.*s in %s")
#define CAUSE_KEY_NOT_FOUND "LBR-E-KEYNOTFND, key not found"
#define MSG_NO_MATCH VH_MESSAGE(VH_NOT_FOUND, W, NOMTCHFOU, "no matches found for %.*s")
#define MSG_NO_SUCH_INDEX VH_MESSAGE(VH_INVALID, E, ILLIDXNUM, "%s has no index %u")
#define MSG_DUPLICATE_KEY VH_MESSAGE(VH_DUPLICATE, E, DUPKEY, "the key %.*s is already in %s")
#define MSG_DUPLICATE_MODULE                                                                       \
    VH_MESSAGE(VH_DUPLICATE, W, DUPMODULE, "module %.*s from file %s already in %s")
#define MSG_DUPLICATE_SYMBOL                                                                       \
    VH_MESSAGE(VH_DUPLICATE, E, DUPGLOBAL, "global symbol %.*s from file %s already in library %s")
#define MSG_KEY_LENGTH                                                                             \
    VH_MESSAGE(VH_INVALID, E, KEYNAMLNG,                                                           \
               "key %.*s name length illegal in %s; it has %zu bytes and KEYSIZE allows 1 to %u")
#define MSG_RECORD_LENGTH                                                                          \
    VH_MESSAGE(VH_INVALID, E, RECLNG, "record %zu of %s has %zu bytes; the limit in %s is %zu")
#define MSG_END_MARK                                                                               \
    VH_MESSAGE(VH_INVALID, E, BADRECORD,                                                           \
               "record %zu of %s is the bytes 77 00 77, which a library takes as a module's end")
#define MSG_INPUT_TOO_LARGE                                                                        \
    VH_MESSAGE(VH_INVALID, E, TOOBIG,                                                              \
               "a module of %s would take %zu MiB, with %d bytes added to each of its %zu "        \
               "records; the limit is %d MiB")
#define MSG_TOO_MANY_RECORDS                                                                       \
    VH_MESSAGE(VH_INVALID, E, TOOBIG, "a module of %s has %zu records; the limit is %d")
#define MSG_CANNOT_REDUCE                                                                          \
    VH_MESSAGE(VH_INVALID, E, DCXERR,                                                              \
               "the DCX map of %s cannot code a new record; use /DATA=EXPAND first")
#define MSG_NO_I64_DCX                                                                             \
    VH_MESSAGE(VH_INVALID, E, DCXERR, "%s is an I64 library; it cannot be reduced")
#define MSG_STILL_KEYS VH_MESSAGE(VH_INVALID, W, STILLKEYS, "keys in %s still name the module")
#define MSG_BAD_LAYOUT VH_MESSAGE(VH_INVALID, E, ILLCREOPT, "%s cannot be created with that %s")
#define MSG_NOT_UPDATING VH_MESSAGE(VH_INVALID, E, ILLOP, "%s is not open for changes")
#define MSG_MODULE_OPEN VH_MESSAGE(VH_INVALID, E, ILLOP, "a module of %s is still being written")
#define MSG_NO_MODULE_OPEN VH_MESSAGE(VH_INVALID, E, ILLOP, "no module of %s is being written")
#define MSG_LIBRARY_FULL VH_MESSAGE(VH_INVALID, E, TOOBIG, "%s has no more block numbers to give")

#endif
