/* two_indexes make|read LIBRARY - a caller of the LBR$ routines, for test_check.py.
 *
 * "make" writes a library in which one module has a key only in the second index. "read" reads all
 * of any library, through every index, and fails if a routine does. */
#include <credef.h>
#include <descrip.h>
#include <lbr$routines.h>
#include <lbrdef.h>
#include <lbrmsg.h>
#include <lhidef.h>
#include <rmsdef.h>
#include <ssdef.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <stsdef.h>

typedef struct dsc$descriptor_s descriptor;

static unsigned library;

#define REQUIRE(call) require(#call, call)

static void require(const char *call, unsigned status)
{
    /* These warnings come from a call that has done its work. */
    bool is_remark = status == LBR$_NULIDX || status == LBR$_EMPTYHIST || status == LBR$_ERRCLOSE;
    if (!$VMS_STATUS_SUCCESS(status) && !is_remark) {
        fprintf(stderr, "%s failed with %08X\n", call, status);
        exit(EXIT_FAILURE);
    }
}

static descriptor describe(const char *text)
{
    return (descriptor){ (uint16_t)strlen(text), 0, 0, (char *)text };
}

static void put_module(unsigned index, const char *name, const char *text)
{
    unsigned address[2];
    descriptor key = describe(name), record = describe(text);
    REQUIRE(lbr$set_index(&library, &index));
    REQUIRE(lbr$put_record(&library, &record, address));
    REQUIRE(lbr$put_end(&library));
    REQUIRE(lbr$insert_key(&library, &key, address));
}

static void make(const descriptor *path)
{
    struct credef options = { .cre$l_type = LBR$C_TYP_TXT, .cre$l_keylen = 31, .cre$l_idxmax = 2 };
    REQUIRE(lbr$ini_control(&library, &LBR$C_CREATE));
    REQUIRE(lbr$open(&library, path, &options));
    put_module(1, "FRONT", "in the first index");
    put_module(2, "BACK", "only in the second index");
}

static unsigned read_module(const descriptor *key, const void *address)
{
    (void)key;
    descriptor record;
    unsigned status;
    REQUIRE(lbr$find(&library, address));
    do
        status = lbr$get_record(&library, 0, &record);
    while ($VMS_STATUS_SUCCESS(status));
    return status == RMS$_EOF ? SS$_NORMAL : status;
}

static unsigned read_update(const descriptor *record)
{
    (void)record;
    return SS$_NORMAL;
}

static void read_all(const descriptor *path)
{
    struct lhidef header;
    REQUIRE(lbr$ini_control(&library, &LBR$C_READ));
    REQUIRE(lbr$open(&library, path));
    REQUIRE(lbr$get_header(&library, &header));
    REQUIRE(lbr$set_locate(&library));
    for (unsigned index = 1; index <= header.lhi$l_nindex; index++)
        REQUIRE(lbr$get_index(&library, &index, read_module));
    REQUIRE(lbr$get_history(&library, read_update));
}

int main(int argc, char **argv)
{
    if (argc != 3)
        return EXIT_FAILURE;
    descriptor path = describe(argv[2]);
    (strcmp(argv[1], "make") == 0 ? make : read_all)(&path);
    REQUIRE(lbr$close(&library));
    return EXIT_SUCCESS;
}
