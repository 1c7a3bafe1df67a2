#include "output/midi_port.h"

#ifdef NEAP_HAS_RTMIDI
#include <rtmidi_c.h>
#include <stdio.h>
#include <stdlib.h>

#include "live/platform.h"

// JACK sends what it was given in its next period, so the port must last that long.
static const double LAST_WORDS = 0.05;

static const double ROUND = 0.25; // seconds between looks at whether a port is there

static const char NOT_INSTALLED[] = "RtMidi is not installed";
static const char NO_SYSTEM[] = "there is no ALSA sequencer, and no JACK server is running";

enum { INPUT_QUEUE = 16, JACK_NO_START_SERVER = 1, ALSA_OUTPUT = 1, ALSA_NONBLOCK = 1 };

#define RTMIDI_FUNCTIONS(X)                                                                        \
  X(rtmidi_get_compiled_api)                                                                       \
  X(rtmidi_get_port_count)                                                                         \
  X(rtmidi_get_port_name)                                                                          \
  X(rtmidi_open_port)                                                                              \
  X(rtmidi_open_virtual_port)                                                                      \
  X(rtmidi_in_create)                                                                              \
  X(rtmidi_in_set_callback)                                                                        \
  X(rtmidi_in_free)                                                                                \
  X(rtmidi_out_create)                                                                             \
  X(rtmidi_out_send_message)                                                                       \
  X(rtmidi_out_free)

#define MEMBER(name) __typeof__(name) *name;
#define SYMBOL(name) {#name, &rt.name},

static struct { RTMIDI_FUNCTIONS(MEMBER) } rt;

static const Symbol symbols[] = {RTMIDI_FUNCTIONS(SYMBOL)};
static Library library = {
    {"librtmidi.so.7", "librtmidi.so.6", "librtmidi.dylib"}, symbols, COUNT_OF(symbols)};

// ---- MIDI systems ----
//
// RtMidi complains on standard error about one that is not there, so each is tried without it.

static bool has_alsa(void) {
  int (*open)(void **sequencer, const char *name, int streams, int mode), (*close)(void *sequencer);
  void *sequencer;
  return library_find(&library, (Symbol){"snd_seq_open", &open}) &&
         library_find(&library, (Symbol){"snd_seq_close", &close}) &&
         open(&sequencer, "default", ALSA_OUTPUT, ALSA_NONBLOCK) == 0 && close(sequencer) == 0;
}

static void *join_jack(const char *name) {
  void *(*open)(const char *name, int options, int *status, ...);
  bool is_found = library_find(&library, (Symbol){"jack_client_open", &open});
  return is_found ? open(name, JACK_NO_START_SERVER, NULL) : NULL;
}

static bool leave_jack(void *client) {
  int (*close)(void *client);
  return client && library_find(&library, (Symbol){"jack_client_close", &close}) &&
         close(client) == 0;
}

static bool is_usable(enum RtMidiApi api) {
  switch (api) {
    case RTMIDI_API_LINUX_ALSA: return has_alsa();
    case RTMIDI_API_UNIX_JACK: return leave_jack(join_jack("neap-probe"));
    default: return api != RTMIDI_API_RTMIDI_DUMMY;
  }
}

// ---- Looking through them ----

typedef struct SystemPort {
  MidiPort port;
  RtMidiPtr client;
  bool is_input;
  MidiInput input;
  char wanted[MIDI_NAME_SIZE];
  void *lookout; // a JACK client, which is told when the server stops; RtMidi is not
  atomic_bool has_lost_server;
  Monitor *keeper; // its lock is held to send, and to set `is_gone`
  bool is_closing;
} SystemPort;

typedef struct Search {
  SystemPort *port;
  bool (*visit)(struct Search *search); // returns true to keep the port's client, and stop
  const char *problem;
  void *data;
} Search;

// The clients of a server that has stopped are left alone: JACK frees them when it is next joined.
static void free_client(void *data) {
  SystemPort *port = data;
  if (!port->has_lost_server) {
    if (port->client)
      (port->is_input ? rt.rtmidi_in_free : rt.rtmidi_out_free)(port->client);
    leave_jack(port->lookout);
  }
  port->client = NULL;
  port->lookout = NULL;
  port->has_lost_server = false;
}

static void note_lost_server(void *data) {
  ((SystemPort *)data)->has_lost_server = true;
}

static void post_lookout(SystemPort *port) {
  void (*on_shutdown)(void *client, void (*call)(void *data), void *data);
  port->lookout = join_jack("neap-lookout");
  if (port->lookout && library_find(&library, (Symbol){"jack_on_shutdown", &on_shutdown}))
    on_shutdown(port->lookout, note_lost_server, port);
}

static bool make_client(SystemPort *port, enum RtMidiApi api) {
  port->client = port->is_input ? rt.rtmidi_in_create(api, "neap-in", INPUT_QUEUE)
                                : rt.rtmidi_out_create(api, "neap");
  return port->client && port->client->ok;
}

static void search_systems(void *data) {
  Search *search = data;
  enum RtMidiApi apis[RTMIDI_API_NUM];
  int count = rt.rtmidi_get_compiled_api(apis, RTMIDI_API_NUM);
  library_silence(&library);
  search->problem = NO_SYSTEM;
  for (int i = 0; i < count; i++) {
    if (is_usable(apis[i]) && make_client(search->port, apis[i]) && search->visit(search)) {
      if (apis[i] == RTMIDI_API_UNIX_JACK)
        post_lookout(search->port);
      return;
    }
    free_client(search->port);
  }
}

static void read_name(RtMidiPtr client, unsigned index, char name[MIDI_NAME_SIZE]) {
  name[0] = '\0';
  rt.rtmidi_get_port_name(client, index, name, &(int){MIDI_NAME_SIZE});
}

static bool add_names(Search *search) {
  MidiPortNames *list = search->data;
  unsigned count = rt.rtmidi_get_port_count(search->port->client);
  for (unsigned i = 0; i < count && list->count < MOST_MIDI_PORTS; i++)
    read_name(search->port->client, i, list->names[list->count++]);
  search->problem = NULL;
  return false;
}

const char *midi_port_list(bool of_inputs, MidiPortNames *list) {
  list->count = 0;
  if (!library_load(&library))
    return NOT_INSTALLED;
  Search search = {&(SystemPort){.is_input = of_inputs}, add_names, .data = list};
  library_call(search_systems, &search);
  return search.problem;
}

// ---- Opening one ----

static bool is_virtual(const SystemPort *port) {
  return strcmp(port->wanted, "virtual") == 0;
}

// A whole name wins over an earlier one that only contains it.
static int find_port(const SystemPort *port, const char *wanted) {
  int found = -1, count = (int)rt.rtmidi_get_port_count(port->client);
  for (int i = 0; i < count; i++) {
    char name[MIDI_NAME_SIZE];
    read_name(port->client, (unsigned)i, name);
    if (strcmp(name, wanted) == 0 || (found < 0 && strstr(name, wanted)))
      found = i;
  }
  return found;
}

static bool open_wanted(Search *search) {
  SystemPort *port = search->port;
  const char *own_name = port->is_input ? "in" : "out";
  int index = is_virtual(port) ? 0 : find_port(port, port->wanted);
  search->problem = index < 0 ? "no port has that name" : "the port cannot be opened";
  if (index < 0)
    return false;
  if (port->is_input)
    rt.rtmidi_in_set_callback(port->client, port->input.receive, port->input.data);
  if (is_virtual(port)) {
    rt.rtmidi_open_virtual_port(port->client, own_name);
  } else {
    read_name(port->client, (unsigned)index, port->port.name);
    rt.rtmidi_open_port(port->client, (unsigned)index, own_name);
  }
  return port->client->ok;
}

// ---- Keeping it open ----

static void set_gone(SystemPort *port, bool is_gone) {
  monitor_lock(port->keeper);
  port->port.is_gone = is_gone;
  monitor_unlock(port->keeper);
}

static bool is_listed(const SystemPort *port, const char *name) {
  return is_virtual(port) || find_port(port, name) >= 0;
}

// While a port is gone, its old client serves to look for it, if that can still be used.
static void keep_task(void *data) {
  SystemPort *port = data;
  bool can_look = port->client && !port->has_lost_server;
  if (!port->port.is_gone) {
    if (!can_look || !is_listed(port, port->port.name))
      set_gone(port, true);
  } else if (!can_look || is_listed(port, port->wanted)) {
    free_client(port);
    search_systems(&(Search){port, open_wanted});
    set_gone(port, port->client == NULL);
  }
}

static void keep(void *data) {
  SystemPort *port = data;
  monitor_lock(port->keeper);
  while (!port->is_closing) {
    bool was_gone = port->port.is_gone;
    monitor_unlock(port->keeper);
    library_call(keep_task, port);
    if (port->is_input && was_gone != port->port.is_gone)
      port->input.tell(port->input.data, port->port.name, !was_gone);
    monitor_lock(port->keeper);
    if (!port->is_closing)
      monitor_wait(port->keeper, ROUND);
  }
  monitor_unlock(port->keeper);
}

// With no JACK server to empty its buffer, RtMidi would wait for room for ever.
static void send_bytes(MidiPort *base, const uint8_t *bytes, size_t size) {
  SystemPort *port = (SystemPort *)base;
  monitor_lock(port->keeper);
  if (!base->is_gone && !port->has_lost_server)
    rt.rtmidi_out_send_message(port->client, bytes, (int)size);
  monitor_unlock(port->keeper);
}

static void close_port(MidiPort *base) {
  SystemPort *port = (SystemPort *)base;
  if (port->keeper)
    monitor_dismiss(port->keeper, &port->is_closing);
  if (port->client && !port->is_input)
    platform_sleep(LAST_WORDS);
  library_call(free_client, port);
  free(port);
}

MidiPort *midi_port_open(const char *wanted, const MidiInput *input, const char **reason) {
  *reason = NOT_INSTALLED;
  if (!library_load(&library))
    return NULL;
  *reason = "out of memory or threads";
  SystemPort *port = malloc(sizeof *port);
  if (!port)
    return NULL;
  *port = (SystemPort){{"neap", send_bytes, close_port}, .is_input = input != NULL};
  if (input)
    port->input = *input;
  snprintf(port->wanted, sizeof port->wanted, "%s", wanted);
  Search search = {port, open_wanted};
  library_call(search_systems, &search);
  port->keeper = monitor_new();
  if (!port->client)
    *reason = search.problem;
  else if (port->keeper && monitor_start(port->keeper, keep, port))
    return &port->port;
  close_port(&port->port);
  return NULL;
}

#else

static const char NOT_BUILT[] = "neap was built without RtMidi";

const char *midi_port_list(bool of_inputs, MidiPortNames *list) {
  (void)of_inputs;
  list->count = 0;
  return NOT_BUILT;
}

MidiPort *midi_port_open(const char *wanted, const MidiInput *input, const char **reason) {
  (void)wanted, (void)input;
  *reason = NOT_BUILT;
  return NULL;
}

#endif
