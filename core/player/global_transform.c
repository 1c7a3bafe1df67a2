#include "player/global_transform.h"

#include "call/arguments.h"
#include "pattern/primitives.h"
#include "player/preview.h"

const Transform *host_transform_use(Work *w, const HostTransform *transform) {
  if (transform->function)
    return value_as_transform(w, (Value){VALUE_FUNCTION, .function = transform->function});
  work_keep(w, transform->controls);
  return value_as_transform(w, (Value){VALUE_PATTERN, .pattern = transform->controls});
}

// A function is called for each stream, as it may look at its pattern or draw a seed. An input's
// thread cannot call it, so it is also applied once to a placeholder (see transform_prepare).
typedef struct GlobalTransform {
  Node node;
  HostTransform given;
  const Transform *prepared; // NULL if the function cannot do with a placeholder
  Pattern *prepared_in;      // which holds that
} GlobalTransform;

// Unlike other transforms, this one may not give notation: that would more likely be a slip.
static const Node *apply_strictly(Work *w, const Transform *self, const Node *p) {
  Value input = {VALUE_PATTERN, .pattern = pattern_seal(w, p)};
  Value result = callback_call(w, self->data, &input, 1);
  if (result.type != VALUE_PATTERN)
    work_fail(w, "argument 'transform': expected it to give a pattern, got %s",
              value_show(w, result));
  return result.pattern->root;
}

static const Node *build_prepared(Work *w, void *data) {
  GlobalTransform *own = data;
  own->prepared = transform_prepare(w, &(Transform){apply_strictly, own->given.function});
  return pat_silence();
}

static void prepare(Work *w, void *data) {
  ((GlobalTransform *)data)->prepared_in = pattern_build(w, build_prepared, data);
}

Pattern *global_transform_new(Work *w, ChangeSet *set, HostTransform transform) {
  if (!transform.function && !transform.controls)
    return NULL;
  GlobalTransform *own = WORK_NEW(w, GlobalTransform, *pat_silence(), transform);
  own->node.size = sizeof *own;
  if (transform.function && work_try(w, prepare, own)) {
    changes_note(w, set, own->prepared_in);
  } else if (transform.function) {
    own->prepared = NULL;
    apply_strictly(w, &(Transform){.data = transform.function}, pat_silence());
  }
  w->needs_host |= transform.function != NULL; // so that the host keeps the function
  return changes_note(w, set, pattern_seal_new(w, &own->node));
}

static void keep(Work *w, void *pattern) {
  work_keep(w, pattern);
}

Pattern *global_transform_at(Work *w, const ChangeSet *set, Frac cycle) {
  const StateChange *own = changes_own(set, CHANGE_TRANSFORM, cycle);
  if (own)
    return own->pattern;
  StateChange last;
  if (!player_change_at(set->player, CHANGE_TRANSFORM, NULL, cycle, &last) || !last.pattern)
    return NULL;
  bool is_kept = work_try(w, keep, last.pattern);
  pattern_release(last.pattern);
  if (!is_kept)
    work_rethrow(w);
  return last.pattern;
}

const Transform *global_transform_use(Work *w, const Pattern *held, bool is_quiet) {
  if (!held)
    return NULL;
  const GlobalTransform *own = (const GlobalTransform *)held->root;
  if (own->prepared && (is_quiet || !w->host)) {
    work_keep(w, own->prepared_in);
    return own->prepared;
  }
  if (own->given.function && !w->host)
    work_fail(w,
              "the function of `all` looks at its pattern, so only its own program can apply it");
  return host_transform_use(w, &own->given);
}
