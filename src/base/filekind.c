#include "base/filekind.h"

#include "base/array.h"

#define MAGIC(literal) literal, sizeof(literal) - 1
#define INSIDE "; name a file inside it, as vmshelp --members lists them"

static const struct {
    const char *magic;
    size_t size;
    const char *kind;
} kinds[] = {
    { MAGIC("?_\x03\0"), "a Windows help file, which shares only the type .HLP with VMS help" },
    { MAGIC("LN\x02\0"), "a Microsoft QuickHelp file, which shares only its type with VMS help" },
    { MAGIC("HSP\x10"), "an OS/2 help file, which shares only the type .HLP with VMS help" },
    { MAGIC("ITSF"), "a compiled Windows HTML help file" },
    { MAGIC("PK\x03\x04"), "a ZIP archive" INSIDE },
    { MAGIC("\x1F\x8B\x08"), "compressed with gzip" INSIDE },
    { MAGIC("\x1F\x9D\x90"), "compressed with compress" INSIDE },
    { MAGIC("\xFD\x37zXZ\0"), "compressed with xz" INSIDE },
    { MAGIC("\0\1\0\4\1\0\1\0"), "a BACKUP saveset" INSIDE },
    { MAGIC("\0\1\0\x08\1\0\1\0"), "a BACKUP saveset" INSIDE },
    { MAGIC("\177ELF"), "an ELF object or program" },
    { MAGIC("!<arch>\n"), "a Unix archive" },
    { MAGIC("%PDF-"), "a PDF document" },
    { MAGIC("%!PS"), "a PostScript document" },
    { MAGIC("{\\rtf"), "an RTF document; save it as plain text" },
    { MAGIC("\xD0\xCF\x11\xE0"), "a Microsoft Office document; save it as plain text" },
    { MAGIC("\x89PNG"), "a PNG image" },
    { MAGIC("<!DOCTYPE html"), "an HTML page" },
    { MAGIC("<html"), "an HTML page" },
};

const char *vh_file_kind(vh_str start)
{
    for (size_t i = 0; i < ARRAY_LENGTH(kinds); i++)
        if (vh_str_starts_folded(start, (vh_str){ kinds[i].magic, kinds[i].size }))
            return kinds[i].kind;
    return NULL;
}
