// Puts the messages of one tick in their tracks, so that each channel plays as it does on a port.
//
// Whatever plays a file merges its tracks, and on one tick takes the earlier track first. So the
// order within each track is not enough where streams share a channel.
#pragma once

#include "output/file/smf_writer.h"

typedef struct TrackMessage {
  MidiTrack *track;
  MidiRank rank;
  MidiMessage message;
  bool ends_note;           // a note off that the user has asked for
  Sysex sysex;              // in place of the message, if it has a size
  MidiMessage program, pan; // each comes just before a note on, if it has a size
} TrackMessage;

// MIDI cannot hold one key twice. So a key that is struck again is first let go, and then stays
// down until the last of its notes has ended.
typedef struct TrackKey {
  MidiTrack *holder; // has the note on, and so must get the note off; NULL while the key is up
  uint32_t notes;    // that have begun and not ended
} TrackKey;

// All zeroes has no key down.
typedef struct TrackKeys {
  TrackKey of[MIDI_CHANNELS][MIDI_KEYS];
} TrackKeys;

// The messages are in order of rank, and may be changed. A note on of velocity 0 is not written,
// but still needs its off. Ticks must come in order.
void midi_tick_write(TrackKeys *keys, int64_t tick, TrackMessage *messages, size_t count);
