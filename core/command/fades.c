// The transitions that blend one pattern into the next.
#include <math.h>

#include "command/transition.h"
#include "controls/keys.h"
#include "library/live_state/control_forms.h"
#include "library/operators.h"
#include "library/support/random.h"
#include "pattern/places.h"

static const double QUARTER_TURN = 1.57079632679489661923;

typedef struct Fade {
  Frac start, length;
  bool is_rising;
  const Node *other; // for interpolate
} Fade;

static const Fade *fade_new(Work *w, const TransitionArgs *args, bool is_rising) {
  return WORK_NEW(w, Fade, args->now, args->times[0], is_rising, args->old);
}

// From 0 to 1.
static Frac level_at(Work *w, const Fade *fade, Frac time) {
  Frac progress = frac_int(1);
  if (frac_sign(fade->length) > 0)
    progress = frac_min(progress, frac_div(w, frac_sub(w, time, fade->start), fade->length));
  progress = frac_max(progress, frac_int(0));
  return fade->is_rising ? progress : frac_sub(w, frac_int(1), progress);
}

// The curve of envEq, which suits `gain`.
static Value fade_gain(Work *w, const void *fade, Frac time) {
  return value_number(sqrt(sin(QUARTER_TURN * frac_to_double(level_at(w, fade, time)))));
}

static const Node *faded(Work *w, const Fade *fade, const Node *p) {
  const Node *gains = pat_control(w, KEY(gain), pat_signal(w, fade_gain, fade));
  return pat_operate(w, OP_MUL, FROM_LEFT, p, gains);
}

static TransitionPlan xfade(Work *w, const TransitionArgs *args) {
  const Node *rising = faded(w, fade_new(w, args, true), args->next);
  const Node *falling = faded(w, fade_new(w, args, false), args->old);
  return transition_for_its_time(w, args, pat_overlay(w, rising, falling));
}

static bool survives(Work *w, const void *fade, Event *event) {
  Frac start = event->whole.start;
  return random_at(w, start) >= 1 - frac_to_double(level_at(w, fade, start));
}

static TransitionPlan clutch(Work *w, const TransitionArgs *args) {
  const Node *falling = pat_edit(w, survives, fade_new(w, args, false), args->old);
  const Node *rising = pat_edit(w, survives, fade_new(w, args, true), args->next);
  return transition_for_its_time(w, args, pat_overlay(w, falling, rising));
}

static TransitionPlan mortal(Work *w, const TransitionArgs *args) {
  const Fade *release = WORK_NEW(w, Fade, frac_add(w, args->now, args->times[0]), args->times[1]);
  const Node *dying = pat_edit(w, survives, release, args->next);
  const Node *life = pat_switch(w, release->start, args->next, dying);
  return (TransitionPlan){life, frac_add(w, release->start, release->length), OUTCOME_SILENCE};
}

// ---- anticipate ----

static Value fade_level(Work *w, const void *fade, Frac time) {
  return value_frac(w, level_at(w, fade, time));
}

static const Node *echoed(Work *w, const void *p, const Event *gap) {
  enum { ECHOES = 8 };
  const double quietest = 0.2;
  const Node **layers = nodes_new(w, ECHOES);
  layers[0] = p;
  for (int i = 1; i < ECHOES; i++) {
    double gain = quietest + (1 - quietest) * (ECHOES - i) / ECHOES;
    Frac delay = frac_mul(w, frac_int(i), *gap->value.frac);
    layers[i] = pat_late(w, delay, pat_adjust(w, OP_MUL, KEY(gain), gain, p));
  }
  return pat_stack(w, layers, ECHOES);
}

static TransitionPlan anticipate(Work *w, const TransitionArgs *args) {
  const Node *gaps = pat_signal(w, fade_level, fade_new(w, args, false));
  return transition_for_its_time(w, args, pat_bind(w, JOIN_INNER, echoed, args->old, gaps));
}

// ---- interpolate ----

// Between two orbits or buses lie others, which have nothing to do with either.
static bool is_routing(const Key *key) {
  return key_eq(key, KEY(orbit)) || key_name_is_bus(key->name);
}

static double between(double old, double next, double level) {
  return old + (next - old) * level;
}

static const Controls *blend(Work *w, const Controls *old, const Controls *next, double level) {
  Controls *result = controls_copy(w, next, old->count + 1);
  for (const Control *item = old->items; item < old->items + old->count; item++) {
    const Value *goal = controls_find(next, item->key);
    if (is_routing(item->key))
      continue;
    if (!goal) {
      controls_put(result, item->key, item->value);
    } else if (goal->type == VALUE_NUMBER && item->value.type == VALUE_NUMBER) {
      double number = between(item->value.number, goal->number, level);
      number = item->key->type == READ_INTEGER ? floor(number) : number;
      controls_put(result, item->key, value_finite(number));
    }
  }
  // A gain that only one side has would otherwise jump, at the start or at the end.
  if (!controls_find(old, KEY(gain)) != !controls_find(next, KEY(gain)))
    controls_put(result, KEY(gain),
                 value_finite(between(controls_number(old, KEY(gain), 1),
                                      controls_number(next, KEY(gain), 1), level)));
  return result;
}

static bool blend_with_old(Work *w, const void *data, Event *event) {
  const Fade *fade = data;
  size_t first = node_query_at(w, fade->other, event->whole.start);
  if (first < w->count) {
    const Controls *old = value_as_controls(w, w->events[first].value);
    double level = frac_to_double(level_at(w, fade, event->whole.start));
    event_add_places(w, event, w->events[first].origin);
    event->value = value_controls(blend(w, old, value_as_controls(w, event->value), level));
  }
  w->count = first;
  return true;
}

static TransitionPlan interpolate(Work *w, const TransitionArgs *args) {
  const Fade *fade = fade_new(w, args, true);
  return transition_for_its_time(w, args, pat_edit(w, blend_with_old, fade, args->next));
}

static const Command commands[] = {
    {"xfade", TAKES(STREAM_PARAM, PATTERN_PARAM), start_transition,
     .data = &(const TransitionKind){xfade, 4},
     .summary = "Fades a stream's pattern out and another in, over 4 cycles.",
     .example = "xfade(1, s'hh*8')"},
    {"xfadeIn", TAKES(STREAM_PARAM, LENGTH_PARAM("cycles"), PATTERN_PARAM), start_transition,
     .data = &(const TransitionKind){xfade}, .summary = "As `xfade`, over any number of cycles.",
     .example = "xfadeIn(1, 8, s'hh*8')"},
    {"clutch", TAKES(STREAM_PARAM, PATTERN_PARAM), start_transition,
     .data = &(const TransitionKind){clutch, 2},
     .summary = "Drops more and more of a stream's events, and lets in those of another pattern, "
                "over 2 cycles.",
     .example = "clutch(1, s'hh*8')"},
    {"clutchIn", TAKES(STREAM_PARAM, LENGTH_PARAM("cycles"), PATTERN_PARAM), start_transition,
     .data = &(const TransitionKind){clutch}, .summary = "As `clutch`, over any number of cycles.",
     .example = "clutchIn(1, 8, s'hh*8')"},
    {"anticipate", TAKES(STREAM_PARAM, PATTERN_PARAM), start_transition,
     .data = &(const TransitionKind){anticipate, 8},
     .summary = "Builds up for 8 cycles, with echoes that draw closer, and then plays another "
                "pattern.",
     .example = "anticipate(1, s'hh*8')"},
    {"anticipateIn", TAKES(STREAM_PARAM, LENGTH_PARAM("cycles"), PATTERN_PARAM), start_transition,
     .data = &(const TransitionKind){anticipate},
     .summary = "As `anticipate`, over any number of cycles.",
     .example = "anticipateIn(1, 4, s'hh*8')"},
    {"interpolate", TAKES(STREAM_PARAM, PATTERN_PARAM), start_transition,
     .data = &(const TransitionKind){interpolate, 4},
     .summary = "Plays another pattern, with controls that glide from the old one's over 4 cycles.",
     .example = "interpolate(1, s'hh*8')"},
    {"interpolateIn", TAKES(STREAM_PARAM, LENGTH_PARAM("cycles"), PATTERN_PARAM), start_transition,
     .data = &(const TransitionKind){interpolate},
     .summary = "As `interpolate`, over any number of cycles.",
     .example = "interpolateIn(1, 8, s'hh*8')"},
    {"mortal",
     TAKES(STREAM_PARAM, LENGTH_PARAM("lifespan"), LENGTH_PARAM("release"), PATTERN_PARAM),
     start_transition, .data = &(const TransitionKind){mortal},
     .summary =
         "Plays a pattern for `lifespan` cycles, and then thins it to silence over `release`.",
     .example = "mortal(1, 4, 2, s'hh*8')"},
};

const CommandFamily fade_commands = COMMAND_FAMILY("Transitions", commands);
