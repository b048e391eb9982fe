/* translate.h - replace the logical names in a file specification. */
#ifndef LOGICALS_TRANSLATE_H
#define LOGICALS_TRANSLATE_H

#include "base/buffer.h"
#include "logicals/logicals.h"

/* Replaces the contents of `out` with a Unix path. A name that no table defines stays as it is,
 * and so does a bare name unless `bare_names` is set. */
vh_status vh_translate(vh_logicals *logicals, const char *spec, bool bare_names, vh_buffer *out,
                       vh_error *error);

/* Whether the text starts with folders in VMS's brackets, as "[A.B]FILE" and "<A.B>FILE" do. */
bool vh_starts_with_vms_folders(vh_str text);

#endif
