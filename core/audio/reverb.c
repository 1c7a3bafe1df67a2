#include "audio/reverb.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "audio/vector/kernels.h"

enum { DIFFUSERS = REVERB_DIFFUSERS, LINES = REVERB_LINES };

// In seconds, with no simple ratios among them, so that their echoes do not pile up.
static const double DIFFUSER_TIMES[DIFFUSERS] = {0.00431, 0.00677, 0.01069, 0.01583};
static const double LINE_TIMES[LINES] = {0.02311, 0.03137, 0.03967, 0.04729,
                                         0.05653, 0.06491, 0.07523, 0.08761};
static const double MEAN_LINE_TIME = 0.0532, MAX_GAP = 0.2;
static const double DULLING_ABOVE = 14000, RUMBLE_BELOW = 38; // Hz

typedef struct Line {
  float *next, *start, *end;
} Line;

struct Reverb {
  Line diffusers[DIFFUSERS], lines[LINES];
  ReverbRun run;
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
  *reverb = (Reverb){.run.dulling = (float)exp(-2 * M_PI * DULLING_ABOVE / rate),
                     .run.rumble_rate = (float)-expm1(-2 * M_PI * RUMBLE_BELOW / rate),
                     .longest_gap = (int64_t)ceil(MAX_GAP * rate),
                     .bytes = bytes};
  memset(reverb->memory, 0, bytes);
  float *rest = lay_out(reverb->diffusers, DIFFUSER_TIMES, DIFFUSERS, rate, reverb->memory);
  lay_out(reverb->lines, LINE_TIMES, LINES, rate, rest);
  return reverb;
}

void reverb_clear(Reverb *reverb) {
  memset(reverb->memory, 0, reverb->bytes);
  memset(reverb->run.dulled, 0, sizeof reverb->run.dulled);
  reverb->run.rumble = 0;
  reverb->ringing = 0;
}

void reverb_set_size(Reverb *reverb, double size) {
  // SuperDirt's goes round a loop with this gain. From it follow the seconds to fall by 60 dB,
  // fitted to recordings, and the energy of the whole tail.
  double loop_gain = fmin(0.01 * pow(98, size) + 0.025, 0.9);
  double decay = 0.5 - 1.3 / log10(loop_gain);
  double energy = 1 / (1 - loop_gain * loop_gain) - REVERB_DIRECT * REVERB_DIRECT;

  double energy_kept = pow(10, -6 * MEAN_LINE_TIME / decay); // on each pass through a line
  reverb->run.input_gain = (float)sqrt(energy * (1 - energy_kept) / LINES);
  for (int i = 0; i < LINES; i++)
    reverb->run.gains[i] = (float)(pow(10, -3 * LINE_TIMES[i] / decay) / sqrt(LINES));
}

bool reverb_is_quiet(const Reverb *reverb) {
  return reverb->ringing == 0;
}

static size_t fewer(size_t a, size_t b) {
  return a < b ? a : b;
}

// Copies out the oldest frames of each line.
static void lines_read(const Line *lines, int line_count, float rows[][BLOCK_FRAMES],
                       size_t count) {
  for (const Line *line = lines; line < lines + line_count; line++, rows++) {
    size_t before_end = fewer(count, (size_t)(line->end - line->next));
    memcpy(*rows, line->next, before_end * sizeof(float));
    if (before_end < count)
      memcpy(*rows + before_end, line->start, (count - before_end) * sizeof(float));
  }
}

// Puts new frames in their place, and moves on.
static void lines_write(Line *lines, int line_count, float rows[][BLOCK_FRAMES], size_t count) {
  for (Line *line = lines; line < lines + line_count; line++, rows++) {
    size_t before_end = fewer(count, (size_t)(line->end - line->next));
    memcpy(line->next, *rows, before_end * sizeof(float));
    line->next += before_end;
    if (line->next == line->end) {
      memcpy(line->start, *rows + before_end, (count - before_end) * sizeof(float));
      line->next = line->start + (count - before_end);
    }
  }
}

static bool is_audible(const Block *block, size_t i) {
  return stereo_peak(stereo_sane(block_frame(block, i))) > INAUDIBLE;
}

// `count` is no more than the shortest line holds, nor than it has yet to ring.
static void ring(Reverb *reverb, const Block *in, Block *out, size_t at, size_t count) {
  Block wet;
  lines_read(reverb->diffusers, DIFFUSERS, reverb->run.diffusers, count);
  lines_read(reverb->lines, LINES, reverb->run.lines, count);
  kernels()->reverberate(&reverb->run, in, at, count, &wet);
  lines_write(reverb->diffusers, DIFFUSERS, reverb->run.diffusers, count);
  lines_write(reverb->lines, LINES, reverb->run.lines, count);
  kernels()->add(out, at, &wet, count, 1);

  size_t heard = count; // the frames up to the last that can be
  while (heard > 0 && !is_audible(&wet, heard - 1) && !is_audible(in, at + heard - 1))
    heard--;
  reverb->ringing = (heard > 0 ? reverb->longest_gap : reverb->ringing) - (int64_t)(count - heard);
}

// It wakes and falls quiet on exact frames, so that the division into blocks changes nothing.
void reverb_run(Reverb *reverb, const Block *in, Block *out, size_t count) {
  size_t shortest = (size_t)(reverb->diffusers[0].end - reverb->diffusers[0].start);
  for (size_t at = 0; at < count;) {
    if (reverb_is_quiet(reverb) && is_audible(in, at))
      reverb->ringing = reverb->longest_gap;
    size_t run = fewer(fewer(count - at, shortest), (size_t)reverb->ringing);
    if (run > 0)
      ring(reverb, in, out, at, run);
    at += run > 0 ? run : 1;
  }
}
