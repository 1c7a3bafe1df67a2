#include "audio/mixer.h"

#include <stdlib.h>

#include "audio/channels.h"
#include "audio/limiter.h"
#include "audio/soundfont/general_midi.h"
#include "audio/voice_stealing.h"
#include "base/limits.h"

// Every voice may be fading out while another takes its place, and one more is being started.
enum { VOICE_SLOTS = 2 * MAX_VOICES + 1 };
_Static_assert(MAX_CHANNELS > VOICE_SLOTS + LIMIT_PLAYER_STREAMS, "every voice and fader has one");

// What an effect is given in this block. The frames mean nothing unless it `is_used`.
typedef struct Send {
  bool is_used;
  Block frames;
} Send;

struct Mixer {
  double rate;
  Voice *voices[VOICE_SLOTS]; // `count` that sound, oldest first, and then the idle ones
  size_t count;
  Orbit orbits[ORBIT_COUNT];
  Send to_delay[ORBIT_COUNT], to_reverb[ORBIT_COUNT];
  Limiter limiter;
  Voice slots[VOICE_SLOTS];
  char *memory;               // of the voices' synths and effects
  Block blocks[SIDE_BY_SIDE]; // of the voices that are being rendered
  int64_t frame;              // how many have been rendered
  Channels channels;
};

static size_t synth_room(void) {
  return (synth_size() / sizeof(max_align_t) + 1) * sizeof(max_align_t);
}

Mixer *mixer_new(double rate, size_t lead) {
  Mixer *mixer = calloc(1, sizeof *mixer);
  char *memory = calloc(VOICE_SLOTS, synth_room() + OWN_STATE_SIZE);
  if (!mixer || !memory) {
    free(mixer);
    free(memory);
    return NULL;
  }
  mixer->rate = rate;
  channels_init(&mixer->channels, rate);
  limiter_init(&mixer->limiter, rate, lead);
  mixer->memory = memory;
  for (size_t i = 0; i < VOICE_SLOTS; i++)
    mixer->voices[i] = &mixer->slots[i];
  return mixer;
}

void mixer_bypass_limiter(Mixer *mixer) {
  mixer->limiter.is_bypassed = true;
}

void mixer_free(Mixer *mixer) {
  for (size_t i = 0; mixer && i < mixer->count; i++)
    voice_params_release(&mixer->voices[i]->params);
  if (mixer)
    free(mixer->memory);
  free(mixer);
}

// ---- Starting and stopping ----

static void give_states_back(Voice *voice) {
  if (voice->params.pool)
    state_pool_give_back(voice->params.pool, voice->effects.states);
}

// The rest keep their order, and with it the rounding of their sum.
static void retire_finished(Mixer *mixer) {
  size_t kept = 0;
  for (size_t i = 0; i < mixer->count; i++) {
    Voice *voice = mixer->voices[i];
    if (voice_frames_left(voice) > 0) {
      mixer->voices[i] = mixer->voices[kept];
      mixer->voices[kept++] = voice;
    } else {
      voice->channel->voice_count--;
      give_states_back(voice);
      voice_params_release(&voice->params);
    }
  }
  mixer->count = kept;
}

static bool cuts(const VoiceParams *later, const VoiceParams *earlier) {
  bool is_same_sound = later->sample == earlier->sample && later->instrument == earlier->instrument;
  if (later->stem.buffer && earlier->stem.buffer)
    is_same_sound = later->stem.buffer->sound == earlier->stem.buffer->sound;
  if (later->font_note && earlier->font_note)
    is_same_sound |= later->program == earlier->program && later->program != GM_DRUMS;
  if (later->stem.buffer && later->stem.buffer == earlier->stem.buffer)
    return false;
  return later->cut != 0 && fabs(later->cut) == fabs(earlier->cut) &&
         (later->orbit == earlier->orbit || later->cuts_all_orbits) &&
         (later->cut > 0 || is_same_sound);
}

// A stem that is stopped so does not join again with its next part.
static void cut_off(const Mixer *mixer, Voice *voice) {
  if (voice->params.stem.buffer && voice->params.stem.until >= mixer->frame)
    voice->params.stem.buffer->is_cut = true;
  voice_stop(voice, mixer->rate);
}

// Stops what the newest voice cuts, and then another if there are still too many.
static void make_way(Mixer *mixer) {
  const VoiceParams *params = &mixer->voices[mixer->count - 1]->params;
  size_t sounding = 1;
  for (size_t i = mixer->count - 1; i-- > 0;) {
    Voice *voice = mixer->voices[i];
    if (cuts(params, &voice->params))
      cut_off(mixer, voice);
    sounding += !voice_is_stopping(voice);
  }
  if (sounding > MAX_VOICES)
    cut_off(mixer, voice_to_steal(mixer->voices, mixer->count - 1));
  retire_finished(mixer);
}

// Only in a flood of events do fading voices fill every slot.
static void drop_most_faded(Mixer *mixer) {
  Voice *chosen = NULL;
  for (size_t i = 0; i < mixer->count; i++) {
    Voice *voice = mixer->voices[i];
    if (voice_is_stopping(voice) &&
        (!chosen || voice_frames_left(voice) < voice_frames_left(chosen)))
      chosen = voice;
  }
  if (chosen)
    chosen->length = chosen->age;
  retire_finished(mixer);
}

// If the pool is full, the oldest voices that use it end at once.
static char *take_from_pool(Mixer *mixer, const VoiceParams *params) {
  size_t size = voice_params_state_size(params);
  char *states = state_pool_take(params->pool, size);
  for (size_t i = 0; !states && i < mixer->count;) {
    if (!mixer->voices[i]->params.pool) {
      i++;
      continue;
    }
    mixer->voices[i]->length = mixer->voices[i]->age;
    retire_finished(mixer);
    states = state_pool_take(params->pool, size);
  }
  return states;
}

// A slot is not written to until it is used, so that the pages of the others are never touched.
static void give_memory(Mixer *mixer, Voice *voice) {
  char *memory = mixer->memory + (size_t)(voice - mixer->slots) * (synth_room() + OWN_STATE_SIZE);
  voice->synth = (Synth *)memory;
  voice->own_states = memory + synth_room();
}

// Starts the first idle voice. Returns false if there is nothing to hear.
static bool start_idle_voice(Mixer *mixer, const VoiceParams *params, int64_t frame) {
  char *pooled = params->pool ? take_from_pool(mixer, params) : NULL;
  if (params->pool && !pooled)
    return false;
  Voice *voice = mixer->voices[mixer->count];
  give_memory(mixer, voice);
  voice->effects.states = pooled ? pooled : voice->own_states;
  bool is_heard = voice_start(voice, params, frame, mixer->rate);
  if (!is_heard)
    give_states_back(voice);
  return is_heard;
}

static void set_orbit(Orbit *orbit, const VoiceParams *params, Orbit made) {
  if (made.delay)
    orbit->delay = made.delay;
  if (made.reverb)
    orbit->reverb = made.reverb;
  if (orbit->delay && params->sets_delay)
    delay_set(orbit->delay, params->echoes);
  if (orbit->reverb && params->sets_size)
    reverb_set_size(orbit->reverb, params->size);
}

void mixer_start(Mixer *mixer, const VoiceParams *params, Orbit orbit, StreamId stream,
                 int64_t frame) {
  if (!start_idle_voice(mixer, params, frame))
    return;
  Voice *voice = mixer->voices[mixer->count++];
  voice->channel = channels_take(&mixer->channels, stream, mixer->frame);
  voice->channel->voice_count++;
  voice_params_retain(params);
  voice->loudness = (float)gain_curve_at(&voice->channel->curve, mixer->frame);
  set_orbit(&mixer->orbits[params->orbit], params, orbit);
  make_way(mixer);
  if (mixer->count == VOICE_SLOTS)
    drop_most_faded(mixer);
}

// A recording that starts just as another of its stream ends follows that with nothing between.
static void end_finished_stems(Mixer *mixer, StreamId stream) {
  for (size_t i = 0; i < mixer->count; i++) {
    Voice *voice = mixer->voices[i];
    if (voice->channel->stream == stream && voice_has_finished_stem(voice))
      voice->params.stem.is_followed = true;
  }
}

void mixer_play_stem(Mixer *mixer, const VoiceParams *params, Orbit orbit, StreamId stream) {
  const StemPart *part = &params->stem;
  part->buffer->is_cut &= !part->is_onset;
  if (part->buffer->is_cut || part->until <= mixer->frame)
    return;
  for (size_t i = 0; i < mixer->count; i++)
    if (voice_continue(mixer->voices[i], part))
      return;
  VoiceParams own = *params;
  own.stem.fades_in |= part->from < mixer->frame;
  if (!own.stem.fades_in)
    end_finished_stems(mixer, stream);
  mixer_start(mixer, &own, orbit, stream, mixer->frame);
}

void mixer_panic(Mixer *mixer) {
  for (size_t i = 0; i < mixer->count; i++) {
    Voice *voice = mixer->voices[i];
    voice_stop(voice, mixer->rate);
    voice->params.delay = voice->params.room = 0;
  }
  retire_finished(mixer);
  for (Orbit *orbit = mixer->orbits; orbit < mixer->orbits + ORBIT_COUNT; orbit++) {
    if (orbit->delay)
      delay_clear(orbit->delay);
    if (orbit->reverb)
      reverb_clear(orbit->reverb);
  }
}

// ---- Channels ----

static bool are_orbits_quiet(const Mixer *mixer) {
  for (const Orbit *orbit = mixer->orbits; orbit < mixer->orbits + ORBIT_COUNT; orbit++)
    if ((orbit->delay && !delay_is_quiet(orbit->delay)) ||
        (orbit->reverb && !reverb_is_quiet(orbit->reverb)))
      return false;
  return true;
}

static void choke(Mixer *mixer, const ChannelChange *change) {
  for (size_t i = 0; i < mixer->count; i++) {
    Voice *voice = mixer->voices[i];
    if (voice->channel->stream != change->stream || voice->age == 0)
      continue;
    if (change->seconds > 0)
      voice_ramp_down(voice, change->seconds, mixer->rate);
    else
      cut_off(mixer, voice);
  }
}

void mixer_change(Mixer *mixer, const ChannelChange *change) {
  if (change->action == CHANNEL_CHOKE) {
    choke(mixer, change);
  } else if (change->stream == WHOLE_MIX) {
    bool is_sounding = (mixer->count > 0 && mixer->voices[0]->age > 0) || !are_orbits_quiet(mixer);
    gain_curve_change(&mixer->channels.master, change, mixer->frame, is_sounding);
  } else {
    MixChannel *channel = channels_take(&mixer->channels, change->stream, mixer->frame);
    bool is_sounding = channel->voice_count > 0 && channel->sounded_until == mixer->frame;
    gain_curve_change(&channel->curve, change, mixer->frame, is_sounding);
  }
}

double mixer_level(const Mixer *mixer, StreamId stream) {
  return channels_level(&mixer->channels, stream);
}

// ---- Rendering ----

// Its frames, silent if this is the block's first use of them.
static Block *send_open(Send *send) {
  if (!send->is_used)
    block_clear(&send->frames, 0, BLOCK_FRAMES);
  send->is_used = true;
  return &send->frames;
}

// Adds a voice's frames to its channel and to its sends, from `at` on, after the channel's gain.
static void mix_voice(Mixer *mixer, Voice *voice, Block *frames, size_t at, size_t count) {
  const VoiceParams *params = &voice->params;
  MixChannel *channel = voice->channel;
  int64_t frame = mixer->frame + (int64_t)at;
  channel_apply(channel, frames, at, count);
  voice_measure(voice, frames, frame, count);
  if (count > 0 && frame + (int64_t)count > channel->sounded_until)
    channel->sounded_until = frame + (int64_t)count;
  const Kernels *vector = kernels();
  // As in SuperDirt, the delay passes on what it is given, besides echoing it.
  vector->add(&channel->sum, at, frames, count, (float)(params->level * (1 + params->delay)));
  if (params->delay != 0)
    vector->add(send_open(&mixer->to_delay[params->orbit]), at, frames, count,
                (float)(params->level * params->delay));
  if (params->room != 0)
    vector->add(send_open(&mixer->to_reverb[params->orbit]), at, frames, count,
                (float)(params->level * params->room));
}

// Up to SIDE_BY_SIDE voices. If any is modulated, they go one control period at a time.
static void mix_group(Mixer *mixer, Voice *const *voices, size_t voice_count, size_t count) {
  bool is_modulated = false;
  for (size_t i = 0; i < voice_count; i++)
    is_modulated |= voices[i]->is_modulated;
  for (size_t at = 0, run; at < count; at += run) {
    int64_t frame = mixer->frame + (int64_t)at;
    size_t period = CONTROL_FRAMES - (size_t)(frame % CONTROL_FRAMES), made[SIDE_BY_SIDE];
    run = is_modulated && period < count - at ? period : count - at;
    voices_render(voices, voice_count, frame, run, mixer->blocks, made);
    for (size_t i = 0; i < voice_count; i++)
      mix_voice(mixer, voices[i], &mixer->blocks[i], at, made[i]);
  }
}

static void mix_orbit(Mixer *mixer, int index, Block *mix, size_t count) {
  const Orbit *orbit = &mixer->orbits[index];
  Send *to_delay = &mixer->to_delay[index], *to_reverb = &mixer->to_reverb[index];
  if (orbit->delay && (to_delay->is_used || !delay_is_quiet(orbit->delay)))
    delay_run(orbit->delay, send_open(to_delay), mix, count);
  if (orbit->reverb && (to_reverb->is_used || !reverb_is_quiet(orbit->reverb)))
    reverb_run(orbit->reverb, send_open(to_reverb), mix, count);
  to_delay->is_used = to_reverb->is_used = false;
}

static void render_block(Mixer *mixer, float *out, size_t count) {
  Block mix;
  block_clear(&mix, 0, count + BLOCK_SPARE);
  channels_age_meters(&mixer->channels, mixer->frame);
  for (size_t i = 0; i < mixer->count; i++)
    channel_open(mixer->voices[i]->channel, mixer->frame, count);
  for (size_t i = 0; i < mixer->count; i += SIDE_BY_SIDE) {
    size_t rest = mixer->count - i;
    mix_group(mixer, mixer->voices + i, rest < SIDE_BY_SIDE ? rest : SIDE_BY_SIDE, count);
  }
  channels_mix(&mixer->channels, &mix, count);
  retire_finished(mixer);
  for (int i = 0; i < ORBIT_COUNT; i++)
    mix_orbit(mixer, i, &mix, count);
  channels_apply_master(&mixer->channels, &mix, mixer->frame, count);
  limiter_run(&mixer->limiter, &mix, out, count);
  mixer->frame += (int64_t)count;
}

void mixer_render(Mixer *mixer, float *out, size_t frames) {
  while (frames > 0 && !(mixer_is_quiet(mixer) && limiter_is_at_rest(&mixer->limiter))) {
    size_t count = frames < BLOCK_FRAMES ? frames : BLOCK_FRAMES;
    render_block(mixer, out, count);
    out += 2 * count;
    frames -= count;
  }
  memset(out, 0, 2 * frames * sizeof *out);
  mixer->frame += (int64_t)frames;
  channels_age_meters(&mixer->channels, mixer->frame);
}

bool mixer_is_quiet(const Mixer *mixer) {
  return mixer->count == 0 && are_orbits_quiet(mixer) && limiter_is_empty(&mixer->limiter);
}
