// Writing a saved state as a table.
#include "command/state_format.h"
#include "command/written_values.h"
#include "controls/keys.h"
#include "pattern/primitives.h"
#include "player/fill_recording.h"

const StateList state_lists[] = {
    {"tempos", CHANGE_TEMPO, CHANGE_TEMPO},
    {"jumps", CHANGE_SET_CYCLE, CHANGE_SET_CYCLE},
    {"nudges", CHANGE_NUDGE, CHANGE_NUDGE},
    {"values", CHANGE_VALUE, CHANGE_VALUE},
    {"faders", CHANGE_FADE, CHANGE_FADE},
    {"mutes", CHANGE_MUTE, CHANGE_UNMUTE},
    {"solos", CHANGE_SOLO, CHANGE_UNSOLO},
    {"counters", CHANGE_COUNTER, CHANGE_COUNTER},
    {0},
};

const char *const state_readings[] = {
    [READ_ANY] = "any",         [READ_NUMBER] = "number", [READ_NOTE] = "note",
    [READ_INTEGER] = "integer", [READ_TIME] = "time",     [READ_BOOL] = "boolean",
    [READ_WORD] = "word",
};

enum { MAX_FIELDS = 16 };

static Controls *record_new(Work *w) {
  return controls_copy(w, NULL, MAX_FIELDS);
}

static void put(Work *w, Controls *record, const char *key, Value value) {
  controls_append(record, key_named(w, key, READ_ANY), value);
}

static void put_text(Work *w, Controls *record, const char *key, const char *text) {
  if (text)
    put(w, record, key, value_text(w, text));
}

// As text, which no format rounds.
static void put_time(Work *w, Controls *record, const char *key, Frac time) {
  time = frac_reduce(time);
  time = frac_is_big(time) ? clock_position(time) : time;
  put_text(w, record, key, frac_show(w, time));
}

static void append(List *list, const Controls *record) {
  list->items[list->count++] = value_controls(record);
}

// ---- Values of patterns ----

static Value controls_to_list(Work *w, const Controls *controls);

// Returns false if it is, or holds, a pattern or a function.
static bool put_value(Work *w, Controls *record, Value value) {
  work_descend(w);
  switch (value.type) {
    case VALUE_NUMBER: put(w, record, "number", value); return true;
    case VALUE_BOOL: put(w, record, "boolean", value); return true;
    case VALUE_FRAC: put_time(w, record, "time", *value.frac); return true;
    case VALUE_CONTROLS:
      put(w, record, "controls", controls_to_list(w, value.controls));
      return true;
    case VALUE_WORD:
      put_text(w, record, value.word->is_literal ? "text" : "word", value.word->text);
      return true;
    case VALUE_LIST: break;
    default: return false;
  }
  List *items = list_copy(w, NULL, value.list->count);
  for (size_t i = 0; i < value.list->count; i++) {
    Controls *item = record_new(w);
    if (!put_value(w, item, value.list->items[i]))
      return false;
    append(items, item);
  }
  put(w, record, "list", value_list(items));
  return true;
}

// No output plays a control that cannot be written, so such a one is left out.
static Value controls_to_list(Work *w, const Controls *controls) {
  List *list = list_copy(w, NULL, controls->count);
  for (size_t i = 0; i < controls->count; i++) {
    Controls *record = record_new(w);
    put_text(w, record, "name", controls->items[i].key->name);
    if (put_value(w, record, controls->items[i].value))
      append(list, record);
  }
  return value_list(list);
}

// ---- Changes ----

static void put_values(Work *w, Controls *record, const Node *values) {
  const Value *constant = pat_constant(values);
  const WrittenValues *written = written_values_of(values);
  if (written) {
    put_text(w, record, "notation", written->notation);
    put_text(w, record, "reading", state_readings[written->reading]);
  } else if (!constant || !put_value(w, record, *constant)) {
    put(w, record, "pattern", value_bool(true));
  }
}

static const Controls *change_to_record(Work *w, const StateList *list, const StateChange *change) {
  Controls *record = record_new(w);
  put_text(w, record, "name", change->stream);
  put_time(w, record, "at", change->from);
  if (list->kind != list->opposite)
    put(w, record, "on", value_bool(change->kind == list->kind));
  else if (change->kind == CHANGE_SET_CYCLE)
    put_time(w, record, "position", change->shift);
  else if (change->kind != CHANGE_VALUE)
    put(w, record, "number", value_number(change->number));
  else if (change->pattern)
    put_values(w, record, change->pattern->root);
  else
    put(w, record, "unset", value_bool(true));
  if (change->kind == CHANGE_FADE)
    put_time(w, record, "length", change->shift);
  return record;
}

static Value changes_to_list(Work *w, const SavedState *state, const StateList *kinds) {
  size_t count = 0;
  for (const SavedChange *each = state->changes; each; each = each->next)
    count++;
  List *list = list_copy(w, NULL, count);
  for (const SavedChange *each = state->changes; each; each = each->next)
    if (each->change.kind == kinds->kind || each->change.kind == kinds->opposite)
      append(list, change_to_record(w, kinds, &each->change));
  return value_list(list);
}

// ---- Sections ----

static Value fill_to_list(Work *w, const Pattern *fill) {
  size_t count;
  const Event *onsets = fill_onsets(fill, &count);
  List *list = list_copy(w, NULL, count);
  for (size_t i = 0; i < count; i++) {
    Controls *record = record_new(w);
    put_time(w, record, "at", onsets[i].whole.start);
    put_time(w, record, "length", frac_sub(w, onsets[i].whole.stop, onsets[i].whole.start));
    put_value(w, record, onsets[i].value);
    append(list, record);
  }
  return value_list(list);
}

static Value stopped_to_list(Work *w, const SavedState *state, size_t visit) {
  List *list = list_copy(w, NULL, LIMIT_PLAYER_STREAMS);
  for (const StoppedStream *each = state->stopped; each; each = each->next)
    if (each->visit == visit)
      list->items[list->count++] = value_text(w, each->name);
  return value_list(list);
}

static Value visits_to_list(Work *w, const SavedState *state) {
  List *list = list_copy(w, NULL, state->visit_count);
  for (size_t i = 0; i < state->visit_count; i++) {
    const Visit *visit = &state->visits[i];
    Controls *record = record_new(w);
    put(w, record, "section", visit->section ? value_text(w, visit->section) : value_bool(false));
    put_time(w, record, "at", visit->at);
    put_time(w, record, "start", visit->start);
    put_time(w, record, "origin", visit->origin);
    put_time(w, record, "fade", visit->fade);
    put(w, record, "jump", value_bool(visit->is_jump));
    put(w, record, "stopped", stopped_to_list(w, state, i));
    if (visit->fill)
      put(w, record, "fill", fill_to_list(w, visit->fill));
    append(list, record);
  }
  return value_list(list);
}

static Value left_to_list(Work *w, const SavedState *state) {
  List *list = list_copy(w, NULL, state->left_count);
  for (size_t i = 0; i < state->left_count; i++) {
    Controls *record = record_new(w);
    put_text(w, record, "section", state->left[i].name);
    put_time(w, record, "position", state->left[i].left_at);
    append(list, record);
  }
  return value_list(list);
}

Value state_to_table(Work *w, const SavedState *state) {
  Controls *table = record_new(w);
  const char *section = saved_state_section(state);
  put(w, table, "version", value_number(STATE_VERSION));
  put_time(w, table, "position", state->position);
  put(w, table, "tempo", value_number(state->cps));
  put(w, table, "section", section ? value_text(w, section) : value_bool(false));
  put(w, table, "visits", visits_to_list(w, state));
  put(w, table, "left", left_to_list(w, state));
  for (const StateList *list = state_lists; list->key; list++)
    put(w, table, list->key, changes_to_list(w, state, list));
  return value_controls(table);
}
