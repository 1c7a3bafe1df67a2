// Each depends only on the time at which an event starts, so slicing changes nothing.
#include "scheduler/transitions.h"

#include <math.h>

#include "controls/keys.h"
#include "library/live_state/control_forms.h"
#include "library/operators.h"
#include "library/support/random.h"

static const double QUARTER_TURN = 1.57079632679489661923;

// ---- One pattern and then another ----

typedef struct Switch {
  Node node;
  Frac at;
  const Node *before, *after;
} Switch;

static void query_switch(Work *w, const Node *node, Span span) {
  const Switch *own = (const Switch *)node;
  if (frac_lt(span.start, own->at))
    node_query(w, own->before, (Span){span.start, frac_min(span.stop, own->at)});
  if (frac_lt(own->at, span.stop))
    node_query(w, own->after, (Span){frac_max(span.start, own->at), span.stop});
}

const Node *transition_plan_pattern(Work *w, TransitionPlan plan, const Node *next) {
  if (plan.outcome == OUTCOME_UNENDING)
    return plan.during;
  return NODE_NEW(w, Switch, query_switch, .at = plan.end, .before = plan.during,
                  .after = plan.outcome == OUTCOME_NEW ? next : pat_silence());
}

// ---- Fades ----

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

static TransitionPlan over_its_time(Work *w, const TransitionArgs *args, const Node *during) {
  return (TransitionPlan){during, frac_add(w, args->now, args->times[0])};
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
  return over_its_time(w, args, pat_overlay(w, rising, falling));
}

static bool survives(Work *w, const void *fade, Event *event) {
  Frac start = event->whole.start;
  return random_at(w, start) >= 1 - frac_to_double(level_at(w, fade, start));
}

static TransitionPlan clutch(Work *w, const TransitionArgs *args) {
  const Node *falling = pat_edit(w, survives, fade_new(w, args, false), args->old);
  const Node *rising = pat_edit(w, survives, fade_new(w, args, true), args->next);
  return over_its_time(w, args, pat_overlay(w, falling, rising));
}

static TransitionPlan mortal(Work *w, const TransitionArgs *args) {
  const Fade *release = WORK_NEW(w, Fade, frac_add(w, args->now, args->times[0]), args->times[1]);
  const Node *dying = pat_edit(w, survives, release, args->next);
  const Node *life =
      transition_plan_pattern(w, (TransitionPlan){args->next, release->start}, dying);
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
  return over_its_time(w, args, pat_bind(w, JOIN_INNER, echoed, args->old, gaps));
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
    event->value = value_controls(blend(w, old, value_as_controls(w, event->value), level));
  }
  w->count = first;
  return true;
}

static TransitionPlan interpolate(Work *w, const TransitionArgs *args) {
  const Fade *fade = fade_new(w, args, true);
  return over_its_time(w, args, pat_edit(w, blend_with_old, fade, args->next));
}

// ---- Jumps ----

static TransitionPlan jump_in(Work *w, const TransitionArgs *args) {
  return over_its_time(w, args, args->old);
}

static TransitionPlan jump_on_cycle(Work *w, const TransitionArgs *args) {
  Frac next_cycle = frac_add(w, frac_floor(w, args->now), frac_int(1));
  return (TransitionPlan){args->old, frac_add(w, next_cycle, args->times[0])};
}

static TransitionPlan jump_mod(Work *w, const TransitionArgs *args) {
  Frac period = args->times[0];
  if (frac_sign(period) == 0)
    work_fail(w, "expected a number of cycles above 0");
  Frac next = frac_add(w, frac_floor(w, frac_div(w, args->now, period)), frac_int(1));
  return (TransitionPlan){args->old, frac_add(w, frac_mul(w, next, period), args->times[1])};
}

static TransitionPlan wait_silently(Work *w, const TransitionArgs *args) {
  return (TransitionPlan){pat_silence(), frac_floor(w, frac_add(w, args->now, args->times[0]))};
}

static TransitionPlan histpan(Work *w, const TransitionArgs *args) {
  double wanted = frac_to_double(args->times[0]);
  size_t count = (size_t)fmin(wanted, (double)args->earlier_count + 1);
  const Node **layers = nodes_new(w, (int64_t)count);
  for (size_t i = 0; i < count; i++) {
    const Node *p = i == 0 ? args->next : args->earlier[i - 1];
    layers[i] = pat_adjust(w, OP_SET, KEY(pan), (double)i / (double)count, p);
  }
  return (TransitionPlan){pat_stack(w, layers, count), args->now, OUTCOME_UNENDING};
}

static const Transition transitions[] = {
    {"xfade", xfade, .default_time = 4},
    {"xfadeIn", xfade, {"cycles"}},
    {"clutch", clutch, .default_time = 2},
    {"clutchIn", clutch, {"cycles"}},
    {"anticipate", anticipate, .default_time = 8},
    {"anticipateIn", anticipate, {"cycles"}},
    {"interpolate", interpolate, .default_time = 4},
    {"interpolateIn", interpolate, {"cycles"}},
    {"jump", jump_in},
    {"jumpIn", jump_in, {"cycles"}},
    {"jumpIn_", jump_on_cycle, {"cycles"}},
    {"jumpMod", jump_mod, {"cycles"}},
    {"jumpMod_", jump_mod, {"cycles", "offset"}},
    {"histpan", histpan, {"count"}, .recalls = true},
    {"mortal", mortal, {"lifespan", "release"}},
    {"wait", wait_silently, {"cycles"}},
};

const Transition *transition_named(const char *name) {
  for (size_t i = 0; i < COUNT_OF(transitions); i++)
    if (strcmp(transitions[i].name, name) == 0)
      return &transitions[i];
  return NULL;
}
