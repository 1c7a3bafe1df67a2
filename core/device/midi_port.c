#include "device/midi_port.h"

#include "platform/browser.h"

#ifdef NEAP_HAS_RTMIDI
#include <rtmidi_c.h>
#include <stdio.h>
#include <stdlib.h>

#include "device/jack_midi.h"
#include "device/jack_probe.h"
#include "platform/platform.h"

static const double POLL_SECONDS = 0.25; // seconds between looks at whether a port is there

static const char NOT_INSTALLED[] = "RtMidi is not installed";
static const char NO_SYSTEM[] = "there is no ALSA sequencer, and no JACK server is running";
static const char NO_ANSWER[] = "the system's MIDI service does not answer";
static const char NO_VIRTUAL_PORTS[] =
    "Windows has no virtual MIDI ports; make a port with a loopback driver, and give its name";

enum { INPUT_QUEUE = 16, ALSA_OUTPUT = 1, ALSA_NONBLOCK = 1 };

// ---- RtMidi ----

#define RTMIDI_FUNCTIONS(X)                                                                        \
  X(rtmidi_get_compiled_api)                                                                       \
  X(rtmidi_get_port_count)                                                                         \
  X(rtmidi_get_port_name)                                                                          \
  X(rtmidi_open_port)                                                                              \
  X(rtmidi_open_virtual_port)                                                                      \
  X(rtmidi_close_port)                                                                             \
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

// Versions 6 and 5. In 4, rtmidi_get_port_name has another signature.
static Library library = {{"librtmidi.so.7", "librtmidi.so.6", "librtmidi.dylib", "librtmidi-7.dll",
                           "librtmidi-6.dll", "librtmidi.dll", "rtmidi.dll"},
                          symbols,
                          COUNT_OF(symbols)};

// The version that added rtmidi_set_error_callback put a third pointer before `ok`, and kept the
// name of its file. So the header that neap was built with cannot say where `ok` is.
static bool is_ok(RtMidiPtr client) {
  void (*unused)(void);
  int pointers = library_find(&library, (Symbol){"rtmidi_set_error_callback", &unused}) ? 3 : 2;
  return *(const bool *)((void *const *)client + pointers);
}

// If there is none, RtMidi complains on standard error, so ALSA is asked first.
static bool has_alsa(void) {
  int (*open)(void **sequencer, const char *name, int streams, int mode), (*close)(void *sequencer);
  void *sequencer;
  return library_find(&library, (Symbol){"snd_seq_open", &open}) &&
         library_find(&library, (Symbol){"snd_seq_close", &close}) &&
         open(&sequencer, "default", ALSA_OUTPUT, ALSA_NONBLOCK) == 0 && close(sequencer) == 0;
}

// ---- MIDI systems ----

// Once the port is open, only the reconnector's thread joins or leaves a system, and only while
// `is_connected` is false. A sender checks that flag under the lock, so it never uses a client that
// is being replaced. The lock is never held across a library_call.
typedef struct SystemPort {
  MidiPort port;
  bool is_input;
  MidiInput input;
  char wanted[MIDI_NAME_SIZE];
  RtMidiPtr client; // in a system, it has this or the next
  JackMidi *jack;
  Monitor *reconnector; // its lock is held to send, and to set `is_connected`
  bool is_connected, is_closing;
} SystemPort;

typedef struct Search {
  SystemPort *port;
  bool (*visit)(struct Search *search); // returns true to stay in the system, and stop
  const char *problem;
  void *data;
  enum RtMidiApi api; // of the system that is being visited
} Search;

static bool load_libraries(void) {
  jack_server_load();
  return library_load(&library);
}

static bool join_system(SystemPort *port, enum RtMidiApi api) {
  const char *name = port->is_input ? "neap-in" : "neap";
  if (api == RTMIDI_API_UNIX_JACK) {
    port->jack = jack_midi_join(&library, name);
    return port->jack != NULL;
  }
  if (api == RTMIDI_API_RTMIDI_DUMMY || (api == RTMIDI_API_LINUX_ALSA && !has_alsa()))
    return false;
  port->client = port->is_input ? rt.rtmidi_in_create(api, name, INPUT_QUEUE)
                                : rt.rtmidi_out_create(api, name);
  return is_ok(port->client);
}

static bool is_in_system(const SystemPort *port) {
  return port->client || port->jack;
}

// rtmidi_in_free frees the callback before it stops the thread that calls it.
static void free_input(RtMidiPtr client) {
  if (client->ptr) // NULL if it could not be made
    rt.rtmidi_close_port(client);
  rt.rtmidi_in_free(client);
}

static void leave_system(void *data) {
  SystemPort *port = data;
  if (port->client)
    (port->is_input ? free_input : rt.rtmidi_out_free)(port->client);
  if (port->jack)
    jack_midi_leave(port->jack);
  port->client = NULL;
  port->jack = NULL;
}

// Joins each MIDI system that RtMidi was built for in turn, until `visit` accepts one.
static void search_systems(void *data) {
  Search *search = data;
  enum RtMidiApi apis[RTMIDI_API_NUM];
  int count = rt.rtmidi_get_compiled_api(apis, RTMIDI_API_NUM);
  library_silence(&library);
  bool is_native =
      count > 0 && (apis[0] == RTMIDI_API_WINDOWS_MM || apis[0] == RTMIDI_API_MACOSX_CORE);
  search->problem = is_native ? NO_ANSWER : NO_SYSTEM;
  for (int i = 0; i < count; i++) {
    search->api = apis[i];
    if (join_system(search->port, apis[i]) && search->visit(search))
      return;
    leave_system(search->port);
  }
}

// ---- Names ----

// A port may go at any moment, and RtMidi complains of a number past the last. So the count is
// asked for each time. It is -1 on failure.
static void read_names(const SystemPort *port, NameReader read, void *data) {
  if (port->jack) {
    jack_midi_read_names(port->jack, port->is_input, read, data);
    return;
  }
  for (int i = 0; i < (int)rt.rtmidi_get_port_count(port->client); i++) {
    char name[MIDI_NAME_SIZE] = "";
    rt.rtmidi_get_port_name(port->client, (unsigned)i, name, &(int){MIDI_NAME_SIZE});
    read(name, data);
  }
}

static void add_name(const char *name, void *data) {
  MidiPortNames *list = data;
  if (list->count < MAX_MIDI_PORTS)
    snprintf(list->names[list->count++], MIDI_NAME_SIZE, "%s", name);
}

static bool add_names(Search *search) {
  MidiPortNames *list = search->data;
  list->can_be_virtual = search->api != RTMIDI_API_WINDOWS_MM;
  read_names(search->port, add_name, list);
  search->problem = NULL;
  return false;
}

const char *midi_port_list(bool of_inputs, MidiPortNames *list) {
  list->count = 0;
  list->can_be_virtual = false;
  if (!load_libraries())
    return NOT_INSTALLED;
  Search search = {&(SystemPort){.is_input = of_inputs}, add_names, .data = list};
  library_call(search_systems, &search);
  return search.problem;
}

typedef struct Match {
  const char *wanted;
  int index, count; // the index is -1 if there is none
  bool is_whole;
  char name[MIDI_NAME_SIZE];
} Match;

// A whole name wins over an earlier one that only contains it.
static void try_name(const char *name, void *data) {
  Match *match = data;
  bool is_whole = strncmp(name, match->wanted, MIDI_NAME_SIZE - 1) == 0;
  if (is_whole || (match->index < 0 && strstr(name, match->wanted))) {
    *match = (Match){match->wanted, match->count, match->count, is_whole};
    snprintf(match->name, sizeof match->name, "%s", name);
  }
  match->count++;
}

static Match find_port(const SystemPort *port, const char *wanted) {
  Match match = {wanted, -1};
  read_names(port, try_name, &match);
  return match;
}

// Of the very port that was chosen, or -1.
static int index_of_chosen(const SystemPort *port) {
  Match match = find_port(port, port->port.name);
  return match.is_whole ? match.index : -1;
}

// ---- Opening one ----

static bool is_virtual(const SystemPort *port) {
  return strcmp(port->wanted, "virtual") == 0;
}

static void receive(double delay, const unsigned char *bytes, size_t size, void *data) {
  (void)delay;
  const MidiInput *input = data;
  input->receive(bytes, size, platform_seconds(), input->data);
}

// RtMidi drops the clock's pulses unless it is told otherwise.
static void listen_with(SystemPort *port) {
  void (*ignore)(RtMidiInPtr client, bool sysex, bool timing, bool sensing);
  if (library_find(&library, (Symbol){"rtmidi_in_ignore_types", &ignore}))
    ignore(port->client, true, false, true);
  rt.rtmidi_in_set_callback(port->client, receive, &port->input);
}

// RtMidi knows a port only by its place in the list, which changes as others come and go.
static bool open_client(SystemPort *port, const char *own_name, int index) {
  if (port->is_input)
    listen_with(port);
  if (is_virtual(port))
    rt.rtmidi_open_virtual_port(port->client, own_name);
  else
    rt.rtmidi_open_port(port->client, (unsigned)index, own_name);
  return is_ok(port->client) && (is_virtual(port) || index_of_chosen(port) == index);
}

static bool open_wanted(Search *search) {
  SystemPort *port = search->port;
  if (is_virtual(port) && search->api == RTMIDI_API_WINDOWS_MM) {
    search->problem = NO_VIRTUAL_PORTS; // RtMidi would only warn, and seem to have opened one
    return false;
  }
  Match match = is_virtual(port) ? (Match){.name = "neap"} : find_port(port, port->wanted);
  search->problem = match.index < 0 ? "no port has that name" : "the port cannot be opened";
  if (match.index < 0)
    return false;
  memcpy(port->port.name, match.name, sizeof match.name);
  const char *own_name = port->is_input ? "in" : "out";
  if (!port->jack)
    return open_client(port, own_name, match.index);
  return jack_midi_open(port->jack, own_name, is_virtual(port) ? NULL : match.name,
                        port->is_input ? &port->input : NULL);
}

// ---- Keeping it open ----

static void set_connected(SystemPort *port, bool is_connected) {
  monitor_lock(port->reconnector);
  port->is_connected = is_connected;
  monitor_unlock(port->reconnector);
}

static bool is_still_there(const SystemPort *port) {
  if (port->jack && jack_midi_has_lost_peer(port->jack))
    return false;
  return is_virtual(port) || index_of_chosen(port) >= 0;
}

// While a port is gone, its old client serves to look for it, if that can still be used.
static void check_connection(void *data) {
  SystemPort *port = data;
  ServerState server = port->jack ? jack_midi_state(port->jack) : SERVER_RUNNING;
  bool can_look = is_in_system(port) && server == SERVER_RUNNING;
  if (server == SERVER_STALLED) {
    port->port.is_gone = true;
    return;
  }
  if (port->is_connected) {
    set_connected(port, can_look && is_still_there(port));
  } else if (!can_look || is_virtual(port) || find_port(port, port->wanted).index >= 0) {
    leave_system(port);
    search_systems(&(Search){port, open_wanted});
    set_connected(port, is_in_system(port));
  }
  port->port.is_gone = !port->is_connected;
}

static void run_reconnector(void *data) {
  SystemPort *port = data;
  monitor_lock(port->reconnector);
  while (!port->is_closing) {
    bool was_gone = port->port.is_gone;
    monitor_unlock(port->reconnector);
    library_call(check_connection, port);
    if (port->is_input && was_gone != port->port.is_gone)
      port->input.tell(port->input.data, port->port.name, !was_gone);
    monitor_lock(port->reconnector);
    if (!port->is_closing)
      monitor_wait(port->reconnector, POLL_SECONDS);
  }
  monitor_unlock(port->reconnector);
}

static bool send_bytes(MidiPort *base, const uint8_t *bytes, size_t size) {
  SystemPort *port = (SystemPort *)base;
  monitor_lock(port->reconnector);
  bool is_sent = port->is_connected &&
                 (port->jack ? jack_midi_send(port->jack, bytes, size)
                             : rt.rtmidi_out_send_message(port->client, bytes, (int)size) == 0);
  monitor_unlock(port->reconnector);
  return is_sent;
}

static void close_port(MidiPort *base) {
  SystemPort *port = (SystemPort *)base;
  if (port->reconnector)
    monitor_dismiss(port->reconnector, &port->is_closing);
  library_call(leave_system, port);
  free(port);
}

MidiPort *midi_port_open(const char *wanted, const MidiInput *input, const char **reason) {
  *reason = NOT_INSTALLED;
  if (!load_libraries())
    return NULL;
  *reason = "out of memory or threads";
  SystemPort *port = malloc(sizeof *port);
  if (!port)
    return NULL;
  *port = (SystemPort){{"", send_bytes, close_port}, .is_input = input != NULL};
  if (input)
    port->input = *input;
  snprintf(port->wanted, sizeof port->wanted, "%s", wanted);
  Search search = {port, open_wanted};
  library_call(search_systems, &search);
  port->is_connected = is_in_system(port);
  port->reconnector = monitor_new();
  if (!port->is_connected)
    *reason = search.problem;
  else if (port->reconnector && monitor_start(port->reconnector, run_reconnector, port))
    return &port->port;
  close_port(&port->port);
  return NULL;
}

#else

static const char NOT_BUILT[] =
    BROWSER_OR("neap has no MIDI ports in a browser; download the piece as MIDI",
               "neap was built without RtMidi");

const char *midi_port_list(bool of_inputs, MidiPortNames *list) {
  (void)of_inputs;
  list->count = 0;
  list->can_be_virtual = false;
  return NOT_BUILT;
}

MidiPort *midi_port_open(const char *wanted, const MidiInput *input, const char **reason) {
  (void)wanted, (void)input;
  *reason = NOT_BUILT;
  return NULL;
}

#endif
