#include "output/audio/shared_pull.h"

#include <math.h>
#include <stdatomic.h>
#include <stdlib.h>

#include "platform/platform.h"

// The locks are taken in this order, and before the player's own.
struct SharedPull {
  Monitor *pulling;           // held for a whole pull; it guards `bundle`
  Monitor *stepping;          // held only while the clock is moved; it guards `deferrals`
  const PlayerBundle *bundle; // NULL once it is closed
  int deferrals;
  atomic_int references;
};

SharedPull *shared_pull_open(const PlayerBundle *bundle) {
  SharedPull *shared = malloc(sizeof *shared);
  if (!shared)
    return NULL;
  *shared = (SharedPull){monitor_new(), monitor_new(), bundle, .references = 1};
  if (shared->pulling && shared->stepping)
    return shared;
  shared_pull_release(shared);
  return NULL;
}

SharedPull *shared_pull_retain(SharedPull *shared) {
  atomic_fetch_add(&shared->references, 1);
  return shared;
}

void shared_pull_release(SharedPull *shared) {
  if (atomic_fetch_sub(&shared->references, 1) > 1)
    return;
  if (shared->pulling)
    monitor_free(shared->pulling);
  if (shared->stepping)
    monitor_free(shared->stepping);
  free(shared);
}

void shared_pull_lock(SharedPull *shared) {
  if (shared)
    monitor_lock(shared->pulling);
}

void shared_pull_unlock(SharedPull *shared) {
  if (shared)
    monitor_unlock(shared->pulling);
}

void shared_pull_close(SharedPull *shared) {
  if (!shared)
    return;
  shared_pull_lock(shared);
  shared->bundle = NULL;
  shared_pull_unlock(shared);
  shared_pull_release(shared);
}

static void add_deferrals(SharedPull *shared, int count) {
  if (!shared)
    return;
  monitor_lock(shared->stepping);
  shared->deferrals += count;
  monitor_unlock(shared->stepping);
}

void shared_pull_defer(SharedPull *shared) {
  add_deferrals(shared, 1);
}

void shared_pull_allow(SharedPull *shared) {
  add_deferrals(shared, -1);
}

// The test and the step are one, so a command that begins later sees the clock where it will stay.
static bool step(SharedPull *shared, size_t frames, bool is_urgent) {
  const PlayerBundle *bundle = shared->bundle;
  Player *player = bundle->player;
  double goal = player_pull_goal(player, pulled_end(bundle->pulled, frames), bundle->rate);
  monitor_lock(shared->stepping);
  double ahead = goal - player_seconds(player);
  bool may_pull = is_urgent || (shared->deferrals == 0 && player_is_prefetched(player, ahead));
  if (may_pull && ahead > 0 && !player_is_paused(player))
    player_step(player, goal, frac_int(INT64_MAX));
  monitor_unlock(shared->stepping);
  return may_pull;
}

bool shared_pull_read(SharedPull *shared, void *out, size_t frames, bool is_urgent) {
  return shared_pull_read_as(shared, out, frames, FRAMES_S16, is_urgent);
}

bool shared_pull_read_as(SharedPull *shared, void *out, size_t frames, FrameFormat format,
                         bool is_urgent) {
  shared_pull_lock(shared);
  const PlayerBundle *bundle = shared->bundle;
  bool is_read = bundle && step(shared, frames, is_urgent);
  if (is_read) {
    player_deliver(bundle->player);
    pulled_read(bundle->pulled, bundle->player, out, frames, format);
  }
  shared_pull_unlock(shared);
  return is_read;
}

void shared_pull_report(SharedPull *shared, double queued) {
  shared_pull_lock(shared);
  const PlayerBundle *bundle = shared->bundle;
  if (bundle)
    player_report_played(bundle->player, pulled_end(bundle->pulled, 0) - queued / bundle->rate);
  shared_pull_unlock(shared);
}

double shared_pull_frames_until(SharedPull *shared, double cycle) {
  enum { TICKS = 1 << 26 };
  shared_pull_lock(shared);
  const PlayerBundle *bundle = shared->bundle;
  double frames = INFINITY;
  if (bundle) {
    Frac at = clock_position(frac(llround(fmin(cycle, INT32_MAX) * TICKS), TICKS));
    double seconds = player_seconds_at(bundle->player, at) - pulled_end(bundle->pulled, 0);
    frames = round(seconds * bundle->rate);
  }
  shared_pull_unlock(shared);
  return frames;
}
