/* releases.h - which qualifiers each release had, so that its abbreviations keep their meaning. */
#ifndef CMDLINE_RELEASES_H
#define CMDLINE_RELEASES_H

#include "cmdline/qualifiers.h"

/* How many releases have had the qualifier, or its negation, in this mode. 0 for a new one. */
unsigned count_releases_with(qualifier_id id, bool is_negated, cli_mode mode);

#endif
