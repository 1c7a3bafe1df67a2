// Making the pattern of a transition out of what a player's stream has been given.
#include "pattern/primitives.h"
#include "pattern/query_env.h"
#include "player/player_internal.h"
#include "scheduler/stream_history.h"

static const Take *later_of(const Take *found, const Stream *stream, const char *name, Frac cycle) {
  const Take *take = stream_is_named(stream, name) ? stream_take_at(stream, cycle) : NULL;
  return take && (!found || frac_le(found->from, take->from)) ? take : found;
}

static bool silences(const Order *order, const char *name, Span during) {
  return (order->kind == ORDER_SILENCE || order->kind == ORDER_PANIC) &&
         order_is_for(order, name) && frac_le(during.start, order->from) &&
         frac_le(order->from, during.stop);
}

const Take *player_take_at(const Player *player, const char *name, Frac cycle) {
  const Take *found = NULL;
  for (const Stream *stream = player->scheduler.streams; stream; stream = stream->next)
    found = later_of(found, stream, name, cycle);
  for (const Change *change = player->changes; change; change = change->next) {
    if (change->stream)
      found = later_of(found, change->stream, name, cycle);
    else if (found && silences(change->order, name, (Span){found->from, cycle}))
      found = NULL;
  }
  return found;
}

typedef struct Changeover {
  const Transition *transition;
  Outset outset;
  Part old;         // retained
  Lineage *lineage; // of the new take
  Part part;        // the result
} Changeover;

static const Node *node_of(Work *w, Part part, Frac shift) {
  if (!part.pattern)
    return pat_silence();
  return pat_since(w, frac_sub(w, part.since, shift), work_keep(w, part.pattern));
}

static void recall_earlier(Work *w, Outset *outset, const Lineage *lineage) {
  const Node **earlier = nodes_new(w, MOST_REMEMBERED);
  size_t count = 0;
  for (; count + 1 < lineage->count && frac_le(frac_int((int64_t)count + 2), outset->times[0]);
       count++)
    earlier[count] = node_of(w, lineage->given[count + 1], lineage->given[0].shift);
  outset->earlier = earlier;
  outset->earlier_count = count;
}

static void build(Work *w, void *data) {
  Changeover *own = data;
  Lineage *lineage = own->lineage;
  // A transition is a pattern, so it counts cycles as patterns do and not as the clock does.
  Frac shift = lineage->given[0].shift;
  own->outset.now = frac_sub(w, own->outset.now, shift);
  own->outset.next = work_keep(w, lineage->given[0].pattern);
  if (own->transition->recalls)
    recall_earlier(w, &own->outset, lineage);
  else
    own->outset.old = node_of(w, own->old, shift);
  Passage passage = own->transition->plan(w, &own->outset);
  lineage->outcome = passage.outcome;
  lineage->end = clock_position(frac_add(w, passage.end, shift));
  own->part = lineage->given[0];
  own->part.pattern = pattern_seal(w, passage_pattern(w, passage, own->outset.next));
  own->part.nesting = own->transition->recalls ? 1 : own->old.nesting + 1;
}

Lineage *player_plan_transition(Player *player, Work *w, const char *name,
                                const Transition *transition, Outset outset, Part *part) {
  Changeover own = {transition, outset};
  player_enter(player);
  const Take *previous = player_take_at(player, name, outset.now);
  if (previous)
    own.old = take_outgoing(previous, outset.now);
  if (own.old.pattern)
    pattern_retain(own.old.pattern);
  own.lineage = lineage_new(previous, *part);
  player_leave(player);

  bool is_built = own.lineage && work_try(w, build, &own);
  pattern_release(own.old.pattern);
  if (!own.lineage)
    work_fail(w, "out of memory");
  if (!is_built) {
    lineage_free(own.lineage);
    work_rethrow(w);
  }
  *part = own.part;
  return own.lineage;
}
