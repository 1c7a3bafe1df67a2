// The built-in sound in real time: on a sound device, or on a timer if it is only recorded.
//
// `render` runs on the device's thread and takes no lock. It shares only the engine's voice queue,
// the drift's measurement and `is_quiet` with the scheduler, which pauses the device before it
// replaces the engine, resets the drift or changes the recorder.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "audio/engine.h"
#include "audio/voice_advice.h"
#include "audio/voice_params.h"
#include "device/audio_device.h"
#include "device/timer_device.h"
#include "neap/player.h"
#include "output/audio/clock_drift.h"
#include "output/audio/device_output.h"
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
// Nobody hears the timer's frames, so they are rendered this late, and no cue misses its own.
static const double TIMER_DELAY = 0.1;
static const double MAX_RECORDED_TAIL = 15;

enum { NAME_SIZE = 192 };

typedef struct Audio {
  Output output;
  Device *device; // it has this or the next
  TimerDevice *timer;
  LiveRecorder *recorder; // or NULL
  bool has_played;
  AudioEngine *engine;
  SampleLibrary *banks;
  ClockDrift drift;
  atomic_bool is_quiet;
  int64_t last_position, last_cue; // frames
  double last_poll, idle_seconds;
  double lead;  // how many seconds before it is due a frame is rendered
  double delay; // the device's, while the output `counts_delay`, or else 0
  bool is_latency_given, has_told_of_latency, has_told_of_underruns;
  Output *fallback;  // gets the cues while the device is gone; may be NULL
  unsigned openings; // of the device, so far followed
  unsigned named_opening;
  char name[NAME_SIZE], activity[2 * NAME_SIZE];
} Audio;

static void measure_delay(Audio *audio, size_t frames) {
  if (audio->drift.is_measuring_delay) // never on the timer
    clock_drift_measure_delay(&audio->drift, engine_position(audio->engine) + (int64_t)frames,
                              frames, platform_seconds() + device_delay(audio->device));
}

static void render(void *data, float *out, size_t frames) {
  Audio *audio = data;
  double now = platform_seconds();
  clock_drift_measure(&audio->drift, engine_position(audio->engine) + (int64_t)frames, now);
  measure_delay(audio, frames);
  engine_render(audio->engine, out, frames);
  if (audio->recorder)
    live_recorder_push(audio->recorder, out, frames, now);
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
  output->is_ringing = audio->has_played = true;
  engine_play(audio->engine, w, cue, audio->last_cue, messages);
}

static void audio_stem(Output *output, Work *w, const Cue *part, MessageQueue *messages) {
  Audio *audio = (Audio *)output;
  if (!is_running(audio))
    return;
  double frame = (part->due - audio->lead - audio->drift.origin) * audio->drift.rate;
  output->is_ringing = audio->has_played = true;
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

// JACK's time for a period's first frame is when the period begins, but the drift has its last
// frame there. With that lead, the sound lines up with the server's other clients.
static void follow_latency(Audio *audio) {
  const Device *device = audio->device;
  audio->lead = device_is_jack(device) ? device_period(device) : device_latency(device) - SLACK;
  if (audio->delay > 0)
    audio->lead = audio->delay;
  audio->output.lookahead = LOOKAHEAD + audio->lead;
  audio->output.min_notice = MIN_NOTICE + audio->lead;
}

// With Link, the lead is the delay that is measured. While anything sounds, only a large change of
// that is followed, since each makes a stem start anew.
static void follow_delay(Audio *audio) {
  static const double MAX_ERROR = 0.001;
  audio->drift.is_measuring_delay = audio->output.counts_delay;
  double measured = audio->output.counts_delay ? audio->drift.delay : 0;
  if (!audio->output.is_ringing || fabs(measured - audio->delay) > MAX_ERROR)
    audio->delay = measured;
  follow_latency(audio);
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
    if (audio->recorder)
      live_recorder_set_rate(audio->recorder, (int)lround(rate));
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
  if (audio->device) {
    follow_opening(audio);
    follow_delay(audio);
    double now = platform_seconds();
    watch_device(audio, now, messages);
    report_underruns(audio, messages);
    report_unused_latency(audio, messages);
    if (output->is_steered)
      clock_drift_catch_up(&audio->drift);
    output->correction = clock_drift_follow(&audio->drift, now);
  } else { // the timer keeps the system's time, and so has no correction
    audio->last_position = engine_position(audio->engine);
    clock_drift_follow(&audio->drift, platform_seconds());
  }
  if (audio->recorder)
    live_recorder_poll(audio->recorder, messages);
  bool is_waiting = engine_poll(audio->engine, messages);
  output->is_ringing = is_running(audio) &&
                       (is_waiting || audio->last_position <= audio->last_cue || !audio->is_quiet);
}

// Once nothing else renders: what is still sounding goes to the recording, faster than real time.
// A sound that outlasts MAX_RECORDED_TAIL fades out over the last block.
static void record_tails(Audio *audio) {
  enum { BLOCK = 2048 };
  float block[2 * BLOCK];
  int64_t left = llround(MAX_RECORDED_TAIL * audio->drift.rate / BLOCK);
  while (left-- > 0 && !engine_is_quiet(audio->engine)) {
    engine_render(audio->engine, block, BLOCK);
    for (int i = 0; left == 0 && i < 2 * BLOCK; i++)
      block[i] *= 1 - (float)(i + 1) / (2 * BLOCK);
    live_recorder_append(audio->recorder, block, BLOCK);
  }
}

static void audio_close(Output *output) {
  Audio *audio = (Audio *)output;
  if (audio->device)
    device_close(audio->device);
  if (audio->timer)
    timer_device_close(audio->timer);
  if (audio->recorder) {
    record_tails(audio);
    live_recorder_close(audio->recorder, audio->has_played);
  }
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

static void set_functions(Audio *audio) {
  audio->output = (Output){audio->name,        audio->activity,

                           .play = audio_play, .move = audio_move,   .prepare = audio_prepare,
                           .poll = audio_poll, .panic = audio_panic, .close = audio_close,
                           .fade = audio_fade, .choke = audio_choke, .level = audio_level,
                           .stem = audio_stem, .fades_voices = true};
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
  set_functions(audio);
  follow_latency(audio);
  return &audio->output;
}

// ---- Recording ----

Output *audio_open_timed(SampleLibrary *banks, double rate, LiveRecorder *recorder) {
  Audio *audio = calloc(1, sizeof *audio);
  if (!audio)
    return NULL;
  *audio = (Audio){.banks = banks,
                   .recorder = recorder,
                   .lead = -TIMER_DELAY,
                   .name = "the recording",
                   .activity = "recording the built-in sound"};
  set_functions(audio);
  audio->output.lookahead = LOOKAHEAD;
  clock_drift_init(&audio->drift, rate);
  audio->engine = engine_new((AudioEngineOptions){rate, banks});
  audio->timer = audio->engine ? timer_device_open(rate, render, audio) : NULL;
  if (audio->timer && !await_device(audio))
    return &audio->output;
  if (audio->timer)
    timer_device_close(audio->timer);
  engine_free(audio->engine);
  free(audio);
  return NULL;
}

double audio_steady_rate(Output *output) {
  static const double TRIAL_SECONDS = 0.1;
  if (output->close != audio_close)
    return 0;
  const Audio *audio = (Audio *)output;
  double start = platform_seconds();
  int64_t position = engine_position(audio->engine);
  platform_sleep(TRIAL_SECONDS);
  double taken = (double)(engine_position(audio->engine) - position) / audio->drift.rate;
  return taken <= platform_seconds() - start + MAX_LATENCY ? audio->drift.rate : 0;
}

void audio_record(Output *output, LiveRecorder *recorder) {
  Audio *audio = (Audio *)output;
  device_pause(audio->device);
  audio->recorder = recorder;
  if (device_openings(audio->device) == audio->openings)
    device_resume(audio->device);
}

// ---- The row ----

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
