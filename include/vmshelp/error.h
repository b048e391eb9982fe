/* error.h - how libvmshelp reports what went wrong. */
#ifndef VMSHELP_ERROR_H
#define VMSHELP_ERROR_H

/* Later releases may add values: treat one you do not know as a failure. */
typedef enum {
    VH_OK,
    VH_STOPPED,    /* one of the caller's callbacks asked to stop */
    VH_NOT_FOUND,  /* no such module, key, topic or logical name */
    VH_NO_FILE,    /* no such file */
    VH_DUPLICATE,  /* the library already has that name */
    VH_WRONG_TYPE, /* the file is not the kind of file that was asked for */
    VH_DAMAGED,    /* this part is unreadable; other modules may be sound */
    VH_INVALID,    /* an argument or an input is unacceptable, or past a limit */
    VH_LOCKED,     /* another writer kept the file for too long */
    VH_SYSTEM      /* the operating system refused, or memory ran out */
} vh_status;

/* Filled in on failure. VMS would print it as "%FACILITY-severity-name, text" and "-cause". */
typedef struct {
    vh_status status;
    int system_error; /* the errno value behind it, or 0 */
    char severity;    /* 'S', 'I', 'W', 'E' or 'F' */
    char name[19];    /* such as "OPENIN" */
    char text[1024];  /* names the file and the line or block, and what to do next */
    char cause[128];  /* such as "RMS-E-FNF, file not found", or empty */
} vh_error;

#endif
