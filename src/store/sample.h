/* sample.h - text from all over a library, to tell its encoding by. */
#ifndef STORE_SAMPLE_H
#define STORE_SAMPLE_H

#include "base/file_encoding.h"

/* Its file is a vh_store. It reads about a megabyte at most, and passes over any damage. */
vh_file_sampler vh_store_sample;

#endif
