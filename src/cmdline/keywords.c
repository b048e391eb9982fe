#include "cmdline/keywords.h"

#include "base/styled.h"
#include "cmdline/qualifiers.h"
#include "help/search_list.h"

/* clang-format off */
const keyword color_keywords[] = {
    { "auto",   COLOR_AUTO },
    { "always", COLOR_ALWAYS },
    { "never",  COLOR_NEVER },
    { 0 },
};

const keyword page_keywords[] = {
    { "clear_screen", PAGE_CLEAR_SCREEN },
    { "scroll",       PAGE_SCROLL },
    { "save",         PAGE_SAVE },
    { 0 },
};

const keyword table_keywords[] = {
    { "process", 1U << VH_PROCESS_TABLE },
    { "group",   1U << VH_GROUP_TABLE },
    { "system",  1U << VH_SYSTEM_TABLE },
    { "all",     VH_ALL_TABLES },
    { "none",    0 },
    { 0 },
};

const keyword highlight_keywords[] = {
    { "bold",      VH_BOLD },
    { "blink",     VH_BOLD | VH_REVERSE }, /* nobody wants to read text that blinks */
    { "reverse",   VH_REVERSE },
    { "underline", VH_UNDERLINE },
    { 0 },
};

#define LAYOUT_KEYWORDS                   \
    { "blocks",         OPTION_BLOCKS },  \
    { "case_sensitive", OPTION_CASE },    \
    { "globals",        OPTION_GLOBALS }, \
    { "history",        OPTION_HISTORY }, \
    { "keysize",        OPTION_KEYSIZE }, \
    { "modules",        OPTION_MODULES }, \
    { "version",        OPTION_VERSION }

const keyword create_keywords[] = { LAYOUT_KEYWORDS, { 0 } };
const keyword compress_keywords[] = { LAYOUT_KEYWORDS, { "keep", OPTION_KEEP }, { 0 } };

const keyword data_keywords[] = {
    { "reduce", DATA_REDUCED },
    { "expand", DATA_EXPANDED },
    { 0 },
};

const keyword cross_reference_keywords[] = {
    { "all",    PART_BY_SYMBOL | PART_BY_VALUE | PART_BY_MODULE },
    { "module", PART_BY_MODULE },
    { "none",   0 },
    { "symbol", PART_BY_SYMBOL },
    { "value",  PART_BY_VALUE },
    { 0 },
};

const keyword type_keywords[] = {
    { "help",   Q_HELP },
    { "text",   Q_TEXT },
    { "macro",  Q_MACRO },
    { "object", Q_OBJECT },
    { "share",  Q_SHARE },
    { 0 },
};
/* clang-format on */
