// The whole of a piece in MIDI, before its parts have channels. Its messages wait in a temporary
// file, so memory does not grow with its length.
#pragma once

#include "output/file/midi_mixer.h"

// All zeroes is empty.
typedef struct MidiScore {
  MidiStream *streams, *mix;
  MidiPart *parts;
  FILE *spool;
  size_t most_together, together; // how many messages one tick has had; and the last
  int64_t last_tick;
  int error; // 0, or the errno of the first failure
  bool has_shared_channels;
  MidiMixer mixer;
} MidiScore;

void midi_score_free(MidiScore *score);

// Finds or adds a stream; a NULL name is the whole mix. NULL on failure.
MidiStream *midi_score_stream(MidiScore *score, const char *name);

// In order of tick and then of rank, with the faders first.
void midi_score_add(MidiScore *score, const PartMessage *message);

// Chooses the channels, and puts all in the streams' tracks. Faders move until `end` at least.
void midi_score_write(MidiScore *score, int64_t end);
