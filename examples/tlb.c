/* tlb - keeps text files in a text library. It uses the LBR$ routines, as it would on VMS.
 *
 *     cc tlb.c -o tlb $(pkg-config --cflags --libs vmshelp-lbr)
 *     ./tlb put notes TODO < todo.txt
 *     ./tlb list notes
 */
#include <credef.h>
#include <descrip.h>
#include <lbr$routines.h>
#include <lbrdef.h>
#include <lib$routines.h>
#include <rmsdef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <stsdef.h>

globalvalue unsigned LBR$_KEYNOTFND, LBR$_NULIDX;

typedef struct dsc$descriptor_s descriptor;

static unsigned library;

/* Leaving without LBR$CLOSE posts nothing, so a failure cannot do half of an update. */
static void check(unsigned status, const char *doing)
{
    if ($VMS_STATUS_SUCCESS(status))
        return;
    fprintf(stderr, "tlb: cannot %s: status %%X%08X\n", doing, status);
    exit(EXIT_FAILURE);
}

static descriptor describe(char *text)
{
    return (descriptor){ (unsigned short)strlen(text), DSC$K_DTYPE_T, DSC$K_CLASS_S, text };
}

static unsigned open_library(descriptor *file, unsigned function)
{
    $DESCRIPTOR(default_name, ".tlb");
    struct credef options = {
        .cre$l_type = LBR$C_TYP_TXT,
        .cre$l_keylen = 39,
        .cre$l_idxmax = 1,
        .cre$l_vertyp = CRE$C_VMSV3,
        .cre$l_idxopt = CRE$C_MACTXTCAS,
    };
    check(lbr$ini_control(&library, &function, &LBR$C_TYP_TXT), "start the Librarian");
    return lbr$open(&library, file, &options, &default_name);
}

static void list(descriptor *pattern)
{
    unsigned index = 1;
    unsigned status = lbr$get_index(&library, &index, lib$put_output, pattern);
    if (status != LBR$_NULIDX)
        check(status, "list the modules");
}

static void get(descriptor *name)
{
    unsigned rfa[2], status;
    descriptor record;
    check(lbr$lookup_key(&library, name, rfa), "find the module");
    check(lbr$set_locate(&library), "set locate mode");
    while ((status = lbr$get_record(&library, 0, &record)) != RMS$_EOF) {
        check(status, "read the module");
        check(lib$put_output(&record), "print it");
    }
}

static void put(descriptor *name)
{
    unsigned old_rfa[2] = { 0 }, new_rfa[2], status;
    unsigned found = lbr$lookup_key(&library, name, old_rfa);
    if (found != LBR$_KEYNOTFND)
        check(found, "look for an older module");

    struct dsc$descriptor_d line = { 0, DSC$K_DTYPE_T, DSC$K_CLASS_D, NULL };
    status = lib$get_input(&line);
    do { /* an empty file becomes one empty record */
        if (status != RMS$_EOF)
            check(status, "read the text");
        check(lbr$put_record(&library, &line, new_rfa), "store a line");
    } while ((status = lib$get_input(&line)) != RMS$_EOF);
    check(lbr$put_end(&library), "end the module");

    check(lbr$replace_key(&library, name, old_rfa, new_rfa), "name the module");
    if (found != LBR$_KEYNOTFND)
        check(lbr$delete_data(&library, old_rfa), "delete the older module");
}

static void delete_module(descriptor *name)
{
    unsigned rfa[2];
    check(lbr$lookup_key(&library, name, rfa), "find the module");
    check(lbr$delete_key(&library, name), "delete its name");
    check(lbr$delete_data(&library, rfa), "delete its text");
}

int main(int argc, char **argv)
{
    const struct {
        const char *verb;
        void (*run)(descriptor *name);
        unsigned function;
    } commands[] = {
        { "list", list, LBR$C_READ },
        { "get", get, LBR$C_READ },
        { "put", put, LBR$C_UPDATE },
        { "delete", delete_module, LBR$C_UPDATE },
    };
    for (size_t i = 0; i < sizeof commands / sizeof commands[0]; i++) {
        int fewest = commands[i].run == list ? 3 : 4;
        if (argc < fewest || argc > 4 || strcmp(argv[1], commands[i].verb) != 0)
            continue;
        descriptor file = describe(argv[2]),
                   name = argc == 4 ? describe(argv[3]) : (descriptor){ 0 };
        unsigned status = open_library(&file, commands[i].function);
        if (status == RMS$_FNF && commands[i].run == put)
            status = open_library(&file, LBR$C_CREATE);
        check(status, "open the library");
        commands[i].run(&name);
        check(lbr$close(&library), "close the library");
        return EXIT_SUCCESS;
    }
    fputs("usage: tlb list LIBRARY [PATTERN]\n       tlb get|put|delete LIBRARY MODULE\n", stderr);
    return EXIT_FAILURE;
}
