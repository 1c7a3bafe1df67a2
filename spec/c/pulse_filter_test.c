// The filter of a MIDI clock's pulses, on simulated clocks.
#include "input/pulse_filter.h"

#include <math.h>
#include <stdlib.h>

#include "expect.h"

static const double AHEAD = 0.25; // seconds, as for SuperDirt

typedef struct Trial {
  const char *name;
  double seconds, bpm;
  double jitter;                    // uniform, to either side
  double change_at, ramp, last_bpm; // the tempo moves in a line for `ramp` seconds
  int lost_every, lost_run;
  double stall_at, stall; // the pulses of so many seconds come together at their end
  double gone_at, gone;   // or not at all
  double judged_from, max_error;
  bool is_normal; // the jitter is a standard deviation
} Trial;

static double random_unit(uint64_t *state) {
  *state = *state * 6364136223846793005U + 1442695040888963407U;
  return (double)(*state >> 11) / 0x1p52 - 1;
}

static double random_jitter(const Trial *trial, uint64_t *state) {
  double sum = random_unit(state);
  for (int i = 1; i < 12 && trial->is_normal; i++)
    sum += random_unit(state);
  return trial->jitter * (trial->is_normal ? sum / 2 : sum);
}

static double period_at(const Trial *trial, double seconds) {
  double share = trial->last_bpm == 0 || seconds < trial->change_at
                     ? 0
                     : fmin((seconds - trial->change_at) / fmax(trial->ramp, 1e-9), 1);
  return 60 / (trial->bpm + share * (trial->last_bpm - trial->bpm)) / 24;
}

static bool is_lost(const Trial *trial, int number, double ideal) {
  return (trial->lost_every && number > 50 && number % trial->lost_every < trial->lost_run) ||
         (ideal >= trial->gone_at && ideal < trial->gone_at + trial->gone);
}

// How far the line is from the true pulse that is AHEAD of this one.
static double error_ahead(const Trial *trial, const PulseLine *line, int number, double ideal) {
  double seconds = ideal;
  for (; seconds < ideal + AHEAD; number++)
    seconds += period_at(trial, seconds);
  return fabs(pulse_line_seconds(line, number) - seconds);
}

static double worst_error(const Trial *trial, uint64_t seed) {
  static PulseFilter filter;
  filter = (PulseFilter){0};
  double worst = 0, ideal = 0;
  for (int number = 1; ideal < trial->seconds; number++) {
    double seconds = ideal + random_jitter(trial, &seed);
    if (ideal >= trial->stall_at && ideal < trial->stall_at + trial->stall)
      seconds = trial->stall_at + trial->stall;
    if (!is_lost(trial, number, ideal))
      pulse_filter_add(&filter, seconds, false);
    if (ideal >= trial->judged_from)
      worst = fmax(worst, error_ahead(trial, &filter.line, number, ideal));
    ideal += period_at(trial, ideal);
  }
  return worst;
}

static const Trial TRIALS[] = {
    {"an exact clock, at once", 5, 120, 0, .judged_from = 0.15, .max_error = 1e-6},
    {"ten minutes of jitter", 600, 120, 0.002, .judged_from = 2, .max_error = 0.0015},
    {"normal jitter", 600, 120, 0.002, .judged_from = 3, .max_error = 0.003, .is_normal = true},
    {"a slow clock", 60, 30, 0.002, .judged_from = 5, .max_error = 0.0015},
    {"a fast clock", 60, 300, 0.002, .judged_from = 2, .max_error = 0.0015},
    {"heavy jitter", 60, 120, 0.006, .judged_from = 4, .max_error = 0.003},
    {"a small step", 30, 120, 0.002, 10, 0, 121, .judged_from = 12, .max_error = 0.003},
    {"a step up", 30, 120, 0.002, 10, 0, 140, .judged_from = 11.5, .max_error = 0.003},
    {"a step down", 30, 120, 0.002, 10, 0, 108, .judged_from = 11.5, .max_error = 0.003},
    {"half the tempo", 30, 120, 0.002, 10, 0, 60, .judged_from = 12, .max_error = 0.003},
    {"twice the tempo", 30, 90, 0.002, 10, 0, 180, .judged_from = 11.5, .max_error = 0.003},
    {"an exact step", 30, 120, 0, 10, 0, 100, .judged_from = 10.3, .max_error = 0.0005},
    {"a slow ramp", 70, 120, 0.002, 5, 60, 130, .judged_from = 2, .max_error = 0.005},
    {"a quick ramp", 30, 120, 0.002, 5, 10, 140, .judged_from = 2, .max_error = 0.012},
    {"an exact ramp", 30, 120, 0, 5, 10, 140, .judged_from = 2, .max_error = 0.003},
    {"lost pulses", 60, 120, 0.002, .lost_every = 37, 1, .judged_from = 2, .max_error = 0.002},
    {"lost runs", 60, 120, 0.002, .lost_every = 101, 5, .judged_from = 3, .max_error = 0.002},
    {"a stall", 30, 120, 0.002, .stall_at = 10, 0.3, .judged_from = 2, .max_error = 0.0015},
    {"a gap", 30, 120, 0.002, .gone_at = 10, 3, .judged_from = 15, .max_error = 0.0015},
};

int main(void) {
  enum { SEEDS = 2 };
  for (size_t i = 0; i < sizeof TRIALS / sizeof *TRIALS; i++) {
    double worst = 0;
    for (uint64_t seed = 1; seed <= SEEDS; seed++)
      worst = fmax(worst, worst_error(&TRIALS[i], seed));
    if (getenv("VERBOSE"))
      printf("%-24s %.2f ms\n", TRIALS[i].name, worst * 1000);
    expect(worst <= TRIALS[i].max_error, TRIALS[i].name);
  }
  return failures != 0;
}
