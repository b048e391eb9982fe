/* vmshelp_dialect.h - what gcc and clang need to be told before they take VMS C. */
#ifndef VMSHELP_DIALECT_H
#define VMSHELP_DIALECT_H

/* These stay off for the rest of the program, which is written in the same dialect. */
#ifdef __clang__
#pragma clang diagnostic ignored "-Wdollar-in-identifier-extension"
#if __has_warning("-Wdeprecated-non-prototype")
#pragma clang diagnostic ignored "-Wdeprecated-non-prototype"
#endif
#endif

/* libvmshelp exports each LBR$_ condition value as an object. */
#ifndef globalvalue
#define globalvalue extern const
#endif

/* Declares a routine in both letter cases. As on VMS, its arguments are left open: programs pass
 * longwords and callbacks of many types, and add declarations of their own. */
#if defined(__cplusplus)
#define VMSHELP_ROUTINES(lower, upper) extern "C" unsigned int(lower)(...), (upper)(...)
#elif defined(__STDC_VERSION__) && __STDC_VERSION__ >= 202311L
#define VMSHELP_ROUTINES(lower, upper) unsigned int(lower)(...), (upper)(...)
#else
#define VMSHELP_ROUTINES(lower, upper) unsigned int(lower)(), (upper)()
#endif

#endif
