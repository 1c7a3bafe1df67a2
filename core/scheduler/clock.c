#include "scheduler/clock.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "platform/platform.h"

static const double FIRST_CPS = 0.5625, MIN_CPS = 1e-6;
static const double MAX_CYCLE = 1e12;

// Seconds are rounded to this many steps a cycle, 2^10 * 3^2 * 5 * 7, so that steps which add up
// to a beat land on it exactly.
enum { GRID = 322560, FINEST_POSITION = 1 << 30, FIRST_CAPACITY = 8 };

Frac clock_nearest(double cycle) {
  double bounded = fmax(-MAX_CYCLE, fmin(cycle, MAX_CYCLE));
  return frac_reduce(frac(llround(bounded * GRID), GRID));
}

Frac clock_position(Frac cycle) {
  cycle = frac_reduce(cycle);
  double number = frac_to_double(cycle);
  bool fits = !frac_is_big(cycle) && cycle.den <= FINEST_POSITION && fabs(number) <= MAX_CYCLE;
  return fits ? cycle : clock_nearest(number);
}

// Whole cycles are kept apart, so that what is left of the sum fits 64 bits.
Frac clock_position_sum(Frac a, Frac b) {
  int64_t whole = a.num / a.den + b.num / b.den, num;
  Frac rest = frac_reduce(frac(a.num % a.den * b.den + b.num % b.den * a.den, a.den * b.den));
  if (__builtin_mul_overflow(whole, rest.den, &num) || __builtin_add_overflow(num, rest.num, &num))
    return clock_nearest((double)whole + frac_to_double(rest));
  return clock_position(frac(num, rest.den));
}

Frac clock_on_grid(Work *w, Frac from, Frac grid, Frac shift) {
  Frac steps_back = frac_floor(w, frac_div(w, frac_sub(w, shift, from), grid));
  return clock_position(frac_sub(w, shift, frac_mul(w, steps_back, grid)));
}

bool clock_is_tempo(double cps) {
  return cps >= MIN_CPS && cps <= MAX_CPS;
}

bool clock_init(Clock *clock, bool is_stepped) {
  *clock = (Clock){.is_stepped = is_stepped,
                   .beats = USUAL_BEATS,
                   .cycle = frac_int(0),
                   .capacity = FIRST_CAPACITY};
  clock->tempos = malloc(clock->capacity * sizeof(Tempo));
  if (!clock->tempos)
    return false;
  clock->tempos[clock->count++] = (Tempo){frac_int(0), 0, FIRST_CPS};
  return true;
}

void clock_free(Clock *clock) {
  free(clock->tempos);
}

// By binary search: the last piece that starts at or before `cycle`, or else the first.
static size_t piece_at(const Clock *clock, Frac cycle) {
  size_t low = 0, high = clock->count;
  while (high - low > 1) {
    size_t middle = (low + high) / 2;
    *(frac_le(clock->tempos[middle].cycle, cycle) ? &low : &high) = middle;
  }
  return low;
}

static double seconds_in(const Tempo *tempo, Frac cycle) {
  return tempo->seconds + (frac_to_double(cycle) - frac_to_double(tempo->cycle)) / tempo->cps;
}

double clock_seconds_at(const Clock *clock, Frac cycle) {
  return seconds_in(&clock->tempos[piece_at(clock, cycle)], cycle);
}

double clock_cps_at(const Clock *clock, Frac cycle) {
  return clock->tempos[piece_at(clock, cycle)].cps;
}

double clock_grain(const Clock *clock) {
  double cps = MAX_CPS;
  for (size_t i = piece_at(clock, clock->cycle); i < clock->count; i++)
    cps = fmin(cps, clock->tempos[i].cps);
  return 1 / (GRID * cps);
}

Frac clock_cycle_at(const Clock *clock, double seconds) {
  const Tempo *tempo = &clock->tempos[clock->count - 1];
  while (tempo > clock->tempos && seconds < tempo->seconds)
    tempo--;
  double cycle = frac_to_double(tempo->cycle) + (seconds - tempo->seconds) * tempo->cps;
  return frac_max(tempo->cycle, clock_nearest(cycle));
}

static bool open_gap(Clock *clock, size_t index) {
  if (clock->count == clock->capacity) {
    Tempo *grown = realloc(clock->tempos, 2 * clock->capacity * sizeof(Tempo));
    if (!grown)
      return false;
    clock->tempos = grown;
    clock->capacity *= 2;
  }
  memmove(&clock->tempos[index + 1], &clock->tempos[index], (clock->count - index) * sizeof(Tempo));
  clock->count++;
  return true;
}

bool clock_set_tempo(Clock *clock, Frac from, double cps) {
  size_t index = piece_at(clock, from);
  Tempo tempo = {from, seconds_in(&clock->tempos[index], from), cps};
  if (frac_lt(clock->tempos[index].cycle, from) && !open_gap(clock, ++index))
    return false;
  clock->tempos[index] = tempo;
  for (size_t i = index + 1; i < clock->count; i++)
    clock->tempos[i].seconds = seconds_in(&clock->tempos[i - 1], clock->tempos[i].cycle);
  return true;
}

void clock_share_tempo(Clock *clock, Frac cycle) {
  clock->tempos[piece_at(clock, cycle)].is_shared = true;
}

void clock_forget(Clock *clock, Frac cycle) {
  size_t past = piece_at(clock, cycle);
  clock->count -= past;
  memmove(clock->tempos, &clock->tempos[past], clock->count * sizeof(Tempo));
}

void clock_start(Clock *clock, double delay) {
  clock->is_running = true;
  clock->origin = platform_seconds() + delay;
  if (!clock->is_stepped)
    clock->seconds = -delay;
  clock_read(clock);
}

void clock_read(Clock *clock) {
  if (clock->is_stepped || clock->is_paused) {
    clock->origin = platform_seconds() - clock->seconds;
  } else if (clock->is_running) {
    clock->seconds = platform_seconds() - clock->origin;
    clock->cycle = frac_max(clock->cycle, clock_cycle_at(clock, clock->seconds));
  }
}

// Puts a stepped clock at its goal, but neither before `start` nor past `limit`.
static void move_between(Clock *clock, Frac start, Frac limit) {
  Frac goal = clock_cycle_at(clock, clock->goal);
  clock->has_arrived = frac_lt(goal, limit);
  clock->cycle = frac_max(start, clock->has_arrived ? goal : limit);
  clock->seconds = clock->has_arrived ? clock->goal : clock_seconds_at(clock, clock->cycle);
}

void clock_step(Clock *clock, double seconds, Frac limit) {
  clock->goal = clock->is_paused ? clock->seconds : fmax(seconds, clock->seconds);
  move_between(clock, clock->cycle, frac_min(limit, clock_next_cycle(clock->cycle)));
}

void clock_retrace(Clock *clock, Frac from) {
  if (frac_le(clock->cycle, from))
    return;
  if (clock->is_stepped)
    move_between(clock, from, clock->cycle);
  else
    clock->cycle = frac_max(from, clock_cycle_at(clock, clock->seconds));
}

Frac clock_ahead(const Clock *clock, double seconds) {
  return clock->is_stepped ? clock->cycle : clock_cycle_at(clock, clock->seconds + seconds);
}
