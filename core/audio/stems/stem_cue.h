// What a cue's controls mean for a stem.
#pragma once

#include "audio/voice_params.h"

// Sets `params->stem`, but for its buffer, for a part that begins at `frame` of a mix at `rate`.
// Returns false if there is nothing to hear.
bool stem_cue_read(const Cue *cue, double frame, double rate, VoiceParams *params);

// What to tell of controls that a stem cannot follow, or NULL. It lasts until this thread's next.
const char *stem_cue_advise(const Controls *controls);
