// Taking a player's SavedState.
#include "pattern/primitives.h"
#include "player/fill_recording.h"
#include "player/player_internal.h"
#include "player/preview.h"
#include "player/saved_state.h"

// A host's cycle has been through a double, and may be this much past the clock's.
static const double ROUNDING = 1e-9;

typedef struct Saving {
  Work *work;
  Player *player;
  Frac at;     // the moment
  Frac played; // the same, or later if the streams have forgotten that
  Frac shift;
  SavedState state;
} Saving;

// One that has come holds from the moment itself.
static void add(Saving *own, StateChange change) {
  Work *w = own->work;
  change.from = clock_position_difference(frac_max(change.from, own->at), own->at);
  if (change.stream)
    change.stream = work_copy_text(w, change.stream, strlen(change.stream));
  if (change.pattern)
    work_keep(w, change.pattern);
  saved_state_add(w, &own->state, change);
}

// ---- With the lock ----

static void add_tempo(Saving *own, Frac from, double cps) {
  if (frac_le(from, own->at))
    own->state.cps = cps;
  else
    add(own, (StateChange){CHANGE_TEMPO, from, .number = cps});
}

static void add_jump(Saving *own, Frac from, Frac shift) {
  if (frac_le(from, own->at))
    own->shift = shift;
  else
    add(own,
        (StateChange){CHANGE_SET_CYCLE, from, .shift = clock_position_difference(from, shift)});
}

static void add_timed(Saving *own, const StateChange *change) {
  switch (change->kind) {
    case CHANGE_SET_CYCLE: add_jump(own, change->from, change->shift); break;
    case CHANGE_TEMPO: add_tempo(own, change->from, change->number); break;
    case CHANGE_MUTE:
    case CHANGE_UNMUTE:
    case CHANGE_SOLO:
    case CHANGE_UNSOLO:
    case CHANGE_NUDGE:
    case CHANGE_VALUE:
    case CHANGE_COUNTER:
    case CHANGE_FADE: add(own, *change); break;
    default: break;
  }
}

// A fade that is under way is saved as a jump to its level, and what is left of the line.
static void add_faders(Saving *own, const Faders *faders) {
  for (const FaderMove *move = faders->moves; move; move = move->next) {
    bool has_begun = frac_le(move->from, own->at);
    if (move->is_choke || (has_begun && faders_fade_at(faders, move->stream, own->at) != move))
      continue;
    Frac from = frac_max(move->from, own->at);
    if (has_begun || (faders_first_fade(faders, move->stream) == move && move->start != 1))
      add(own, (StateChange){CHANGE_FADE, own->at, move->stream,
                             has_begun ? fader_move_level(move, from) : move->start, frac_int(0)});
    if (!has_begun || frac_lt(from, move->until))
      add(own, (StateChange){CHANGE_FADE, from, move->stream, move->level,
                             clock_position_difference(move->until, from)});
  }
}

static void add_value(void *data, const char *name, Pattern *values, Frac from) {
  add(data, (StateChange){CHANGE_VALUE, from, name, .pattern = values});
}

static void add_counter(void *data, const char *name, double count) {
  add(data, (StateChange){CHANGE_COUNTER, ((Saving *)data)->at, name, count});
}

static void add_queued(Saving *own, const PendingChange *queue) {
  for (; queue; queue = queue->next) {
    if (!queue->state)
      continue;
    StateChange change = *queue->state;
    if (change.kind == CHANGE_SET_CYCLE) // see set_cycle in pending_change.c
      change.shift = clock_position_sum(change.shift, change.from);
    if (change.kind == CHANGE_RESET)
      own->state.changes = own->state.last_change = NULL;
    add_timed(own, &change);
  }
}

static void save_player(Work *w, void *data) {
  Saving *own = data;
  Player *player = own->player;
  Scheduler *scheduler = &player->scheduler;
  const Clock *clock = &player->clock;
  if (frac_to_double(own->at) <= frac_to_double(clock->cycle) + ROUNDING)
    own->at = player_heard_cycle(player);
  own->played = frac_max(own->at, clock->cycle);
  own->state.cps = clock_cps_at(clock, own->at);
  for (size_t i = 0; i < clock->count; i++)
    add_tempo(own, clock->tempos[i].cycle, clock->tempos[i].cps);
  for (const StateChange *each = scheduler->timed_state.changes; each; each = each->next)
    add_timed(own, each);
  add_faders(own, &scheduler->faders);
  control_values_visit(w, scheduler->control_values, add_value, own);
  counters_visit(&scheduler->counters, own->at, add_counter, own);
  add_queued(own, player->changes);
  own->state.position = clock_position_difference(own->at, own->shift);
}

// ---- Sections ----

static bool has_sound(const StreamSegment *segment) {
  return segment && segment->current.given && !pat_is_silence(segment->current.given->root);
}

static bool is_playing(Saving *own, const char *name) {
  Stream *stream = player_preview_stream(own->player, name);
  if (!stream)
    work_fail(own->work, "out of memory");
  bool is_heard = has_sound(stream_segment_at(stream, own->played));
  stream_free(stream);
  return is_heard;
}

// One that begins at the moment may still be queued, and is taken to be there.
static bool is_fading(Saving *own, const char *name, Frac from) {
  player_enter(own->player);
  bool is_found = own->player->changes && frac_eq(from, own->at);
  for (const Stream *each = own->player->scheduler.streams; each; each = each->next)
    is_found |= each->is_fading && frac_eq(each->fade.start, from) &&
                strcmp(each->name, name) == 0 && has_sound(stream_segment_at(each, own->played));
  player_leave(own->player);
  return is_found;
}

// Whether a stream of the visit ought to be playing or fading out, and is not.
static bool is_stopped(Saving *own, const Sections *sections, const Visit *visit,
                       const char *name) {
  const Visit *next = sections_after(sections, visit);
  if (frac_lt(own->played, visit->start))
    return false;
  if (!next || frac_lt(own->played, next->at))
    return !is_playing(own, name);
  return frac_lt(own->played, clock_position_sum(next->at, next->fade)) &&
         !is_fading(own, name, next->at);
}

static void add_stopped(Saving *own, const Sections *sections) {
  for (size_t i = 0; i < sections->visit_count; i++) {
    const Section *section = sections_find(sections, sections->visits[i].section);
    for (size_t k = 0; section && k < section->count; k++)
      if (is_stopped(own, sections, &sections->visits[i], section->streams[k].name))
        own->state.stopped =
            WORK_NEW(own->work, StoppedStream, own->state.stopped, i, section->streams[k].name);
  }
}

static void save_sections(Work *w, const ChangeSet *set, Saving *own) {
  Sections *draft = sections_draft(w, set);
  SavedState *state = &own->state;
  sections_forget_visits(draft, own->at);
  add_stopped(own, draft);
  state->left = draft->sections;
  for (size_t i = 0; i < draft->section_count; i++)
    if (frac_sign(draft->sections[i].left_at) != 0)
      state->left[state->left_count++] = draft->sections[i];
  state->visits = draft->visits;
  state->visit_count = draft->visit_count;
  for (Visit *visit = state->visits; visit < state->visits + state->visit_count; visit++) {
    bool needs_fill = visit->fill && frac_lt(own->at, visit->start);
    visit->fill = needs_fill ? fill_record(w, set, visit->fill, visit->at) : NULL;
    visit->at = clock_position_difference(visit->at, own->at);
    visit->start = clock_position_difference(visit->start, own->at);
    visit->origin = clock_position_difference(visit->origin, own->at);
  }
}

SavedState player_save(Work *w, const ChangeSet *set) {
  Saving saving = {w, set->player, set->at, .shift = frac_int(0)};
  player_with_lock(set->player, w, save_player, &saving);
  save_sections(w, set, &saving);
  return saving.state;
}
