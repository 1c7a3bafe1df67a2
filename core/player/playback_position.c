// What is being heard, which lags behind what has been played.
#include <math.h>

#include "player/player_internal.h"

// All in seconds. A smoothed time may trail by the first before it hurries, and by the second
// before it jumps.
static const double EASY_LAG = 0.025, MOST_LAG = 0.1;
static const double HURRY = 1.1;
// What is known of the past is kept this much longer, in case the offset grows.
static const double SPARE_MEMORY = 1;

// The furthest that hearing can have got.
static double limit_of(const Player *player) {
  const Hearing *hearing = &player->hearing;
  const Clock *clock = &player->clock;
  double played = player->is_pulled ? hearing->pulled : clock->seconds;
  if (clock->is_stepped)
    return fmin(played, played - hearing->offset);
  return clock->is_running ? played - hearing->offset : -INFINITY;
}

double player_heard_seconds(Player *player) {
  Hearing *hearing = &player->hearing;
  if (!hearing->is_smoothed && !player->clock.is_paused)
    hearing->seconds = fmax(hearing->seconds, limit_of(player));
  return hearing->seconds;
}

Frac player_heard_cycle(Player *player) {
  Hearing *hearing = &player->hearing;
  const Clock *clock = &player->clock;
  double seconds = player_heard_seconds(player);
  Frac cycle = seconds == clock->seconds ? clock->cycle : clock_cycle_at(clock, fmax(0, seconds));
  hearing->cycle = frac_max(hearing->cycle, cycle);
  return hearing->cycle;
}

Frac player_forget_heard(Player *player) {
  const Hearing *hearing = &player->hearing;
  double unheard = fmax(hearing->burst, hearing->pulled - hearing->pulled_before);
  double past = limit_of(player) - SPARE_MEMORY;
  if (hearing->is_smoothed)
    past -= fmin(unheard, MOST_OFFSET);
  if (!hearing->is_listening)
    diary_forget(&player->scheduler.diary, past);
  return clock_cycle_at(&player->clock, fmax(0, past));
}

double player_heard(Player *player) {
  player_enter(player);
  Frac cycle = player_heard_cycle(player);
  double shift = frac_to_double(desk_shift(&player->scheduler.desk, cycle));
  player_leave(player);
  return frac_to_double(cycle) - shift;
}

bool player_set_offset(Player *player, double seconds) {
  if (!(fabs(seconds) <= MOST_OFFSET))
    return false;
  player_enter(player);
  player->hearing.offset = seconds;
  player->scheduler.diary.is_open = true;
  player_leave(player);
  return true;
}

static void glide(Hearing *hearing, double limit, double elapsed) {
  // Of a pull that is longer than the offset, the rest has yet to be heard too.
  double expected = limit - fmax(0, hearing->burst - hearing->offset);
  double from = fmax(0, hearing->seconds);
  double to = from + elapsed * (from + elapsed < expected - EASY_LAG ? HURRY : 1);
  hearing->seconds = fmax(hearing->seconds, fmin(limit, fmax(to, expected - MOST_LAG)));
}

void player_elapse(Player *player, double seconds) {
  player_enter(player);
  Hearing *hearing = &player->hearing;
  hearing->is_smoothed = player->is_pulled && seconds >= 0;
  if (hearing->pulled > hearing->pulled_before)
    hearing->burst = hearing->pulled - hearing->pulled_before;
  hearing->pulled_before = hearing->pulled;
  if (hearing->is_smoothed && !player->clock.is_paused)
    glide(hearing, limit_of(player), seconds);
  player_leave(player);
}

// ---- Onsets and beats ----

void player_listen(Player *player, bool is_listening) {
  player_enter(player);
  if (!player->hearing.is_listening)
    diary_forget(&player->scheduler.diary, player_heard_seconds(player));
  player->hearing.is_listening = is_listening;
  player->scheduler.diary.is_open = true;
  monitor_wake(player->monitor);
  player_leave(player);
}

static const Cue *first_heard(Player *player) {
  const Cue *first = diary_first(&player->scheduler.diary);
  return first && first->seconds <= player_heard_seconds(player) ? first : NULL;
}

size_t player_count_heard(Player *player) {
  player_enter(player);
  const Diary *diary = &player->scheduler.diary;
  double heard = player_heard_seconds(player);
  size_t end = diary->first;
  while (end < diary->end && diary->cues[end].seconds <= heard)
    end++;
  size_t count = end - diary->first;
  player_leave(player);
  return count;
}

bool player_take_heard(Player *player, Work *w, Cue *cue) {
  player_enter(player);
  const Cue *first = first_heard(player);
  if (first)
    *cue = *first;
  bool is_taken = first && work_try(w, cue_copy_task, cue);
  player->scheduler.diary.first += is_taken;
  player_leave(player);
  if (first && !is_taken)
    work_rethrow(w);
  return is_taken;
}
