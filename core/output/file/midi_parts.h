// The parts of a MIDI file, and the choice of their channels.
//
// A part is what one stream plays on one instrument. Channels are chosen when the piece has ended,
// since only then is it known which of them it names itself.
#pragma once

#include "audio/soundfont/general_midi.h"
#include "output/file/smf_writer.h"

enum { NO_CHANNEL = -1, NO_PAN = -1, CENTRE_PAN = 64 };

// A fader's straight line, in ticks.
typedef struct FaderLine {
  int64_t from, until;
  double start, end;
} FaderLine;

// A stream, or the whole mix.
typedef struct MidiStream {
  struct MidiStream *next;
  MidiTrack *track; // NULL until it has an event
  bool is_faded;    // its fader leaves 1 at some time
  FaderLine fader;  // as far as the tracks have been written
  char name[];
} MidiStream;

typedef struct MidiPart {
  struct MidiPart *next; // in the order of the tracks, and then of the first events
  MidiStream *stream;
  int own_channel;   // from `midichan`, or NO_CHANNEL
  int instrument;    // a program or GM_DRUMS; NO_PROGRAM if it names no sound, or has a `progNum`
  bool is_nearest;   // the instrument stands for another sound
  bool is_for_notes; // its first event was a note, though perhaps a silent one

  bool has_notes, has_settings, has_programs; // the last two are messages of the piece's own
  double first, last, last_onset;             // of its notes, in cycles
  int key, pan;                               // of its last note
  bool has_many_keys, has_many_pans, has_pans_at_once, is_panned;

  int channel; // these are set by midi_parts_place
  int program; // that its notes need, or NO_PROGRAM for whichever the channel has
} MidiPart;

// The part with the stream, channel and instrument of `wanted`, which is added to the list if there
// is none. NULL when memory has run out.
MidiPart *midi_part_for(MidiPart **parts, MidiPart wanted);
void midi_parts_free(MidiPart *parts);

// `pan` is from 0 to 127, or NO_PAN.
void midi_part_add_note(MidiPart *part, double onset, double end, int key, int pan);

// Gives each part a channel. Returns false if there were too few, so that some share.
bool midi_parts_place(MidiPart *parts);
