#include "output/file/midi_parts.h"

#include <math.h>
#include <stdlib.h>

static bool is_same(const MidiPart *a, const MidiPart *b) {
  return a->stream == b->stream && a->own_channel == b->own_channel &&
         a->instrument == b->instrument;
}

MidiPart *midi_part_for(MidiPart **parts, MidiPart wanted) {
  for (MidiPart *part = *parts; part; part = part->next)
    if (is_same(part, &wanted))
      return part;
  while (*parts && track_compare((*parts)->stream->track, wanted.stream->track) <= 0)
    parts = &(*parts)->next;
  MidiPart *part = malloc(sizeof *part);
  if (!part)
    return NULL;
  *part = wanted;
  part->next = *parts;
  return *parts = part;
}

void midi_parts_free(MidiPart *parts) {
  for (MidiPart *next; parts; parts = next) {
    next = parts->next;
    free(parts);
  }
}

void midi_part_add_note(MidiPart *part, double onset, double end, int key, int pan) {
  part->is_panned |= pan != NO_PAN;
  pan = pan == NO_PAN ? CENTRE_PAN : pan;
  if (part->has_notes) {
    part->has_many_keys |= key != part->key;
    part->has_many_pans |= pan != part->pan;
    part->has_pans_at_once |= pan != part->pan && onset == part->last_onset;
  } else {
    part->first = onset;
  }
  part->has_notes = true;
  part->last = fmax(part->last, end);
  part->last_onset = onset;
  part->key = key;
  part->pan = pan;
}

// ---- Choosing channels ----

typedef struct Placing {
  MidiPart *parts;
  bool is_taken[MIDI_CHANNELS];
  int plain_channel; // for the events that name no instrument, channel or program
  bool has_shared;
} Placing;

static int free_channel(const Placing *placing) {
  for (int channel = 0; channel < MIDI_CHANNELS; channel++)
    if (!placing->is_taken[channel])
      return channel;
  return NO_CHANNEL;
}

static void put(Placing *placing, MidiPart *part, int channel) {
  part->channel = channel;
  placing->is_taken[channel] = true;
}

// The settings of notes that are all left out must not go to another's channel.
static bool is_waiting(const MidiPart *part) {
  return (part->has_notes || (part->is_for_notes && part->has_settings)) &&
         part->channel == NO_CHANNEL;
}

// Whether another stream has only controllers or the like, which are meant for the plain channel.
static bool has_stream_of_settings(const MidiPart *parts, const MidiStream *own) {
  for (const MidiPart *part = parts; part; part = part->next)
    if (part->stream != own && part->own_channel <= 0 && part->has_settings && !part->has_notes)
      return true;
  return false;
}

// Notes that name no instrument share one channel, as on a port. A stream with a fader leaves it,
// unless it would then miss another's messages.
static bool is_plain(const Placing *placing, const MidiPart *part) {
  return part->instrument == NO_PROGRAM && !part->has_programs &&
         (!part->stream->is_faded || has_stream_of_settings(placing->parts, part->stream));
}

static void place_named(Placing *placing) {
  placing->is_taken[DRUM_CHANNEL] = true;
  for (MidiPart *part = placing->parts; part; part = part->next) {
    part->channel = NO_CHANNEL;
    part->program = part->instrument == GM_DRUMS ? NO_PROGRAM : part->instrument;
    if (part->own_channel != NO_CHANNEL)
      put(placing, part, part->own_channel);
    else if (part->instrument == GM_DRUMS)
      put(placing, part, DRUM_CHANNEL);
  }
}

// The plain channel is 0, unless there are plain notes and the piece has others of its own there.
static void place_plain(Placing *placing) {
  int channel = 0;
  for (const MidiPart *part = placing->parts; part; part = part->next)
    if (part->own_channel == 0 && part->has_notes && free_channel(placing) != NO_CHANNEL)
      channel = free_channel(placing);
  for (MidiPart *part = placing->parts; part; part = part->next) {
    if (is_waiting(part) && is_plain(placing, part)) {
      put(placing, part, channel);
      placing->plain_channel = channel;
    }
  }
}

// The first part with notes that has the same instrument and no channel of the piece's choosing.
static const MidiPart *first_alike(const MidiPart *parts, const MidiPart *own) {
  for (const MidiPart *part = parts; part && own->instrument != NO_PROGRAM; part = part->next)
    if (part->has_notes && part->own_channel == NO_CHANNEL && part->instrument == own->instrument)
      return part;
  return own;
}

// In cycles for which two instruments would both be on the channel. A channel that the piece has
// named is the last resort, and one with the same instrument the first.
static double cost_of_joining(const MidiPart *parts, const MidiPart *own, int channel) {
  static const double NAMED = 1e15;
  double cost = 0;
  for (const MidiPart *part = parts; part; part = part->next) {
    if (part->channel != channel)
      continue;
    if (part->own_channel != NO_CHANNEL)
      cost += NAMED;
    else if (part->instrument != own->instrument || part->instrument == NO_PROGRAM)
      cost += 1 + fmax(0, fmin(part->last, own->last) - fmax(part->first, own->first));
  }
  return cost;
}

static void share(Placing *placing, MidiPart *own) {
  int best = 0;
  double least = INFINITY;
  for (int channel = 0; channel < MIDI_CHANNELS; channel++) {
    double cost = cost_of_joining(placing->parts, own, channel);
    if (channel != DRUM_CHANNEL && cost < least) {
      least = cost;
      best = channel;
    }
  }
  for (MidiPart *part = placing->parts; part; part = part->next)
    if (part->channel == best && part->has_notes && part->program == NO_PROGRAM)
      part->program = 0; // what the channel would have had
  own->is_nearest = false;
  placing->has_shared = true;
  put(placing, own, best);
}

// Each instrument gets a channel before any gets a second one for another stream.
static void place_instruments(Placing *placing) {
  int spare = 0;
  for (int channel = 0; channel < MIDI_CHANNELS; channel++)
    spare += !placing->is_taken[channel];
  for (const MidiPart *part = placing->parts; part; part = part->next)
    spare -= is_waiting(part) && first_alike(placing->parts, part) == part;
  for (MidiPart *part = placing->parts; part; part = part->next)
    if (is_waiting(part) && free_channel(placing) != NO_CHANNEL &&
        (first_alike(placing->parts, part) == part || spare-- > 0))
      put(placing, part, free_channel(placing));
  for (MidiPart *part = placing->parts; part; part = part->next)
    if (is_waiting(part))
      share(placing, part);
}

// Messages without notes go to their stream's notes, or else to their instrument's.
static int channel_to_follow(const Placing *placing, const MidiPart *own) {
  for (const MidiPart *part = placing->parts; part; part = part->next)
    if (part->has_notes && part->stream == own->stream && part->own_channel == NO_CHANNEL &&
        part->instrument != GM_DRUMS)
      return part->channel;
  const MidiPart *alike = first_alike(placing->parts, own);
  return alike != own ? alike->channel : placing->plain_channel;
}

// A program that the piece sends to a channel is not replaced by a mere likeness. On the drums'
// channel a program would choose a kit.
static void yield_programs(MidiPart *parts) {
  bool is_chosen[MIDI_CHANNELS] = {[DRUM_CHANNEL] = true};
  for (const MidiPart *part = parts; part; part = part->next)
    is_chosen[part->channel] |= part->has_programs && (!part->has_notes || part->own_channel >= 0);
  for (MidiPart *part = parts; part; part = part->next)
    if (part->is_nearest && is_chosen[part->channel])
      part->program = NO_PROGRAM;
}

bool midi_parts_place(MidiPart *parts) {
  Placing placing = {parts};
  place_named(&placing);
  place_plain(&placing);
  place_instruments(&placing);
  for (MidiPart *part = parts; part; part = part->next)
    if (part->channel == NO_CHANNEL)
      part->channel = channel_to_follow(&placing, part);
  yield_programs(parts);
  return !placing.has_shared;
}
