/* get_input.c - LIB$GET_INPUT. Alone in its file, so that a program can link one of its own. */
#include "lbr/arguments.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

enum { CONTROL_Z = 0x1A };

/* What has been allocated for dynamic descriptors. A descriptor's class cannot be trusted, so any
 * other memory is taken to be the caller's own. */
static VH_ARRAY(char *) dynamic_strings;

/* On VMS a line's end comes before the next output, which is why a prompt may start with one. */
static void show_prompt(vh_str prompt)
{
    if (vh_str_starts(prompt, VH_STR("\r\n")))
        prompt = vh_str_from(prompt, 2);
    fwrite(prompt.data, 1, prompt.length, stdout);
    fflush(stdout);
}

static lbr_status read_line(vh_buffer *line)
{
    int c;
    while ((c = getchar()) != EOF && c != '\n')
        if (line->length <= UINT16_MAX)
            vh_buffer_add_char(line, (char)c);
    if (c == EOF && ferror(stdin))
        return RMS$_RER;
    if (line->failed)
        return LIB$_INSVIRMEM;
    if (line->length == 0 ? c == EOF : line->data[0] == CONTROL_Z)
        return RMS$_EOF;
    if (vh_str_ends(vh_buffer_str(line), VH_STR("\r")))
        line->length--;
    return SS$_NORMAL;
}

/* Where a descriptor's string is noted, or for one that has none yet, a new place at the end. */
static size_t place_of(const char *string)
{
    size_t place = 0;
    while (place < dynamic_strings.count && dynamic_strings.items[place] != string)
        place++;
    return place;
}

/* Gives a dynamic descriptor room for exactly that length, and leaves others alone. */
static bool make_room(lbr_descriptor *reply, size_t length)
{
    size_t place = place_of(reply->dsc$a_pointer);
    bool is_new = place == dynamic_strings.count;
    if (reply->dsc$b_class != DSC$K_CLASS_D || (is_new && reply->dsc$a_pointer))
        return true;
    if (is_new && !vh_array_reserve(&dynamic_strings))
        return false;

    char *string = realloc(reply->dsc$a_pointer, length + 1);
    if (!string)
        return false;
    string[length] = '\0';
    dynamic_strings.items[place] = reply->dsc$a_pointer = string;
    dynamic_strings.count += is_new;
    reply->dsc$w_length = (uint16_t)length;
    return true;
}

static lbr_status return_line(vh_str line, lbr_descriptor *reply, void *length)
{
    if (!make_room(reply, vh_min(line.length, UINT16_MAX)))
        return LIB$_INSVIRMEM;
    size_t copied = lbr_fill_out(reply, line, ' ');
    lbr_set_word(length, (uint16_t)copied);
    return copied < line.length ? LIB$_INPSTRTRU : SS$_NORMAL;
}

LBR_ROUTINE(lib$get_input, LIB$GET_INPUT, lbr_descriptor *reply, const lbr_descriptor *prompt,
            void *length)
{
    if (!reply)
        return LIB$_INVSTRDES;
    bool at_terminal = isatty(STDIN_FILENO);
    if (at_terminal)
        show_prompt(lbr_get_bytes(prompt));

    vh_buffer line = { 0 };
    lbr_status status = read_line(&line);
    if (lbr_ok(status))
        status = return_line(vh_buffer_str(&line), reply, length);
    else
        lbr_set_word(length, 0);
    vh_buffer_free(&line);

    /* Ctrl-D answers one prompt, as Ctrl-Z does on VMS. The program may well ask again. */
    if (at_terminal && feof(stdin))
        putchar('\n');
    if (at_terminal || ferror(stdin))
        clearerr(stdin);
    return status;
}
