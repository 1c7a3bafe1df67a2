// Rendering one note of a SoundFont with its release, a piece at a time.
#pragma once

#include <stdbool.h>

#include "audio/sample.h"
#include "audio/soundfont/fluid.h"

typedef struct NoteRequest {
  int program, key;
  int blocks; // of FLUID_BLOCK frames, for which the key is down
} NoteRequest;

typedef struct NoteRender NoteRender;

// Uses the first of the fonts that has the program. `draft` gets a silent sample, long enough for
// the note, which the render fills and the caller frees after it. The rate of a pitched note is the
// one at which it would be middle C, as any sample is taken to be. On failure, returns NULL and
// sets `reason`.
NoteRender *note_render_begin(Fluid *fluid, const int *fonts, size_t font_count,
                              NoteRequest request, Sample **draft, const char **reason);

// Renders about a quarter of a second more. `ready` gets how many frames of the draft will not
// change again. Returns false once the note has ended.
bool note_render_continue(NoteRender *render, int64_t *ready);

// A copy of the draft without the silence at its end. NULL when memory has run out.
Sample *note_render_result(const NoteRender *render);

void note_render_free(NoteRender *render);
