// Reading and checking the table of a saved state.
#include <errno.h>
#include <stdlib.h>

#include "base/text.h"
#include "command/state_format.h"
#include "command/written_values.h"
#include "controls/keys.h"
#include "pattern/primitives.h"
#include "player/fill_recording.h"
#include "scheduler/faders.h"

enum { MAX_NUDGE = 3600 };
static const double MAX_TIME = 1e12;

// A part of the table, with its path for messages. One that is absent is a VALUE_NONE.
typedef struct Field {
  Value value;
  const char *path;
} Field;

static _Noreturn void fail(Work *w, Field field, const char *expected) {
  const char *got = field.value.type == VALUE_NONE ? "nothing" : value_show(w, field.value);
  const char *quote = field.value.type == VALUE_WORD ? "\"" : ""; // or "1" would look right
  work_fail(w, "the state is damaged: %s: expected %s, got %s%.60s%s", field.path, expected, quote,
            got, quote);
}

static Field field_of(Work *w, Field record, const char *key) {
  if (record.value.type != VALUE_CONTROLS)
    fail(w, record, "a table with names");
  const Value *value = controls_find_named(record.value.controls, key);
  return (Field){value ? *value : (Value){VALUE_NONE}, work_format(w, "%s.%s", record.path, key)};
}

static bool has(Work *w, Field record, const char *key) {
  return field_of(w, record, key).value.type != VALUE_NONE;
}

// An empty table may have come back from a file as either kind.
static size_t count_of(Work *w, Field list) {
  if (list.value.type == VALUE_CONTROLS && list.value.controls->count == 0)
    return 0;
  if (list.value.type != VALUE_LIST)
    fail(w, list, "a list");
  return list.value.list->count;
}

static Field item_of(Work *w, Field list, size_t i) {
  return (Field){list.value.list->items[i], work_format(w, "%s[%zu]", list.path, i + 1)};
}

static bool read_bool(Work *w, Field field) {
  if (field.value.type != VALUE_BOOL)
    fail(w, field, "true or false");
  return field.value.truth;
}

static double read_number(Work *w, Field field, double least, double most, const char *expected) {
  if (field.value.type != VALUE_NUMBER || field.value.number < least || field.value.number > most)
    fail(w, field, expected);
  return field.value.number;
}

static double read_tempo(Work *w, Field field) {
  if (field.value.type != VALUE_NUMBER || !clock_is_tempo(field.value.number))
    fail(w, field, "a tempo in cycles a second");
  return field.value.number;
}

static const char *read_text(Work *w, Field field) {
  if (field.value.type != VALUE_WORD || strlen(field.value.word->text) != field.value.word->length)
    fail(w, field, "a string");
  return field.value.word->text;
}

// A section's name, or NULL for false.
static const char *read_section(Work *w, Field field) {
  return field.value.type == VALUE_BOOL && !field.value.truth ? NULL : read_text(w, field);
}

static Frac read_fraction(Work *w, Field field) {
  const char *text = field.value.type == VALUE_WORD ? read_text(w, field) : "";
  char *end;
  errno = 0;
  int64_t num = strtoll(text, &end, 10), den = 1;
  bool has_digits = end != text;
  if (*end == '/')
    den = strtoll(end + 1, &end, 10);
  if (!has_digits || *end || errno || den <= 0 || fabs((double)num / (double)den) > MAX_TIME)
    fail(w, field, "a time such as \"3/4\"");
  return frac(num, den);
}

static Frac read_time(Work *w, Field field) {
  return clock_position(read_fraction(w, field));
}

static Frac not_negative(Work *w, Field field, Frac time) {
  if (frac_sign(time) < 0)
    fail(w, field, "a time of 0 or more");
  return time;
}

static Frac read_length(Work *w, Field field) {
  return not_negative(w, field, read_time(w, field));
}

// ---- Values of patterns ----

static Value read_value(Work *w, Field record);

static Value read_controls(Work *w, Field list) {
  Controls *controls = controls_copy(w, NULL, count_of(w, list));
  for (size_t i = 0; i < count_of(w, list); i++) {
    Field record = item_of(w, list, i);
    const char *name = read_text(w, field_of(w, record, "name"));
    work_spend(w, (int64_t)i);
    controls_put(controls, key_named(w, name, READ_ANY), read_value(w, record));
  }
  return value_controls(controls);
}

static Value read_list(Work *w, Field list) {
  List *items = list_new(w, count_of(w, list));
  for (size_t i = 0; i < items->count; i++)
    items->items[i] = read_value(w, item_of(w, list, i));
  return value_list(items);
}

static Value read_value(Work *w, Field record) {
  work_descend(w);
  if (has(w, record, "number"))
    return value_number(
        read_number(w, field_of(w, record, "number"), -INFINITY, INFINITY, "a number"));
  if (has(w, record, "boolean"))
    return value_bool(read_bool(w, field_of(w, record, "boolean")));
  if (has(w, record, "time"))
    return value_frac(w, read_fraction(w, field_of(w, record, "time")));
  if (has(w, record, "text"))
    return value_text(w, read_text(w, field_of(w, record, "text")));
  if (has(w, record, "controls"))
    return read_controls(w, field_of(w, record, "controls"));
  if (has(w, record, "list"))
    return read_list(w, field_of(w, record, "list"));
  if (!has(w, record, "word"))
    fail(w, record, "a value");
  const char *text = read_text(w, field_of(w, record, "word"));
  return value_word(word_new(w, text, strlen(text)));
}

// For pattern_build, so that a control value holds nothing of the rest of the state.
static const Node *build_values(Work *w, void *data) {
  Field record = *(const Field *)data;
  if (!has(w, record, "notation"))
    return pat_pure(w, read_value(w, record));
  Field reading = field_of(w, record, "reading"), notation = field_of(w, record, "notation");
  const char *text = read_text(w, notation);
  for (size_t i = 0; i < COUNT_OF(state_readings); i++)
    if (strcmp(read_text(w, reading), state_readings[i]) == 0)
      return pat_written_values(w, value_text(w, text).word, (Reading)i);
  fail(w, reading, "a reading such as \"number\"");
}

// ---- Changes ----

static void read_setting(Work *w, Field record, SavedChange *saved) {
  text_name_length(w, saved->change.stream);
  if (has(w, record, "pattern"))
    saved->is_left_alone = read_bool(w, field_of(w, record, "pattern"));
  else if (has(w, record, "unset"))
    read_bool(w, field_of(w, record, "unset"));
  else
    saved->change.pattern = pattern_build(w, build_values, &record);
}

static void read_change(Work *w, SavedState *state, const StateList *list, Field record) {
  SavedChange *saved = saved_state_add(w, state, (StateChange){list->kind});
  StateChange *change = &saved->change;
  Field number = field_of(w, record, "number"), name = field_of(w, record, "name");
  change->from = read_length(w, field_of(w, record, "at"));
  if (list->kind != list->opposite && !read_bool(w, field_of(w, record, "on")))
    change->kind = list->opposite;
  bool may_lack_name = change->kind != CHANGE_VALUE && change->kind != CHANGE_COUNTER &&
                       change->kind != CHANGE_MUTE && change->kind != CHANGE_SOLO;
  bool is_of_player =
      list->kind == CHANGE_TEMPO || list->kind == CHANGE_NUDGE || list->kind == CHANGE_SET_CYCLE;
  if (!is_of_player && (name.value.type != VALUE_NONE || !may_lack_name))
    change->stream = read_text(w, name);
  switch (change->kind) {
    case CHANGE_TEMPO: change->number = read_tempo(w, number); break;
    case CHANGE_SET_CYCLE: change->shift = read_time(w, field_of(w, record, "position")); break;
    case CHANGE_VALUE: read_setting(w, record, saved); break;
    case CHANGE_NUDGE:
      change->number = read_number(w, number, -MAX_NUDGE, MAX_NUDGE, "seconds");
      break;
    case CHANGE_COUNTER: change->number = read_number(w, number, -1, 0x1p53, "a count"); break;
    case CHANGE_FADE:
      change->number = read_number(w, number, 0, MAX_FADER_LEVEL, "a fader's level");
      change->shift = read_length(w, field_of(w, record, "length"));
      break;
    default: break;
  }
}

// ---- Sections ----

static Pattern *read_fill(Work *w, Field list) {
  size_t count = count_of(w, list);
  Event *onsets = WORK_ARRAY(w, Event, count + 1);
  for (size_t i = 0; i < count; i++) {
    Field record = item_of(w, list, i), at = field_of(w, record, "at");
    Field length = field_of(w, record, "length");
    Span whole = {not_negative(w, at, read_fraction(w, at))};
    if (frac_le(frac_int(1), whole.start))
      fail(w, at, "a time below 1");
    whole.stop = frac_add(w, whole.start, not_negative(w, length, read_fraction(w, length)));
    onsets[i] = (Event){whole, whole, read_controls(w, field_of(w, record, "controls"))};
  }
  return fill_from_onsets(w, onsets, count);
}

static void read_visit(Work *w, SavedState *state, Field record) {
  size_t index = state->visit_count++;
  Field at = field_of(w, record, "at"), start = field_of(w, record, "start");
  Field stopped = field_of(w, record, "stopped");
  Visit visit = {.section = read_section(w, field_of(w, record, "section"))};
  visit.at = read_time(w, at);
  visit.start = read_time(w, start);
  visit.origin = read_time(w, field_of(w, record, "origin"));
  visit.fade = read_length(w, field_of(w, record, "fade"));
  visit.is_jump = read_bool(w, field_of(w, record, "jump"));
  visit.fill = has(w, record, "fill") ? read_fill(w, field_of(w, record, "fill")) : NULL;
  if (index > 0 && frac_lt(visit.at, state->visits[index - 1].at))
    fail(w, at, "a time no sooner than that of the visit before");
  if (frac_lt(visit.start, visit.at))
    fail(w, start, "a time no sooner than `at`");
  state->visits[index] = visit;
  for (size_t i = 0; i < count_of(w, stopped); i++)
    state->stopped =
        WORK_NEW(w, StoppedStream, state->stopped, index, read_text(w, item_of(w, stopped, i)));
}

static void read_sections(Work *w, SavedState *state, Field table) {
  Field visits = field_of(w, table, "visits"), left = field_of(w, table, "left");
  state->visits = WORK_ARRAY(w, Visit, count_of(w, visits) + 1);
  for (size_t i = 0; i < count_of(w, visits); i++)
    read_visit(w, state, item_of(w, visits, i));
  state->left_count = count_of(w, left);
  state->left = WORK_ARRAY(w, Section, state->left_count + 1);
  for (size_t i = 0; i < state->left_count; i++) {
    Field record = item_of(w, left, i);
    state->left[i] = (Section){read_text(w, field_of(w, record, "section")),
                               .left_at = read_time(w, field_of(w, record, "position"))};
  }
  Field field = field_of(w, table, "section");
  const char *said = read_section(w, field), *found = saved_state_section(state);
  if (said && found ? strcmp(said, found) != 0 : said != found)
    fail(w, field, "the section that `visits` has playing");
}

static void check_version(Work *w, Field table) {
  if (table.value.type != VALUE_CONTROLS)
    value_fail(w, "a table that `save` has given", table.value);
  Field field = field_of(w, table, "version");
  double version = read_number(w, field, 1, INFINITY, "a version from 1 up");
  if (version != STATE_VERSION)
    work_fail(w, "the state is of version %s, from a later release; this one reads version %d",
              text_show_number(w, version), STATE_VERSION);
}

// What a player would refuse only while it made the changes.
static void check_count(Work *w, const StateList *kinds, Field list) {
  enum { MAX_NAMES = 4096 };
  size_t most = kinds->kind == CHANGE_FADE ? 2 * LIMIT_PLAYER_STREAMS : MAX_NAMES;
  if (count_of(w, list) > most)
    work_fail(w, "the state is damaged: %s has more than %zu items", list.path, most);
}

SavedState state_from_table(Work *w, Value value) {
  Field table = {value, "state"};
  check_version(w, table);
  SavedState state = {.position = read_time(w, field_of(w, table, "position"))};
  state.cps = read_tempo(w, field_of(w, table, "tempo"));
  read_sections(w, &state, table);
  for (const StateList *kinds = state_lists; kinds->key; kinds++) {
    Field list = field_of(w, table, kinds->key);
    check_count(w, kinds, list);
    for (size_t i = 0; i < count_of(w, list); i++)
      read_change(w, &state, kinds, item_of(w, list, i));
  }
  return state;
}
