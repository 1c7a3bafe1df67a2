#include "audio/fallback_banks.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "audio/instruments.h"
#include "pattern/function.h"

static const double RATE = 48000;

// A bank has a word for each of the real one's files, in their order: a drum of the kit with its
// variant, or a note of the bank's instrument.
typedef struct FallbackBank {
  const char *name, *sounds;
  const char *instrument;
  double seconds, peak; // of a note
  double fall;          // how many dB a note loses in that time
} FallbackBank;

// Several kits have their files in this order.
#define THIRTEEN_DRUMS "hh cr perc:2 perc:3 perc:4 bd bd:2 oh perc perc:1 rd sn sn:1"
#define EIGHT_DRUMS "bd:2 cb perc:5 hh oh perc perc:2 sn:1"
#define PENTATONIC "1 3 25 27 30 32 34 6 8 10 13 15 18 20 22"

static const FallbackBank BANKS[] = {
    {"808", "cb hc:1 perc:3 cp perc:5 rim:1"},
    {"ab", "hh cr perc:2 perc:3 bd bd:2 oh perc perc:1 rd sn sn:1"},
    {"bass2", "bd:4"},
    {"bassdm", "bd:1 bd:3 bd"},
    {"db", THIRTEEN_DRUMS},
    {"dr2", "hc:1 cp:1 cr:1 bd:1 oh:1 sd"},
    {"dr55", "hc:1 bd:3 rim:1 sd"},
    {"drum", "bd sn:1 hc hh oh bd:2"},
    {"drumtraks", "perc:5 cp cb:1 cr hh oh bd rd rim sn perc:6 mt lt"},
    {"east", "perc:4 perc:2 perc perc:2 perc:2 rim:2 lt lt:1 lt:2"},
    {"electro1", THIRTEEN_DRUMS},
    {"feel", "bd:2 hc sn sn:1 sn:3 hh:2 bd:1"},
    {"gabba", "bd:4 bd sd:2 bd:3"},
    {"gretsch",
     "ht lt sn:2 sn:2 hh:3 hh cb:1 cr:2 rd sn hc:2 hc ht bd:3 sn:2 lt hh:2 oh rd:1 rd sn sn:2 sn:1 sn:3"},
    {"hardcore", "hh perc:2 cr perc:3 bd:4 bd:2 oh perc perc:1 rd sn sn:1"},
    {"house", EIGHT_DRUMS},
    {"ifdrums", "bd hh sn"},
    {"jazz", EIGHT_DRUMS},
    {"jungle", THIRTEEN_DRUMS},
    {"kicklinn", "bd:3"},
    {"odx", "bd sn perc:5 rim rd oh mt cr lt cr ht cr:2 hh cp hh:2"},
    {"reverbkick", "bd:1"},
    {"sequential", "cp cr hh bd oh sn mt lt"},
    {"tech", THIRTEEN_DRUMS},
    {"tok", "bd:3 bd:1 bd:1 bd"},
    {"voodoo", "bd:2 hc rim:1 sn:2 perc"},

    {"casio", "31 19 hh:2", "square", 0.08, 0.5, 30},
    {"jvbass", "-30 -28 -26 -23 -21 -18 -16 -14 -11 -9 -6 -4 -2", "synthbass", 0.25, 0.7, 12},
    {"moog", "-36 -24 -12 -41 -29 -17 -5", "synthbass", 5.3, 0.9, 0},
    {"newnotes", PENTATONIC, "sine", 0.12, 0.6, 40},
    {"notes", PENTATONIC, "sine", 0.12, 0.6, 40},
    {"tink", "54 51 49 46 44", "sine", 1, 0.05, 40},
};

static const FallbackBank *bank_called(const char *name) {
  for (size_t i = 0; i < COUNT_OF(BANKS); i++)
    if (strcmp(BANKS[i].name, name) == 0)
      return &BANKS[i];
  return NULL;
}

const char *fallback_bank_name(size_t index) {
  return index < COUNT_OF(BANKS) ? BANKS[index].name : NULL;
}

int fallback_bank_size(const char *name) {
  const FallbackBank *bank = bank_called(name);
  int count = 0;
  for (const char *word = bank ? bank->sounds : NULL; word; word = strchr(word + 1, ' '))
    count++;
  return count;
}

static void shape_note(const FallbackBank *bank, Sample *sample) {
  double gain = 1, kept = pow(10, -bank->fall / (20 * bank->seconds * RATE)), peak = 0;
  for (int64_t i = 0; i < sample->length; i++, gain *= kept) {
    sample->data[i] *= (float)gain;
    peak = fmax(peak, fabsf(sample->data[i]));
  }
  for (int64_t i = 0; peak > 0 && i < sample->length; i++)
    sample->data[i] *= (float)(bank->peak / peak);
}

static Sample *make_note(const FallbackBank *bank, double note) {
  double frequency = MIDDLE_C * exp2(note / 12);
  Sample *sample = instrument_record(instrument_find(bank->instrument),
                                     (Tone){frequency, frequency, bank->seconds}, RATE);
  if (sample)
    shape_note(bank, sample);
  return sample;
}

FallbackSound fallback_bank_sound(const char *name, int index) {
  const FallbackBank *bank = bank_called(name);
  const char *word = bank->sounds;
  for (int i = 0; i < index; i++)
    word += strcspn(word, " ") + 1;
  char *end;
  FallbackSound sound = {.number = (int)strtol(word, &end, 10)};
  sound.is_note = end > word;
  if (sound.is_note)
    word = bank->instrument;
  size_t length = strcspn(word, ": ");
  snprintf(sound.name, sizeof sound.name, "%.*s", (int)length, word);
  if (word[length] == ':')
    sound.number = (int)strtol(word + length + 1, NULL, 10);
  return sound;
}

Sample *fallback_bank_make(const char *name, int index) {
  FallbackSound sound = fallback_bank_sound(name, index);
  return sound.is_note ? make_note(bank_called(name), sound.number)
                       : kit_make(sound.name, sound.number);
}
