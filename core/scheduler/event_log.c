#include "scheduler/event_log.h"

#include <stdlib.h>

#include "pattern/places.h"
#include "scheduler/prefetch_buffer.h"

// The limit is reached only by a host that listens and has stopped coming for them.
enum { MAX_ENTRIES = 1 << 18 };

// A block is full when it holds this much, which is a little less than an arena's first six chunks.
enum { BLOCK_BYTES = 28 << 10 };

// Entries are copied into blocks, each of which is used again once all of its entries have gone.
typedef struct LogBlock {
  struct LogBlock *next;
  size_t entry_count;
  Work work;
} LogBlock;

void event_log_init(EventLog *event_log, bool is_open) {
  *event_log = (EventLog){.is_open = is_open, .beats_until = frac_int(0)};
}

void event_log_free(EventLog *event_log) {
  LogBlock *last = event_log->block;
  for (LogBlock *block = last ? last->next : NULL, *next; block; block = next) {
    next = block == last ? NULL : block->next;
    work_free(&block->work);
    free(block);
  }
}

Cue cue_copy(Work *w, const Cue *cue) {
  Cue copy = *cue;
  copy.origin = origin_with_places(w, NULL, cue->origin);
  if (cue->stream)
    copy.stream = work_copy_text(w, cue->stream, strlen(cue->stream));
  if (!cue->controls)
    return copy;
  Event onset = onset_copy(w, &(Event){cue->whole, cue->whole, value_controls(cue->controls)});
  copy.whole = onset.whole;
  copy.controls = onset.value.controls;
  return copy;
}

void cue_copy_task(Work *w, void *data) {
  Cue *cue = data;
  *cue = cue_copy(w, cue);
}

// ---- Blocks ----

static bool is_full(const LogBlock *block) {
  const Arena *arena = &block->work.arena;
  return arena->size - arena->room > BLOCK_BYTES;
}

// Puts an empty block in the ring, and makes it the current one.
static bool add_block(EventLog *event_log) {
  LogBlock *block = calloc(1, sizeof *block), *current = event_log->block;
  if (!block)
    return false;
  work_init(&block->work);
  block->next = current ? current->next : block;
  if (current)
    current->next = block;
  event_log->block = block;
  return true;
}

// Moves on round the ring to an empty block. If there is none the ring is doubled, so that steady
// play soon has all that it needs.
static bool make_room(EventLog *event_log) {
  LogBlock *current = event_log->block;
  if (!current)
    return add_block(event_log);
  if (!is_full(current))
    return true;
  size_t size = 1;
  LogBlock *block = current->next;
  for (; block != current && block->entry_count > 0; block = block->next)
    size++;
  if (block->entry_count > 0) {
    while (size > 0 && add_block(event_log))
      size--;
    block = current->next;
  }
  event_log->block = block;
  if (block->entry_count == 0)
    work_reset(&block->work);
  return block->entry_count == 0;
}

// ---- Entries ----

// At one moment a section comes first, and then the beat.
static int rank(const Cue *cue) {
  return cue_is_section(cue) ? 0 : cue_is_beat(cue) ? 1 : 2;
}

static bool comes_before(const Cue *a, const Cue *b) {
  return a->seconds < b->seconds || (a->seconds == b->seconds && rank(a) < rank(b));
}

typedef struct Insertion {
  EventLog *event_log;
  const Cue *cue;
} Insertion;

// Cues come nearly in order, so their place is looked for from the end.
static void insert(Work *w, void *data) {
  const Insertion *insertion = data;
  EventLog *event_log = insertion->event_log;
  LogEntry *entry =
      WORK_NEW(w, LogEntry, NULL, event_log->last, event_log->block, cue_copy(w, insertion->cue));
  while (entry->previous && comes_before(&entry->cue, &entry->previous->cue)) {
    entry->next = entry->previous;
    entry->previous = entry->next->previous;
  }
  *(entry->previous ? &entry->previous->next : &event_log->first) = entry;
  *(entry->next ? &entry->next->previous : &event_log->last) = entry;
  entry->block->entry_count++;
  event_log->count++;
}

void event_log_add(EventLog *event_log, const Cue *cue, MessageQueue *messages) {
  if (!event_log->is_open ||
      (event_log->count < MAX_ENTRIES && make_room(event_log) &&
       work_try(&event_log->block->work, insert, &(Insertion){event_log, cue})))
    return;
  if (!event_log->has_overflowed)
    messages_post(messages, TOPIC_NOTICE,
                  "too many events are waiting for update(); some are lost");
  event_log->has_overflowed = true;
}

void event_log_drop_first(EventLog *event_log) {
  LogEntry *entry = event_log->first;
  event_log->first = entry->next;
  *(entry->next ? &entry->next->previous : &event_log->last) = NULL;
  entry->block->entry_count--;
  event_log->count--;
}

void event_log_forget(EventLog *event_log, double before_seconds) {
  while (event_log->first && event_log->first->cue.seconds < before_seconds)
    event_log_drop_first(event_log);
}

// ---- Beats ----

typedef struct BeatSearch {
  const TimedState *timed_state;
  int64_t beats;
  Span span;
  Frac shift, beat;
} BeatSearch;

// Cuts the span short where the cycle is set, and finds the first beat from its start on.
static void find_beat(Work *w, void *data) {
  BeatSearch *search = data;
  for (const StateChange *change = search->timed_state->changes; change; change = change->next)
    if (change->kind == CHANGE_SET_CYCLE && frac_lt(search->span.start, change->from))
      search->span.stop = frac_min(search->span.stop, change->from);
  search->shift = timed_state_shift(search->timed_state, search->span.start);
  search->beat = clock_on_grid(w, search->span.start, frac(1, search->beats), search->shift);
  if (frac_lt(search->beat, search->span.stop))
    search->span.stop = frac_min(
        search->span.stop, clock_position(frac_add(w, search->beat, frac(1, 2 * search->beats))));
}

void event_log_add_beats(EventLog *event_log, Work *w, const Clock *clock,
                         const TimedState *timed_state, Frac until, MessageQueue *messages) {
  while (event_log->is_open && frac_lt(event_log->beats_until, until)) {
    BeatSearch search = {timed_state, clock->beats, {event_log->beats_until, until}};
    if (!work_try(w, find_beat, &search))
      break;
    Cue beat = {.whole = {search.beat, search.beat}, .shift = search.shift};
    beat.seconds = clock_seconds_at(clock, search.beat);
    if (frac_lt(search.beat, search.span.stop))
      event_log_add(event_log, &beat, messages);
    event_log->beats_until = search.span.stop;
  }
  event_log->beats_until = frac_max(event_log->beats_until, until);
}
