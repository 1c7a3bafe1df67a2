// A pattern of constants that repeats, compiled to a table of its events. However deeply it was
// nested, a query is then a walk along the table, in whole numbers.
#include "pattern/limit_precheck.h"
#include "pattern/primitives.h"
#include "time/reduce.h"

enum { MAX_PERIOD = 64, MAX_TICKS = 1024, MAX_STEPS_TO_COMPILE = 1024 };

#define MAX_TICK ((int64_t)1 << 60)

// An event of the first period. Its times are in ticks.
typedef struct Row {
  int32_t start, stop;
  Value value;
  const Origin *origin;
} Row;

typedef struct Table {
  Node node;
  int64_t grid, length; // ticks in a cycle, and in the period
  const Row *rows;      // at least one; neither their starts nor their stops ever fall
  size_t count;
  const uint16_t *first_rows; // for each tick, the first row that stops after it, or `count`
  const Node *source;         // which answers for times and spans too large for ticks
} Table;

// The ticks on either side of a time, which are the same if it is on one.
typedef struct Ticks {
  int64_t below, above;
} Ticks;

static inline bool find_ticks(Frac time, int64_t grid, Ticks *ticks) {
  int64_t num;
  if (frac_is_big(time) || __builtin_mul_overflow(time.num, grid, &num) || num > MAX_TICK ||
      num < -MAX_TICK)
    return false;
  Division ticks_in = divide_down(num, time.den);
  *ticks = (Ticks){ticks_in.quotient, ticks_in.quotient + (ticks_in.rest > 0)};
  return true;
}

static void query_table(Work *w, const Node *node, Span span) {
  const Table *table = (const Table *)node;
  const int64_t grid = table->grid;
  Ticks from, to;
  if (!find_ticks(span.start, grid, &from) || !find_ticks(span.stop, grid, &to) ||
      to.above - from.below >= TURNS_WORTH_PRECHECKING * grid) {
    node_query_for(w, table->source, span, w->wants_onsets);
    return;
  }
  const int64_t earliest = w->wants_onsets ? from.above : INT64_MIN;
  if (earliest >= to.above)
    return;
  int64_t position = divide_down(from.below, table->length).rest;
  int64_t base = from.below - position;
  for (const Row *row = table->rows + table->first_rows[position];; row++) {
    if (row == table->rows + table->count) {
      row = table->rows;
      base += table->length;
    }
    int64_t start = base + row->start, stop = base + row->stop;
    if (start >= to.above)
      return;
    work_spend(w, 1);
    if (start < earliest)
      continue;
    Span whole = {frac(start, grid), frac(stop, grid)};
    Span part = {start > from.below ? whole.start : span.start,
                 stop < to.above ? whole.stop : span.stop};
    events_add_new(w, whole, part, &row->value, row->origin);
  }
}

// ---- Compiling ----

uint32_t period_from(Frac cycles) {
  cycles = frac_reduce(cycles);
  return frac_is_big(cycles) || cycles.num > MAX_PERIOD ? 0 : (uint32_t)cycles.num;
}

static int64_t common_multiple(int64_t a, int64_t b) {
  return a % b == 0 ? a : a / (int64_t)gcd_small((uint64_t)a, (uint64_t)b) * b;
}

uint32_t period_of_all(const Node *const *nodes, size_t count) {
  uint32_t period = 1;
  for (size_t i = 0; i < count && period; i++)
    if (nodes[i]->period != period)
      period =
          nodes[i]->period ? period_from(frac_int(common_multiple(period, nodes[i]->period))) : 0;
  return period;
}

// Puts `time` in lowest terms, and makes the grid fine enough for it, if that can be done.
static bool fit_grid(int64_t *grid, Frac *time) {
  *time = frac_reduce(*time);
  if (frac_is_big(*time) || time->den > MAX_TICKS)
    return false;
  *grid = common_multiple(*grid, time->den);
  return *grid <= MAX_TICKS;
}

// The grid of the events from `first`, or 0 if one is a fragment or they are out of order.
static int64_t grid_of_events(Work *w, size_t first) {
  int64_t grid = 1;
  for (size_t i = first; i < w->count; i++) {
    Span *whole = &w->events[i].whole, before = w->events[i > first ? i - 1 : i].whole;
    if (!span_eq(*whole, w->events[i].part) || frac_lt(whole->start, before.start) ||
        frac_lt(whole->stop, before.stop) || !fit_grid(&grid, &whole->start) ||
        !fit_grid(&grid, &whole->stop))
      return 0;
  }
  return grid;
}

static int32_t tick_at(Frac time, int64_t grid) {
  return (int32_t)(time.num * (grid / time.den));
}

static const uint16_t *index_rows(Work *w, const Row *rows, size_t count, int64_t length) {
  uint16_t *first_rows = WORK_ARRAY(w, uint16_t, length), row = 0;
  for (int64_t tick = 0; tick < length; tick++) {
    while (row < count && rows[row].stop <= tick)
      row++;
    first_rows[tick] = row;
  }
  return first_rows;
}

static const Node *table_from_events(Work *w, size_t first, const Node *p) {
  size_t count = w->count - first;
  int64_t grid = grid_of_events(w, first);
  if (count == 0 || grid == 0 || grid * p->period > MAX_TICKS)
    return p;
  Row *rows = work_alloc(w, count * sizeof *rows);
  for (size_t i = 0; i < count; i++) {
    const Event *event = &w->events[first + i];
    rows[i] = (Row){tick_at(event->whole.start, grid), tick_at(event->whole.stop, grid),
                    event->value, event->origin};
  }
  Node node = {query_table, sizeof(Table), p->steps, p->period};
  int64_t length = grid * p->period;
  const uint16_t *first_rows = index_rows(w, rows, count, length);
  return &WORK_NEW(w, Table, node, grid, length, rows, count, first_rows, p)->node;
}

static void query_period(Work *w, void *data) {
  const Node *p = *(const Node **)data;
  node_query(w, p, (Span){frac_int(0), frac_int(p->period)});
}

// The trial has a small budget of its own, and a pattern that needs more is left as it is.
const Node *pat_tabulate(Work *w, const Node *p) {
  if (!p->period || pat_constant(p) || pat_is_silence(p))
    return p;
  const size_t first = w->count;
  const int64_t steps_left = w->steps_left;
  const bool wants_onsets = w->wants_onsets;
  w->steps_left = MAX_STEPS_TO_COMPILE;
  bool is_small = work_try(w, query_period, (void *)&p);
  int64_t spent = MAX_STEPS_TO_COMPILE - w->steps_left;
  w->steps_left = steps_left;
  w->wants_onsets = wants_onsets;
  work_spend(w, is_small ? spent : MAX_STEPS_TO_COMPILE);
  const Node *table = is_small ? table_from_events(w, first, p) : p;
  w->count = first;
  return table;
}
