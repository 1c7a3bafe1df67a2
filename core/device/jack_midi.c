#include "device/jack_midi.h"

#include <math.h>
#include <stdlib.h>

#include "device/jack_probe.h"

static const double MAX_PERIOD = 1, POLL_SECONDS = 0.002; // seconds

enum { MAX_WAITING = 1 << 16 }; // bytes; a power of two, so that the counts may wrap round
enum { HEADER_SIZE = 2 };

// ---- JACK, whose headers neap is built without ----

static const char MIDI_TYPE[] = "8 bit raw midi";

typedef struct JackEvent {
  uint32_t frame;
  size_t size;
  uint8_t *bytes;
} JackEvent;

#define JACK_FUNCTIONS(X)                                                                          \
  X(void *, jack_client_open, const char *name, int options, int *status, ...)                     \
  X(int, jack_client_close, void *client)                                                          \
  X(int, jack_activate, void *client)                                                              \
  X(void, jack_on_shutdown, void *client, void (*call)(void *), void *data)                        \
  X(int, jack_set_process_callback, void *client, int (*call)(uint32_t, void *), void *data)       \
  X(int, jack_set_port_registration_callback, void *client, void (*call)(uint32_t, int, void *),   \
    void *data)                                                                                    \
  X(int, jack_set_xrun_callback, void *client, int (*call)(void *), void *data)                    \
  X(const char **, jack_get_ports, void *client, const char *name, const char *type,               \
    unsigned long flags)                                                                           \
  X(void, jack_free, void *memory)                                                                 \
  X(void *, jack_port_register, void *client, const char *name, const char *type,                  \
    unsigned long flags, unsigned long size)                                                       \
  X(void *, jack_port_by_id, void *client, uint32_t id)                                            \
  X(const char *, jack_port_name, const void *port)                                                \
  X(int, jack_connect, void *client, const char *from, const char *to)                             \
  X(void *, jack_port_get_buffer, void *port, uint32_t frames)                                     \
  X(uint32_t, jack_get_sample_rate, void *client)                                                  \
  X(uint32_t, jack_last_frame_time, void *client)                                                  \
  X(void, jack_midi_clear_buffer, void *buffer)                                                    \
  X(int, jack_midi_event_write, void *buffer, uint32_t frame, const uint8_t *bytes, size_t size)   \
  X(uint32_t, jack_midi_get_event_count, void *buffer)                                             \
  X(int, jack_midi_event_get, JackEvent *event, void *buffer, uint32_t index)

#define MEMBER(result, name, ...) result (*name)(__VA_ARGS__);
#define SYMBOL(result, name, ...) {#name, &jk.name},

static struct { JACK_FUNCTIONS(MEMBER) } jk;

static bool find_jack(const Library *rtmidi) {
  static const Symbol symbols[] = {JACK_FUNCTIONS(SYMBOL)};
  static size_t found;
  while (found < COUNT_OF(symbols) && library_find(rtmidi, symbols[found]))
    found++;
  return found == COUNT_OF(symbols);
}

// ---- On JACK's threads ----

// The callback's own. The times are platform_seconds.
typedef struct PeriodTimes {
  uint32_t frame;                  // at which the last period began
  double by_last_run, by_this_run; // when that was
  double run_end;
} PeriodTimes;

// `waiting` is a lock-free ring with one producer and one consumer, in which each message follows
// two bytes of its size. The sender writes one and then advances `given`; JACK's thread reads it
// and then advances `sent`. Their difference is what waits, and never exceeds MAX_WAITING.
struct JackMidi {
  void *handle, *port;
  MidiInput input;
  bool is_input;
  PeriodTimes times;
  char peer[MIDI_NAME_SIZE];
  atomic_bool has_stopped, has_lost_peer, is_leaving;
  atomic_uint periods;
  _Atomic double last_period; // in platform_seconds
  atomic_uint given, sent;    // bytes
  uint8_t waiting[MAX_WAITING];
};

// When this period began. A callback can be late but never early, so of the beginnings that the
// last callbacks imply, the earliest is the true one. JACK's own estimate is as steady, but takes
// many seconds to follow an xrun.
static double period_start(JackMidi *client, double rate) {
  static const double RUN = 0.1; // seconds; this run and the last are counted
  PeriodTimes *times = &client->times;
  uint32_t frame = jk.jack_last_frame_time(client->handle);
  double now = platform_seconds(), passed = (uint32_t)(frame - times->frame) / rate;
  times->frame = frame;
  times->by_last_run += passed;
  times->by_this_run = fmin(times->by_this_run + passed, now);
  if (now >= times->run_end)
    *times = (PeriodTimes){frame, times->by_this_run, now, now + RUN};
  return fmin(times->by_last_run, times->by_this_run);
}

static void read_events(JackMidi *client, void *buffer) {
  double rate = jk.jack_get_sample_rate(client->handle), start = period_start(client, rate);
  uint32_t count = jk.jack_midi_get_event_count(buffer);
  for (uint32_t i = 0; i < count && !client->is_leaving; i++) {
    JackEvent event;
    if (jk.jack_midi_event_get(&event, buffer, i) == 0)
      client->input.receive(event.bytes, event.size, start + event.frame / rate,
                            client->input.data);
  }
}

static uint8_t *ring_at(JackMidi *client, size_t count) {
  return &client->waiting[count % MAX_WAITING];
}

// What does not fit waits for the next period, unless it does not fit in an empty buffer.
static void write_events(JackMidi *client, void *buffer) {
  jk.jack_midi_clear_buffer(buffer);
  for (bool is_empty = true; client->sent != client->given; is_empty = false) {
    size_t at = client->sent, size = (size_t)*ring_at(client, at) << 8 | *ring_at(client, at + 1);
    uint8_t bytes[MAX_MIDI_SIZE];
    for (size_t i = 0; i < size; i++)
      bytes[i] = *ring_at(client, at + HEADER_SIZE + i);
    if (jk.jack_midi_event_write(buffer, 0, bytes, size) != 0 && !is_empty)
      return;
    client->sent += (unsigned)(HEADER_SIZE + size);
  }
}

static int run_period(uint32_t frames, void *data) {
  JackMidi *client = data;
  void *buffer = jk.jack_port_get_buffer(client->port, frames);
  if (buffer && client->is_input)
    read_events(client, buffer);
  else if (buffer)
    write_events(client, buffer);
  client->last_period = platform_seconds();
  client->periods++;
  return 0;
}

static int note_xrun(void *data) {
  const JackMidi *client = data;
  if (client->input.stall && !client->is_leaving)
    client->input.stall(client->input.data);
  return 0;
}

static void note_stop(void *data) {
  ((JackMidi *)data)->has_stopped = true;
}

// By the time that a port's going is told, its id may be another's. So its coming counts too.
static void note_port(uint32_t id, int is_new, void *data) {
  (void)is_new;
  JackMidi *client = data;
  const void *port = client->peer[0] ? jk.jack_port_by_id(client->handle, id) : NULL;
  const char *name = port ? jk.jack_port_name(port) : NULL;
  if (name && strcmp(name, client->peer) == 0)
    client->has_lost_peer = true;
}

// ---- Joining and opening ----

JackMidi *jack_midi_join(const Library *rtmidi, const char *name) {
  bool may_join = find_jack(rtmidi) && jack_server_state() != JACK_STALLED;
  JackMidi *client = may_join ? calloc(1, sizeof *client) : NULL;
  if (client)
    client->handle = jk.jack_client_open(name, NO_START_SERVER, NULL);
  if (!client || !client->handle) {
    free(client);
    return NULL;
  }
  client->last_period = INFINITY; // none is expected yet
  client->times.by_this_run = INFINITY;
  jk.jack_on_shutdown(client->handle, note_stop, client);
  return client;
}

void jack_midi_read_names(JackMidi *client, bool of_inputs, NameReader read, void *data) {
  const char **names = jk.jack_get_ports(client->handle, NULL, MIDI_TYPE,
                                         of_inputs ? PORT_IS_OUTPUT : PORT_IS_INPUT);
  if (!names)
    return;
  for (const char **name = names; *name; name++)
    read(*name, data);
  jk.jack_free((void *)names);
}

static bool activate(JackMidi *client) {
  client->last_period = platform_seconds();
  return jk.jack_set_process_callback(client->handle, run_period, client) == 0 &&
         jk.jack_set_port_registration_callback(client->handle, note_port, client) == 0 &&
         jk.jack_set_xrun_callback(client->handle, note_xrun, client) == 0 &&
         jk.jack_activate(client->handle) == 0;
}

static bool connect_peer(JackMidi *client) {
  const char *own = jk.jack_port_name(client->port), *peer = client->peer;
  client->has_lost_peer = false;
  return (client->is_input ? jk.jack_connect(client->handle, peer, own)
                           : jk.jack_connect(client->handle, own, peer)) == 0;
}

bool jack_midi_open(JackMidi *client, const char *name, const char *peer, const MidiInput *input) {
  client->is_input = input != NULL;
  if (input)
    client->input = *input;
  snprintf(client->peer, sizeof client->peer, "%s", peer ? peer : "");
  client->port = jk.jack_port_register(client->handle, name, MIDI_TYPE,
                                       input ? PORT_IS_INPUT : PORT_IS_OUTPUT, 0);
  return client->port && activate(client) && (!peer || connect_peer(client));
}

// ---- Playing ----

ServerState jack_midi_state(const JackMidi *client) {
  if (client->has_stopped)
    return SERVER_STOPPED;
  bool is_late = platform_seconds() > client->last_period + MAX_PERIOD;
  return is_late ? SERVER_STALLED : SERVER_RUNNING;
}

bool jack_midi_has_lost_peer(const JackMidi *client) {
  return client->has_lost_peer;
}

bool jack_midi_send(JackMidi *client, const uint8_t *bytes, size_t size) {
  size_t at = client->given, room = MAX_WAITING - (client->given - client->sent);
  if (jack_midi_state(client) != SERVER_RUNNING || size > MAX_MIDI_SIZE ||
      HEADER_SIZE + size > room)
    return false;
  *ring_at(client, at) = (uint8_t)(size >> 8);
  *ring_at(client, at + 1) = (uint8_t)size;
  for (size_t i = 0; i < size; i++)
    *ring_at(client, at + HEADER_SIZE + i) = bytes[i];
  client->given += (unsigned)(HEADER_SIZE + size);
  return true;
}

// ---- Leaving ----

// Until all is sent, and the peer has had a whole period to read it. Returns whether the server
// runs.
static bool await_drained(const JackMidi *client) {
  for (unsigned last = client->periods; jack_midi_state(client) == SERVER_RUNNING;) {
    if (client->sent != client->given)
      last = client->periods;
    else if (!client->port || client->periods - last >= 2)
      return true;
    platform_sleep(POLL_SECONDS);
  }
  return false;
}

// Unless the server runs, the client is left alone with its memory: closing it would wait for a
// stalled server, and JACK frees a stopped one's when it is next joined.
void jack_midi_leave(JackMidi *client) {
  client->is_leaving = true;
  if (!await_drained(client))
    return;
  jk.jack_client_close(client->handle);
  free(client);
}
