#include "scheduler/event_log.h"

#include "scheduler/stream_segment.h"

// The most is reached only by a host that listens and has stopped coming for them.
enum { FIRST_CAPACITY = 256, MOST_CAPACITY = 1 << 18 };

void diary_init(Diary *diary, bool is_open) {
  *diary = (Diary){.is_open = is_open, .beats_until = frac_int(0)};
  work_init(&diary->works[0]);
  work_init(&diary->works[1]);
}

void diary_free(Diary *diary) {
  work_free(&diary->works[0]);
  work_free(&diary->works[1]);
}

Cue cue_copy(Work *w, const Cue *cue) {
  Cue copy = *cue;
  copy.origin = NULL;
  if (cue_is_beat(cue))
    return copy;
  Event onset = take_copy_onset(w, &(Event){cue->whole, cue->whole, value_controls(cue->controls)});
  copy.whole = onset.whole;
  copy.controls = onset.value.controls;
  copy.stream = work_copy_text(w, cue->stream, strlen(cue->stream));
  return copy;
}

typedef struct Move {
  const Diary *diary;
  size_t capacity;
  Cue *to;
} Move;

static void move_cues(Work *w, void *data) {
  Move *move = data;
  move->to = WORK_ARRAY(w, Cue, move->capacity);
  for (size_t i = move->diary->first; i < move->diary->end; i++)
    move->to[i - move->diary->first] = cue_copy(w, &move->diary->cues[i]);
}

// Moving what is left to the spare Work frees the memory of all that has gone.
static bool make_room(Diary *diary) {
  size_t count = diary->end - diary->first;
  Move move = {diary, FIRST_CAPACITY + 2 * count};
  Work *spare = &diary->works[1 - diary->work_in_use];
  work_reset(spare);
  if (move.capacity > MOST_CAPACITY || !work_try(spare, move_cues, &move))
    return false;
  diary->cues = move.to;
  diary->first = 0;
  diary->end = count;
  diary->capacity = move.capacity;
  diary->work_in_use = 1 - diary->work_in_use;
  return true;
}

void cue_copy_task(Work *w, void *data) {
  Cue *cue = data;
  *cue = cue_copy(w, cue);
}

static bool comes_before(const Cue *a, const Cue *b) {
  return a->seconds < b->seconds || (a->seconds == b->seconds && cue_is_beat(a) && !cue_is_beat(b));
}

void diary_add(Diary *diary, const Cue *cue, Mailbox *mailbox) {
  if (!diary->is_open)
    return;
  Cue kept = *cue;
  if ((diary->end == diary->capacity && !make_room(diary)) ||
      !work_try(&diary->works[diary->work_in_use], cue_copy_task, &kept)) {
    if (!diary->has_overflowed)
      mailbox_post(mailbox, TOPIC_NOTICE,
                   "too many events are waiting for update(); some are lost");
    diary->has_overflowed = true;
    return;
  }
  size_t place = diary->end++;
  for (; place > diary->first && comes_before(&kept, &diary->cues[place - 1]); place--)
    diary->cues[place] = diary->cues[place - 1];
  diary->cues[place] = kept;
}

void diary_forget(Diary *diary, double before_seconds) {
  while (diary->first < diary->end && diary->cues[diary->first].seconds < before_seconds)
    diary->first++;
}

// ---- Beats ----

typedef struct Count {
  const Desk *desk;
  Span span;
  Frac shift, beat;
} Count;

// Cuts the span short at a recount, and finds the first beat from its start on.
static void find_beat(Work *w, void *data) {
  Count *count = data;
  for (const Order *order = count->desk->orders; order; order = order->next)
    if (order->kind == ORDER_RECOUNT && frac_lt(count->span.start, order->from))
      count->span.stop = frac_min(count->span.stop, order->from);
  count->shift = desk_shift(count->desk, count->span.start);
  count->beat = clock_on_grid(w, count->span.start, frac(1, BEATS_A_CYCLE), count->shift);
  if (frac_lt(count->beat, count->span.stop))
    count->span.stop = frac_min(
        count->span.stop, clock_position(frac_add(w, count->beat, frac(1, 2 * BEATS_A_CYCLE))));
}

void diary_add_beats(Diary *diary, const Clock *clock, const Desk *desk, Frac until,
                     Mailbox *mailbox) {
  while (diary->is_open && frac_lt(diary->beats_until, until)) {
    Count count = {desk, {diary->beats_until, until}};
    Work *spare = &diary->works[1 - diary->work_in_use];
    work_reset(spare);
    if (!work_try(spare, find_beat, &count))
      break;
    Cue beat = {.whole = {count.beat, count.beat}, .shift = count.shift};
    beat.seconds = clock_seconds_at(clock, count.beat);
    if (frac_lt(count.beat, count.span.stop))
      diary_add(diary, &beat, mailbox);
    diary->beats_until = count.span.stop;
  }
  diary->beats_until = frac_max(diary->beats_until, until);
}
