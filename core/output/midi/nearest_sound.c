#include "output/midi/nearest_sound.h"

#include "audio/fallback_banks.h"
#include "audio/instruments.h"

// Every built-in instrument is in one of these two tables, which spec/c/nearest_sound_test.c
// checks.
static const struct {
  const char *program, *names;
} PROGRAMS[] = {
    {"gm_piano", "piano superpiano"},
    {"gm_epiano1", "keys"},
    {"gm_epiano2", "superfm psin pmsin"},
    {"gm_clavinet", "arpy"},
    {"gm_celesta", "superfork tutorial4 tutorial5 gabor"},
    {"gm_vibraphone", "supervibe"},
    {"gm_tubular_bells", "supergong"},
    {"gm_drawbar_organ", "superhammond"},
    {"gm_acoustic_guitar_nylon", "pluck synthpluck"},
    {"gm_acoustic_guitar_steel", "mandolin supermandolin"},
    {"gm_distortion_guitar", "supergrind"},
    {"gm_synth_bass_1", "bass synthbass"},
    {"gm_synth_bass_2", "superreese"},
    {"gm_string_ensemble_1", "strings"},
    {"gm_synth_brass_1", "brass"},
    {"gm_recorder", "triangle"},
    {"gm_whistle", "supersiren"},
    {"gm_ocarina", "sine tutorial1 tutorial2 tutorial3"},
    {"gm_lead_1_square", "square supersquare superpwm superchip supertron supercomparator"},
    {"gm_lead_2_sawtooth", "saw sawtooth supersaw superzow superhoover imp"},
    {"gm_pad_warm", "pad"},
    {"gm_fx_crystal", "superprimes cyclo"},
    {"gm_steel_drums", "superhex"},
    {"gm_melodic_tom", "sostoms"},
    {"gm_breath_noise", "supernoise superstatic"},
    {"gm_seashore", "white pink brown superwavemechanics"},
};

static const struct {
  const char *drum, *names;
} DRUMS[] = {
    {"bd", "super808 superkick soskick"},
    {"sn", "supersnare sossnare"},
    {"hh", "superhat soshats"},
    {"cp", "superclap"},
    {"rim", "dirac"},
};

static bool has_word(const char *words, const char *word) {
  size_t length = strlen(word);
  while (*words) {
    size_t own = strcspn(words, " ");
    if (own == length && memcmp(words, word, length) == 0)
      return true;
    words += own + (words[own] == ' ');
  }
  return false;
}

static NearestSound drum_sound(int key) {
  return (NearestSound){key == NO_DRUM ? NO_PROGRAM : GM_DRUMS, key};
}

static NearestSound of_instrument(const char *name) {
  for (size_t i = 0; i < COUNT_OF(PROGRAMS); i++)
    if (has_word(PROGRAMS[i].names, name))
      return (NearestSound){gm_program(PROGRAMS[i].program), NO_DRUM};
  for (size_t i = 0; i < COUNT_OF(DRUMS); i++)
    if (has_word(DRUMS[i].names, name))
      return drum_sound(midi_drum_named(DRUMS[i].drum, 0));
  return drum_sound(NO_DRUM);
}

static NearestSound of_recorded_note(const char *instrument, int note) {
  return (NearestSound){of_instrument(instrument).program, NO_DRUM, true, note};
}

static NearestSound of_fallback(const char *bank, double variant) {
  FallbackSound sound = fallback_bank_sound(bank, midi_variant(variant, fallback_bank_size(bank)));
  return sound.is_note ? of_recorded_note(sound.name, sound.number)
                       : drum_sound(midi_drum_named(sound.name, sound.number));
}

// A folder of samples is known only by its name, such as "tr909_bd" or "violin".
static NearestSound guess(const char *name, double variant) {
  const char *last_word = strrchr(name, '_'), *like = gm_name_containing(name);
  if (like)
    return (NearestSound){gm_program(like), NO_DRUM};
  return drum_sound(last_word ? midi_drum_named(last_word + 1, variant) : NO_DRUM);
}

NearestSound midi_nearest_sound(const char *name, double variant) {
  NearestSound sound = drum_sound(midi_drum_named(name, variant));
  if (sound.program != NO_PROGRAM)
    return sound;
  if (strcmp(name, "arpy") == 0)
    return of_recorded_note(name, arpy_note(midi_variant(variant, ARPY_VARIANTS)));
  if (instrument_find(name))
    return of_instrument(name);
  if (fallback_bank_size(name) > 0)
    return of_fallback(name, variant);
  sound.program = gm_program(name);
  return sound.program != NO_PROGRAM ? sound : guess(name, variant);
}
