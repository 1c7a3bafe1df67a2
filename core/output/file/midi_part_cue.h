// What a cue means in a MIDI file, beyond what it does on a port: an instrument and a pan.
#pragma once

#include "output/file/midi_parts.h"

typedef struct PartCue {
  MidiCue midi;              // the channels of its messages mean nothing
  MidiPart part;             // as midi_part_for wants it, but for the stream
  bool has_program;          // of the piece's own, among the settings
  int pan;                   // from 0 to 127, or NO_PAN
  const char *unknown_sound; // the name of one that is played as a piano, or NULL
} PartCue;

// Fails as midi_read_cue does.
PartCue midi_read_part_cue(Work *w, const Cue *cue);

bool midi_file_heeds(const Key *key);
