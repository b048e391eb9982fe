/* vmshelp_padding.h - supplies the trailing arguments that a caller leaves off.
 *
 * A VMS routine is told how many arguments it has; a Unix one is not. So each routine with optional
 * arguments is also a macro that appends null pointers. It changes neither an empty list nor a full
 * one, and so lets a program's own declarations through. */
#ifndef VMSHELP_PADDING_H
#define VMSHELP_PADDING_H

#include "vmshelp_dialect.h"

#define lbr$get_index(...) lbr$get_index(VMSHELP_PAD_LBR(4, __VA_ARGS__))
#define LBR$GET_INDEX(...) LBR$GET_INDEX(VMSHELP_PAD_LBR(4, __VA_ARGS__))
#define lbr$get_record(...) lbr$get_record(VMSHELP_PAD_LBR(3, __VA_ARGS__))
#define LBR$GET_RECORD(...) LBR$GET_RECORD(VMSHELP_PAD_LBR(3, __VA_ARGS__))
#define lbr$ini_control(...) lbr$ini_control(VMSHELP_PAD_LBR(4, __VA_ARGS__))
#define LBR$INI_CONTROL(...) LBR$INI_CONTROL(VMSHELP_PAD_LBR(4, __VA_ARGS__))
#define lbr$lookup_key(...) lbr$lookup_key(VMSHELP_PAD_LBR(3, __VA_ARGS__))
#define LBR$LOOKUP_KEY(...) LBR$LOOKUP_KEY(VMSHELP_PAD_LBR(3, __VA_ARGS__))
#define lbr$open(...) lbr$open(VMSHELP_PAD_LBR(7, __VA_ARGS__))
#define LBR$OPEN(...) LBR$OPEN(VMSHELP_PAD_LBR(7, __VA_ARGS__))
#define lbr$set_module(...) lbr$set_module(VMSHELP_PAD_LBR(5, __VA_ARGS__))
#define LBR$SET_MODULE(...) LBR$SET_MODULE(VMSHELP_PAD_LBR(5, __VA_ARGS__))
#define lib$get_input(...) lib$get_input(VMSHELP_PAD_LIB(3, __VA_ARGS__))
#define LIB$GET_INPUT(...) LIB$GET_INPUT(VMSHELP_PAD_LIB(3, __VA_ARGS__))

/* Only the macro can see a seventh argument, so it is the macro that gives LBR$_TOOMNYARG. */
#define lbr$output_help(...) VMSHELP_OUTPUT_HELP(lbr$output_help, __VA_ARGS__)
#define LBR$OUTPUT_HELP(...) VMSHELP_OUTPUT_HELP(LBR$OUTPUT_HELP, __VA_ARGS__)

/* The routine reads keys up to a null one, and needs an eleventh to tell that ten were exceeded. */
#define lbr$get_help(...) lbr$get_help(VMSHELP_GET_HELP(__VA_ARGS__))
#define LBR$GET_HELP(...) LBR$GET_HELP(VMSHELP_GET_HELP(__VA_ARGS__))

/* lbr$routines.h and lib$routines.h change these to VMSHELP_OVERFILL. */
#define VMSHELP_PAD_LBR VMSHELP_PAD
#define VMSHELP_PAD_LIB VMSHELP_PAD

/* The rest is how they work. clang-format cannot lay it out. */
/* clang-format off */

#define VMSHELP_NULL ((void *)0)
#define VMSHELP_LIST(...) __VA_ARGS__

/* Given n arguments, gives the nth from the end of the twenty choices that follow them. */
#define VMSHELP_CHOOSE(...) VMSHELP_21ST(__VA_ARGS__, ~)
#define VMSHELP_21ST(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, choice, ...) choice
#define VMSHELP_13_TIMES(x) x, x, x, x, x, x, x, x, x, x, x, x, x

/* The preprocessor takes an empty list for one argument. Here it becomes seven, since only then
 * does VMSHELP_LIST meet the parentheses on the right. */
#define VMSHELP_SEVEN_IF_EMPTY(...) VMSHELP_LIST __VA_ARGS__ (~, ~, ~, ~, ~, ~, ~)

/* A short list is made up to seven. Dummies in front stand for those that the routine lacks. */
#define VMSHELP_PAD(full, ...) __VA_ARGS__ VMSHELP_UNWRAP(VMSHELP_CHOOSE(                          \
    VMSHELP_DUMMIES_##full VMSHELP_SEVEN_IF_EMPTY(__VA_ARGS__), VMSHELP_13_TIMES(()), (),          \
    (VMSHELP_1), (VMSHELP_2), (VMSHELP_3), (VMSHELP_4), (VMSHELP_5), (VMSHELP_6)))
#define VMSHELP_UNWRAP(list) VMSHELP_LIST list
#define VMSHELP_DUMMIES_3 ~, ~, ~, ~,
#define VMSHELP_DUMMIES_4 ~, ~, ~,
#define VMSHELP_DUMMIES_5 ~, ~,
#define VMSHELP_DUMMIES_6 ~,
#define VMSHELP_DUMMIES_7
#define VMSHELP_1 , VMSHELP_NULL
#define VMSHELP_2 VMSHELP_1 VMSHELP_1
#define VMSHELP_3 VMSHELP_2 VMSHELP_1
#define VMSHELP_4 VMSHELP_3 VMSHELP_1
#define VMSHELP_5 VMSHELP_4 VMSHELP_1
#define VMSHELP_6 VMSHELP_5 VMSHELP_1

/* A declaration has no first argument, and stays empty. */
#define VMSHELP_UNLESS_EMPTY(macro, ...) VMSHELP_BY_FIRST(macro, __VA_ARGS__, ~)(__VA_ARGS__)
#define VMSHELP_BY_FIRST(macro, first, ...) VMSHELP_CHOOSE(                                        \
    VMSHELP_SEVEN_IF_EMPTY(first), VMSHELP_13_TIMES(~), VMSHELP_LIST, ~, ~, ~, ~, ~, macro)

/* Where no prototype minds spare arguments it is safer not to count, since the preprocessor takes
 * the commas of a compound literal for more arguments. */
#define VMSHELP_OVERFILL(full, ...) VMSHELP_UNLESS_EMPTY(VMSHELP_ADD_6, __VA_ARGS__)
#define VMSHELP_ADD_6(...) __VA_ARGS__ VMSHELP_6

/* For the same reason, a list that seems too long is counted again by the compiler. */
#define VMSHELP_OUTPUT_HELP(name, ...) VMSHELP_CHOOSE(                                             \
    __VA_ARGS__, VMSHELP_13_TIMES(VMSHELP_RECOUNT), VMSHELP_RECOUNT, VMSHELP_CALL, VMSHELP_CALL,   \
    VMSHELP_CALL, VMSHELP_CALL, VMSHELP_CALL, VMSHELP_CALL)(name, __VA_ARGS__)
#define VMSHELP_CALL(name, ...) name(VMSHELP_PAD_LBR(6, __VA_ARGS__))
#define VMSHELP_RECOUNT(name, ...)                                                                 \
    (__extension__ sizeof((const void *[]){ __VA_ARGS__ }) > 6 * sizeof(void *)                    \
         ? 0x2690F2U : VMSHELP_CALL(name, __VA_ARGS__))

/* Keys travel on the stack, where a plain 0 may fill only half of a pointer, so each is cast. */
#define VMSHELP_GET_HELP(...) VMSHELP_UNLESS_EMPTY(VMSHELP_ADD_KEYS, __VA_ARGS__)
#define VMSHELP_ADD_KEYS(...) VMSHELP_KEYS(__VA_ARGS__, VMSHELP_13_TIMES(VMSHELP_NULL) VMSHELP_2)
#define VMSHELP_KEYS(...) VMSHELP_WIDEN(__VA_ARGS__)
#define VMSHELP_WIDEN(index, width, routine, data, a, b, c, d, e, f, g, h, i, j, k, ...)           \
    index, width, routine, data, (const void *)(a), (const void *)(b), (const void *)(c),          \
    (const void *)(d), (const void *)(e), (const void *)(f), (const void *)(g), (const void *)(h), \
    (const void *)(i), (const void *)(j), (const void *)(k)

/* clang-format on */

#endif
