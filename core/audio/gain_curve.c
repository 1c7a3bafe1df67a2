#include "audio/gain_curve.h"

#include <math.h>

static const double DECLICK_SECONDS = 0.005;

GainCurve gain_curve_at_rest(double rate) {
  return (GainCurve){rate, .from = -rate, .until = -rate, .start = 1, .end = 1};
}

static double declick_frames(const GainCurve *curve) {
  return ceil(DECLICK_SECONDS * curve->rate);
}

static bool fader_is_steady(const GainCurve *curve, double frame) {
  return frame >= curve->until && frame >= curve->from + declick_frames(curve);
}

static double fader_at(const GainCurve *curve, double frame) {
  double done = frame - curve->from, level = curve->end;
  if (frame < curve->until)
    level = curve->start + (curve->end - curve->start) * done / (curve->until - curve->from);
  if (curve->gap != 0 && done < declick_frames(curve))
    level += curve->gap * (1 - done / declick_frames(curve));
  return level;
}

static double duck_at(const Duck *duck, double frame) {
  if (frame >= duck->end)
    return 1;
  return duck->floor + (frame - duck->bottom) * (frame < duck->bottom ? duck->fall : duck->rise);
}

static double deepest_duck(const GainCurve *curve, double frame) {
  double gain = 1;
  for (size_t i = 0; i < curve->duck_count; i++) {
    double own = duck_at(&curve->ducks[i], frame);
    gain = own < gain ? own : gain;
  }
  return gain;
}

static void drop_ended_ducks(GainCurve *curve, double frame) {
  size_t kept = 0;
  for (size_t i = 0; i < curve->duck_count; i++)
    if (frame < curve->ducks[i].end)
      curve->ducks[kept++] = curve->ducks[i];
  curve->duck_count = kept;
}

// With no room, the shallowest duck gives way. Another is deeper, so that makes no step.
static Duck *place_for_duck(GainCurve *curve, double frame) {
  drop_ended_ducks(curve, frame);
  if (curve->duck_count < MAX_DUCKS)
    return &curve->ducks[curve->duck_count++];
  Duck *shallowest = curve->ducks;
  for (Duck *duck = curve->ducks; duck < curve->ducks + MAX_DUCKS; duck++)
    if (duck_at(duck, frame) > duck_at(shallowest, frame))
      shallowest = duck;
  return shallowest;
}

// Its recovery ends `seconds` after the onset, unless that is too soon to be free of clicks.
static void start_duck(GainCurve *curve, const ChannelChange *change, double frame,
                       bool is_sounding) {
  double declick = declick_frames(curve), depth = 1 - change->start;
  double bottom = frame + (is_sounding ? declick : 0);
  double end = fmax(frame + change->seconds * curve->rate, bottom + declick);
  *place_for_duck(curve, frame) =
      (Duck){bottom, end, change->start, -depth / declick, depth / (end - bottom)};
}

// A fade that would be too quick to be free of clicks is a jump, which the gap smooths.
static void start_fade(GainCurve *curve, const ChannelChange *change, double frame,
                       bool is_sounding) {
  double was = fader_at(curve, frame), length = change->seconds * curve->rate;
  bool is_jump = length < declick_frames(curve);
  curve->from = frame;
  curve->until = is_jump ? frame : frame + length;
  curve->start = is_jump ? change->end : change->start;
  curve->end = change->end;
  curve->gap = is_sounding ? was - curve->start : 0;
}

void gain_curve_change(GainCurve *curve, const ChannelChange *change, int64_t frame,
                       bool is_sounding) {
  (change->action == CHANNEL_DUCK ? start_duck : start_fade)(curve, change, (double)frame,
                                                             is_sounding);
}

bool gain_curve_is_unity(const GainCurve *curve, int64_t frame) {
  for (size_t i = 0; i < curve->duck_count; i++)
    if ((double)frame < curve->ducks[i].end)
      return false;
  return curve->end == 1 && fader_is_steady(curve, (double)frame);
}

double gain_curve_at(const GainCurve *curve, int64_t frame) {
  return fader_at(curve, (double)frame) * deepest_duck(curve, (double)frame);
}

void gain_curve_fill(GainCurve *curve, int64_t frame, float *gains, size_t count) {
  drop_ended_ducks(curve, (double)frame);
  bool is_steady = curve->duck_count == 0 && fader_is_steady(curve, (double)frame);
  for (size_t i = 0; i < count; i++)
    gains[i] = (float)(is_steady ? curve->end : gain_curve_at(curve, frame + (int64_t)i));
}
