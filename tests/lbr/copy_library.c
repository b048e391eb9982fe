/* copy_library FROM TO - copies a library of any type through the LBR$ routines, as a program of
 * its own would. It stores each module twice and deletes the first copy, to leave some holes. */
#include <credef.h>
#include <descrip.h>
#include <lbr$routines.h>
#include <lbrdef.h>
#include <lbrmsg.h>
#include <lhidef.h>
#include <mhddef.h>
#include <rmsdef.h>
#include <ssdef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <stsdef.h>

#define CHECK(call) check(call, #call)

typedef struct dsc$descriptor_s descriptor;

static unsigned from, to, new_module[2];
static struct lhidef header;

static unsigned check(unsigned status, const char *call)
{
    if ($VMS_STATUS_SUCCESS(status) || status == LBR$_NULIDX || status == LBR$_KEYNOTFND)
        return status;
    fprintf(stderr, "%s gave %08X\n", call, status);
    exit(EXIT_FAILURE);
}

static void copy_records(const void *module)
{
    descriptor record;
    CHECK(lbr$find(&from, module));
    for (unsigned status; (status = lbr$get_record(&from, 0, &record)) != RMS$_EOF;) {
        CHECK(status);
        CHECK(lbr$put_record(&to, &record, new_module));
    }
    CHECK(lbr$put_end(&to));
}

static void copy_image(const void *module)
{
    void *start;
    uint64_t size;
    CHECK(lbr$map_module(&from, &start, &size, module));
    CHECK(lbr$put_module(&to, &start, &size, new_module));
    CHECK(lbr$unmap_module(&from, module));
}

static void copy_user_data(const void *module)
{
    char bytes[MHD$B_USRDAT + UINT8_MAX];
    CHECK(lbr$set_module(&from, module, &(descriptor){ sizeof bytes, 0, 0, bytes }));
    descriptor user_data = { UINT8_MAX, 0, 0, bytes + MHD$B_USRDAT };
    CHECK(lbr$set_module(&to, new_module, 0, 0, &user_data));
}

static unsigned copy_key(const descriptor *key)
{
    return lbr$insert_key(&to, key, new_module);
}

static unsigned copy_module(const descriptor *name, const void *module)
{
    unsigned first_copy[2];
    copy_records(module);
    memcpy(first_copy, new_module, sizeof first_copy);
    CHECK(lbr$set_index(&to, &(unsigned){ 1 }));
    CHECK(copy_key(name));

    (header.lhi$l_type == LBR$C_TYP_ELFOBJ ? copy_image : copy_records)(module);
    copy_user_data(module);
    CHECK(lbr$replace_key(&to, name, first_copy, new_module));
    CHECK(lbr$delete_data(&to, first_copy));
    for (unsigned index = 2; index <= header.lhi$l_nindex; index++) {
        CHECK(lbr$set_index(&to, &index));
        CHECK(lbr$search(&from, &index, module, copy_key));
    }
    return SS$_NORMAL;
}

static unsigned copy_update(const descriptor *record)
{
    return lbr$put_history(&to, record);
}

int main(int argc, char **argv)
{
    if (argc != 3)
        return EXIT_FAILURE;
    CHECK(lbr$ini_control(&from, &LBR$C_READ));
    CHECK(lbr$open(&from, &(descriptor){ (uint16_t)strlen(argv[1]), 0, 0, argv[1] }));
    CHECK(lbr$get_header(&from, &header));
    CHECK(lbr$set_locate(&from));

    struct credef options = {
        .cre$l_type = header.lhi$l_type,
        .cre$l_keylen = header.lhi$l_type == LBR$C_TYP_ELFOBJ ? 1024 : LBR$C_MAXKEYLEN,
        .cre$l_idxmax = header.lhi$l_nindex,
        .cre$l_uhdmax = header.lhi$l_mhdusz,
        .cre$l_luhmax = header.lhi$l_maxluhrec,
    };
    CHECK(lbr$ini_control(&to, &LBR$C_CREATE));
    CHECK(lbr$open(&to, &(descriptor){ (uint16_t)strlen(argv[2]), 0, 0, argv[2] }, &options));
    CHECK(lbr$get_index(&from, &(unsigned){ 1 }, copy_module));
    CHECK(lbr$get_history(&from, copy_update));
    CHECK(lbr$close(&from));
    CHECK(lbr$close(&to));
    return EXIT_SUCCESS;
}
