#include "audio/voice_params.h"

#include <stdio.h>

#include "audio/instruments/instrument.h"
#include "controls/keys.h"
#include "scheduler/stem_part.h"

static const double MAX_LEVEL = 1e4, MAX_LAG = 1e6, DEFAULT_ECHO_CYCLES = 3.0 / 16;

// SuperDirt knows these, but they are not among the built-in keys.
static const Key CUT_ALL = {"cutAll", KEY_CUSTOM}, DELTA = {"delta", KEY_CUSTOM},
                 LAG = {"lag", KEY_CUSTOM}, MIDINOTE = {"midinote", KEY_CUSTOM};

static const Key *const HEEDED[] = {
    KEY(accelerate), KEY(amp),       KEY(bank),          KEY(begin),     KEY(channel), KEY(cps),
    KEY(cut),        KEY(delay),     KEY(delayfeedback), KEY(delaytime), KEY(dry),     KEY(end),
    KEY(fadeTime),   KEY(freq),      KEY(gain),          KEY(legato),    KEY(lock),    KEY(loop),
    KEY(n),          KEY(note),      KEY(nudge),         KEY(octave),    KEY(offset),  KEY(orbit),
    KEY(overgain),   KEY(pan),       KEY(room),          KEY(s),         KEY(size),    KEY(speed),
    KEY(sustain),    KEY(unit),      &CUT_ALL,           &DELTA,         &LAG,         &MIDINOTE,
    KEY(duck),       KEY(duckdepth), KEY(duckrelease),   KEY(stemcycles)};

bool voice_params_heeds_always(const Key *key) {
  for (size_t i = 0; i < COUNT_OF(HEEDED); i++)
    if (key_eq(HEEDED[i], key))
      return true;
  return effects_heed(key) || buses_heed(key);
}

bool voice_params_heeds(const Key *key) {
  return voice_params_heeds_always(key) || instruments_heed(key);
}

static bool has(const Controls *c, const Key *key) {
  return !isnan(controls_number(c, key, NAN));
}

static double within(const Controls *c, const Key *key, double otherwise, double least,
                     double most) {
  return has(c, key) ? held_between(controls_number(c, key, 0), least, most) : otherwise;
}

static double number(const Controls *c, const Key *key, double otherwise) {
  return within(c, key, otherwise, -MAX_MAGNITUDE, MAX_MAGNITUDE);
}

static const char *text(Work *w, const Controls *c, const Key *key, const char *otherwise) {
  const Value *value = controls_find(c, key);
  if (!value)
    return otherwise;
  return value->type == VALUE_WORD ? value->word->text : value_show(w, *value);
}

const char *voice_params_sound(Work *w, const Cue *cue) {
  const char *name = text(w, cue->controls, KEY(s), NULL);
  const char *prefix = text(w, cue->controls, KEY(bank), NULL);
  return name && prefix ? work_format(w, "%s%s", prefix, name) : name;
}

static const char *word(const Controls *c, const Key *key) {
  const Value *value = controls_find(c, key);
  return value && value->type == VALUE_WORD ? value->word->text : "";
}

void voice_params_prepare(SampleLibrary *banks, const Controls *controls, bool may_wait) {
  enum { FOLDER_NAME_SIZE = 256 };
  if (controls_are_stem(controls))
    return;
  char name[FOLDER_NAME_SIZE];
  snprintf(name, sizeof name, "%s%s", word(controls, KEY(bank)), word(controls, KEY(s)));
  sample_library_prepare(banks, name, number(controls, KEY(n), 0), may_wait);
}

static Unit read_unit(Work *w, const Controls *c) {
  const char *unit = text(w, c, KEY(unit), "r");
  if (strcmp(unit, "r") == 0 || strcmp(unit, "rate") == 0)
    return UNIT_RATE;
  if (strcmp(unit, "c") == 0)
    return UNIT_CYCLES;
  if (strcmp(unit, "s") != 0)
    work_fail(w, "its unit is '%s', but must be r, c or s", unit);
  return UNIT_SECONDS;
}

static void read_pitch(VoiceParams *params, const Controls *c) {
  double note = number(c, &MIDINOTE, number(c, KEY(note), 0) + 12 * number(c, KEY(octave), 5));
  params->n = number(c, KEY(n), 0);
  params->frequency =
      fabs(number(c, KEY(freq), 440 * exp2(held_between((note - 69) / 12, -40, 40))));
  params->is_tuned = has(c, KEY(freq)) || has(c, &MIDINOTE);
  params->has_note = params->is_tuned || has(c, KEY(note)) || has(c, KEY(n));
  params->speed = number(c, KEY(speed), 1);
  params->accelerate = number(c, KEY(accelerate), 0);
}

static void read_times(VoiceParams *params, const Controls *c, const Cue *cue) {
  double lag = number(c, &LAG, 0) + number(c, KEY(offset), 0) * fabs(params->speed);
  double delta = number(c, &DELTA, cue->length);
  params->fade_seconds = cue->fade_seconds;
  params->faded = cue->faded;
  params->lag = held_between(lag, -MAX_LAG, MAX_LAG);
  params->cps = number(c, KEY(cps), cue->cps);
  params->begin = number(c, KEY(begin), 0);
  params->end = number(c, KEY(end), 1);
  params->loop = fabs(number(c, KEY(loop), 1));
  params->length = number(c, KEY(sustain), delta * number(c, KEY(legato), 1));
  memcpy(params->stretch, effect_settings_row(&params->effects, EFFECT_timescale),
         sizeof params->stretch);
  params->length *= params->stretch[STRETCH_FACTOR];
  params->is_limited = has(c, KEY(sustain)) || has(c, KEY(legato));
  params->fade = within(c, KEY(fadeTime), 0.001, 0, MAX_MAGNITUDE);
  params->cut = number(c, KEY(cut), 0);
  params->cuts_all_orbits = number(c, &CUT_ALL, 0) != 0;
}

static void read_level(VoiceParams *params, const Controls *c) {
  double gain = fmin(number(c, KEY(gain), 1), 2) + number(c, KEY(overgain), 0);
  double amp = params->buses.has_amp ? 1 : number(c, KEY(amp), 0.4);
  params->level = held_between(amp * pow(gain, 4), -MAX_LEVEL, MAX_LEVEL);
  // Past either side, it comes back.
  params->pan = fabs(remainder(number(c, KEY(pan), 0.5) + number(c, KEY(channel), 0) / 2, 2));
}

static void read_orbit(VoiceParams *params, const Controls *c, const Cue *cue) {
  int64_t orbit = (int64_t)number(c, KEY(orbit), cue->orbit == NO_ORBIT ? 0 : cue->orbit);
  params->orbit = (int)((orbit % ORBIT_COUNT + ORBIT_COUNT) % ORBIT_COUNT);

  double cycle = 1 / held_between(fabs(params->cps), 1 / MAX_MAGNITUDE, MAX_MAGNITUDE);
  double time = number(c, KEY(delaytime), 0) * (number(c, KEY(lock), 0) != 0 ? cycle : 1);
  params->delay = within(c, KEY(delay), 0, -MAX_LEVEL, MAX_LEVEL);
  params->sets_delay = params->delay != 0 || has(c, KEY(delaytime));
  params->echoes.time = has(c, KEY(delaytime)) ? time : DEFAULT_ECHO_CYCLES * cycle;
  params->echoes.feedback = number(c, KEY(delayfeedback), 0);

  params->room =
      within(c, KEY(room), 0, -MAX_LEVEL, MAX_LEVEL) * (1 - within(c, KEY(dry), 0, 0, 1));
  params->sets_size = params->room != 0 || has(c, KEY(size));
  params->size = within(c, KEY(size), 0.1, 0, 1);
}

// The values go unused if a folder of samples hides the instrument.
static void read_instrument(Work *w, VoiceParams *params, const Cue *cue) {
  const Controls *c = cue->controls;
  const char *sound = voice_params_sound(w, cue);
  const Instrument *instrument = sound ? instrument_find(sound) : NULL;
  if (instrument) {
    instrument_read(instrument, c, params->instrument_values);
    params->numbered = instrument_read_numbered(w, instrument, c);
  }
  // Where `velocity` is the instrument's own, it does not scale the sound a second time.
  if (instrument_control(instrument, KEY(velocity)) && has(c, KEY(velocity)))
    effect_settings_read(&params->effects, controls_with(w, c, KEY(velocity), value_number(1)));
  if (instrument && instrument->follows_cycle)
    params->cycle = frac_to_double(cue_cycle(w, cue));
  // Where `delay` is the instrument's own, an echo needs a `delaytime`. Without one, as in
  // SuperDirt, the send only makes the sound louder.
  if (instrument_control(instrument, KEY(delay)) && !has(c, KEY(delaytime))) {
    params->level = held_between(params->level * (1 + params->delay), -MAX_LEVEL, MAX_LEVEL);
    params->delay = 0;
    params->sets_delay = false;
  }
}

VoiceParams voice_params_read(Work *w, const Cue *cue) {
  const Controls *c = cue->controls;
  VoiceParams params = {.unit = read_unit(w, c)};
  effect_settings_read(&params.effects, c);
  bus_links_read(w, &params.buses, c);
  read_pitch(&params, c);
  read_times(&params, c, cue);
  read_level(&params, c);
  read_orbit(&params, c, cue);
  read_instrument(w, &params, cue);
  return params;
}
