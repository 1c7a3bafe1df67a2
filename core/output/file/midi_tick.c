#include "output/file/midi_tick.h"

static TrackKey *key_of(TrackKeys *keys, MidiMessage message) {
  return &keys->of[midi_channel_of(message)][message.bytes[1]];
}

static MidiTrack *earlier_of(MidiTrack *track, MidiTrack *other) {
  return !track || (other && track_compare(other, track) < 0) ? other : track;
}

// The earliest track with a message for each channel, and for any.
typedef struct Earliest {
  MidiTrack *of[MIDI_CHANNELS], *of_all;
} Earliest;

// A setting moves to the earliest track that has a message of a later rank for its channel.
// System-exclusive messages are for every channel; clock and transport stay where they are.
static void move_settings(TrackMessage *messages, size_t count) {
  Earliest seen = {0}, later = {0};
  for (size_t i = count; i-- > 0 && messages[i].rank != RANK_OFF;) {
    TrackMessage *own = &messages[i];
    if (i + 1 < count && own->rank != messages[i + 1].rank)
      later = seen;
    if (own->sysex.size > 0) {
      own->track = earlier_of(own->track, later.of_all);
    } else if (own->message.bytes[0] < SYSEX) {
      int channel = midi_channel_of(own->message);
      own->track = earlier_of(own->track, later.of[channel]);
      seen.of[channel] = earlier_of(seen.of[channel], own->track);
      seen.of_all = earlier_of(seen.of_all, own->track);
    }
  }
}

static bool is_silent(const TrackMessage *on) {
  return on->message.bytes[2] == 0;
}

static void lift(TrackKey *key, int64_t tick, MidiMessage off) {
  if (key->holder)
    track_put(key->holder, tick, off);
  key->holder = NULL;
}

// A note off cannot leave the track of its note on. Where an earlier track strikes the key again,
// the off would follow that and end the new note, so it comes a tick sooner.
static void lift_for_earlier_track(TrackKey *key, int64_t tick, const TrackMessage *on) {
  if (key->holder && track_compare(on->track, key->holder) < 0)
    lift(key, tick - 1, midi_off_for(on->message));
}

static void put_off(TrackKey *key, int64_t tick, const TrackMessage *off) {
  if (off->ends_note && !key->holder)
    track_put(off->track, tick, off->message);
  else if (off->ends_note || --key->notes == 0)
    lift(key, tick, off->message);
}

// A key that is down was struck on this tick, and the two notes become one.
static void put_on(TrackKey *key, int64_t tick, const TrackMessage *on) {
  key->notes++;
  if (on->pan.size > 0)
    track_put(on->track, tick, on->pan);
  if (on->program.size > 0)
    track_put(on->track, tick, on->program);
  if (key->holder || is_silent(on))
    return;
  key->holder = on->track;
  track_put(on->track, tick, on->message);
}

void midi_tick_write(TrackKeys *keys, int64_t tick, TrackMessage *messages, size_t count) {
  move_settings(messages, count);
  const TrackMessage *next = messages, *end = messages + count, *ons = end;
  while (ons > messages && ons[-1].rank == RANK_ON)
    ons--;
  for (const TrackMessage *on = ons; on < end; on++)
    if (!is_silent(on))
      lift_for_earlier_track(key_of(keys, on->message), tick, on);
  for (; next < ons && next->rank == RANK_OFF; next++)
    put_off(key_of(keys, next->message), tick, next);
  for (const TrackMessage *on = ons; on < end; on++)
    if (!is_silent(on))
      lift(key_of(keys, on->message), tick, midi_off_for(on->message));
  for (; next < ons; next++) {
    if (next->sysex.size > 0)
      track_put_sysex(next->track, tick, next->sysex);
    else
      track_put(next->track, tick, next->message);
  }
  for (; next < end; next++)
    put_on(key_of(keys, next->message), tick, next);
}
