/* architecture.h - the processors that VMS object code is built for, and their library types. */
#ifndef INPUT_ARCHITECTURE_H
#define INPUT_ARCHITECTURE_H

#include <stdbool.h>
#include <stdint.h>

typedef enum { VH_VAX, VH_ALPHA, VH_I64 } vh_architecture;

/* "VAX", "Alpha" or "I64". */
const char *vh_architecture_name(vh_architecture architecture);

/* For the type of an object or shareable-image library. */
vh_architecture vh_architecture_of(uint8_t library_type);

uint8_t vh_architecture_library_type(vh_architecture architecture, bool shareable);

#endif
