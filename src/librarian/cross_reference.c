/* /CROSS_REFERENCE: pages for a line printer. Each part is the same uses in another order. */
#include "librarian/symbol_uses.h"

#include "librarian/columns.h"

#include <inttypes.h>
#include <string.h>

enum { PAGE_WIDTH = 132, PAGE_ROWS = 55, TITLE_WIDTH = 40, LIBRARY_WIDTH = 60, MINUTES_END = 17 };
enum { GAP = 2, NARROWEST_NAME = 6, VALUE_WIDTH = sizeof "00000000-R" - 1, MOST_COLUMNS = 4 };

#define WEAK_MARK "WK-"

typedef enum { SYMBOL, VALUE, MODULE } column_kind;

typedef struct {
    column_kind kind;
    const char *head;
} column;

typedef struct cross_reference cross_reference;

typedef struct {
    unsigned flag;
    const char *title;
    column columns[MOST_COLUMNS]; /* the last one repeats across the page */
    int (*compare)(const void *, const void *);
    void (*print_use)(cross_reference *report, const symbol_use *use);
} part;

struct cross_reference {
    const char *library;
    vh_time_text now;
    column_writer row, heading;
    size_t symbol_width, module_width;
    unsigned page, rows_on_page;

    const part *part;
    size_t starts[MOST_COLUMNS];
    column_grid list;
    const symbol_use *row_opener; /* the use that began the row; NULL before the first */
};

static int compare_numbers(uint64_t a, uint64_t b)
{
    return (a > b) - (a < b);
}

static int then(int first, int second)
{
    return first ? first : second;
}

static int by_symbol(const void *left, const void *right)
{
    const symbol_use *a = left;
    const symbol_use *b = right;
    int order = then(vh_str_compare(a->symbol.name, b->symbol.name),
                     compare_numbers(b->symbol.defined, a->symbol.defined));
    return then(then(order, compare_numbers(a->symbol.weak, b->symbol.weak)),
                vh_str_compare(a->module, b->module));
}

static int compare_values(const vh_symbol *a, const vh_symbol *b)
{
    return then(compare_numbers((uint32_t)a->value, (uint32_t)b->value),
                compare_numbers(a->relocatable, b->relocatable));
}

static int by_value(const void *left, const void *right)
{
    const symbol_use *a = left;
    const symbol_use *b = right;
    return then(compare_values(&a->symbol, &b->symbol), by_symbol(a, b));
}

static int by_module(const void *left, const void *right)
{
    const symbol_use *a = left;
    const symbol_use *b = right;
    return then(vh_str_compare(a->module, b->module), by_symbol(a, b));
}

static void print_heads(cross_reference *report, bool underlines)
{
    column_writer *writer = &report->heading;
    for (size_t i = 0; i < MOST_COLUMNS && report->part->columns[i].head; i++) {
        const char *head = report->part->columns[i].head;
        columns_pad_to(writer, report->starts[i]);
        if (underlines)
            vh_buffer_repeat(&writer->line, '-', strlen(head));
        else
            vh_buffer_add_text(&writer->line, head);
    }
    columns_end_line(writer);
}

static void start_page(cross_reference *report)
{
    column_writer *writer = &report->heading;
    fputs("\f\n", writer->stream);
    vh_buffer_printf(&writer->line, "%-*s ", TITLE_WIDTH, report->part->title);
    vh_str library = vh_str_of(report->library);
    columns_add_path(writer,
                     vh_str_from(library, vh_max(library.length, LIBRARY_WIDTH) - LIBRARY_WIDTH));
    columns_pad_to(writer, TITLE_WIDTH + 1 + LIBRARY_WIDTH);
    vh_buffer_printf(&writer->line, " %.*s  Page %u", MINUTES_END, report->now.text,
                     ++report->page);
    columns_end_line(writer);
    columns_end_line(writer);
    print_heads(report, false);
    print_heads(report, true);
    report->rows_on_page = 0;
}

static void end_row(cross_reference *report)
{
    if (report->row.line.length == 0)
        return;
    if (report->rows_on_page == PAGE_ROWS)
        start_page(report);
    report->rows_on_page++;
    columns_end_line(&report->row);
}

static void begin_row(cross_reference *report, const symbol_use *use)
{
    end_row(report);
    report->row_opener = use;
}

static void add_marked_name(cross_reference *report, vh_str name, bool weak)
{
    vh_buffer_add_text(&report->row.line, weak ? WEAK_MARK : "");
    columns_add_name(&report->row, name);
}

static void add_to_list(cross_reference *report, vh_str name, bool weak)
{
    while (!columns_next(&report->row, report->list))
        end_row(report);
    add_marked_name(report, name, weak);
}

static void add_value(cross_reference *report, const vh_symbol *symbol)
{
    const char *defined_suffix = symbol->relocatable ? "-R" : "";
    vh_buffer_printf(&report->row.line, "%08" PRIX32 "%s", (uint32_t)symbol->value,
                     symbol->defined ? defined_suffix : "-*");
}

/* Each definition has a row, and the references follow the last. */
static void print_under_symbol(cross_reference *report, const symbol_use *use)
{
    const symbol_use *opener = report->row_opener;
    if (use->symbol.defined || !opener || !vh_str_equal(opener->symbol.name, use->symbol.name)) {
        begin_row(report, use);
        columns_add_name(&report->row, use->symbol.name);
        columns_pad_to(&report->row, report->starts[1]);
        add_value(report, &use->symbol);
    }
    if (use->symbol.defined) {
        columns_pad_to(&report->row, report->starts[2]);
        add_marked_name(report, use->module, use->symbol.weak);
    } else {
        add_to_list(report, use->module, use->symbol.weak);
    }
}

static void print_under_value(cross_reference *report, const symbol_use *use)
{
    if (!use->symbol.defined)
        return;
    if (!report->row_opener || compare_values(&report->row_opener->symbol, &use->symbol) != 0) {
        begin_row(report, use);
        add_value(report, &use->symbol);
    }
    add_to_list(report, use->symbol.name, use->symbol.weak);
}

static void print_under_module(cross_reference *report, const symbol_use *use)
{
    if (!report->row_opener || !vh_str_equal(report->row_opener->module, use->module)) {
        begin_row(report, use);
        columns_add_name(&report->row, use->module);
    }
    add_to_list(report, use->symbol.name, use->symbol.weak);
}

static void print_definition(cross_reference *report, const symbol_use *use)
{
    if (use->symbol.defined)
        print_under_module(report, use);
}

static void print_reference(cross_reference *report, const symbol_use *use)
{
    if (!use->symbol.defined)
        print_under_module(report, use);
}

/* clang-format off */
static const part parts[] = {
    { PART_BY_SYMBOL, "Cross reference by symbol",
      { { SYMBOL, "Symbol" }, { VALUE, "Value" }, { MODULE, "Defined By" },
        { MODULE, "Referenced By ..." } },
      by_symbol, print_under_symbol },
    { PART_BY_VALUE, "Cross reference by value",
      { { VALUE, "Value" }, { SYMBOL, "Symbols..." } },
      by_value, print_under_value },
    { PART_BY_MODULE, "Cross reference of definitions in module",
      { { MODULE, "Module" }, { SYMBOL, "Symbol definitions..." } },
      by_module, print_definition },
    { PART_BY_MODULE, "Cross reference of references in module",
      { { MODULE, "Module" }, { SYMBOL, "Symbol references..." } },
      by_module, print_reference },
};
/* clang-format on */

static void lay_out_columns(cross_reference *report)
{
    const size_t widths[] = {
        [SYMBOL] = report->symbol_width, [VALUE] = VALUE_WIDTH, [MODULE] = report->module_width
    };
    size_t start = 0;
    for (size_t i = 0; i < MOST_COLUMNS && report->part->columns[i].head; i++) {
        const column *next = &report->part->columns[i];
        report->starts[i] = start;
        report->list = (column_grid){ start, widths[next->kind] + GAP, PAGE_WIDTH };
        start += vh_max(widths[next->kind], strlen(next->head)) + GAP;
    }
}

static void print_part(cross_reference *report, const part *chosen, symbol_uses *all)
{
    report->part = chosen;
    report->row_opener = NULL;
    lay_out_columns(report);
    start_page(report);
    vh_array_sort(&all->uses, chosen->compare);
    for (size_t i = 0; i < all->uses.count; i++)
        if (i == 0 || chosen->compare(&all->uses.items[i - 1], &all->uses.items[i]) != 0)
            chosen->print_use(report, &all->uses.items[i]);
    end_row(report);
}

static void measure_names(cross_reference *report, const symbol_uses *all)
{
    report->symbol_width = report->module_width = NARROWEST_NAME;
    for (size_t i = 0; i < all->uses.count; i++) {
        const symbol_use *use = &all->uses.items[i];
        size_t mark = use->symbol.weak ? strlen(WEAK_MARK) : 0;
        report->symbol_width = vh_max(report->symbol_width, mark + use->symbol.name.length);
        report->module_width = vh_max(report->module_width, mark + use->module.length);
    }
}

vh_status write_cross_reference(librarian_job *job, FILE *stream, vh_error *error)
{
    cross_reference report = {
        .library = vh_store_path(job->store),
        .now = vh_time_vms(vh_time_now()),
        .row = columns_open(stream, job->encoding),
        .heading = columns_open(stream, job->encoding),
    };
    symbol_uses all = { 0 };
    vh_status status = symbol_uses_gather(job, &all, error);
    if (status == VH_OK)
        measure_names(&report, &all);
    for (size_t i = 0; i < ARRAY_LENGTH(parts) && status == VH_OK; i++)
        if (job->request.cross_reference_parts & parts[i].flag)
            print_part(&report, &parts[i], &all);
    symbol_uses_free(&all);
    return columns_close(&report.heading, columns_close(&report.row, status, error), error);
}
