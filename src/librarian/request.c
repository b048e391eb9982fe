#include "librarian/request.h"

#include "base/encoding.h"
#include "base/limits.h"
#include "base/timespec.h"
#include "librarian/messages.h"

/* Every list of qualifiers here ends with Q_COUNT. */
#define QUALIFIERS(...) ((const qualifier_id[]){ __VA_ARGS__, Q_COUNT })
#define CHANGING Q_CREATE, Q_DELETE, Q_INSERT, Q_REMOVE, Q_REPLACE
#define WORKING Q_COMPRESS, Q_CROSS_REFERENCE, Q_DATA, Q_EXTRACT, Q_EXTRACT_ALL, Q_SALVAGE
#define DETAILING Q_FULL, Q_HISTORY, Q_JSON, Q_NAMES
#define SELECTING Q_BEFORE, Q_ONLY, Q_SINCE

enum { OLD_FORMAT = 2, USUAL_FORMAT = 3, MOST_RESERVED_KEYS = 1000 * 1000 };

static const struct {
    qualifier_id one;
    const qualifier_id *others;
} conflicts[] = {
    { Q_COMPRESS, QUALIFIERS(Q_CREATE) },
    { Q_CROSS_REFERENCE, QUALIFIERS(Q_LIST, Q_JSON) },
    { Q_EXTRACT, QUALIFIERS(CHANGING, Q_COMPRESS, Q_CROSS_REFERENCE, Q_LIST, Q_JSON, Q_MODULE) },
    { Q_EXTRACT_ALL,
      QUALIFIERS(CHANGING, Q_COMPRESS, Q_CROSS_REFERENCE, Q_EXTRACT, Q_LIST, Q_JSON, Q_MODULE) },
    { Q_MODULE, QUALIFIERS(Q_DELETE, Q_REMOVE) },
    { Q_SALVAGE, QUALIFIERS(CHANGING, Q_COMPRESS, Q_CROSS_REFERENCE, Q_DATA, Q_EXTRACT,
                            Q_EXTRACT_ALL, Q_MODULE) },
    { Q_VAX, QUALIFIERS(Q_ALPHA, Q_I64) },
    { Q_ALPHA, QUALIFIERS(Q_I64) },
};

static const qualifier_id *const without_input = QUALIFIERS(Q_EXTRACT, Q_EXTRACT_ALL, Q_SALVAGE);

static const struct {
    unsigned least, most;
} option_ranges[OPTION_COUNT] = {
    [OPTION_BLOCKS] = { 0, INT32_MAX },           [OPTION_GLOBALS] = { 0, MOST_RESERVED_KEYS },
    [OPTION_HISTORY] = { 0, VH_MAX_HISTORY },     [OPTION_KEYSIZE] = { 1, VH_MAX_I64_KEY_SIZE },
    [OPTION_MODULES] = { 0, MOST_RESERVED_KEYS }, [OPTION_VERSION] = { OLD_FORMAT, USUAL_FORMAT },
};

static bool has_inputs(const cli_command *command)
{
    return command->parameters.count > 1;
}

/* The first qualifier of the list that the command has, or Q_COUNT. */
static qualifier_id first_given(const cli_command *command, const qualifier_id *ids)
{
    while (*ids != Q_COUNT && !command_has(command, *ids))
        ids++;
    return *ids;
}

static bool any_given(const cli_command *command, const qualifier_id *ids)
{
    return first_given(command, ids) != Q_COUNT;
}

/* The qualifiers that shape a listing ask for one, where they can mean nothing else. */
static bool asks_for_listing(const cli_command *command)
{
    if (command->states[Q_LIST] != ABSENT)
        return command_has(command, Q_LIST);
    if (has_inputs(command) || any_given(command, QUALIFIERS(CHANGING, WORKING)))
        return command_has(command, Q_JSON);
    return any_given(command, QUALIFIERS(DETAILING, SELECTING));
}

bool request_needs_input(const cli_command *command)
{
    if (has_inputs(command) || command_has(command, Q_CREATE) || any_given(command, without_input))
        return false;
    return any_given(command, QUALIFIERS(Q_INSERT, Q_REPLACE)) ||
           !(any_given(command, QUALIFIERS(CHANGING, WORKING)) || asks_for_listing(command));
}

static vh_status check_conflicts(const cli_command *command, vh_error *error)
{
    for (size_t i = 0; i < ARRAY_LENGTH(conflicts); i++) {
        qualifier_id other = first_given(command, conflicts[i].others);
        if (command_has(command, conflicts[i].one) && other != Q_COUNT)
            return vh_fail(error, MSG_CONFLICT, usual_spelling(conflicts[i].one).text,
                           usual_spelling(other).text);
    }
    return VH_OK;
}

bool request_value_is_library(const cli_command *command, qualifier_id id)
{
    return command->values[id] && vh_type_from_path(command->values[id]) != VH_TYPE_UNKNOWN;
}

/* In "--extract tea.hlb" the module's name was forgotten, and the library has taken its place. */
static vh_status fail_no_library(const cli_command *command, vh_error *error)
{
    static const qualifier_id takers[] = { Q_DELETE, Q_EXTRACT, Q_EXTRACT_ALL };
    for (size_t i = 0; i < ARRAY_LENGTH(takers); i++)
        if (request_value_is_library(command, takers[i]))
            return vh_fail(error, MSG_LIBRARY_AS_VALUE, command->values[takers[i]],
                           gnu_spelling(takers[i]).text);
    return vh_fail(error, MSG_NO_LIBRARY);
}

static vh_status check_parameters(const cli_command *command, vh_error *error)
{
    if (command->parameters.count == 0)
        return fail_no_library(command, error);
    const cli_parameter *parameters = command->parameters.items;
    if (request_needs_input(command))
        return vh_fail(error, MSG_NO_INPUT, parameters[0].text);
    if (has_inputs(command) && any_given(command, without_input))
        return vh_fail(error, MSG_TAKES_NO_INPUT,
                       usual_spelling(first_given(command, without_input)).text,
                       parameters[1].text);
    return VH_OK;
}

/* Ignoring a selecting qualifier would make /DELETE=* /BEFORE=YESTERDAY delete everything. */
static vh_status check_selection(const cli_command *command, vh_error *error)
{
    qualifier_id id = first_given(command, QUALIFIERS(SELECTING));
    if (id == Q_COUNT || asks_for_listing(command) ||
        any_given(command, QUALIFIERS(Q_CROSS_REFERENCE, Q_EXTRACT_ALL)))
        return VH_OK;
    return vh_fail(error, MSG_NEEDS_ANOTHER, usual_spelling(id).text,
                   "/LIST, /CROSS_REFERENCE or --extract-all");
}

static vh_status read_layout_option(qualifier_id id, vh_str item, layout_options *out,
                                    vh_error *error)
{
    vh_str name = vh_str_trim(vh_str_split(&item, ":="));
    vh_str value = vh_str_trim(item);
    unsigned option = 0;
    VH_TRY(find_keyword(id, name, &option, error));
    out->given[option] = true;

    if (option == OPTION_CASE) { /* on its own it means YES */
        out->values[option] = vh_str_starts_folded(VH_STR("YES"), value);
        if (out->values[option] || vh_str_starts_folded(VH_STR("NO"), value))
            return VH_OK;
        return vh_fail(error, MSG_OPTION_NEEDS_ANSWER, VH_STR_ARG(name), usual_spelling(id).text,
                       VH_STR_ARG(value));
    }
    if (option == OPTION_KEEP && value.length > 0)
        return vh_fail(error, MSG_OPTION_TAKES_NO_VALUE, VH_STR_ARG(name), usual_spelling(id).text);
    if (option == OPTION_KEEP)
        return VH_OK;
    if (value.length == 0)
        return vh_fail(error, MSG_OPTION_NEEDS_NUMBER, VH_STR_ARG(name), usual_spelling(id).text,
                       VH_STR_ARG(name));
    return parse_number(id, value, option_ranges[option].least, option_ranges[option].most,
                        &out->values[option], error);
}

static vh_status read_layout_options(const cli_command *command, layout_options *out,
                                     vh_error *error)
{
    qualifier_id id = command_has(command, Q_CREATE) ? Q_CREATE : Q_COMPRESS;
    vh_str rest = vh_str_of(command->values[id]);
    for (vh_str item; next_list_item(&rest, &item);)
        VH_TRY(read_layout_option(id, item, out, error));
    return out->values[OPTION_VERSION] == OLD_FORMAT ? vh_fail(error, MSG_OLD_FORMAT) : VH_OK;
}

static vh_status read_time(const cli_command *command, qualifier_id id, vh_time *out,
                           vh_error *error)
{
    const char *text = command->values[id] ? command->values[id] : "TODAY";
    if (command_has(command, id) && !vh_time_parse(vh_str_of(text), vh_time_now(), out))
        return vh_fail(error, MSG_BAD_TIME, usual_spelling(id).text, text);
    return VH_OK;
}

/* /OUTPUT belongs to the last step that writes a file of its own. */
static vh_status assign_output(const cli_command *command, librarian_request *out, vh_error *error)
{
    out->list_file = out->lists ? command->values[Q_LIST] : NULL;
    if (!command_has(command, Q_OUTPUT))
        return VH_OK;
    const char *spec = command->values[Q_OUTPUT];
    if (any_given(command, QUALIFIERS(Q_EXTRACT, Q_CROSS_REFERENCE, Q_SALVAGE)))
        out->output = spec;
    else if (out->rewrites)
        out->rewritten_as = spec;
    else if (out->lists && !out->list_file)
        out->list_file = spec ? spec : "";
    else
        return vh_fail(error, MSG_NEEDS_ANOTHER, "/OUTPUT",
                       "/EXTRACT, /COMPRESS, /DATA, /CROSS_REFERENCE, --salvage or a plain /LIST");
    return VH_OK;
}

vh_status request_read(const cli_command *command, librarian_request *out, vh_error *error)
{
    VH_TRY(check_conflicts(command, error));
    VH_TRY(check_parameters(command, error));
    VH_TRY(check_selection(command, error));
    VH_TRY(vh_encoding_check(command->values[Q_ENCODING], error));
    VH_TRY(vh_time_check_setting(error));

    *out = (librarian_request){
        .changes = has_inputs(command) || any_given(command, QUALIFIERS(CHANGING)),
        .rewrites = any_given(command, QUALIFIERS(Q_COMPRESS, Q_DATA)),
        .lists = asks_for_listing(command),
        .cross_reference_parts =
            command_has(command, Q_CROSS_REFERENCE) ? PART_BY_SYMBOL | PART_BY_VALUE : 0,
        .before = UINT64_MAX,
    };
    unsigned data = DATA_AS_IT_IS;
    VH_TRY(read_layout_options(command, &out->layout, error));
    VH_TRY(read_keyword(command, Q_DATA, &data, error));
    out->data = data;
    VH_TRY(read_keyword_set(command, Q_CROSS_REFERENCE, &out->cross_reference_parts, error));
    VH_TRY(read_time(command, Q_SINCE, &out->since, error));
    VH_TRY(read_time(command, Q_BEFORE, &out->before, error));
    if (command_has(command, Q_WIDTH))
        VH_TRY(parse_number(Q_WIDTH, vh_str_of(command->values[Q_WIDTH]), 1, VH_MAX_WIDTH,
                            &out->width, error));
    return assign_output(command, out, error);
}

static unsigned option_or(const layout_options *options, layout_option option, unsigned otherwise)
{
    return options->given[option] ? options->values[option] : otherwise;
}

vh_status request_apply_layout(const librarian_request *request, vh_layout *layout, vh_error *error)
{
    const layout_options *options = &request->layout;
    const vh_type *type = vh_type_of(layout->type);
    if (layout->format <= USUAL_FORMAT && options->values[OPTION_KEYSIZE] > VH_MAX_KEY_SIZE)
        return vh_fail(error, MSG_KEY_SIZE, (unsigned)VH_MAX_KEY_SIZE, type->description);

    layout->key_size = option_or(options, OPTION_KEYSIZE, layout->key_size);
    layout->max_history = option_or(options, OPTION_HISTORY, layout->max_history);
    if (options->given[OPTION_MODULES] || options->given[OPTION_GLOBALS]) {
        layout->reserved_keys = option_or(options, OPTION_MODULES, VH_DEFAULT_MODULES);
        if (type->has_symbols)
            layout->reserved_keys += option_or(options, OPTION_GLOBALS, VH_DEFAULT_GLOBALS);
    }
    return VH_OK;
}
