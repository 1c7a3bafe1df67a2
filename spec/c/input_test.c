// MIDI controllers and damaged OSC packets, given to a player without a port or a socket.
#include <stdlib.h>

#include "expect.h"
#include "input/midi_in.h"
#include "input/osc_decode.h"
#include "output/outputs.h"

static bool is_set_to(Player *player, Work *w, const char *name, Value wanted) {
  Value value = player_get(player, w, name, frac_int(0));
  return wanted.type == VALUE_NONE ? value.type == VALUE_NONE : value_eq(w, value, wanted);
}

static void test_midi_in(Work *w, void *player) {
  midi_in_handle(player, (const uint8_t[]){0xB2, 74, 127}, 3);
  midi_in_handle(player, (const uint8_t[]){0xB0, 74, 0}, 3);
  midi_in_handle(player, (const uint8_t[]){0x90, 60, 100}, 3);
  expect(is_set_to(player, w, "74", value_number(0)), "a controller is named by its number");
  expect(is_set_to(player, w, "2:74", value_number(1)), "and by its channel");
  expect(is_set_to(player, w, "60", (Value){VALUE_NONE}), "a note sets nothing");
}

// From memory of just its size, so that a sanitizer sees any reading past it.
static void handle_copy(OscDecoder *decoder, const char *bytes, size_t size, size_t at, int byte) {
  char *copy = malloc(size);
  if (!copy)
    abort();
  memcpy(copy, bytes, size);
  copy[at] = (char)byte;
  osc_decoder_handle(decoder, copy, size);
  free(copy);
}

static void test_damage(Work *w, void *player) {
  static const char packet[] = "#bundle\0"
                               "\0\0\0\0\0\0\0\1"
                               "\0\0\0\x14/ctrl\0\0\0,si\0x\0\0\0\0\0\0\5";
  OscDecoder decoder;
  osc_decoder_init(&decoder, player);
  for (size_t size = 1; size < sizeof packet; size++)
    for (size_t at = 0; at < size; at++)
      for (int byte = 0; byte < 256; byte++)
        handle_copy(&decoder, packet, size, at, byte);
  osc_decoder_handle(&decoder, packet, sizeof packet - 1);
  osc_decoder_free(&decoder);
  expect(is_set_to(player, w, "x", value_number(5)), "a whole packet works after damaged ones");
  int warnings = 0;
  for (char text[MESSAGE_SIZE]; player_take_message(player, text);)
    warnings++;
  expect(warnings == MAX_COMPLAINTS, "the warnings come to an end");
}

int main(void) {
  Player *player =
      player_open(&(PlayerOptions){{none_open()}, 1, .is_stepped = true, .end = frac_int(1)});
  player_divert(player, TOPIC_NOTICE, true);
  Work work;
  work_init(&work);
  expect(work_try(&work, test_midi_in, player) && work_try(&work, test_damage, player), work.error);
  work_free(&work);
  player_close(player);
  return failures != 0;
}
