#include "scheduler/control_values.h"

#include <stdlib.h>

#include "platform/platform.h"

typedef struct Setting {
  struct Setting *next;
  Frac from;
  Pattern *values; // or NULL
  char name[];
} Setting;

struct Board {
  Monitor *monitor;
  Setting *coming;  // those that some output has yet to pass, in order of `from`
  Setting *settled; // one for each name
  size_t name_count;
};

Board *board_new(void) {
  Board *board = calloc(1, sizeof *board);
  if (board)
    board->monitor = monitor_new();
  if (board && board->monitor)
    return board;
  free(board);
  return NULL;
}

static void drop(Setting **link) {
  Setting *setting = *link;
  *link = setting->next;
  pattern_release(setting->values);
  free(setting);
}

void board_free(Board *board) {
  if (!board)
    return;
  while (board->coming)
    drop(&board->coming);
  while (board->settled)
    drop(&board->settled);
  monitor_free(board->monitor);
  free(board);
}

// The link to the first setting of that name, or else the list's last link.
static Setting **link_to(Setting **link, const char *name) {
  while (*link && strcmp((*link)->name, name) != 0)
    link = &(*link)->next;
  return link;
}

// ---- Setting ----

static bool insert(Board *board, Setting *setting) {
  if (!*link_to(&board->settled, setting->name) && !*link_to(&board->coming, setting->name)) {
    if (board->name_count == MOST_CONTROL_VALUES)
      return false;
    board->name_count++;
  }
  Setting **link = &board->coming;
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

bool board_set(Board *board, const char *name, Pattern *values, Frac from) {
  size_t size = strlen(name) + 1;
  Setting *setting = malloc(sizeof *setting + size);
  if (!setting)
    return false;
  *setting = (Setting){NULL, from, values ? pattern_retain(values) : NULL};
  memcpy(setting->name, name, size);
  monitor_lock(board->monitor);
  bool is_set = insert(board, setting);
  monitor_unlock(board->monitor);
  if (!is_set)
    drop(&setting);
  return is_set;
}

static void settle_first(Board *board) {
  Setting *setting = board->coming;
  board->coming = setting->next;
  Setting **link = link_to(&board->settled, setting->name);
  if (*link)
    drop(link);
  setting->next = *link;
  *link = setting;
  if (setting->values)
    return;
  board->name_count -= !*link_to(&board->coming, setting->name);
  drop(link);
}

void board_forget(Board *board, Frac played) {
  monitor_lock(board->monitor);
  while (board->coming && frac_le(board->coming->from, played))
    settle_first(board);
  monitor_unlock(board->monitor);
}

// ---- Reading ----

// The caller releases it.
static Pattern *values_at(Board *board, const char *name, Frac cycle) {
  monitor_lock(board->monitor);
  const Setting *found = *link_to(&board->settled, name);
  for (const Setting *next = board->coming; next && frac_le(next->from, cycle); next = next->next)
    if (strcmp(next->name, name) == 0)
      found = next;
  Pattern *values = found && found->values ? pattern_retain(found->values) : NULL;
  monitor_unlock(board->monitor);
  return values;
}

static void keep(Work *w, void *pattern) {
  work_keep(w, pattern);
}

static const Node *find(Work *w, const Scene *scene, const char *name) {
  const View *view = (const View *)scene;
  Pattern *values = values_at(view->board, name, view->span.start);
  if (!values)
    return NULL;
  const Node *root = values->root;
  bool is_kept = work_try(w, keep, values);
  pattern_release(values);
  if (!is_kept)
    work_rethrow(w);
  return root;
}

static Frac stop_for_settings(Board *board, Span span) {
  monitor_lock(board->monitor);
  const Setting *next = board->coming;
  while (next && frac_le(next->from, span.start))
    next = next->next;
  Frac stop = next ? frac_min(next->from, span.stop) : span.stop;
  monitor_unlock(board->monitor);
  return stop;
}

static Frac stop_for_tempo(const Clock *clock, Span span) {
  for (size_t i = 0; i < clock->count; i++)
    if (frac_lt(span.start, clock->tempos[i].cycle))
      return frac_min(clock->tempos[i].cycle, span.stop);
  return span.stop;
}

View board_view(Board *board, const Clock *clock, Span span) {
  span.stop = frac_min(stop_for_settings(board, span), stop_for_tempo(clock, span));
  return (View){{find, clock_cps_at(clock, span.start), frac_int(0)}, board, span};
}

void view_show(Work *w, const View *view) {
  w->scene = work_copy(w, view, sizeof *view);
}
