#include "output/midi_port.h"

#ifdef NEAP_HAS_RTMIDI
#include <rtmidi_c.h>
#include <stdlib.h>

#include "live/platform.h"

// JACK sends what it was given in its next period, so the port must last that long.
static const double LAST_WORDS = 0.05;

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

static bool has_jack(void) {
  void *(*open)(const char *name, int options, int *status, ...);
  int (*close)(void *client);
  if (!library_find(&library, (Symbol){"jack_client_open", &open}) ||
      !library_find(&library, (Symbol){"jack_client_close", &close}))
    return false;
  void *client = open("neap-probe", JACK_NO_START_SERVER, NULL);
  return client && close(client) == 0;
}

static bool is_usable(enum RtMidiApi api) {
  switch (api) {
    case RTMIDI_API_LINUX_ALSA: return has_alsa();
    case RTMIDI_API_UNIX_JACK: return has_jack();
    default: return api != RTMIDI_API_RTMIDI_DUMMY;
  }
}

// ---- Looking through them ----

typedef struct SystemPort {
  MidiPort port;
  RtMidiPtr client;
  bool is_input;
} SystemPort;

typedef struct Search {
  SystemPort *port;
  bool (*visit)(struct Search *search); // returns true to keep the port's client, and stop
  const char *wanted, *problem;
  MidiReceiver receiver;
  void *data;
} Search;

static void free_client(void *data) {
  SystemPort *port = data;
  if (port->client)
    (port->is_input ? rt.rtmidi_in_free : rt.rtmidi_out_free)(port->client);
  port->client = NULL;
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
    if (is_usable(apis[i]) && make_client(search->port, apis[i]) && search->visit(search))
      return;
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

// Leaves its name in the port. A whole name wins over an earlier one that only contains it.
static int find_port(SystemPort *port, const char *wanted) {
  int found = -1, count = (int)rt.rtmidi_get_port_count(port->client);
  for (int i = 0; i < count; i++) {
    char name[MIDI_NAME_SIZE];
    read_name(port->client, (unsigned)i, name);
    if (strcmp(name, wanted) == 0 || (found < 0 && strstr(name, wanted))) {
      found = i;
      memcpy(port->port.name, name, sizeof name);
    }
  }
  return found;
}

static bool open_wanted(Search *search) {
  SystemPort *port = search->port;
  const char *own_name = port->is_input ? "in" : "out";
  bool is_virtual = strcmp(search->wanted, "virtual") == 0;
  int index = is_virtual ? 0 : find_port(port, search->wanted);
  search->problem = index < 0 ? "no port has that name" : "the port cannot be opened";
  if (index < 0)
    return false;
  if (port->is_input)
    rt.rtmidi_in_set_callback(port->client, search->receiver, search->data);
  if (is_virtual)
    rt.rtmidi_open_virtual_port(port->client, own_name);
  else
    rt.rtmidi_open_port(port->client, (unsigned)index, own_name);
  return port->client->ok;
}

static void send_bytes(MidiPort *port, const uint8_t *bytes, size_t size) {
  rt.rtmidi_out_send_message(((SystemPort *)port)->client, bytes, (int)size);
}

static void close_port(MidiPort *port) {
  if (!((SystemPort *)port)->is_input)
    platform_sleep(LAST_WORDS);
  library_call(free_client, port);
  free(port);
}

MidiPort *midi_port_open(const char *wanted, MidiReceiver receiver, void *data,
                         const char **reason) {
  *reason = NOT_INSTALLED;
  if (!library_load(&library))
    return NULL;
  *reason = "out of memory";
  SystemPort *port = malloc(sizeof *port);
  if (!port)
    return NULL;
  *port = (SystemPort){{"neap", send_bytes, close_port}, .is_input = receiver != NULL};
  Search search = {port, open_wanted, wanted, .receiver = receiver, .data = data};
  library_call(search_systems, &search);
  if (port->client)
    return &port->port;
  *reason = search.problem;
  free(port);
  return NULL;
}

#else

static const char NOT_BUILT[] = "neap was built without RtMidi";

const char *midi_port_list(bool of_inputs, MidiPortNames *list) {
  (void)of_inputs;
  list->count = 0;
  return NOT_BUILT;
}

MidiPort *midi_port_open(const char *wanted, MidiReceiver receiver, void *data,
                         const char **reason) {
  (void)wanted, (void)receiver, (void)data;
  *reason = NOT_BUILT;
  return NULL;
}

#endif
