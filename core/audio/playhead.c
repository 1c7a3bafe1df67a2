#include "audio/playhead.h"

static const double MIDDLE_C = 261.6255653005986; // Hz: the pitch at which a sample is unchanged

// How many seconds it takes at a mean speed, which is above 0.
static double playing_time(const Plan *plan, double part, double duration, double speed) {
  double natural =
      plan->unit == UNIT_SECONDS ? fabs(plan->end - plan->begin) : duration * part / speed;
  double wanted = plan->is_limited ? fmin(plan->length, natural) : natural * plan->loop;
  return held_between(wanted, 0, fmax(LONGEST_SOUND, duration));
}

double playhead_start(Playhead *head, const Plan *plan, double rate) {
  const Sample *sample = plan->sample;
  double length = (double)sample->length, duration = length / sample->rate;
  double begin = held_between(plan->begin, 0, 1), end = held_between(plan->end, 0, 1);
  double pitch = plan->unit == UNIT_CYCLES ? plan->cps * duration : plan->frequency / MIDDLE_C;
  double speed = fabs(plan->speed * pitch), part = fabs(end - begin);
  if (speed == 0 || part == 0)
    return 0;

  double mean_speed = speed * (1 + fabs(1 + plan->accelerate)) / 2;
  double seconds = playing_time(plan, part, duration, mean_speed);
  double step = speed * sample->rate / rate;
  bool is_backwards = (plan->speed < 0) != (begin > end);
  *head = (Playhead){
      .sample = sample,
      .origin = is_backwards ? fmax(begin, end) * length - 1 : fmin(begin, end) * length,
      .direction = is_backwards ? -1 : 1,
      .size = part * length,
      .step = step,
      .step_change = step * plan->accelerate / fmax(seconds * rate, 1),
  };
  return seconds;
}

static inline Stereo frame_at(const Sample *sample, int64_t index) {
  if (sample->channels == 1)
    return (Stereo){sample->data[index], sample->data[index]};
  return (Stereo){sample->data[2 * index], sample->data[2 * index + 1]};
}

static Stereo frame_nearest(const Sample *sample, int64_t index) {
  return frame_at(sample, (int64_t)held_between((double)index, 0, (double)sample->length - 1));
}

// The Catmull-Rom curve, at `t` of the way from b to c.
static inline Stereo cubic(Stereo a, Stereo b, Stereo c, Stereo d, double t) {
  Stereo cubed = d - a + 3 * (b - c), squared = a + c - 2 * b - cubed;
  return b + 0.5 * t * (c - a + t * (squared + t * cubed));
}

// `place` is at least -1.
static inline Stereo read_between(const Sample *s, double place) {
  int64_t i = (int64_t)(place + 1) - 1;
  double t = place - (double)i;
  if (i >= 1 && i + 2 < s->length)
    return cubic(frame_at(s, i - 1), frame_at(s, i), frame_at(s, i + 1), frame_at(s, i + 2), t);
  return cubic(frame_nearest(s, i - 1), frame_nearest(s, i), frame_nearest(s, i + 1),
               frame_nearest(s, i + 2), t);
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
