// The output that plays on a MIDI port.
#pragma once

#include "device/midi_port.h"
#include "scheduler/output.h"

typedef struct MidiOptions {
  bool sends_clock;
  double latency; // seconds by which everything is sent later; may be a little below 0
} MidiOptions;

// Takes over the port, also when it fails.
Output *midi_output_open(Work *w, MidiPort *port, MidiOptions options);

// Has MIDI take only the onsets that ask for it, and an output that makes sound only the others.
void midi_output_share(Output *midi, Output *sound);
