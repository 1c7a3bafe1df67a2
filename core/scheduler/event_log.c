#include "scheduler/event_log.h"

#include "scheduler/stream_segment.h"

// The most is reached only by a host that listens and has stopped coming for them.
enum { FIRST_CAPACITY = 256, MAX_CAPACITY = 1 << 18 };

void event_log_init(EventLog *event_log, bool is_open) {
  *event_log = (EventLog){.is_open = is_open, .beats_until = frac_int(0)};
  work_init(&event_log->works[0]);
  work_init(&event_log->works[1]);
}

void event_log_free(EventLog *event_log) {
  work_free(&event_log->works[0]);
  work_free(&event_log->works[1]);
}

Cue cue_copy(Work *w, const Cue *cue) {
  Cue copy = *cue;
  copy.origin = NULL;
  if (cue_is_beat(cue))
    return copy;
  Event onset = onset_copy(w, &(Event){cue->whole, cue->whole, value_controls(cue->controls)});
  copy.whole = onset.whole;
  copy.controls = onset.value.controls;
  copy.stream = work_copy_text(w, cue->stream, strlen(cue->stream));
  return copy;
}

typedef struct Move {
  const EventLog *event_log;
  size_t capacity;
  Cue *to;
} Move;

static void move_cues(Work *w, void *data) {
  Move *move = data;
  move->to = WORK_ARRAY(w, Cue, move->capacity);
  for (size_t i = move->event_log->first; i < move->event_log->end; i++)
    move->to[i - move->event_log->first] = cue_copy(w, &move->event_log->cues[i]);
}

// Moving what is left to the spare Work frees the memory of all that has gone.
static bool make_room(EventLog *event_log) {
  size_t count = event_log->end - event_log->first;
  Move move = {event_log, FIRST_CAPACITY + 2 * count};
  Work *spare = &event_log->works[1 - event_log->work_in_use];
  work_reset(spare);
  if (move.capacity > MAX_CAPACITY || !work_try(spare, move_cues, &move))
    return false;
  event_log->cues = move.to;
  event_log->first = 0;
  event_log->end = count;
  event_log->capacity = move.capacity;
  event_log->work_in_use = 1 - event_log->work_in_use;
  return true;
}

void cue_copy_task(Work *w, void *data) {
  Cue *cue = data;
  *cue = cue_copy(w, cue);
}

static bool comes_before(const Cue *a, const Cue *b) {
  return a->seconds < b->seconds || (a->seconds == b->seconds && cue_is_beat(a) && !cue_is_beat(b));
}

void event_log_add(EventLog *event_log, const Cue *cue, MessageQueue *messages) {
  if (!event_log->is_open)
    return;
  Cue kept = *cue;
  if ((event_log->end == event_log->capacity && !make_room(event_log)) ||
      !work_try(&event_log->works[event_log->work_in_use], cue_copy_task, &kept)) {
    if (!event_log->has_overflowed)
      messages_post(messages, TOPIC_NOTICE,
                    "too many events are waiting for update(); some are lost");
    event_log->has_overflowed = true;
    return;
  }
  size_t place = event_log->end++;
  for (; place > event_log->first && comes_before(&kept, &event_log->cues[place - 1]); place--)
    event_log->cues[place] = event_log->cues[place - 1];
  event_log->cues[place] = kept;
}

void event_log_forget(EventLog *event_log, double before_seconds) {
  while (event_log->first < event_log->end &&
         event_log->cues[event_log->first].seconds < before_seconds)
    event_log->first++;
}

// ---- Beats ----

typedef struct Count {
  const TimedState *timed_state;
  Span span;
  Frac shift, beat;
} Count;

// Cuts the span short at a recount, and finds the first beat from its start on.
static void find_beat(Work *w, void *data) {
  Count *count = data;
  for (const StateChange *change = count->timed_state->changes; change; change = change->next)
    if (change->kind == CHANGE_SET_CYCLE && frac_lt(count->span.start, change->from))
      count->span.stop = frac_min(count->span.stop, change->from);
  count->shift = timed_state_shift(count->timed_state, count->span.start);
  count->beat = clock_on_grid(w, count->span.start, frac(1, BEATS_A_CYCLE), count->shift);
  if (frac_lt(count->beat, count->span.stop))
    count->span.stop = frac_min(
        count->span.stop, clock_position(frac_add(w, count->beat, frac(1, 2 * BEATS_A_CYCLE))));
}

void event_log_add_beats(EventLog *event_log, const Clock *clock, const TimedState *timed_state,
                         Frac until, MessageQueue *messages) {
  while (event_log->is_open && frac_lt(event_log->beats_until, until)) {
    Count count = {timed_state, {event_log->beats_until, until}};
    Work *spare = &event_log->works[1 - event_log->work_in_use];
    work_reset(spare);
    if (!work_try(spare, find_beat, &count))
      break;
    Cue beat = {.whole = {count.beat, count.beat}, .shift = count.shift};
    beat.seconds = clock_seconds_at(clock, count.beat);
    if (frac_lt(count.beat, count.span.stop))
      event_log_add(event_log, &beat, messages);
    event_log->beats_until = count.span.stop;
  }
  event_log->beats_until = frac_max(event_log->beats_until, until);
}
