#include "input/binary_kind.h"

#include "base/bytes.h"
#include "base/filekind.h"
#include "input/object.h"
#include "store/store.h"

#include <string.h>

enum { LENGTH_WORD = 2 };
enum { VAX_IMAGE_VERSION_AT = 12, ALPHA_IMAGE_MAJOR = 3, ALPHA_IMAGE_MINOR_AT = 4 };
enum { ALPHA_IMAGE_TYPE_AT = 52, LAST_IMAGE_TYPE = 2 };
enum {
    ELF_TYPE_AT = 16,
    ELF_RELOCATABLE = 1,
    ELF_MACHINE_AT = 18,
    ELF_IA_64 = 50,
    ELF_X86_64 = 62
};
enum { ELF_SYSTEM_AT = 7, ELF_OPENVMS = 13 };

static bool is_elf(vh_str file)
{
    return vh_str_starts(file, VH_STR("\177ELF"));
}

static bool is_i64_elf(vh_str file)
{
    vh_reader header = { .bytes = file };
    return vh_str_starts(file, VH_STR("\177ELF\2\1")) &&
           vh_read_u16(&header, ELF_MACHINE_AT) == ELF_IA_64;
}

static bool is_i64_object(vh_str file)
{
    vh_reader header = { .bytes = file };
    return is_i64_elf(file) && vh_read_u16(&header, ELF_TYPE_AT) == ELF_RELOCATABLE;
}

static bool is_x86_vms_elf(vh_str file)
{
    vh_reader header = { .bytes = file };
    return is_elf(file) && vh_read_u8(&header, ELF_SYSTEM_AT) == ELF_OPENVMS &&
           vh_read_u16(&header, ELF_MACHINE_AT) == ELF_X86_64;
}

static bool is_x86_vms_object(vh_str file)
{
    vh_reader header = { .bytes = file };
    return is_x86_vms_elf(file) && vh_read_u16(&header, ELF_TYPE_AT) == ELF_RELOCATABLE;
}

static bool is_vax_image(vh_str file)
{
    vh_reader header = { .bytes = file };
    vh_str version = vh_read_bytes(&header, VAX_IMAGE_VERSION_AT, 4);
    /* Text can have those digits too, but not the NUL that is the top of the header's size. */
    return vh_str_starts(version, VH_STR("020")) && vh_is_digit(version.data[3]) &&
           version.data[3] <= '5' && vh_read_u8(&header, 1) <= 1 && vh_read_u8(&header, 3) == 0 &&
           vh_read_u8(&header, 5) == 0;
}

static bool is_alpha_image(vh_str file)
{
    vh_reader header = { .bytes = file };
    uint32_t type = vh_read_u32(&header, ALPHA_IMAGE_TYPE_AT);
    return vh_read_u32(&header, 0) == ALPHA_IMAGE_MAJOR &&
           vh_read_u32(&header, ALPHA_IMAGE_MINOR_AT) <= 1 && type >= 1 && type <= LAST_IMAGE_TYPE;
}

/* The third NUL tells it from a record file of text whose first line is empty. */
static bool is_bare_vax_object(vh_str file)
{
    return vh_str_starts(file, VH_STR("\0\0\0")) && vh_object_starts(VH_VAX, file);
}

static bool is_bare_alpha_object(vh_str file)
{
    return vh_object_starts(VH_ALPHA, file);
}

static vh_str first_record(vh_str file)
{
    vh_reader reader = { .bytes = file };
    return vh_str_head(vh_str_from(file, LENGTH_WORD), vh_read_u16(&reader, 0));
}

static bool is_vax_object(vh_str file)
{
    return vh_object_starts(VH_VAX, first_record(file));
}

static bool is_alpha_object(vh_str file)
{
    return vh_object_starts(VH_ALPHA, first_record(file));
}

static bool is_empty(vh_str file)
{
    return file.length == 0;
}

/* A file is of the first kind here that fits it. */
static const struct {
    bool (*fits)(vh_str file);
    vh_binary_kind kind;
} kinds[] = {
    { is_empty, { "empty", VH_OTHER_FILE, VH_VAX, false } },
    { vh_store_recognises, { "a library", VH_LIBRARY_FILE, VH_VAX, false } },
    { is_i64_object, { "an I64 object file", VH_OBJECT_FILE, VH_I64, false } },
    { is_i64_elf, { "an I64 image", VH_UNSUPPORTED_ELF_FILE, VH_I64, false } },
    { is_x86_vms_object, { "an x86-64 VMS object file", VH_X86_FILE, VH_I64, false } },
    { is_x86_vms_elf, { "an x86-64 VMS image", VH_X86_FILE, VH_I64, false } },
    { is_elf, { "an ELF file for another system", VH_UNSUPPORTED_ELF_FILE, VH_I64, false } },
    { is_vax_image, { "a VAX image", VH_IMAGE_FILE, VH_VAX, false } },
    { is_alpha_image, { "an Alpha image", VH_IMAGE_FILE, VH_ALPHA, false } },
    { is_alpha_object, { "an Alpha object file", VH_OBJECT_FILE, VH_ALPHA, false } },
    { is_vax_object, { "a VAX object file", VH_OBJECT_FILE, VH_VAX, false } },
    { is_bare_alpha_object, { "an Alpha object file", VH_OBJECT_FILE, VH_ALPHA, true } },
    { is_bare_vax_object, { "a VAX object file", VH_OBJECT_FILE, VH_VAX, true } },
};

const vh_binary_kind *vh_binary_kind_of(vh_str file)
{
    static const vh_binary_kind other = { "text or unknown data", VH_OTHER_FILE, VH_VAX, false };
    for (size_t i = 0; i < ARRAY_LENGTH(kinds); i++)
        if (kinds[i].fits(file))
            return &kinds[i].kind;
    return &other;
}

const char *vh_binary_description(vh_str file)
{
    const vh_binary_kind *kind = vh_binary_kind_of(file);
    if (kind->content != VH_OTHER_FILE)
        return kind->description;
    /* Markup, such as HTML or PostScript, has no NULs and is good text. */
    const char *format = vh_file_kind(file);
    return format && memchr(file.data, '\0', file.length) ? format : NULL;
}
