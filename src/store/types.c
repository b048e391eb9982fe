#include "store/types.h"

#include "base/array.h"
#include "base/file.h"

enum { DEFAULT_HISTORY = 20, OBJECT_KEYS = VH_DEFAULT_MODULES + VH_DEFAULT_GLOBALS };

#define ONE_INDEX(type, key_flags, key_size)                                                       \
    {                                                                                              \
        type, 3, 1, key_flags, key_size, 0, DEFAULT_HISTORY, VH_DEFAULT_MODULES, false             \
    }
#define WITH_SYMBOLS(type, format, key_size, user_data)                                            \
    {                                                                                              \
        type, format, 2, VH_KEYS_EXACT, key_size, user_data, DEFAULT_HISTORY, OBJECT_KEYS, false   \
    }

/* clang-format off */
static const vh_type types[] = {
    [VH_TYPE_UNKNOWN] = { "USER", "user-developed", ".olb", ".dat",
        .max_record = VH_MAX_RECORD,
        .layout = ONE_INDEX(VH_TYPE_UNKNOWN, VH_KEYS_UPPER, 31) },
    [VH_TYPE_VAX_OBJECT] = { "OBJECT", "VAX object", ".olb", ".obj",
        .has_symbols = true, .max_record = VH_MAX_RECORD,
        .layout = WITH_SYMBOLS(VH_TYPE_VAX_OBJECT, 3, 31, 33) },
    [VH_TYPE_MACRO] = { "MACRO", "macro", ".mlb", ".mar",
        .is_text = true, .max_record = VH_MAX_RECORD,
        .layout = ONE_INDEX(VH_TYPE_MACRO, VH_KEYS_UPPER, 31) },
    [VH_TYPE_HELP] = { "HELP", "help", ".hlb", ".hlp",
        .is_text = true, .max_record = VH_MAX_RECORD,
        .layout = ONE_INDEX(VH_TYPE_HELP, VH_KEYS_CASE_BLIND, 15) },
    [VH_TYPE_TEXT] = { "TEXT", "text", ".tlb", ".txt",
        .is_text = true, .max_record = VH_MAX_RECORD,
        .layout = ONE_INDEX(VH_TYPE_TEXT, VH_KEYS_UPPER, 39) },
    [VH_TYPE_VAX_SHARE] = { "SHAREABLE IMAGE", "VAX shareable image", ".olb", ".exe",
        .has_symbols = true, .is_shareable = true, .max_record = VH_MAX_RECORD,
        .layout = WITH_SYMBOLS(VH_TYPE_VAX_SHARE, 3, 39, 33) },
    [VH_TYPE_NCS] = { "NCS", "national character set", ".nlb", ".ncs",
        .max_record = VH_MAX_RECORD,
        .layout = ONE_INDEX(VH_TYPE_NCS, VH_KEYS_UPPER, 31) },
    [VH_TYPE_ALPHA_OBJECT] = { "ALPHA OBJECT", "Alpha object", ".olb", ".obj",
        .has_symbols = true, .max_record = VH_MAX_WIDE_RECORD,
        .layout = WITH_SYMBOLS(VH_TYPE_ALPHA_OBJECT, 3, VH_MAX_KEY_SIZE, 33) },
    [VH_TYPE_ALPHA_SHARE] = { "ALPHA SHAREABLE IMAGE", "Alpha shareable image", ".olb", ".exe",
        .has_symbols = true, .is_shareable = true, .max_record = VH_MAX_WIDE_RECORD,
        .layout = WITH_SYMBOLS(VH_TYPE_ALPHA_SHARE, 3, 39, 33) },
    [VH_TYPE_I64_OBJECT] = { "ELF OBJECT", "I64 object", ".olb", ".obj",
        .has_symbols = true, .max_record = VH_MAX_WIDE_RECORD,
        .layout = WITH_SYMBOLS(VH_TYPE_I64_OBJECT, 6, VH_MAX_I64_KEY_SIZE, 48) },
    [VH_TYPE_I64_SHARE] = { "ELF SHAREABLE IMAGE", "I64 shareable image", ".olb", ".exe",
        .has_symbols = true, .is_shareable = true, .max_record = VH_MAX_WIDE_RECORD,
        .layout = WITH_SYMBOLS(VH_TYPE_I64_SHARE, 6, VH_MAX_I64_KEY_SIZE, 48) },
};
/* clang-format on */

const vh_type *vh_type_of(unsigned type)
{
    return &types[type < ARRAY_LENGTH(types) ? type : VH_TYPE_UNKNOWN];
}

uint8_t vh_type_from_path(const char *path)
{
    vh_str extension = vh_path_type(vh_str_of(path));
    for (size_t type = VH_TYPE_UNKNOWN + 1; type < ARRAY_LENGTH(types); type++)
        if (vh_str_equal_folded(extension, vh_str_of(types[type].library_extension)))
            return (uint8_t)type;
    return VH_TYPE_UNKNOWN;
}
