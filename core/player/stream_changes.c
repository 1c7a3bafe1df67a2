#include "player/stream_changes.h"

#include "pattern/primitives.h"
#include "player/preview.h"
#include "player/validation.h"

// A transition that interrupts another starts from what is being heard. Beyond this many, it starts
// from where the last was heading, so that patterns do not grow deeper without end.
enum { MAX_NESTING = 3 };

// ---- From what was given to what is heard ----

typedef struct Transforming {
  Pattern *given, *next;
  const Pattern *transform;
  bool is_quiet;
} Transforming;

static const Node *build_transformed(Work *w, void *data) {
  const Transforming *own = data;
  const Node *next = own->next ? work_keep(w, own->next) : NULL;
  const Transform *transform = global_transform_use(w, own->transform, own->is_quiet);
  return recipe_render(w, work_keep(w, own->given), transform, next);
}

static void transform_source(Work *w, ChangeSet *set, StreamPattern *source,
                             Transforming transforming) {
  transforming.given = source->given;
  if (!source->given || (!transforming.transform && source->nesting == 0))
    source->pattern = source->given;
  else
    source->pattern = changes_note(w, set, pattern_build(w, build_transformed, &transforming));
}

// Adds a segment under a transform. A transition may not play its outcome for a while, so that is
// tried on its own.
static Stream *add_rendered(Work *w, ChangeSet *set, PendingKind kind, const char *name,
                            StreamSegment model, const Pattern *transform) {
  Transforming transforming = {.transform = transform};
  if (model.has_outcome) {
    transform_source(w, set, &model.outcome, transforming);
    validate_pattern(w, set, &model.outcome, model.from);
    transforming.next = model.outcome.pattern;
  }
  transform_source(w, set, &model.current, transforming);
  Stream *stream = changes_add_segment(w, set, kind, name, &model);
  validate_segment(w, set, stream->segments);
  return stream;
}

// Adds a segment, and another wherever the transform is already set to change.
static Stream *add_throughout(Work *w, ChangeSet *set, PendingKind kind, const char *name,
                              const StreamSegment *model) {
  Frac at = model->from;
  Stream *stream = add_rendered(w, set, kind, name, *model, global_transform_at(w, set, at));
  while (player_next_change(set->player, CHANGE_TRANSFORM, at, &at))
    add_rendered(w, set, PENDING_RETRANSFORM, name, segment_rest(model, at),
                 global_transform_at(w, set, at));
  return stream;
}

Stream *changes_give(Work *w, ChangeSet *set, const char *name, const StreamSegment *model) {
  return add_throughout(w, set, PENDING_PATTERN, name, model);
}

void changes_carry_on(Work *w, ChangeSet *set, const char *name, const StreamSegment *model) {
  add_throughout(w, set, PENDING_RETRANSFORM, name, model);
}

Stream *changes_give_once(Work *w, ChangeSet *set, const char *name, const StreamSegment *model,
                          Frac until) {
  Stream *stream =
      add_rendered(w, set, PENDING_PATTERN, name, *model, global_transform_at(w, set, model->from));
  stream->is_once = true;
  stream->segments->next = segment_new_silence(until);
  if (!stream->segments->next)
    work_fail(w, "out of memory");
  return stream;
}

static void give(Work *w, ChangeSet *set, const char *name, StreamSegment *model) {
  model->from = set->at;
  model->is_cancellable = set->is_on_grid;
  model->owner = set->owner;
  changes_give(w, set, name, model);
}

// ---- Patterns ----

StreamSegment changes_playing(Work *w, ChangeSet *set, const char *name) {
  const StreamSegment *segment = stream_segment_at(changes_preview(w, set, name), set->at);
  return segment ? segment_rest(segment, set->at) : (StreamSegment){.from = set->at};
}

void changes_restore(Work *w, ChangeSet *set, const char *name, const StreamHistory *history) {
  StreamSegment model = {.current = history->entries[0], .history = *history};
  if (!model.current.has_own_origin)
    model.current.shift = player_shift(set->player, set->at);
  give(w, set, name, &model);
}

void changes_play(Work *w, ChangeSet *set, const char *name, Pattern *pattern, int orbit) {
  StreamHistory history = changes_playing(w, set, name).history;
  history_push(&history, (StreamPattern){NULL, orbit, frac_int(0), set->at, pattern});
  changes_restore(w, set, name, &history);
}

void changes_once(Work *w, ChangeSet *set, Pattern *pattern) {
  Frac from = set->is_late ? player_soonest(set->player) : set->at;
  StreamSegment model = {.from = from,
                         .current = {NULL, NO_ORBIT, from, from, pattern},
                         .is_cancellable = set->is_on_grid};
  model.current.has_values_ahead = true;
  model.current.values_ahead = clock_position(frac_sub(w, from, player_shift(set->player, from)));
  changes_give_once(w, set, "once", &model, clock_position_sum(from, frac_int(1)));
}

// ---- Transitions ----

typedef struct Planning {
  const TransitionRequest *request;
  StreamPattern old;
  const StreamHistory *history; // with the new pattern first
  Frac shift;
  TransitionPlan plan; // the result, of which only the end and the outcome last
} Planning;

static const Node *part_of(Work *w, const Planning *own, const StreamPattern *source) {
  Frac shift = source->has_own_origin ? source->shift : own->shift;
  return recipe_since(w, frac_sub(w, source->since, shift), frac_sub(w, shift, own->shift),
                      work_keep(w, source->given));
}

static void add_others(Work *w, const Planning *own, TransitionArgs *args) {
  const TransitionRequest *request = own->request;
  const Node **others = nodes_new(w, MAX_EARLIER_PATTERNS);
  size_t count = 0;
  for (; count < request->earlier_count && count + 1 < own->history->count; count++)
    others[count] = part_of(w, own, &own->history->entries[count + 1]);
  for (; count < request->edit_count; count++) {
    const Node *input = count > 0 ? args->next : args->old ? args->old : pat_silence();
    others[count] = transform_apply(w, host_transform_use(w, &request->edits[count]), input);
  }
  args->others = others;
  args->other_count = count;
}

// A transition is a pattern, so it counts cycles as patterns do and not as the clock does.
static const Node *build_recipe(Work *w, void *data) {
  Planning *own = data;
  const StreamPattern *next = &own->history->entries[0];
  TransitionArgs args = {frac_sub(w, next->since, own->shift), .next = work_keep(w, next->given)};
  memcpy(args.times, own->request->times, sizeof args.times);
  args.old = own->old.given ? part_of(w, own, &own->old) : NULL;
  add_others(w, own, &args);
  const Node *recipe = recipe_new(w, own->request->plan, args);
  args.old = args.old ? args.old : pat_silence();
  own->plan = own->request->plan(w, &args);
  own->plan.end = clock_position(frac_add(w, own->plan.end, own->shift));
  return recipe;
}

void changes_transition(Work *w, ChangeSet *set, const char *name, Pattern *pattern, int orbit,
                        const TransitionRequest *request) {
  StreamSegment old = changes_playing(w, set, name), model = {.history = old.history};
  Planning own = {request, old.current, &model.history, player_shift(set->player, set->at)};
  if (own.old.nesting >= MAX_NESTING)
    own.old = old.history.entries[0];
  if (request->ignores_old)
    own.old = (StreamPattern){0};
  orbit = old.history.count > 0 ? old.current.orbit : orbit;
  model.current = model.outcome = (StreamPattern){NULL, orbit, own.shift, set->at, pattern};
  history_push(&model.history, model.outcome);

  model.current.given = changes_note(w, set, pattern_build(w, build_recipe, &own));
  model.current.nesting = own.old.nesting + 1;
  model.end = own.plan.end;
  model.has_outcome = own.plan.outcome != OUTCOME_UNENDING;
  model.outcome.given = own.plan.outcome == OUTCOME_NEW ? pattern : NULL;
  give(w, set, name, &model);
}

// ---- The transform of `all` ----

typedef struct FallbackJob {
  ChangeSet *set;
  StreamPattern *fallback;
  const Pattern *transform;
} FallbackJob;

static void render_fallback(Work *w, void *data) {
  const FallbackJob *job = data;
  transform_source(w, job->set, job->fallback,
                   (Transforming){.transform = job->transform, .is_quiet = true});
}

// The last good pattern goes through the new transform too. stream_retransform adds the others.
static void keep_first_fallback(Work *w, ChangeSet *set, StreamSegment *model,
                                const Pattern *transform) {
  size_t i = 0;
  while (i < model->fallback_count && model->fallbacks[i].given == model->current.given)
    i++;
  bool has_one = i < model->fallback_count;
  if (has_one)
    model->fallbacks[0] = model->fallbacks[i];
  model->fallback_count =
      has_one && work_try(w, render_fallback, &(FallbackJob){set, model->fallbacks, transform});
}

static bool is_plain_silence(const StreamPattern *source) {
  return !source->pattern ||
         (source->pattern == source->given && pat_is_silence(source->given->root));
}

static void retransform(Work *w, ChangeSet *set, const char *name, const Pattern *transform) {
  Frac until = frac_int(INT64_MAX);
  player_next_change(set->player, CHANGE_TRANSFORM, set->at, &until);
  const Stream *stream = changes_preview(w, set, name);
  const StreamSegment *first = stream_segment_at(stream, set->at);
  for (const StreamSegment *each = first ? first : stream->segments;
       each && frac_lt(each->from, until); each = each->next) {
    StreamSegment model = segment_rest(each, set->at);
    if (is_plain_silence(&model.current))
      continue;
    keep_first_fallback(w, set, &model, transform);
    add_rendered(w, set, PENDING_RETRANSFORM, name, model, transform);
  }
}

void changes_transform_all(Work *w, ChangeSet *set, HostTransform transform) {
  Pattern *held = global_transform_new(w, set, transform);
  changes_add(w, set, (StateChange){CHANGE_TRANSFORM, .pattern = held});
  size_t count;
  const StreamStatus *streams = player_streams(set->player, w, set->at, &count);
  for (size_t i = 0; i < count; i++)
    if (streams[i].has_pattern)
      retransform(w, set, streams[i].name, held);
}
