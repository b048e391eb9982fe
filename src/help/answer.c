/* answer.c - a request is read in each way that lookup.h has, and each reading is tried in the root
 * library and then along the search list, until something matches. So for "SET (x) TERMINAL":
 *
 *     as VMS reads it      HELPLIB no, MYLIB no
 *     without "(x)"        HELPLIB no, MYLIB yes: that is shown, and MYLIB becomes the root
 *
 * If no library has even the first word, a manual page of that name may answer. Otherwise the
 * display is "Sorry", with the list of the deepest topic that the words did reach. */
#include "help/answer.h"

#include "base/unicode.h"
#include "help/layout.h"

void vh_held_match_set(vh_held_match *position, vh_held_match to)
{
    vh_topic_hold(to.match.topic);
    vh_topic_release(position->match.topic);
    *position = to;
}

void vh_answer_free(vh_answer *answer)
{
    vh_held_match_set(&answer->shown, (vh_held_match){ 0 });
    vh_held_match_set(&answer->next, (vh_held_match){ 0 });
}

typedef struct {
    vh_answer *answer;
    vh_match_visitor *visit;
    void *context;
    size_t count;
} tally;

static vh_status count_match(void *context, const vh_match *match, vh_error *error)
{
    tally *found = context;
    if (found->count++ == 0)
        vh_held_match_set(&found->answer->shown,
                          (vh_held_match){ match->topic->tree->book, *match });
    return found->visit(found->context, match, error);
}

/* The root comes first, and its damage is the caller's to hear of, unless another library has
 * the answer. Damage in any other must not hide those after it. */
static vh_status look_in_turn(tally *found, vh_query query, vh_error *error)
{
    bool stays = query.context.topic || vh_book_has_pages(query.book);
    vh_search_list *search_list = stays ? NULL : found->answer->search_list;
    vh_book *root = query.book;
    vh_status status = vh_lookup(&query, count_match, found, error);
    if (!search_list || (status != VH_OK && status != VH_DAMAGED))
        return status;
    for (size_t cursor = 0;
         found->count == 0 && (query.book = vh_search_list_next(search_list, &cursor));) {
        vh_error other;
        vh_status result =
            query.book == root ? VH_OK : vh_lookup(&query, count_match, found, &other);
        if (found->count > 0 && status != VH_OK)
            vh_report_error(vh_search_list_reporter(search_list), 'W', error);
        if (found->count > 0 && result != VH_OK && result != VH_STOPPED)
            *error = other;
        if (found->count > 0)
            return result;
        if (result != VH_OK && query.reading == VH_AS_VMS)
            vh_report_error(vh_search_list_reporter(search_list), 'W', &other);
    }
    return status;
}

static vh_query query_of(const vh_answer *answer, const vh_request *request)
{
    return (vh_query){ answer->from.book, answer->from.match, request, VH_AS_VMS };
}

static vh_status try_readings(tally *found, const vh_request *request, vh_error *error)
{
    vh_query query = query_of(found->answer, request);
    for (; query.reading < VH_READING_COUNT && found->count == 0; query.reading++)
        VH_TRY(look_in_turn(found, query, error));
    return VH_OK;
}

static vh_status stop_walk(void *context, const vh_book_module *module, vh_error *error)
{
    (void)context, (void)module, (void)error;
    return VH_STOPPED;
}

static bool has_topic(vh_book *book, vh_str word)
{
    return vh_book_walk(book, word, stop_walk, NULL, &(vh_error){ 0 }) == VH_STOPPED;
}

static bool is_left_to_manuals(const vh_answer *answer, const vh_request *request)
{
    if (!answer->fallback || answer->from.match.topic || vh_book_has_pages(answer->from.book) ||
        vh_lines_count(&request->words) == 0)
        return false;
    vh_str word = vh_lines_at(&request->words, 0);
    size_t cursor = 0;
    for (vh_book *book = answer->from.book; book;
         book = vh_search_list_next(answer->search_list, &cursor))
        if (has_topic(book, word))
            return false;
    return vh_book_has_page(answer->fallback, vh_lines_at(&request->typed, 0));
}

static vh_status look(tally *found, const vh_request *request, vh_error *error)
{
    VH_TRY(try_readings(found, request, error));
    if (found->count > 0 || !is_left_to_manuals(found->answer, request))
        return VH_OK;
    found->answer->from.book = found->answer->fallback;
    return try_readings(found, request, error);
}

vh_status vh_answer_select(vh_answer *answer, const vh_request *request, vh_match_visitor *visit,
                           void *context, vh_error *error)
{
    tally found = { answer, visit, context, 0 };
    VH_TRY(look(&found, request, error));
    return found.count > 0 ? VH_OK : VH_NOT_FOUND;
}

typedef struct {
    vh_display_writer writer;
    vh_extent extent;
    size_t shown;
} showing;

/* After the sink has stopped, a second match still decides where the prompt will stand. */
static vh_status show_match(void *context, const vh_match *match, vh_error *error)
{
    (void)error;
    showing *show = context;
    vh_display_topic(&show->writer, match, show->extent);
    return ++show->shown > 1 && show->writer.failure.status != VH_OK ? VH_STOPPED : VH_OK;
}

static showing start_showing(const vh_answer *answer, vh_extent extent)
{
    return (showing){ .writer = { .sink = answer->sink, .width = answer->options.width },
                      .extent = extent };
}

static vh_status end_showing(showing *show, vh_status status, vh_error *error)
{
    vh_error unused;
    bool has_failed = status != VH_OK && status != VH_STOPPED;
    vh_status ending = vh_display_end(&show->writer, has_failed ? &unused : error);
    return has_failed ? status : ending;
}

static void show_library_list(const vh_answer *answer, vh_display_writer *writer, bool stands_alone)
{
    vh_display_modules(writer, answer->from.book, stands_alone);
    if (answer->search_list && answer->options.list_libraries &&
        !vh_book_has_pages(answer->from.book))
        vh_display_libraries(writer, answer->search_list);
}

static vh_status apologise(vh_answer *answer, const vh_request *request, vh_display_writer *writer,
                           vh_error *error)
{
    vh_query query = query_of(answer, request);
    vh_match found;
    VH_TRY(vh_lookup_partial(&query, &found, error));
    vh_held_match_set(&answer->shown, (vh_held_match){ answer->from.book, found });
    vh_topic_release(found.topic);

    vh_buffer keys = { 0 }, words = { 0 };
    if (answer->from.match.topic) {
        vh_add_headings(&keys, &answer->from.match);
        vh_buffer_add_char(&keys, ' ');
    }
    bool keeps_case = vh_book_has_pages(answer->from.book);
    (keeps_case ? vh_buffer_add : vh_utf8_add_upper)(&words, vh_buffer_str(&keys));
    vh_request_add_words(&words, request, keeps_case);
    vh_display_sorry(writer, &found, vh_buffer_str(&words));
    vh_buffer_free(&keys);
    vh_buffer_free(&words);

    if (found.topic && !request->subtree)
        vh_display_subtopics(writer, found.topic);
    else if (!request->subtree)
        show_library_list(answer, writer, false);
    return VH_OK;
}

const vh_topic *vh_prompt_in_page(const vh_topic *shown)
{
    const vh_tree *tree = shown->tree;
    if (vh_book_group_of(tree->book, tree->rfa) == 0)
        return NULL;
    bool has_subsections = vh_topic_shown_end(shown) < shown->end[-1].text_end;
    return has_subsections ? shown : tree->topics.items;
}

vh_status vh_answer_request(vh_answer *answer, const vh_request *request, vh_error *error)
{
    showing show = start_showing(answer, request->subtree ? VH_WITH_SUBTREE : VH_WITH_LIST);
    tally found = { answer, show_match, &show, 0 };
    vh_status status = look(&found, request, error);
    if (status == VH_OK && found.count == 0)
        status = apologise(answer, request, &show.writer, error);

    vh_held_match next = answer->from;
    /* After a slip in a page's option, the prompt is in the page, so that it can be put right. */
    bool has_entered = found.count > 0 || (answer->shown.match.topic && !next.match.topic);
    if (has_entered && vh_book_has_pages(answer->shown.book)) {
        const vh_topic *shown = answer->shown.match.topic;
        shown = vh_prompt_in_page(found.count == 1 ? shown : shown->tree->topics.items);
        next = (vh_held_match){ answer->shown.book, { .topic = shown, .under = shown } };
    } else if (found.count == 1 && !request->subtree &&
               vh_topic_has_children(answer->shown.match.topic))
        next = answer->shown;
    else if (found.count > 0)
        next.book = answer->shown.book;
    vh_held_match_set(&answer->next, next);
    return end_showing(&show, status, error);
}

static vh_status show_instructions(vh_answer *answer, showing *show, bool may_apologise,
                                   vh_error *error)
{
    vh_request help = { 0 };
    vh_status status = vh_request_parse(&help, VH_STR("HELP"), error);
    vh_query query = query_of(answer, &help);
    if (status == VH_OK)
        status = vh_lookup(&query, show_match, show, error);
    if (status == VH_OK && show->shown == 0 && may_apologise)
        vh_display_sorry(&show->writer, &(vh_match){ 0 }, VH_STR("HELP"));
    vh_request_free(&help);
    return status;
}

vh_status vh_answer_place(vh_answer *answer, bool may_apologise, vh_error *error)
{
    vh_held_match_set(&answer->shown, answer->from);
    vh_held_match_set(&answer->next, answer->from);
    showing show = start_showing(answer, VH_TEXT_ONLY);
    if (answer->from.match.topic) {
        vh_display_topic(&show.writer, &answer->from.match, VH_WITH_LIST);
        return end_showing(&show, VH_OK, error);
    }
    vh_status status = VH_OK;
    if (answer->options.instructions && vh_book_type(answer->from.book) == VH_TYPE_HELP &&
        !vh_book_has_pages(answer->from.book))
        status = show_instructions(answer, &show, may_apologise, error);
    if (status == VH_OK || status == VH_DAMAGED)
        show_library_list(answer, &show.writer, show.shown == 0 && !show.writer.is_sorry);
    status = end_showing(&show, status, error);
    return status == VH_NOT_FOUND ? VH_OK : status; /* nobody asked for HELP by name */
}

vh_status vh_display_keys(vh_book *book, const vh_lines *keys, unsigned width, const vh_sink *sink,
                          vh_error *error)
{
    vh_answer answer = { .options = { .width = width, .instructions = true },
                         .sink = sink,
                         .from = { .book = book } };
    vh_request request = { 0 };
    vh_status status = vh_request_from_keys(&request, keys, error);
    size_t count = vh_lines_count(&request.words);
    bool wants_help =
        count == 0 || (count == 1 && vh_str_equal(vh_lines_at(&request.words, 0), VH_STR("HELP")));
    if (status == VH_OK)
        status = wants_help && !request.subtree ? vh_answer_place(&answer, true, error)
                                                : vh_answer_request(&answer, &request, error);
    vh_request_free(&request);
    vh_answer_free(&answer);
    return status;
}
