#include "output/midi/messages.h"

#include <math.h>

#include "controls/keys.h"

enum { DATA_HIGH = 6, DATA_LOW = 38, NRPN_LOW = 98, NRPN_HIGH = 99, RPN_LOW = 100, RPN_HIGH = 101 };
enum { DRUM_CHANNEL = 9, RELEASE_VELOCITY = 64, NO_KEY = -1 };

static const double USUAL_AMP = 0.4, MAX_GAIN = 2, USUAL_OCTAVE = 5;

// General MIDI's percussion.
static const struct {
  const char *name;
  int key;
} DRUMS[] = {
    {"bd", 36}, {"rim", 37}, {"sn", 38}, {"cp", 39}, {"sd", 40}, {"hh", 42}, {"hc", 42},
    {"lt", 45}, {"oh", 46},  {"mt", 47}, {"cr", 49}, {"ht", 50}, {"rd", 51}, {"cb", 56},
};

static const Key MIDINOTE = {"midinote", KEY_CUSTOM, READ_NUMBER};

bool midi_heeds(const Key *key) {
  static const Key *const heeded[] = {
      KEY(amp),      KEY(ccn),       KEY(ccv),      KEY(control),   KEY(cps),
      KEY(ctlNum),   KEY(freq),      KEY(gain),     KEY(legato),    KEY(midibend),
      KEY(midichan), KEY(miditouch), KEY(n),        KEY(note),      KEY(nrpn),
      KEY(nudge),    KEY(octave),    KEY(overgain), KEY(polyTouch), KEY(progNum),
      KEY(s),        KEY(sustain),   KEY(val),      KEY(velocity),  &MIDINOTE};
  for (size_t i = 0; i < COUNT_OF(heeded); i++)
    if (key_eq(heeded[i], key))
      return true;
  return false;
}

// NAN for a control that is absent.
static double number_of(const Cue *cue, const Key *key) {
  return controls_number(cue->controls, key, NAN);
}

static double either(double number, double otherwise) {
  return isnan(number) ? otherwise : number;
}

// An amount that is out of range stops at the limit.
static int amount(double number, int most) {
  return (int)round(fmax(0, fmin(number, most)));
}

// The nearest channel or key would be a wrong one, so that is refused.
static int choice(Work *w, const char *what, double number, int most) {
  if (round(number) < 0 || round(number) > most)
    work_fail(w, "MIDI has no %s %s, only 0 to %d", what, value_show(w, value_finite(number)),
              most);
  return (int)round(number);
}

// ---- Controllers and the like ----

static void add(MidiCue *midi, int status, int first, int second) {
  int kind = status - status % MIDI_CHANNELS;
  uint8_t size = kind == PROGRAM || kind == CHANNEL_PRESSURE ? 2 : 3;
  midi->settings[midi->setting_count++] =
      (MidiMessage){size, {(uint8_t)status, (uint8_t)first, (uint8_t)second}};
}

static void add_controller(Work *w, MidiCue *midi, int channel, double number, double value) {
  if (!isnan(number) && !isnan(value))
    add(midi, CONTROLLER + channel, choice(w, "controller", number, MAX_7_BITS),
        amount(value, MAX_7_BITS));
}

static void add_parameter(MidiCue *midi, int channel, int number, int value) {
  add(midi, CONTROLLER + channel, NRPN_HIGH, number >> 7);
  add(midi, CONTROLLER + channel, NRPN_LOW, number & MAX_7_BITS);
  add(midi, CONTROLLER + channel, DATA_HIGH, value >> 7);
  add(midi, CONTROLLER + channel, DATA_LOW, value & MAX_7_BITS);
  // This deselects the parameter, so that no later data changes it.
  add(midi, CONTROLLER + channel, RPN_HIGH, MAX_7_BITS);
  add(midi, CONTROLLER + channel, RPN_LOW, MAX_7_BITS);
}

// A controller may choose the bank, so the program comes after it.
static void add_settings(Work *w, MidiCue *midi, const Cue *cue, int channel) {
  add_controller(w, midi, channel, number_of(cue, KEY(ccn)), number_of(cue, KEY(ccv)));
  add_controller(w, midi, channel, number_of(cue, KEY(ctlNum)), number_of(cue, KEY(control)));
  double parameter = number_of(cue, KEY(nrpn)), program = number_of(cue, KEY(progNum));
  double bend = number_of(cue, KEY(midibend)), pressure = number_of(cue, KEY(miditouch));
  if (!isnan(parameter))
    add_parameter(midi, channel, choice(w, "parameter", parameter, MAX_14_BITS),
                  amount(either(number_of(cue, KEY(val)), 0), MAX_14_BITS));
  if (!isnan(program))
    add(midi, PROGRAM + channel, choice(w, "program", program, MAX_7_BITS), 0);
  if (!isnan(bend))
    add(midi, BEND + channel, amount(bend, MAX_14_BITS) & MAX_7_BITS,
        amount(bend, MAX_14_BITS) >> 7);
  if (!isnan(pressure))
    add(midi, CHANNEL_PRESSURE + channel, amount(pressure, MAX_7_BITS), 0);
}

// ---- Notes ----

static int drum_of(const Cue *cue) {
  const Value *sound = controls_find(cue->controls, KEY(s));
  for (size_t i = 0; sound && sound->type == VALUE_WORD && i < COUNT_OF(DRUMS); i++)
    if (strcmp(sound->word->text, DRUMS[i].name) == 0)
      return DRUMS[i].key;
  return NO_KEY;
}

// A sound that has no pitch is middle C, unless the cue is there for its settings.
static double pitch_of(const Cue *cue, bool has_settings) {
  double freq = number_of(cue, KEY(freq)), midinote = number_of(cue, &MIDINOTE);
  double n = number_of(cue, KEY(n)), note = number_of(cue, KEY(note));
  if (!isnan(freq))
    return freq > 0 ? 69 + 12 * log2(freq / 440) : NAN;
  if (!isnan(midinote))
    return midinote;
  if (isnan(n) && isnan(note) && (has_settings || !controls_find(cue->controls, KEY(s))))
    return NAN;
  return either(n, 0) + either(note, 0) + 12 * either(number_of(cue, KEY(octave)), USUAL_OCTAVE);
}

// 0 only for silence.
static int velocity_of(const Cue *cue) {
  double gain = fmin(either(number_of(cue, KEY(gain)), 1), MAX_GAIN) +
                either(number_of(cue, KEY(overgain)), 0);
  double amp = either(number_of(cue, KEY(velocity)), either(number_of(cue, KEY(amp)), USUAL_AMP));
  double level = amp * pow(gain, 4);
  return level > 0 ? amount(fmax(1, level * MAX_7_BITS), MAX_7_BITS) : 0;
}

static void add_note(MidiCue *midi, const Cue *cue, int channel, int key) {
  double sustain = number_of(cue, KEY(sustain));
  int velocity = velocity_of(cue);
  midi->seconds = either(sustain, 0);
  midi->wholes = isnan(sustain) ? either(number_of(cue, KEY(legato)), 1) : 0;
  midi->has_note = velocity > 0 && midi->seconds + midi->wholes > 0;
  midi->on = (MidiMessage){3, {(uint8_t)(NOTE_ON + channel), (uint8_t)key, (uint8_t)velocity}};
  midi->off = midi_off_for(midi->on);
}

MidiCue midi_read_cue(Work *w, const Cue *cue) {
  MidiCue midi = {0};
  int drum = drum_of(cue);
  double wanted = either(number_of(cue, KEY(midichan)), drum == NO_KEY ? 0 : DRUM_CHANNEL);
  int channel = choice(w, "channel", wanted, MIDI_CHANNELS - 1);
  add_settings(w, &midi, cue, channel);
  double pitch = drum == NO_KEY ? pitch_of(cue, midi.setting_count > 0) : drum;
  if (isnan(pitch))
    return midi;
  int key = choice(w, "note", pitch, MAX_7_BITS);
  double pressure = number_of(cue, KEY(polyTouch));
  if (isnan(pressure))
    add_note(&midi, cue, channel, key);
  else
    add(&midi, KEY_PRESSURE + channel, key, amount(pressure, MAX_7_BITS));
  return midi;
}

// ---- Keys ----

MidiMessage midi_off_for(MidiMessage on) {
  return (MidiMessage){3,
                       {(uint8_t)(NOTE_OFF + midi_channel_of(on)), on.bytes[1], RELEASE_VELOCITY}};
}

bool midi_press(MidiKeys *keys, MidiMessage on) {
  return keys->notes[midi_channel_of(on)][on.bytes[1]]++ > 0;
}

bool midi_release(MidiKeys *keys, MidiMessage off) {
  uint32_t *notes = &keys->notes[midi_channel_of(off)][off.bytes[1]];
  return *notes > 0 && --*notes == 0;
}
