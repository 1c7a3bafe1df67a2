// What a cue means in MIDI, for a file and for a port alike.
#pragma once

#include "output/midi/system.h"
#include "scheduler/output.h"

enum { MIDI_CHANNELS = 16, DRUM_CHANNEL = 9, MIDI_KEYS = 128, MAX_MIDI_MESSAGES = 20 };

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
  Sysex sysex; // comes before those; its size is 0 if there is none
  bool has_note;
  bool ends_note; // `off` is to be sent now, whatever holds its key
  MidiMessage on, off;
  double seconds, wholes;
} MidiCue;

// Fails if the cue names a channel, key, controller or program that MIDI does not have.
MidiCue midi_read_cue(Work *w, const Cue *cue);

// The order of the messages of one moment, whichever streams they come from.
typedef enum MidiRank {
  RANK_OFF,
  RANK_SETUP, // system messages, and the choice of a bank, on which a program depends
  RANK_SETTING,
  RANK_ON
} MidiRank;

MidiRank midi_rank_of(MidiMessage setting);

MidiMessage midi_off_for(MidiMessage on);

static inline int midi_channel_of(MidiMessage message) {
  return message.bytes[0] % MIDI_CHANNELS;
}

// ---- heeded.c ----

static const Key MIDINOTE = {"midinote", KEY_CUSTOM, READ_NUMBER};

// Whether midi_read_cue reads the control, or it moves the messages in time.
bool midi_heeds(const Key *key);

// Whether any of the controls is for a message other than a note.
bool midi_asks_for_message(const Controls *controls);

// What is missing, if a control or the whole event can have no effect; or else NULL.
const char *midi_advise(const Controls *controls);
