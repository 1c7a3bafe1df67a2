// What a cue means in MIDI, for a file and for a port alike.
#pragma once

#include "device/midi_port.h"
#include "scheduler/output.h"

enum { MIDI_CHANNELS = 16, MIDI_KEYS = 128, MAX_MIDI_MESSAGES = 16 };

// Status bytes, to which the channel is added.
enum {
  NOTE_OFF = 0x80,
  NOTE_ON = 0x90,
  KEY_PRESSURE = 0xA0,
  CONTROLLER = 0xB0,
  PROGRAM = 0xC0,
  CHANNEL_PRESSURE = 0xD0,
  BEND = 0xE0,
};
enum { MAX_7_BITS = 127, MAX_14_BITS = 16383 };

// A note is held for `seconds` plus `wholes` times its event's whole. One of the two is 0.
typedef struct MidiCue {
  MidiMessage settings[MAX_MIDI_MESSAGES]; // controllers and the like, to send before the note
  size_t setting_count;
  bool has_note;
  MidiMessage on, off;
  double seconds, wholes;
} MidiCue;

// Fails if the cue names a channel, key, controller or program that MIDI does not have.
MidiCue midi_read_cue(Work *w, const Cue *cue);

// Whether midi_read_cue reads the control, or it moves the messages in time.
bool midi_heeds(const Key *key);

// MIDI cannot hold one key twice. So a key that is struck again is first let go, and then stays
// down until the last of its notes has ended. All zeroes has no key down.
typedef struct MidiKeys {
  uint32_t notes[MIDI_CHANNELS][MIDI_KEYS];
} MidiKeys;

// Returns whether the key was down already, so that its note off must be sent first.
bool midi_press(MidiKeys *keys, MidiMessage on);

// Returns whether the note off is to be sent.
bool midi_release(MidiKeys *keys, MidiMessage off);

MidiMessage midi_off_for(MidiMessage on);

static inline int midi_channel_of(MidiMessage message) {
  return message.bytes[0] % MIDI_CHANNELS;
}
