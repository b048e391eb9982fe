#include "term/print.h"

#include "base/encoding.h"
#include "base/styled.h"
#include "base/unicode.h"
#include "term/terminfo.h"

#include <langinfo.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum { USUAL_HEIGHT = 24, USUAL_WIDTH = 80, MOST_CELLS = 2000 };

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

/* The terminal's own codes. NULL for a file, a pipe, or a terminal that terminfo does not know. */
static const style_codes *terminal_codes(int fd)
{
    return isatty(fd) && terminfo()->is_known ? &terminfo()->styles : NULL;
}

/* Without a terminal's own codes, it writes one ANSI sequence. Scripts match those very bytes. */
static void start_style(FILE *stream, const style_codes *codes, uint8_t style)
{
    static const style_codes ansi = { .bold = ";1", .underline = ";4", .reverse = ";7" };
    const style_codes *parts = codes ? codes : &ansi;
    fprintf(stream, codes ? "%s%s%s" : "\033[0%s%s%sm", style & VH_BOLD ? parts->bold : "",
            style & VH_UNDERLINE ? parts->underline : "", style & VH_REVERSE ? parts->reverse : "");
}

void print_styled(const text_printer *printer, vh_str text, const uint8_t *styles)
{
    if (!printer->styled || !styles) {
        print_text(printer->stream, text);
        return;
    }
    const style_codes *codes = terminal_codes(fileno(printer->stream));
    for (size_t start = 0, end = 0; start < text.length; start = end) {
        uint8_t style = styles[start];
        while (end < text.length && styles[end] == style)
            end++;
        if (style)
            start_style(printer->stream, codes, style);
        print_text(printer->stream, (vh_str){ text.data + start, end - start });
        if (style)
            fputs(codes ? codes->plain : "\033[0m", printer->stream);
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

static bool is_plausible(long cells)
{
    return cells > 0 && cells <= MOST_CELLS;
}

static int guess_cells(const char *variable, int in_terminfo, int usual)
{
    const char *setting = getenv(variable);
    long cells = setting ? strtol(setting, NULL, 10) : 0;
    if (is_plausible(cells))
        return (int)cells;
    return is_plausible(in_terminfo) ? in_terminfo : usual;
}

terminal_size terminal_size_of(int fd)
{
    struct winsize known;
    if (ioctl(fd, TIOCGWINSZ, &known) != 0)
        known = (struct winsize){ 0 };
    return (terminal_size){
        known.ws_row ? known.ws_row : guess_cells("LINES", terminfo()->height, USUAL_HEIGHT),
        known.ws_col ? known.ws_col : guess_cells("COLUMNS", terminfo()->width, USUAL_WIDTH),
    };
}

unsigned terminal_width(int fd)
{
    return isatty(fd) ? (unsigned)terminal_size_of(fd).width : 0;
}

bool terminal_has_styles(int fd)
{
    static const char *const plain_terminals[] = { "", "dumb", "unknown" };
    for (size_t i = 0; i < ARRAY_LENGTH(plain_terminals); i++)
        if (vh_str_equal(vh_str_of(getenv("TERM")), vh_str_of(plain_terminals[i])))
            return false;
    const style_codes *codes = terminal_codes(fd);
    return codes ? codes->plain[0] != '\0' : isatty(fd);
}
