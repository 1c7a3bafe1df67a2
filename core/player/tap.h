// Finding a tempo from taps that are a beat apart.
#pragma once

#include "player/player.h"

enum { MAX_TAPS = 8 };

// The series so far. All zeroes is an empty one.
typedef struct Taps {
  double seconds[MAX_TAPS]; // on the clock; before that has started, in platform_seconds
  size_t count;
  bool is_on_clock;
} Taps;

// Notes a tap that is given at that cycle. Returns the seconds of a beat, or 0 if this tap does not
// tell them, as the first of a series does not. For any thread.
double player_tap(Player *player, Frac cycle);
