#include "calls.h"

#include "store/verify.h"

#include <stdio.h>

enum { BLOCK_SIZE = 512, LENGTH_WORD = 2 };

static vh_buffer noted;

void assert_condition(unsigned actual, unsigned expected, const char *call, const char *file,
                      int line)
{
    ck_assert_msg(actual == expected, "%s:%d: %s gave %08X, not %08X", file, line, call, actual,
                  expected);
}

descriptor describe(const char *text)
{
    return (descriptor){ (unsigned short)strlen(text), DSC$K_DTYPE_T, DSC$K_CLASS_S, (char *)text };
}

const char *text_of(const descriptor *text)
{
    return kept((vh_str){ text->dsc$a_pointer, text->dsc$w_length });
}

struct credef options_for(unsigned type)
{
    return (struct credef){
        .cre$l_type = type,
        .cre$l_keylen = 31,
        .cre$l_idxmax = 1,
        .cre$l_luhmax = 20,
        .cre$l_vertyp = CRE$C_VMSV3,
    };
}

unsigned create_library(const char *path, struct credef options)
{
    unsigned library;
    ASSERT_GIVES(lbr$ini_control(&library, &LBR$C_CREATE, &options.cre$l_type), LBR$_NORMAL);
    ASSERT_GIVES(lbr$open(&library, TEXT(path), &options), LBR$_NORMAL);
    return library;
}

unsigned open_library(const char *path, unsigned function)
{
    unsigned library;
    ASSERT_GIVES(lbr$ini_control(&library, &function), LBR$_NORMAL);
    ASSERT_GIVES(lbr$open(&library, TEXT(path)), LBR$_NORMAL);
    return library;
}

void close_library(unsigned library)
{
    ASSERT_GIVES(lbr$close(&library), LBR$_NORMAL);
}

static void fail_on_finding(void *context, const vh_diagnostic *finding)
{
    (void)context;
    ck_abort_msg("the library is not sound: %s", finding->message.text);
}

unsigned reopen(unsigned library, const char *path, unsigned function)
{
    close_library(library);
    vh_reporter reporter = { .report = fail_on_finding };
    vh_store *store;
    ASSERT_OK(vh_store_open(path, &reporter, &store, &last_error));
    ASSERT_OK(vh_store_verify(store, &reporter, &last_error));
    vh_store_close(store);
    return open_library(path, function);
}

address put_lines(unsigned library, const char *lines)
{
    address module = { 0 };
    for (vh_str rest = vh_str_of(lines); rest.length > 0;) {
        descriptor record = describe(kept(vh_str_split(&rest, "\n")));
        ASSERT_NORMAL(lbr$put_record(&library, &record, &module));
    }
    ASSERT_NORMAL(lbr$put_end(&library));
    return module;
}

address add_module(unsigned library, const char *name, const char *lines)
{
    address module = put_lines(library, lines);
    ASSERT_NORMAL(lbr$insert_key(&library, TEXT(name), &module));
    return module;
}

unsigned note_line(const descriptor *line)
{
    vh_buffer_printf(&noted, "%s\n", text_of(line));
    return SS$_NORMAL;
}

const char *noted_lines(void)
{
    const char *lines = kept(vh_buffer_str(&noted));
    vh_buffer_free(&noted);
    return lines;
}

const char *read_lines(unsigned library)
{
    char bytes[LBR$C_MAXRECSIZ];
    descriptor buffer = { sizeof bytes, 0, 0, bytes }, record;
    unsigned status;
    while ((status = lbr$get_record(&library, &buffer, &record)) == SS$_NORMAL)
        note_line(&record);
    ASSERT_GIVES(status, RMS$_EOF);
    return noted_lines();
}

const char *module_text(unsigned library, const char *name)
{
    address module;
    ASSERT_NORMAL(lbr$lookup_key(&library, TEXT(name), &module));
    return read_lines(library);
}

const char *keys_in(unsigned library, unsigned index)
{
    unsigned status = lbr$get_index(&library, &index, note_line);
    const char *keys = noted_lines();
    ASSERT_GIVES(status, keys[0] ? SS$_NORMAL : LBR$_NULIDX);
    return keys;
}

unsigned sample_library(unsigned function)
{
    unsigned library = create_library("t.tlb", options_for(LBR$C_TYP_TXT));
    add_module(library, "BETA", "one\n\nthree\n");
    add_module(library, "ALPHA", "first letter\n");
    add_module(library, "ALPHABET", "all letters\n");
    return reopen(library, "t.tlb", function);
}

void damage(const char *path, long offset, int byte)
{
    FILE *file = fopen(path, "r+b");
    ck_assert_ptr_nonnull(file);
    ck_assert_int_eq(fseek(file, offset, SEEK_SET), 0);
    ck_assert_int_eq(fputc(byte, file), byte);
    ck_assert_int_eq(fclose(file), 0);
}

void damage_module(const char *path, address module, long offset, int byte)
{
    uint32_t block;
    memcpy(&block, module.words, sizeof block);
    damage(path, (long)(block - 1) * BLOCK_SIZE + module.words[2] + LENGTH_WORD + offset, byte);
}
