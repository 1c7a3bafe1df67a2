#include "scheduler/control_values.h"

#include <stdlib.h>

#include "base/serial.h"
#include "platform/platform.h"

typedef struct Setting {
  struct Setting *next;
  Frac from;
  Pattern *values; // or NULL
  char name[];
} Setting;

struct ControlValues {
  Monitor *monitor;
  Setting *coming;  // those that some output has yet to pass, in order of `from`
  Setting *settled; // one for each name
  size_t name_count;
  uint64_t last_change; // a serial
};

ControlValues *control_values_new(void) {
  ControlValues *control_values = calloc(1, sizeof *control_values);
  if (control_values)
    control_values->monitor = monitor_new();
  if (control_values && control_values->monitor)
    return control_values;
  free(control_values);
  return NULL;
}

static void drop(Setting **link) {
  Setting *setting = *link;
  *link = setting->next;
  pattern_release(setting->values);
  free(setting);
}

void control_values_free(ControlValues *control_values) {
  if (!control_values)
    return;
  while (control_values->coming)
    drop(&control_values->coming);
  while (control_values->settled)
    drop(&control_values->settled);
  monitor_free(control_values->monitor);
  free(control_values);
}

// The link to the first setting of that name, or else the list's last link.
static Setting **link_to(Setting **link, const char *name) {
  while (*link && strcmp((*link)->name, name) != 0)
    link = &(*link)->next;
  return link;
}

// ---- Setting ----

static bool insert(ControlValues *control_values, Setting *setting) {
  if (!*link_to(&control_values->settled, setting->name) &&
      !*link_to(&control_values->coming, setting->name)) {
    if (control_values->name_count == MAX_CONTROL_VALUES)
      return false;
    control_values->name_count++;
  }
  Setting **link = &control_values->coming;
  while (*link && frac_le((*link)->from, setting->from)) {
    if (frac_eq((*link)->from, setting->from) && strcmp((*link)->name, setting->name) == 0)
      drop(link);
    else
      link = &(*link)->next;
  }
  setting->next = *link;
  *link = setting;
  return true;
}

bool control_values_set(ControlValues *control_values, const char *name, Pattern *values,
                        Frac from) {
  size_t size = strlen(name) + 1;
  Setting *setting = malloc(sizeof *setting + size);
  if (!setting)
    return false;
  *setting = (Setting){NULL, from, values ? pattern_retain(values) : NULL};
  memcpy(setting->name, name, size);
  monitor_lock(control_values->monitor);
  bool is_set = insert(control_values, setting);
  control_values->last_change = serial_next();
  monitor_unlock(control_values->monitor);
  if (!is_set)
    drop(&setting);
  return is_set;
}

// The first coming setting replaces the settled one of its name. An unset name is then forgotten.
static void settle_first(ControlValues *control_values) {
  Setting *setting = control_values->coming;
  control_values->coming = setting->next;
  Setting **link = link_to(&control_values->settled, setting->name);
  if (*link)
    drop(link);
  setting->next = *link;
  *link = setting;
  if (setting->values)
    return;
  control_values->name_count -= !*link_to(&control_values->coming, setting->name);
  drop(link);
}

void control_values_forget(ControlValues *control_values, Frac played) {
  monitor_lock(control_values->monitor);
  while (control_values->coming && frac_le(control_values->coming->from, played))
    settle_first(control_values);
  monitor_unlock(control_values->monitor);
}

void control_values_cancel(ControlValues *control_values, Frac after) {
  monitor_lock(control_values->monitor);
  Setting **link = &control_values->coming;
  while (*link && frac_le((*link)->from, after))
    link = &(*link)->next;
  while (*link) {
    Setting *setting = *link;
    *link = setting->next;
    control_values->name_count -= !*link_to(&control_values->settled, setting->name) &&
                                  !*link_to(&control_values->coming, setting->name);
    drop(&setting);
  }
  control_values->last_change = serial_next();
  monitor_unlock(control_values->monitor);
}

// ---- Reading ----

typedef struct Visiting {
  const ControlValues *control_values;
  SettingVisitor visit;
  void *data;
} Visiting;

// What a settled one replaced is forgotten, so it counts as having always held.
static void visit_all(Work *w, void *data) {
  (void)w;
  const Visiting *own = data;
  for (const Setting *each = own->control_values->settled; each; each = each->next)
    own->visit(own->data, each->name, each->values, frac_int(0));
  for (const Setting *each = own->control_values->coming; each; each = each->next)
    own->visit(own->data, each->name, each->values, each->from);
}

void control_values_visit(Work *w, ControlValues *control_values, SettingVisitor visit,
                          void *data) {
  monitor_lock(control_values->monitor);
  bool is_done = work_try(w, visit_all, &(Visiting){control_values, visit, data});
  monitor_unlock(control_values->monitor);
  if (!is_done)
    work_rethrow(w);
}

// The caller releases it.
static Pattern *values_at(ControlValues *control_values, const char *name, Frac cycle) {
  monitor_lock(control_values->monitor);
  const Setting *found = *link_to(&control_values->settled, name);
  for (const Setting *next = control_values->coming; next && frac_le(next->from, cycle);
       next = next->next)
    if (strcmp(next->name, name) == 0)
      found = next;
  Pattern *values = found && found->values ? pattern_retain(found->values) : NULL;
  monitor_unlock(control_values->monitor);
  return values;
}

static void keep(Work *w, void *pattern) {
  work_keep(w, pattern);
}

static const Node *find(Work *w, const QueryEnv *env, const char *name) {
  const EnvSlice *slice = (const EnvSlice *)env;
  Pattern *values = values_at(slice->control_values, name, slice->span.start);
  if (!values)
    return NULL;
  const Node *root = values->root;
  bool is_kept = work_try(w, keep, values);
  pattern_release(values);
  if (!is_kept)
    work_rethrow(w);
  return root;
}

// Also notes in `env` which settings hold at the start of the span.
static Frac stop_for_settings(ControlValues *control_values, Span span, QueryEnv *env) {
  monitor_lock(control_values->monitor);
  const Setting *next = control_values->coming;
  while (next && frac_le(next->from, span.start))
    next = next->next;
  Frac stop = next ? frac_min(next->from, span.stop) : span.stop;
  env->last_change = control_values->last_change;
  for (; next; next = next->next)
    env->changes_to_come++;
  monitor_unlock(control_values->monitor);
  return stop;
}

static Frac stop_for_tempo(const Clock *clock, Span span) {
  for (size_t i = 0; i < clock->count; i++)
    if (frac_lt(span.start, clock->tempos[i].cycle))
      return frac_min(clock->tempos[i].cycle, span.stop);
  return span.stop;
}

EnvSlice control_values_slice(ControlValues *control_values, const Clock *clock, Span span) {
  QueryEnv env = {find, clock_cps_at(clock, span.start), frac_int(0)};
  span.stop = frac_min(stop_for_settings(control_values, span, &env), stop_for_tempo(clock, span));
  return (EnvSlice){env, control_values, span};
}

void env_slice_use(Work *w, const EnvSlice *slice) {
  w->env = work_copy(w, slice, sizeof *slice);
}
