#include "audio/last_notes.h"

// FNV-1a.
static uint64_t hash_of(const char *name) {
  uint64_t hash = 0xCBF29CE484222325;
  for (; name && *name; name++)
    hash = (hash ^ (uint8_t)*name) * 0x100000001B3;
  return hash;
}

static StreamNotes *notes_of(LastNotes *last, const char *stream) {
  uint64_t hash = hash_of(stream);
  StreamNotes *oldest = last->streams;
  for (StreamNotes *notes = last->streams; notes < last->streams + last->count; notes++) {
    if (notes->name_hash == hash)
      return notes;
    if (notes->seconds < oldest->seconds)
      oldest = notes;
  }
  StreamNotes *notes = last->count < REMEMBERED_STREAMS ? &last->streams[last->count++] : oldest;
  *notes = (StreamNotes){hash};
  return notes;
}

Pitch last_notes_exchange(LastNotes *last, const Cue *cue, Pitch pitch) {
  StreamNotes *notes = notes_of(last, cue->stream);
  if (cue->seconds != notes->seconds) {
    notes->seconds = cue->seconds;
    notes->before = notes->latest;
    notes->latest.count = 0;
  }
  size_t place = notes->latest.count, count = notes->before.count;
  if (place < REMEMBERED_NOTES)
    notes->latest.notes[notes->latest.count++] = pitch;
  return count == 0 ? (Pitch){0} : notes->before.notes[place < count ? place : count - 1];
}
