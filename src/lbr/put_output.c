/* put_output.c - LIB$PUT_OUTPUT. Alone in its file, so that a program can link one of its own. */
#include "lbr/arguments.h"

#include <stdio.h>

LBR_ROUTINE(lib$put_output, LIB$PUT_OUTPUT, const lbr_descriptor *line)
{
    if (!line)
        return LIB$_INVSTRDES;
    vh_str text = lbr_get_bytes(line);
    bool written = fwrite(text.data, 1, text.length, stdout) == text.length && putchar('\n') != EOF;
    return written && fflush(stdout) == 0 ? SS$_NORMAL : RMS$_WER;
}
