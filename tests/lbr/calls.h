/* calls.h - short ways of calling the LBR$ routines, for tests. Each asserts that it succeeded. */
#ifndef TESTS_LBR_CALLS_H
#define TESTS_LBR_CALLS_H

#include "base/array.h"
#include "support/support.h"

#include <credef.h>
#include <descrip.h>
#include <lbr$routines.h>
#include <lbrdef.h>
#include <lbrmsg.h>
#include <rmsdef.h>
#include <ssdef.h>

#define ASSERT_GIVES(call, expected) assert_condition(call, expected, #call, __FILE__, __LINE__)
#define ASSERT_NORMAL(call) ASSERT_GIVES(call, SS$_NORMAL)

void assert_condition(unsigned actual, unsigned expected, const char *call, const char *file,
                      int line);

typedef struct dsc$descriptor_s descriptor;

/* Exactly the six bytes that a routine may touch. */
typedef struct {
    unsigned short words[3];
} address;

/* Both last until the block ends. */
#define NUMBER(value) (&(unsigned){ (unsigned)(value) })
#define TEXT(text) ((descriptor[]){ describe(text) })

descriptor describe(const char *text);
const char *text_of(const descriptor *text);

/* One index, keys of up to 31 characters in upper case, and 20 history records. */
struct credef options_for(unsigned type);

unsigned create_library(const char *path, struct credef options);
unsigned open_library(const char *path, unsigned function);
void close_library(unsigned library);

/* Closes a library and opens it again, after checking every structure of the file. */
unsigned reopen(unsigned library, const char *path, unsigned function);

/* Each line of the text becomes a record. The second also inserts a key. */
address put_lines(unsigned library, const char *lines);
address add_module(unsigned library, const char *name, const char *lines);

/* The remaining records of the current module, or all of a named one, each with a line feed. */
const char *read_lines(unsigned library);
const char *module_text(unsigned library, const char *name);

/* The keys of an index, each with a line feed. */
const char *keys_in(unsigned library, unsigned index);

/* "t.tlb", with ALPHA, ALPHABET and BETA, open for the function. */
unsigned sample_library(unsigned function);

/* A callback that notes its first argument, and what it has noted since it was last asked. */
unsigned note_line(const descriptor *line);
const char *noted_lines(void);

/* Overwrites one byte of a file. The second does it to the module header at an address. */
void damage(const char *path, long offset, int byte);
void damage_module(const char *path, address module, long offset, int byte);

#endif
