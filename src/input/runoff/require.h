/* require.h - find the file that a .REQUIRE names. */
#ifndef INPUT_RUNOFF_REQUIRE_H
#define INPUT_RUNOFF_REQUIRE_H

#include "base/file_source.h"

/* Opens the regular file of that name beside `requiring`, in any case and with the default type
 * .RNO. A device, a directory or a version in the name is dropped, so a source from a stranger
 * cannot read files elsewhere. VH_NO_FILE if there is none. */
vh_status vh_runoff_open_required(const vh_file_source *requiring, vh_str name,
                                  vh_file_source **out, vh_error *error);

#endif
