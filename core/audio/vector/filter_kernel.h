// Filters, side by side. Each frame of a filter depends on the last, so here a lane is a voice.
#pragma once

#include "audio/vector/lanes.h"

// A state that has decayed below this is put to 0, since denormal numbers are slow.
static const float MIN_STATE = 1e-20F;

// The rows of a Filter.
typedef struct FilterLanes {
  Lanes rates[4], gains[4], states[4];
} FilterLanes;

// The outputs lie halfway between one state and the next, and the next does not wait for them.
KERNEL_PART Lanes filter_step(FilterLanes *f, int side, Lanes input, bool is_low_pass) {
  Lanes *band = &f->states[side], *low = &f->states[2 + side], gap = input - *low;
  Lanes low_change = f->rates[2] * gap + f->rates[0] * *band;
  Lanes next_band = (*band - f->rates[1] * *band) + f->rates[0] * gap;
  Lanes band_now = 0.5F * (*band + next_band), low_now = *low + 0.5F * low_change;
  *band = next_band;
  *low += low_change;
  if (is_low_pass)
    return low_now;
  return f->gains[0] * input + f->gains[1] * band_now + f->gains[2] * low_now;
}

// Four frames of each voice, of which the first `used` count.
KERNEL_PART void filter_four(FilterLanes *f, float *rows[2][LANES], size_t at, size_t used,
                             bool is_low_pass) {
  Lanes left[4], right[4];
  columns_load((const float *const *)rows[0], at, left);
  columns_load((const float *const *)rows[1], at, right);
  UNROLLED
  for (size_t k = 0; k < 4; k++) {
    if (k < used) {
      left[k] = filter_step(f, 0, left[k], is_low_pass);
      right[k] = filter_step(f, 1, right[k], is_low_pass);
    }
  }
  columns_store(rows[0], at, left);
  columns_store(rows[1], at, right);
}

KERNEL_PART void filter_frames(FilterLanes *f, float *rows[2][LANES], size_t count,
                               bool is_low_pass) {
  size_t at = 0;
  for (; at + 4 <= count; at += 4)
    filter_four(f, rows, at, 4, is_low_pass);
  if (at < count)
    filter_four(f, rows, at, count - at, is_low_pass);
}

// Lanes that have no voice repeat the last one, and so write what it does.
static void filter_lanes(Filter *const *filters, Block *const *blocks, size_t used, size_t count) {
  float *rows[2][LANES], *settings[LANES];
  bool is_low_pass = true; // the usual case, which needs no mixing of the outputs
  for (size_t lane = 0; lane < LANES; lane++) {
    size_t i = lane < used ? lane : used - 1;
    settings[lane] = (float *)filters[i];
    rows[0][lane] = blocks[i]->sides[0];
    rows[1][lane] = blocks[i]->sides[1];
    is_low_pass &= filters[i]->low_gain == 1;
  }
  FilterLanes f;
  columns_load((const float *const *)settings, 0, f.rates);
  UNROLLED
  for (size_t k = 0; k < 4; k++)
    f.rates[k] *= 2; // for a whole step
  columns_load((const float *const *)settings, 4, f.gains);
  columns_load((const float *const *)settings, 8, f.states);
  if (is_low_pass)
    filter_frames(&f, rows, count, true);
  else
    filter_frames(&f, rows, count, false);
  UNROLLED
  for (size_t k = 0; k < 4; k++) {
    IntLanes is_kept = (f.states[k] > MIN_STATE) | (f.states[k] < -MIN_STATE);
    f.states[k] = (Lanes)((IntLanes)f.states[k] & is_kept);
  }
  columns_store(settings, 8, f.states);
}

static void filter(Filter *const *filters, Block *const *blocks, size_t filter_count,
                   size_t count) {
  for (size_t i = 0; i < filter_count; i += LANES)
    filter_lanes(filters + i, blocks + i, filter_count - i, count);
}
