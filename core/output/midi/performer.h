// Sends actions on a MIDI port as they fall due. Only it knows which keys are down, so whatever
// becomes of the actions, it can always let them all go.
#pragma once

#include "output/midi/messages.h"

typedef enum ActionKind {
  ACTION_SETTING,
  ACTION_SYSEX, // its bytes follow the action
  ACTION_LIFT,  // lets a key go that is about to be struck again
  ACTION_ON,
  ACTION_OFF,
  ACTION_END, // a note off that the user has asked for
  ACTION_CLOCK,
  ACTION_RELEASE,
  ACTION_PANIC
} ActionKind;

typedef struct MidiAction {
  ActionKind kind;
  MidiMessage message;
  double until;    // when its note ends
  unsigned panics; // how many there had been when it was given
} MidiAction;

typedef struct HeldKey {
  double until; // when the last of its notes ends
  bool is_down;
} HeldKey;

// All zeroes, but for the port, at first. Other threads may use only the atomic members.
typedef struct MidiPerformer {
  MidiPort *port;
  HeldKey keys[MIDI_CHANNELS][MIDI_KEYS];
  atomic_int keys_down;
  atomic_bool owes_offs; // the port was gone when a note ended
  unsigned panics_heeded;
  bool has_started;
} MidiPerformer;

// A timed sender's Send, from a MidiPerformer and a MidiAction.
void performer_act(void *data, const void *message, size_t size);

// Lets every key go, stops the clock, and closes the port. No action may follow.
void performer_close(MidiPerformer *performer);
