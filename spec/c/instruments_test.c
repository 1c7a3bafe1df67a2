// The kit and the pitched instruments, judged by measuring the sound that they make.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "audio/instruments/instrument.h"
#include "base/work.h"
#include "pattern/pattern.h"

enum { RATE = 48000, MAX_FRAMES = 3 * RATE, WINDOW = 8192 };

static int failures;

static void expect_between(const char *name, const char *what, double got, double low,
                           double high) {
  if (got >= low && got <= high)
    return;
  fprintf(stderr, "%s: %s is %g, not from %g to %g\n", name, what, got, low, high);
  failures++;
}

// ---- Measuring ----

typedef struct Sound {
  const float *data;
  size_t length;
  double rate;
} Sound;

static Sound part_of(Sound sound, double from, size_t frames) {
  return (Sound){sound.data + (size_t)(from * sound.rate), frames, sound.rate};
}

// Infinite if any frame is not a number.
static double peak_of(Sound sound) {
  double peak = 0;
  for (size_t i = 0; i < sound.length; i++)
    peak = isnan(sound.data[i]) ? INFINITY : fmax(peak, fabsf(sound.data[i]));
  return peak;
}

static double mean_of(Sound sound) {
  double sum = 0;
  for (size_t i = 0; i < sound.length; i++)
    sum += sound.data[i];
  return sum / (double)sound.length;
}

static double level_of(Sound sound) {
  double power = 0;
  for (size_t i = 0; i < sound.length; i++)
    power += sound.data[i] * sound.data[i];
  return sqrt(power / (double)sound.length);
}

// The frequency of the sine that is as steep, for its level, as the sound is.
static double brightness_of(Sound sound) {
  double power = 0;
  for (size_t i = 1; i < sound.length; i++)
    power += pow(sound.data[i] - sound.data[i - 1], 2);
  return asin(sqrt(power / (double)sound.length) / level_of(sound) / 2) * sound.rate / M_PI;
}

// The amplitude at one frequency of the first WINDOW frames, by Goertzel's method.
static double amplitude_at(Sound sound, double frequency) {
  static double window[WINDOW];
  if (window[WINDOW / 2] == 0)
    for (int i = 0; i < WINDOW; i++)
      window[i] = pow(sin(M_PI * i / WINDOW), 4) * 16 / 3 / WINDOW;
  double twice_cosine = 2 * cos(2 * M_PI * frequency / sound.rate), last = 0, before = 0;
  for (int i = 0; i < WINDOW; i++) {
    double next = sound.data[i] * window[i] + twice_cosine * last - before;
    before = last;
    last = next;
  }
  return sqrt(fabs(last * last + before * before - twice_cosine * last * before));
}

// How far from `frequency` the strongest peak near it lies.
static double cents_off(Sound sound, double frequency) {
  double strongest = 0, found = NAN;
  for (int cents = -40; cents <= 40; cents++) {
    double amplitude = amplitude_at(sound, frequency * exp2(cents / 1200.0));
    if (amplitude > strongest) {
      strongest = amplitude;
      found = cents;
    }
  }
  return found;
}

static double decibels(double ratio) {
  return 20 * log10(ratio);
}

// ---- The kit ----

static Sound sound_of(const Sample *sample) {
  return (Sound){sample->data, (size_t)sample->length, sample->rate};
}

static bool are_same(const Sample *a, const Sample *b) {
  bool same = a->length == b->length;
  for (int64_t i = 0; same && i < a->length; i++)
    same = a->data[i] == b->data[i];
  return same;
}

static void check_clean(const char *name, Sound drum) {
  expect_between(name, "peak", peak_of(drum), 0.45, 1);
  expect_between(name, "offset", mean_of(drum), -0.002, 0.002);
  expect_between(name, "first frame", drum.data[0], 0, 0);
  expect_between(name, "peak of the first 10 ms", peak_of(part_of(drum, 0, 480)), 0.1, 1);
  Sound end = {drum.data + drum.length - 16, 16};
  expect_between(name, "peak at the end", peak_of(end), 0, 1e-3);
}

static void check_drum(const char *name, double dullest, double brightest, double longest) {
  expect_between(name, "count of variants", kit_variants(name), 3, 10);
  Sample *previous = NULL;
  for (int variant = 0; variant < kit_variants(name); variant++) {
    Sample *sample = kit_make(name, variant);
    Sound drum = sound_of(sample);
    check_clean(name, drum);
    expect_between(name, "brightness", brightness_of(drum), dullest, brightest);
    expect_between(name, "length", (double)drum.length / drum.rate, longest / 5, longest);
    expect_between(name, "repeated variants", previous && are_same(sample, previous), 0, 0);
    free(previous);
    previous = sample;
  }
  free(previous);
}

static void check_same_drum(const char *name, int variant, const char *other, int other_variant) {
  Sample *a = kit_make(name, variant), *b = kit_make(other, other_variant);
  expect_between(name, "sameness", are_same(a, b), 1, 1);
  free(a);
  free(b);
}

static void check_kit(void) {
  check_drum("bd", 40, 400, 1);
  check_drum("sn", 1000, 6000, 0.4);
  check_drum("sd", 1000, 6000, 0.4);
  check_drum("hh", 6000, 13000, 0.2);
  check_drum("hc", 6000, 13000, 0.1);
  check_drum("oh", 6000, 13000, 1);
  check_drum("cp", 1500, 5000, 0.6);
  check_drum("rim", 800, 3000, 0.1);
  check_drum("lt", 70, 500, 0.6);
  check_drum("mt", 110, 600, 0.5);
  check_drum("ht", 160, 700, 0.4);
  check_drum("cr", 5000, 11000, 2.5);
  check_drum("rd", 4000, 11000, 2.5);
  check_drum("cb", 600, 2500, 0.5);
  check_drum("perc", 200, 11000, 0.3);
  check_same_drum("snare", 0, "sn", 0);
  check_same_drum("808bd", 0, "bd", 1);
  check_same_drum("hh", kit_variants("hh") + 1, "hh", 1);
  check_same_drum("hh", -1, "hh", kit_variants("hh") - 1);
  expect_between("tuba", "count of variants", kit_variants("tuba"), 0, 0);
  for (size_t i = 0; kit_name(i); i++)
    expect_between(kit_name(i), "instruments so named", !!instrument_find(kit_name(i)), 0, 0);
}

// ---- Pitched instruments ----

static Tone steady(double frequency, double held) {
  return (Tone){frequency, frequency, held, 1};
}

static size_t render(float *out, const char *name, Tone tone, double rate, size_t step) {
  const Instrument *instrument = instrument_find(name);
  size_t length = (size_t)fmin(ceil(instrument_length(instrument, tone) * rate), MAX_FRAMES);
  Synth *synth = malloc(synth_size());
  memset(synth, (int)step, synth_size()); // a voice's memory is used again and again
  synth_start(synth, instrument, tone, rate);
  for (size_t at = 0; at < length; at += step)
    synth_render(synth, out + at, length - at < step ? length - at : step);
  free(synth);
  return length;
}

// The sound lasts until the next call.
static Sound play(const char *name, Tone tone, double rate) {
  static float frames[MAX_FRAMES];
  return (Sound){frames, render(frames, name, tone, rate, 255), rate};
}

static void check_pitch(const char *name, double frequency, double rate) {
  Sound sound = play(name, steady(frequency, 0.3), rate);
  expect_between(name, "cents out of tune", cents_off(sound, frequency), -4, 4);
  expect_between(name, "fundamental", amplitude_at(sound, frequency), 0.05, 0.7);
}

static void check_glide(const char *name) {
  Sound after = part_of(play(name, (Tone){440, 660, 0.1}, RATE * 4), 0.1, WINDOW);
  expect_between(name, "cents out after a glide", cents_off(after, 660), -15, 15);
}

static void check_level_and_ends(const char *name, double frequency) {
  Sound sound = play(name, steady(frequency, 0.25), RATE);
  expect_between(name, "peak", peak_of(sound), 0.25, 1.1);
  expect_between(name, "level", level_of(part_of(sound, 0, RATE / 5)), 0.12, 0.45);
  expect_between(name, "offset", mean_of(sound), -0.004, 0.004);
  expect_between(name, "peak at the start", peak_of(part_of(sound, 0, 3)), 0, 0.01);
  Sound end = {sound.data + sound.length - 48, 48};
  expect_between(name, "peak at the end", peak_of(end), 0, 1e-4);
}

// Harmonics that fold over at half the rate would land where nothing else is.
static void check_aliasing(const char *name, Tone tone, double rate) {
  Sound sound = part_of(play(name, tone, rate), 0.07, WINDOW);
  double pitch = tone.frequency, worst = 0;
  for (int frequency = 300; frequency < 0.8 * pitch; frequency += 15)
    worst = fmax(worst, amplitude_at(sound, frequency));
  expect_between(name, "loudest alias, in dB", decibels(worst), -INFINITY, -75);
}

static void check_division(const char *name) {
  static float divided[MAX_FRAMES];
  Tone tone = {220, 500, 0.1, 7};
  Sound whole = play(name, tone, RATE);
  for (size_t step = 1; step < 2000; step *= 37) {
    render(divided, name, tone, RATE, step);
    int differences = 0;
    for (size_t i = 0; i < whole.length; i++)
      differences += divided[i] != whole.data[i];
    expect_between(name, "count of frames that differ", differences, 0, 0);
  }
}

// These add up several full waves, as SuperDirt's do.
static double highest_peak(const char *name) {
  static const struct {
    const char *name;
    double peak;
  } loud[] = {{"imp", 4.01},    {"psin", 5.01},       {"pmsin", 5.01},
              {"soshats", 2.5}, {"sostoms", 2.5},     {"supersaw", 2},
              {"superhex", 5},  {"superhoover", 2.5}, {"supergong", 3}};
  for (size_t i = 0; i < COUNT_OF(loud); i++)
    if (strcmp(loud[i].name, name) == 0)
      return loud[i].peak;
  return 1.6;
}

static void check_extremes(const char *name) {
  static const Tone tones[] = {
      {1e-9, 1e-9, 0.05}, {17, 17, 0.05},   {3700, 3700, 0.05},    {1e300, 1e300, 0.05},
      {440, -440, 0.05},  {20, 90000, 0.1}, {90000, 20, 0.1},      {440, 880, 0},
      {440, 440, -1},     {NAN, NAN, NAN},  {440, INFINITY, 0.05},
  };
  double most = highest_peak(name);
  for (size_t i = 0; i < COUNT_OF(tones); i++) {
    expect_between(name, "peak at a low rate", peak_of(play(name, tones[i], 8000)), 0, most);
    expect_between(name, "peak at an extreme", peak_of(play(name, tones[i], RATE)), 0, most);
  }
  expect_between(name, "peak above half the rate", peak_of(play(name, steady(3e4, 0.1), RATE)), 0,
                 0);
}

static void check_instrument(const char *name) {
  check_division(name);
  check_extremes(name);
  if (instrument_find(name)->is_superdirts) // superdirt_figures_test.c has its pitch and level
    return;
  if (instrument_find(name)->is_unpitched)
    return;
  check_pitch(name, 110, 44100);
  check_pitch(name, 440, 96000);
  check_pitch(name, 3520, RATE);
  check_glide(name);
  check_level_and_ends(name, 65.4);
  check_level_and_ends(name, 261.6);
  check_level_and_ends(name, 1046.5);
  check_aliasing(name, steady(4186, 0.3), 44100);
  check_aliasing(name, (Tone){3000, 9000, 0.3}, 44100);
}

static void check_harmonics(const char *name, double second, double third) {
  Sound sound = part_of(play(name, steady(440, 0.3), RATE), 0.02, WINDOW);
  double first = amplitude_at(sound, 440);
  expect_between(name, "second harmonic's error", amplitude_at(sound, 880) / first - second, -0.002,
                 0.002);
  expect_between(name, "third harmonic's error", amplitude_at(sound, 1320) / first - third, -0.002,
                 0.002);
}

// Between the octaves above 200 Hz and above 3200 Hz.
static void check_noise(const char *name, double decibels_an_octave) {
  Sound sound = play(name, steady(440, 1), RATE);
  double low = 0, high = 0;
  for (int i = 0; i < 200; i++) {
    Sound part = part_of(sound, 0.15 * (i % 5), WINDOW);
    low += pow(amplitude_at(part, 200 + i), 2);
    high += pow(amplitude_at(part, 16 * (200 + i)), 2);
  }
  expect_between(name, "slope's error", decibels(sqrt(high / low)) / 4 - decibels_an_octave, -0.5,
                 0.5);
  expect_between(name, "level", level_of(sound), 0.12, 0.3);
  expect_between(name, "peak", peak_of(sound), 0.25, 1.1);
}

// What is struck grows duller and dies, however long its key is held.
static void check_dying(const char *name) {
  Tone tone = steady(261.6, 1000);
  expect_between(name, "length", instrument_length(instrument_find(name), tone), 1, 12);
  Sound sound = play(name, tone, RATE);
  Sound early = part_of(sound, 0, 4800), late = part_of(sound, 1, 4800);
  expect_between(name, "fall in a second", decibels(level_of(early) / level_of(late)), 8, 60);
  expect_between(name, "dulling", brightness_of(late) / brightness_of(early), 0.2, 0.9);
}

// In cycle 1.5, the first sine has fallen back once, and the other fifteen are still climbing.
static void check_cyclo(void) {
  Sound sound = play("cyclo", (Tone){200, 200, 2, .cycle = 1.5}, RATE);
  expect_between("cyclo", "ratio of its two pitches",
                 amplitude_at(sound, 500) / amplitude_at(sound, 300), 14.9, 15.1);
}

// ---- A row with controls of its own ----

// Its first control, plus its second for each block that has gone.
static void render_steps(void *state, Moment now, float out[SYNTH_BLOCK]) {
  int *blocks = state;
  for (int i = 0; i < SYNTH_BLOCK; i++)
    out[i] = (float)(now.values[0] + now.values[1] * *blocks);
  ++*blocks;
}

static const Instrument STEPS = {"steps",
                                 "",
                                 .level = 1,
                                 .release = 0.1,
                                 .controls = {{KEY(voice), 0.25, 0, 1}, {KEY(detune), 0.125, 0, 2}},
                                 .state_size = sizeof(int),
                                 .render = render_steps};

static double third_step(const double *values) {
  float out[3 * SYNTH_BLOCK];
  Synth *synth = malloc(synth_size());
  memset(synth, 1, synth_size());
  synth_start(synth, &STEPS, (Tone){440, 440, 1, .values = values}, RATE);
  synth_render(synth, out, COUNT_OF(out));
  free(synth);
  return out[2 * SYNTH_BLOCK];
}

static void check_controls(Work *w, void *unused) {
  (void)unused;
  expect_between("steps", "level by default", third_step(NULL), 0.5, 0.5);
  Controls *controls = controls_copy(w, NULL, 1);
  controls_put(controls, KEY(detune), value_number(7));
  double values[MAX_INSTRUMENT_CONTROLS];
  instrument_read(&STEPS, controls, values);
  expect_between("steps", "level with a control out of range", third_step(values), 4.25, 4.25);
}

// With both its pitches the same, so that nothing belongs below the note.
static void check_ladder_synth(const char *name) {
  const Instrument *instrument = instrument_find(name);
  double values[MAX_INSTRUMENT_CONTROLS];
  instrument_read(instrument, NULL, values);
  for (int k = 0; instrument->controls[k].key; k++)
    values[k] = instrument->controls[k].key == KEY(semitone) ? 0 : values[k];
  check_aliasing(name, (Tone){4186, 4186, 0.3, .values = values}, 44100);
  check_aliasing(name, (Tone){3000, 9000, 0.3, .values = values}, 44100);
  check_pitch(name, 110, 44100);
  check_pitch(name, 440, 96000);
}

// Each control at each end of its range, alone and with all those before it there too.
static void check_ranges(const char *name) {
  const Instrument *instrument = instrument_find(name);
  double values[MAX_INSTRUMENT_CONTROLS];
  for (int way = 0; way < 4; way++)
    for (int k = 0; instrument->controls[k].key; k++) {
      if (k == 0 || way < 2)
        instrument_read(instrument, NULL, values);
      values[k] = way % 2 ? instrument->controls[k].least : instrument->controls[k].most;
      Sound sound = play(name, (Tone){55, 3000, 0.1, .values = values}, 22050);
      expect_between(name, "peak at the end of a range", peak_of(sound), 0, 6);
    }
}

int main(void) {
  Work w;
  work_init(&w);
  failures += !work_try(&w, check_controls, NULL);
  work_free(&w);
  check_kit();
  for (size_t i = 0; instrument_name(i); i++)
    check_instrument(instrument_name(i));
  check_cyclo();
  check_ladder_synth("supersaw");
  check_ladder_synth("supersquare");
  check_aliasing("supersaw", steady(4186, 0.3), 44100);
  static const char *const ranged[] = {
      "supersaw",  "supersquare",     "superpwm",    "superzow",  "superreese",
      "superchip", "supercomparator", "superhoover", "supertron", "supermandolin",
      "superhex",  "superprimes",     "superpiano"};
  for (size_t i = 0; i < COUNT_OF(ranged); i++)
    check_ranges(ranged[i]);
  check_noise("white", 0);
  check_noise("pink", -3);
  check_noise("brown", -6);
  check_harmonics("sine", 0, 0);
  check_harmonics("saw", 1.0 / 2, 1.0 / 3);
  check_harmonics("square", 0, 1.0 / 3);
  check_harmonics("triangle", 0, 1.0 / 9);
  static const char *const dying[] = {"pluck",      "keys",     "synthpluck",
                                      "superpiano", "mandolin", "piano"};
  for (size_t i = 0; i < COUNT_OF(dying); i++)
    check_dying(dying[i]);
  return failures > 0;
}
