#include "device/jack_probe.h"

#include "base/work.h"
#include "platform/platform.h"

static const double TIMEOUT_SECONDS = 5, POLL_SECONDS = 0.001; // seconds

static struct {
  void *(*open)(const char *name, int options, int *status, ...);
  int (*close)(void *client);
  void (*on_shutdown)(void *client, void (*call)(void *data), void *data);
} jack;

static const Symbol symbols[] = {{"jack_client_open", &jack.open},
                                 {"jack_client_close", &jack.close},
                                 {"jack_on_shutdown", &jack.on_shutdown}};
static Library library = {{"libjack.so.0", "libjack.0.dylib"}, symbols, COUNT_OF(symbols)};

// Its thread is left waiting for as long as the server is stalled.
static Monitor *asker;
static _Atomic JackState answer;

void jack_server_load(void) {
  library_load(&library);
}

static void ask(void *data) {
  (void)data;
  void *client = jack.open("neap-probe", NO_START_SERVER, NULL);
  if (client)
    jack.close(client);
  answer = client ? JACK_RUNNING : JACK_ABSENT;
}

static void start_asking(void) {
  library_silence(&library);
  answer = JACK_STALLED;
  asker = monitor_new();
  if (!asker || !monitor_start(asker, ask, NULL))
    ask(NULL);
  double deadline = platform_seconds() + TIMEOUT_SECONDS;
  while (answer == JACK_STALLED && platform_seconds() < deadline)
    platform_sleep(POLL_SECONDS);
}

JackState jack_server_state(void) {
  if (!library.is_loaded)
    return JACK_ABSENT;
  if (!asker)
    start_asking();
  JackState state = answer;
  if (asker && state != JACK_STALLED) {
    monitor_join(asker);
    monitor_free(asker);
    asker = NULL;
  }
  return state;
}

static void note_loss(void *is_lost) {
  *(atomic_bool *)is_lost = true;
}

void *jack_server_watch(atomic_bool *is_lost) {
  void *shutdown_watcher =
      library.is_loaded ? jack.open("neap-lookout", NO_START_SERVER, NULL) : NULL;
  if (shutdown_watcher)
    jack.on_shutdown(shutdown_watcher, note_loss, is_lost);
  return shutdown_watcher;
}

void jack_server_unwatch(void *shutdown_watcher) {
  jack.close(shutdown_watcher);
}
