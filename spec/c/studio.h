// Playing cues through an engine, and measuring what comes out.
#pragma once

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "audio/engine.h"
#include "controls/keys.h"
#include "pattern/pattern.h"

enum { RATE = 48000, TAPE_FRAMES = 3 * RATE, LEFT = 0, RIGHT = 1 };

static struct {
  Work *w;
  SampleLibrary *banks;
  AudioEngine *engine;
  MessageQueue messages;
  float tape[TAPE_FRAMES][2];
  int failures;
} studio;

#define EXPECT_NEAR(got, wanted, slack) expect_near(__LINE__, #got, got, wanted, slack)
#define EXPECT(truth) EXPECT_NEAR(truth, 1, 0)

static void expect_near(int line, const char *what, double got, double wanted, double slack) {
  if (fabs(got - wanted) <= slack)
    return;
  fprintf(stderr, "line %d: %s is %.9g, not %.9g\n", line, what, got, wanted);
  studio.failures++;
}

static inline void new_engine(bool is_offline) {
  engine_free(studio.engine);
  studio.engine = engine_new((AudioEngineOptions){RATE, studio.banks, is_offline});
}

// The controls are written "s=tone speed=2". The event lasts half a second, at 2 cycles a second.
static inline void cue(int64_t frame, const char *text) {
  Work *w = studio.w;
  Controls *controls = controls_copy(w, NULL, strlen(text) / 4 + 1);
  char name[32], value[32], *rest;
  for (int used; sscanf(text, " %31[^=]=%31s%n", name, value, &used) == 2; text += used) {
    double number = strtod(value, &rest);
    controls_put(controls, key_named(w, name, READ_ANY),
                 *rest ? value_text(w, value) : value_number(number));
  }
  Cue event = {.stream = "1", .controls = controls, .orbit = NO_ORBIT, .cps = 2, .length = 0.5};
  engine_play(studio.engine, w, &event, frame, &studio.messages);
}

static inline void record(void) {
  engine_render(studio.engine, studio.tape[0], TAPE_FRAMES);
}

static inline void play(const char *text) {
  new_engine(true);
  cue(0, text);
  record();
}

static inline double at(double seconds, int side) {
  return studio.tape[lround(seconds * RATE)][side];
}

// The seconds to the end of the last sound.
static inline double length(void) {
  int end = TAPE_FRAMES;
  while (end > 0 && studio.tape[end - 1][LEFT] == 0 && studio.tape[end - 1][RIGHT] == 0)
    end--;
  return (double)end / RATE;
}

// NaN if any frame is.
static inline double peak(void) {
  double most = 0;
  for (int i = 0; i < 2 * TAPE_FRAMES && !isnan(most); i++) {
    double size = fabsf(studio.tape[i / 2][i % 2]);
    most = size <= most ? most : size;
  }
  return most;
}

// The rest measure the left side, between two times.

static inline double largest_jump(double from, double to) {
  double most = 0;
  for (long i = lround(from * RATE); i < lround(to * RATE); i++)
    most = fmax(most, fabsf(studio.tape[i + 1][LEFT] - studio.tape[i][LEFT]));
  return most;
}

static inline double decibels(double from, double to) {
  double sum = 0;
  for (long i = lround(from * RATE); i < lround(to * RATE); i++)
    sum += pow(studio.tape[i][LEFT], 2);
  return 10 * log10(sum / ((to - from) * RATE));
}

// The amplitude of one frequency, by Goertzel's method.
static inline double strength(double hertz, double from, double to) {
  double twice_cosine = 2 * cos(2 * M_PI * hertz / RATE), a = 0, b = 0;
  for (long i = lround(from * RATE); i < lround(to * RATE); i++) {
    double next = studio.tape[i][LEFT] + twice_cosine * a - b;
    b = a;
    a = next;
  }
  return 2 * sqrt(fabs(a * a + b * b - twice_cosine * a * b)) / ((to - from) * RATE);
}

// The strongest frequency from 100 to 3000 Hz, to the nearest 5, in a twentieth of a second.
static inline double pitch(double from) {
  double best = 0, most = 0;
  for (int hertz = 100; hertz <= 3000; hertz += 5) {
    double found = strength(hertz, from, from + 0.05);
    if (found > most) {
      most = found;
      best = hertz;
    }
  }
  return best;
}
