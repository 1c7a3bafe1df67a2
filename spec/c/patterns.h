// Patterns for the tests of playing.
#pragma once

#include <stdio.h>
#include <stdlib.h>

#include "call/call.h"
#include "player/stream_changes.h"

typedef struct Recipe {
  const char *sounds, *control, *values;
  Pattern *pattern;
} Recipe;

static inline Value call_named(Work *w, const char *name, const Value *args, size_t count) {
  uint64_t seeds = 0;
  return function_call(w, catalogue_find(name), args, count, &seeds);
}

static inline void follow_recipe(Work *w, void *data) {
  Recipe *recipe = data;
  Value sounds = value_text(w, recipe->sounds), made = call_named(w, "s", &sounds, 1);
  if (recipe->values) {
    Value values = value_text(w, recipe->values);
    if (recipe->values[0] == '^')
      values =
          call_named(w, "cF", (Value[]){value_number(1), value_text(w, recipe->values + 1)}, 2);
    made = call_named(w, "set", (Value[]){call_named(w, recipe->control, &values, 1), made}, 2);
  }
  recipe->pattern = pattern_retain(made.pattern);
}

// s(sounds) .. control(values), or without the control if `values` is NULL. Release it.
static inline Pattern *pattern_of(const char *sounds, const char *control, const char *values) {
  Recipe recipe = {sounds, control, values};
  Work work;
  work_init(&work);
  if (!work_try(&work, follow_recipe, &recipe)) {
    fprintf(stderr, "%s\n", work.error);
    exit(1);
  }
  work_free(&work);
  return recipe.pattern;
}

// ---- Changes without the command table ----

typedef struct TestChange {
  ChangeSet set;
  StateChange change; // or with a pattern, the stream to play that on
  int orbit;
} TestChange;

static inline void add_test_change(Work *w, void *data) {
  TestChange *own = data;
  if (own->change.pattern)
    changes_play(w, &own->set, own->change.stream, own->change.pattern, own->orbit);
  else
    changes_add(w, &own->set, own->change);
}

static inline void make_test_change(Work *w, void *data) {
  changes_make(w, &((TestChange *)data)->set, add_test_change, data);
}

static inline void player_play(Player *player, Work *w, const char *name, Pattern *pattern,
                               int orbit, Frac from) {
  make_test_change(w, &(TestChange){{player, from}, {.stream = name, .pattern = pattern}, orbit});
}

static inline void player_change(Player *player, Work *w, StateChange change) {
  make_test_change(w, &(TestChange){{player, change.from}, change});
}

// As an input's thread does.
static inline bool player_post_change(Player *player, StateChange change) {
  TestChange own = {{player, frac_int(0), .is_from_input = true}, change};
  Work work;
  work_init(&work);
  bool is_done = work_try(&work, make_test_change, &own);
  work_free(&work);
  return is_done;
}
