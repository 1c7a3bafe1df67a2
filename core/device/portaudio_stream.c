// Workaround: PortAudio is unloaded and loaded again after a JACK server has stopped.
//
// PortAudio joins a running server when it starts, whichever device is played on. The documented
// way to join another is Pa_Terminate and then Pa_Initialize. But Pa_Terminate asserts that
// jack_deactivate succeeds (Terminate in pa_jack.c, 19.6), so with the server gone it aborts the
// process. Closing a stream there hangs or aborts too. Such streams are therefore abandoned, and
// reload_portaudio discards PortAudio's state along with its code.
#include "device/portaudio_stream.h"

#include "platform/browser.h"

#ifdef NEAP_HAS_PORTAUDIO
#include <math.h>
#include <portaudio.h>
#include <stdio.h>
#include <string.h>

#include "base/work.h"
#include "device/jack_probe.h"
#include "platform/platform.h"

// Seconds of buffer. A sound server takes its frames in bursts, and through threads of its own.
// WASAPI's mixer takes 10 ms at a time.
static const double CARD_LATENCY = 0.015, SERVER_LATENCY = 0.1, WASAPI_LATENCY = 0.03;
// Some systems give no sensible time for a buffer.
static const double MAX_DELAY = 1;
// A server may report an underrun while the buffer is first being filled.
static const double START_SECONDS = 0.25;
static const char NOT_INSTALLED[] = "PortAudio is not installed";

enum { MONO_BLOCK_FRAMES = 256 };

#define PORTAUDIO_FUNCTIONS(X)                                                                     \
  X(Pa_Initialize)                                                                                 \
  X(Pa_Terminate)                                                                                  \
  X(Pa_GetDeviceCount)                                                                             \
  X(Pa_GetDeviceInfo)                                                                              \
  X(Pa_GetDefaultOutputDevice)                                                                     \
  X(Pa_GetHostApiInfo)                                                                             \
  X(Pa_HostApiTypeIdToHostApiIndex)                                                                \
  X(Pa_OpenStream)                                                                                 \
  X(Pa_StartStream)                                                                                \
  X(Pa_IsStreamActive)                                                                             \
  X(Pa_StopStream)                                                                                 \
  X(Pa_CloseStream)

#define MEMBER(name) __typeof__(name) *name;
#define SYMBOL(name) {#name, &pa.name},

static struct { PORTAUDIO_FUNCTIONS(MEMBER) } pa;

static const Symbol symbols[] = {PORTAUDIO_FUNCTIONS(SYMBOL)};
static Library library = {{"libportaudio.so.2", "libportaudio.2.dylib", "libportaudio-2.dll",
                           "libportaudio.dll", "portaudio.dll"},
                          symbols,
                          COUNT_OF(symbols)};

// The lock of library_call guards these three.
static bool is_running;        // between Pa_Initialize and Pa_Terminate
static size_t open_count;      // of streams, in all players
static void *shutdown_watcher; // a client of the JACK server that PortAudio has joined, or NULL

// Set from JACK's thread, and cleared only by a reload. While it is set, Pa_Terminate must not be
// called, nor a JACK stream be opened, stopped or closed.
static atomic_bool has_lost_jack;

const char *pa_stream_unavailable_reason(void) {
  if (!library_load(&library))
    return NOT_INSTALLED;
  jack_server_load();
  return NULL;
}

// Pa_GetErrorText's strings would not outlive a reload.
static const char *explain(PaError error) {
  switch (error) {
    case paNoError: return NULL;
    case paInsufficientMemory: return "out of memory";
    case paDeviceUnavailable: return "the sound device is in use, or has gone away";
    case paInvalidSampleRate:
    case paInvalidChannelCount:
    case paSampleFormatNotSupported: return "the sound device takes no format that neap can give";
    default: return "the sound device does not start";
  }
}

// ---- Running PortAudio ----

// NULL unless it has joined a server.
static const PaHostApiInfo *jack_info(void) {
  return pa.Pa_GetHostApiInfo(pa.Pa_HostApiTypeIdToHostApiIndex(paJACK));
}

// If the host has loaded PortAudio too, it stays in memory as it was, and JACK stays lost.
static bool reload_portaudio(void) {
  if (!library_reload(&library))
    return false;
  is_running = pa.Pa_GetDeviceCount() != paNotInitialized;
  has_lost_jack = is_running;
  shutdown_watcher = NULL;
  return true;
}

// Patchbays remember connections by this name. Only a PortAudio with JACK has the function.
static void name_jack_client(void) {
  PaError (*set_name)(const char *name);
  if (library_find(&library, (Symbol){"PaJack_SetClientName", &set_name}))
    set_name("neap-sound");
}

static const char *start_portaudio(void) {
  // The probe also ends a stopped server's client threads, which run the code that may be unloaded.
  if (jack_server_state() == JACK_STALLED)
    return "the JACK server does not answer";
  if (has_lost_jack && open_count == 0 && !reload_portaudio())
    return NOT_INSTALLED;
  if (is_running)
    return NULL;
  library_silence(&library);
  name_jack_client();
  PaError error = pa.Pa_Initialize();
  library_silence(&library); // it has given JACK a handler, which would not outlive a reload
  is_running = error == paNoError;
  if (is_running && jack_info() && !(shutdown_watcher = jack_server_watch(&has_lost_jack)))
    has_lost_jack = true;
  return explain(error);
}

// The server is probed first, since it may have stopped before the watcher has been told.
static void stop_portaudio_if_idle(void) {
  if (open_count > 0 || has_lost_jack)
    return;
  if (shutdown_watcher && (jack_server_state() != JACK_RUNNING || has_lost_jack))
    return;
  pa.Pa_Terminate();
  is_running = false;
  if (shutdown_watcher && !has_lost_jack)
    jack_server_unwatch(shutdown_watcher);
  shutdown_watcher = NULL;
}

// ---- Choosing a device ----

static bool is_on(PaHostApiTypeId system, const PaDeviceInfo *info) {
  return pa.Pa_GetHostApiInfo(info->hostApi)->type == system;
}

static bool can_play(PaDeviceIndex index) {
  const PaDeviceInfo *info = pa.Pa_GetDeviceInfo(index);
  return info && info->maxOutputChannels > 0 && !(has_lost_jack && is_on(paJACK, info));
}

static PaDeviceIndex named_device(const char *wanted) {
  for (PaDeviceIndex index = 0; index < pa.Pa_GetDeviceCount(); index++)
    if (can_play(index) && strstr(pa.Pa_GetDeviceInfo(index)->name, wanted))
      return index;
  return paNoDevice;
}

// Windows offers each device through several systems. PortAudio lists MME first and makes it the
// default, but WASAPI has a third of its latency. Elsewhere this finds nothing.
static PaDeviceIndex wasapi_device(const char *wanted) {
  const PaHostApiInfo *wasapi = pa.Pa_GetHostApiInfo(pa.Pa_HostApiTypeIdToHostApiIndex(paWASAPI));
  if (!wasapi || !wanted[0])
    return wasapi ? wasapi->defaultOutputDevice : paNoDevice;
  for (PaDeviceIndex index = 0; index < pa.Pa_GetDeviceCount(); index++) {
    const PaDeviceInfo *info = pa.Pa_GetDeviceInfo(index);
    if (can_play(index) && is_on(paWASAPI, info) && strstr(info->name, wanted))
      return index;
  }
  return paNoDevice;
}

static PaDeviceIndex jack_device(void) {
  return jack_info() ? jack_info()->defaultOutputDevice : paNoDevice;
}

// A JACK server usually has the card to itself. PortAudio never starts one.
static PaDeviceIndex usual_device(void) {
  return can_play(jack_device()) ? jack_device() : pa.Pa_GetDefaultOutputDevice();
}

bool pa_stream_misses_jack(void) {
  return open_count > 0 && !can_play(jack_device()) && jack_server_state() == JACK_RUNNING;
}

// ---- Streams ----

static void fill_mono(const PaOutputStream *pa_stream, float *out, size_t frames) {
  float block[2 * MONO_BLOCK_FRAMES];
  while (frames > 0) {
    size_t count = frames < MONO_BLOCK_FRAMES ? frames : MONO_BLOCK_FRAMES;
    pa_stream->render(pa_stream->data, block, count);
    for (size_t i = 0; i < count; i++)
      *out++ = (block[2 * i] + block[2 * i + 1]) / 2;
    frames -= count;
  }
}

// PipeWire reports none, so a pause between callbacks that outlasts the buffer counts too. The
// buffer holds the latency and one callback's frames. Signs that come close together count once.
static void count_underrun(PaOutputStream *pa_stream, size_t frames, bool is_reported) {
  double now = platform_seconds(), buffer = pa_stream->latency + (double)frames / pa_stream->rate;
  bool is_late = pa_stream->is_alsa && now - pa_stream->last_callback > buffer;
  pa_stream->last_callback = now;
  if (!(is_reported || is_late) || pa_stream->priority.played < START_SECONDS)
    return;
  pa_stream->underruns += now - pa_stream->last_underrun > buffer;
  pa_stream->last_underrun = now;
}

static int fill(const void *in, void *out, unsigned long frames,
                const PaStreamCallbackTimeInfo *time, PaStreamCallbackFlags flags, void *data) {
  (void)in;
  PaOutputStream *pa_stream = data;
  pa_stream->period = (double)frames / pa_stream->rate;
  double delay = time ? time->outputBufferDacTime - time->currentTime : 0;
  pa_stream->delay = delay > 0 && delay < MAX_DELAY ? delay : 0;
  count_underrun(pa_stream, frames, flags & paOutputUnderflow);
  priority_note(&pa_stream->priority, (double)frames / pa_stream->rate);
  if (pa_stream->is_mono)
    fill_mono(pa_stream, out, frames);
  else
    pa_stream->render(pa_stream->data, out, frames);
  return paContinue;
}

// PortAudio puts "(hw:0,0)" in the name of a card. Any other device of ALSA's may lead to a server.
static double latency_for(const PaOutputStream *pa_stream, const PaDeviceInfo *info) {
  if (pa_stream->is_jack)
    return CARD_LATENCY; // the server has the buffer
  if (pa_stream->wanted_latency > 0)
    return pa_stream->wanted_latency;
  if (is_on(paWASAPI, info))
    return fmax(WASAPI_LATENCY, info->defaultLowOutputLatency);
  bool may_be_server = pa_stream->is_alsa && !strstr(info->name, "hw:");
  return fmax(may_be_server ? SERVER_LATENCY : CARD_LATENCY, info->defaultLowOutputLatency);
}

static PaError open_stream(PaOutputStream *pa_stream, PaDeviceIndex index) {
  const PaDeviceInfo *info = pa.Pa_GetDeviceInfo(index);
  pa_stream->rate = info->defaultSampleRate;
  pa_stream->is_mono = info->maxOutputChannels == 1;
  pa_stream->is_jack = is_on(paJACK, info);
  pa_stream->is_alsa = is_on(paALSA, info);
  pa_stream->latency = latency_for(pa_stream, info);
  pa_stream->priority = (Priority){0};
  snprintf(pa_stream->name, sizeof pa_stream->name,
           pa_stream->is_jack ? "JACK (%s)" : "the device '%s'", info->name);
  PaStreamParameters output = {index, pa_stream->is_mono ? 1 : 2, paFloat32, pa_stream->latency};
  // ALSA's plugin for a server starts a thread that passes the frames on, and inherits our
  // priority.
  bool is_raised = pa_stream->is_alsa && platform_set_real_time(platform_this_thread(), true);
  PaStream *stream;
  PaError error = pa.Pa_OpenStream(&stream, NULL, &output, pa_stream->rate,
                                   paFramesPerBufferUnspecified, paNoFlag, fill, pa_stream);
  if (is_raised)
    platform_set_real_time(platform_this_thread(), false);
  if (error != paNoError)
    return error;
  pa_stream->stream = stream;
  open_count++;
  pa_stream_review(pa_stream);
  return pa.Pa_StartStream(stream);
}

static bool has_lost_server(const PaOutputStream *pa_stream) {
  return pa_stream->is_jack && has_lost_jack;
}

// The server may also stop between the two calls, as when a script ends it and neap together.
static void close_stream(PaOutputStream *pa_stream) {
  if (!has_lost_server(pa_stream))
    pa.Pa_StopStream(pa_stream->stream);
  if (!has_lost_server(pa_stream))
    pa.Pa_CloseStream(pa_stream->stream);
  pa_stream->stream = NULL;
  open_count--;
}

static PaError try_device(PaOutputStream *pa_stream, PaDeviceIndex index) {
  PaError error = open_stream(pa_stream, index);
  if (error != paNoError && pa_stream->stream)
    close_stream(pa_stream);
  return error;
}

static const char *open_wanted(PaOutputStream *pa_stream, const char *wanted) {
  PaDeviceIndex preferred = wasapi_device(wanted);
  if (can_play(preferred) && try_device(pa_stream, preferred) == paNoError)
    return NULL;
  PaDeviceIndex index = wanted[0] ? named_device(wanted) : usual_device();
  if (!can_play(index))
    return wanted[0] ? "no sound device has that name, or it is in use"
                     : "there is no sound device";
  return explain(try_device(pa_stream, index));
}

const char *pa_stream_open(PaOutputStream *pa_stream, const char *wanted) {
  const char *problem = start_portaudio();
  if (problem)
    return problem;
  problem = open_wanted(pa_stream, wanted);
  stop_portaudio_if_idle();
  return problem;
}

bool pa_stream_is_lost(const PaOutputStream *pa_stream) {
  if (!pa_stream->stream)
    return false;
  bool is_active = pa.Pa_IsStreamActive(pa_stream->stream) == 1;
  if (pa_stream->is_jack && !is_active) // PortAudio may be told before the shutdown watcher is
    has_lost_jack = true;
  return !is_active || has_lost_server(pa_stream);
}

// JACK and the other systems' drivers choose their threads' priority themselves.
void pa_stream_review(PaOutputStream *pa_stream) {
  if (pa_stream->stream && pa_stream->is_alsa)
    priority_review(&pa_stream->priority);
}

void pa_stream_close(PaOutputStream *pa_stream) {
  if (!pa_stream->stream)
    return;
  close_stream(pa_stream);
  stop_portaudio_if_idle();
}

#else

const char *pa_stream_unavailable_reason(void) {
  return BROWSER_OR("a piece cannot open a sound device in a browser",
                    "neap was built without PortAudio");
}

const char *pa_stream_open(PaOutputStream *pa_stream, const char *wanted) {
  (void)pa_stream, (void)wanted;
  return pa_stream_unavailable_reason();
}

bool pa_stream_is_lost(const PaOutputStream *pa_stream) {
  (void)pa_stream;
  return false;
}

void pa_stream_review(PaOutputStream *pa_stream) {
  (void)pa_stream;
}

void pa_stream_close(PaOutputStream *pa_stream) {
  (void)pa_stream;
}

bool pa_stream_misses_jack(void) {
  return false;
}
#endif
