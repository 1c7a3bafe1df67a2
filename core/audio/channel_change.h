// What a command or a cue does to a stream's channel, as plain numbers for the thread that renders.
#pragma once

#include <stdint.h>

#include "scheduler/output.h"

// A 64-bit hash of a stream's name, so that the renderer needs no text.
typedef uint64_t StreamId;
enum { WHOLE_MIX = 0 };

// WHOLE_MIX for NULL, and never for a name.
StreamId stream_id(const char *name);

typedef enum ChannelAction {
  CHANNEL_UNCHANGED,
  CHANNEL_FADE,  // a line from `start` to `end` in `seconds`
  CHANNEL_DUCK,  // down to `start`, and back to 1 in `seconds`
  CHANNEL_CHOKE, // at once, or in a line that lasts `seconds`
} ChannelAction;

typedef struct ChannelChange {
  ChannelAction action;
  StreamId stream;
  double start, end, seconds;
  double lag; // it comes so many seconds after the frame that it is given for
} ChannelChange;

// From the arguments of an Output's `fade` and `choke`.
ChannelChange channel_fade(const Cue *moment, double start, double end);
ChannelChange channel_choke(const Cue *moment);

// The ducks that a cue asks for, one for each stream that it names. They are in the Work.
const ChannelChange *channel_ducks(Work *w, const Cue *cue, size_t *count);
