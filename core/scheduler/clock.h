// The clock: where the music is, and a piecewise map between cycles and seconds since cycle 0.
//
// It follows real time, or is stepped by whoever owns it. No fraction in it is ever big.
#pragma once

#include "time/frac.h"

// One piece of the map, which lasts until the next.
typedef struct Tempo {
  Frac cycle;
  double seconds, cps;
  bool is_shared; // an outside timeline has given it, or been told of it
} Tempo;

typedef struct Clock {
  bool is_stepped, is_running, is_paused;
  bool counts_delay; // its times are those at the loudspeaker; see SyncSource
  bool is_steered;   // an outside timeline moves `origin`, so a sound device must not
  double seconds;    // as last read or stepped; below 0 just after a real clock starts
  Frac cycle;        // likewise, but never below 0
  double origin;     // the platform_seconds at which `seconds` is 0
  Tempo *tempos;     // in order, and at least one
  size_t count, capacity;
  double goal; // the seconds that a stepped clock was last moved towards
  bool has_arrived;
  int beats; // in a cycle
} Clock;

enum { MAX_CPS = 1000, USUAL_BEATS = 4, MAX_BEATS = 64 };

bool clock_is_tempo(double cps);

// These two return false when memory has run out.
bool clock_init(Clock *clock, bool is_stepped);
bool clock_set_tempo(Clock *clock, Frac from, double cps);
void clock_free(Clock *clock);

// Marks the piece that `cycle` lies in as shared.
void clock_share_tempo(Clock *clock, Frac cycle);

// Cycle 0 will be in `delay` seconds.
void clock_start(Clock *clock, double delay);

// Brings `seconds` and `cycle` up to date with real time, or `origin` with a stepped clock.
void clock_read(Clock *clock);

// Moves a stepped clock towards `seconds`, but not past `limit`, nor by more than a cycle.
void clock_step(Clock *clock, double seconds, Frac limit);

// After a tempo has been set from a cycle that the clock had passed, moves it to where that tempo
// would have brought it, but no further on.
void clock_retrace(Clock *clock, Frac from);

// The cycle that it will be in `seconds`. A stepped clock has no future: it gives its own cycle.
Frac clock_ahead(const Clock *clock, double seconds);

// How many seconds lie between two cycles that it can be at, at the slowest tempo that it knows.
double clock_grain(const Clock *clock);

Frac clock_cycle_at(const Clock *clock, double seconds);
double clock_seconds_at(const Clock *clock, Frac cycle);
double clock_cps_at(const Clock *clock, Frac cycle);

// Drops the pieces that end before `cycle`.
void clock_forget(Clock *clock, Frac cycle);

// A fraction that is small enough to keep and add to: `cycle` itself, unless that is very fine or
// more than 10^12 away.
Frac clock_position(Frac cycle);

// The position that is nearest to a number of cycles.
Frac clock_nearest(double cycle);

// The sum of two positions, as a position.
Frac clock_position_sum(Frac a, Frac b);

static inline Frac clock_position_difference(Frac a, Frac b) {
  return clock_position_sum(a, frac(-b.num, b.den));
}

// The first position from `from` on that is a whole number of `grid`s away from `shift`.
Frac clock_on_grid(Work *w, Frac from, Frac grid, Frac shift);

// The start of the cycle after the one that a position lies in.
static inline Frac clock_next_cycle(Frac position) {
  return frac_int(position.num / position.den + 1);
}
