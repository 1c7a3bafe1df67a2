#include "player/fill_recording.h"

#include "pattern/places.h"
#include "player/player_internal.h"
#include "scheduler/stream_query.h"

typedef struct Recorded {
  Node node;
  const Event *onsets;
  size_t count;
} Recorded;

static void query_recorded(Work *w, const Node *node, Span span) {
  const Recorded *own = (const Recorded *)node;
  for (Frac cycle = frac_floor(w, span.start); frac_lt(cycle, span.stop);
       cycle = frac_add(w, cycle, frac_int(1))) {
    work_spend(w, (int64_t)own->count + 1);
    Span within = span_intersect(span, span_of_cycle(w, cycle));
    for (size_t i = 0; i < own->count; i++) {
      Span whole = span_shift(w, own->onsets[i].whole, cycle);
      Span part = span_intersect(whole, within);
      if (frac_lt(part.start, part.stop))
        events_add(w, (Event){whole, part, own->onsets[i].value, own->onsets[i].origin});
    }
  }
}

static const Node *build_recorded(Work *w, void *data) {
  const Recorded *given = data;
  Event *onsets = WORK_ARRAY(w, Event, given->count + 1);
  for (size_t i = 0; i < given->count; i++) {
    onsets[i] = onset_copy(w, &given->onsets[i]);
    onsets[i].origin = origin_with_places(w, NULL, given->onsets[i].origin);
  }
  return NODE_NEW(w, Recorded, query_recorded, .onsets = onsets, .count = given->count);
}

Pattern *fill_from_onsets(Work *w, const Event *onsets, size_t count) {
  return pattern_build(w, build_recorded, &(Recorded){.onsets = onsets, .count = count});
}

const Event *fill_onsets(const Pattern *fill, size_t *count) {
  const Recorded *own = (const Recorded *)fill->root;
  *count = own->count;
  return own->onsets;
}

typedef struct Taking {
  StreamPattern source;
  Event *onsets;
  size_t count;
} Taking;

static void take_onsets(Work *w, void *data) {
  Taking *own = data;
  size_t first = stream_pattern_query(w, &own->source, own->source.limits);
  own->onsets = WORK_ARRAY(w, Event, w->count - first + 1);
  for (size_t i = first; i < w->count; i++) {
    const Event *event = &w->events[i];
    if (!event->is_signal)
      own->onsets[own->count++] = (Event){event->whole, event->whole, event->value, event->origin};
  }
  w->count = first;
}

Pattern *fill_record(Work *w, const ChangeSet *set, Pattern *fill, Frac origin) {
  Player *player = set->player;
  player_enter(player);
  Frac at = frac_max(origin, player->clock.cycle);
  EnvSlice slice =
      control_values_slice(player->scheduler.control_values, &player->clock, (Span){at, at});
  w->joins_origins = player->scheduler.event_log.has_places;
  player_leave(player);
  env_slice_use(w, &slice);
  Taking taking = {{fill, NO_ORBIT, frac_int(0), frac_int(0), fill, .has_values_ahead = true,
                    .values_ahead = clock_position_difference(origin, player_shift(player, at)),
                    .has_limits = true, .limits = {frac_int(0), frac_int(1)}}};
  if (fill->needs_host && set->watch)
    set->watch(w, set->host, take_onsets, &taking);
  else
    take_onsets(w, &taking);
  w->env = NULL;
  return fill_from_onsets(w, taking.onsets, taking.count);
}
