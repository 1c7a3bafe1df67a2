#include "player/section_streams.h"

#include "player/stream_changes.h"

static const char FILL_STREAM[] = "fill";

// A pattern whose cycle 0 lies at `origin`. Control values go on counting as the player does.
static StreamPattern placed(const ChangeSet *set, StreamPattern source, Frac origin, Frac from) {
  source.shift = origin;
  source.has_own_origin = source.has_values_ahead = true;
  source.values_ahead = clock_position_difference(origin, changes_shift(set, from));
  return source;
}

static StreamPattern source_of(const ChangeSet *set, const SectionStream *stream,
                               const Visit *visit, Frac from) {
  StreamPattern source = {NULL, stream->orbit, .since = visit->origin, .given = stream->pattern};
  return placed(set, source, visit->origin, from);
}

static StreamSegment planned(Frac from, StreamPattern source) {
  return (StreamSegment){.from = from, .current = source, .is_planned = true, .planned_for = from};
}

static StreamSegment silence_from(Frac from) {
  return planned(from, (StreamPattern){NULL, NO_ORBIT, frac_int(0), from});
}

// What a stream plays at `cycle`, counting the set's own changes.
static StreamSegment playing(Work *w, ChangeSet *set, const char *name, Frac cycle) {
  const StreamSegment *segment = stream_segment_at(changes_outcome(w, set, name), cycle);
  return segment ? segment_rest(segment, cycle) : silence_from(cycle);
}

static void add_named(Work *w, ChangeSet *set, const char *name, const StreamSegment *model) {
  changes_give(w, set, name, model)->is_of_section = true;
}

// ---- Fills and fades ----

// A `hush` ends what it finds.
static Frac until_hushed(const Sections *sections, const Visit *visit, Frac until) {
  for (; visit; visit = sections_after(sections, visit))
    if (!visit->section)
      return frac_min(until, visit->at);
  return until;
}

static Stream *add_extra(Work *w, ChangeSet *set, const char *name, StreamSegment model,
                         Frac until) {
  model.is_cancellable = true; // by a `hush` that comes sooner
  Stream *stream = changes_give_once(w, set, name, &model, until);
  stream->is_of_section = true;
  return stream;
}

static void play_fill(Work *w, ChangeSet *set, const Sections *sections, const Visit *visit,
                      Frac from) {
  Frac until = until_hushed(sections, visit, visit->start);
  if (!visit->fill || frac_le(until, from))
    return;
  StreamPattern source = {NULL, NO_ORBIT, .since = visit->at, .given = visit->fill};
  StreamSegment model = planned(from, placed(set, source, visit->at, from));
  model.planned_for = visit->at;
  add_extra(w, set, FILL_STREAM, model, until);
}

// Plays on a stream of the section before `visit`, at a level that falls to nothing.
static void play_fading(Work *w, ChangeSet *set, const Sections *sections, const Visit *visit,
                        const char *name, StreamSegment model) {
  Span fade = {visit->at, clock_position_sum(visit->at, visit->fade)};
  Frac until = until_hushed(sections, visit, fade.stop);
  if (!model.current.given || frac_le(until, model.from))
    return;
  model.planned_for = visit->at;
  Stream *stream = add_extra(w, set, name, model, until);
  stream->is_fading = true;
  stream->fade = fade;
}

// ---- The three things that a visit does ----

// The section that is playing when a visit begins, or NULL.
static const Section *section_before(const Sections *sections, const Visit *visit) {
  bool has_one = visit > sections->visits && sections_is_played(sections, visit - 1);
  return has_one ? sections_find(sections, visit[-1].section) : NULL;
}

static void leave(Work *w, ChangeSet *set, const Sections *sections, const Visit *visit) {
  const Section *old = section_before(sections, visit);
  for (size_t i = 0; old && i < old->count; i++) {
    const char *name = old->streams[i].name;
    if (frac_sign(visit->fade) > 0) {
      StreamPattern source = playing(w, set, name, visit->at).current;
      play_fading(w, set, sections, visit, name, planned(visit->at, source));
      changes_add_at(w, set, visit->at,
                     (StateChange){CHANGE_CHOKE, .stream = name, .shift = visit->fade});
    }
    StreamSegment silence = silence_from(visit->at);
    changes_add_segment(w, set, PENDING_PATTERN, name, &silence)->is_of_section = true;
  }
}

static bool is_among(const StoppedStream *stopped, size_t visit, const char *name) {
  for (; stopped; stopped = stopped->next)
    if (stopped->visit == visit && strcmp(stopped->name, name) == 0)
      return true;
  return false;
}

static void enter(Work *w, ChangeSet *set, const Sections *sections, const Visit *visit, Frac from,
                  const StoppedStream *stopped) {
  const Section *section = sections_find(sections, visit->section);
  for (size_t i = 0; section && sections_is_played(sections, visit) && i < section->count; i++) {
    if (is_among(stopped, (size_t)(visit - sections->visits), section->streams[i].name))
      continue;
    StreamSegment model = planned(from, source_of(set, &section->streams[i], visit, from));
    model.planned_for = visit->start;
    history_push(&model.history, model.current);
    add_named(w, set, section->streams[i].name, &model);
  }
}

// A stream that has been silenced, or given a pattern of the user's, is left as it is.
static void jump(Work *w, ChangeSet *set, const Sections *sections, const Visit *visit) {
  const Section *section = sections_find(sections, visit->section);
  for (size_t i = 0; section && i < section->count; i++) {
    const char *name = section->streams[i].name;
    StreamSegment model = playing(w, set, name, visit->at);
    if (!model.current.has_own_origin || !model.current.given)
      continue;
    model.current = placed(set, model.current, visit->origin, visit->at);
    model.current.since = visit->origin;
    for (size_t k = 0; k < model.history.count; k++)
      if (model.history.entries[k].has_own_origin)
        model.history.entries[k] = placed(set, model.history.entries[k], visit->origin, visit->at);
    model.fallback_count = 0;
    model.is_cancellable = true;
    changes_carry_on(w, set, name, &model);
  }
}

// ---- All of them ----

void sections_plan(Work *w, ChangeSet *set, const Sections *draft, Frac from) {
  changes_add_sections(w, set, draft, from);
  for (const Visit *visit = draft->visits; visit < draft->visits + draft->visit_count; visit++) {
    if (visit->is_jump && frac_le(from, visit->at))
      jump(w, set, draft, visit);
    if (!visit->is_jump && frac_le(from, visit->at)) {
      leave(w, set, draft, visit);
      play_fill(w, set, draft, visit, visit->at);
    }
    if (!visit->is_jump && frac_le(from, visit->start))
      enter(w, set, draft, visit, visit->start, NULL);
  }
}

void sections_join(Work *w, ChangeSet *set, const Sections *draft, const StoppedStream *stopped) {
  Frac from = set->at;
  for (const Visit *visit = draft->visits;
       visit < draft->visits + draft->visit_count && frac_lt(visit->at, from); visit++) {
    const Section *old = section_before(draft, visit);
    for (const SectionStream *each = old ? old->streams : NULL;
         old && each < old->streams + old->count; each++)
      if (!is_among(stopped, (size_t)(visit - 1 - draft->visits), each->name))
        play_fading(w, set, draft, visit, each->name,
                    planned(from, source_of(set, each, visit - 1, from)));
    play_fill(w, set, draft, visit, from);
    const Visit *next = sections_after(draft, visit);
    if (frac_lt(visit->start, from) && (!next || frac_le(from, next->at)))
      enter(w, set, draft, visit, from, stopped);
  }
}

void sections_swap(Work *w, ChangeSet *set, const Visit *visit, const Section *old,
                   const Section *now) {
  for (size_t i = 0; old && i < old->count; i++)
    if (!section_stream(now, old->streams[i].name))
      changes_add(w, set, (StateChange){CHANGE_SILENCE, .stream = old->streams[i].name});
  for (size_t i = 0; now && i < now->count; i++) {
    const SectionStream *stream = &now->streams[i];
    StreamSegment model = {.from = set->at,
                           .current = source_of(set, stream, visit, set->at),
                           .history = changes_playing(w, set, stream->name).history,
                           .is_cancellable = set->is_on_grid};
    history_push(&model.history, model.current);
    add_named(w, set, stream->name, &model);
  }
}
