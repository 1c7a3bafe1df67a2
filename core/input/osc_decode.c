#include "input/osc_decode.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>

#include "command/table.h"
#include "controls/keys.h"
#include "input/osc_commands.h"
#include "output/osc/encode.h"
#include "output/osc/liblo.h"

enum { BUNDLE_HEADER = 16, SIZE_FIELD = 4, DEEPEST_BUNDLE = 16, SHOWN_PATH = 64 };

void osc_decoder_init(OscDecoder *decoder, Player *player) {
  *decoder = (OscDecoder){player};
  work_init(&decoder->work);
}

void osc_decoder_free(OscDecoder *decoder) {
  work_free(&decoder->work);
}

// ---- Complaints ----

// FNV-1a.
static uint32_t hash_of(const char *text) {
  uint32_t hash = 2166136261U;
  for (; *text; text++)
    hash = (hash ^ (uint8_t)*text) * 16777619U;
  return hash;
}

// A fader that is wired wrongly sends a hundred messages a second, so each subject comes up once.
static void complain(OscDecoder *decoder, const char *subject, const char *problem) {
  uint32_t hash = hash_of(subject);
  for (size_t i = 0; i < decoder->complaint_count; i++)
    if (decoder->complaints[i] == hash)
      return;
  if (decoder->complaint_count == MAX_COMPLAINTS)
    return;
  decoder->complaints[decoder->complaint_count++] = hash;
  char notice[MESSAGE_SIZE];
  snprintf(notice, sizeof notice, "OSC: ignored %.*s: %s", SHOWN_PATH, subject, problem);
  for (char *c = notice; *c; c++)
    *c = iscntrl((unsigned char)*c) || (unsigned char)*c > '~' ? '?' : *c;
  player_post(decoder->player, notice);
}

static void complain_of_packet(OscDecoder *decoder) {
  complain(decoder, "a packet", "it is not well-formed OSC");
}

// ---- Messages ----

typedef struct Incoming {
  OscDecoder *decoder;
  const char *path;
  lo_message message;
} Incoming;

static Value number_value(Work *w, double number) {
  if (!isfinite(number))
    work_fail(w, "a number in it is not finite");
  return value_number(number);
}

// liblo aligns an argument to 4 bytes only, which is too few to read it as an lo_arg.
static Value value_of(Work *w, char type, const void *argument) {
  lo_arg copy;
  switch (type) {
    case LO_INT32: memcpy(&copy, argument, sizeof copy.i); return value_number(copy.i);
    case LO_INT64: memcpy(&copy, argument, sizeof copy.h); return value_number((double)copy.h);
    case LO_FLOAT: memcpy(&copy, argument, sizeof copy.f); return number_value(w, copy.f);
    case LO_DOUBLE: memcpy(&copy, argument, sizeof copy.d); return number_value(w, copy.d);
    case LO_TRUE: return value_number(1);
    case LO_FALSE: return value_number(0);
    case LO_STRING:
    case LO_SYMBOL: return value_text(w, argument);
    default: work_fail(w, "expected numbers and strings, got the type '%c'", type);
  }
}

// 0 for the release of a button, and 1 for whatever else it sends.
static Value button_level(char type, const void *argument) {
  static const char ZEROES[sizeof(double)];
  size_t size = type == LO_INT32 || type == LO_FLOAT    ? sizeof(float)
                : type == LO_INT64 || type == LO_DOUBLE ? sizeof(double)
                                                        : 0;
  return value_number(size ? memcmp(argument, ZEROES, size) != 0 : type != LO_FALSE);
}

// To a command without parameters, a number or whatever else a button sends is just a level.
static List *arguments_of(Work *w, lo_message message, bool is_lenient) {
  const char *types = lo_message_get_types(message);
  lo_arg **arguments = lo_message_get_argv(message);
  List *values = list_new(w, strlen(types));
  bool follows_word = false;
  for (size_t i = 0; i < values->count; i++) {
    bool is_word = types[i] == LO_STRING || types[i] == LO_SYMBOL;
    bool is_read = !is_lenient || is_word || follows_word;
    values->items[i] =
        is_read ? value_of(w, types[i], arguments[i]) : button_level(types[i], arguments[i]);
    follows_word = is_word && strcmp(values->items[i].word->text, "grid") == 0;
  }
  return values;
}

// "/neap/reply", with the command's name and then its answer, if that is not nothing.
static void reply(Work *w, OscDecoder *decoder, const Command *command, Value answer) {
  const Controls *values =
      controls_with(w, NULL, key_named(w, "command", READ_WORD), value_text(w, command->name));
  bool is_number = answer.type == VALUE_NUMBER || answer.type == VALUE_FRAC ||
                   (answer.type == VALUE_WORD && answer.word->is_numeral);
  Reading type = is_number ? READ_NUMBER : READ_WORD;
  if (answer.type != VALUE_NONE)
    values = controls_with(w, values, key_named(w, "answer", type),
                           is_number ? value_read(w, type, answer)
                                     : value_text(w, value_show(w, answer)));
  OscPacket *packet = work_alloc(w, sizeof *packet);
  const char *problem = osc_write(w, packet, (OscForm){"/neap/reply"}, values);
  if (!problem && decoder->udp)
    problem = udp_reply(decoder->udp, packet->bytes, packet->size);
  if (problem)
    work_fail(w, "cannot reply: %s", problem);
}

static void run_message(Work *w, void *data) {
  const Incoming *incoming = data;
  const Command *command = osc_command_find(w, incoming->path);
  List *arguments = arguments_of(w, incoming->message, command_param_count(command) == 0);
  Value answer = osc_command_run(w, incoming->decoder->player, command, arguments);
  if (command->ask)
    reply(w, incoming->decoder, command, answer);
}

static void handle_message(OscDecoder *decoder, const char *bytes, size_t size) {
  // liblo only reads the bytes, and checks that they start with a whole string.
  lo_message message = bytes[0] == '/' ? lo_message_deserialise((void *)bytes, size, NULL) : NULL;
  if (!message) {
    complain_of_packet(decoder);
    return;
  }
  if (!work_try(&decoder->work, run_message, &(Incoming){decoder, bytes, message}))
    complain(decoder, bytes, decoder->work.error);
  work_reset(&decoder->work); // lets go of the patterns that the command looked at
  lo_message_free(message);
}

// ---- Bundles, which liblo takes apart only for a server with a socket ----

static size_t read_size(const char *field) {
  size_t size = 0;
  for (int i = 0; i < SIZE_FIELD; i++)
    size = size << 8 | (uint8_t)field[i];
  return size;
}

static void handle_element(OscDecoder *decoder, const char *bytes, size_t size, int depth) {
  if (size == 0 || size % SIZE_FIELD != 0 || depth > DEEPEST_BUNDLE) {
    complain_of_packet(decoder);
    return;
  }
  if (size < BUNDLE_HEADER || memcmp(bytes, "#bundle", sizeof "#bundle") != 0) {
    handle_message(decoder, bytes, size);
    return;
  }
  for (size_t at = BUNDLE_HEADER; at < size;) {
    size_t length = read_size(bytes + at);
    at += SIZE_FIELD;
    if (length > size - at || length % SIZE_FIELD != 0) {
      complain_of_packet(decoder);
      return;
    }
    handle_element(decoder, bytes + at, length, depth + 1);
    at += length;
  }
}

void osc_decoder_handle(OscDecoder *decoder, const void *packet, size_t size) {
  handle_element(decoder, packet, size, 0);
}
