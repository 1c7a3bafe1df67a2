// Every sound that neap has by itself has a program or a drum in General MIDI.
#include "output/midi/nearest_sound.h"

#include <stdio.h>

#include "audio/fallback_banks.h"
#include "audio/instruments.h"

enum { MOST_VARIANTS = 32 };

static int count_missing(const char *(*name_at)(size_t)) {
  int missing = name_at(0) == NULL;
  for (size_t i = 0; name_at(i); i++) {
    for (int variant = -1; variant < MOST_VARIANTS; variant++) {
      NearestSound sound = midi_nearest_sound(name_at(i), variant);
      if (sound.program == NO_PROGRAM || (sound.program == GM_DRUMS && sound.drum == NO_DRUM)) {
        printf("%s:%d needs a row in nearest_sound.c\n", name_at(i), variant);
        missing++;
        break;
      }
    }
  }
  return missing;
}

int main(void) {
  int missing =
      count_missing(instrument_name) + count_missing(kit_name) + count_missing(fallback_bank_name);
  return missing > 0;
}
