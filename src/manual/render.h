/* render.h - have the system's man format one page. */
#ifndef MANUAL_RENDER_H
#define MANUAL_RENDER_H

#include "base/buffer.h"

/* How a program that has the terminal lets its user give up on a man that hangs. */
typedef struct {
    void (*waiting)(bool has_begun); /* called before man starts, and after it has ended */
    bool (*interrupted)(void);
} render_watch;

/* Appends what man prints for a file, with bold and underline as man marks them. The path must be
 * absolute, and `watch` may be NULL. Anything but a page, such as an apology, is a failure. */
vh_status render_page(const char *path, const render_watch *watch, vh_buffer *out, vh_error *error);

#endif
