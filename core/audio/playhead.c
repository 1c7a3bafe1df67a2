#include "audio/playhead.h"

// How many seconds it takes at a mean speed, which is above 0.
static double playing_time(const VoiceParams *params, double part, double duration, double speed) {
  double natural =
      params->unit == UNIT_SECONDS ? fabs(params->end - params->begin) : duration * part / speed;
  double wanted = params->is_limited ? fmin(params->length, natural) : natural * params->loop;
  return held_between(wanted, 0, fmax(MAX_SOUND, duration));
}

double playhead_start(Playhead *head, const VoiceParams *params, double rate) {
  const Sample *sample = params->sample;
  double length = (double)sample->length, duration = length / sample->rate;
  double begin = held_between(params->begin, 0, 1), end = held_between(params->end, 0, 1);
  double pitch =
      params->unit == UNIT_CYCLES ? params->cps * duration : params->frequency / MIDDLE_C;
  double speed = fabs(params->speed * pitch), part = fabs(end - begin);
  if (speed == 0 || part == 0)
    return 0;

  double mean_speed = speed * (1 + fabs(1 + params->accelerate)) / 2;
  double seconds = playing_time(params, part, duration, mean_speed);
  double step = speed * sample->rate / rate;
  bool is_backwards = (params->speed < 0) != (begin > end);
  *head = (Playhead){
      .sample = sample,
      .origin = is_backwards ? fmax(begin, end) * length - 1 : fmin(begin, end) * length,
      .direction = is_backwards ? -1 : 1,
      .size = part * length,
      .step = step,
      .step_change = step * params->accelerate / fmax(seconds * rate, 1),
  };
  return seconds;
}

// Four neighbouring values, or their weights.
typedef float Four __attribute__((vector_size(4 * sizeof(float))));

static inline Four four_at(const float *values) {
  Four four;
  memcpy(&four, values, sizeof four);
  return four;
}

// The Catmull-Rom curve through four frames, at `t` of the way from the second to the third.
static inline Stereo cubic(const float *frames, int channels, float t) {
  Four w = (Four){-0.5F, 1.5F, -1.5F, 0.5F} * t + (Four){1, -2.5F, 2, -0.5F};
  w = (w * t + (Four){-0.5F, 0, 0.5F, 0}) * t + (Four){0, 1, 0, 0};
  if (channels == 1) {
    Four parts = w * four_at(frames);
    double sum = (parts[0] + parts[2]) + (parts[1] + parts[3]);
    return (Stereo){sum, sum};
  }
  Four parts = (Four){w[0], w[0], w[1], w[1]} * four_at(frames) +
               (Four){w[2], w[2], w[3], w[3]} * four_at(frames + 4);
  parts += (Four){parts[2], parts[3], parts[0], parts[1]};
  return (Stereo){parts[0], parts[1]};
}

// The first and last frames stand in for those beyond them.
static Stereo read_near_end(const Sample *sample, int64_t first, float t) {
  float frames[4 * 2] = {0};
  for (int i = 0; i < 4; i++) {
    int64_t index = (int64_t)held_between((double)(first + i), 0, (double)sample->length - 1);
    for (int side = 0; side < sample->channels; side++)
      frames[i * sample->channels + side] = sample->data[index * sample->channels + side];
  }
  return cubic(frames, sample->channels, t);
}

// `place` is at least -1.
static inline Stereo read_between(const Sample *sample, double place) {
  int64_t first = (int64_t)(place + 1) - 2;
  float t = (float)(place - (double)(first + 1));
  if (first < 0 || first + 4 > sample->length)
    return read_near_end(sample, first, t);
  return cubic(sample->data + first * sample->channels, sample->channels, t);
}

static double wrapped(double distance, double size) {
  double rest = fmod(distance, size);
  return rest < 0 ? rest + size : rest;
}

void playhead_read(Playhead *head, Stereo *frames, size_t count, Stereo gains) {
  Playhead h = *head; // a copy can stay in registers
  for (size_t i = 0; i < count; i++) {
    if (h.travelled >= h.size || h.travelled < 0)
      h.travelled = wrapped(h.travelled, h.size);
    frames[i] = gains * read_between(h.sample, h.origin + h.direction * h.travelled);
    h.travelled += h.step;
    h.step += h.step_change;
  }
  *head = h;
}
