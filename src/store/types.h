/* types.h - the kinds of library, and what each is made with. */
#ifndef STORE_TYPES_H
#define STORE_TYPES_H

#include "base/str.h"

/* The types of library, numbered as in the file's header. */
enum {
    VH_TYPE_UNKNOWN,
    VH_TYPE_VAX_OBJECT,
    VH_TYPE_MACRO,
    VH_TYPE_HELP,
    VH_TYPE_TEXT,
    VH_TYPE_VAX_SHARE,
    VH_TYPE_NCS,
    VH_TYPE_ALPHA_OBJECT,
    VH_TYPE_ALPHA_SHARE,
    VH_TYPE_I64_OBJECT,
    VH_TYPE_I64_SHARE,
    VH_TYPE_FIRST_USER = 128,
    VH_TYPE_LAST_USER = 255,
};

/* The flags of an index. */
enum {
    VH_KEYS_TEXT = 1,         /* otherwise they are 32-bit numbers */
    VH_KEYS_VARYING = 4,      /* entries are as long as their keys */
    VH_KEYS_EXACT_QUERY = 8,  /* a key that is sought is not put in upper case */
    VH_KEYS_KEEP_CASE = 16,   /* a key that is stored is not put in upper case */
    VH_KEYS_FOLD_STORED = 32, /* stored keys are put in upper case for comparing */

    VH_KEYS_UPPER = VH_KEYS_TEXT | VH_KEYS_VARYING,
    VH_KEYS_EXACT = VH_KEYS_UPPER | VH_KEYS_EXACT_QUERY | VH_KEYS_KEEP_CASE,
    VH_KEYS_CASE_BLIND = VH_KEYS_UPPER | VH_KEYS_KEEP_CASE | VH_KEYS_FOLD_STORED,
};

enum {
    VH_MAX_INDEXES = 8,
    VH_MAX_KEY_SIZE = 128,
    VH_MAX_I64_KEY_SIZE = 1024,
    VH_MAX_USER_DATA = 255,
    VH_MAX_HISTORY = 32767,
    VH_MAX_RECORD = 2048,
    VH_MAX_WIDE_RECORD = 8192,
    VH_DEFAULT_MODULES = 128,
    VH_DEFAULT_GLOBALS = 512,
};

/* What is settled when a library is created. */
typedef struct {
    uint8_t type;
    uint16_t format; /* 3, or 4 to 6 for I64 */
    unsigned index_count;
    uint16_t key_flags;
    unsigned key_size; /* the longest key; 4 for binary keys */
    unsigned user_data_size;
    unsigned max_history;
    uint32_t reserved_keys; /* how many keys to set index blocks aside for */
    bool any_architecture;  /* an empty object library, which is of a VAX type only for now */
} vh_layout;

typedef struct {
    const char *title;             /* as in a listing: "HELP" */
    const char *description;       /* as in a message: "help", "Alpha object" */
    const char *library_extension; /* ".hlb" */
    const char *input_extension;   /* ".hlp" */
    size_t max_record;
    vh_layout layout; /* what VMS creates by default */
    bool is_text;     /* its records are lines */
    bool has_symbols; /* index 2 is a global symbol table */
    bool is_shareable;
} vh_type;

/* Never NULL: user-developed and unknown types share the entry of VH_TYPE_UNKNOWN. */
const vh_type *vh_type_of(unsigned type);

/* The type that a file name's extension stands for, or VH_TYPE_UNKNOWN. ".olb" is VAX object. */
uint8_t vh_type_from_path(const char *path);

#endif
