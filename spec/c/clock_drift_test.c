// A simulated device, whose clock drifts and whose callbacks come late.
#include <stdio.h>

#include "output/audio/clock_drift.h"

enum { RATE = 48000, BLOCK = 256, BEAT = 12000, BLOCKS = 10 * 60 * RATE / BLOCK };

static const double START = 1000, LOOKAHEAD = 0.03;

static int failures;

static void expect(int is_so, const char *what, double drift) {
  if (!is_so && failures++ < 5)
    fprintf(stderr, "with a drift of %g: %s\n", drift, what);
}

// The device also loses 30 ms once, as after an underrun.
static void play_ten_minutes(double drift) {
  ClockDrift estimate;
  clock_drift_init(&estimate, RATE);
  double clock_origin = START + 0.1;
  int64_t beats = 0, first = 0;
  for (int64_t block = 1; block <= BLOCKS; block++) {
    int64_t position = block * BLOCK;
    double lateness = (double)(block * 7919 % 31) * 1e-4, lost = block > BLOCKS / 2 ? 0.03 : 0;
    double now = START + (double)position / RATE * (1 + drift) + lateness + lost;
    clock_drift_measure(&estimate, position, now);
    clock_origin += clock_drift_follow(&estimate, now);
    double due = clock_origin + (double)(beats * BEAT) / RATE;
    if (due > now + LOOKAHEAD)
      continue;
    int64_t frame = clock_drift_frame_at(&estimate, due);
    first = beats == 0 ? frame : first;
    expect(frame == first + beats++ * BEAT, "a beat is off its frame", drift);
    expect(frame >= position, "a beat comes too late to be rendered", drift);
    expect(lost > 0 || frame < position + RATE / 25, "the delay has grown", drift);
  }
  expect(beats > 2390, "beats are missing", drift);
}

static void skip_a_stall(void) {
  ClockDrift estimate;
  clock_drift_init(&estimate, RATE);
  clock_drift_measure(&estimate, RATE, START + 1);
  clock_drift_follow(&estimate, START + 1);
  clock_drift_measure(&estimate, 2 * (int64_t)RATE, START + 7);
  expect(clock_drift_follow(&estimate, START + 7) == 0, "the clock waits for a stalled device", 0);
  expect(clock_drift_frame_at(&estimate, START + 8) == 3 * (int64_t)RATE, "a stall is not skipped",
         0);
}

static void resist_a_racing_device(void) {
  ClockDrift estimate;
  clock_drift_init(&estimate, RATE);
  double gained = 0;
  for (int64_t tick = 1; tick <= 1000; tick++) {
    double now = START + (double)tick / 100;
    clock_drift_measure(&estimate, tick * RATE / 10, now);
    gained -= clock_drift_follow(&estimate, now);
  }
  expect(gained < 0.2, "the music is hurried", -0.9);
}

static void catch_up_after_an_underrun(void) {
  ClockDrift estimate;
  clock_drift_init(&estimate, RATE);
  for (int64_t tick = 1; tick <= 160; tick++) {
    double now = START + (double)tick / 100 + (tick > 100 ? 0.02 : 0);
    clock_drift_measure(&estimate, tick * RATE / 100, now);
    clock_drift_catch_up(&estimate);
    clock_drift_follow(&estimate, now);
  }
  expect(clock_drift_frame_at(&estimate, START + 2.02) == 2 * (int64_t)RATE,
         "a steered clock's onsets stay late after an underrun", 0);
}

int main(void) {
  play_ten_minutes(0);
  play_ten_minutes(5e-4);
  play_ten_minutes(-5e-4);
  skip_a_stall();
  resist_a_racing_device();
  catch_up_after_an_underrun();
  return failures > 0;
}
