#include "lbr/create.h"

#include "lbr/control.h"

#include <credef.h>
#include <string.h>

enum {
    CASE_OPTIONS = CRE$M_NOCASECMP | CRE$M_NOCASENTR | CRE$M_UPCASNTRY,
    MAX_RESERVED_KEYS = 65536, /* an index grows without them, so more would only waste space */
};

static bool are_valid(const struct credef *options)
{
    bool is_i64 =
        options->cre$l_type == LBR$C_TYP_ELFOBJ || options->cre$l_type == LBR$C_TYP_ELFSHSTB;
    bool is_known_format = options->cre$l_vertyp == 0 || options->cre$l_vertyp == CRE$C_VMSV2 ||
                           options->cre$l_vertyp == CRE$C_VMSV3;
    return lbr_is_type(options->cre$l_type) && is_known_format &&
           options->cre$l_keylen <= (is_i64 ? VH_MAX_I64_KEY_SIZE : VH_MAX_KEY_SIZE) &&
           options->cre$l_idxmax >= 1 && options->cre$l_idxmax <= VH_MAX_INDEXES &&
           options->cre$l_uhdmax <= VH_MAX_USER_DATA && options->cre$l_luhmax <= LBR$C_MAXLUHREC &&
           options->cre$l_idxopt <= CASE_OPTIONS;
}

static uint16_t text_key_flags(uint32_t casing)
{
    return (uint16_t)(VH_KEYS_UPPER | (casing & CRE$M_NOCASECMP ? VH_KEYS_EXACT_QUERY : 0) |
                      (casing & CRE$M_NOCASENTR ? VH_KEYS_KEEP_CASE : 0) |
                      (casing & CRE$M_UPCASNTRY ? VH_KEYS_FOLD_STORED : 0));
}

/* HELP and the linker count on what their types have, even if the program did not ask for it. */
static void meet_needs_of_type(vh_layout *layout)
{
    const vh_type *type = vh_type_of(layout->type);
    if (layout->type != VH_TYPE_HELP && !type->has_symbols)
        return;
    if (layout->key_flags == VH_KEYS_UPPER)
        layout->key_flags = type->layout.key_flags;
    layout->index_count = (unsigned)vh_max(layout->index_count, type->layout.index_count);
    layout->user_data_size = (unsigned)vh_max(layout->user_data_size, type->layout.user_data_size);
}

bool lbr_get_layout(const void *create_options, uint32_t control_type, vh_layout *out)
{
    if (!create_options)
        return false;
    struct credef options = { 0 };
    memcpy(&options, create_options, offsetof(struct credef, cre$l_reserved));
    if (options.cre$l_type == LBR$C_TYP_UNK)
        options.cre$l_type = control_type;
    if (!are_valid(&options))
        return false;

    bool has_text_keys = options.cre$l_keylen > 0;
    uint32_t reserved_keys = options.cre$l_entall ? options.cre$l_entall : LBR$C_DEFENTALL;
    *out = (vh_layout){
        .type = (uint8_t)options.cre$l_type,
        .format = vh_type_of(options.cre$l_type)->layout.format,
        .index_count = options.cre$l_idxmax,
        .key_flags = has_text_keys ? text_key_flags(options.cre$l_idxopt) : 0,
        .key_size = has_text_keys ? options.cre$l_keylen : sizeof(uint32_t),
        .user_data_size = options.cre$l_uhdmax,
        .max_history = (unsigned)vh_min(options.cre$l_luhmax, VH_MAX_HISTORY),
        .reserved_keys = (uint32_t)vh_min(reserved_keys, MAX_RESERVED_KEYS),
    };
    meet_needs_of_type(out);
    return true;
}
