// The voices that are sounding, their channels, the orbits that they are sent to, and their sum.
//
// Only mixer_new and mixer_free allocate or free.
#pragma once

#include "audio/channel_change.h"
#include "audio/reverb.h"
#include "audio/voice_params.h"

enum { MAX_VOICES = 256 };

// An orbit's effects are large, so each is made when an event first needs it; NULL until then.
typedef struct Orbit {
  Delay *delay;
  Reverb *reverb;
} Orbit;

typedef struct Mixer Mixer;

// Its limiter looks `lead` frames ahead. Returns NULL when memory has run out.
Mixer *mixer_new(double rate, size_t lead);
void mixer_free(Mixer *mixer);

// Leaves the limiting to whoever takes the frames.
void mixer_bypass_limiter(Mixer *mixer);

// Starts a voice on the next frame. `orbit` has the effects that it sends to, which must outlive
// the mixer. `frame` seeds whatever is noisy.
void mixer_start(Mixer *mixer, const VoiceParams *params, Orbit orbit, StreamId stream,
                 int64_t frame);

// Likewise for a part of a stem, unless a voice is playing the part before and can go on.
void mixer_play_stem(Mixer *mixer, const VoiceParams *params, Orbit orbit, StreamId stream);

// Fades, ducks or chokes from the next frame on. A choke spares the voices that start on it.
void mixer_change(Mixer *mixer, const ChannelChange *change);

// A stream's recent peak. For any thread.
double mixer_level(const Mixer *mixer, StreamId stream);

// Fades the voices out quickly, and empties the effects.
void mixer_panic(Mixer *mixer);

// What it writes is `lead` frames behind what it has mixed.
void mixer_render(Mixer *mixer, float *out, size_t frames);

bool mixer_is_quiet(const Mixer *mixer);
