#include "audio/voice_queue.h"

#include <stdlib.h>
#include <string.h>

// An entry is in a list, or in the pairing heap, where `next` is its sibling.
struct Entry {
  Entry *next, *child;
  uint64_t serial;
  ScheduledVoice scheduled;
  float *numbered; // NULL until a voice has needed it, and then kept for reuse
};

// The other thread only ever takes the whole list, so this retries at most once.
static void push(_Atomic(Entry *) *list, Entry *entry) {
  entry->next = atomic_load(list);
  while (!atomic_compare_exchange_strong(list, &entry->next, entry))
    continue;
}

// Gives the entry its own copy of the voice's numbered controls. False when memory has run out.
static bool copy_numbered(Entry *entry) {
  const float *given = entry->scheduled.params.numbered;
  size_t size = MAX_NUMBERED_CONTROLS * sizeof *given;
  if (!given)
    return true;
  if (!entry->numbered)
    entry->numbered = malloc(size);
  if (entry->numbered)
    entry->scheduled.params.numbered = memcpy(entry->numbered, given, size);
  return entry->numbered != NULL;
}

bool voice_queue_post(VoiceQueue *voice_queue, const ScheduledVoice *scheduled, size_t most) {
  if (!voice_queue->spare)
    voice_queue->spare = atomic_exchange(&voice_queue->returned, NULL);
  Entry *entry = voice_queue->spare;
  if (entry) {
    voice_queue->spare = entry->next;
  } else {
    entry = voice_queue->allocated < most ? malloc(sizeof *entry) : NULL;
    if (!entry)
      return false;
    entry->numbered = NULL;
    voice_queue->allocated++;
  }
  *entry = (Entry){
      .serial = voice_queue->serial++, .scheduled = *scheduled, .numbered = entry->numbered};
  if (!copy_numbered(entry)) {
    entry->next = voice_queue->spare;
    voice_queue->spare = entry;
    return false;
  }
  push(&voice_queue->posted, entry);
  return true;
}

static bool is_before(const Entry *a, const Entry *b) {
  if (a->scheduled.frame != b->scheduled.frame)
    return a->scheduled.frame < b->scheduled.frame;
  return a->serial < b->serial;
}

// Either may be NULL. The result's `next` means nothing.
static Entry *meld(Entry *a, Entry *b) {
  if (!a || !b)
    return a ? a : b;
  Entry *first = is_before(a, b) ? a : b, *second = first == a ? b : a;
  second->next = first->child;
  first->child = second;
  return first;
}

// Melding in pairs first is what keeps the heap shallow.
static Entry *meld_list(Entry *list) {
  Entry *pairs = NULL, *heap = NULL;
  while (list) {
    Entry *a = list, *b = a->next;
    list = b ? b->next : NULL;
    Entry *pair = meld(a, b);
    pair->next = pairs;
    pairs = pair;
  }
  while (pairs) {
    Entry *pair = pairs;
    pairs = pair->next;
    heap = meld(heap, pair);
  }
  return heap;
}

void voice_queue_collect(VoiceQueue *voice_queue) {
  voice_queue->heap =
      meld(voice_queue->heap, meld_list(atomic_exchange(&voice_queue->posted, NULL)));
}

const ScheduledVoice *voice_queue_first(const VoiceQueue *voice_queue) {
  return voice_queue->heap ? &voice_queue->heap->scheduled : NULL;
}

void voice_queue_remove_first(VoiceQueue *voice_queue) {
  Entry *first = voice_queue->heap;
  voice_queue->heap = meld_list(first->child);
  push(&voice_queue->returned, first);
}

bool voice_queue_is_empty(const VoiceQueue *voice_queue) {
  return !voice_queue->heap && !atomic_load(&voice_queue->posted);
}

static void free_list(Entry *list) {
  while (list) {
    Entry *next = list->next;
    free(list->numbered);
    free(list);
    list = next;
  }
}

void voice_queue_close(VoiceQueue *voice_queue) {
  voice_queue_collect(voice_queue);
  while (voice_queue->heap)
    voice_queue_remove_first(voice_queue);
  free_list(atomic_load(&voice_queue->returned));
  free_list(voice_queue->spare);
}
