// The four figures by which a sound is compared with SuperDirt's.
#pragma once

#include <complex.h>
#include <math.h>
#include <stdbool.h>
#include <stdlib.h>

enum { FIGURES_RATE = 48000, MILLISECOND = FIGURES_RATE / 1000 };

typedef struct Take {
  float (*frames)[2];
  long count;
} Take;

// In place. `size` is a power of 2.
static void fourier(double complex *x, int size) {
  for (int i = 1, j = 0; i < size; i++) {
    int bit = size / 2;
    for (; j & bit; bit /= 2)
      j ^= bit;
    j |= bit;
    if (i < j) {
      double complex kept = x[i];
      x[i] = x[j];
      x[j] = kept;
    }
  }
  for (int half = 1; half < size; half *= 2) {
    double complex step = cexp(-I * M_PI / half), turn = 1;
    for (int k = 0; k < half; k++, turn *= step)
      for (int at = k; at < size; at += 2 * half) {
        double complex far = x[at + half] * turn;
        x[at + half] = x[at] - far;
        x[at] += far;
      }
  }
}

static double power_of(double complex z) {
  return creal(z) * creal(z) + cimag(z) * cimag(z);
}

static double mean_power(Take take, long from, long count) {
  double sum = 0;
  for (long i = from; i < from + count; i++)
    sum += take.frames[i][0] * take.frames[i][0] + take.frames[i][1] * take.frames[i][1];
  return sum / 2 / (double)count;
}

// Up to the last millisecond that is within 60 dB of the loudest.
static Take audible_part(Take take) {
  double loudest = 0;
  long end = 0;
  for (long at = 0; at + MILLISECOND <= take.count; at += MILLISECOND) {
    double power = mean_power(take, at, MILLISECOND);
    loudest = fmax(loudest, power);
    end = power > fmax(loudest * 1e-6, 1e-12) ? at + MILLISECOND : end;
  }
  return (Take){take.frames, end};
}

// Of the mean spectrum from 20 Hz to 20 kHz, weighted by magnitude. The two sides go through one
// transform, as its real and imaginary parts.
static double centroid_of(Take take) {
  enum { SIZE = 2048 };
  double powers[SIZE / 2] = {0}, window[SIZE], moment = 0, weight = 0;
  double complex x[SIZE];
  for (int i = 0; i < SIZE; i++)
    window[i] = pow(sin(M_PI * (i + 0.5) / SIZE), 2);
  for (long at = -SIZE / 2; at < take.count; at += SIZE / 2) {
    for (long i = 0, k = at; i < SIZE; i++, k++)
      x[i] = k < 0 || k >= take.count ? 0 : window[i] * (take.frames[k][0] + I * take.frames[k][1]);
    fourier(x, SIZE);
    for (int i = 1; i < SIZE / 2; i++)
      powers[i] += power_of(x[i]) + power_of(x[SIZE - i]);
  }
  for (int i = 1; i * FIGURES_RATE <= 20000 * SIZE; i++) {
    moment += sqrt(powers[i]) * i * FIGURES_RATE / SIZE;
    weight += sqrt(powers[i]);
  }
  return moment / weight;
}

// ---- Pitch, by McLeod's method ----

enum { PITCH_WINDOW = 4096, LAG_STEPS = 4, LAGS = 2000 * LAG_STEPS, PITCH_WINDOWS = 16 };

static double mono_at(Take take, long i) {
  return i < take.count ? (take.frames[i][0] + take.frames[i][1]) / 2 : 0;
}

// How like itself the window is at each lag, from -1 to 1, in LAG_STEPS steps a frame.
static void find_likeness(Take take, long from, double likeness[LAGS]) {
  enum { SIZE = 2 * PITCH_WINDOW, FINE = SIZE * LAG_STEPS };
  static double complex x[FINE];
  double sums[PITCH_WINDOW + 1] = {0}, mean = 0;
  for (int i = 0; i < PITCH_WINDOW; i++)
    mean += mono_at(take, from + i) / PITCH_WINDOW;
  for (int i = 0; i < FINE; i++)
    x[i] = i < PITCH_WINDOW ? mono_at(take, from + i) - mean : 0;
  for (int i = 0; i < PITCH_WINDOW; i++)
    sums[i + 1] = sums[i] + power_of(x[i]);
  fourier(x, SIZE);
  for (int i = 0; i < SIZE; i++)
    x[i] = i < SIZE / 2 ? 2 * power_of(x[i]) / SIZE : 0;
  fourier(x, FINE);
  for (int i = 0; i < LAGS; i++) {
    int lag = i / LAG_STEPS;
    double all = sums[PITCH_WINDOW], here = sums[PITCH_WINDOW - lag] + all - sums[lag];
    double next = sums[PITCH_WINDOW - lag - 1] + all - sums[lag + 1];
    double energy = here + (next - here) * (i % LAG_STEPS) / LAG_STEPS;
    likeness[i] = 2 * creal(x[i]) / (energy + all * 1e-3 + 1e-30);
  }
}

static bool is_peak(const double *d, int i) {
  return d[i] > d[i - 1] && d[i] >= d[i + 1];
}

// From the top of the first lobe that is nearly the highest. 0 if there is no clear pitch.
static double pitch_from(const double d[LAGS]) {
  int at = 0;
  while (at < LAGS && d[at] >= 0)
    at++;
  at = 1 + (at > 6 * LAG_STEPS ? at : 6 * LAG_STEPS);
  double highest = 0;
  for (int i = at; i < LAGS - 1; i++)
    highest = is_peak(d, i) ? fmax(highest, d[i]) : highest;
  if (highest < 0.6)
    return 0;
  while (!is_peak(d, at) || d[at] < 0.9 * highest)
    at++;
  for (int i = at; i < LAGS - 1 && d[i] >= 0; i++)
    at = d[i] > d[at] ? i : at;
  double offset = 0.5 * (d[at - 1] - d[at + 1]) / (d[at - 1] - 2 * d[at] + d[at + 1]);
  return FIGURES_RATE * LAG_STEPS / (at + offset);
}

static int by_size(const void *a, const void *b) {
  return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

// The median over windows at equal shares of the energy. NaN if too few of them have a pitch.
static double pitch_of(Take take) {
  static double likeness[LAGS];
  double total = 0, so_far = 0, found[PITCH_WINDOWS];
  for (long i = 0; i < take.count; i++)
    total += pow(mono_at(take, i), 2);
  size_t count = 0;
  long at = 0, last = take.count > PITCH_WINDOW ? take.count - PITCH_WINDOW : 0;
  for (int k = 0; k < PITCH_WINDOWS; k++) {
    while (so_far < (k + 0.5) / PITCH_WINDOWS * total)
      so_far += pow(mono_at(take, at++), 2);
    long from = at - 1 - PITCH_WINDOW / 2;
    find_likeness(take, from < 0 ? 0 : from > last ? last : from, likeness);
    found[count] = pitch_from(likeness);
    count += found[count] > 0;
  }
  qsort(found, count, sizeof *found, by_size);
  return count >= 10 ? found[count / 2] : NAN;
}
