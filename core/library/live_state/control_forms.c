#include "library/live_state/control_forms.h"

#include <stdio.h>

#include "base/text.h"
#include "controls/keys.h"
#include "library/live_state/counter_values.h"
#include "library/operators.h"
#include "library/support/params.h"

// The names of each control's function, between spaces, in the order of the keys.
static const char *const control_names[KEY_COUNT] = {
#define CONTROL(key, name, type, bus, aliases, ...) name " " aliases,
#include "controls/control_table.h"
#undef CONTROL
};

static const Key *key_of_function(const char *name, size_t length) {
  for (size_t id = 0; id < KEY_COUNT; id++) {
    const char *known = control_names[id];
    for (size_t size; (size = function_next_alias(&known)) > 0; known += size)
      if (size == length && strncmp(known, name, length) == 0)
        return &control_keys[id];
  }
  return NULL;
}

static const Key *key_of(Work *w, const Word *control) {
  if (control->length == 0)
    work_fail(w, "a control's name cannot be empty");
  const Key *key = key_of_function(control->text, control->length);
  return key ? key : key_named(w, control->text, READ_ANY);
}

// ---- Counters ----

static const Node *pat_counter_ref(Work *w, const Key *key, Value counter_ref) {
  return pat_pure(w, value_controls(controls_with(w, NULL, key, counter_ref)));
}

static const Node *take(Work *w, const Arg *a) {
  const Key *key = key_of(w, a[0].word);
  w->blame.argument = "values";
  List *values = list_new(w, a[2].list.count);
  if (values->count == 0)
    work_fail(w, "expected at least one value");
  for (size_t i = 0; i < values->count; i++) {
    values->items[i] = value_read(w, key->type, a[2].list.items[i].value);
    if (key->type == READ_ANY && values->items[i].type != VALUE_NUMBER)
      values->items[i] = value_read(w, READ_WORD, values->items[i]);
  }
  w->blame.argument = NULL;
  return pat_set_on(w, pat_counter_ref(w, key, counter_ref_take(w, a[1].word, values)),
                    a[3].pattern);
}

static const Node *count(Work *w, const Arg *a) {
  return pat_set_on(w, pat_counter_ref(w, key_of(w, a[0].word), counter_ref_count(w, a[1].word, 0)),
                    a[2].pattern);
}

static const Node *count_to(Work *w, const Arg *a) {
  if (a[2].number <= 0)
    work_fail(w, "expected a limit above 0, got %s", text_show_number(w, a[2].number));
  Value counter_ref = counter_ref_count(w, a[1].word, a[2].number);
  return pat_set_on(w, pat_counter_ref(w, key_of(w, a[0].word), counter_ref), a[3].pattern);
}

// ---- Buses ----

static Value wrap_bus(Work *w, const void *key, Value number) {
  if (number.number < 0)
    value_fail(w, "a bus's number, from 0 up", number);
  return key_wrap(w, key, number);
}

static const Node *pat_bus_numbers(Work *w, const Key *key, const Node *numbers) {
  if (!key_takes_bus(key))
    work_fail(w, "`%s` cannot follow a bus", key->name);
  const Key *mark = key_named(w, work_format(w, "^%s", key->name), READ_INTEGER);
  return pat_read(w, (Reader){READ_INTEGER, wrap_bus, mark}, numbers);
}

static Value number_from(Work *w, const void *key, Value value) {
  bool is_note = ((const Key *)key)->type == READ_NOTE;
  return key_wrap(w, key, value_read(w, is_note ? READ_NOTE : READ_NUMBER, value));
}

// Holding a signal cuts it into steps, each of which moves the bus.
static const Node *bus(Work *w, const Arg *a) {
  const Key *key = key_of(w, a[0].word);
  const Node *numbers = pat_bus_numbers(w, key, a[1].pattern);
  const Node *values = pat_convert(w, number_from, key, pat_hold(w, a[2].pattern));
  return pat_set_on(w, pat_set(w, values, numbers), a[3].pattern);
}

static const Node *receive(Work *w, const Arg *a) {
  return pat_set_on(w, pat_bus_numbers(w, key_of(w, a[0].word), a[1].pattern), a[2].pattern);
}

// clang-format off
#define CONTROL_NAME FIXED("control", READ_WORD)
#define COUNTER FIXED("counter", READ_WORD)
#define BUS PATTERN_OF("bus", READ_INTEGER)
// clang-format on

// What follows the "p" of a name is the ending of each control's own form.
static const Function functions[] = {
    {"pTake", PARAMS(CONTROL_NAME, COUNTER, VALUES, SET_ON), take,
     .summary = "Gives each onset that is played the next of the values. Every control has this "
                "form of its own, without the first argument: `nTake`, `speedTake`.",
     .example = "s'arpy(5,8)':pTake('n', 'tune', { 0, 2, 4 })"},
    {"pCount", PARAMS(CONTROL_NAME, COUNTER, SET_ON), count,
     .summary = "Counts the onsets that are played, from 0. Every control has this form of its "
                "own, without the first argument: `nCount`.",
     .example = "s'arpy(5,8)':pCount('n', 'step')"},
    {"pCountTo", PARAMS(CONTROL_NAME, COUNTER, NUMBER("limit"), SET_ON), count_to,
     .summary = "As `pCount`, starting again at `limit`. Every control has this form of its own, "
                "without the first argument: `nCountTo`.",
     .example = "s'arpy(5,8)':pCountTo('n', 'step', 3)"},
    {"pbus", PARAMS(CONTROL_NAME, BUS, PATTERN("values"), SET_ON), bus,
     .summary = "Moves a control while a sound plays, through one of SuperDirt's buses. Each "
                "control has this form of its own, without the first argument: `cutoffbus`.",
     .example = "s'bev':pbus('cutoff', 1, '400 2000 800')"},
    {"precv", PARAMS(CONTROL_NAME, BUS, SET_ON), receive,
     .summary = "Has a control follow a bus that another pattern moves. Each control has this "
                "form of its own, without the first argument: `cutoffrecv`.",
     .example = "s'bev':precv('cutoff', 1)"},
};

const Family control_forms_family = FAMILY("Live state", functions);

// ---- Each control's own ----

static const char *ending_of(const Function *general) {
  return general->name + 1;
}

static void specialise(ControlForm *form, const Function *general, const char *name, size_t stem) {
  *form = (ControlForm){.function = *general};
  snprintf(form->name, sizeof form->name, "%s", name);
  const char *key_name = key_of_function(name, stem)->name;
  form->control = (Word){key_name, strlen(key_name)};
  form->preset.word = &form->control;
  form->params[0] = (Param){SHAPE_PRESET, .preset = &form->preset};
  for (size_t i = 1; general->params[i].shape != SHAPE_END; i++)
    form->params[i] = general->params[i];
  form->function.name = form->name;
  form->function.params = form->params;
}

bool control_form_init(ControlForm *form, const char *name) {
  size_t length = strlen(name);
  for (const Function *general = functions; general < functions + COUNT_OF(functions); general++) {
    size_t ending = strlen(ending_of(general));
    if (length > ending && strcmp(name + length - ending, ending_of(general)) == 0 &&
        key_of_function(name, length - ending)) {
      specialise(form, general, name, length - ending);
      return true;
    }
  }
  return false;
}

void control_forms_list(void (*visit)(void *data, const char *name), void *data) {
  char name[CONTROL_FORM_NAME_SIZE];
  for (size_t id = 0; id < KEY_COUNT; id++) {
    const char *stem = control_names[id];
    for (size_t size; (size = function_next_alias(&stem)) > 0; stem += size) {
      for (size_t i = 0; i < COUNT_OF(functions); i++) {
        snprintf(name, sizeof name, "%.*s%s", (int)size, stem, ending_of(&functions[i]));
        visit(data, name);
      }
    }
  }
}
