#include "audio/reverb.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum { DIFFUSERS = 4, LINES = 8 };

// In seconds, with no simple ratios among them, so that their echoes do not pile up.
static const double DIFFUSER_TIMES[DIFFUSERS] = {0.00431, 0.00677, 0.01069, 0.01583};
static const double LINE_TIMES[LINES] = {0.02311, 0.03137, 0.03967, 0.04729,
                                         0.05653, 0.06491, 0.07523, 0.08761};
static const double MEAN_LINE_TIME = 0.0532, MAX_GAP = 0.2;
static const double DIFFUSION = 0.68;
static const double DIRECT = 0.7; // how much of its input SuperDirt's passes on at once
static const double DULLING_ABOVE = 14000, RUMBLE_BELOW = 38; // Hz

typedef struct Line {
  float *next, *start, *end;
} Line;

struct Reverb {
  Line diffusers[DIFFUSERS], lines[LINES];
  double input_gain, gains[LINES];
  double dulling, dulled[LINES];
  double rumble_rate, rumble;
  int64_t ringing, longest_gap; // frames until it is quiet, and what a sound resets that to
  size_t bytes;
  float memory[];
};

static size_t frames_in(double seconds, double rate) {
  return (size_t)(seconds * rate) | 1;
}

static size_t frames_in_all(const double *times, int count, double rate) {
  size_t frames = 0;
  for (int i = 0; i < count; i++)
    frames += frames_in(times[i], rate);
  return frames;
}

// Returns the memory that is left.
static float *lay_out(Line *lines, const double *times, int count, double rate, float *memory) {
  for (int i = 0; i < count; i++) {
    lines[i] = (Line){memory, memory, memory + frames_in(times[i], rate)};
    memory = lines[i].end;
  }
  return memory;
}

Reverb *reverb_new(double rate) {
  size_t bytes = sizeof(float) * (frames_in_all(DIFFUSER_TIMES, DIFFUSERS, rate) +
                                  frames_in_all(LINE_TIMES, LINES, rate));
  Reverb *reverb = malloc(sizeof *reverb + bytes);
  if (!reverb)
    return NULL;
  *reverb = (Reverb){.dulling = exp(-2 * M_PI * DULLING_ABOVE / rate),
                     .rumble_rate = -expm1(-2 * M_PI * RUMBLE_BELOW / rate),
                     .longest_gap = (int64_t)ceil(MAX_GAP * rate),
                     .bytes = bytes};
  memset(reverb->memory, 0, bytes);
  float *rest = lay_out(reverb->diffusers, DIFFUSER_TIMES, DIFFUSERS, rate, reverb->memory);
  lay_out(reverb->lines, LINE_TIMES, LINES, rate, rest);
  return reverb;
}

void reverb_clear(Reverb *reverb) {
  memset(reverb->memory, 0, reverb->bytes);
  memset(reverb->dulled, 0, sizeof reverb->dulled);
  reverb->rumble = 0;
  reverb->ringing = 0;
}

void reverb_set_size(Reverb *reverb, double size) {
  // SuperDirt's goes round a loop with this gain. From it follow the seconds to fall by 60 dB,
  // fitted to recordings, and the energy of the whole tail.
  double loop_gain = fmin(0.01 * pow(98, size) + 0.025, 0.9);
  double decay = 0.5 - 1.3 / log10(loop_gain);
  double energy = 1 / (1 - loop_gain * loop_gain) - DIRECT * DIRECT;

  double energy_kept = pow(10, -6 * MEAN_LINE_TIME / decay); // on each pass through a line
  reverb->input_gain = sqrt(energy * (1 - energy_kept) / LINES);
  for (int i = 0; i < LINES; i++)
    reverb->gains[i] = pow(10, -3 * LINE_TIMES[i] / decay) / sqrt(LINES);
}

bool reverb_is_quiet(const Reverb *reverb) {
  return reverb->ringing == 0;
}

static inline void line_push(Line *line, double value) {
  *line->next = (float)(value + DENORMAL_GUARD);
  if (++line->next == line->end)
    line->next = line->start;
}

static double diffuse(Reverb *reverb, double x) {
  reverb->rumble += reverb->rumble_rate * (x - reverb->rumble) + DENORMAL_GUARD;
  x -= reverb->rumble;
  for (int i = 0; i < DIFFUSERS; i++) {
    double delayed = *reverb->diffusers[i].next, fed = x + DIFFUSION * delayed;
    line_push(&reverb->diffusers[i], fed);
    x = delayed - DIFFUSION * fed;
  }
  return x;
}

// Three rounds of this are a Hadamard transform: each line gets an equal share of every other.
static inline void scatter(const double from[LINES], double to[LINES]) {
  for (int i = 0; i < LINES / 2; i++) {
    to[2 * i] = from[i] + from[i + LINES / 2];
    to[2 * i + 1] = from[i] - from[i + LINES / 2];
  }
}

static Stereo circulate(Reverb *reverb, double input) {
  // The two sides hear the lines with unrelated signs, which makes the sound wide.
  static const Stereo TAPS[LINES] = {{1, 1},  {1, -1},  {-1, 1}, {1, 1},
                                     {-1, 1}, {-1, -1}, {1, -1}, {-1, -1}};
  Stereo heard = {0, 0};
  double a[LINES], b[LINES];
  for (int i = 0; i < LINES; i++) {
    double x = *reverb->lines[i].next;
    heard += TAPS[i] * x;
    reverb->dulled[i] = x + reverb->dulling * (reverb->dulled[i] - x);
    a[i] = reverb->dulled[i] * reverb->gains[i];
  }
  scatter(a, b);
  scatter(b, a);
  scatter(a, b);
  for (int i = 0; i < LINES; i++)
    line_push(&reverb->lines[i], b[i] + input);
  return heard;
}

void reverb_run(Reverb *reverb, const Block *in, Block *out, size_t count) {
  for (size_t i = 0; i < count; i++) {
    Stereo input = stereo_sane(block_frame(in, i));
    bool has_input = stereo_peak(input) > INAUDIBLE;
    if (reverb_is_quiet(reverb) && !has_input)
      continue;
    double mono = input[0] + input[1];
    Stereo heard = circulate(reverb, diffuse(reverb, mono * reverb->input_gain));
    bool is_heard = has_input || stereo_peak(heard) > INAUDIBLE;
    reverb->ringing = is_heard ? reverb->longest_gap : reverb->ringing - 1;
    block_set(out, i, block_frame(out, i) + heard + DIRECT * mono);
  }
}
