// A player's control values, each with the cycle from which it holds.
//
// It has a lock of its own, since patterns are queried without the player's. No other lock is taken
// while that is held.
#pragma once

#include "pattern/pattern.h"
#include "pattern/query_env.h"
#include "scheduler/clock.h"

enum { MAX_CONTROL_VALUES = 4096 };

typedef struct ControlValues ControlValues;

ControlValues *control_values_new(void); // NULL when memory has run out
void control_values_free(ControlValues *control_values);

// Retains the pattern, which must not need its host. NULL unsets the name. Returns false when
// memory has run out, or there would be too many names.
bool control_values_set(ControlValues *control_values, const char *name, Pattern *values,
                        Frac from);

// Forgets what was replaced before `played`.
void control_values_forget(ControlValues *control_values, Frac played);

// Drops the settings that wait for a later cycle.
void control_values_cancel(ControlValues *control_values, Frac after);

// Gives each setting in order, with NULL for one that unsets. `visit` may fail the Work, and must
// take no lock.
typedef void (*SettingVisitor)(void *data, const char *name, Pattern *values, Frac from);
void control_values_visit(Work *w, ControlValues *control_values, SettingVisitor visit, void *data);

// The environment for a span in which neither a control value nor the tempo changes.
typedef struct EnvSlice {
  QueryEnv env;
  ControlValues *control_values;
  Span span;
} EnvSlice;

// Of as much of `span`, from its start, as one slice can cover.
EnvSlice control_values_slice(ControlValues *control_values, const Clock *clock, Span span);

// The Work's queries see a copy of the slice, until it is reset or given another.
void env_slice_use(Work *w, const EnvSlice *slice);
