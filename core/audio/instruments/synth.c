// One tone of a pitched instrument: its glide, its envelope, and its division into blocks.
#include "audio/instruments/instrument.h"

static const double LOWEST_HZ = 1, HIGHEST_HZ = 1e6;
static const double MAX_HOLD = 1e6; // seconds

struct Synth {
  const Instrument *instrument;
  Tone tone;
  double rate, let_go;
  double bend, next_bend; // of the pitch: for the next block, and for the one after it
  bool is_bent;
  int64_t made; // frames
  Moment next;  // at `made`. Kept a block ahead, since copying one that was just written is slow
  float block[SYNTH_BLOCK];
  size_t used;                              // of the block
  double undecayed, decay_kept;             // it falls from 1, and keeps this share on each block
  float level;                              // of the envelope, at the end of the block
  double defaults[MAX_INSTRUMENT_CONTROLS]; // for a tone that has no values
  max_align_t state[];                      // the instrument's
};

size_t synth_size(void) {
  return sizeof(Synth) + instruments_state_size();
}

static Tone made_safe(const Instrument *instrument, Tone tone, double *defaults) {
  if (!tone.values) {
    instrument_read(instrument, NULL, defaults);
    tone.values = defaults;
  }
  tone.frequency = held_between(tone.frequency, LOWEST_HZ, HIGHEST_HZ);
  tone.end_frequency = held_between(tone.end_frequency, -HIGHEST_HZ, HIGHEST_HZ);
  tone.held = held_between(tone.held, 0, MAX_HOLD);
  return tone;
}

// When the release begins: never during the attack, and at the latest when the tone has died.
static double time_of_letting_go(const Instrument *instrument, Tone tone) {
  double held = fmax(tone.held + tone.held_after, instrument->attack);
  if (instrument->length)
    return fmin(held, instrument->length(instrument->patch, tone.frequency, tone.values));
  return instrument->decay > 0 && instrument->sustain == 0 ? fmin(held, instrument->decay) : held;
}

double instrument_length(const Instrument *instrument, Tone tone) {
  double defaults[MAX_INSTRUMENT_CONTROLS];
  return time_of_letting_go(instrument, made_safe(instrument, tone, defaults)) +
         instrument->release;
}

// A glide that passes through zero comes up again on the other side.
static inline double frequency_at(Tone tone, double time) {
  if (tone.end_frequency == tone.frequency)
    return tone.frequency;
  double progress = time < tone.held ? time / tone.held : time > 0;
  return fmax(fabs(tone.frequency + (tone.end_frequency - tone.frequency) * progress), LOWEST_HZ);
}

static inline Moment moment_at(const Synth *synth, int64_t frame) {
  double time = (double)frame / synth->rate;
  return (Moment){
      .time = time,
      .frequency = fmin(frequency_at(synth->tone, time) * synth->bend, 0.475 * synth->rate),
      .rate = synth->rate,
      .held = fmax(synth->tone.held + synth->tone.held_after, 1e-4),
      .cycle = synth->tone.cycle,
      .is_gliding = synth->is_bent || synth->tone.end_frequency != synth->tone.frequency,
      .values = synth->tone.values,
  };
}

// The part of the envelope that changes slowly enough to be drawn straight across a block.
static inline float level_at(const Synth *synth, Moment now) {
  const Instrument *instrument = synth->instrument;
  double level = instrument->level * (instrument->envelope ? instrument->envelope(now) : 1);
  if (instrument->decay > 0)
    level *= instrument->sustain + (1 - instrument->sustain) * synth->undecayed;
  if (now.time > synth->let_go) {
    double left = 1 - held_between((now.time - synth->let_go) / instrument->release, 0, 1);
    level *= left * left * left;
  }
  // A pitch too low to hear would be an offset, and one too high for the rate an alias.
  if (now.frequency < 16 || now.frequency > 0.45 * now.rate)
    level *= ease(now.frequency / 8 - 1) * ease((0.47 - now.frequency / now.rate) / 0.02);
  return (float)level;
}

static void apply_envelope(Synth *synth, Moment now, Moment next) {
  float level = now.time == 0 ? level_at(synth, now) : synth->level;
  synth->undecayed = synth->undecayed * synth->decay_kept + DENORMAL_GUARD;
  synth->level = level_at(synth, next);
  float slope = (synth->level - level) / SYNTH_BLOCK;
  Four frames = {0, 1, 2, 3};
#pragma GCC unroll 8
  for (float *at = synth->block; at < synth->block + SYNTH_BLOCK; at += 4, frames += 4)
    four_store(at, four_load(at) * (level + slope * frames));

  double attack = synth->instrument->attack;
  for (int i = 0; i < SYNTH_BLOCK && now.time < attack; i++)
    synth->block[i] *= (float)ease((now.time + i / now.rate) / attack);
}

static void make_block(Synth *synth) {
  if (synth->is_bent)
    synth->next = moment_at(synth, synth->made);
  Moment now = synth->next;
  synth->made += SYNTH_BLOCK;
  synth->used = 0;
  synth->bend = synth->next_bend;
  synth->next = moment_at(synth, synth->made);
  if (now.time >= synth->let_go + synth->instrument->release) {
    memset(synth->block, 0, sizeof synth->block);
    return;
  }
  synth->instrument->render(synth->state, now, synth->block);
  apply_envelope(synth, now, synth->next);
}

void synth_start(Synth *synth, const Instrument *instrument, Tone tone, double rate) {
  synth->instrument = instrument;
  synth->tone = made_safe(instrument, tone, synth->defaults);
  synth->rate = rate;
  synth->let_go = time_of_letting_go(instrument, synth->tone);
  synth->bend = synth->next_bend = 1;
  synth->is_bent = false;
  synth->made = 0;
  synth->used = SYNTH_BLOCK;
  synth->undecayed = 1;
  synth->decay_kept = instrument->decay > 0 ? decayed(SYNTH_BLOCK / rate, instrument->decay) : 1;
  synth->next = moment_at(synth, 0);
  memset(synth->state, 0, instrument->state_size);
  Moment start = moment_at(synth, 0);
  start.numbered = tone.numbered;
  if (instrument->start)
    instrument->start(synth->state, instrument->patch, start, tone.seed);
}

// It waits a block, because the level at the start of the next has been worked out from the pitch.
void synth_bend(Synth *synth, double bend) {
  synth->is_bent = true;
  synth->next_bend = bend;
  if (synth->made == 0)
    synth->bend = bend;
}

void synth_render(Synth *synth, float *out, size_t frames) {
  while (frames > 0) {
    if (synth->used == SYNTH_BLOCK)
      make_block(synth);
    size_t ready = SYNTH_BLOCK - synth->used, count = frames < ready ? frames : ready;
    if (count == SYNTH_BLOCK) // a copy of a known size needs no call
      memcpy(out, synth->block, sizeof synth->block);
    else
      memcpy(out, synth->block + synth->used, count * sizeof *out);
    synth->used += count;
    out += count;
    frames -= count;
  }
}
