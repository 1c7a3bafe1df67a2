#include "audio/voice.h"

static const double MAX_FADE = 0.19098; // of the whole sound
static const double MIN_STOP = 0.004;   // seconds
static const double MIN_FREQUENCY = 1;  // Hz

// Of a frame: a sample that is one frame long must sound even at a lower rate than its own.
static const double SHORTEST_SOUND = 0.01;

// Returns how many seconds it lasts.
static double start_synth(Voice *voice, int64_t frame, double rate) {
  const VoiceParams *params = &voice->params;
  double octaves = params->is_tuned ? 0 : held_between(params->n / 12, -40, 40);
  double frequency = params->frequency * exp2(octaves) * fabs(params->speed);
  if (frequency < MIN_FREQUENCY || frequency >= rate / 2 || params->length <= 0)
    return 0;
  Tone tone = {
      .frequency = frequency,
      .end_frequency = held_between(frequency * (1 + params->accelerate), MIN_FREQUENCY, rate / 2),
      .held = fmin(params->length, MAX_SOUND),
      // It depends on no other event, so that a stream sounds the same alone as in the mix.
      .seed = (uint64_t)frame * 1000003 + (uint64_t)(frequency * 1000),
  };
  synth_start(voice->synth, params->instrument, tone, rate);
  return instrument_length(params->instrument, tone);
}

bool voice_start(Voice *voice, const VoiceParams *params, int64_t frame, double rate) {
  *voice = (Voice){.params = *params, .synth = voice->synth};
  double seconds = params->sample ? playhead_start(&voice->playhead, params, rate)
                                  : start_synth(voice, frame, rate);
  if (seconds * rate < SHORTEST_SOUND)
    return false;
  effects_set(&voice->effects, &params->effects, rate);
  seconds = fmin(seconds, effects_end(&voice->effects));

  // A sample's own beginning needs no fade, and would lose its attack to one.
  bool starts_midway = params->sample && voice->playhead.origin > 0;
  voice->length = (int64_t)ceil(seconds * rate - SHORTEST_SOUND / 2);
  voice->fade_out = (int64_t)(fmin(params->fade, MAX_FADE * seconds) * rate);
  voice->fade_in = starts_midway ? voice->fade_out : 0;
  voice->pan = (Stereo){sin((1 - params->pan) * M_PI / 2), sin(params->pan * M_PI / 2)};
  return true;
}

void voice_stop(Voice *voice, double rate) {
  if (voice_is_stopping(voice))
    return;
  if (voice->age == 0)
    voice->length = 0;
  voice->stop_at = voice->age;
  voice->stop_fade = (int64_t)fmax((double)voice->fade_out, ceil(MIN_STOP * rate));
}

static void read_synth(Voice *voice, Stereo *frames, size_t count) {
  float mono[BLOCK_FRAMES];
  synth_render(voice->synth, mono, count);
  for (size_t i = 0; i < count; i++)
    frames[i] = voice->pan * (double)mono[i];
}

// Applies half a cosine to the frames that lie within `length` after `start`, which is counted from
// the first of them. It rises if `direction` is 1, and falls if it is -1.
static void fade(Stereo *frames, size_t count, int64_t start, int64_t length, double direction) {
  for (int64_t i = start > 0 ? start : 0; i < (int64_t)count && i < start + length; i++)
    frames[i] *= (1 - direction * cos(M_PI * ((double)(i - start) + 0.5) / (double)length)) / 2;
}

size_t voice_render(Voice *voice, Stereo *frames, size_t count) {
  if (voice_frames_left(voice) < (int64_t)count)
    count = (size_t)voice_frames_left(voice);
  if (count == 0)
    return 0;
  if (voice->params.sample)
    playhead_read(&voice->playhead, frames, count, voice->pan);
  else
    read_synth(voice, frames, count);
  effects_run(&voice->effects, frames, count, voice->age);
  fade(frames, count, -voice->age, voice->fade_in, 1);
  fade(frames, count, voice->length - voice->fade_out - voice->age, voice->fade_out, -1);
  fade(frames, count, voice->stop_at - voice->age, voice->stop_fade, -1);
  voice->age += (int64_t)count;
  return count;
}
