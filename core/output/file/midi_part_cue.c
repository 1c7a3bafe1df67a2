#include "output/file/midi_part_cue.h"

#include <math.h>

#include "controls/keys.h"
#include "output/midi/nearest_sound.h"

enum { PIANO = 0 };

// NULL if it has none, or only says that it is for MIDI.
static const char *sound_of(const Controls *controls) {
  const Value *sound = controls_find(controls, KEY(s));
  bool is_named = sound && sound->type == VALUE_WORD && strcmp(sound->word->text, "midi") != 0;
  return is_named ? sound->word->text : NULL;
}

// Gives the cue the key that its sound stands for. On a channel that the piece has chosen for
// something other than drums, a synthesised drum keeps its pitch.
static Cue with_key(Work *w, Cue cue, NearestSound sound) {
  double channel = round(controls_number(cue.controls, KEY(midichan), DRUM_CHANNEL));
  if (sound.drum != NO_DRUM && channel == DRUM_CHANNEL) {
    double hertz = 440 * exp2((sound.drum - 69) / 12.0); // `freq` overrides every other pitch
    cue.controls = controls_with(w, cue.controls, KEY(freq), value_number(hertz));
  } else if (sound.is_in_bank &&
             (controls_find(cue.controls, KEY(n)) || !midi_asks_for_message(cue.controls))) {
    cue.controls = controls_with(w, cue.controls, KEY(n), value_number(sound.note));
  }
  return cue;
}

// A port gets a gm_ sound's program before each note. Here the mixer writes it where it is needed.
static void sort_out_programs(PartCue *read, const Controls *controls) {
  MidiCue *midi = &read->midi;
  int implied = controls_find(controls, KEY(progNum)) ? NO_PROGRAM : midi_program_of(controls);
  size_t kept = 0;
  for (size_t i = 0; i < midi->setting_count; i++) {
    MidiMessage setting = midi->settings[i];
    bool is_program = setting.bytes[0] - midi_channel_of(setting) == PROGRAM;
    if (is_program && setting.bytes[1] == implied)
      continue;
    read->has_program |= is_program;
    midi->settings[kept++] = setting;
  }
  midi->setting_count = kept;
}

// As in the built-in sound, 0 is left, 1 is right, and beyond those it turns back.
static int pan_of(const Controls *controls) {
  double pan = controls_number(controls, KEY(pan), NAN);
  return isnan(pan) ? NO_PAN : (int)round(MAX_7_BITS * fabs(remainder(pan, 2)));
}

PartCue midi_read_part_cue(Work *w, const Cue *cue) {
  const char *name = sound_of(cue->controls);
  NearestSound sound = {NO_PROGRAM, NO_DRUM};
  if (name)
    sound = midi_nearest_sound(name, controls_number(cue->controls, KEY(n), 0));
  Cue keyed = with_key(w, *cue, sound);
  PartCue read = {midi_read_cue(w, &keyed), .pan = pan_of(cue->controls)};
  sort_out_programs(&read, cue->controls);
  double channel = controls_number(cue->controls, KEY(midichan), NAN);
  read.part.own_channel =
      isnan(channel) ? NO_CHANNEL : midi_choice(w, "channel", channel, MIDI_CHANNELS - 1);
  read.part.is_nearest = midi_program_of(cue->controls) == NO_PROGRAM;
  read.part.is_for_notes = read.midi.on.size > 0;
  read.part.instrument = sound.program;
  if (read.has_program && sound.program != GM_DRUMS) {
    read.part.instrument = NO_PROGRAM;
  } else if (name && sound.program == NO_PROGRAM && isnan(channel) && read.midi.has_note) {
    read.part.instrument = PIANO;
    read.unknown_sound = name;
  }
  return read;
}

bool midi_file_heeds(const Key *key) {
  return key_eq(key, KEY(pan)) || midi_heeds(key);
}
