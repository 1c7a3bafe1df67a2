// What the files that make up a player share.
#pragma once

#include "platform/platform.h"
#include "player/command_queue.h"
#include "player/journal.h"
#include "player/player.h"
#include "player/replay.h"
#include "player/steering.h"
#include "player/tap.h"
#include "scheduler/output_slots.h"
#include "scheduler/scheduler.h"

// How far the host has heard.
typedef struct PlaybackPosition {
  double seconds; // on the clock; this and the next only ever grow
  Frac cycle;
  double offset;
  double pulled, pulled_before; // where the frames end, and where they did at the last update
  double burst;                 // how many seconds were last pulled between two updates
  bool is_smoothed, is_listening;
  bool is_reported; // `pulled` is only what has left the host's queue; see player_report_played
} PlaybackPosition;

// The thread that plays the heavy streams. No other lock is taken while its own is held.
typedef struct Worker {
  Monitor *monitor; // for waking it, and for `is_closing`; NULL on a stepped clock
  bool is_closing;
  bool has_started; // only the scheduler's thread uses these two
  double woken_at;
} Worker;

enum { NOTICES_REMEMBERED = 64 };

struct Player {
  Worker worker;
  Monitor *monitor; // the scheduler's state lock, which guards all that follows
  Clock clock;
  Scheduler scheduler;
  double min_notice; // the most that any output needs
  double host_lead;  // how many seconds ahead of the clock the host works
  bool is_shared;    // see player_share

  PlaybackPosition position;
  Steering steering;
  bool is_paused; // by the host; the clock also stands still for the steering
  Taps taps;

  double mix_lead; // as in PlayerOptions
  bool is_pulled, is_held, is_armed, is_closing;
  double first_armed, last_armed; // in platform_seconds
  PendingChange *changes, **last_change;
  size_t change_count;
  int open_transactions;
  Journal
      *journal; // or NULL. It is set before there are inputs, so it may be read without the lock
  Replay replay;

  uint64_t posted[NOTICES_REMEMBERED]; // a ring of hashes, for player_post_once
  size_t posted_count;
};

// Takes the lock, and reads the clock.
void player_enter(Player *player);
void player_leave(Player *player);

// Runs a task between those two. If it fails, so does this, once the lock has been let go.
void player_with_lock(Player *player, Work *w, Task task, void *data);

// For a real clock. The second does nothing if the first was not called.
bool player_start_threads(Player *player);
void player_stop_threads(Player *player);

// With the lock held: starts the clock, unless it is running.
void player_start_clock(Player *player);

// With the lock held, which it lets go of meanwhile: runs the scheduler once.
void player_tick(Player *player);

// With the lock held: where the clock will be in `seconds`, for the host to work ahead of it. That
// is where it is now if the host itself steps it.
Frac player_host_horizon(const Player *player, double seconds);

// With the lock held: arms the clock, and has the thread look at what is new.
void player_wake(Player *player);

// With the lock held: a control value or the tempo changes at `from`, so the streams that read
// those must be prefetched again from there.
void player_invalidate_prefetched(Player *player, Frac from);

// With the lock held: how far the host has heard, on the clock.
double player_heard_seconds(Player *player);
Frac player_heard_cycle(Player *player);

// With the lock held: forgets the onsets that nobody will ask for. Returns the cycle from which
// the tempos and the count are still needed.
Frac player_forget_heard(Player *player);
