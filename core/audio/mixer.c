#include "audio/mixer.h"

#include <stdlib.h>

#include "audio/limiter.h"
#include "audio/voice.h"

// Every voice may be fading out while another takes its place, and one more is being started.
enum { VOICE_SLOTS = 2 * MAX_VOICES + 1 };

// What an effect is given in this block. The frames mean nothing unless it `is_used`.
typedef struct Send {
  bool is_used;
  Stereo frames[BLOCK_FRAMES];
} Send;

struct Mixer {
  double rate;
  Voice *voices[VOICE_SLOTS]; // `count` that sound, oldest first, and then the idle ones
  size_t count;
  Orbit orbits[ORBIT_COUNT];
  Send to_delay[ORBIT_COUNT], to_reverb[ORBIT_COUNT];
  Limiter limiter;
  Voice slots[VOICE_SLOTS];
  char *synths;
};

Mixer *mixer_new(double rate) {
  size_t stride = (synth_size() / sizeof(max_align_t) + 1) * sizeof(max_align_t);
  Mixer *mixer = calloc(1, sizeof *mixer);
  char *synths = calloc(VOICE_SLOTS, stride);
  if (!mixer || !synths) {
    free(mixer);
    free(synths);
    return NULL;
  }
  mixer->rate = rate;
  mixer->limiter = limiter_at_rest(rate);
  mixer->synths = synths;
  for (size_t i = 0; i < VOICE_SLOTS; i++) {
    mixer->slots[i].synth = (Synth *)(synths + i * stride);
    mixer->voices[i] = &mixer->slots[i];
  }
  return mixer;
}

void mixer_free(Mixer *mixer) {
  if (mixer)
    free(mixer->synths);
  free(mixer);
}

// ---- Starting and stopping ----

// The rest keep their order, and with it the rounding of their sum.
static void retire_finished(Mixer *mixer) {
  size_t kept = 0;
  for (size_t i = 0; i < mixer->count; i++) {
    Voice *voice = mixer->voices[i];
    if (voice_frames_left(voice) > 0) {
      mixer->voices[i] = mixer->voices[kept];
      mixer->voices[kept++] = voice;
    }
  }
  mixer->count = kept;
}

static bool cuts(const VoiceParams *later, const VoiceParams *earlier) {
  bool is_same_sound = later->sample == earlier->sample && later->instrument == earlier->instrument;
  return later->cut != 0 && fabs(later->cut) == fabs(earlier->cut) &&
         (later->orbit == earlier->orbit || later->cuts_all_orbits) &&
         (later->cut > 0 || is_same_sound);
}

// Stops what the newest voice cuts, and then the oldest if there are still too many.
static void make_way(Mixer *mixer) {
  const VoiceParams *params = &mixer->voices[mixer->count - 1]->params;
  size_t sounding = 1;
  for (size_t i = mixer->count - 1; i-- > 0;) {
    Voice *voice = mixer->voices[i];
    if (sounding == MAX_VOICES || cuts(params, &voice->params))
      voice_stop(voice, mixer->rate);
    sounding += !voice_is_stopping(voice);
  }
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

void mixer_start(Mixer *mixer, const VoiceParams *params, Orbit orbit, int64_t frame) {
  if (!voice_start(mixer->voices[mixer->count], params, frame, mixer->rate))
    return;
  mixer->count++;
  set_orbit(&mixer->orbits[params->orbit], params, orbit);
  make_way(mixer);
  if (mixer->count == VOICE_SLOTS)
    drop_most_faded(mixer);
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

// ---- Rendering ----

static void add(Stereo *to, const Stereo *from, size_t count, double gain) {
  for (size_t i = 0; i < count; i++)
    to[i] += gain * from[i];
}

// Its frames, silent if this is the block's first use of them.
static Stereo *send_open(Send *send, size_t count) {
  if (!send->is_used)
    memset(send->frames, 0, count * sizeof(Stereo));
  send->is_used = true;
  return send->frames;
}

static void mix_voice(Mixer *mixer, Voice *voice, Stereo *mix, size_t count) {
  const VoiceParams *params = &voice->params;
  Stereo frames[BLOCK_FRAMES];
  size_t made = voice_render(voice, frames, count);
  // As in SuperDirt, the delay passes on what it is given, besides echoing it.
  add(mix, frames, made, params->level * (1 + params->delay));
  if (params->delay != 0)
    add(send_open(&mixer->to_delay[params->orbit], count), frames, made,
        params->level * params->delay);
  if (params->room != 0)
    add(send_open(&mixer->to_reverb[params->orbit], count), frames, made,
        params->level * params->room);
}

static void mix_orbit(Mixer *mixer, int index, Stereo *mix, size_t count) {
  const Orbit *orbit = &mixer->orbits[index];
  Send *to_delay = &mixer->to_delay[index], *to_reverb = &mixer->to_reverb[index];
  if (orbit->delay && (to_delay->is_used || !delay_is_quiet(orbit->delay)))
    delay_run(orbit->delay, send_open(to_delay, count), mix, count);
  if (orbit->reverb && (to_reverb->is_used || !reverb_is_quiet(orbit->reverb)))
    reverb_run(orbit->reverb, send_open(to_reverb, count), mix, count);
  to_delay->is_used = to_reverb->is_used = false;
}

static void render_block(Mixer *mixer, float *out, size_t count) {
  Stereo mix[BLOCK_FRAMES];
  memset(mix, 0, count * sizeof *mix);
  for (size_t i = 0; i < mixer->count; i++)
    mix_voice(mixer, mixer->voices[i], mix, count);
  retire_finished(mixer);
  for (int i = 0; i < ORBIT_COUNT; i++)
    mix_orbit(mixer, i, mix, count);
  limiter_run(&mixer->limiter, mix, out, count);
}

void mixer_render(Mixer *mixer, float *out, size_t frames) {
  while (frames > 0 && !(mixer_is_quiet(mixer) && limiter_is_at_rest(&mixer->limiter))) {
    size_t count = frames < BLOCK_FRAMES ? frames : BLOCK_FRAMES;
    render_block(mixer, out, count);
    out += 2 * count;
    frames -= count;
  }
  memset(out, 0, 2 * frames * sizeof *out);
}

bool mixer_is_quiet(const Mixer *mixer) {
  if (mixer->count > 0)
    return false;
  for (int i = 0; i < ORBIT_COUNT; i++) {
    const Orbit *orbit = &mixer->orbits[i];
    if ((orbit->delay && !delay_is_quiet(orbit->delay)) ||
        (orbit->reverb && !reverb_is_quiet(orbit->reverb)))
      return false;
  }
  return true;
}
