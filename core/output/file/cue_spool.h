// Cues in a temporary file, to be read back in order by the same process.
#pragma once

#include <stdio.h>

#include "scheduler/output.h"

// A failure is left for ferror to find. The origin is left out.
void cue_spool_write(FILE *file, const Cue *cue);

// Into the Work, which fails if the file cannot be read.
Cue cue_spool_read(FILE *file, Work *w);
