/* keys.h - give each key and each click to the part of the browser that acts on it. */
#ifndef BROWSER_KEYS_H
#define BROWSER_KEYS_H

#include "browser/pane.h"

void keys_press(browser_state *browser, key_press key);

#endif
