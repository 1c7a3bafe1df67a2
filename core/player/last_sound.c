// Finding where a piece ends, by querying what its streams have yet to play.
#include "controls/keys.h"
#include "pattern/final_query.h"
#include "player/player_internal.h"
#include "scheduler/stem_part.h"
#include "scheduler/stream_query.h"

// A segment's part of one cycle, to be queried once the lock has been let go.
typedef struct Probe {
  struct Probe *next;
  const char *stream;
  StreamPattern source;
  EnvSlice slice;
} Probe;

typedef struct Search {
  Player *player;
  Span span; // within one cycle
  Probe *probes;
  LastSound found;
} Search;

static bool is_fader_up(const Faders *faders, const char *stream, Span span) {
  return faders_level(faders, stream, span.start) > 0 ||
         faders_level(faders, stream, span.stop) > 0;
}

static bool is_heard(const Scheduler *scheduler, const Stream *stream, Span span) {
  const TimedState *state = &scheduler->timed_state;
  return (stream_is_always_heard(stream) ||
          timed_state_is_heard(state, stream->name, span.start)) &&
         is_fader_up(&scheduler->faders, stream->name, span) &&
         is_fader_up(&scheduler->faders, NULL, span);
}

static void plan_segment(Work *w, Search *search, const Stream *stream,
                         const StreamSegment *segment) {
  Player *player = search->player;
  Scheduler *scheduler = &player->scheduler;
  StreamPattern source = segment_source(segment, scheduler->end);
  Span span = span_intersect(search->span, source.limits);
  span.start = frac_max(span.start, stream->progress.cursors[scheduler->lead]);
  if (!source.pattern || frac_le(span.stop, span.start) || !is_heard(scheduler, stream, span))
    return;
  work_keep(w, source.pattern);
  const char *name = work_copy_text(w, stream->name, strlen(stream->name));
  while (frac_lt(span.start, span.stop)) {
    EnvSlice slice = control_values_slice(scheduler->control_values, &player->clock, span);
    search->probes = WORK_NEW(w, Probe, search->probes, name, source, slice);
    span.start = slice.span.stop;
  }
}

// With the lock.
static void plan(Work *w, void *data) {
  Search *search = data;
  for (const Stream *stream = search->player->scheduler.streams; stream; stream = stream->next)
    for (const StreamSegment *segment = stream->segments; segment; segment = segment->next)
      plan_segment(w, search, stream, segment);
}

static bool has_level(const Controls *controls) {
  return controls_number(controls, KEY(gain), 1) != 0 &&
         controls_number(controls, KEY(amp), 1) != 0 &&
         controls_number(controls, KEY(velocity), 1) != 0 &&
         controls_number(controls, KEY(postgain), 1) != 0;
}

static void run_probe(Work *w, void *data) {
  Search *search = data;
  Probe *probe = search->probes;
  env_slice_use(w, &probe->slice);
  size_t first = stream_pattern_query(w, &probe->source, probe->slice.span);
  for (const Event *onset = w->events + first; onset < w->events + w->count; onset++) {
    Frac stop = frac_min(onset->whole.stop, probe->source.limits.stop);
    if ((!onset->is_signal || event_is_stem_part(onset)) && has_level(onset->value.controls) &&
        (!search->found.stream || frac_lt(search->found.stop, stop)))
      search->found = (LastSound){probe->stream, clock_position(stop)};
  }
}

LastSound player_last_sound(Player *player, Work *w, Span span) {
  Search search = {player};
  size_t first = w->count;
  while (!search.found.stream && frac_lt(span.start, span.stop)) {
    search.span = (Span){frac_max(span.start, frac_sub(w, span.stop, frac_int(1))), span.stop};
    player_with_lock(player, w, plan, &search);
    // A failure is left for the scheduler to meet and report.
    for (; search.probes; search.probes = search.probes->next) {
      work_try(w, run_probe, &search);
      w->count = first;
    }
    span.stop = search.span.start;
  }
  return search.found;
}

void player_set_end(Player *player, Frac end) {
  player_enter(player);
  player->scheduler.end = frac_max(end, player->clock.cycle);
  player_leave(player);
}
