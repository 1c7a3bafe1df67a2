// An envelope whose times are shares of the note's length, as SuperDirt's synths have.
#pragma once

#include "audio/instruments/instrument.h"

typedef struct ContourPoint {
  double share, level;
} ContourPoint;

// The points run from share 0 to share 1, and the last level stays after that. Below 0, `curve`
// makes each segment move fast at first.
static inline double contour_at(const ContourPoint *points, double curve, double share) {
  share = share < 1 ? share : 1;
  // NOLINTNEXTLINE(clang-analyzer-core.UndefinedBinaryOperatorResult): it stops at the last point
  while (share > points[1].share)
    points++;
  double rise = points[1].level - points[0].level;
  if (rise == 0)
    return points[0].level;
  double x = (share - points[0].share) / (points[1].share - points[0].share);
  return points[0].level + rise * (curve == 0 ? x : (1 - exp(curve * x)) / (1 - exp(curve)));
}

static inline double note_share(Moment now) {
  return now.time < now.held ? now.time / now.held : 1;
}

// Rises, stays and falls.
static inline double trapezium(Moment now, double rise, double fall, double curve) {
  return contour_at((ContourPoint[]){{0, 0}, {rise, 1}, {1 - fall, 1}, {1, 0}}, curve,
                    note_share(now));
}

// Rises, has lost `decay` of its level by a fifth of the note, and falls in the last twentieth.
static inline double settling(Moment now, double rise, double decay, double curve) {
  if (now.time > 0.2 * now.held && now.time < 0.95 * now.held)
    return 1 - decay;
  return contour_at(
      (ContourPoint[]){{0, 0}, {rise, 1}, {0.2, 1 - decay}, {0.95, 1 - decay}, {1, 0}}, curve,
      note_share(now));
}
