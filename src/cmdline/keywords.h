/* keywords.h - the words that a qualifier's value is made of, and what each one stands for. */
#ifndef CMDLINE_KEYWORDS_H
#define CMDLINE_KEYWORDS_H

typedef struct {
    const char *name; /* in lower case; NULL ends a list */
    unsigned value;
} keyword;

/* --color */
typedef enum { COLOR_AUTO, COLOR_ALWAYS, COLOR_NEVER } color_choice;

/* /PAGE */
typedef enum { PAGE_CLEAR_SCREEN, PAGE_SCROLL, PAGE_SAVE } page_choice;

/* /CREATE and /COMPRESS */
typedef enum {
    OPTION_BLOCKS,
    OPTION_CASE,
    OPTION_GLOBALS,
    OPTION_HISTORY,
    OPTION_KEYSIZE,
    OPTION_MODULES,
    OPTION_VERSION,
    OPTION_KEEP,
    OPTION_COUNT
} layout_option;

/* /DATA */
typedef enum { DATA_AS_IT_IS, DATA_REDUCED, DATA_EXPANDED } data_form;

/* /CROSS_REFERENCE */
enum { PART_BY_SYMBOL = 1, PART_BY_VALUE = 2, PART_BY_MODULE = 4 };

extern const keyword color_keywords[], page_keywords[], compress_keywords[], create_keywords[],
    data_keywords[], cross_reference_keywords[];

/* The values are sets of name tables, as a search list takes them. */
extern const keyword table_keywords[];

/* The values are styles, such as VH_BOLD. */
extern const keyword highlight_keywords[];

/* The values are the qualifiers that say the same in DCL's spelling, such as Q_TEXT. */
extern const keyword type_keywords[];

#endif
