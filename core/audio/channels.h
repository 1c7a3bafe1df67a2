// The mixer's channels: one for each stream, with its gain, the sum of its voices, and a meter.
//
// They belong to the thread that renders, but for channels_level. A channel is taken when a stream
// first needs one, and goes to another stream once it is silent and at rest.
#pragma once

#include <stdatomic.h>

#include "audio/block.h"
#include "audio/gain_curve.h"

// More than there can be voices and faders in use together.
enum { MAX_CHANNELS = 1600 };

typedef struct MixChannel {
  _Atomic StreamId stream;
  _Atomic float level;
  size_t voice_count;
  int64_t sounded_until; // the frame after the last that a voice has made
  GainCurve curve;
  float peak, peak_before; // in the meter's window, and in the one before
  bool is_open, is_unity;  // in this block: whether `sum` is in use, and `gains` is not
  float gains[BLOCK_FRAMES];
  Block sum; // silent between blocks
} MixChannel;

typedef struct Channels {
  GainCurve master; // of the whole mix
  int64_t window;   // the meters' current one
  atomic_size_t count;
  MixChannel items[MAX_CHANNELS];
} Channels;

// They must be all zeroes.
void channels_init(Channels *channels, double rate);

// The stream's channel, which is made if need be.
MixChannel *channels_take(Channels *channels, StreamId stream, int64_t frame);

// Gets a channel ready for its voices in the block that starts on `frame`.
void channel_open(MixChannel *channel, int64_t frame, size_t count);

// Applies its gain to `count` frames of a voice, which belong from `at` on in that block.
void channel_apply(const MixChannel *channel, Block *frames, size_t at, size_t count);

// Ends the block: adds the open channels to `mix`, and meters them.
void channels_mix(Channels *channels, Block *mix, size_t count);

void channels_apply_master(Channels *channels, Block *mix, int64_t frame, size_t count);

// Has the meters forget what is too long before `frame`.
void channels_age_meters(Channels *channels, int64_t frame);

// The stream's recent peak. For any thread.
double channels_level(const Channels *channels, StreamId stream);
