/* routine.h - what every exported routine needs: its two names, and the condition values. */
#ifndef LBR_ROUTINE_H
#define LBR_ROUTINE_H

#define VMSHELP_PLAIN_CONSTANTS

#include <descrip.h>
#include <lbrdef.h>
#include <lbrmsg.h>
#include <libdef.h>
#include <rmsdef.h>
#include <ssdef.h>
#include <stdbool.h>
#include <stdint.h>
#include <stsdef.h>

/* A condition value has 32 bits. Some callers declare a long, so the whole register is set. */
typedef unsigned long lbr_status;

static inline bool lbr_ok(lbr_status status)
{
    return $VMS_STATUS_SUCCESS(status);
}

/* VH_TRY for condition values. */
#define LBR_TRY(call)                                                                              \
    do {                                                                                           \
        lbr_status try_condition = (call);                                                         \
        if (!lbr_ok(try_condition))                                                                \
            return try_condition;                                                                  \
    } while (0)

/* Gives a routine a second name. macOS's compiler has no aliases, but its assembler has. */
#ifdef __APPLE__
#define LBR_ALIAS(lower, upper, ...) __asm__(".globl _" upper "\n.set _" upper ", _" lower)
#else
#define LBR_ALIAS(lower, upper, ...) __VA_ARGS__ __attribute__((alias(lower)))
#endif

/* Begins the definition of a routine. The parentheses keep the padding macros off its names. */
#define LBR_ROUTINE(lower, upper, ...)                                                             \
    lbr_status(lower)(__VA_ARGS__);                                                                \
    LBR_ALIAS(#lower, #upper, lbr_status(upper)(__VA_ARGS__));                                     \
    lbr_status(lower)(__VA_ARGS__)

#endif
