#include "term/print.h"

#include "base/encoding.h"
#include "base/styled.h"
#include "base/unicode.h"

#include <langinfo.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

static bool is_set(const char *name)
{
    return vh_str_of(getenv(name)).length > 0;
}

const char *use_locale(void)
{
    static bool is_done;
    if (!is_done) {
        /* With no locale at all, as under cron, text for a file is better kept than made ASCII. */
        bool has_locale = is_set("LC_ALL") || is_set("LC_CTYPE") || is_set("LANG");
        setlocale(LC_CTYPE, has_locale || isatty(STDOUT_FILENO) ? "" : "C.UTF-8");
        is_done = true;
    }
    return nl_langinfo(CODESET);
}

bool locale_is_unicode(void)
{
    return strcmp(use_locale(), "UTF-8") == 0;
}

const char *locale_symbol(const char *unicode, const char *ascii)
{
    return locale_is_unicode() ? unicode : ascii;
}

static bool is_native(vh_str text)
{
    return vh_is_ascii(text) || locale_is_unicode();
}

void print_text(FILE *stream, vh_str text)
{
    vh_buffer converted = { 0 };
    if (!is_native(text)) {
        vh_utf8_export(&converted, text, use_locale());
        text = converted.failed ? text : vh_buffer_str(&converted);
    }
    if (text.length > 0)
        fwrite(text.data, 1, text.length, stream);
    vh_buffer_free(&converted);
}

void add_typed_text(vh_buffer *out, vh_str typed)
{
    vh_decoder decoder;
    vh_error unused;
    vh_decoder_open(&decoder, vh_is_utf8(typed) || is_native(typed) ? NULL : use_locale(), typed,
                    &unused);
    vh_decode(&decoder, typed, out);
    vh_decoder_close(&decoder);
}

void print_styled(const text_printer *printer, vh_str text, const uint8_t *styles)
{
    if (!printer->styled || !styles) {
        print_text(printer->stream, text);
        return;
    }
    for (size_t start = 0, end = 0; start < text.length; start = end) {
        uint8_t style = styles[start];
        while (end < text.length && styles[end] == style)
            end++;
        if (style)
            fprintf(printer->stream, "\033[0%s%s%sm", style & VH_BOLD ? ";1" : "",
                    style & VH_UNDERLINE ? ";4" : "", style & VH_REVERSE ? ";7" : "");
        print_text(printer->stream, (vh_str){ text.data + start, end - start });
        if (style)
            fputs("\033[0m", printer->stream);
    }
}

bool print_line(void *printer, const vh_line *line)
{
    FILE *stream = ((const text_printer *)printer)->stream;
    for (unsigned i = 0; i < line->indent; i++)
        putc(' ', stream);
    print_styled(printer, line->text, line->styles);
    putc('\n', stream);
    return !ferror(stream);
}

unsigned terminal_width(int fd)
{
    struct winsize size;
    return ioctl(fd, TIOCGWINSZ, &size) == 0 ? size.ws_col : 0;
}

bool terminal_has_styles(int fd)
{
    static const char *const plain_terminals[] = { "", "dumb", "unknown", "vt52" };
    for (size_t i = 0; i < ARRAY_LENGTH(plain_terminals); i++)
        if (vh_str_equal(vh_str_of(getenv("TERM")), vh_str_of(plain_terminals[i])))
            return false;
    return isatty(fd);
}
