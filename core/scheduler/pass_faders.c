// Giving the faders to an output: as lines in time if it has a mixer, or else in each onset's
// level.
#include "controls/keys.h"
#include "scheduler/output_slots.h"
#include "scheduler/pass.h"

static const double DEFAULT_AMP = 0.4;

static void scale_level(Work *w, const Output *output, Cue *cue, double level) {
  if (level == 1)
    return;
  bool has_velocity = output->prefers_velocity && controls_find(cue->controls, KEY(velocity));
  const Key *key = has_velocity ? KEY(velocity) : KEY(amp);
  level *= controls_number(cue->controls, key, DEFAULT_AMP);
  cue->controls = controls_with(w, cue->controls, key, value_finite(level));
}

void pass_apply_faders(Work *w, const Pass *pass, Cue *cue) {
  const Faders *faders = &pass->scheduler->faders;
  const Output *output = pass->slot->output;
  if (!output->fade && faders->moves)
    scale_level(w, output, cue,
                faders_level(faders, cue->stream, cue->whole.start) *
                    faders_level(faders, NULL, cue->whole.start));
}

// Gives the cue the time that it has left, and returns its level.
static double time_fade(Work *w, Span fade, Cue *cue) {
  double left = frac_to_double(frac_sub(w, fade.stop, cue->whole.start));
  double level = left / frac_to_double(frac_sub(w, fade.stop, fade.start));
  cue->fade_seconds = left / cue->cps;
  return level < 0 ? 0 : level > 1 ? 1 : level;
}

void pass_fade_out(Work *w, const Pass *pass, Span fade, Cue *cue) {
  scale_level(w, pass->slot->output, cue, time_fade(w, fade, cue));
}

void pass_fade_out_part(Work *w, const Pass *pass, Span fade, Cue *part) {
  if (pass->slot->output->fades_voices)
    part->faded = 1 - time_fade(w, fade, part);
  else
    pass_fade_out(w, pass, fade, part);
}

typedef struct Sending {
  const Pass *pass;
  const FaderMove *move;
  Frac cycle;
  bool is_taken;
} Sending;

static void send_choke(Work *w, const Pass *pass, const Cue *moment) {
  Output *output = pass->slot->output;
  Scheduler *scheduler = pass->scheduler;
  if (moment->length > 0 && !output->fades_voices)
    return;
  if (output->choke)
    output->choke(output, w, moment, &scheduler->messages);
  else if (output->title && scheduler_is_heard(scheduler, pass->slot))
    checks_report_no_choke(&scheduler->checks, output, &scheduler->messages);
}

static void send_task(Work *w, void *data) {
  Sending *own = data;
  const FaderMove *move = own->move;
  Output *output = own->pass->slot->output;
  Cue moment = {move->stream, controls_copy(w, NULL, 0), NO_ORBIT, {own->cycle, own->cycle}};
  moment.whole.stop = frac_max(own->cycle, move->until);
  pass_place_in_time(w, own->pass, &moment);
  if (move->is_choke && frac_lt(move->from, move->until) && frac_le(move->until, own->cycle))
    return; // too late for a fade
  if (move->is_choke)
    send_choke(w, own->pass, &moment);
  else if (output->fade)
    own->is_taken = output->fade(output, &moment, fader_move_level(move, own->cycle), move->level);
}

// Sends what is left of a move from `cycle` on, and notes whether the output has it.
static void send_move(const Pass *pass, FaderMove *move, Frac cycle) {
  Sending sending = {pass, move, cycle, true};
  work_try(pass->work, send_task, &sending);
  unsigned bit = 1U << pass_index(pass);
  move->slots_told = sending.is_taken ? move->slots_told | bit : move->slots_told & ~bit;
}

// An output's fades are in seconds, so those under way are sent again when the tempo changes.
static void retime_fades(const Pass *pass, Frac cycle) {
  const Faders *faders = &pass->scheduler->faders;
  for (FaderMove *move = faders->moves; move && frac_le(move->from, cycle); move = move->next)
    if (!move->is_choke && frac_lt(cycle, move->until) &&
        (move->is_last || faders_fade_at(faders, move->stream, cycle) == move))
      send_move(pass, move, cycle);
}

void pass_send_faders(const Pass *pass) {
  OutputSlot *slot = pass->slot;
  FaderMove *moves = pass->scheduler->faders.moves;
  unsigned bit = 1U << pass_index(pass);
  for (FaderMove *move = moves; move && frac_le(move->from, pass->stop); move = move->next)
    if (!(move->slots_told & bit) || (slot->output->has_lost_faders && !move->is_choke))
      send_move(pass, move, frac_max(move->from, slot->settled));
  if (!slot->output->fade)
    return;
  slot->output->has_lost_faders = false;
  for (size_t i = 0; moves && i < pass->clock->count; i++) {
    Frac cycle = pass->clock->tempos[i].cycle;
    if (frac_le(slot->settled, cycle) && frac_lt(cycle, pass->stop))
      retime_fades(pass, cycle);
  }
}
