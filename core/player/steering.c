// The clock's map and the timeline are compared at one cycle: the first that has yet to be sent, or
// the start of a tempo that lies beyond it. Outputs keep their places in cycles, so whatever is
// done to the times of those cycles, each onset is sent once.
#include "player/steering.h"

#include <math.h>

#include "player/frontier.h"
#include "player/player_internal.h"

// All in seconds.
// A tempo that is planned for sooner than this belongs to the joining, and one that a peer plans
// for later than this is taken at once.
static const double MAX_PLANNED = 1;
// A clock that is further behind does not catch up: it waits for the next cycle, or jumps.
static const double MAX_CATCH_UP = 0.3, MIN_CATCH_UP_STEP = 0.002;
// A start that is no longer ago than this is played late rather than left out.
static const double MAX_LATE_START = 0.1;
static const double TICK = 0.01, START_MARGIN = 0.05, START_TOLERANCE = 1e-4;

// A small error is corrected by less than a frame on each tick, through which a stem plays on. The
// least is left alone, since it is the noise of measuring.
static const double SMALL_ERROR = 5e-4, SMALL_STEP = 1e-5, MIN_ERROR = 2e-5;

// Link rounds a beat to microseconds. The origin makes up for a smaller difference than this.
static const double TEMPO_TOLERANCE = 2e-5;

// ---- The two timelines ----

static double time_now(const Clock *clock) {
  return clock->is_running ? clock->origin + clock->seconds : platform_seconds();
}

static bool is_moving(const Clock *clock) {
  return clock->is_running && !clock->is_paused;
}

static double time_of(const Clock *clock, Frac cycle) {
  return is_moving(clock) ? clock->origin + clock_seconds_at(clock, cycle) : time_now(clock);
}

static double bpm_of(const Clock *clock, double cps) {
  return cps * 60 * clock->beats;
}

static Frac compared_cycle(const Player *player) {
  return player_heard_frontier(player, player->steering.turn);
}

// A cycle of the clock as the patterns count it.
static double counted(const Player *player, Frac cycle) {
  Frac at = frac_max(cycle, player->steering.counted_at);
  return frac_to_double(cycle) -
         frac_to_double(timed_state_shift(&player->scheduler.timed_state, at));
}

static double timeline_cps(const Player *player) {
  double cps = player->steering.timeline.bpm / bpm_of(&player->clock, 1);
  return clock_is_tempo(cps) ? cps : clock_cps_at(&player->clock, compared_cycle(player));
}

static double timeline_cycle_at(const Player *player, double time) {
  const Timeline *timeline = &player->steering.timeline;
  return timeline->beat / player->clock.beats + (time - timeline->at) * timeline_cps(player);
}

// By how many cycles the timeline is ahead when `cycle` is heard. By phase, that is at most a half.
static double lag_at(const Player *player, Frac cycle) {
  double lag = timeline_cycle_at(player, time_of(&player->clock, cycle)) - counted(player, cycle);
  return player->steering.timeline.is_absolute ? lag : lag - round(lag);
}

// ---- Tempo ----

static bool is_same_tempo(double a, double b) {
  return fabs(a - b) <= TEMPO_TOLERANCE * b;
}

static void take_tempo(Player *player, Frac from, double cps) {
  if (pending_set_tempo(player, from, cps))
    clock_share_tempo(&player->clock, from);
}

// Gives the timeline's tempo to the player's own pieces up to `until`. Returns whether any had
// another.
static bool overrule_tempos(Player *player, Frac until) {
  Clock *clock = &player->clock;
  Frac frontier = player_heard_frontier(player, clock->cycle);
  double cps = timeline_cps(player);
  bool has_overruled = false;
  for (size_t i = 0; i < clock->count && frac_le(clock->tempos[i].cycle, until); i++) {
    Tempo tempo = clock->tempos[i];
    clock->tempos[i].is_shared = true;
    if (tempo.is_shared || is_same_tempo(tempo.cps, cps))
      continue;
    has_overruled = true;
    if (frac_le(frontier, tempo.cycle))
      take_tempo(player, tempo.cycle, cps);
  }
  return has_overruled;
}

// The player's own tempos stand until the timeline has one. A run of changes, as from a pattern of
// `cps`, gets one warning.
static void refuse_own_tempos(Player *player) {
  static const double MAX_RUN_GAP = 10;
  Steering *steering = &player->steering;
  if (steering->timeline.bpm == 0 || !overrule_tempos(player, player_news_horizon(player)))
    return;
  double now = platform_seconds();
  bool is_in_run = now < steering->warned_until;
  steering->warned_until = now + MAX_RUN_GAP;
  if (!is_in_run)
    messages_post(&player->scheduler.messages, TOPIC_NOTICE,
                  "a change of tempo is ignored, since %s sets the tempo", steering->source->name);
}

static void announce_own_tempos(Player *player) {
  Steering *steering = &player->steering;
  Clock *clock = &player->clock;
  Frac until = player_news_horizon(player);
  for (size_t i = 0; i < clock->count && frac_le(clock->tempos[i].cycle, until); i++) {
    Tempo *tempo = &clock->tempos[i];
    if (tempo->is_shared)
      continue;
    tempo->is_shared = true;
    steering->turn = frac_max(steering->turn, tempo->cycle);
    steering->source->set_tempo(steering->source, bpm_of(clock, tempo->cps),
                                time_of(clock, tempo->cycle));
  }
}

// A peer may make a tempo known ahead of its time. The new line then crosses the clock's at that
// time, and changing there leaves no error.
static void follow_tempo(Player *player) {
  const Clock *clock = &player->clock;
  Frac from = compared_cycle(player);
  double own = clock_cps_at(clock, from), cps = timeline_cps(player);
  if (is_same_tempo(own, cps))
    return;
  double wait = lag_at(player, from) / (own - cps);
  if (is_moving(clock) && player->steering.source->set_tempo && wait > 0 && wait < MAX_PLANNED)
    from = frac_max(from, clock_cycle_at(clock, clock_seconds_at(clock, from) + wait));
  take_tempo(player, from, cps);
  player->steering.turn = from;
}

// ---- Starts and jumps ----

static double start_notice(const Player *player) {
  double notice = 0;
  for (size_t i = 0; i < player->scheduler.slot_count; i++)
    notice = fmax(notice, player->scheduler.slots[i].output->min_notice);
  return notice + START_MARGIN;
}

// Has `cycle`, which no output has been given, be heard at `time`, and passes over those before it.
static void place(Player *player, Frac cycle, double time) {
  Clock *clock = &player->clock;
  double now = time_now(clock);
  clock->origin = time - clock_seconds_at(clock, cycle);
  clock->seconds = now - clock->origin;
  journal_note_skip(player, cycle);
  scheduler_skip_to(&player->scheduler, clock, cycle);
  player->steering.counted_at = cycle;
}

// The first unsent cycle of the clock that the patterns count as `position`, give or take whole
// cycles. Jumping only by those keeps a script's sleeps and grids on the bar.
static Frac next_in_phase(const Player *player, Frac position) {
  Frac from = frac_max(player_frontier(player), player->steering.turn);
  Frac shift = timed_state_shift(&player->scheduler.timed_state, from);
  Frac cycle = clock_position_sum(position, shift);
  double whole = ceil(frac_to_double(clock_position_difference(from, cycle)));
  return clock_position_sum(cycle, frac_int((int64_t)whole));
}

static void start_on_downbeat(Player *player, double earliest) {
  double position = timeline_cycle_at(player, earliest), cps = timeline_cps(player);
  double wait = (ceil(position - START_TOLERANCE * cps) - position) / cps;
  place(player, next_in_phase(player, frac_int(0)), earliest + wait);
}

static void jump_to(Player *player, double wanted, double time) {
  Frac position = clock_nearest(wanted), cycle = next_in_phase(player, position);
  Frac shift = clock_position_difference(cycle, position);
  place(player, cycle, time);
  if (frac_eq(shift, timed_state_shift(&player->scheduler.timed_state, cycle)))
    return;
  journal_note_jump(player, cycle, position);
  pending_jump(player, cycle, position);
}

// A start that has just been reported is kept to. Otherwise the outputs get the notice they need.
static void start(Player *player) {
  Steering *steering = &player->steering;
  double now = time_now(&player->clock);
  bool is_fresh = steering->has_start && steering->start.at >= now - MAX_LATE_START;
  double time = is_fresh ? steering->start.at : now + start_notice(player);
  if (!steering->timeline.is_absolute)
    start_on_downbeat(player, time);
  else if (is_fresh)
    jump_to(player, steering->start.beat / player->clock.beats, time);
  else
    jump_to(player, timeline_cycle_at(player, time), time);
  steering->has_start = false;
}

// ---- Phase ----

// How much sooner the next onsets can be made, and still reach every output in time.
static double catch_up_step(const Player *player) {
  const Scheduler *scheduler = &player->scheduler;
  double step = MAX_CATCH_UP;
  for (size_t i = 0; i < scheduler->slot_count; i++) {
    const Output *output = scheduler->slots[i].output;
    if (scheduler_is_heard(scheduler, &scheduler->slots[i]))
      step = fmin(step, output->lookahead - output->min_notice - TICK);
  }
  return fmax(step, MIN_CATCH_UP_STEP);
}

static void follow_phase(Player *player) {
  Steering *steering = &player->steering;
  Clock *clock = &player->clock;
  // A jump of the count must be seen before this tick sends its first onsets.
  steering->counted_at =
      frac_max(steering->counted_at, clock_ahead(clock, scheduler_lookahead(&player->scheduler)));
  double cps = timeline_cps(player), lag = lag_at(player, compared_cycle(player)) / cps;
  if (steering->timeline.is_absolute && fabs(lag) > MAX_CATCH_UP) {
    start(player);
    return;
  }
  double step = lag > MAX_CATCH_UP ? lag - 1 / cps : fmin(lag, catch_up_step(player));
  if (fabs(lag) < SMALL_ERROR)
    step = fabs(lag) < MIN_ERROR ? 0 : copysign(SMALL_STEP, lag);
  clock->origin -= step;
  clock->seconds += step;
}

// ---- A tick ----

void steering_follow(Player *player, Timeline timeline) {
  Steering *steering = &player->steering;
  if (!isfinite(timeline.beat) || !isfinite(timeline.at))
    return;
  if (timeline.is_playing && (steering->is_stopped || steering->role != SYNC_FOLLOWING)) {
    steering->start = timeline;
    steering->has_start = steering->is_stopped || timeline.is_absolute;
  }
  if (steering->role != SYNC_FOLLOWING) {
    const Clock *clock = &player->clock;
    bool is_newcomer = steering->role == SYNC_SEARCHING && is_moving(clock);
    steering->is_joining = true;
    steering->joins_at = is_newcomer ? clock_ahead(clock, MAX_PLANNED) : player_frontier(player);
  }
  steering->role = SYNC_FOLLOWING;
  steering->timeline = timeline;
  steering->is_stopped = !timeline.is_playing;
  steering->must_start |= steering->is_stopped;
}

void steering_settle_pause(Player *player) {
  const Steering *steering = &player->steering;
  bool is_waiting = steering->source && steering->must_start && steering->role != SYNC_LEADING;
  player->clock.is_paused = player->is_paused || steering->is_stopped || is_waiting;
  player->clock.counts_delay = steering->source && steering->source->counts_device_delay;
  player->clock.is_steered = steering->source && steering->role == SYNC_FOLLOWING;
}

static void announce_playing(Player *player) {
  Steering *steering = &player->steering;
  const Clock *clock = &player->clock;
  bool is_hushed = steering->is_hushed && frac_le(steering->hushed_at, player_news_horizon(player));
  bool is_playing = clock->is_running && !player->is_paused && !is_hushed;
  if (is_playing == steering->was_playing || steering->role == SYNC_SEARCHING)
    return;
  steering->was_playing = is_playing;
  double time = is_playing  ? time_now(clock) + start_notice(player)
                : is_hushed ? time_of(clock, steering->hushed_at)
                            : time_now(clock);
  steering->source->set_playing(steering->source, is_playing, time);
}

static void poll_source(Player *player) {
  Steering *steering = &player->steering;
  const Clock *clock = &player->clock;
  Frac cycle = compared_cycle(player);
  Timeline own = {counted(player, cycle) * clock->beats, time_of(clock, cycle),
                  bpm_of(clock, clock_cps_at(clock, cycle)), is_moving(clock)};
  SyncPoll poll = {time_now(clock), own, player->is_held || player->open_transactions > 0,
                   &player->scheduler.messages};
  Timeline timeline;
  SyncRole role = steering->source->poll(steering->source, &poll, &timeline);
  if (role == SYNC_FOLLOWING) {
    steering_follow(player, timeline);
  } else {
    steering->role = role;
    steering->is_stopped = false;
  }
}

static void follow(Player *player) {
  Steering *steering = &player->steering;
  Clock *clock = &player->clock;
  if (!steering->source->set_tempo)
    refuse_own_tempos(player);
  else if (steering->is_joining)
    overrule_tempos(player, steering->joins_at);
  steering->is_joining = false;
  follow_tempo(player);
  if (!clock->is_running || player->is_paused || steering->is_stopped)
    return;
  if (steering->must_start)
    start(player);
  else
    follow_phase(player);
  steering->must_start = false;
}

void steering_run(Player *player) {
  Steering *steering = &player->steering;
  const SyncSource *source = steering->source;
  if (!source)
    return;
  if (source->set_playing)
    announce_playing(player);
  if (source->set_tempo && steering->role == SYNC_FOLLOWING && !steering->is_joining)
    announce_own_tempos(player);
  if (source->poll)
    poll_source(player);
  steering->must_start |= !player->clock.is_running || player->is_paused;
  if (steering->role == SYNC_FOLLOWING)
    follow(player);
  else if (steering->role == SYNC_LEADING && !steering->is_stopped)
    steering->must_start = !player->clock.is_running || player->is_paused;
  steering_settle_pause(player);
}
