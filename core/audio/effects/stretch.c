#include "audio/effects/stretch.h"

#include "audio/effects/stages.h"

// The first or last frame stands in for those beyond.
static Stereo frame_at(const Sample *sample, double place) {
  double whole = floor(place);
  Stereo frames[4];
  for (int i = 0; i < 4; i++) {
    int64_t index = (int64_t)held_between(whole - 1 + i, 0, (double)sample->length - 1);
    const float *frame = sample->data + index * sample->channels;
    frames[i] = (Stereo){frame[0], frame[sample->channels - 1]};
  }
  return cubic_between(frames, place - whole);
}

// A grain starts every `hop` frames, at the matching place in the sample, and plays on at the
// sample's own speed. The last two are mixed by Gaussian windows that are scaled to add up to 1,
// which makes the later one's share a logistic curve.
Stereo stretched_frame(const Sample *sample, const double *values, double place) {
  double factor = values[STRETCH_FACTOR];
  double window = 0.05 * sample->rate * held_between(factor, 0.1, 2) * values[STRETCH_WINDOW];
  double hop = window / factor, grain = floor(place / hop), since = place - grain * hop;
  double later = since / window - 0.5, earlier = later + hop / window;
  double share = 1 / (1 + exp(fmin(50 * (later * later - earlier * earlier), 50)));
  return share * frame_at(sample, grain * hop / factor + since) +
         (1 - share) * frame_at(sample, (grain - 1) * hop / factor + since + hop);
}

// The playhead does the work, so it is never in a chain.
static bool is_in_chain(const double *values) {
  (void)values;
  return false;
}

const Effect timescale_effect = {
    "time stretch",
    "Makes a sound longer or shorter, and keeps its pitch.",
    {{KEY(timescale), 1, 0.01, 1000}, {KEY(timescalewin), 1, 0.01, 100}},
    .is_on = is_in_chain,
};
