#include "scheduler/stream_history.h"

#include <stdlib.h>

// A transition that interrupts another starts from what is being heard. Beyond this many, it starts
// from where the last was heading, so that patterns do not grow deeper without end.
enum { MOST_NESTING = 3 };

static void remember(Lineage *lineage, Part part) {
  pattern_retain(part.pattern);
  lineage->given[lineage->count++] = part;
}

Lineage *lineage_new(const Take *previous, Part given) {
  Lineage *lineage = malloc(sizeof *lineage);
  if (!lineage)
    return NULL;
  *lineage = (Lineage){.outcome = OUTCOME_UNENDING};
  remember(lineage, given);
  const Lineage *past = previous ? previous->lineage : NULL;
  for (size_t i = 0; past && i < past->count && lineage->count < MOST_REMEMBERED; i++)
    remember(lineage, past->given[i]);
  return lineage;
}

void lineage_free(Lineage *lineage) {
  for (size_t i = 0; lineage && i < lineage->count; i++)
    pattern_release(lineage->given[i].pattern);
  free(lineage);
}

static bool is_over(const Lineage *lineage, Frac cycle) {
  return lineage && lineage->outcome != OUTCOME_UNENDING && frac_le(lineage->end, cycle);
}

static Part outcome_of(const Lineage *lineage) {
  Part part = lineage->given[0];
  if (lineage->outcome == OUTCOME_SILENCE)
    part.pattern = NULL;
  return part;
}

Part take_outgoing(const Take *take, Frac cycle) {
  if (is_over(take->lineage, cycle))
    return outcome_of(take->lineage);
  Part part = take->part;
  if (part.nesting < MOST_NESTING)
    return part;
  return take->lineage ? take->lineage->given[0] : (Part){NULL, part.orbit, part.shift};
}

Take *take_carry_on(const Take *take, Frac from) {
  const Lineage *past = take->lineage;
  Take *next =
      take_new(from, past && past->outcome != OUTCOME_UNENDING ? outcome_of(past) : take->part);
  if (next && past)
    next->lineage = lineage_new(NULL, past->given[0]);
  for (size_t i = 1; next && past && next->lineage && i < past->count; i++)
    remember(next->lineage, past->given[i]);
  return next;
}

void take_settle(Take *take, Frac played) {
  if (!is_over(take->lineage, played))
    return;
  pattern_release(take->part.pattern);
  take->part = outcome_of(take->lineage);
  if (take->part.pattern)
    pattern_retain(take->part.pattern);
  take->lineage->outcome = OUTCOME_UNENDING;
}

bool take_holds(const Take *take, const Pattern *pattern) {
  for (size_t i = 0; take->lineage && i < take->lineage->count; i++)
    if (take->lineage->given[i].pattern == pattern)
      return true;
  return pattern_contains(take->part.pattern, pattern, take->part.nesting) ||
         pattern_contains(take->fallback.pattern, pattern, take->fallback.nesting);
}
