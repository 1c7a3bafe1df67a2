// The reverb, for a run that is no longer than its shortest line. Nothing that the run writes is
// then read within it, so a lane can be a frame. Only the one-pole filters go frame by frame.
#pragma once

#include "audio/vector/lanes.h"

// Both sides together, with silence for a frame that is no sound (as stereo_sane).
KERNEL_PART void reverb_sum_sides(const Block *in, size_t at, size_t count, float *mono) {
  for (size_t i = 0; i < count; i += LANES) {
    Lanes left = lanes_load(in->sides[0] + at + i), right = lanes_load(in->sides[1] + at + i);
    IntLanes is_sane = lanes_magnitude(left) + lanes_magnitude(right) < 1e12F;
    lanes_store(mono + i, (Lanes)((IntLanes)(left + right) & is_sane));
  }
}

// A one-pole high-pass filter.
KERNEL_PART void reverb_cut_rumble(ReverbRun *run, const float *mono, size_t count, float *out) {
  const float gain = run->input_gain, rate = run->rumble_rate, kept = 1 - rate;
  float rumble = run->rumble;
  for (size_t i = 0; i < count; i++) {
    float x = mono[i] * gain;
    rumble = kept * rumble + (rate * x + (float)DENORMAL_GUARD);
    out[i] = x - rumble;
  }
  run->rumble = rumble;
  lanes_store(out + count, (Lanes){0});
}

// The two sides hear the lines with unrelated signs, which makes the sound wide.
KERNEL_PART void reverb_listen(ReverbRun *run, const float *mono, size_t count, Block *wet) {
  for (size_t i = 0; i < count; i += LANES) {
    Lanes x[REVERB_LINES];
    UNROLLED
    for (size_t k = 0; k < REVERB_LINES; k++)
      x[k] = lanes_load(run->lines[k] + i);
    Lanes alike = (x[0] + x[3]) - (x[5] + x[7]), opposed = (x[1] + x[6]) - (x[2] + x[4]);
    Lanes direct = (float)REVERB_DIRECT * lanes_load(mono + i);
    lanes_store(wet->sides[0] + i, (alike + opposed) + direct);
    lanes_store(wet->sides[1] + i, (alike - opposed) + direct);
  }
}

// A one-pole low-pass filter and a gain for each line. Here a lane is a line.
KERNEL_PART void reverb_dull(ReverbRun *run, size_t first, size_t count) {
  float *rows[LANES];
  UNROLLED
  for (size_t lane = 0; lane < LANES; lane++)
    rows[lane] = run->lines[first + lane];
  const float kept = run->dulling;
  Lanes dulled = lanes_load(run->dulled + first);
  Lanes gains = (1 - kept) * lanes_load(run->gains + first);
  for (size_t i = 0; i < count; i += 4) {
    Lanes x[4];
    columns_load((const float *const *)rows, i, x);
    UNROLLED
    for (size_t k = 0; k < 4; k++)
      if (i + k < count)
        x[k] = dulled = kept * dulled + gains * x[k];
    columns_store(rows, i, x);
  }
  lanes_store(run->dulled + first, dulled);
}

// All-pass filters, one after another.
KERNEL_PART Lanes reverb_diffuse(ReverbRun *run, size_t at, Lanes x) {
  const float diffusion = 0.68F;
  UNROLLED
  for (size_t k = 0; k < REVERB_DIFFUSERS; k++) {
    Lanes delayed = lanes_load(run->diffusers[k] + at), fed = x + diffusion * delayed;
    lanes_store(run->diffusers[k] + at, fed + (float)DENORMAL_GUARD);
    x = delayed - diffusion * fed;
  }
  return x;
}

// Three rounds of this are a Hadamard transform: each line gets an equal share of every other.
KERNEL_PART void reverb_scatter(const Lanes from[REVERB_LINES], Lanes to[REVERB_LINES]) {
  UNROLLED
  for (size_t k = 0; k < REVERB_LINES / 2; k++) {
    to[2 * k] = from[k] + from[k + REVERB_LINES / 2];
    to[2 * k + 1] = from[k] - from[k + REVERB_LINES / 2];
  }
}

KERNEL_PART void reverb_feed(ReverbRun *run, const float *input, size_t count) {
  for (size_t i = 0; i < count; i += LANES) {
    Lanes fed = reverb_diffuse(run, i, lanes_load(input + i)) + (float)DENORMAL_GUARD;
    Lanes a[REVERB_LINES], b[REVERB_LINES];
    UNROLLED
    for (size_t k = 0; k < REVERB_LINES; k++)
      a[k] = lanes_load(run->lines[k] + i);
    reverb_scatter(a, b);
    reverb_scatter(b, a);
    reverb_scatter(a, b);
    UNROLLED
    for (size_t k = 0; k < REVERB_LINES; k++)
      lanes_store(run->lines[k] + i, b[k] + fed);
  }
}

static void reverberate(ReverbRun *run, const Block *in, size_t at, size_t count, Block *wet) {
  float mono[BLOCK_FRAMES], input[BLOCK_FRAMES + BLOCK_SPARE];
  reverb_sum_sides(in, at, count, mono);
  reverb_cut_rumble(run, mono, count, input);
  reverb_listen(run, mono, count, wet);
  for (size_t first = 0; first < REVERB_LINES; first += LANES)
    reverb_dull(run, first, count);
  reverb_feed(run, input, count);
}
