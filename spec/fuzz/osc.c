// A packet is given to a player, which then plays on. Each has a new player, so that a finding
// repeats from its one input; a bundle makes a series of messages.
#include <ctype.h>
#include <math.h>

#include "../c/patterns.h"
#include "input/osc_decode.h"
#include "output/outputs.h"
#include "targets.h"

static const double STEP_SECONDS = 0.125;

static void play_streams(Work *w, void *player) {
  Pattern *pattern = pattern_of("bd*2", "speed", "^x");
  work_keep(w, pattern);
  pattern_release(pattern);
  player_play(player, w, "1", pattern, 0, frac_int(0));
  player_play(player, w, "bass", pattern, 1, frac_int(0));
  player_start(player);
}

static void play_until(Player *player, double seconds) {
  do
    player_step(player, seconds, frac_int(INT32_MAX));
  while (!player_deliver(player));
}

// Returns how many there were.
static int check_messages(Player *player) {
  int count = 0;
  for (char text[MESSAGE_SIZE]; player_take_message(player, text); count++)
    for (const char *c = text; *c; c++)
      require(isprint((unsigned char)*c), "a packet cannot send codes to the terminal");
  return count;
}

bool fuzz_osc(const uint8_t *bytes, size_t size) {
  Player *player = player_open(
      &(PlayerOptions){{none_open()}, 1, .is_stepped = true, .end = frac_int(INT32_MAX)});
  require(player != NULL, "a player opens");
  player_divert(player, TOPIC_NOTICE, true);
  OscDecoder decoder;
  osc_decoder_init(&decoder, player);
  require(work_try(&decoder.work, play_streams, player), decoder.work.error);
  play_until(player, STEP_SECONDS);

  osc_decoder_handle(&decoder, bytes, size);
  play_until(player, 3 * STEP_SECONDS);
  require(isfinite(player_now(player)) && isfinite(player_heard(player)), "the clock still runs");
  int complaints = check_messages(player);
  osc_decoder_free(&decoder);
  player_close(player);
  return complaints == 0;
}
