// gracenotes leads into chosen events with a short note that foretells the next one, and flam with
// a softer copy of the event itself.
#include "controls/keys.h"
#include "library/live_state/counter_values.h"
#include "library/morecycles/argument_lookup.h"
#include "library/morecycles/onset_index.h"
#include "library/support/each_note.h"
#include "library/support/random.h"
#include "pattern/function.h"
#include "pattern/places.h"

static const double FLAM_GAIN = 0.8;

// The added notes alone.
typedef struct Graces {
  Node node;
  Frac offset;
  const Node *mask; // or NULL, to toss a coin for each event
  uint64_t seed;
  bool keeps_value; // a note has its own event's value, and not the next one's
  const Node *source;
} Graces;

static bool is_graced(Work *w, const Graces *self, const OnsetIndex *cycle, size_t k,
                      const Origin **step) {
  Span whole = cycle->onsets[k]->whole;
  if (self->mask)
    return mask_touches(w, self->mask, whole, step);
  return random_seeded(w, self->seed, whole.start, k) < 0.5;
}

// Indexes the cycle that starts at `number`, unless `index` already holds it.
static void onset_index_cycle(Work *w, const Graces *self, OnsetIndex *onset_index, Frac number) {
  if (!span_holds(onset_index->span, number))
    *onset_index = onset_index_span(w, self->source, span_of_cycle(w, number));
}

// Onset `k` of a cycle. Past the last comes the first of the next cycle, or else its own first.
static const Event *onset_or_wrap(Work *w, const Graces *self, const OnsetIndex *cycle,
                                  OnsetIndex *next, size_t k) {
  if (k < cycle->onset_count)
    return cycle->onsets[k];
  onset_index_cycle(w, self, next, cycle->span.stop);
  return next->onset_count > 0 ? next->onsets[0] : cycle->onsets[0];
}

static void add_graces(Work *w, const Graces *self, const OnsetIndex *cycle, OnsetIndex *next,
                       Span span) {
  size_t later = 0;
  for (size_t k = 0; k < cycle->onset_count; k++) {
    Frac start = cycle->onsets[k]->whole.start;
    Span whole = {frac_sub(w, start, self->offset), start};
    Span part = span_intersect(whole, span);
    const Origin *step = NULL;
    if (span_is_empty(part) || !is_graced(w, self, cycle, k, &step))
      continue;
    while (later < cycle->onset_count && frac_le(cycle->onsets[later]->whole.start, start))
      later++;
    Event grace = *cycle->onsets[k];
    const Event *donor = self->keeps_value ? &grace : onset_or_wrap(w, self, cycle, next, later);
    grace.whole = whole;
    grace.part = part;
    grace.value = donor->value;
    grace.origin = donor->origin;
    event_add_places(w, &grace, step);
    events_add(w, grace);
  }
}

static void query_graces(Work *w, const Node *node, Span span) {
  const Graces *self = (const Graces *)node;
  Span graced = {span.start, frac_add(w, span.stop, self->offset)};
  OnsetIndex next = ONSET_INDEX_EMPTY;
  FOR_EACH_CYCLE (w, cycle, graced) {
    OnsetIndex here = next;
    onset_index_cycle(w, self, &here, cycle.whole.start);
    add_graces(w, self, &here, &next, span);
  }
}

// The source together with its grace notes, which pass through `f` unless that is NULL.
static const Node *pat_graced(Work *w, Graces graces, const Transform *f) {
  const Node *p = graces.source;
  if (frac_sign(graces.offset) < 0)
    work_fail(w, "expected an offset of 0 or more, got %s", frac_show(w, graces.offset));
  if (frac_sign(graces.offset) == 0)
    return p;
  graces.node = (Node){query_graces, sizeof graces, p->steps};
  const Node *added = work_copy(w, &graces, sizeof graces);
  return node_with_steps(w, pat_overlay(w, p, f ? transform_apply(w, f, added) : added), p->steps);
}

static const Node *gracenotes(Work *w, const Arg *a) {
  Graces graces = {.offset = a[0].time, .mask = a[1].pattern, .source = a[2].pattern};
  return pat_graced(w, graces, NULL);
}

static const Node *gracenotes_with(Work *w, const Arg *a) {
  Graces graces = {.offset = a[0].time, .mask = a[1].pattern, .source = a[3].pattern};
  return pat_graced(w, graces, a[2].transform);
}

static const Node *gracenotes_rand(Work *w, const Arg *a) {
  Graces graces = {.offset = a[0].time, .seed = a[2].seed, .source = a[1].pattern};
  return pat_graced(w, graces, NULL);
}

// A value that is not controls has no gain to lower, and stays as it is.
static Value soften_value(Work *w, const void *data, Value value) {
  if (value_chord_notes(value))
    return each_note_convert(w, soften_value, data, value);
  if (value.type != VALUE_CONTROLS)
    return value;
  const Value *own = controls_find(value.controls, KEY(gain));
  Value gain = value_number(FLAM_GAIN);
  if (own && value_is_counter_ref(*own))
    gain = counter_ref_operate(w, OP_MUL, *own, gain);
  else if (own)
    gain = value_number(value_as_number(w, *own) * FLAM_GAIN);
  return value_controls(controls_with(w, value.controls, KEY(gain), gain));
}

static const Node *soften(Work *w, const Transform *self, const Node *p) {
  (void)self;
  return pat_convert(w, soften_value, NULL, p);
}

static const Node *flam(Work *w, const Arg *a) {
  Graces graces = {
      .offset = a[0].time, .mask = a[1].pattern, .keeps_value = true, .source = a[2].pattern};
  return pat_graced(w, graces, &(Transform){soften});
}

static const Function functions[] = {
    {"gracenotes", PARAMS(TIME("offset"), MASK("mask"), SUBJECT), gracenotes,
     .caching = CACHE_REJOINED,
     .summary = "Adds a grace note of length offset before each event that touches the mask. It "
                "has the value of the event that comes next.",
     .example = "gracenotes(1/8, '1 0 1 0', n'c a f e' .. s'superpiano')"},
    {"gracenotesWith", PARAMS(TIME("offset"), MASK("mask"), TRANSFORM("f"), SUBJECT),
     gracenotes_with, .caching = CACHE_REJOINED,
     .summary = "Like `gracenotes`, with the added notes passed through `f`.",
     .example = "gracenotesWith(1/8, '1 0 1 0', gain(0.7), n'c a f e' .. s'superpiano')"},
    {"flam", PARAMS(TIME("offset"), MASK("mask"), SUBJECT), flam, .caching = CACHE_REJOINED,
     .summary = "Plays each event that touches the mask also `offset` earlier, at 0.8 of its gain.",
     .example = "flam(1/32, '0 1 0 1', s'bd sn bd sn')"},
    {"gracenotesRand", PARAMS(TIME("offset"), SUBJECT, SEED), gracenotes_rand,
     .caching = CACHE_REJOINED,
     .summary = "Gives each event a grace note with odds of one half, drawn afresh for each call.",
     .example = "gracenotesRand(1/16, n'c a f e' .. s'superpiano')"},
};

const Family gracenotes_family = FAMILY("Morecycles", functions);
