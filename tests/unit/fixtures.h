/* fixtures.h - small libraries for the unit tests to make and look into. */
#ifndef TESTS_FIXTURES_H
#define TESTS_FIXTURES_H

#include "store/update.h"
#include "support/support.h"

vh_store *create_library(const char *path, unsigned type);
vh_store *open_library(const char *path);
vh_store *update_library(const char *path);
void commit_and_close(vh_store *store);

/* In these, each record or name is followed by a line feed. */
vh_lines lines_of(const char *text);
const char *joined(const vh_lines *lines);
void put_module(vh_store *store, const char *name, const char *text);
const char *module_text(vh_store *store, const char *name);
const char *key_list(vh_store *store, unsigned index);

vh_rfa address_of(vh_store *store, const char *name);

/* A reporter that appends each diagnostic's text, and a line feed, to the buffer. */
vh_reporter reporter_to(vh_buffer *texts);

/* All that opening and verifying the file reports. */
const char *findings(const char *path);

#define ASSERT_SOUND(path) ck_assert_str_eq(findings(path), "")

/* Frees the buffer, and gives its text, which lasts until the test ends. */
const char *keep_buffer(vh_buffer *buffer);

#endif
