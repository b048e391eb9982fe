/* The little of ELF64 that an I64 module's name and symbols need. libelf would have to be loaded
 * at the start of every help lookup, and knows nothing of the VMS note or binding. */
#include "input/object.h"

#include "base/bytes.h"
#include "input/reader_messages.h"

#include <string.h>

enum { TABLE_AT = 40, ENTRY_SIZE_AT = 58, SECTION_COUNT_AT = 60, FILE_HEADER_SIZE = 64 };
enum { TYPE_AT = 4, OFFSET_AT = 24, SIZE_AT = 32, LINK_AT = 40, SECTION_HEADER_SIZE = 64 };
enum { SECTION_NULL = 0, SECTION_SYMBOLS = 2, SECTION_NOTES = 7, SECTION_NO_BITS = 8 };

enum { INFO_AT = 4, SECTION_AT = 6, VALUE_AT = 8, SYMBOL_SIZE = 24, MOST_OVERLAP = 8 };
enum { BIND_LOCAL = 0, BIND_GLOBAL = 1, BIND_WEAK = 2, BIND_VMS_WEAK = 11 };
enum { UNDEFINED = 0, FIRST_SPECIAL = 0xFF00, ABSOLUTE = 0xFFF1, EXTENDED = 0xFFFF };

/* VMS notes have 64-bit fields, unlike those of other systems. */
enum { NOTE_DATA_SIZE_AT = 8, NOTE_TYPE_AT = 16, NOTE_OWNER_AT = 24, NOTE_DATA_AT = 32 };
enum { NOTE_MODULE_HEADER = 1, NOTE_DATES_SIZE = 34 };

/* Every main program defines this symbol for the linker, so VMS never indexes it. */
#define ENTRY_POINT "ELF$TFRADR"

typedef struct {
    vh_reader file;
    vh_str table;
    size_t entry_size, section_count;
} elf_file;

typedef struct {
    uint32_t type, link;
    vh_str bytes; /* empty if it takes no space in the file */
} elf_section;

/* A size_t may be narrower than the file's fields, and must not wrap into a valid place. */
static size_t read_size(vh_reader *reader, size_t at)
{
    uint64_t value = vh_read_u64(reader, at);
    return value > SIZE_MAX / 2 ? SIZE_MAX / 2 : (size_t)value;
}

/* Takes a string that ends in NUL off *rest. */
static bool take_string(vh_str *rest, vh_str *out)
{
    const char *end = rest->length ? memchr(rest->data, '\0', rest->length) : NULL;
    if (!end)
        return false;
    *out = (vh_str){ rest->data, (size_t)(end - rest->data) };
    *rest = vh_str_from(*rest, out->length + 1);
    return true;
}

static bool read_section_table(elf_file *elf)
{
    size_t start = read_size(&elf->file, TABLE_AT);
    elf->entry_size = vh_read_u16(&elf->file, ENTRY_SIZE_AT);
    elf->section_count = vh_read_u16(&elf->file, SECTION_COUNT_AT);
    if (elf->section_count == 0) /* too many for that field, so section 0 holds the count */
        elf->section_count = read_size(&elf->file, start + SIZE_AT);
    if (start < FILE_HEADER_SIZE || elf->entry_size < SECTION_HEADER_SIZE ||
        elf->section_count > elf->file.bytes.length / elf->entry_size)
        return false;
    elf->table = vh_read_bytes(&elf->file, start, elf->section_count * elf->entry_size);
    return !elf->file.overrun;
}

static elf_section section_at(elf_file *elf, size_t number)
{
    elf_section section = { .type = SECTION_NULL };
    if (number >= elf->section_count)
        return section;
    vh_reader header = { .bytes = vh_str_from(elf->table, number * elf->entry_size) };
    size_t size = read_size(&header, SIZE_AT);
    section.type = vh_read_u32(&header, TYPE_AT);
    section.link = vh_read_u32(&header, LINK_AT);
    if (section.type != SECTION_NULL && section.type != SECTION_NO_BITS && size > 0)
        section.bytes = vh_read_bytes(&elf->file, read_size(&header, OFFSET_AT), size);
    return section;
}

static elf_section first_section(elf_file *elf, uint32_t type)
{
    for (size_t i = 0; i < elf->section_count; i++)
        if (section_at(elf, i).type == type)
            return section_at(elf, i);
    return (elf_section){ .type = SECTION_NULL };
}

static size_t end_of(const elf_file *elf, vh_str part)
{
    return part.length ? (size_t)(part.data - elf->file.bytes.data) + part.length : 0;
}

/* VMS compilers put the section table last, but nothing that follows it may be cut off. */
static size_t module_size(elf_file *elf)
{
    size_t size = end_of(elf, elf->table);
    for (size_t i = 0; i < elf->section_count; i++)
        size = vh_max(size, end_of(elf, section_at(elf, i).bytes));
    return size;
}

static bool read_module_note(vh_str notes, vh_object *out)
{
    vh_reader note = { .bytes = notes };
    vh_str data = vh_read_bytes(&note, NOTE_DATA_AT, read_size(&note, NOTE_DATA_SIZE_AT));
    vh_str names = vh_str_from(data, NOTE_DATES_SIZE);
    return vh_read_u64(&note, NOTE_TYPE_AT) == NOTE_MODULE_HEADER &&
           vh_str_starts(vh_str_from(notes, NOTE_OWNER_AT), VH_STR("IPF/VMS\0")) &&
           take_string(&names, &out->name) && take_string(&names, &out->ident);
}

static vh_symbol decode_symbol(vh_reader *entry, unsigned binding, vh_str name)
{
    unsigned section = vh_read_u16(entry, SECTION_AT);
    bool in_section = (section != UNDEFINED && section < FIRST_SPECIAL) || section == EXTENDED;
    bool defined = in_section || section == ABSOLUTE; /* a common symbol is neither */
    return (vh_symbol){
        .name = name,
        .value = defined ? vh_read_u64(entry, VALUE_AT) : 0,
        .defined = defined,
        .weak = binding == BIND_WEAK || binding == BIND_VMS_WEAK,
        .relocatable = in_section,
        .indexed = defined && binding == BIND_GLOBAL && !vh_str_equal(name, VH_STR(ENTRY_POINT)),
    };
}

static vh_status read_symbols(elf_file *elf, const char *path, vh_object *out, vh_error *error)
{
    elf_section table = first_section(elf, SECTION_SYMBOLS);
    vh_str strings = section_at(elf, table.link).bytes;

    /* Names may overlap, so without a bound a small file could claim vast ones. */
    size_t names_size = 0;
    size_t most_names_size = MOST_OVERLAP * (strings.length + table.bytes.length);

    for (size_t i = 0; i < table.bytes.length / SYMBOL_SIZE; i++) {
        vh_reader entry = { .bytes = vh_str_from(table.bytes, i * SYMBOL_SIZE) };
        unsigned binding = vh_read_u8(&entry, INFO_AT) >> 4;
        if (binding == BIND_LOCAL)
            continue;
        vh_str rest = vh_str_from(strings, vh_read_u32(&entry, 0));
        vh_str name = { 0 };
        bool is_named = take_string(&rest, &name);
        names_size += name.length;
        if (!is_named || names_size > most_names_size)
            return vh_fail(error, MSG_BAD_ELF, "symbol table", path);
        if (name.length > 0 && !vh_array_push(&out->symbols, decode_symbol(&entry, binding, name)))
            return vh_fail_memory(error);
    }
    return VH_OK;
}

vh_status vh_object_parse_elf(vh_str bytes, const char *path, vh_object *out, size_t *size,
                              vh_error *error)
{
    elf_file elf = { .file = { .bytes = bytes } };
    if (!read_section_table(&elf))
        return vh_fail(error, MSG_BAD_ELF, "section table", path);
    *size = module_size(&elf);
    if (elf.file.overrun)
        return vh_fail(error, MSG_BAD_ELF, "section", path);
    if (!read_module_note(first_section(&elf, SECTION_NOTES).bytes, out))
        return vh_fail(error, MSG_BAD_ELF, "note with the VMS module name", path);
    return read_symbols(&elf, path, out, error);
}
