#include "help/pattern.h"

#include "base/unicode.h"
#include "help/messages.h"

#include <stdlib.h>

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

/* Far more than any sensible pattern needs for a line, and a small part of a second. */
enum { MOST_STEPS = 1000 * 1000 };

struct vh_pattern {
    pcre2_code *code;
    pcre2_match_data *match;
    pcre2_match_context *limits;
    bool is_literal, gave_up;
};

/* ASCII text is found in UTF-8 byte for byte, and that way the JIT can use vector instructions. */
static uint32_t compile_flags(vh_str text, vh_pattern_options options)
{
    uint32_t flags = options.exact ? 0 : PCRE2_CASELESS;
    if (options.regex)
        return flags | PCRE2_UTF | PCRE2_UCP | PCRE2_MATCH_INVALID_UTF | PCRE2_NEVER_BACKSLASH_C;
    return flags | PCRE2_LITERAL | (vh_is_ascii(text) ? 0 : PCRE2_UTF | PCRE2_MATCH_INVALID_UTF);
}

static vh_status compile(vh_pattern *pattern, vh_str text, vh_pattern_options options,
                         vh_error *error)
{
    int problem;
    PCRE2_SIZE offset;
    pattern->is_literal = !options.regex;
    pattern->code = pcre2_compile((PCRE2_SPTR)text.data, text.length, compile_flags(text, options),
                                  &problem, &offset, NULL);
    if (!pattern->code) {
        PCRE2_UCHAR reason[128];
        pcre2_get_error_message(problem, reason, sizeof reason);
        return vh_fail(error, MSG_BAD_PATTERN, VH_STR_ARG(text), (const char *)reason,
                       (size_t)offset);
    }
    pcre2_jit_compile(pattern->code, PCRE2_JIT_COMPLETE); /* without it, matching is just slower */
    pattern->match = pcre2_match_data_create(1, NULL);
    pattern->limits = pcre2_match_context_create(NULL);
    if (!pattern->match || !pattern->limits)
        return vh_fail_memory(error);
    pcre2_set_match_limit(pattern->limits, options.regex ? MOST_STEPS : UINT32_MAX);
    return VH_OK;
}

vh_status vh_pattern_new(vh_str text, vh_pattern_options options, vh_pattern **out, vh_error *error)
{
    *out = NULL;
    if (text.length == 0)
        return vh_fail(error, MSG_EMPTY_PATTERN);
    vh_pattern *pattern = calloc(1, sizeof *pattern);
    vh_status status = pattern ? compile(pattern, text, options, error) : vh_fail_memory(error);
    if (status == VH_OK)
        *out = pattern;
    else
        vh_pattern_free(pattern);
    return status;
}

void vh_pattern_free(vh_pattern *pattern)
{
    if (!pattern)
        return;
    pcre2_match_context_free(pattern->limits);
    pcre2_match_data_free(pattern->match);
    pcre2_code_free(pattern->code);
    free(pattern);
}

bool vh_pattern_find(vh_pattern *pattern, vh_str line, size_t from, vh_range *out)
{
    if (from > line.length || pattern->gave_up)
        return false;
    int result = pcre2_match(pattern->code, (PCRE2_SPTR)(line.data ? line.data : ""), line.length,
                             from, 0, pattern->match, pattern->limits);
    if (result < 0) {
        pattern->gave_up = result != PCRE2_ERROR_NOMATCH;
        return false;
    }
    const PCRE2_SIZE *ends = pcre2_get_ovector_pointer(pattern->match);
    *out = (vh_range){ ends[0], ends[1] > ends[0] ? ends[1] : ends[0] };
    return true;
}

/* What a regular expression matches can depend on where a line starts and ends. */
size_t vh_pattern_skip(vh_pattern *pattern, vh_str lines, size_t from)
{
    vh_range match;
    if (!pattern->is_literal)
        return from;
    return vh_pattern_find(pattern, lines, from, &match) ? match.start : lines.length;
}

vh_status vh_pattern_status(const vh_pattern *pattern, vh_error *error)
{
    return pattern->gave_up ? vh_fail(error, MSG_PATTERN_TOO_COSTLY) : VH_OK;
}
