// How voices pass from the thread that gives cues to the one that renders, and wait for their
// frame.
//
// The producer allocates each entry, and gets it back for reuse once it has been started. So there
// is no fixed capacity, yet the renderer never allocates, frees or waits.
#pragma once

#include <stdatomic.h>

#include "audio/mixer.h"

typedef struct ScheduledVoice {
  int64_t frame;
  VoiceParams params;
  Orbit orbit;
  uint64_t era; // how many panics had been given before it
  bool is_panic;
  BusMove move; // in place of a voice, if it is given
  ChannelChange
      change; // in place of a voice, unless it is CHANNEL_UNCHANGED; a voice has its stream
} ScheduledVoice;

typedef struct Entry Entry;

// All zeroes is an empty one.
typedef struct VoiceQueue {
  _Atomic(Entry *) posted, returned;
  Entry *spare; // the producer's, with the next two
  size_t allocated;
  uint64_t serial;
  Entry *heap; // the renderer's
} VoiceQueue;

// Once neither thread uses it.
void voice_queue_close(VoiceQueue *voice_queue);

// ---- For the producer ----

// Returns false if `most` are waiting already, or memory has run out.
bool voice_queue_post(VoiceQueue *voice_queue, const ScheduledVoice *scheduled, size_t most);

// ---- For the renderer ----

// Takes in what has been posted.
void voice_queue_collect(VoiceQueue *voice_queue);

// The earliest that has been collected, or NULL. Those of one frame come in the order of posting.
const ScheduledVoice *voice_queue_first(const VoiceQueue *voice_queue);
void voice_queue_remove_first(VoiceQueue *voice_queue);

bool voice_queue_is_empty(const VoiceQueue *voice_queue);
