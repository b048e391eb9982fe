/* fuzz.h - what a fuzz target supplies, and what it can use.
 *
 * Each target is linked twice: with libFuzzer by scripts/fuzz, and with damage.c for the tests. */
#ifndef TESTS_FUZZ_H
#define TESTS_FUZZ_H

#include "help/search_list.h"

/* Whatever the input, it must not crash, leak or hang. It may write files in the current folder. */
void fuzz_one(vh_str input);

/* Aborts, as fuzzers expect, if a promise is broken. */
#define REQUIRE(condition) require(condition, #condition)
void require(bool holds, const char *promise);

void save(const char *path, vh_str bytes);

/* Shows, searches and completes a file's topics, and requires that all that is shown is safe. */
void browse(const char *path);

/* Requires that a library that vmshelp wrote has nothing wrong with it. */
void require_sound(const char *path);

/* Hears diagnostics, so that they are formatted, and drops them. */
extern const vh_reporter deaf_reporter;

#endif
