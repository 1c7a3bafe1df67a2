// Gives each channel of a MIDI file its program, volume and pan, as the tracks are written.
//
// These belong to a channel and not to a note. So where streams share one, its volume follows only
// the whole mix's fader, and a stream's own goes into its velocities.
#pragma once

#include "output/file/midi_parts.h"
#include "output/file/midi_tick.h"

// A message whose channel is not yet known, or a move of a fader.
typedef struct PartMessage {
  int64_t tick;
  MidiPart *part; // NULL for a fader
  union {
    struct {
      TrackMessage own;
      int pan; // of a note on, or NO_PAN
    };
    struct {
      MidiStream *stream;
      FaderLine line;
    };
  };
} PartMessage;

typedef struct MixerChannel {
  MidiPart *lead; // the first part with notes; NULL if there is none
  bool has_many_streams, has_many_programs, has_volume, has_pan;
  int full_volume;          // with the faders at 1
  int program, volume, pan; // as last written, or -1
} MixerChannel;

typedef struct MidiMixer {
  MidiStream *mix;
  MixerChannel channels[MIDI_CHANNELS];
  TrackKeys keys;
  int64_t next_tick;                  // on which a volume may move
  bool has_lost_pan, has_lost_volume; // something could not be said
} MidiMixer;

// The mixer is all zeroes, and the parts have their channels.
void midi_mixer_start(MidiMixer *mixer, MidiStream *mix, MidiPart *parts);

// The most messages that the mixer adds to a tick.
enum { MIXER_MESSAGES = 3 * MIDI_CHANNELS };

// Writes the moves of faders before a tick, and then its messages, which are in order of rank and
// may be none. `room` is for `count` + MIXER_MESSAGES. Ticks must come in order.
void midi_mixer_write(MidiMixer *mixer, int64_t tick, PartMessage *messages, size_t count,
                      TrackMessage *room);
