#include "audio/playhead.h"

#include <stdlib.h>

static Place to_place(double frames) {
  return llround(ldexp(frames, PLACE_BITS));
}

// How many seconds it takes at a mean speed, which is above 0.
static double playing_time(const VoiceParams *params, double part, double duration, double speed) {
  double natural =
      params->unit == UNIT_SECONDS ? fabs(params->end - params->begin) : duration * part / speed;
  natural *= params->stretch[STRETCH_FACTOR];
  return held_between(natural * (params->is_limited ? 1 : params->loop), 0,
                      fmax(MAX_SOUND, duration));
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
  double natural = playing_time(params, part, duration, mean_speed);
  double limit = params->is_limited ? params->length : INFINITY;
  double seconds = fmin(natural, limit);
  double step = speed * sample->rate / rate;
  bool is_backwards = (params->speed < 0) != (begin > end);
  *head = (Playhead){
      .sample = sample,
      .origin = to_place(is_backwards ? fmax(begin, end) * length - 1 : fmin(begin, end) * length),
      .direction = is_backwards ? -1 : 1,
      .size = to_place(fmax(part * length, 1e-9)),
      .first_step = step,
      .step_change = step * params->accelerate / fmax(seconds * rate, 1),
      .changing = seconds * rate,
      .natural = natural,
      .stretch = params->stretch[STRETCH_FACTOR] != 1 ? params->stretch : NULL,
  };
  playhead_set_speed(head, 0, 1);
  return limit > 0
             ? fmin(limit + effect_settings_release(&params->effects), fmax(MAX_SOUND, duration))
             : 0;
}

// Whole rounds of the part are left out of a step, so that none overflows.
void playhead_set_speed(Playhead *head, double age, double bend) {
  double step = (head->first_step + head->step_change * fmin(age, head->changing)) * bend;
  head->step = to_place(fmod(step, ldexp((double)head->size, -PLACE_BITS)));
}

// How many of `count` steps from `from` stay within `least` and `most`, both included.
static size_t steps_within(Place from, Place step, Place least, Place most, size_t count) {
  if (from < least || from > most)
    return 0;
  if (step == 0)
    return count;
  uint64_t room = (uint64_t)(step > 0 ? most - from : from - least) / (uint64_t)llabs(step);
  return room < count ? (size_t)room + 1 : count;
}

// One frame so near an end of the sample that its first or last frame stands in for those beyond.
static void read_near_end(const Sample *sample, Walk walk, Block *out, size_t at) {
  float frames[4 * 2];
  int64_t first = (walk.place >> PLACE_BITS) - 1;
  for (int i = 0; i < 4; i++) {
    int64_t index = (int64_t)held_between((double)(first + i), 0, (double)sample->length - 1);
    for (int side = 0; side < sample->channels; side++)
      frames[i * sample->channels + side] = sample->data[index * sample->channels + side];
  }
  walk.frames = frames;
  walk.place = ((Place)1 << PLACE_BITS) + (uint32_t)walk.place;
  kernels()->interpolate(&walk, out, at, 1);
}

static void read_stretched(Playhead *head, Block *out, size_t count, const float gains[2]) {
  double factor = head->stretch[STRETCH_FACTOR], step = ldexp((double)head->step, -PLACE_BITS);
  double origin = ldexp((double)head->origin, -PLACE_BITS) * factor;
  double size = ldexp((double)head->size, -PLACE_BITS) * factor;
  for (size_t i = 0; i < count; i++) {
    if (head->stretched >= size || head->stretched < 0)
      head->stretched -= size * floor(head->stretched / size);
    Stereo frame =
        stretched_frame(head->sample, head->stretch, origin + head->direction * head->stretched);
    block_set(out, i, frame * (Stereo){gains[0], gains[1]});
    head->stretched += step;
  }
}

// It reads in runs, each of which ends where the part wraps or the sample does.
void playhead_read(Playhead *head, Block *out, size_t count, const float gains[2]) {
  if (head->stretch) {
    read_stretched(head, out, count, gains);
    return;
  }
  const Sample *sample = head->sample;
  const Place frame = (Place)1 << PLACE_BITS, last_inside = (sample->length - 2) * frame - 1;
  for (size_t at = 0, run; at < count; at += run) {
    if (head->travelled >= head->size || head->travelled < 0)
      head->travelled = (head->travelled % head->size + head->size) % head->size;
    Walk walk = {sample->data,
                 sample->channels,
                 head->origin + head->direction * head->travelled,
                 head->direction * head->step,
                 {gains[0], gains[1]}};
    run = steps_within(head->travelled, head->step, 0, head->size - 1, count - at);
    run = steps_within(walk.place, walk.step, frame, last_inside, run);
    if (run > 0)
      kernels()->interpolate(&walk, out, at, run);
    else
      read_near_end(sample, walk, out, at);
    run = run > 0 ? run : 1;
    head->travelled += (Place)run * head->step;
  }
}
