#include "audio/delay.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

static const double MAX_DELAY = 4, CROSSFADE = 0.01; // seconds
static const double MAX_FEEDBACK = 0.99;

// Times are in frames.
struct Delay {
  double rate, feedback;
  int64_t time, wanted_time;
  int64_t old_time, crossfade, crossfade_left; // jumping to a new time would click
  int64_t ringing;                             // how long until it is quiet
  int64_t filled;                              // how much of the line is from since it was quiet
  int64_t next, size;
  float line[][2];
};

Delay *delay_new(double rate) {
  int64_t size = (int64_t)(MAX_DELAY * rate) + 2;
  Delay *delay = malloc(sizeof *delay + (size_t)size * sizeof delay->line[0]);
  if (!delay)
    return NULL;
  *delay = (Delay){.rate = rate, .crossfade = (int64_t)ceil(CROSSFADE * rate), .size = size};
  // Touching the memory now spares the audio thread the page faults.
  memset(delay->line, 0, (size_t)size * sizeof delay->line[0]);
  return delay;
}

void delay_set(Delay *delay, DelaySettings settings) {
  delay->wanted_time =
      llround(held_between(settings.time * delay->rate, 1, MAX_DELAY * delay->rate));
  delay->feedback = held_between(settings.feedback, 0, MAX_FEEDBACK);
}

void delay_clear(Delay *delay) {
  delay->ringing = 0;
}

bool delay_is_quiet(const Delay *delay) {
  return delay->ringing == 0;
}

static Stereo frame_before(const Delay *delay, int64_t time) {
  if (time > delay->filled)
    return (Stereo){0, 0};
  int64_t index = delay->next - time;
  const float *frame = delay->line[index < 0 ? index + delay->size : index];
  return (Stereo){frame[0], frame[1]};
}

static Stereo next_echo(Delay *delay) {
  if (delay->crossfade_left == 0 && delay->time != delay->wanted_time) {
    delay->old_time = delay->time;
    delay->time = delay->wanted_time;
    delay->crossfade_left = delay->crossfade;
    delay->ringing += delay->crossfade;
    if (delay->time > delay->old_time)
      delay->ringing += delay->time - delay->old_time;
  }
  Stereo echo = frame_before(delay, delay->time);
  if (delay->crossfade_left == 0)
    return echo;
  double old_share = (double)delay->crossfade_left-- / (double)delay->crossfade;
  return echo + old_share * (frame_before(delay, delay->old_time) - echo);
}

static void wake(Delay *delay) {
  delay->time = delay->wanted_time;
  delay->crossfade_left = delay->filled = 0;
  delay->ringing = 1;
}

static void record(Delay *delay, Stereo frame) {
  delay->line[delay->next][0] = (float)frame[0];
  delay->line[delay->next][1] = (float)frame[1];
  delay->next = delay->next + 1 == delay->size ? 0 : delay->next + 1;
  delay->filled++;
  delay->ringing =
      stereo_peak(frame) > INAUDIBLE ? delay->time + delay->crossfade : delay->ringing - 1;
}

void delay_run(Delay *delay, const Block *in, Block *out, size_t count) {
  for (size_t i = 0; i < count; i++) {
    Stereo input = stereo_sane(block_frame(in, i));
    if (delay_is_quiet(delay)) {
      if (stereo_peak(input) <= INAUDIBLE)
        continue;
      wake(delay);
    }
    Stereo echo = next_echo(delay);
    record(delay, input + delay->feedback * echo + DENORMAL_GUARD);
    block_set(out, i, block_frame(out, i) + echo);
  }
}
