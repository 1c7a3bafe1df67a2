#include "device/jack_probe.h"

#include "base/work.h"
#include "platform/platform.h"

static const double TIMEOUT_SECONDS = 5, POLL_SECONDS = 0.001;

static struct {
  void *(*open)(const char *name, int options, int *status, ...);
  int (*close)(void *client);
  void (*on_shutdown)(void *client, void (*call)(void *data), void *data);
} jack;

static const Symbol symbols[] = {{"jack_client_open", &jack.open},
                                 {"jack_client_close", &jack.close},
                                 {"jack_on_shutdown", &jack.on_shutdown}};
static Library library = {{"libjack.so.0", "libjack.0.dylib"}, symbols, COUNT_OF(symbols)};

// The probe runs on a thread of its own, which is left waiting for as long as the server is
// stalled; no second one starts meanwhile. The lock of library_call guards `prober`. `answer` is
// JACK_STALLED until the thread has its result.
static Monitor *prober;
static _Atomic JackState answer;

void jack_server_load(void) {
  library_load(&library);
}

static void probe(void *data) {
  (void)data;
  void *client = jack.open("neap-probe", NO_START_SERVER, NULL);
  if (client)
    jack.close(client);
  answer = client ? JACK_RUNNING : JACK_ABSENT;
}

static void start_probe(void) {
  library_silence(&library);
  answer = JACK_STALLED;
  prober = monitor_new();
  if (!prober || !monitor_start(prober, probe, NULL))
    probe(NULL);
  double deadline = platform_seconds() + TIMEOUT_SECONDS;
  while (answer == JACK_STALLED && platform_seconds() < deadline)
    platform_sleep(POLL_SECONDS);
}

JackState jack_server_state(void) {
  if (!library.is_loaded)
    return JACK_ABSENT;
  if (!prober)
    start_probe();
  JackState state = answer;
  if (prober && state != JACK_STALLED) {
    monitor_join(prober);
    monitor_free(prober);
    prober = NULL;
  }
  return state;
}

static void note_loss(void *is_lost) {
  *(atomic_bool *)is_lost = true;
}

void *jack_server_watch(atomic_bool *is_lost) {
  void *shutdown_watcher =
      library.is_loaded ? jack.open("neap-watcher", NO_START_SERVER, NULL) : NULL;
  if (shutdown_watcher)
    jack.on_shutdown(shutdown_watcher, note_loss, is_lost);
  return shutdown_watcher;
}

void jack_server_unwatch(void *shutdown_watcher) {
  jack.close(shutdown_watcher);
}
