#include "audio/voice.h"

#include "audio/instruments/instrument.h"

static const double MAX_FADE = 0.19098; // of the whole sound
static const double MIN_STOP = 0.004;   // seconds
static const double STEM_FADE = 0.005;  // seconds, at least
static const double ENDLESS = 1e9;      // seconds
static const double MIN_FREQUENCY = 1;  // Hz

static const double BUS_SECONDS = 0.005; // the time constant with which a control follows its bus
static const double MAX_BUS_AMP = 100;

// Of a frame: a sample that is one frame long must sound even at a lower rate than its own.
static const double SHORTEST_SOUND = 0.01;

// `n` is a pitch only for an instrument, and not for every one.
static double frequency_of(const VoiceParams *params, Pitch pitch) {
  if (!params->instrument || params->instrument->n_is_no_pitch)
    return pitch.frequency;
  if (!params->has_note && params->instrument->own_pitch > 0)
    return pitch.frequency * params->instrument->own_pitch / MIDDLE_C;
  return pitch.frequency * exp2(held_between(pitch.n / 12, -40, 40));
}

static bool is_speed_a_pitch(const VoiceParams *params) {
  return !params->instrument || !params->instrument->speed_is_no_pitch;
}

static void describe_note(Voice *voice) {
  VoiceParams *params = &voice->params;
  double frequency = frequency_of(params, voice_params_pitch(params));
  double last = params->last_pitch.frequency > 0 ? frequency_of(params, params->last_pitch) : 0;
  voice->frequency = frequency * (is_speed_a_pitch(params) ? fabs(params->speed) : 1);
  params->effects.note = (EffectNote){held_between(params->length, 0, MAX_SOUND), voice->frequency,
                                      last > 0 && frequency > 0 ? 12 * log2(last / frequency) : 0};
}

// It depends on no other event, so that a stream sounds the same alone as in the mix.
static uint64_t seed_of(const Voice *voice, int64_t frame) {
  return (uint64_t)frame * 1000003 + (uint64_t)held_between(voice->frequency * 1000, 0, 1e18);
}

// Returns how many seconds it lasts.
static double start_synth(Voice *voice, int64_t frame, double rate) {
  const VoiceParams *params = &voice->params;
  double frequency = voice->frequency;
  if (frequency < MIN_FREQUENCY || frequency >= rate / 2 || params->length <= 0)
    return 0;
  double glide = is_speed_a_pitch(params) ? 1 + params->accelerate : 1;
  Tone tone = {
      .frequency = frequency,
      .end_frequency = held_between(frequency * glide, MIN_FREQUENCY, rate / 2),
      .held = fmin(params->length, MAX_SOUND),
      .seed = seed_of(voice, frame),
      .held_after = effect_settings_release(&params->effects),
      .values = params->instrument_values,
      .cycle = params->cycle,
      .numbered = params->numbered,
  };
  synth_start(voice->synth, params->instrument, tone, rate);
  return instrument_length(params->instrument, tone);
}

static Stereo pan_gains(double pan) {
  return (Stereo){sin((1 - pan) * M_PI / 2), sin(pan * M_PI / 2)};
}

static void start_pan(Voice *voice) {
  Stereo pan = voice->params.buses.has_pan ? (Stereo){1, 1} : pan_gains(voice->params.pan);
  voice->pan[0] = (float)pan[0];
  voice->pan[1] = (float)pan[1];
}

// ---- Stems ----

// One that an envelope will end within the part needs no more of them.
static void take_part(Voice *voice, const StemPart *part) {
  int64_t length = voice->age + part->until - voice->stem_playhead.frame;
  voice->params.stem = *part;
  voice->length = length + voice->fade_out;
  if (length >= voice->max_length) {
    voice->length = voice->max_length;
    part->buffer->is_cut = true;
  }
}

// It fades in as it fades out, so one voice takes over from another with no change of level.
static void start_stem(Voice *voice, int64_t frame, double rate) {
  VoiceParams *params = &voice->params;
  const StemPart *part = &params->stem;
  double left = fmin(part->end - stem_line_at(part->line, (double)frame), 1) / part->line.slope;
  params->effects.note.seconds = held_between(left, 1, ENDLESS * rate) / rate;
  params->effects.note.frame = frame;
  chain_start(&voice->effects, &params->effects, rate);
  voice->is_modulated = bus_links_exist(&params->buses) || voice->effects.varying;
  voice->stem_playhead = (StemPlayhead){frame, .gain = 1};
  voice->max_length = (int64_t)ceil(fmin(effect_settings_length(&params->effects), ENDLESS) * rate);
  voice->fade_out = (int64_t)(held_between(params->fade, STEM_FADE, MAX_SOUND) * rate);
  voice->fade_in = part->fades_in ? voice->fade_out : 0;
  take_part(voice, part);
}

// An envelope starts anew with each onset, and so needs a new voice.
bool voice_continue(Voice *voice, const StemPart *part) {
  const StemPart *own = &voice->params.stem;
  if (own->buffer != part->buffer || own->controls != part->controls || voice_is_stopping(voice) ||
      own->until < voice->stem_playhead.frame ||
      (part->is_onset && effect_settings_length(&voice->params.effects) < ENDLESS))
    return false;
  take_part(voice, part);
  return true;
}

bool voice_has_finished_stem(const Voice *voice) {
  const StemPart *part = &voice->params.stem;
  return part->buffer && part->until == voice->stem_playhead.frame &&
         stem_line_at(part->line, (double)part->until + 1) >= ceil(part->end);
}

// ---- Any voice ----

bool voice_start(Voice *voice, const VoiceParams *params, int64_t frame, double rate) {
  *voice = (Voice){.params = *params,
                   .synth = voice->synth,
                   .own_states = voice->own_states,
                   .effects.states = voice->effects.states};
  params = &voice->params;
  describe_note(voice);
  if (params->stem.buffer) // how long it will play is not known
    voice->params.effects.note.held = ENDLESS;
  voice->params.effects.note.seed = seed_of(voice, frame);
  bus_links_start(&params->buses, &voice->params.effects);
  start_pan(voice);
  if (params->fade_seconds > 0) { // it joins a line that began before it did
    voice_ramp_down(voice, params->fade_seconds / fmax(1 - params->faded, 1e-6), rate);
    voice->ramp_at = -(int64_t)(params->faded * (double)voice->ramp_length);
  }
  if (params->stem.buffer) {
    start_stem(voice, frame, rate);
    return true;
  }
  double limit = params->sample ? playhead_start(&voice->playhead, params, rate)
                                : start_synth(voice, frame, rate);
  double seconds = params->sample ? fmin(limit, voice->playhead.natural) : limit;
  if (seconds * rate < SHORTEST_SOUND)
    return false;
  voice->params.effects.note.seconds = seconds;
  voice->params.effects.note.frame = frame;
  chain_start(&voice->effects, &params->effects, rate);
  limit = fmin(limit, effect_settings_length(&params->effects));
  seconds = fmin(seconds, limit);
  voice->is_modulated = bus_links_exist(&params->buses) || voice->effects.varying ||
                        voice->effects.is_bent || (params->sample && params->accelerate != 0);

  // A sample's own beginning needs no fade, and would lose its attack to one.
  bool starts_midway = params->sample && voice->playhead.origin > 0;
  voice->length = (int64_t)ceil(seconds * rate - SHORTEST_SOUND / 2);
  voice->max_length = (int64_t)ceil(limit * rate);
  voice->fade_out = (int64_t)(fmin(params->fade, MAX_FADE * seconds) * rate);
  voice->fade_in = starts_midway ? voice->fade_out : 0;
  return true;
}

void voice_ramp_down(Voice *voice, double seconds, double rate) {
  static const double LONGEST = 1e9; // seconds, so that its frames can be counted
  if (voice->ramp_length > 0)
    return;
  voice->ramp_at = voice->age;
  voice->ramp_length = (int64_t)ceil(held_between(seconds, MIN_STOP, LONGEST) * rate);
}

void voice_stop(Voice *voice, double rate) {
  if (voice_is_stopping(voice))
    return;
  if (voice->age == 0)
    voice->length = 0;
  voice->stop_at = voice->age;
  voice->stop_fade = (int64_t)fmax((double)voice->fade_out, ceil(MIN_STOP * rate));
}

static void move_playhead(Voice *voice, int64_t frames, double bend) {
  playhead_set_speed(&voice->playhead, voice->played + bend * (double)(frames - 1) / 2, bend);
  // Once the last fade has begun, moving the end would make a step in it.
  if (voice->effects.is_bent && voice->length - voice->age > (voice->age ? voice->fade_out : 0)) {
    double left = (voice->playhead.natural * voice->effects.rate - voice->played) / bend;
    voice->length = (int64_t)fmin((double)voice->age + ceil(fmax(left, (double)voice->fade_out)),
                                  (double)voice->max_length);
  }
  voice->played += bend * (double)frames;
}

static void aim_gains(MovingGains *gains, Stereo target, double share) {
  gains->target += share * (target - gains->target);
  if (share == 1)
    gains->now = gains->target;
}

static void apply_gains(MovingGains *gains, Block *block, size_t count) {
  for (size_t i = 0; i < count; i++) {
    gains->now = (Stereo){smoothed(gains->now[0], gains->target[0]),
                          smoothed(gains->now[1], gains->target[1])};
    block_set(block, i, block_frame(block, i) * gains->now);
  }
}

// Returns a bit for each effect that has moved. A voice starts at its buses' values, even if they
// were set later on the same frame.
static uint64_t follow_buses(Voice *voice, int64_t frames) {
  const BusLinks *links = &voice->params.buses;
  double share =
      voice->age == 0 ? 1 : -expm1(-(double)frames / (BUS_SECONDS * voice->effects.rate));
  // As in SuperDirt, `pan` on a bus runs from -1 to 1.
  if (links->has_pan)
    aim_gains(&voice->bus_pan,
              pan_gains(fabs(remainder((links->values[links->pan_bus] + 1) / 2, 2))), share);
  if (links->has_amp) {
    double amp = links->values[links->amp_bus];
    amp = amp > -1 ? fmin(amp, MAX_BUS_AMP) : 0; // below that it looks like decibels
    aim_gains(&voice->bus_amp, (Stereo){amp, amp}, share);
  }
  return bus_links_follow(links, &voice->params.effects, share);
}

// Renews what moves, for the next `frames`.
static void modulate(Voice *voice, int64_t frames) {
  Chain *chain = &voice->effects;
  uint64_t moved = bus_links_exist(&voice->params.buses) ? follow_buses(voice, frames) : 0;
  uint64_t retuned = chain->varying | (voice->age == 0 ? moved : 0);
  double bend = chain->is_bent ? chain_bend(chain, (size_t)frames) : 1;
  if (chain->is_bent) {
    voice->params.effects.note.frequency = voice->frequency * bend;
    retuned |= chain->settings->on & (uint64_t)1 << EFFECT_fm;
  }
  if (voice->params.sample)
    move_playhead(voice, frames, bend);
  else if (chain->is_bent && voice->params.instrument)
    synth_bend(voice->synth, bend);
  if (moved | retuned | chain->sliding)
    chain_move(chain, voice->age == 0 ? 0 : moved, retuned, (size_t)frames);
}

// A note of General MIDI may start before all of it is rendered. If the voice catches up, it waits.
static bool is_ahead_of_note(const Voice *voice, size_t count) {
  enum { INTERPOLATED = 4 };
  const Playhead *head = &voice->playhead;
  return voice->params.font_note &&
         ((head->travelled + (Place)count * head->step) >> PLACE_BITS) + INTERPOLATED >=
             voice->params.font_note->ready;
}

static void read_source(Voice *voice, Block *block, size_t count) {
  if (is_ahead_of_note(voice, count)) {
    block_clear(block, 0, count);
  } else if (voice->params.stem.buffer) {
    stem_playhead_read(&voice->stem_playhead, &voice->params.stem, block, count, voice->pan);
  } else if (voice->params.sample) {
    playhead_read(&voice->playhead, block, count, voice->pan);
  } else {
    synth_render(voice->synth, block->sides[0], count);
    kernels()->spread(block, block->sides[0], count, voice->pan);
  }
  if (voice->params.buses.has_pan)
    apply_gains(&voice->bus_pan, block, count);
}

// Applies half a cosine to the frames that lie within `length` after `start`, which is counted from
// the first of them. It rises if `direction` is 1, and falls if it is -1.
static void fade(Block *block, size_t count, int64_t start, int64_t length, double direction) {
  for (int64_t i = start > 0 ? start : 0; i < (int64_t)count && i < start + length; i++) {
    double angle = M_PI * ((double)(i - start) + 0.5) / (double)length;
    block_scale_frame(block, (size_t)i, (1 - direction * cos(angle)) / 2);
  }
}

static void fade_ends(const Voice *voice, Block *block, size_t count) {
  fade(block, count, -voice->age, voice->fade_in, 1);
  fade(block, count, voice->length - voice->fade_out - voice->age, voice->fade_out, -1);
  fade(block, count, voice->stop_at - voice->age, voice->stop_fade, -1);
  for (size_t i = 0; voice->ramp_length > 0 && i < count; i++) {
    double done = (double)(voice->age + (int64_t)i - voice->ramp_at);
    block_scale_frame(block, i, 1 - done / (double)voice->ramp_length);
  }
}

void voices_render(Voice *const *voices, size_t voice_count, int64_t frame, size_t count,
                   Block *blocks, size_t *made) {
  Chain *chains[SIDE_BY_SIDE] = {0};
  for (size_t i = 0; i < voice_count; i++) {
    Voice *voice = voices[i];
    if (voice->is_modulated && voice_frames_left(voice) > 0 &&
        (voice->age == 0 || frame % CONTROL_FRAMES == 0))
      modulate(voice, CONTROL_FRAMES - frame % CONTROL_FRAMES);
    made[i] = voice_frames_left(voice) < (int64_t)count ? (size_t)voice_frames_left(voice) : count;
    read_source(voice, &blocks[i], made[i]);
    if (made[i] < count)
      block_clear(&blocks[i], made[i], count);
    chains[i] = &voice->effects;
  }
  chains_run(chains, blocks, voice_count, count);
  for (size_t i = 0; i < voice_count; i++) {
    if (voices[i]->params.buses.has_amp)
      apply_gains(&voices[i]->bus_amp, &blocks[i], made[i]);
    fade_ends(voices[i], &blocks[i], made[i]);
    voices[i]->age += (int64_t)made[i];
  }
}
