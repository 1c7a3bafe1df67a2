// The system's MIDI ports, through RtMidi and JACK, which are loaded when first needed.
#pragma once

#include <stdatomic.h>

#include "base/work.h"

enum { MIDI_NAME_SIZE = 256, MAX_MIDI_PORTS = 128 };
enum { MAX_MIDI_SIZE = 4096 }; // of what a port is sent at once, in bytes

typedef struct MidiMessage {
  uint8_t size, bytes[3];
} MidiMessage;

// A kind of port is a struct that starts with one of these.
typedef struct MidiPort MidiPort;

struct MidiPort {
  char name[MIDI_NAME_SIZE];
  bool (*send)(MidiPort *port, const uint8_t *bytes, size_t size); // false if it is lost
  void (*close)(MidiPort *port);
  atomic_bool is_gone; // what is sent meanwhile is lost
};

typedef struct MidiInput {
  // On a thread of the MIDI system's, which must not be kept waiting. `seconds` is the
  // message's time in platform_seconds, which on JACK may lie up to a period ahead.
  void (*receive)(const uint8_t *bytes, size_t size, double seconds, void *data);
  void (*tell)(void *data, const char *name, bool is_gone); // on a thread that may wait
  void *data;
  // May be NULL. The MIDI system has stalled, and so may have delayed all that comes from now on.
  void (*stall)(void *data);
} MidiInput;

// `wanted` is part of a port's name, or "virtual" for a new port that others connect to. Without
// `input` it opens an output. On failure, returns NULL and sets `reason`, which lasts. A port that
// goes away is opened again when it is back.
MidiPort *midi_port_open(const char *wanted, const MidiInput *input, const char **reason);

typedef struct MidiPortNames {
  bool can_be_virtual; // whether the system lets a program make a port
  size_t count;
  char names[MAX_MIDI_PORTS][MIDI_NAME_SIZE];
} MidiPortNames;

// Returns NULL, or why there can be no ports.
const char *midi_port_list(bool of_inputs, MidiPortNames *list);
