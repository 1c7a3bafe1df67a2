#include "output/file/midi_mixer.h"

#include <math.h>

enum { VOLUME = 7, PAN = 10, USUAL_VOLUME = 100, UNKNOWN = -1 };

// A fade is looked at this often, and is written only where its value changes.
enum { MIN_FADE_STEP = TICKS_A_BEAT / 64, MAX_FADE_STEPS = 4096 };

// ---- What each channel can say ----

// A controller would move all the notes that sound, such as a cymbal that rings under a snare.
static bool can_follow_pan(const MidiPart *part) {
  return !part->has_many_pans ||
         !(part->has_pans_at_once || (part->instrument == GM_DRUMS && part->has_many_keys));
}

static void join(MixerChannel *channel, MidiPart *part) {
  const MidiPart *lead = channel->lead;
  if (!lead) {
    channel->lead = part;
    channel->has_pan = part->is_panned && can_follow_pan(part);
    return;
  }
  channel->has_many_streams |= part->stream != lead->stream;
  channel->has_many_programs |= part->program != lead->program;
  channel->has_pan &= !lead->has_many_pans && !part->has_many_pans && part->pan == lead->pan;
}

static void forget_settings(MixerChannel *channel) {
  channel->program = channel->volume = channel->pan = UNKNOWN;
}

void midi_mixer_start(MidiMixer *mixer, MidiStream *mix, MidiPart *parts) {
  mixer->mix = mix;
  for (MidiPart *part = parts; part; part = part->next)
    if (part->has_notes)
      join(&mixer->channels[part->channel], part);
  for (const MidiPart *part = parts; part; part = part->next)
    mixer->has_lost_pan |= part->has_notes && (part->has_many_pans || part->pan != CENTRE_PAN) &&
                           !mixer->channels[part->channel].has_pan;
  for (MixerChannel *own = mixer->channels; own < mixer->channels + MIDI_CHANNELS; own++) {
    own->has_volume =
        own->lead && (mix->is_faded || (!own->has_many_streams && own->lead->stream->is_faded));
    own->full_volume = USUAL_VOLUME;
    forget_settings(own);
  }
}

// ---- Faders ----

static double level_at(const MidiStream *stream, int64_t tick) {
  const FaderLine *line = &stream->fader;
  if (tick >= line->until)
    return line->end;
  double done = (double)(tick - line->from) / (double)(line->until - line->from);
  return line->start + (line->end - line->start) * done;
}

// In General MIDI, amplitude is the square of volume, and likewise of velocity.
static int scaled(MidiMixer *mixer, int value, double level) {
  double wanted = round(value * sqrt(fmax(0, level)));
  mixer->has_lost_volume |= wanted > MAX_7_BITS;
  return (int)fmin(wanted, MAX_7_BITS);
}

static int volume_at(MidiMixer *mixer, const MixerChannel *channel, int64_t tick) {
  double own = channel->has_many_streams ? 1 : level_at(channel->lead->stream, tick);
  return scaled(mixer, channel->full_volume, own * level_at(mixer->mix, tick));
}

static int64_t earlier(int64_t a, int64_t b) {
  return a < b ? a : b;
}

static int64_t next_step(const FaderLine *line, int64_t tick) {
  int64_t step = (line->until - line->from) / MAX_FADE_STEPS;
  step = step > MIN_FADE_STEP ? step : MIN_FADE_STEP;
  return tick < line->until ? earlier(tick + step, line->until) : INT64_MAX;
}

static int64_t next_move(const MidiMixer *mixer, int64_t tick) {
  int64_t next = next_step(&mixer->mix->fader, tick);
  for (const MixerChannel *own = mixer->channels; own < mixer->channels + MIDI_CHANNELS; own++)
    if (own->has_volume)
      next = earlier(next, next_step(&own->lead->stream->fader, tick));
  return next;
}

// ---- Messages ----

static MidiMessage controller(int channel, int number, int value) {
  return (MidiMessage){3, {(uint8_t)(CONTROLLER + channel), (uint8_t)number, (uint8_t)value}};
}

static MidiMessage program_change(int channel, int program) {
  return (MidiMessage){2, {(uint8_t)(PROGRAM + channel), (uint8_t)program}};
}

static bool changes(int *setting, int value) {
  bool is_new = *setting != value;
  *setting = value;
  return is_new;
}

// Adds what a channel lacks, and returns the end. Its program and a fixed pan are there from the
// start, where sequencers look for them.
static TrackMessage *add_settings(MidiMixer *mixer, int number, int64_t tick, TrackMessage *out) {
  MixerChannel *channel = &mixer->channels[number];
  const MidiPart *lead = channel->lead;
  if (!lead)
    return out;
  MidiTrack *track = lead->stream->track;
  if (tick == 0 && lead->program != NO_PROGRAM && channel->program == UNKNOWN) {
    channel->program = lead->program;
    *out++ = (TrackMessage){track, RANK_SETTING, program_change(number, lead->program)};
  }
  if (channel->has_volume && changes(&channel->volume, volume_at(mixer, channel, tick)))
    *out++ = (TrackMessage){track, RANK_SETTING, controller(number, VOLUME, channel->volume)};
  if (channel->has_pan && !lead->has_many_pans && changes(&channel->pan, lead->pan))
    *out++ = (TrackMessage){track, RANK_SETTING, controller(number, PAN, channel->pan)};
  return out;
}

// Notes what the piece itself sends. Returns false for a volume, which the faders then scale.
static bool take_setting(MidiMixer *mixer, MidiPart *part, const TrackMessage *own) {
  MixerChannel *channel = &mixer->channels[part->channel];
  const uint8_t *bytes = own->message.bytes;
  if (own->sysex.size > 0 || bytes[0] == RESET) { // either may reset the synthesiser
    for (int i = 0; i < MIDI_CHANNELS; i++)
      forget_settings(&mixer->channels[i]);
  } else if (bytes[0] < SYSEX && own->rank == RANK_SETUP) { // a bank waits for a program
    channel->program = UNKNOWN;
  } else if (bytes[0] == PROGRAM + part->channel) {
    channel->program = bytes[1];
    if (part->has_notes && channel->has_many_programs && part->own_channel == NO_CHANNEL)
      part->program = bytes[1];
  } else if (bytes[0] == CONTROLLER + part->channel && bytes[1] == VOLUME && channel->has_volume) {
    channel->full_volume = bytes[2];
    return false;
  }
  return true;
}

// Where instruments share a channel, each note has its program: the tracks are merged in their own
// order, so which came last is not known here. A note that a fader silences gets velocity 0.
static void prepare_note(MidiMixer *mixer, PartMessage *note) {
  const MidiPart *part = note->part;
  MixerChannel *channel = &mixer->channels[part->channel];
  TrackMessage *on = &note->own;
  if (part->program != NO_PROGRAM &&
      (changes(&channel->program, part->program) || channel->has_many_programs))
    on->program = program_change(part->channel, part->program);
  if (channel->has_pan && changes(&channel->pan, note->pan == NO_PAN ? CENTRE_PAN : note->pan))
    on->pan = controller(part->channel, PAN, channel->pan);
  if (channel->has_many_streams)
    on->message.bytes[2] =
        (uint8_t)scaled(mixer, on->message.bytes[2], level_at(part->stream, note->tick));
}

static void set_channel(PartMessage *message) {
  uint8_t *status = &message->own.message.bytes[0];
  if (message->own.sysex.size == 0 && *status < SYSEX)
    *status = (uint8_t)(*status - *status % MIDI_CHANNELS + message->part->channel);
}

static void write_tick(MidiMixer *mixer, int64_t tick, PartMessage *messages, size_t count,
                       TrackMessage *room) {
  TrackMessage *out = room;
  size_t at = 0;
  for (; at < count && !(messages[at].part && messages[at].own.rank == RANK_ON); at++) {
    PartMessage *next = &messages[at];
    if (!next->part) {
      next->stream->fader = next->line;
      continue;
    }
    set_channel(next);
    if (take_setting(mixer, next->part, &next->own))
      *out++ = next->own;
  }
  for (int channel = 0; channel < MIDI_CHANNELS; channel++)
    out = add_settings(mixer, channel, tick, out);
  for (; at < count; at++) {
    set_channel(&messages[at]);
    prepare_note(mixer, &messages[at]);
    *out++ = messages[at].own;
  }
  midi_tick_write(&mixer->keys, tick, room, (size_t)(out - room));
  mixer->next_tick = next_move(mixer, tick);
}

void midi_mixer_write(MidiMixer *mixer, int64_t tick, PartMessage *messages, size_t count,
                      TrackMessage *room) {
  while (mixer->next_tick < tick)
    write_tick(mixer, mixer->next_tick, NULL, 0, room);
  write_tick(mixer, tick, messages, count, room);
}
