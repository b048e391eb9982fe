/* A name is letters only, so a number or the next command may touch it. It is first looked up among
 * the short forms. Otherwise each of its words may be cut short, or joined to a whole word before
 * it, and the command that accounts for the most input wins:
 *
 *     .lm4.i-1;2 Milk     LEFT MARGIN 4, then INDENT -1, then the text "2 Milk"
 *     .LIST EL            LIST ELEMENT, which takes more of the input than LIST does
 *     .NOFLAGS CAP        NO FLAGS, with the word CAP
 *     .END LI             unknown, since END LIST and END LITERAL fit equally well
 */
#include "input/runoff/syntax.h"

enum { LARGEST_NUMBER = 1000 * 1000 };

static bool is_name_character(char c)
{
    return vh_is_alphanumeric(c) || vh_is_one_of(c, "_$");
}

static vh_str take(vh_str *rest, size_t length)
{
    vh_str taken = vh_str_head(*rest, length);
    *rest = vh_str_from(*rest, length);
    return taken;
}

static vh_str take_while(vh_str *rest, bool (*belongs)(char))
{
    size_t length = 0;
    while (length < rest->length && belongs(rest->data[length]))
        length++;
    return take(rest, length);
}

static vh_str take_until(vh_str *rest, const char *ends)
{
    return vh_str_trim(take(rest, vh_str_find(*rest, ends)));
}

static const runoff_command *with_short_form(vh_str word)
{
    for (const runoff_command *command = vh_runoff_commands; command->name; command++)
        if (vh_is_among(word, command->short_forms))
            return command;
    return NULL;
}

/* How much of the input spells the name, or 0. *is_whole says that no word was cut short. */
static size_t spelling_length(vh_str input, vh_str name, bool *is_whole)
{
    vh_str rest = input;
    *is_whole = true;
    while (name.length > 0) {
        rest = vh_str_trim_start(rest);
        vh_str wanted = vh_str_split(&name, " "), after = rest;
        vh_str typed = take_while(&after, vh_is_letter);
        if (name.length > 0 && vh_str_starts_folded(typed, wanted))
            typed.length = wanted.length;
        if (typed.length == 0 || !vh_str_starts_folded(wanted, typed))
            return 0;
        *is_whole &= typed.length == wanted.length;
        rest = vh_str_from(rest, typed.length);
    }
    return input.length - rest.length;
}

/* Takes the first word even if it names nothing. */
static const runoff_command *take_name(vh_str *rest)
{
    vh_str input = *rest;
    const runoff_command *best = with_short_form(take_while(rest, vh_is_letter));
    if (best)
        return best;
    size_t best_score = 0;
    for (const runoff_command *command = vh_runoff_commands; command->name; command++) {
        bool is_whole;
        size_t length = spelling_length(input, vh_str_of(command->name), &is_whole);
        size_t score = 2 * length + is_whole;
        if (length == 0 || score < best_score)
            continue;
        best = score > best_score ? command : NULL;
        best_score = score;
        *rest = vh_str_from(input, length);
    }
    return best;
}

static runoff_number take_number(vh_str *rest)
{
    runoff_number number = { .is_signed = vh_str_starts_one_of(*rest, "+-") };
    vh_str after = vh_str_trim_start(vh_str_from(*rest, number.is_signed));
    vh_str digits = take_while(&after, vh_is_digit);
    if (digits.length == 0)
        return (runoff_number){ 0 };
    uint64_t size;
    if (!vh_str_number(digits, LARGEST_NUMBER, &size))
        size = LARGEST_NUMBER;
    number.is_given = true;
    number.value = rest->data[0] == '-' ? -(int)size : (int)size;
    *rest = after;
    return number;
}

static vh_str take_string(vh_str *rest)
{
    const char quote[] = { take(rest, 1).data[0], '\0' };
    return vh_str_split(rest, quote);
}

static void take_numbers(vh_str *rest, runoff_arguments *arguments)
{
    while (arguments->count < RUNOFF_MOST_NUMBERS) {
        runoff_number number = take_number(rest);
        if (!number.is_given && vh_str_starts_one_of(*rest, "\"'"))
            arguments->text = take_string(rest);
        else if (number.is_given || vh_str_starts_one_of(*rest, ","))
            arguments->numbers[arguments->count++] = number;
        else
            return;
        *rest = vh_str_trim_start(*rest);
        *rest = vh_str_trim_start(vh_str_from(*rest, vh_str_starts_one_of(*rest, ",")));
    }
}

static void take_flag(vh_str *rest, runoff_arguments *arguments)
{
    arguments->text = take_while(rest, vh_is_letter);
    *rest = vh_str_trim_start(*rest);
    vh_str after = vh_str_trim_start(vh_str_from(*rest, 1));
    bool stands_alone = after.length == 0 || vh_str_starts_one_of(after, ".;!");
    if (rest->length > 0 && stands_alone && !vh_str_starts_one_of(*rest, ".;!"))
        arguments->sign = take(rest, 1).data[0];
}

/* Takes all that is left, less a semicolon before it. */
static vh_str take_line(vh_str *rest)
{
    take(rest, vh_str_starts_one_of(*rest, ";"));
    return vh_str_trim(take(rest, rest->length));
}

/* Text is taken even where the semicolon before it has been forgotten. */
static void take_caption(vh_str *rest, runoff_arguments *arguments)
{
    vh_str after = *rest;
    runoff_number number = take_number(&after);
    after = vh_str_trim_start(after);
    if (after.length == 0 || vh_str_starts_one_of(after, ".;!")) {
        arguments->numbers[0] = number;
        *rest = after;
    }
    if (!vh_str_starts_one_of(*rest, ".!"))
        arguments->text = take_line(rest);
}

static void take_arguments(vh_str *rest, runoff_syntax syntax, runoff_arguments *arguments)
{
    switch (syntax) {
    case TAKES_NUMBERS:
        take_numbers(rest, arguments);
        break;
    case TAKES_NAME:
        arguments->text = take_while(rest, is_name_character);
        break;
    case TAKES_FLAG:
        take_flag(rest, arguments);
        break;
    case TAKES_OPTIONS:
        while (take_until(rest, ".;!\"'"), vh_str_starts_one_of(*rest, "\"'"))
            take_string(rest);
        break;
    case TAKES_TEXT:
        arguments->text = take_until(rest, ";");
        break;
    case TAKES_LINE:
        arguments->text = take_line(rest);
        break;
    case TAKES_CAPTION:
        take_caption(rest, arguments);
        break;
    }
}

/* A dot by itself is .BREAK, and .! and .; are .COMMENT. */
static const runoff_command *take_any_name(vh_str *rest)
{
    if (rest->length == 0 || vh_is_blank(rest->data[0]))
        return take_name(&VH_STR("BREAK"));
    if (!vh_str_starts_one_of(*rest, "!;"))
        return take_name(rest);
    take(rest, 1);
    return take_name(&VH_STR("COMMENT"));
}

runoff_call vh_runoff_take_command(vh_str *rest)
{
    vh_str whole = *rest;
    take(rest, 1);
    runoff_call call = { .command = take_any_name(rest) };
    call.written = vh_str_head(whole, whole.length - rest->length);
    *rest = vh_str_trim_start(*rest);
    take_arguments(rest, call.command ? call.command->syntax : TAKES_NUMBERS, &call.arguments);
    *rest = vh_str_trim_start(*rest);
    if (vh_str_starts_one_of(*rest, "!"))
        take_until(rest, ";");
    else if (!vh_str_starts_one_of(*rest, "."))
        call.stray = take_until(rest, ";");
    return call;
}
