#include "output/osc/encode.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

#include "controls/keys.h"
#include "output/osc/liblo.h"

enum { NANOSECONDS = 1000000000, WALL_STEP_NS = 2000000, ADDED_KEYS = 5 };
static const int64_t SECONDS_FROM_1900_TO_1970 = 2208988800;
static const double MAX_NUDGE = 1e6; // seconds

static const char TOO_LARGE[] = "it is too large for a packet", NO_MEMORY[] = "out of memory";

static const Key ID_KEY = {"_id_", KEY_CUSTOM, READ_WORD};
static const Key CYCLE_KEY = {"cycle", KEY_CUSTOM, READ_NUMBER};
static const Key DELTA_KEY = {"delta", KEY_CUSTOM, READ_NUMBER};

static void put_default(Controls *controls, const Key *key, Value value) {
  if (!controls_find_named(controls, key->name))
    controls_put(controls, key, value);
}

const Controls *osc_controls_of(Work *w, const Cue *cue) {
  Controls *controls = controls_copy(w, cue->controls, ADDED_KEYS);
  put_default(controls, &ID_KEY, value_text(w, cue->stream));
  put_default(controls, KEY(cps), value_number(cue->cps));
  put_default(controls, &CYCLE_KEY, value_finite(frac_to_double(cue_cycle(w, cue))));
  put_default(controls, &DELTA_KEY, value_finite(cue->length));
  if (cue->orbit != NO_ORBIT)
    put_default(controls, KEY(orbit), value_number(cue->orbit));
  return controls_sorted(w, controls);
}

// ---- Time ----

int64_t osc_epoch(void) {
  int64_t epoch;
  while (!platform_epoch(&epoch))
    continue;
  return epoch;
}

// Using each new measurement would put its noise into the time tags, so only a step is followed.
void osc_follow_wall_clock(int64_t *epoch) {
  int64_t measured;
  if (platform_epoch(&measured) && llabs(measured - *epoch) > WALL_STEP_NS)
    *epoch = measured;
}

int64_t osc_time_of(Work *w, const Cue *cue, int64_t epoch, double latency) {
  if (fabs(controls_number(cue->controls, KEY(nudge), 0)) > MAX_NUDGE)
    work_fail(w, "it is nudged by more than %.0f seconds", MAX_NUDGE);
  return epoch + llround((cue->due + latency) * NANOSECONDS);
}

// The seconds wrap round in 2036, as NTP's do.
static lo_timetag tag_of(int64_t time) {
  return (lo_timetag){(uint32_t)(time / NANOSECONDS + SECONDS_FROM_1900_TO_1970),
                      (uint32_t)(((uint64_t)(time % NANOSECONDS) << 32) / NANOSECONDS)};
}

// ---- Arguments ----

// A value in OSC's terms. They are all worked out first, since a Work may not fail while liblo
// holds memory.
typedef struct Argument {
  lo_type type;
  double number;
  const char *bytes;
  size_t size;
} Argument;

static Argument number_argument(const Key *key, double number) {
  if (key->type == READ_INTEGER)
    return (Argument){LO_INT32, fmax(INT32_MIN, fmin(floor(number), INT32_MAX))};
  return (Argument){LO_FLOAT, fmax(-FLT_MAX, fmin(number, FLT_MAX))};
}

static Argument blob_argument(Work *w, const List *list) {
  unsigned char *bytes = WORK_ARRAY(w, unsigned char, list->count);
  for (size_t i = 0; i < list->count; i++)
    bytes[i] = (unsigned char)value_as_integer(w, list->items[i]);
  return (Argument){LO_BLOB, .bytes = (const char *)bytes, .size = list->count};
}

static Argument word_argument(const Key *key, const Word *word) {
  if (key->type == READ_BYTES)
    return (Argument){LO_BLOB, .bytes = word->text, .size = word->length};
  if (key->type != READ_WORD && word->is_numeral && !word->is_literal)
    return number_argument(key, word->number);
  return (Argument){LO_STRING, .bytes = word->text};
}

static Argument argument_of(Work *w, const Control *control) {
  Value value = control->value;
  switch (value.type) {
    case VALUE_BOOL: return (Argument){LO_INT32, value.truth};
    case VALUE_WORD: return word_argument(control->key, value.word);
    case VALUE_LIST: return blob_argument(w, value.list);
    default: return number_argument(control->key, value_as_number(w, value));
  }
}

static size_t size_of(const Argument *argument) {
  if (argument->type == LO_STRING)
    return (size_t)lo_strsize(argument->bytes);
  return argument->type == LO_BLOB ? argument->size : sizeof(int32_t);
}

// ---- Packets ----

static bool add_blob(lo_message message, const Argument *argument) {
  // liblo before 0.32 has no empty blob, and to SuperDirt nil says the same.
  if (argument->size == 0)
    return lo_message_add_nil(message) == 0;
  lo_blob blob = lo_blob_new((int32_t)argument->size, argument->bytes);
  bool is_added = blob && lo_message_add_blob(message, blob) == 0;
  lo_blob_free(blob);
  return is_added;
}

static bool add_argument(lo_message message, const Argument *argument) {
  switch (argument->type) {
    case LO_INT32: return lo_message_add_int32(message, (int32_t)argument->number) == 0;
    case LO_FLOAT: return lo_message_add_float(message, (float)argument->number) == 0;
    case LO_STRING: return lo_message_add_string(message, argument->bytes) == 0;
    default: return add_blob(message, argument);
  }
}

static lo_message message_of(const Controls *controls, const Argument *arguments, bool has_keys) {
  lo_message message = lo_message_new();
  for (size_t i = 0; message && i < controls->count; i++) {
    if ((has_keys && lo_message_add_string(message, controls->items[i].key->name) != 0) ||
        !add_argument(message, &arguments[i])) {
      lo_message_free(message);
      return NULL;
    }
  }
  return message;
}

static const char *write_bare(OscPacket *packet, const char *path, lo_message message) {
  if (lo_message_length(message, path) > OSC_PACKET_SIZE)
    return TOO_LARGE;
  lo_message_serialise(message, path, packet->bytes, &packet->size);
  return NULL;
}

static const char *write_bundled(OscPacket *packet, OscForm form, lo_message message) {
  lo_bundle bundle = lo_bundle_new(tag_of(form.time));
  if (!bundle)
    return NO_MEMORY;
  const char *problem = NULL;
  if (lo_bundle_add_message(bundle, form.path, message) != 0)
    problem = NO_MEMORY;
  else if (lo_bundle_length(bundle) > OSC_PACKET_SIZE)
    problem = TOO_LARGE;
  else
    lo_bundle_serialise(bundle, packet->bytes, &packet->size);
  lo_bundle_free_recursive(bundle);
  return problem;
}

const char *osc_write(Work *w, OscPacket *packet, OscForm form, const Controls *controls) {
  Argument *arguments = WORK_ARRAY(w, Argument, controls->count);
  size_t least_size = 0;
  for (size_t i = 0; i < controls->count; i++) {
    arguments[i] = argument_of(w, &controls->items[i]);
    least_size += size_of(&arguments[i]);
    least_size += form.has_keys ? strlen(controls->items[i].key->name) : 0;
  }
  // liblo cannot be left to find this out: from 128 KiB, it may grow a message's memory too little.
  if (least_size > OSC_PACKET_SIZE)
    return TOO_LARGE;

  lo_message message = message_of(controls, arguments, form.has_keys);
  if (!message)
    return NO_MEMORY;
  lo_message_incref(message); // a new one has no reference, and would be freed with its bundle
  const char *problem = form.is_bundled ? write_bundled(packet, form, message)
                                        : write_bare(packet, form.path, message);
  lo_message_free(message);
  return problem;
}

const char *osc_send(Work *w, Udp *udp, OscPacket *packet, OscForm form, const Controls *controls) {
  const char *problem = osc_write(w, packet, form, controls);
  return problem ? problem : udp_send(udp, packet->bytes, packet->size);
}

void osc_send_signal(Udp *udp, OscPacket *packet, const char *path) {
  lo_message message = lo_message_new();
  if (!message)
    return;
  if (!write_bare(packet, path, message))
    udp_send(udp, packet->bytes, packet->size);
  lo_message_free(message);
}

bool osc_receive(Udp *udp, OscPacket *packet) {
  packet->size = udp_receive(udp, packet->bytes, sizeof packet->bytes);
  return packet->size > 0;
}

bool osc_is_message(OscPacket *packet, const char *path) {
  const char *found = lo_get_path(packet->bytes, (ssize_t)packet->size);
  return found && strcmp(found, path) == 0;
}
