/* control.h - what a control index stands for: one library, and the caller's place in it. */
#ifndef LBR_CONTROL_H
#define LBR_CONTROL_H

#include "lbr/arguments.h"
#include "lbr/condition.h"

/* The module that LBR$GET_RECORD reads. Its records are fetched by the first such call. */
typedef struct {
    vh_rfa module; /* block 0 if there is none */
    bool fetched;
    vh_lines records;
    size_t next;
    bool locate_mode;
    vh_buffer located; /* the record that the caller was last pointed to */
} lbr_reading;

typedef struct {
    vh_rfa module; /* block 0 once the module has been deleted */
    vh_buffer bytes;
    size_t users;
} lbr_mapping;

typedef struct {
    bool in_use;
    bool reusable; /* it failed to open or to close, and the caller may never come back to it */
    uint32_t function, type;
    vh_store *store; /* NULL until it is opened */
    unsigned index;  /* the current one, from 0 */
    unsigned walks;  /* routines in progress that call the program back from inside an index */
    vh_rfa writing;  /* the module that LBR$PUT_END will end, or block 0 */
    lbr_reading reading;
    VH_ARRAY(lbr_mapping) mappings;
} lbr_control;

/* Each of these demands all that the one before it does. */
typedef enum {
    LBR_INITIALISED, /* ILLCTL */
    LBR_OPEN,        /* LIBNOTOPN */
    LBR_WRITABLE,    /* ILLOP */
    LBR_KEYS_FREE,   /* UPDURTRAV */
} lbr_need;

/* Finds the control for a routine's first argument, or says why it will not do. */
lbr_status lbr_find_control(const void *library_index, lbr_need need, lbr_control **out);

/* The index that a caller numbers from 1, or ILLIDXNUM. */
lbr_status lbr_find_index(const lbr_control *control, const void *index_number, unsigned *index);

/* INVRFA unless a module starts at the address. */
lbr_status lbr_find_module(const lbr_control *control, vh_rfa module, vh_module_header *out);

/* True for the types that VMS defines, and those that it leaves to users. */
bool lbr_is_type(uint32_t type);

#endif
