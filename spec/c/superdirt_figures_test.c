// The built-in sound against figures that were measured on recordings of SuperDirt.
//
// A line of superdirt/*.tsv is an event's controls, then its pitch in Hz, level in dB, length in
// seconds and centroid in Hz. A figure of "-" is not judged, and later columns are not read. Lines
// that start with "#" or "case" are comments. The arguments name files to read in place of those.
#include <glob.h>
#include <stdio.h>

#include "audio/engine.h"
#include "audio/instruments/parts.h"
#include "controls/keys.h"
#include "figures.h"
#include "pattern/pattern.h"

enum { RATE = FIGURES_RATE, LINE_SIZE = 1024 };

static SampleLibrary *banks;
static MessageQueue messages;
static int failures, cases;

// ---- The samples that the effects were recorded with ----

static double saw_at(double time, uint64_t *seed) {
  (void)seed;
  double complex turn = -cexp(I * TURN * 220 * time), harmonic = -1;
  double sum = 0;
  for (int k = 1; k <= 90; k++)
    sum += cimag(harmonic *= turn) / k;
  return 0.35 * sum;
}

static double noise_at(double time, uint64_t *seed) {
  (void)time;
  return 0.6 * white_noise(seed);
}

static double hit_at(double time, uint64_t *seed) {
  return 0.7 * sin(TURN * (60 * time + 3 * (1 - exp(-40 * time)))) * exp(-10 * time) +
         0.25 * white_noise(seed) * exp(-30 * time);
}

// In 16 bits, with 2 ms of fade at each end.
static void add_sample(const char *name, int length, double (*wave)(double, uint64_t *)) {
  Sample *sample = sample_new(RATE, 1, length);
  uint64_t seed = 1;
  for (int i = 0; i < length; i++) {
    double fade = fmin(1, fmin(i, length - 1 - i) / 96);
    sample->data[i] = (float)(trunc(fade * wave((double)i / RATE, &seed) * 32767) / 32768);
  }
  sample_library_add_samples(banks, name, &sample, 1);
}

// ---- Cases ----

// The controls are written "s=supersaw voice=0.2". The event is one cycle of one second.
static Take play(Work *w, const char *text, double seconds) {
  Controls *controls = controls_copy(w, NULL, strlen(text) / 4 + 1);
  char name[32], value[32], *rest;
  for (int used; sscanf(text, " %31[^=]=%31s%n", name, value, &used) == 2; text += used) {
    double number = strtod(value, &rest);
    controls_put(controls, key_named(w, name, READ_ANY),
                 *rest ? value_text(w, value) : value_number(number));
  }
  Cue cue = {.stream = "1", .controls = controls, .orbit = NO_ORBIT, .cps = 1, .length = 1};
  cue.whole.start = cue.shift = frac_int(0);
  Take take = {.count = lround(seconds * RATE)};
  take.frames = calloc((size_t)take.count, sizeof *take.frames);
  AudioEngine *engine = engine_new((AudioEngineOptions){RATE, banks, true});
  engine_play(engine, w, &cue, 0, &messages);
  engine_render(engine, take.frames[0], (size_t)take.count);
  engine_free(engine);
  return take;
}

static void expect_within(const char *event, const char *unit, double gap, double bound) {
  if (!(fabs(gap) <= bound) && ++failures)
    fprintf(stderr, "%s: %+.2f %s from SuperDirt\n", event, gap, unit);
}

// Of the line that strtok is reading. NaN if it is not to be judged.
static double next_figure(Work *w) {
  char *text = strtok(NULL, "\t\n"), *rest = text;
  double figure = text ? strtod(text, &rest) : NAN;
  if (!text || (*rest && strcmp(text, "-") != 0))
    work_fail(w, "a figure is missing");
  return *rest ? NAN : figure;
}

static void check_case(Work *w, void *line) {
  const char *event = strtok(line, "\t");
  double pitch = next_figure(w), level = next_figure(w), length = next_figure(w);
  double centroid = next_figure(w);
  if (isnan(level) || isnan(length))
    work_fail(w, "a case needs a level and a length");
  Take take = audible_part(play(w, event, 1.3 * length + 0.2));
  expect_within(event, "dB", 10 * log10(mean_power(take, 0, take.count)) - level, 2);
  expect_within(event, "% in length", 100 * ((double)take.count / RATE / length - 1), 20);
  if (!isnan(centroid))
    expect_within(event, "octaves in centroid", log2(centroid_of(take) / centroid), 1.0 / 3);
  if (!isnan(pitch))
    expect_within(event, "cents", 1200 * log2(pitch_of(take) / pitch), 10);
  free(take.frames);
  cases++;
}

static void check_file(const char *path) {
  FILE *file = fopen(path, "r");
  if (!file && ++failures) {
    perror(path);
    return;
  }
  for (char line[LINE_SIZE]; fgets(line, sizeof line, file);) {
    if (line[0] == '#' || line[0] == '\n' || strncmp(line, "case", 4) == 0)
      continue;
    Work w;
    work_init(&w);
    if (!work_try(&w, check_case, line) && ++failures)
      fprintf(stderr, "%s: %s\n", line, w.error);
    work_free(&w);
  }
  fclose(file);
}

int main(int count, char **arguments) {
  banks = sample_library_new();
  add_sample("rigsaw", RATE, saw_at);
  add_sample("rignoise", RATE / 2, noise_at);
  add_sample("righit", RATE / 2, hit_at);
  for (int i = 1; i < count; i++)
    check_file(arguments[i]);
  glob_t found;
  if (count == 1 && glob(FIGURES_FOLDER "/*.tsv", 0, NULL, &found) == 0) {
    for (size_t i = 0; i < found.gl_pathc; i++)
      check_file(found.gl_pathv[i]);
    globfree(&found);
  }
  sample_library_free(banks);
  messages_close(&messages);
  printf("%d cases, %d figures out of bounds\n", cases, failures);
  return failures > 0 || cases == 0;
}
