// The fades and chokes that a player has been given, in order of their cycles.
//
// A fader's level is a function of the cycle: each fade is a straight line from wherever the one
// before it had got to. So every output finds the same level, however far ahead it is.
#pragma once

#include "scheduler/timed_state.h"

enum { MAX_FADER_LEVEL = 4 };

typedef struct FaderMove {
  struct FaderMove *next;
  const char *stream; // NULL for the whole mix
  bool is_choke;      // then the levels mean nothing, and it has a length only for a section
  Frac from, until;
  double start, level; // at `from`, and from `until` on
  bool is_last;        // of its fader's fades
  unsigned slots_told; // a bit for each
} FaderMove;

// All zeroes has every fader at 1.
typedef struct Faders {
  FaderMove *moves;
  size_t count;
} Faders;

void faders_free(Faders *faders);

// Adds a CHANGE_FADE or CHANGE_CHOKE, from a cycle on. Returns NULL, or what went wrong.
const char *faders_add(Faders *faders, const StateChange *change, Frac from);

// Drops the chokes with a length, which sections plan, from a cycle on.
void faders_cancel_plans(Faders *faders, Frac from);

// Drops all that waits for a later cycle.
void faders_cancel(Faders *faders, Frac after);

// The first fade of that fader that is still known, or NULL.
const FaderMove *faders_first_fade(const Faders *faders, const char *stream);

// The last fade of that fader that has begun by `cycle`, or NULL.
FaderMove *faders_fade_at(const Faders *faders, const char *stream, Frac cycle);

double fader_move_level(const FaderMove *fade, Frac cycle);

// The level of a stream's fader, or of the whole mix's for NULL.
double faders_level(const Faders *faders, const char *stream, Frac cycle);

// Drops the moves that make no difference from `cycle` on.
void faders_forget(Faders *faders, Frac cycle, size_t slot_count);
