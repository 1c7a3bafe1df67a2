#include "audio/instruments/drum.h"

#include <stdlib.h>

#include "audio/instruments/partials.h"
#include "audio/instruments/parts.h"

static const double RATE = 48000;
static const double SHORTEST_ATTACK = 0.0003;
static const double HEARD_SHARE = 0.85; // of a decay: a drum ends some 50 dB down
static const double FADED_SHARE = 0.2;  // of its length

typedef struct Signal {
  float *data;
  int64_t length;
} Signal;

// ---- Sources ----

static void make_skin(Signal out, const DrumLayer *layer) {
  double phase = 0, bend = layer->bend;
  double keep = bend != 0 ? exp(-1 / (layer->bend_time * RATE)) : 0;
  for (int64_t i = 0; i < out.length; i++) {
    out.data[i] = (float)sin(TURN * phase);
    phase += (layer->pitch + bend) / RATE;
    bend *= keep;
  }
}

static void make_noise(Signal out, uint64_t *seed) {
  for (int64_t i = 0; i < out.length; i++)
    out.data[i] = white_noise(seed);
}

// What rounds off a step from -1 to 1 at phase 0, so that it hardly aliases.
static double rounding(double phase, double step) {
  if (phase < step)
    return -(1 - phase / step) * (1 - phase / step);
  if (phase > 1 - step)
    return (1 + (phase - 1) / step) * (1 + (phase - 1) / step);
  return 0;
}

static void add_square(Signal out, double frequency, double phase) {
  double step = frequency / RATE;
  for (int64_t i = 0; i < out.length; i++) {
    double opposite = phase < 0.5 ? phase + 0.5 : phase - 0.5;
    out.data[i] +=
        (float)((phase < 0.5 ? 1 : -1) + rounding(phase, step) - rounding(opposite, step));
    phase += phase + step < 1 ? step : step - 1;
  }
}

static void make_squares(Signal out, double pitch, size_t count, uint64_t *seed) {
  static const double ratios[] = {1, 1.483, 1.8, 2.546, 2.63, 3.897};
  for (size_t i = 0; i < count && i < COUNT_OF(ratios); i++)
    add_square(out, pitch * ratios[i], chance(seed));
}

static void make_plate(Signal out, const DrumLayer *layer, uint64_t *seed) {
  enum { BLOCK = 64 };
  Partials bank = {0};
  for (int i = 0; i < PARTIALS_MAX; i++) {
    double height = (i + chance(seed)) / PARTIALS_MAX;
    Partial mode = {.ratio = layer->low + (layer->high - layer->low) * pow(height, 1.3)};
    mode.level = 0.15 + pow(chance(seed), 3);
    mode.decay = layer->decay * RATE * (6 - 4.5 * height);
    mode.phase = chance(seed);
    partials_add(&bank, mode);
  }
  partials_tune(&bank, 1 / RATE);
  for (int64_t i = 0; i < out.length; i += BLOCK)
    partials_render(&bank, out.data + i, (size_t)(out.length - i < BLOCK ? out.length - i : BLOCK));
}

static void make_source(Signal out, const DrumLayer *layer, uint64_t *seed) {
  memset(out.data, 0, (size_t)out.length * sizeof(float));
  switch (layer->source) {
    case LAYER_NONE: break;
    case LAYER_SKIN: make_skin(out, layer); break;
    case LAYER_NOISE: make_noise(out, seed); break;
    case LAYER_METAL: make_squares(out, layer->pitch, 6, seed); break;
    case LAYER_BELL: make_squares(out, layer->pitch, 2, seed); break;
    case LAYER_PLATE: make_plate(out, layer, seed); break;
  }
}

// ---- Shaping ----

static void cut_below(Signal signal, double frequency) {
  TwoPole filter = {0};
  two_pole_tune(&filter, frequency / RATE, 0.75);
  for (int64_t i = 0; i < signal.length; i++)
    signal.data[i] = two_pole_step(&filter, signal.data[i]).high;
}

static void cut_above(Signal signal, double frequency) {
  TwoPole filter = {0};
  two_pole_tune(&filter, frequency / RATE, 0.75);
  for (int64_t i = 0; i < signal.length; i++)
    signal.data[i] = two_pole_step(&filter, signal.data[i]).low;
}

static void keep_band(Signal signal, const DrumLayer *layer) {
  if (layer->low > 0)
    cut_below(signal, layer->low);
  // The fundamentals of the squares are so strong that they would hum through one filter.
  if (layer->source == LAYER_METAL)
    cut_below(signal, layer->low);
  if (layer->high > 0)
    cut_above(signal, layer->high);
}

static double root_mean_square(Signal signal) {
  double power = 0;
  for (int64_t i = 0; i < signal.length; i++)
    power += signal.data[i] * signal.data[i];
  return sqrt(power / (double)signal.length);
}

static void scale_to_peak(Signal signal, double peak) {
  float highest = 0;
  for (int64_t i = 0; i < signal.length; i++)
    highest = fmaxf(highest, fabsf(signal.data[i]));
  for (int64_t i = 0; i < signal.length; i++)
    signal.data[i] *= (float)peak / highest;
}

static void saturate(Signal signal, double drive) {
  scale_to_peak(signal, drive);
  for (int64_t i = 0; i < signal.length; i++)
    signal.data[i] = tanhf(signal.data[i]);
}

static void fade_out(Signal signal) {
  double fade = FADED_SHARE * (double)signal.length;
  for (int64_t i = 0; (double)i < fade; i++)
    signal.data[signal.length - 1 - i] *= (float)ease((double)i / fade);
}

// ---- Mixing ----

static void add_layer(Signal mix, float *scratch, const DrumLayer *layer, uint64_t *seed) {
  int64_t start = (int64_t)(layer->delay * RATE);
  // Beyond twice its decay, a layer is 120 dB down.
  Signal source = {scratch, (int64_t)fmin((double)(mix.length - start), 2 * layer->decay * RATE)};
  make_source(source, layer, seed);
  keep_band(source, layer);
  double level = layer->level / root_mean_square(source), keep = decayed(1 / RATE, layer->decay);
  double attack = fmax(layer->attack, SHORTEST_ATTACK) * RATE;
  for (int64_t i = 0; i < source.length; i++) {
    mix.data[start + i] += (float)(source.data[i] * level * ease((double)i / attack));
    level *= keep;
  }
}

static int64_t length_of(const Drum *drum) {
  double seconds = 0;
  for (int i = 0; i < DRUM_MAX_LAYERS; i++)
    seconds = fmax(seconds, drum->layers[i].delay + HEARD_SHARE * drum->layers[i].decay);
  return (int64_t)(seconds * RATE);
}

Sample *drum_make(const Drum *drum) {
  int64_t length = length_of(drum);
  Sample *sample = sample_new(RATE, 1, length);
  float *scratch = malloc((size_t)length * sizeof *scratch);
  if (!sample || !scratch) {
    free(sample);
    free(scratch);
    return NULL;
  }
  Signal mix = {sample->data, length};
  uint64_t seed = (uint64_t)length; // so that drums which sound together have different noise
  for (int i = 0; i < DRUM_MAX_LAYERS && drum->layers[i].source != LAYER_NONE; i++)
    add_layer(mix, scratch, &drum->layers[i], &seed);
  free(scratch);

  saturate(mix, drum->drive);
  cut_below(mix, 18);
  cut_above(mix, 17000); // leaves little to alias when it is resampled
  fade_out(mix);
  scale_to_peak(mix, drum->peak);
  return sample;
}
