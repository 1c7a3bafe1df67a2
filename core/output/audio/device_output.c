// The built-in sound, on a sound device.
//
// `render` runs on the device's thread and takes no lock. It shares only the engine's voice queue,
// the drift's measurement and `is_quiet` with the scheduler, which pauses the device before it
// replaces the engine or resets the drift.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "audio/engine.h"
#include "audio/voice_advice.h"
#include "audio/voice_params.h"
#include "device/audio_device.h"
#include "neap/player.h"
#include "output/audio/clock_drift.h"
#include "output/output_kind.h"
#include "output/outputs.h"
#include "platform/platform.h"
#include "player/player.h"

// All in seconds.
// How long before its frame is rendered a cue should come, and how little will do.
static const double LOOKAHEAD = 0.035, MIN_NOTICE = 0.015;
// A frame is rendered ahead of its time by the device's latency, less this.
static const double SLACK = 0.005;
#define MAX_LATENCY 0.5
// Without a callback for so long, a device is given no more cues, and later is said to have gone.
static const double STALLED = 0.3, GONE = 2;
// A longer gap between polls may be the whole process standing still.
static const double MAX_POLL = 0.25;
static const double POLL_SECONDS = 0.002;

enum { NAME_SIZE = 192 };

typedef struct Audio {
  Output output;
  Device *device;
  AudioEngine *engine;
  SampleLibrary *banks;
  ClockDrift drift;
  atomic_bool is_quiet;
  int64_t last_position, last_cue; // frames
  double last_poll, idle_seconds;
  double lead; // how many seconds before it is due a frame is rendered
  bool is_latency_given, has_told_of_latency, has_told_of_underruns;
  Output *fallback;  // gets the cues while the device is gone; may be NULL
  unsigned openings; // of the device, so far followed
  unsigned named_opening;
  char name[NAME_SIZE], activity[2 * NAME_SIZE];
} Audio;

static void render(void *data, float *out, size_t frames) {
  Audio *audio = data;
  clock_drift_measure(&audio->drift, engine_position(audio->engine) + (int64_t)frames,
                      platform_seconds());
  engine_render(audio->engine, out, frames);
  audio->is_quiet = engine_is_quiet(audio->engine);
}

// No cue can be placed until a callback has shown where the frames lie.
static bool is_running(const Audio *audio) {
  return audio->idle_seconds <= STALLED && isfinite(audio->drift.origin);
}

static void audio_play(Output *output, Work *w, const Cue *cue, MessageQueue *messages) {
  Audio *audio = (Audio *)output;
  if (audio->idle_seconds > GONE && audio->fallback)
    audio->fallback->play(audio->fallback, w, cue, messages);
  if (!is_running(audio))
    return;
  audio->last_cue = clock_drift_frame_at(&audio->drift, cue->due - audio->lead);
  output->is_ringing = true;
  engine_play(audio->engine, w, cue, audio->last_cue, messages);
}

static void audio_stem(Output *output, Work *w, const Cue *part, MessageQueue *messages) {
  Audio *audio = (Audio *)output;
  if (!is_running(audio))
    return;
  double frame = (part->due - audio->lead - audio->drift.origin) * audio->drift.rate;
  output->is_ringing = true;
  engine_play_stem(audio->engine, w, part, frame, (LoopEnds){0}, messages);
}

static void audio_panic(Output *output, Work *w, const Cue *moment) {
  (void)w;
  Audio *audio = (Audio *)output;
  engine_panic(audio->engine, clock_drift_frame_at(&audio->drift, moment->due - audio->lead));
}

static bool change_channel(Audio *audio, ChannelChange change, const Cue *moment) {
  return is_running(audio) &&
         engine_change(audio->engine, change,
                       clock_drift_frame_at(&audio->drift, moment->due - audio->lead));
}

static bool audio_fade(Output *output, const Cue *moment, double start, double end) {
  return change_channel((Audio *)output, channel_fade(moment, start, end), moment);
}

static void audio_choke(Output *output, Work *w, const Cue *moment, MessageQueue *messages) {
  (void)w, (void)messages;
  change_channel((Audio *)output, channel_choke(moment), moment);
}

static double audio_level(Output *output, const char *stream) {
  const Audio *audio = (Audio *)output;
  return is_running(audio) ? engine_level(audio->engine, stream) : 0;
}

static void audio_move(Output *output, Work *w, const Cue *fragment) {
  Audio *audio = (Audio *)output;
  if (is_running(audio) &&
      !engine_move_buses(audio->engine, fragment->controls,
                         clock_drift_frame_at(&audio->drift, fragment->due - audio->lead)))
    work_fail(w, "there is no room for so many moves of buses");
}

static void audio_prepare(Output *output, const Controls *controls, bool may_wait) {
  voice_params_prepare(((Audio *)output)->banks, controls, may_wait);
}

static void name_device(Audio *audio) {
  audio->named_opening = audio->openings;
  snprintf(audio->name, sizeof audio->name, "%s", device_name(audio->device));
  snprintf(audio->activity, sizeof audio->activity, "playing the built-in sound on %s",
           audio->name);
}

static void report_loss(Audio *audio, MessageQueue *messages) {
  audio->output.activity = audio->fallback ? audio->fallback->activity : audio->activity;
  messages_post(messages, TOPIC_NOTICE, "%s has gone away, so the built-in sound is silent%s",
                audio->name, audio->fallback ? " and its events are printed" : "");
}

static void report_return(Audio *audio, MessageQueue *messages) {
  name_device(audio);
  audio->output.activity = audio->activity;
  messages_post(messages, TOPIC_NOTICE, "the built-in sound is back, on %s", audio->name);
}

// A device is judged by whether its frames advance, since not every backend reports a loss.
static void watch_device(Audio *audio, double now, MessageQueue *messages) {
  int64_t position = engine_position(audio->engine);
  bool was_gone = audio->idle_seconds > GONE;
  double waited = audio->idle_seconds + fmin(now - audio->last_poll, MAX_POLL);
  audio->idle_seconds = position == audio->last_position ? waited : 0;
  audio->last_position = position;
  audio->last_poll = now;
  if (!was_gone && audio->idle_seconds > GONE)
    report_loss(audio, messages);
  else if (audio->idle_seconds == 0 && (was_gone || audio->named_opening != audio->openings))
    report_return(audio, messages);
}

static void report_underruns(Audio *audio, MessageQueue *messages) {
  unsigned count = device_underruns(audio->device);
  if (count == 0 || audio->has_told_of_underruns)
    return;
  audio->has_told_of_underruns = true;
  double latency = device_latency(audio->device);
  char remedy[NAME_SIZE] = "play fewer voices";
  if (device_is_jack(audio->device))
    snprintf(remedy, sizeof remedy, "give the JACK server a longer period");
  else if (latency < MAX_LATENCY)
    snprintf(remedy, sizeof remedy,
             "raise --audio-latency (audio_latency in Lua) from %.3g to %.3g", latency,
             fmin(2 * latency, MAX_LATENCY));
  messages_post(messages, TOPIC_NOTICE,
                "the sound dropped out (%u underrun%s); if that goes on, %s", count,
                count == 1 ? "" : "s", remedy);
}

static void report_unused_latency(Audio *audio, MessageQueue *messages) {
  if (!audio->is_latency_given || audio->has_told_of_latency || !device_is_jack(audio->device))
    return;
  audio->has_told_of_latency = true;
  messages_post(messages, TOPIC_NOTICE,
                "the audio latency has no effect on JACK, where the server's period sets it");
}

static void follow_latency(Audio *audio) {
  audio->lead = device_latency(audio->device) - SLACK;
  audio->output.lookahead = LOOKAHEAD + audio->lead;
  audio->output.min_notice = MIN_NOTICE + audio->lead;
}

// Each opening of the device has its own drift, and may have another rate. Returns false when
// memory has run out.
static bool follow_opening(Audio *audio) {
  unsigned openings = device_openings(audio->device);
  double rate = device_rate(audio->device);
  if (openings == audio->openings)
    return true;
  device_pause(audio->device);
  if (rate != audio->drift.rate) {
    AudioEngine *engine = engine_new((AudioEngineOptions){rate, audio->banks});
    if (!engine)
      return false;
    engine_free(audio->engine);
    audio->engine = engine;
    audio->last_cue = 0;
  }
  audio->last_position = engine_position(audio->engine);
  audio->openings = openings;
  audio->output.has_lost_faders = true;
  follow_latency(audio);
  clock_drift_init(&audio->drift, rate);
  device_resume(audio->device);
  return true;
}

static void audio_poll(Output *output, MessageQueue *messages) {
  Audio *audio = (Audio *)output;
  follow_opening(audio);
  double now = platform_seconds();
  watch_device(audio, now, messages);
  report_underruns(audio, messages);
  report_unused_latency(audio, messages);
  output->correction = clock_drift_follow(&audio->drift, now);
  bool is_waiting = engine_poll(audio->engine, messages);
  output->is_ringing = is_running(audio) &&
                       (is_waiting || audio->last_position <= audio->last_cue || !audio->is_quiet);
}

static void audio_close(Output *output) {
  Audio *audio = (Audio *)output;
  if (audio->device)
    device_close(audio->device);
  engine_free(audio->engine);
  free(audio);
}

static const char *await_device(Audio *audio) {
  double deadline = platform_seconds() + GONE;
  while (engine_position(audio->engine) == 0) {
    if (platform_seconds() > deadline)
      return "the sound device does not start";
    platform_sleep(POLL_SECONDS);
  }
  audio->last_poll = platform_seconds();
  clock_drift_follow(&audio->drift, audio->last_poll);
  return NULL;
}

static const char *start(Audio *audio, const char *wanted, double latency) {
  const char *problem;
  audio->device =
      device_open(wanted, latency > 0 ? fmax(latency, SLACK) : 0, render, audio, &problem);
  if (!audio->device)
    return problem;
  return follow_opening(audio) ? await_device(audio) : "out of memory";
}

Output *audio_open(SampleLibrary *banks, const char *device, double latency, const char **reason) {
  *reason = "the sound device is set to none";
  if (strcmp(device, "none") == 0)
    return NULL;
  *reason = "out of memory";
  Audio *audio = calloc(1, sizeof *audio);
  if (!audio)
    return NULL;
  audio->banks = banks;
  audio->is_latency_given = latency > 0;
  *reason = start(audio, device, latency);
  if (*reason) {
    audio_close(&audio->output);
    return NULL;
  }
  name_device(audio);
  audio->output = (Output){audio->name,        audio->activity,

                           .play = audio_play, .move = audio_move,   .prepare = audio_prepare,
                           .poll = audio_poll, .panic = audio_panic, .close = audio_close,
                           .fade = audio_fade, .choke = audio_choke, .level = audio_level,
                           .stem = audio_stem, .fades_voices = true};
  follow_latency(audio);
  return &audio->output;
}

enum { DEVICE, LATENCY };

static const OutputOption OPTIONS[] = {
    [DEVICE] =
        {"device", OPTION_TEXT, "NAME", "the sound device, by part of its name, or none", {""}},
    [LATENCY] = {"audio_latency",
                 OPTION_NUMBER,
                 "S",
                 "the sound device's buffer; raise it if the sound drops out",
                 {.number = 0},
                 0,
                 MAX_LATENCY,
                 "seconds"},
};

// As a fallback, it prints the events while there is no device.
static Output *open_audio(Work *w, const OutputRequest *request) {
  const char **reason = &request->player->fallback_reason;
  Output *output = audio_open(request->banks, request->values[DEVICE].text,
                              request->values[LATENCY].number, reason);
  if (!output && !request->may_fall_back)
    work_fail(w, "cannot play the built-in sound: %s", *reason);
  if (output && request->may_fall_back)
    ((Audio *)output)->fallback = print_open();
  return output ? output : print_open();
}

const OutputKind audio_output = {
    .name = "audio",
    .summary = "plays the built-in sound on a sound device",
    .open = open_audio,
    .heeds = voice_params_heeds,
    .advise = voice_advise,
    .title = "the built-in sound",
    OUTPUT_OPTIONS(OPTIONS),
    .is_public = true,
    .c_flag = NEAP_OUT_AUDIO,
    .makes_sound = true,
    .needs_samples = true,
};
