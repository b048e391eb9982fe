/* limits.h - how much input vmshelp accepts. docs/limits.md gives the reasons. */
#ifndef BASE_LIMITS_H
#define BASE_LIMITS_H

enum {
    VH_MIB = 1024 * 1024,
    VH_MAX_INPUT_SIZE = 256 * VH_MIB,  /* a file that is read whole */
    VH_MAX_MODULE_SIZE = 256 * VH_MIB, /* after DCX expansion */
    VH_MAX_MODULE_RECORDS = 16 * 1000 * 1000,
    VH_MAX_DCX_MAP_SIZE = 4 * VH_MIB,
    VH_MAX_INDEX_DEPTH = 32,
    VH_MAX_KEY_LEVEL = 9,
    VH_MAX_TRANSLATIONS = 10,
    VH_MAX_WIDTH = 4096,
    VH_LOCK_SECONDS = 30,

    /* For an archive and all those inside it, together. */
    VH_MAX_ARCHIVE_DEPTH = 16,
    VH_MAX_MEMBERS = 100 * 1000,
    VH_MAX_MEMBER_NAMES_SIZE = 16 * VH_MIB,
    VH_MAX_EXPANDED_SIZE = 1024 * VH_MIB,
};

#endif
