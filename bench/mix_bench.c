// How many times faster than real time the built-in sound renders, on one core.
// With the argument `synths`, it times every synth instead.
#include <math.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

#include "audio/engine.h"
#include "audio/instruments.h"
#include "controls/keys.h"
#include "library/support/random.h"
#include "pattern/pattern.h"

enum { RATE = 48000, FILE_RATE = 44100, SECONDS = 20, BLOCK = 256, ORBITS = 4 };
enum { SYNTH_VOICES = 32, SYNTH_SECONDS = 4 };

typedef struct Scene {
  const char *title, *sound;
  int voices;
  int lowest_note;
} Scene;

static const Scene SCENES[] = {
    {"64 filtered stereo samples with reverb", "noise", 64, -12},
    {"64 filtered supersaws with reverb", "supersaw", 64, -12},
    {"silence", "noise", 0, 0},
};

static void add_noise(SampleLibrary *banks) {
  Sample *noise = sample_new(FILE_RATE, 2, 2 * FILE_RATE);
  uint64_t seed = 1;
  for (int64_t i = 0; i < 2 * noise->length; i++)
    noise->data[i] = (float)(random_next(&seed) % 2001) / 1000 - 1;
  sample_library_add_samples(banks, "noise", &noise, 1);
}

// Each voice has a pitch of its own, and is played anew as it ends, once a second.
static void cue_second(Work *w, AudioEngine *engine, const Scene *scene, int second) {
  MessageQueue messages = {0};
  for (int i = 0; i < scene->voices; i++) {
    Controls *controls = controls_copy(w, NULL, 5);
    controls_put(controls, KEY(s), value_text(w, scene->sound));
    controls_put(controls, KEY(note), value_number(i / 3.0 + scene->lowest_note));
    controls_put(controls, KEY(cutoff), value_number(500 + 50 * i));
    controls_put(controls, KEY(room), value_number(0.3));
    controls_put(controls, KEY(legato), value_number(1));
    Cue cue = {.stream = "1", .controls = controls, .orbit = i % ORBITS, .cps = 1, .length = 1};
    cue.whole = (Span){frac_int(second), frac_int(second + 1)};
    cue.shift = frac_int(0);
    engine_play(engine, w, &cue, second * RATE + i * 7, &messages);
  }
  messages_close(&messages);
}

static double times_real_time(Work *w, SampleLibrary *banks, const Scene *scene, int seconds) {
  AudioEngine *engine = engine_new((AudioEngineOptions){RATE, banks, .is_offline = true});
  float out[2 * BLOCK];
  clock_t start = clock();
  for (int second = 0; second < seconds; second++) {
    cue_second(w, engine, scene, second);
    while (engine_position(engine) + BLOCK <= (second + 1) * RATE)
      engine_render(engine, out, BLOCK);
  }
  double spent = (double)(clock() - start) / CLOCKS_PER_SEC;
  engine_free(engine);
  return seconds / spent;
}

static void measure_scenes(Work *w, void *banks) {
  for (size_t i = 0; i < COUNT_OF(SCENES); i++)
    printf("%s: %.0f times real time\n", SCENES[i].title,
           times_real_time(w, banks, &SCENES[i], SECONDS));
}

// Low notes have more partials, and high ones more periods, so each synth gets its slowest range.
static void measure_synths(Work *w, void *banks) {
  const char *name, *slowest = NULL;
  double least = INFINITY;
  for (size_t i = 0; (name = instrument_name(i)); i++) {
    double speed = INFINITY;
    for (int note = -36; note <= 12; note += 24) {
      Scene scene = {name, name, SYNTH_VOICES, note};
      speed = fmin(speed, times_real_time(w, banks, &scene, SYNTH_SECONDS));
    }
    printf("%s: %.1f times real time\n", name, speed);
    if (speed < least) {
      least = speed;
      slowest = name;
    }
  }
  printf("The slowest at %d filtered voices with reverb is %s, at %.1f\n", SYNTH_VOICES, slowest,
         least);
}

int main(int argc, char **argv) {
  bool wants_synths = argc == 2 && strcmp(argv[1], "synths") == 0;
  if (argc > 1 && !wants_synths) {
    fputs("usage: mix_bench [synths]\n", stderr);
    return 2;
  }
  SampleLibrary *banks = sample_library_new();
  Work w;
  work_init(&w);
  add_noise(banks);
  bool is_done = work_try(&w, wants_synths ? measure_synths : measure_scenes, banks);
  if (!is_done)
    fprintf(stderr, "%s\n", w.error);
  work_free(&w);
  sample_library_free(banks);
  return !is_done;
}
