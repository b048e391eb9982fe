#include "base/lazy_library.h"

#include "base/messages.h"

#include <dlfcn.h>
#include <pthread.h>
#include <string.h>

static pthread_mutex_t loading = PTHREAD_MUTEX_INITIALIZER;

static vh_status load(vh_lazy_library *library, vh_error *error)
{
    void *handle = NULL;
    for (const char *const *name = library->file_names; *name && !handle; name++)
        handle = dlopen(*name, RTLD_LAZY | RTLD_LOCAL);
    if (!handle)
        return vh_fail(error, MSG_NO_SHARED_LIBRARY, library->file_names[0], library->package);

    for (size_t i = 0; library->function_names[i]; i++) {
        void *function = dlsym(handle, library->function_names[i]);
        if (!function) {
            dlclose(handle);
            return vh_fail(error, MSG_OLD_SHARED_LIBRARY, library->file_names[0],
                           library->function_names[i], library->package);
        }
        /* POSIX gives function pointers the form of a void *, but C has no cast between them. */
        memcpy((char *)library->functions + i * sizeof function, &function, sizeof function);
    }
    library->is_loaded = true;
    return VH_OK;
}

vh_status vh_load_library(vh_lazy_library *library, vh_error *error)
{
    if (library->is_loaded)
        return VH_OK;
    pthread_mutex_lock(&loading);
    vh_status status = library->is_loaded ? VH_OK : load(library, error);
    pthread_mutex_unlock(&loading);
    return status;
}
