#include "player/tap.h"

#include "player/player_internal.h"

// All in seconds. Closer taps are one, from a button that bounces; a longer gap is a pause.
static const double MIN_GAP = 0.03, MAX_GAP = 2.5;
// A tap so shortly before the clock is started belongs to the commands that start it.
static const double MAX_BEFORE_START = 0.1;
// A gap that is so many times longer or shorter than the series' beat is not of that series.
static const double MAX_RATIO = 1.6;

// The slope of the least-squares line through two taps or more.
static double beat_of(const Taps *taps) {
  double middle = (double)(taps->count - 1) / 2, moment = 0, spread = 0;
  for (size_t i = 0; i < taps->count; i++) {
    double place = (double)i - middle;
    moment += place * (taps->seconds[i] - taps->seconds[0]);
    spread += place * place;
  }
  return moment / spread;
}

static void keep_last(Taps *taps, size_t count) {
  memmove(taps->seconds, taps->seconds + taps->count - count, count * sizeof *taps->seconds);
  taps->count = count;
}

static double add(Taps *taps, double seconds) {
  if (taps->count > 0) {
    double gap = seconds - taps->seconds[taps->count - 1];
    double beat = taps->count > 1 ? beat_of(taps) : gap;
    if (gap > -MIN_GAP && gap < MIN_GAP)
      return 0;
    if (gap < 0 || gap > MAX_GAP || gap > beat * MAX_RATIO)
      keep_last(taps, 0);
    else if (gap < beat / MAX_RATIO)
      keep_last(taps, 1);
    else if (taps->count == MAX_TAPS)
      keep_last(taps, MAX_TAPS - 1);
  }
  taps->seconds[taps->count++] = seconds;
  return taps->count > 1 ? beat_of(taps) : 0;
}

// A script's opening tap is on cycle 0, as it is in a render. Earlier ones are forgotten.
static void move_to_clock(Player *player) {
  Taps *taps = &player->taps;
  const Clock *clock = &player->clock;
  double started = clock->is_running ? clock->origin - 2 * player->min_notice : platform_seconds();
  bool is_opening = taps->count > 0 && started - taps->seconds[taps->count - 1] < MAX_BEFORE_START;
  *taps = (Taps){{0}, is_opening, true};
}

double player_tap(Player *player, Frac cycle) {
  player_enter(player);
  const Clock *clock = &player->clock;
  bool is_on_clock = clock->is_running || clock->is_stepped || cycle.num > 0;
  if (is_on_clock && !player->taps.is_on_clock)
    move_to_clock(player);
  double beat =
      add(&player->taps, is_on_clock ? clock_seconds_at(clock, cycle) : platform_seconds());
  player_leave(player);
  return beat;
}
