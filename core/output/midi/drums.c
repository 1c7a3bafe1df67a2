#include "output/midi/drums.h"

#include "audio/instruments.h"
#include "controls/keys.h"

// By each drum's first name. The kit knows the others.
static const struct {
  const char *name;
  int key;
} DRUMS[] = {
    {"bd", 36}, {"rim", 37}, {"sn", 38}, {"cp", 39}, {"sd", 40}, {"hh", 42}, {"hc", 42},
    {"lt", 45}, {"oh", 46},  {"mt", 47}, {"cr", 49}, {"ht", 50}, {"rd", 51}, {"cb", 56},
};

// The variants of `perc` are different instruments: three hand drums, claves, wood block, shaker
// and tambourine.
static const int PERCUSSION[] = {63, 64, 62, 75, 76, 70, 54};

int midi_variant(double variant, int count) {
  return ((int)fmod(floor(variant), count) + count) % count;
}

int midi_drum_named(const char *sound, double variant) {
  int first = 0;
  const char *name = kit_first_name(sound, &first);
  if (!name)
    return NO_DRUM;
  if (strcmp(name, "perc") == 0)
    return PERCUSSION[midi_variant(first + variant, (int)COUNT_OF(PERCUSSION))];
  for (size_t i = 0; i < COUNT_OF(DRUMS); i++)
    if (strcmp(name, DRUMS[i].name) == 0)
      return DRUMS[i].key;
  return NO_DRUM;
}

int midi_drum_of(const Controls *controls) {
  const Value *sound = controls_find(controls, KEY(s));
  if (!sound || sound->type != VALUE_WORD)
    return NO_DRUM;
  return midi_drum_named(sound->word->text, controls_number(controls, KEY(n), 0));
}

int midi_program_of(const Controls *controls) {
  const Value *sound = controls_find(controls, KEY(s));
  return sound && sound->type == VALUE_WORD ? gm_program(sound->word->text) : NO_PROGRAM;
}
