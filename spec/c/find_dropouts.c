// Finds the dropouts in a recording of scripts/check-desktop: stereo floats at 48 kHz, on standard
// input. It prints the time of each, and fails if there is one.
//   find_dropouts SECONDS LEFT_HZ RIGHT_HZ
//
// Each side carries a steady tone, well above the rest of the mix. Its amplitude and phase are
// measured in overlapping windows, and must stay as they are for SECONDS from when it starts.
// Silence changes the amplitude. Frames that are lost or repeated change the phase, unless they are
// a whole number of periods of both tones.
#include <complex.h>
#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { RATE = 48000, HOP = 128, WINDOW = 2 * HOP };

static const double TURN = 6.283185307179586;
static const double MIN_LEVEL = 0.005; // of a tone that is there
static const double MAX_CHANGE = 0.05; // from one window to the next but one, against its level
static const double SETTLING = 0.1;    // seconds for the tones to start, and for a dropout to end

typedef struct Tone {
  double step; // radians a frame
  double complex weights[WINDOW], earlier[2];
} Tone;

static void tone_init(Tone *tone, double hertz) {
  *tone = (Tone){TURN * hertz / RATE};
  for (int i = 0; i < WINDOW; i++)
    tone->weights[i] = (1 - cos(TURN * i / WINDOW)) / HOP * cexp(-I * tone->step * i);
}

// Takes the next window of one side. Returns how much the tone has changed, or 1 if it is missing.
static double tone_follow(Tone *tone, const float *side) {
  double complex now = 0, expected = tone->earlier[0] * cexp(I * tone->step * WINDOW);
  for (size_t i = 0; i < WINDOW; i++)
    now += tone->weights[i] * side[2 * i];
  tone->earlier[0] = tone->earlier[1];
  tone->earlier[1] = now;
  return cabs(now) > MIN_LEVEL ? cabs(now - expected) / cabs(now) : 1;
}

// Moves the window on. Returns the greater change, or less than 0 at the end of the recording.
static double next_change(Tone tones[2]) {
  static float frames[WINDOW][2];
  memmove(frames, frames + HOP, HOP * sizeof *frames);
  if (fread(frames + HOP, sizeof *frames, HOP, stdin) != HOP)
    return -1;
  const float *left = (const float *)frames;
  return fmax(tone_follow(&tones[0], left), tone_follow(&tones[1], left + 1));
}

int main(int argc, char **argv) {
  if (argc != 4) {
    fputs("usage: find_dropouts SECONDS LEFT_HZ RIGHT_HZ < FLOATS\n", stderr);
    return 2;
  }
  static Tone tones[2];
  tone_init(&tones[0], strtod(argv[2], NULL));
  tone_init(&tones[1], strtod(argv[3], NULL));
  double wanted = strtod(argv[1], NULL), seconds = 0, last_fault = 0, noise = 0, change = 1;
  while (change > MAX_CHANGE)
    change = next_change(tones);
  int dropouts = 0;
  while (seconds < wanted && (change = next_change(tones)) >= 0) {
    seconds += (double)HOP / RATE;
    bool is_settled = seconds - last_fault > SETTLING;
    if (change <= MAX_CHANGE) {
      noise = is_settled ? fmax(noise, change) : noise;
      continue;
    }
    if (is_settled || dropouts == 0) {
      printf("a dropout at %.3f s\n", seconds);
      dropouts++;
    }
    last_fault = seconds;
  }
  printf("dropouts: %d in %.1f s; elsewhere the tones changed by %.2f%% at most\n", dropouts,
         seconds, 100 * noise);
  return dropouts > 0 || seconds < wanted;
}
