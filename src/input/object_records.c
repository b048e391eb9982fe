/* The object languages of VAX and Alpha. */
#include "input/object.h"

#include "base/bytes.h"
#include "input/reader_messages.h"

enum { SYMBOL_WEAK = 1, SYMBOL_DEFINED = 2, SYMBOL_RELOCATABLE = 8 };

static vh_symbol make_symbol(vh_str name, unsigned flags, uint64_t value)
{
    bool defined = flags & SYMBOL_DEFINED;
    bool weak = flags & SYMBOL_WEAK;
    return (vh_symbol){
        .name = name,
        .value = defined ? value : 0,
        .defined = defined,
        .weak = weak,
        .relocatable = defined && (flags & SYMBOL_RELOCATABLE),
        .indexed = defined && !weak,
    };
}

/* VAX */

enum { VAX_FLAGS_AT = 2 };

typedef enum { NOT_GLOBAL, GLOBAL_SYMBOL, ENTRY_POINT } vax_role;
typedef enum { NOTHING, ARGUMENTS, TWO_STRINGS } vax_tail;

/* An entry has no length field, so even the kinds that do not matter must be known. */
typedef struct {
    vax_role role;
    uint8_t value_at, name_at;
    uint8_t reference_name_at; /* 0 if a reference has the same layout as a definition */
    vax_tail tail;             /* what follows the name */
} vax_entry_layout;

static const vax_entry_layout vax_entries[] = {
    { NOT_GLOBAL, 0, 8, 0, NOTHING },     /* program section */
    { GLOBAL_SYMBOL, 5, 9, 4, NOTHING },  /* symbol */
    { ENTRY_POINT, 5, 11, 0, NOTHING },   /* entry point */
    { ENTRY_POINT, 5, 11, 0, ARGUMENTS }, /* procedure */
    { GLOBAL_SYMBOL, 6, 10, 4, NOTHING }, /* the same three, with a wide section number */
    { ENTRY_POINT, 6, 12, 0, NOTHING },   { ENTRY_POINT, 6, 12, 0, ARGUMENTS },
    { NOT_GLOBAL, 0, 3, 0, TWO_STRINGS }, /* ident check */
    { NOT_GLOBAL, 0, 5, 0, NOTHING },     /* environment */
    { NOT_GLOBAL, 0, 12, 6, NOTHING },    /* the same three, local to an environment */
    { NOT_GLOBAL, 0, 14, 0, NOTHING },    { NOT_GLOBAL, 0, 14, 0, ARGUMENTS },
    { NOT_GLOBAL, 0, 12, 0, NOTHING },    /* shareable program section */
    { GLOBAL_SYMBOL, 5, 13, 0, NOTHING }, /* the same three, with a vector */
    { ENTRY_POINT, 5, 15, 0, NOTHING },   { ENTRY_POINT, 5, 15, 0, ARGUMENTS },
    { GLOBAL_SYMBOL, 5, 13, 0, NOTHING }, /* the same three, with a version mask */
    { ENTRY_POINT, 5, 15, 0, NOTHING },   { ENTRY_POINT, 5, 15, 0, ARGUMENTS },
};

static size_t after_counted(vh_reader *entry, size_t at)
{
    return at + 1 + vh_read_counted(entry, at).length;
}

static size_t after_vax_tail(vh_reader *entry, size_t at, vax_tail tail)
{
    if (tail == TWO_STRINGS)
        return after_counted(entry, after_counted(entry, at));
    if (tail == ARGUMENTS) {
        unsigned most_arguments = vh_read_u8(entry, at + 1);
        at += 2;
        for (unsigned i = 0; i < most_arguments; i++)
            at = after_counted(entry, at + 1); /* a control byte comes first */
    }
    return at;
}

static size_t read_vax_entry(vh_reader *entry, vh_symbol *out)
{
    uint8_t type = vh_read_u8(entry, 0);
    if (type >= ARRAY_LENGTH(vax_entries))
        return 0;
    const vax_entry_layout *layout = &vax_entries[type];
    unsigned flags = vh_read_u16(entry, VAX_FLAGS_AT);
    if (layout->role == ENTRY_POINT)
        flags |= SYMBOL_DEFINED;

    bool defined = flags & SYMBOL_DEFINED;
    size_t name_at =
        !defined && layout->reference_name_at ? layout->reference_name_at : layout->name_at;
    if (layout->role != NOT_GLOBAL) {
        uint32_t value = defined ? vh_read_u32(entry, layout->value_at) : 0;
        *out = make_symbol(vh_read_counted(entry, name_at), flags, value);
        out->indexed |= layout->role == ENTRY_POINT;
    }
    return after_vax_tail(entry, after_counted(entry, name_at), layout->tail);
}

/* Alpha */

enum { ALPHA_SYMBOL = 1, ALPHA_UNIVERSAL_SYMBOL = 8 };
enum { ALPHA_SIZE_AT = 2, ALPHA_ENTRY_HEADER = 4, ALPHA_FLAGS_AT = 6, ALPHA_VALUE_AT = 8 };
enum { ALPHA_REFERENCE_NAME_AT = 8, ALPHA_DEFINITION_NAME_AT = 32, ALPHA_UNIVERSAL_NAME_AT = 36 };

static size_t read_alpha_entry(vh_reader *entry, vh_symbol *out)
{
    if (entry->bytes.length < ALPHA_ENTRY_HEADER)
        return entry->bytes.length; /* padding at the end of the record */
    unsigned type = vh_read_u16(entry, 0);
    size_t size = vh_read_u16(entry, ALPHA_SIZE_AT);
    if (size < ALPHA_ENTRY_HEADER)
        return 0;
    if (type != ALPHA_SYMBOL && type != ALPHA_UNIVERSAL_SYMBOL)
        return size;

    entry->bytes = vh_str_head(entry->bytes, size);
    unsigned flags = vh_read_u16(entry, ALPHA_FLAGS_AT);
    bool defined = flags & SYMBOL_DEFINED;
    size_t name_at = defined ? ALPHA_DEFINITION_NAME_AT : ALPHA_REFERENCE_NAME_AT;
    if (type == ALPHA_UNIVERSAL_SYMBOL)
        name_at = ALPHA_UNIVERSAL_NAME_AT;
    uint64_t value = defined ? vh_read_u64(entry, ALPHA_VALUE_AT) : 0;
    *out = make_symbol(vh_read_counted(entry, name_at), flags, value);
    return size;
}

/* What VAX and Alpha records share */

typedef struct {
    size_t type_width; /* a record starts with its type, and a header has a subtype as wide */
    unsigned header, directory, text, end, long_end;
    size_t subtype_at, name_at, first_entry_at;

    /* Gives the size of the directory entry, or 0 if it is bad. Sets *out for a global symbol. */
    size_t (*read_entry)(vh_reader *entry, vh_symbol *out);
} object_language;

static const object_language vax_language = {
    .type_width = 1,
    .header = 0,
    .directory = 1,
    .text = 2,
    .end = 3,
    .long_end = 7,
    .subtype_at = 1,
    .name_at = 5,
    .first_entry_at = 1,
    .read_entry = read_vax_entry,
};

static const object_language alpha_language = {
    .type_width = 2,
    .header = 8,
    .directory = 10,
    .text = 11,
    .end = 9,
    .long_end = 9,
    .subtype_at = 4,
    .name_at = 20,
    .first_entry_at = 8,
    .read_entry = read_alpha_entry,
};

static const object_language *language_of(vh_architecture architecture)
{
    return architecture == VH_VAX ? &vax_language : &alpha_language;
}

static bool has_type(const object_language *language, vh_str record, unsigned type)
{
    vh_reader reader = { .bytes = record };
    return vh_read_number(&reader, 0, language->type_width) == type && !reader.overrun;
}

static bool read_main_header(const object_language *language, vh_str record, vh_object *out)
{
    vh_reader header = { .bytes = record };
    out->name = vh_read_counted(&header, language->name_at);
    out->ident = vh_read_counted(&header, after_counted(&header, language->name_at));
    return has_type(language, record, language->header) &&
           vh_read_number(&header, language->subtype_at, language->type_width) == 0 &&
           out->name.length > 0 && out->name.data[0] != '\0' && !header.overrun;
}

vh_str vh_object_name(vh_architecture architecture, vh_str record)
{
    vh_object object;
    return read_main_header(language_of(architecture), record, &object) ? object.name : VH_STR("");
}

bool vh_object_starts(vh_architecture architecture, vh_str record)
{
    return vh_object_name(architecture, record).length > 0;
}

bool vh_object_ends(vh_architecture architecture, vh_str record)
{
    const object_language *language = language_of(architecture);
    return has_type(language, record, language->end) ||
           has_type(language, record, language->long_end);
}

/* VH_DAMAGED comes without a message, since the caller knows the place. */
static vh_status read_directory(const object_language *language, vh_str record, vh_object *out,
                                vh_error *error)
{
    vh_str rest = vh_str_from(record, language->first_entry_at);
    while (rest.length > 0) {
        vh_reader entry = { .bytes = rest };
        vh_symbol symbol = { 0 };
        size_t size = language->read_entry(&entry, &symbol);
        if (size == 0 || entry.overrun)
            return VH_DAMAGED;
        if (symbol.name.length > 0 && !vh_array_push(&out->symbols, symbol))
            return vh_fail_memory(error);
        rest = vh_str_from(rest, size);
    }
    return VH_OK;
}

vh_status vh_object_parse(vh_architecture architecture, const vh_lines *records, const char *path,
                          vh_object *out, vh_error *error)
{
    const object_language *language = language_of(architecture);
    if (vh_lines_count(records) == 0 || !read_main_header(language, vh_lines_at(records, 0), out))
        return vh_fail(error, MSG_BAD_OBJECT_HEADER, path);

    for (size_t i = 1; i < vh_lines_count(records); i++) {
        vh_str record = vh_lines_at(records, i);
        out->has_text |= has_type(language, record, language->text);
        if (!has_type(language, record, language->directory))
            continue;
        vh_status status = read_directory(language, record, out, error);
        if (status == VH_DAMAGED)
            return vh_fail(error, MSG_BAD_SYMBOLS, i + 1, VH_STR_ARG(out->name), path);
        if (status != VH_OK)
            return status;
    }
    return VH_OK;
}
