#include "output/midi/messages.h"

#include <math.h>

#include "base/text.h"
#include "controls/keys.h"
#include "output/midi/drums.h"

enum { DATA_HIGH = 6, DATA_LOW = 38, NRPN_LOW = 98, NRPN_HIGH = 99, RPN_LOW = 100, RPN_HIGH = 101 };
enum { BANK_HIGH = 0, BANK_LOW = 32, ALL_NOTES_OFF = 123 };
enum { RELEASE_VELOCITY = 64 };

static const double USUAL_AMP = 0.4, MAX_GAIN = 2, USUAL_OCTAVE = 5;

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

// ---- Controllers and the like ----

static void add(MidiCue *midi, int status, int first, int second) {
  int kind = status - status % MIDI_CHANNELS;
  uint8_t size = status >= PULSE ? 1 : kind == PROGRAM || kind == CHANNEL_PRESSURE ? 2 : 3;
  midi->settings[midi->setting_count++] =
      (MidiMessage){size, {(uint8_t)status, (uint8_t)first, (uint8_t)second}};
}

static void add_controller(Work *w, MidiCue *midi, int channel, double number, double value) {
  if (!isnan(number) && !isnan(value))
    add(midi, CONTROLLER + channel, midi_choice(w, "controller", number, MAX_7_BITS),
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
    add_parameter(midi, channel, midi_choice(w, "parameter", parameter, MAX_14_BITS),
                  amount(either(number_of(cue, KEY(val)), 0), MAX_14_BITS));
  if (!isnan(program))
    add(midi, PROGRAM + channel, midi_choice(w, "program", program, MAX_7_BITS), 0);
  if (!isnan(bend))
    add(midi, BEND + channel, amount(bend, MAX_14_BITS) & MAX_7_BITS,
        amount(bend, MAX_14_BITS) >> 7);
  if (!isnan(pressure))
    add(midi, CHANNEL_PRESSURE + channel, amount(pressure, MAX_7_BITS), 0);
}

// ---- Notes ----

// A sound that has no pitch is middle C, unless the cue is there for another message.
static double pitch_of(const Cue *cue, bool needs_pitch) {
  double freq = number_of(cue, KEY(freq)), midinote = number_of(cue, &MIDINOTE);
  double n = number_of(cue, KEY(n)), note = number_of(cue, KEY(note));
  if (!isnan(freq))
    return freq > 0 ? 69 + 12 * log2(freq / 440) : NAN;
  if (!isnan(midinote))
    return midinote;
  if (isnan(n) && isnan(note) && !needs_pitch &&
      (midi_asks_for_message(cue->controls) || !controls_find(cue->controls, KEY(s))))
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

// ---- midicmd ----

// A command stands for a status byte, or for the one controller that has a name.
static const struct {
  const char *name;
  int status;
} COMMANDS[] = {
    {"noteOn", NOTE_ON},      {"noteOff", NOTE_OFF},          {"polyTouch", KEY_PRESSURE},
    {"control", CONTROLLER},  {"program", PROGRAM},           {"touch", CHANNEL_PRESSURE},
    {"bend", BEND},           {"allNotesOff", ALL_NOTES_OFF}, {"sysex", SYSEX},
    {"smpte", QUARTER_FRAME}, {"songPtr", SONG_POSITION},     {"midiClock", PULSE},
    {"start", START},         {"continue", CONTINUE},         {"stop", STOP},
    {"reset", RESET},
};

enum { NO_COMMAND = 0 };

static int command_of(Work *w, const Cue *cue) {
  const Value *given = controls_find(cue->controls, KEY(midicmd));
  if (!given)
    return NO_COMMAND;
  Nearest nearest = {.wanted = value_read(w, READ_WORD, *given).word->text};
  for (size_t i = 0; i < COUNT_OF(COMMANDS); i++)
    if (strcmp(COMMANDS[i].name, nearest.wanted) == 0)
      return COMMANDS[i].status;
  for (size_t i = 0; i < COUNT_OF(COMMANDS); i++)
    nearest_offer(&nearest, COMMANDS[i].name);
  nearest_fail(w, &nearest, "midicmd");
}

static Cue with_default(Work *w, Cue cue, const Key *key, double number) {
  if (isnan(number_of(&cue, key)))
    cue.controls = controls_with(w, cue.controls, key, value_number(number));
  return cue;
}

// A command for a channel is the same as the control for that message, with SuperDirt's default.
static Cue with_command(Work *w, const Cue *cue, int command) {
  enum { USUAL_VALUE = 125, USUAL_PROGRAM = 1 };
  double value = either(number_of(cue, KEY(val)), USUAL_VALUE);
  if (command == CONTROLLER && isnan(number_of(cue, KEY(ctlNum))) &&
      isnan(number_of(cue, KEY(ccn))))
    work_fail(w, "midicmd 'control' needs a controller in `ctlNum`");
  switch (command) {
    case KEY_PRESSURE: return with_default(w, *cue, KEY(polyTouch), USUAL_VALUE);
    case CONTROLLER: return with_default(w, *cue, KEY(control), USUAL_VALUE);
    case PROGRAM: return with_default(w, *cue, KEY(progNum), USUAL_PROGRAM);
    case CHANNEL_PRESSURE: return with_default(w, *cue, KEY(miditouch), value);
    case BEND: return with_default(w, *cue, KEY(midibend), value);
    default: return *cue;
  }
}

static void add_song_position(Work *w, MidiCue *midi, double given) {
  if (isnan(given))
    work_fail(w, "midicmd 'songPtr' needs a position in `songPtr`");
  int position = midi_choice(w, "song position", given, MAX_14_BITS);
  add(midi, SONG_POSITION, position & MAX_7_BITS, position >> 7);
}

// The commands that no control stands for.
static void add_command(Work *w, MidiCue *midi, const Cue *cue, int command, int channel) {
  if (command == ALL_NOTES_OFF) {
    add(midi, CONTROLLER + channel, ALL_NOTES_OFF, 0);
  } else if (command == SYSEX) {
    midi->sysex = midi_read_sysex(w, cue->controls);
  } else if (command == QUARTER_FRAME) {
    midi_read_time_code(w, cue->controls, &midi->settings[midi->setting_count]);
    midi->setting_count += TIME_CODE_PIECES;
  } else if (command == SONG_POSITION) {
    add_song_position(w, midi, number_of(cue, KEY(songPtr)));
  } else if (command >= PULSE) {
    add(midi, command, 0, 0);
  }
}

// ---- A whole cue ----

static void add_key(MidiCue *midi, const Cue *cue, int command, int channel, int key) {
  double pressure = number_of(cue, KEY(polyTouch));
  midi->ends_note = command == NOTE_OFF;
  if (midi->ends_note)
    midi->off =
        (MidiMessage){3, {(uint8_t)(NOTE_OFF + channel), (uint8_t)key, (uint8_t)velocity_of(cue)}};
  if (!isnan(pressure))
    add(midi, KEY_PRESSURE + channel, key, amount(pressure, MAX_7_BITS));
  else if (!midi->ends_note)
    add_note(midi, cue, channel, key);
}

// A channel has one program at a time, so a General MIDI instrument takes that of its orbit.
static int usual_channel(const Cue *cue, int drum, int program) {
  if (drum != NO_DRUM || program == GM_DRUMS)
    return DRUM_CHANNEL;
  int channel = program == NO_PROGRAM || cue->orbit < 0 ? 0 : cue->orbit % (MIDI_CHANNELS - 1);
  return channel < DRUM_CHANNEL ? channel : channel + 1;
}

MidiCue midi_read_cue(Work *w, const Cue *cue) {
  MidiCue midi = {0};
  int command = command_of(w, cue), drum = midi_drum_of(cue->controls);
  int program = midi_program_of(cue->controls);
  Cue filled = with_command(w, cue, command);
  if (program != NO_PROGRAM && program != GM_DRUMS)
    filled = with_default(w, filled, KEY(progNum), program);
  double wanted = either(number_of(&filled, KEY(midichan)), usual_channel(cue, drum, program));
  int channel = midi_choice(w, "channel", wanted, MIDI_CHANNELS - 1);
  add_settings(w, &midi, &filled, channel);
  add_command(w, &midi, &filled, command, channel);
  bool is_for_key = command == NOTE_ON || command == NOTE_OFF || command == KEY_PRESSURE ||
                    (program != NO_PROGRAM && !midi_asks_for_message(cue->controls));
  double pitch = drum == NO_DRUM ? pitch_of(&filled, is_for_key) : drum;
  if (program == GM_DRUMS)
    pitch = gm_drum_key(pitch);
  if (!isnan(pitch))
    add_key(&midi, &filled, command, channel, midi_choice(w, "note", pitch, MAX_7_BITS));
  return midi;
}

MidiRank midi_rank_of(MidiMessage setting) {
  bool is_bank = setting.bytes[0] - midi_channel_of(setting) == CONTROLLER &&
                 (setting.bytes[1] == BANK_HIGH || setting.bytes[1] == BANK_LOW);
  return is_bank || setting.bytes[0] >= SYSEX ? RANK_SETUP : RANK_SETTING;
}

MidiMessage midi_off_for(MidiMessage on) {
  return (MidiMessage){3,
                       {(uint8_t)(NOTE_OFF + midi_channel_of(on)), on.bytes[1], RELEASE_VELOCITY}};
}
