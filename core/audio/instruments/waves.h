// Waves whose shape can change on any frame. Phases are in turns, and `step` is the turns in a
// frame. Those with corners give their mean over the frame, which takes off the worst aliases.
#pragma once

#include <stdint.h>

#include "audio/instruments/parts.h"

static inline double wrapped(double phase) {
  double part = phase - (double)(int64_t)phase;
  return part < 0 ? part + 1 : part;
}

// From -1 to 1, rising through 0 at phase 0.
static inline double triangle_at(double phase) {
  return 1 - 4 * fabs(wrapped(phase + 0.25) - 0.5);
}

static inline double pulse_area(double phase, double width) {
  return phase < width ? phase : width;
}

// 1 for the first `width` of each turn, and then 0. `step` is under 1.
static inline double pulse_mean(double phase, double step, double width) {
  double from = wrapped(phase), to = from + step;
  double area = to < 1 ? pulse_area(to, width) : width + pulse_area(to - 1, width);
  return (area - pulse_area(from, width)) / step;
}

static inline double ramp_area(double phase, double peak) {
  return phase < peak ? phase * (phase - peak) / peak : (phase - peak) * (1 - phase) / (1 - peak);
}

// Rises from -1 to 1 until `peak`, and falls again: a triangle at 0.5, and a saw at 0 or 1.
static inline double ramp_mean(double phase, double step, double peak) {
  peak = held_between(peak, 0.001, 0.999);
  return (ramp_area(wrapped(phase + step), peak) - ramp_area(wrapped(phase), peak)) / step;
}

// The step for a frequency, kept to where the functions above hold.
static inline double step_of(double frequency, double rate) {
  return held_between(fabs(frequency) / rate, 1e-6, 0.5);
}
