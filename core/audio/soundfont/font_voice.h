// A cue for a General MIDI program, as a voice that plays a rendered note.
#pragma once

#include "audio/voice_params.h"

// Finds as sample_library_find does. With FOUND_SAMPLE, it has changed `params` so that the sample
// plays at the cue's pitch and to its end, and the caller owes a voice_params_release.
Found font_voice_find(NoteStore *store, int program, VoiceParams *params, bool may_wait);
