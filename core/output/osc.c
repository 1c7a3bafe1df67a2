#include "output/osc.h"

#include <float.h>
#include <lo/lo.h>
#include <math.h>
#include <stdlib.h>

#include "library/keys.h"
#include "live/platform.h"

enum { NANOSECONDS = 1000000000, WALL_STEP_NS = 2000000, ADDED_KEYS = 5 };
static const int64_t SECONDS_FROM_1900_TO_1970 = 2208988800;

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

// Using each new measurement would put its noise into the time tags, so only a step is followed.
void osc_follow_wall_clock(int64_t *epoch) {
  int64_t measured;
  if (platform_epoch(&measured) && llabs(measured - *epoch) > WALL_STEP_NS)
    *epoch = measured;
}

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

static bool add_blob(lo_message message, const Argument *argument) {
  // liblo before 0.32 has no empty blob, and to SuperDirt nil says the same.
  if (argument->size == 0)
    return lo_message_add_nil(message) == 0;
  if (argument->size > OSC_PACKET_SIZE)
    return false;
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

static lo_timetag tag_of(int64_t time) {
  return (lo_timetag){(uint32_t)(time / NANOSECONDS + SECONDS_FROM_1900_TO_1970),
                      (uint32_t)(((uint64_t)(time % NANOSECONDS) << 32) / NANOSECONDS)};
}

static size_t write_bundled(char *packet, OscForm form, lo_message message) {
  size_t size = 0;
  lo_bundle bundle = lo_bundle_new(tag_of(form.time));
  if (bundle && lo_bundle_add_message(bundle, form.path, message) == 0 &&
      lo_bundle_length(bundle) <= OSC_PACKET_SIZE)
    lo_bundle_serialise(bundle, packet, &size);
  if (bundle)
    lo_bundle_free_recursive(bundle);
  return size;
}

size_t osc_write(Work *w, char packet[OSC_PACKET_SIZE], OscForm form, const Controls *controls) {
  Argument *arguments = WORK_ARRAY(w, Argument, controls->count);
  for (size_t i = 0; i < controls->count; i++)
    arguments[i] = argument_of(w, &controls->items[i]);

  lo_message message = message_of(controls, arguments, form.has_keys);
  if (!message)
    return 0;
  size_t size = 0;
  lo_message_incref(message);
  if (form.is_bundled)
    size = write_bundled(packet, form, message);
  else if (lo_message_length(message, form.path) <= OSC_PACKET_SIZE)
    lo_message_serialise(message, form.path, packet, &size);
  lo_message_free(message);
  return size;
}

size_t osc_write_bundle(Work *w, char packet[OSC_PACKET_SIZE], int64_t time, const char *path,
                        const Controls *controls) {
  return osc_write(w, packet, (OscForm){path, true, true, time}, controls);
}

size_t osc_write_signal(char packet[OSC_PACKET_SIZE], const char *path) {
  size_t size = 0;
  lo_message message = lo_message_new();
  if (message) {
    lo_message_serialise(message, path, packet, &size);
    lo_message_free(message);
  }
  return size;
}

bool osc_is_message(char *packet, size_t size, const char *path) {
  const char *found = lo_get_path(packet, (ssize_t)size);
  return found && strcmp(found, path) == 0;
}
