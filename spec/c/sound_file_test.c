// Reading sound files from memory: wild values, and several threads at once.
#include <math.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "audio/sound_file.h"
#include "platform/platform.h"

enum { OPENINGS = 20000 };

static const char FLOAT_HEADER[] = "RIFF\64\0\0\0WAVEfmt \20\0\0\0\3\0\1\0\0\40\0\0\0\200\0\0"
                                   "\4\0\40\0data\20\0\0\0";
static const float WILD[] = {NAN, -INFINITY, 1e30F, 0.5F};
static const char JUNK[] = "This is no sound file, and is long enough to be looked at.";

static char wav[sizeof FLOAT_HEADER - 1 + sizeof WILD];
static atomic_bool is_over;

static bool silences_wild_values(void) {
  const char *reason;
  Sample *sample = sound_file_decode(wav, sizeof wav, &reason);
  bool is_right = sample && sample->length == 4 && sample->data[0] == 0 && sample->data[1] == 0 &&
                  sample->data[2] == 0 && sample->data[3] == WILD[3];
  free(sample);
  return is_right;
}

static void read_meanwhile(void *data) {
  (void)data;
  while (!is_over)
    silences_wild_values();
}

static const char *reason_for_junk(void) {
  const char *reason;
  free(sound_file_decode(JUNK, sizeof JUNK, &reason));
  return reason;
}

// libsndfile has one error for all threads, which each opening clears.
static int count_wrong_reasons(void) {
  const char *wanted = reason_for_junk();
  Monitor *other = monitor_new();
  if (!other || !monitor_start(other, read_meanwhile, NULL))
    abort();
  int wrong = 0;
  for (int i = 0; i < OPENINGS; i++)
    wrong += strcmp(reason_for_junk(), wanted) != 0;
  is_over = true;
  monitor_join(other);
  monitor_free(other);
  return wrong;
}

int main(void) {
  if (sound_file_unavailable_reason())
    return 0;
  memcpy(wav, FLOAT_HEADER, sizeof FLOAT_HEADER - 1);
  memcpy(wav + sizeof FLOAT_HEADER - 1, WILD, sizeof WILD);
  bool is_sane = silences_wild_values();
  if (!is_sane)
    fputs("wild values are not silenced\n", stderr);
  int wrong = count_wrong_reasons();
  if (wrong > 0)
    fprintf(stderr, "%d of %d failures had another's reason\n", wrong, OPENINGS);
  return !is_sane || wrong > 0;
}
