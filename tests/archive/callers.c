/* callers LIBRARY - opens a library inside an archive through both C interfaces. It prints the
 * number of modules that each finds, and fails unless each refuses to write there. */
#include <descrip.h>
#include <lbr$routines.h>
#include <lbrdef.h>
#include <lbrmsg.h>
#include <lhidef.h>
#include <rmsdef.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <vmshelp/library.h>

static bool try_native(const char *path)
{
    vh_library *library;
    if (vh_library_open(path, &library, NULL) != VH_OK)
        return false;
    printf("%zu\n", vh_library_count(library));
    vh_library_close(library);
    return vh_library_update(path, &library, NULL) == VH_INVALID &&
           vh_library_create(path, VH_HELP_LIBRARY, &library, NULL) == VH_INVALID;
}

static unsigned open_for(unsigned function, char *path, unsigned *library)
{
    struct dsc$descriptor_s name = { (unsigned short)strlen(path), DSC$K_DTYPE_T, DSC$K_CLASS_S,
                                     path };
    lbr$ini_control(library, &function, &LBR$C_TYP_HLP);
    return lbr$open(library, &name);
}

static bool try_lbr(char *path)
{
    unsigned library;
    struct lhidef header;
    if (open_for(LBR$C_READ, path, &library) != LBR$_NORMAL)
        return false;
    lbr$get_header(&library, &header);
    printf("%u\n", header.lhi$l_modcnt);
    lbr$close(&library);
    return open_for(LBR$C_UPDATE, path, &library) == RMS$_PRV &&
           open_for(LBR$C_CREATE, path, &library) == RMS$_PRV;
}

int main(int argc, char **argv)
{
    return argc == 2 && try_native(argv[1]) && try_lbr(argv[1]) ? EXIT_SUCCESS : EXIT_FAILURE;
}
