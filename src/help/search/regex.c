#include "help/search/regex.h"

#include "help/messages.h"

#include <stdlib.h>

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

enum {
    /* Far more than any sensible pattern needs for a line, and a small part of a second. */
    MOST_STEPS = 1000 * 1000,

    /* A repeated group takes stack for each repetition, so the JIT's own 32 KiB would end at about
     * a thousand. Only the part that is used costs memory. */
    FIRST_STACK_SIZE = 32 * 1024,
    MOST_STACK_SIZE = 32 * 1024 * 1024,
};

struct vh_regex {
    pcre2_code *code;
    pcre2_match_data *match;
    pcre2_match_context *limits;
    pcre2_jit_stack *stack;
    bool gave_up;
};

static vh_status compile(vh_regex *regex, vh_str text, vh_case_rule rule, vh_error *error)
{
    uint32_t flags = PCRE2_UTF | PCRE2_UCP | PCRE2_MATCH_INVALID_UTF | PCRE2_NEVER_BACKSLASH_C |
                     (rule == VH_ANY_CASE ? PCRE2_CASELESS : 0);
    int problem;
    PCRE2_SIZE offset;
    regex->code = pcre2_compile((PCRE2_SPTR)text.data, text.length, flags, &problem, &offset, NULL);
    if (regex->code)
        return VH_OK;
    PCRE2_UCHAR reason[128];
    pcre2_get_error_message(problem, reason, sizeof reason);
    return vh_fail(error, MSG_BAD_PATTERN, VH_STR_ARG(text), (const char *)reason, (size_t)offset);
}

vh_status vh_regex_new(vh_str text, vh_case_rule rule, vh_regex **out, vh_error *error)
{
    vh_regex *regex = *out = calloc(1, sizeof *regex);
    if (!regex)
        return vh_fail_memory(error);
    VH_TRY(compile(regex, text, rule, error));
    regex->match = pcre2_match_data_create(1, NULL);
    regex->limits = pcre2_match_context_create(NULL);
    if (!regex->match || !regex->limits)
        return vh_fail_memory(error);
    pcre2_set_match_limit(regex->limits, MOST_STEPS);

    /* Where there is no JIT, these three calls do nothing, and matching is just slower. */
    pcre2_jit_compile(regex->code, PCRE2_JIT_COMPLETE);
    regex->stack = pcre2_jit_stack_create(FIRST_STACK_SIZE, MOST_STACK_SIZE, NULL);
    pcre2_jit_stack_assign(regex->limits, NULL, regex->stack);
    return VH_OK;
}

bool vh_regex_find(vh_regex *regex, vh_str line, size_t from, vh_range *out)
{
    if (from > line.length || regex->gave_up)
        return false;
    int result = pcre2_match(regex->code, (PCRE2_SPTR)(line.data ? line.data : ""), line.length,
                             from, 0, regex->match, regex->limits);
    if (result < 0) {
        regex->gave_up = result != PCRE2_ERROR_NOMATCH;
        return false;
    }
    const PCRE2_SIZE *ends = pcre2_get_ovector_pointer(regex->match);
    *out = (vh_range){ ends[0], ends[1] > ends[0] ? ends[1] : ends[0] };
    return true;
}

vh_status vh_regex_status(const vh_regex *regex, vh_error *error)
{
    return regex->gave_up ? vh_fail(error, MSG_PATTERN_TOO_COSTLY) : VH_OK;
}

void vh_regex_free(vh_regex *regex)
{
    if (!regex)
        return;
    pcre2_jit_stack_free(regex->stack);
    pcre2_match_context_free(regex->limits);
    pcre2_match_data_free(regex->match);
    pcre2_code_free(regex->code);
    free(regex);
}
