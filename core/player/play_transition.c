// Making the pattern of a transition out of what a player's stream has been given.
#include "pattern/primitives.h"
#include "pattern/query_env.h"
#include "player/player_internal.h"
#include "scheduler/stream_history.h"

static const StreamSegment *later_of(const StreamSegment *found, const Stream *stream,
                                     const char *name, Frac cycle) {
  const StreamSegment *segment =
      stream_is_named(stream, name) ? stream_segment_at(stream, cycle) : NULL;
  return segment && (!found || frac_le(found->from, segment->from)) ? segment : found;
}

static bool silences(const StateChange *order, const char *name, Span during) {
  return (order->kind == CHANGE_SILENCE || order->kind == CHANGE_PANIC) &&
         state_change_is_for(order, name) && frac_le(during.start, order->from) &&
         frac_le(order->from, during.stop);
}

const StreamSegment *player_segment_at(const Player *player, const char *name, Frac cycle) {
  const StreamSegment *found = NULL;
  for (const Stream *stream = player->scheduler.streams; stream; stream = stream->next)
    found = later_of(found, stream, name, cycle);
  for (const PendingChange *change = player->changes; change; change = change->next) {
    if (change->stream)
      found = later_of(found, change->stream, name, cycle);
    else if (found && silences(change->order, name, (Span){found->from, cycle}))
      found = NULL;
  }
  return found;
}

typedef struct Changeover {
  const Transition *transition;
  TransitionArgs args;
  StreamPattern old;      // retained
  StreamHistory *history; // of the new segment
  StreamPattern source;   // the result
} Changeover;

static const Node *node_of(Work *w, StreamPattern source, Frac shift) {
  if (!source.pattern)
    return pat_silence();
  return pat_since(w, frac_sub(w, source.since, shift), work_keep(w, source.pattern));
}

static void recall_earlier(Work *w, TransitionArgs *args, const StreamHistory *history) {
  const Node **earlier = nodes_new(w, MAX_REMEMBERED);
  size_t count = 0;
  for (; count + 1 < history->count && frac_le(frac_int((int64_t)count + 2), args->times[0]);
       count++)
    earlier[count] = node_of(w, history->given[count + 1], history->given[0].shift);
  args->earlier = earlier;
  args->earlier_count = count;
}

static void build(Work *w, void *data) {
  Changeover *own = data;
  StreamHistory *history = own->history;
  // A transition is a pattern, so it counts cycles as patterns do and not as the clock does.
  Frac shift = history->given[0].shift;
  own->args.now = frac_sub(w, own->args.now, shift);
  own->args.next = work_keep(w, history->given[0].pattern);
  if (own->transition->recalls)
    recall_earlier(w, &own->args, history);
  else
    own->args.old = node_of(w, own->old, shift);
  TransitionPlan plan = own->transition->plan(w, &own->args);
  history->outcome = plan.outcome;
  history->end = clock_position(frac_add(w, plan.end, shift));
  own->source = history->given[0];
  own->source.pattern = pattern_seal(w, transition_plan_pattern(w, plan, own->args.next));
  own->source.nesting = own->transition->recalls ? 1 : own->old.nesting + 1;
}

StreamHistory *player_plan_transition(Player *player, Work *w, const char *name,
                                      const Transition *transition, TransitionArgs args,
                                      StreamPattern *source) {
  Changeover own = {transition, args};
  player_enter(player);
  const StreamSegment *previous = player_segment_at(player, name, args.now);
  if (previous)
    own.old = segment_outgoing(previous, args.now);
  if (own.old.pattern)
    pattern_retain(own.old.pattern);
  own.history = history_new(previous, *source);
  player_leave(player);

  bool is_built = own.history && work_try(w, build, &own);
  pattern_release(own.old.pattern);
  if (!own.history)
    work_fail(w, "out of memory");
  if (!is_built) {
    history_free(own.history);
    work_rethrow(w);
  }
  *source = own.source;
  return own.history;
}
