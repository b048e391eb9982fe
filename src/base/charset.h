/* charset.h - what iconv does not know about encodings: DEC's names for them, and DEC's own. */
#ifndef BASE_CHARSET_H
#define BASE_CHARSET_H

#include "base/buffer.h"

typedef enum {
    VH_ANY_CHARSET, /* iconv does it all */
    VH_DOUBLE_BYTE, /* two 8-bit bytes that iconv refuses are one character, not two */
    VH_EUC_TW,      /* double-byte, and read with what DEC Hanyu adds */
    VH_DEC_HANYU,   /* as VH_EUC_TW, and also written in DEC's way */
    VH_DEC_MCS,     /* converted here, since some C libraries lack it */
} vh_charset_kind;

typedef struct {
    const char *iconv_name;
    vh_charset_kind kind;
} vh_charset;

/* A name that is not known here is left to iconv, and must outlive the result. */
vh_charset vh_charset_named(const char *name);

/* The character for a byte of DEC Multinational. One that DEC leaves unused is as in Latin-1. */
uint32_t vh_mcs_character(unsigned char byte);

/* True for a byte that help in DEC Multinational never has, but help in Windows-1252 may. */
bool vh_mcs_lacks(unsigned char byte);

/* If *rest starts with a character that DEC Hanyu has and EUC-TW spells otherwise, takes it off and
 * appends it in EUC-TW. */
bool vh_hanyu_take(vh_str *rest, vh_buffer *euc);

/* Respells the EUC-TW in a buffer, from an offset on, as DEC Hanyu. */
void vh_hanyu_from_euc(vh_buffer *text, size_t start);

#endif
