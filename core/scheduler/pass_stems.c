// Giving the parts of stems (stem_part.h) to an output. They follow the pass's onsets, since those
// may set the tempo.
#include "library/live_state/counter_values.h"
#include "scheduler/pass.h"
#include "scheduler/stem_part.h"

// What is left of a part, on its way to the output.
typedef struct PartDelivery {
  Pass *pass;
  const OnsetRange *range;
  Event rest;
  Cue cue;
  bool is_left, is_heard;
} PartDelivery;

// As much of the start of a span as has one tempo and one timed state.
static Span steady_start(const Pass *pass, Span span) {
  for (size_t i = 0; i < pass->clock->count; i++)
    if (frac_lt(span.start, pass->clock->tempos[i].cycle))
      span.stop = frac_min(span.stop, pass->clock->tempos[i].cycle);
  for (const StateChange *at = pass->scheduler->timed_state.changes; at; at = at->next)
    if (frac_lt(span.start, at->from))
      span.stop = frac_min(span.stop, at->from);
  return span;
}

// A count belongs to an onset, and a part does not know what its onset was given.
static double refuse_count(Work *w, void *scheduler, const char *name, double modulus) {
  (void)w, (void)name, (void)modulus;
  Scheduler *own = scheduler;
  checks_report_stem_counter(&own->checks, &own->messages);
  return 0;
}

// Takes the next cue off the part. It needs the state lock.
static void make_cue(Work *w, void *data) {
  PartDelivery *own = data;
  const Pass *pass = own->pass;
  const Stream *stream = own->range->stream;
  Span rest = {own->rest.whole.start, frac_min(own->rest.whole.stop, pass->stop)};
  Span span = steady_start(pass, rest);
  own->cue = (Cue){stream->name, own->rest.value.controls, own->range->orbit, span,
                   .elapsed = frac_to_double(*own->rest.displacement)};
  own->is_heard = pass_hears(pass, stream, span.start);
  own->is_left = stem_part_clip(w, &own->rest, (Span){span.stop, rest.stop});
  pass_place_in_time(w, pass, &own->cue);
  if (own->is_heard && pass->slot->output->stem)
    own->cue.controls = counter_refs_resolve(w, own->cue.controls, refuse_count, pass->scheduler);
  if (stream->is_fading)
    pass_fade_out_part(w, pass, stream->fade, &own->cue);
  if (own->is_heard) {
    pass_check_cue(w, pass, &own->cue);
    pass_apply_faders(w, pass, &own->cue);
  }
}

static void play_cue(Work *w, void *data) {
  const PartDelivery *own = data;
  Output *output = own->pass->slot->output;
  if (output->stem && output_takes(output, own->cue.controls))
    output->stem(output, w, &own->cue, &own->pass->scheduler->console);
}

// With both locks.
static void send_part(Pass *pass, const OnsetRange *range, Event part) {
  PartDelivery own = {pass, range, part, .is_left = frac_lt(part.whole.start, pass->stop)};
  while (own.is_left) {
    if (work_try(pass->work, make_cue, &own) &&
        (!own.is_heard || pass_play_unlocked(pass, play_cue, &own)))
      continue;
    checks_report_failure(&pass->scheduler->checks, pass->slot->output, range->stream->name,
                          pass->work->error, &pass->scheduler->messages);
    return;
  }
}

void pass_send_stems(Pass *pass) {
  for (const OnsetRange *range = pass->ranges; range; range = range->next) {
    for (size_t i = range->begin; i < range->end; i++) {
      if (!event_is_stem_part(&pass->work->events[i]))
        continue;
      if (pass->is_worker)
        locks_acquire_outputs(&pass->scheduler->locks);
      send_part(pass, range, pass->work->events[i]);
      if (pass->is_worker)
        locks_release_outputs(&pass->scheduler->locks);
    }
  }
}
