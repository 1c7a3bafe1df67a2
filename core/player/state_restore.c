// Having a player go on from a SavedState.
#include "player/saved_state.h"
#include "player/section_changes.h"
#include "player/section_streams.h"
#include "scheduler/clock.h"

// The last change to that control value, or NULL.
static const SavedChange *value_named(const SavedState *state, const char *name) {
  const SavedChange *found = NULL;
  for (const SavedChange *each = state->changes; each; each = each->next)
    if (each->change.kind == CHANGE_VALUE && strcmp(each->change.stream, name) == 0)
      found = each;
  return found;
}

// Takes back all that the player has been told, but for the values that the state leaves alone.
static void reset(Work *w, ChangeSet *set, const SavedState *old, const SavedState *state) {
  changes_add(w, set, (StateChange){CHANGE_RESET});
  changes_add(w, set, (StateChange){CHANGE_UNMUTE});
  changes_add(w, set, (StateChange){CHANGE_UNSOLO});
  changes_add(w, set, (StateChange){CHANGE_NUDGE});
  for (const SavedChange *each = old->changes; each; each = each->next) {
    const StateChange *change = &each->change;
    const SavedChange *saved =
        change->kind == CHANGE_VALUE ? value_named(state, change->stream) : NULL;
    if (change->kind == CHANGE_FADE)
      changes_add(
          w, set,
          (StateChange){CHANGE_FADE, .stream = change->stream, .number = 1, .shift = frac_int(0)});
    else if (change->kind == CHANGE_VALUE && !(saved && saved->is_left_alone))
      changes_add(w, set, (StateChange){CHANGE_VALUE, .stream = change->stream});
  }
}

static void add_changes(Work *w, ChangeSet *set, const SavedState *state) {
  changes_add(w, set, (StateChange){CHANGE_SET_CYCLE, .shift = frac_neg(w, state->position)});
  changes_add(w, set, (StateChange){CHANGE_TEMPO, .number = state->cps});
  for (const SavedChange *each = state->changes; each; each = each->next) {
    StateChange change = each->change;
    if (change.kind == CHANGE_SET_CYCLE)
      change.shift = frac_neg(w, change.shift);
    if (!each->is_left_alone)
      changes_add_at(w, set, clock_position_sum(set->at, change.from), change);
  }
}

static void warn_of_lost_values(Work *w, const ChangeSet *set, const SavedState *old,
                                const SavedState *state) {
  for (const SavedChange *each = state->changes; each; each = each->next)
    if (each->is_left_alone && !value_named(old, each->change.stream))
      player_post(set->player,
                  work_format(w,
                              "restore: the control value '%.60s' was a pattern, which a state "
                              "cannot hold; set it again",
                              each->change.stream));
}

// ---- Sections ----

static Section *section_of_state(Work *w, const Sections *draft, const char *name) {
  Section *section = sections_find(draft, name);
  if (!section)
    work_fail(w, "the state names the section '%.60s', which this player does not have", name);
  return section;
}

static void put_in_draft(Work *w, const ChangeSet *set, Sections *draft, const SavedState *state) {
  for (size_t i = 0; i < draft->section_count; i++)
    draft->sections[i].left_at = frac_int(0);
  draft->restored_at = set->at;
  draft->visits = WORK_ARRAY(w, Visit, state->visit_count + 1);
  draft->visit_count = state->visit_count;
  for (size_t i = 0; i < state->visit_count; i++) {
    Visit *visit = &draft->visits[i];
    *visit = state->visits[i];
    if (visit->section)
      section_of_state(w, draft, visit->section);
    visit->at = clock_position_sum(visit->at, set->at);
    visit->start = clock_position_sum(visit->start, set->at);
    visit->origin = clock_position_sum(visit->origin, set->at);
  }
  for (size_t i = 0; i < state->left_count; i++)
    section_of_state(w, draft, state->left[i].name)->left_at = state->left[i].left_at;
}

static void restore_sections(Work *w, ChangeSet *set, const SavedState *state) {
  Sections *draft = sections_draft(w, set);
  const Visit *old = sections_visit_under_way(draft, set->at);
  changes_cancel_plans(w, set, set->at);
  if (old)
    sections_swap(w, set, old, sections_find(draft, old->section), NULL);
  put_in_draft(w, set, draft, state);
  sections_join(w, set, draft, state->stopped);
  sections_plan(w, set, draft, set->at);
  for (const StoppedStream *each = state->stopped; each; each = each->next) {
    const Visit *next = sections_after(draft, &draft->visits[each->visit]);
    if (!next || frac_lt(set->at, next->at))
      changes_add(w, set, (StateChange){CHANGE_SILENCE, .stream = each->name});
  }
}

void changes_restore_state(Work *w, ChangeSet *set, const SavedState *state) {
  SavedState old = player_save(w, set);
  reset(w, set, &old, state);
  add_changes(w, set, state);
  restore_sections(w, set, state);
  warn_of_lost_values(w, set, &old, state);
}
