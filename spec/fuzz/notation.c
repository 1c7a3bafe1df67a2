// Notation is parsed and queried. It must either fail with a message, or keep laws 1 and 2.
#include "notation/notation.h"
#include "pattern/final_query.h"
#include "pattern/pattern.h"
#include "pattern/primitives.h"
#include "targets.h"

enum { STEPS = 20000, MAX_EVENTS = 300, READINGS = READ_BYTES + 1 };

typedef struct Trial {
  const uint8_t *bytes;
  size_t size;
  Pattern *pattern;
} Trial;

static void build(Work *w, void *data) {
  Trial *trial = data;
  size_t length = trial->size - NOTATION_HEADER;
  const Word *text = word_new(w, (const char *)trial->bytes + NOTATION_HEADER, length);
  Reader reader = {trial->bytes[0] % READINGS};
  const Node *root = notation_compile(w, text, reader);
  // What `mini` makes is read only later, by the function that it is given to.
  if (reader.as == READ_ANY)
    root = pat_read(w, (Reader){trial->bytes[0] / READINGS % READINGS}, root);
  trial->pattern = pattern_retain(pattern_seal(w, root));
}

static Span span_for(Work *w, uint8_t choice) {
  const Frac starts[] = {frac_int(0), frac_int(-1),           frac(5, 7),
                         frac(-9, 4), frac_int(1000000007),   frac(1, INT64_MAX),
                         frac_int(3), frac_int(INT64_MAX - 1)};
  const Frac lengths[] = {frac_int(1), frac_int(3), frac(2, 3), frac(1, 1000)};
  Frac start = starts[choice % COUNT_OF(starts)];
  return (Span){start, frac_add(w, start, lengths[choice / COUNT_OF(starts) % COUNT_OF(lengths)])};
}

static bool lies_in(Span inner, Span outer) {
  return frac_le(outer.start, inner.start) && frac_le(inner.stop, outer.stop);
}

static size_t query_checked(Work *w, const Node *root, Span span) {
  size_t first = node_query_sorted(w, root, span);
  for (size_t i = first; i < w->count; i++) {
    const Event *event = &w->events[i];
    require(span_is_empty(event->part) == span_is_empty(span), "only an instant's part is empty");
    require(lies_in(event->part, event->whole), "a part lies inside its whole");
    require(lies_in(event->part, span), "a part lies inside the query");
    require(value_show(w, event->value) != NULL, "a value can be shown");
    const Origin *origin = event->origin;
    if (origin && origin->text)
      require(origin->from <= origin->to && origin->to <= strlen(origin->text),
              "an origin lies inside its text");
  }
  return first;
}

// Removes an event from `first` on that has the same whole and value, if there is one.
static bool cross_off(Work *w, size_t first, const Event *event) {
  for (size_t i = first; i < w->count; i++) {
    if (span_eq(w->events[i].whole, event->whole) &&
        value_eq(w, w->events[i].value, event->value)) {
      w->events[i] = w->events[--w->count];
      return true;
    }
  }
  return false;
}

// The whole span is asked as a user would, and its pieces as the scheduler does.
static void query(Work *w, void *data) {
  const Trial *trial = data;
  const Node *root = trial->pattern->root;
  uint8_t choice = trial->bytes[1];
  Span span = span_for(w, choice);
  events_keep_onsets(w, query_checked(w, root, span));
  size_t onsets = w->count;
  int pieces = 2 + (choice >> 5);
  for (int i = 0; i < pieces; i++)
    node_query_onsets(w, root, span_piece(w, span, i, pieces));
  require(w->count == 2 * onsets, "slicing keeps the number of onsets");
  for (size_t i = 0; i < onsets; i++)
    require(cross_off(w, onsets, &w->events[i]), "slicing keeps each whole and value");
  query_checked(w, root, (Span){span.start, span.start});
}

// Each stage has a Work of its own, so that a pattern which points outside itself is caught.
static bool attempt(Task task, Trial *trial) {
  Work work;
  work_init(&work);
  work.steps_left = STEPS;
  work.max_events = MAX_EVENTS;
  bool is_done = work_try(&work, task, trial);
  require(is_done || work.error[0] != '\0', "a failure has a message");
  work_free(&work);
  return is_done;
}

bool fuzz_notation(const uint8_t *bytes, size_t size) {
  Trial trial = {bytes, size};
  bool is_accepted = size >= NOTATION_HEADER && attempt(build, &trial) && attempt(query, &trial);
  pattern_release(trial.pattern);
  return is_accepted;
}
