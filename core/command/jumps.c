// The transitions that switch from one pattern to the next.
#include "command/transition.h"
#include "controls/keys.h"
#include "library/operators.h"

static TransitionPlan jump_in(Work *w, const TransitionArgs *args) {
  return transition_for_its_time(w, args, args->old);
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
  size_t count = frac_lt(args->times[0], frac_int(1)) ? 0 : args->other_count + 1;
  const Node **layers = nodes_new(w, (int64_t)count);
  for (size_t i = 0; i < count; i++) {
    const Node *p = i == 0 ? args->next : args->others[i - 1];
    layers[i] = pat_adjust(w, OP_SET, KEY(pan), (double)i / (double)count, p);
  }
  return (TransitionPlan){pat_stack(w, layers, count), args->now, OUTCOME_UNENDING};
}

static TransitionPlan wash_in(Work *w, const TransitionArgs *args) {
  return transition_for_its_time(w, args, args->others[0]);
}

static TransitionPlan wash(Work *w, const TransitionArgs *args) {
  Frac leaves = frac_add(w, args->now, args->times[0]);
  Frac arrives = frac_add(w, leaves, args->times[1]);
  const Node *changed = pat_switch(w, arrives, args->others[0], args->others[1]);
  return (TransitionPlan){pat_switch(w, leaves, args->old, changed),
                          frac_add(w, arrives, args->times[2])};
}

static const Command commands[] = {
    {"jump", TAKES(STREAM_PARAM, PATTERN_PARAM), start_transition,
     .data = &(const TransitionKind){jump_in}, .summary = "Changes a stream's pattern at once.",
     .example = "jump(1, s'hh*8')"},
    {"jumpIn", TAKES(STREAM_PARAM, LENGTH_PARAM("cycles"), PATTERN_PARAM), start_transition,
     .data = &(const TransitionKind){jump_in},
     .summary = "Changes a stream's pattern after some cycles.",
     .example = "jumpIn(1, 2, s'hh*8')"},
    {"jumpIn_", TAKES(STREAM_PARAM, LENGTH_PARAM("cycles"), PATTERN_PARAM), start_transition,
     .data = &(const TransitionKind){jump_on_cycle},
     .summary = "Changes a stream's pattern some cycles after the start of the next.",
     .example = "jumpIn_(1, 0, s'hh*8')"},
    {"jumpMod", TAKES(STREAM_PARAM, LENGTH_PARAM("cycles"), PATTERN_PARAM), start_transition,
     .data = &(const TransitionKind){jump_mod},
     .summary = "Changes a stream's pattern at the next multiple of `cycles`.",
     .example = "jumpMod(1, 4, s'hh*8')"},
    {"jumpMod_", TAKES(STREAM_PARAM, LENGTH_PARAM("cycles"), LENGTH_PARAM("offset"), PATTERN_PARAM),
     start_transition, .data = &(const TransitionKind){jump_mod},
     .summary = "Changes a stream's pattern `offset` cycles after the next multiple of `cycles`.",
     .example = "jumpMod_(1, 4, 1, s'hh*8')"},
    {"wait", TAKES(STREAM_PARAM, LENGTH_PARAM("cycles"), PATTERN_PARAM), start_transition,
     .data = &(const TransitionKind){wait_silently},
     .summary =
         "Silences a stream, and starts a pattern with the cycle that `cycles` from now lies "
         "in.",
     .example = "wait(1, 2, s'hh*8')"},
    {"histpan", TAKES(STREAM_PARAM, LENGTH_PARAM("count"), PATTERN_PARAM), start_transition,
     .data = &(const TransitionKind){histpan, .recalls = true},
     .summary =
         "Plays a pattern together with the stream's last ones, `count` in all, from left to "
         "right.",
     .example = "histpan(1, 3, s'hh*8')"},
    {"washIn", TAKES(STREAM_PARAM, TRANSFORM_PARAM("f"), LENGTH_PARAM("cycles"), PATTERN_PARAM),
     start_transition, .data = &(const TransitionKind){wash_in},
     .summary = "Transforms a stream's pattern for some cycles, and then plays another.",
     .example = "washIn(1, chop(8), 4, s'hh*8')"},
    {"wash",
     TAKES(STREAM_PARAM, TRANSFORM_PARAM("f"), TRANSFORM_PARAM("g"), LENGTH_PARAM("delay"),
           LENGTH_PARAM("leaving"), LENGTH_PARAM("arriving"), PATTERN_PARAM),
     start_transition, .data = &(const TransitionKind){wash},
     .summary = "After `delay`, plays a stream's pattern through `f` for `leaving` cycles, another "
                "through `g` for `arriving` cycles, and then that one as it is.",
     .example = "wash(1, chop(8), crush(4), 1, 2, 2, s'hh*8')"},
};

const CommandFamily jump_commands = COMMAND_FAMILY("Transitions", commands);
