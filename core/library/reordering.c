// Replaying cycles, and rearranging the events of each.
#include "library/support/retime.h"
#include "library/support/whole_cycle.h"
#include "pattern/function.h"

static const Node *palindrome(Work *w, const Arg *a) {
  const Node *const turns[] = {a[0].pattern, pat_rev(w, a[0].pattern)};
  return pat_cat(w, work_copy(w, turns, sizeof turns), 2);
}

static const Node *break_odd_cycles(Work *w, const void *p, Frac cycle) {
  if (frac_index(w, cycle, 2) == 0)
    return p;
  const Node *const halves[] = {p, pat_silence()};
  return pat_late(w, frac(1, 4), pat_fastcat(w, work_copy(w, halves, sizeof halves), 2));
}

static const Node *brak(Work *w, const Arg *a) {
  return node_with_steps(w, pat_by_cycle(w, break_odd_cycles, a[0].pattern), a[0].pattern->steps);
}

static const Node *iteration(Work *w, const void *data, int64_t index) {
  const Arg *a = data;
  return pat_early(w, frac(a[0].integer * index, a[1].integer), a[2].pattern);
}

static const Node *iter(Work *w, const Arg *a) {
  return node_with_steps(w, pat_turns(w, a[1].integer, iteration, a), a[2].pattern->steps);
}

static const Node *repeat_cycles(Work *w, const Arg *a) {
  return pat_repeat_cycles(w, a[0].integer, a[1].pattern);
}

static const Node *time_loop(Work *w, const Arg *a) {
  return node_with_steps(w, pat_loop(w, a[0].time, a[1].pattern), a[1].pattern->steps);
}

// Adds `fragment` to the one before `end` that it continues, if there is one.
static bool rejoin(Work *w, size_t first, size_t end, const Event *fragment) {
  for (size_t i = end; i-- > first && span_eq(w->events[i].whole, fragment->whole);) {
    Event *earlier = &w->events[i];
    work_spend(w, 1);
    if (frac_eq(earlier->part.stop, fragment->part.start) &&
        value_eq(w, earlier->value, fragment->value)) {
      earlier->part.stop = fragment->part.stop;
      return true;
    }
  }
  return false;
}

// From the order of parts to the order of wholes, with each event's fragments made one.
static void defragment(Work *w, size_t first) {
  events_sort(w, first, event_order_by_whole);
  size_t kept = first;
  for (size_t i = first; i < w->count; i++)
    if (event_has_onset(&w->events[i]) || !rejoin(w, first, kept, &w->events[i]))
      w->events[kept++] = w->events[i];
  w->count = kept;
}

static void rotate_values(Work *w, const void *data, size_t first, Span cycle) {
  (void)cycle;
  defragment(w, first);
  int64_t by = ((const Arg *)data)->integer, count = (int64_t)(w->count - first);
  if (count == 0 || by <= -count) // Tidal's goes backwards once round at most
    return;
  Event *events = &w->events[first];
  const Event *before = work_copy(w, events, (size_t)count * sizeof *events);
  for (int64_t i = 0; i < count; i++) {
    const Event *giver = &before[(i + by + count) % count];
    events[i].value = giver->value;
    events[i].origin = giver->origin;
  }
}

static const Node *rot(Work *w, const Arg *a) {
  return pat_cyclewise(w, rotate_values, a, a[1].pattern);
}

// An event that ended in the cycle before may have held up one that reaches into this cycle.
static void add_just_ended(Work *w, const Node *p, Span cycle) {
  size_t kept = node_query(w, p, span_shift(w, cycle, frac_int(-1)));
  for (size_t i = kept; i < w->count; i++)
    if (!w->events[i].is_signal && frac_le(w->events[i].whole.stop, cycle.start))
      w->events[kept++] = w->events[i];
  w->count = kept;
}

static void take_one_at_a_time(Work *w, const void *p, size_t first, Span cycle) {
  if (first == w->count)
    return;
  defragment(w, first);
  if (frac_lt(w->events[first].whole.start, cycle.start)) {
    add_just_ended(w, p, cycle);
    events_sort(w, first, event_order_by_whole);
  }
  Frac free_from = w->events[first].whole.start;
  size_t kept = first;
  for (size_t i = first; i < w->count; i++) {
    Event event = w->events[i];
    event.whole.start = frac_max(event.whole.start, free_from);
    free_from = frac_max(free_from, event.whole.stop);
    if (event_clip(&event, event.whole))
      w->events[kept++] = event;
  }
  w->count = kept;
}

static const Node *mono(Work *w, const Arg *a) {
  return pat_cyclewise(w, take_one_at_a_time, a[0].pattern, a[0].pattern);
}

static const Function functions[] = {
    {"palindrome", PARAMS(SUBJECT), palindrome,
     .summary = "Plays each cycle forwards and then backwards.",
     .example = "palindrome(s'bd sn hh cp')"},
    {"brak", PARAMS(SUBJECT), brak,
     .summary = "Makes a breakbeat: every other cycle is squeezed into its middle half.",
     .example = "brak(s'bd sn hh cp')"},
    {"iter", PARAMS(PRESET(.integer = 1), INTEGER("n"), SUBJECT), iter,
     .summary = "Starts each cycle an nth further into the pattern.",
     .example = "iter(4, s'bd sn hh cp')"},
    {"iterBack", PARAMS(PRESET(.integer = -1), INTEGER("n"), SUBJECT), iter, .aliases = "iter_",
     .summary = "Starts each cycle an nth further back in the pattern.",
     .example = "iterBack(4, s'bd sn hh cp')"},
    {"repeatCycles", PARAMS(INTEGER("n"), SUBJECT), repeat_cycles, .aliases = "fastRepeatCycles",
     .summary = "Plays each cycle n times before going on to the next.",
     .example = "repeatCycles(2, s'bd <sn cp hh>')"},
    {"loopFirst", PARAMS(PRESET(.time = {{1}, 1}), SUBJECT), time_loop,
     .summary = "Plays cycle 0 over and over.", .example = "loopFirst(s'hh*8?')"},
    {"timeLoop", PARAMS(TIME("cycles"), SUBJECT), time_loop,
     .summary = "Plays so many cycles from the start over and over.",
     .example = "timeLoop(2, s'hh*8?')"},
    {"rot", PARAMS(INTEGER("n"), SUBJECT), rot, .caching = CACHE_SPLIT,
     .summary = "Moves each cycle's values n events to the left, and keeps its rhythm.",
     .example = "rot('<0 1 2>', s'bd ~ sn [hh cp]')"},
    {"mono", PARAMS(SUBJECT), mono, .caching = CACHE_SPLIT,
     .summary = "Plays one event at a time: each waits for the earlier ones to end, or is dropped.",
     .example = "mono(s'[bd ~ sn, hh*4]')"},
};

const Family reordering_family = FAMILY("Time", functions);
