#include "player/pending_change.h"

#include <stdlib.h>

#include "player/frontier.h"
#include "player/player_internal.h"

static const char NO_MEMORY[] = "out of memory";

void pending_free(PendingChange *change) {
  for (PendingChange *next; change; change = next) {
    next = change->next;
    stream_free(change->stream);
    state_change_free(change->state);
    free(change);
  }
}

// ---- Changes that come late ----

// Something played once is put off as a whole, so that its start is heard.
static void put_off_once(StreamSegment *segment, Frac cycle) {
  Frac delay = clock_position_difference(cycle, segment->from);
  StreamPattern *played = &segment->current;
  segment->from = played->shift = played->since = cycle;
  played->values_ahead = clock_position_sum(played->values_ahead, delay);
  segment->next->from = clock_position_sum(segment->next->from, delay);
  prefetch_free(&segment->progress.prefetched);
  segment->progress = segment_progress_new(cycle);
}

// The cycle of a CHANGE_SECTIONS says which plans it cancels, and those are the same however late.
void pending_move_up(PendingChange *changes, Frac cycle) {
  for (PendingChange *change = changes; change; change = change->next) {
    StreamSegment *segment = change->stream ? change->stream->segments : NULL;
    if (change->state && change->state->kind != CHANGE_SECTIONS)
      change->state->from = frac_max(change->state->from, cycle);
    if (segment && frac_lt(segment->from, cycle) && stream_is_always_heard(change->stream))
      put_off_once(segment, cycle);
    for (; segment; segment = segment->next)
      segment->from = frac_max(segment->from, cycle);
  }
}

// ---- Changes to a stream ----

bool pending_affects(const PendingChange *change, const Stream *stream) {
  if (stream->is_retired)
    return false;
  if (change->stream)
    return !stream->is_once && stream_is_named(change->stream, stream->name);
  const StateChange *state = change->state;
  if (state->kind == CHANGE_RESET)
    return stream->is_once && stream->is_of_section;
  if (state->kind != CHANGE_SILENCE && state->kind != CHANGE_PANIC)
    return state->kind == CHANGE_SECTIONS;
  return !state->stream ||
         (!stream_is_always_heard(stream) && strcmp(stream->name, state->stream) == 0);
}

bool pending_apply_copy(const PendingChange *change, Stream *stream) {
  if (!change->stream && change->state->kind == CHANGE_SECTIONS)
    return stream_cancel_plans(stream, change->state->from);
  StreamSegment *segment = change->stream ? segment_copy(change->stream->segments)
                                          : segment_new_silence(change->state->from);
  if (!segment)
    return false;
  if (change->state)
    segment->is_cancellable = change->is_on_grid;
  (change->kind == PENDING_RETRANSFORM ? stream_retransform : stream_change)(stream, segment);
  return true;
}

// The segment itself is moved, as it may have been prefetched.
static void give_segment(PendingChange *change, Scheduler *scheduler) {
  Stream *given = change->stream;
  Stream *stream = given->is_once ? NULL : scheduler_find(scheduler, given->name);
  if (stream) {
    StreamSegment *segment = given->segments;
    given->segments = NULL;
    (change->kind == PENDING_RETRANSFORM ? stream_retransform : stream_change)(stream, segment);
  } else if (change->kind == PENDING_PATTERN) {
    change->stream = NULL;
    scheduler_adopt(scheduler, stream = given);
  }
  if (stream)
    stream_recount(stream, &scheduler->timed_state);
}

static bool apply_to_streams(const PendingChange *change, Scheduler *scheduler) {
  bool is_done = true;
  for (Stream *stream = scheduler->streams; stream; stream = stream->next)
    if (pending_affects(change, stream))
      is_done &= pending_apply_copy(change, stream);
  return is_done;
}

static bool set_sections(const PendingChange *change, Scheduler *scheduler) {
  if (change->state->pattern) {
    pattern_release(scheduler->sections);
    scheduler->sections = pattern_retain(change->state->pattern);
  }
  faders_cancel_plans(&scheduler->faders, change->state->from);
  return apply_to_streams(change, scheduler);
}

static bool silence(const PendingChange *change, Player *player) {
  Scheduler *scheduler = &player->scheduler;
  if (!change->state->stream) {
    player->steering.is_hushed = true;
    player->steering.hushed_at = change->state->from;
  }
  for (size_t i = 0; i < scheduler->slot_count && !change->state->stream; i++) {
    Output *output = scheduler->slots[i].output;
    if (output->hush)
      output->hush(output, change->state->from);
  }
  return apply_to_streams(change, scheduler);
}

// ---- Changes to the whole player ----

static bool add_to_timed_state(PendingChange *change, Scheduler *scheduler) {
  timed_state_add(&scheduler->timed_state, change->state);
  change->state = NULL;
  return true;
}

bool pending_set_tempo(Player *player, Frac from, double cps) {
  journal_note_tempo(player, from, cps);
  player_invalidate_prefetched(player, from);
  return clock_set_tempo(&player->clock, from, cps);
}

// Times that were sent cannot be taken back, so this and the next wait for the output that is
// furthest on.
static bool set_tempo(const StateChange *state, Player *player) {
  return pending_set_tempo(player, player_tempo_frontier(player, state->from), state->number);
}

// It comes with the shift that it would have at cycle 0, as its place is only settled here.
static bool set_cycle(PendingChange *change, Player *player) {
  Scheduler *scheduler = &player->scheduler;
  StateChange *state = change->state;
  state->from = frac_max(state->from, player_frontier(player));
  state->shift = clock_position_sum(state->shift, state->from);
  for (size_t i = 0; i < scheduler->slot_count; i++) {
    Output *output = scheduler->slots[i].output;
    if (output->recount)
      output->recount(output, state->from, state->shift);
  }
  add_to_timed_state(change, scheduler);
  for (Stream *stream = scheduler->streams; stream; stream = stream->next)
    stream_recount(stream, &scheduler->timed_state);
  return true;
}

// A value waits for the outputs that are being heard, so that all of them get the same onsets.
static bool set_value(const StateChange *state, Player *player) {
  Frac from = player_heard_frontier(player, state->from);
  if (!control_values_set(player->scheduler.control_values, state->stream, state->pattern, from))
    return false;
  player_invalidate_prefetched(player, from);
  return true;
}

static bool reset(const PendingChange *change, Player *player) {
  Scheduler *scheduler = &player->scheduler;
  Frac from = frac_max(change->state->from, player_frontier(player));
  Clock *clock = &player->clock;
  while (clock->count > 1 && frac_lt(from, clock->tempos[clock->count - 1].cycle))
    clock->count--;
  timed_state_cancel(&scheduler->timed_state, from);
  faders_cancel(&scheduler->faders, from);
  control_values_cancel(scheduler->control_values, from);
  counters_reset(&scheduler->counters);
  return apply_to_streams(change, scheduler);
}

static bool change_state(PendingChange *change, Player *player) {
  Scheduler *scheduler = &player->scheduler;
  switch (change->state->kind) {
    case CHANGE_SILENCE: return silence(change, player);
    case CHANGE_PANIC: return silence(change, player) && add_to_timed_state(change, scheduler);
    case CHANGE_SECTIONS: return set_sections(change, scheduler);
    case CHANGE_RESET: return reset(change, player);
    case CHANGE_COUNTER:
      return counters_set(&scheduler->counters, change->state->stream, change->state->number);
    case CHANGE_TEMPO: return player->replay.is_on || set_tempo(change->state, player);
    case CHANGE_VALUE: return set_value(change->state, player);
    case CHANGE_SET_CYCLE: return set_cycle(change, player);
    default: return add_to_timed_state(change, scheduler);
  }
}

const char *pending_apply(PendingChange *change, Player *player) {
  if (change->stream) {
    player->steering.is_hushed &= change->kind != PENDING_PATTERN;
    give_segment(change, &player->scheduler);
    return NULL;
  }
  const StateChange *state = change->state;
  if (state->kind == CHANGE_FADE || state->kind == CHANGE_CHOKE)
    return faders_add(&player->scheduler.faders, state, player_heard_frontier(player, state->from));
  _Static_assert(MAX_CONTROL_VALUES == 4096, "the message names the limit");
  bool is_value = state->kind == CHANGE_VALUE;
  if (change_state(change, player))
    return NULL;
  return is_value ? "out of memory, or past the limit of 4096 control values" : NO_MEMORY;
}

void pending_jump(Player *player, Frac cycle, Frac position) {
  StateChange jump = {CHANGE_SET_CYCLE, cycle, .shift = frac(-position.num, position.den)};
  PendingChange change = {.kind = PENDING_STATE, .state = state_change_copy(jump)};
  if (change.state)
    pending_apply(&change, player);
  state_change_free(change.state);
}
