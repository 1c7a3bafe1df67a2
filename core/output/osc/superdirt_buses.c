#include "output/osc/superdirt_buses.h"

#include <float.h>
#include <math.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>

#include "controls/keys.h"
#include "library/live_state/control_forms.h"
#include "output/osc/liblo.h"
#include "platform/platform.h"

enum { HOST_SIZE = 256, PORT_SIZE = 12 };

typedef struct Bus {
  int32_t index; // scsynth's
  float value;   // the last that was sent, or NaN
} Bus;

struct Buses {
  char host[HOST_SIZE], port[PORT_SIZE]; // of the server
  Monitor *resolver;                     // the scheduler must not wait for a name server
  atomic_bool is_opening;                // until this is false, the next two are the resolver's
  Udp *udp;
  const char *unavailable_reason;
  OscPacket packet;
  size_t count;
  Bus items[];
};

// ---- The handshake ----

typedef struct Reply {
  lo_arg **arguments;
  const char *types; // ends in a NUL
} Reply;

// The position of the argument after a label, if that is of the type; otherwise 0.
static size_t find_after(Reply reply, const char *label, char type) {
  for (size_t i = 0; reply.types[i]; i++)
    if (reply.types[i] == LO_STRING && reply.types[i + 1] == type &&
        strcmp((const char *)reply.arguments[i], label) == 0)
      return i + 1;
  return 0;
}

// liblo's arguments are not aligned as its union is.
static int32_t integer_at(Reply reply, size_t position) {
  int32_t integer;
  memcpy(&integer, (const char *)reply.arguments[position], sizeof integer);
  return integer;
}

// SuperDirt names the server as it sees it, so "this machine" is SuperDirt's and not ours.
static const char *server_host(Reply reply, const char *dirt_host) {
  size_t position = find_after(reply, "&serverHostname", LO_STRING);
  const char *host = position ? (const char *)reply.arguments[position] : "localhost";
  bool is_beside_dirt = strcmp(host, "localhost") == 0 || strcmp(host, "0.0.0.0") == 0 ||
                        strcmp(host, "127.0.0.1") == 0;
  return is_beside_dirt ? dirt_host : host;
}

static void resolve_server(void *data) {
  Buses *buses = data;
  buses->udp = udp_open(buses->host, buses->port, &buses->unavailable_reason);
  buses->is_opening = false;
}

static void start_resolver(Buses *buses) {
  buses->is_opening = true;
  buses->resolver = monitor_new();
  if (buses->resolver && monitor_start(buses->resolver, resolve_server, buses))
    return;
  buses->unavailable_reason = "out of memory or threads";
  buses->is_opening = false;
}

static Buses *buses_of(Reply reply, const char *dirt_host) {
  size_t port_at = find_after(reply, "&serverPort", LO_INT32);
  size_t first = find_after(reply, "&controlBusIndices", LO_INT32);
  size_t count = strspn(reply.types + first, "i");
  Buses *buses = port_at && first ? calloc(1, sizeof *buses + count * sizeof(Bus)) : NULL;
  if (!buses)
    return NULL;
  buses->count = count;
  for (size_t i = 0; i < count; i++)
    buses->items[i] = (Bus){integer_at(reply, first + i), NAN};
  snprintf(buses->host, sizeof buses->host, "%s", server_host(reply, dirt_host));
  snprintf(buses->port, sizeof buses->port, "%d", (int)integer_at(reply, port_at));
  if (strcmp(buses->host, dirt_host) == 0)
    resolve_server(buses);
  else
    start_resolver(buses);
  return buses;
}

Buses *buses_open(OscPacket *reply, const char *host) {
  lo_message message = lo_message_deserialise(reply->bytes, reply->size, NULL);
  if (!message)
    return NULL;
  Buses *buses =
      buses_of((Reply){lo_message_get_argv(message), lo_message_get_types(message)}, host);
  lo_message_free(message);
  return buses;
}

bool buses_are_opening(const Buses *buses) {
  return buses && buses->is_opening;
}

const char *buses_unavailable_reason(const Buses *buses) {
  return buses && !buses->is_opening ? buses->unavailable_reason : NULL;
}

void buses_close(Buses *buses) {
  if (buses && buses->resolver) {
    monitor_join(buses->resolver);
    monitor_free(buses->resolver);
  }
  if (buses && buses->udp)
    udp_close(buses->udp);
  free(buses);
}

// ---- Playing ----

static bool can_be_set(const Buses *buses) {
  return buses && !buses->is_opening && buses->udp;
}

// As in Tidal, a number past the last bus wraps round.
static size_t position_of(const Buses *buses, Work *w, const Control *mark) {
  return (size_t)value_as_integer(w, mark->value) % buses->count;
}

static void send_value(Buses *buses, Work *w, const Bus *bus, int64_t time) {
  static const Key index = {"index", KEY_CUSTOM, READ_INTEGER};
  static const Key value = {"value", KEY_CUSTOM, READ_NUMBER};
  Controls *arguments = controls_copy(w, NULL, 2);
  controls_put(arguments, &index, value_number(bus->index));
  controls_put(arguments, &value, value_number(bus->value));
  OscForm form = {"/c_set", .is_bundled = true, .time = time};
  const char *problem = osc_send(w, buses->udp, &buses->packet, form, arguments);
  if (problem)
    work_fail(w, "cannot set a bus: %s", problem);
}

void buses_move(Buses *buses, Work *w, const Controls *controls, int64_t time, bool is_onset) {
  for (size_t i = 0; can_be_set(buses) && i < controls->count; i++) {
    const Control *mark = &controls->items[i];
    const Value *value = key_name_is_bus(mark->key->name)
                             ? controls_find_named(controls, mark->key->name + 1)
                             : NULL;
    if (!value || value->type != VALUE_NUMBER)
      continue;
    Bus *bus = &buses->items[position_of(buses, w, mark)];
    float number = (float)fmax(-FLT_MAX, fmin(value->number, FLT_MAX));
    if (is_onset || number != bus->value) {
      bus->value = number;
      send_value(buses, w, bus, time);
    }
  }
}

const Controls *buses_attach(const Buses *buses, Work *w, const Controls *controls) {
  Controls *attached = controls_copy(w, NULL, controls->count);
  const Control *end = controls->items + controls->count;
  for (const Control *item = controls->items; item < end; item++)
    if (!key_name_is_bus(item->key->name))
      attached->items[attached->count++] = *item;
  for (const Control *item = controls->items; can_be_set(buses) && item < end; item++) {
    if (key_name_is_bus(item->key->name)) {
      int index = buses->items[position_of(buses, w, item)].index;
      controls_put(attached, key_named(w, item->key->name + 1, READ_WORD),
                   value_text(w, work_format(w, "c%d", index)));
    }
  }
  return attached;
}
