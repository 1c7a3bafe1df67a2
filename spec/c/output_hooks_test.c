// What a player tells its outputs besides the onsets, and which of those it gives them.
#include <stdio.h>
#include <stdlib.h>

#include "controls/keys.h"
#include "patterns.h"
#include "player/player.h"

#define CHECK(condition) ((condition) ? (void)0 : fail(__LINE__, #condition))

static void fail(int line, const char *condition) {
  fprintf(stderr, "output_hooks_test.c:%d: %s\n", line, condition);
  exit(1);
}

typedef struct Ear {
  Output output;
  int onsets, hushes, recounts;
  Frac hushed_from, recounted_from, shift;
} Ear;

static Ear choosy, plain;

static void hear(Output *output, Work *w, const Cue *cue, MessageQueue *messages) {
  (void)w, (void)cue, (void)messages;
  ((Ear *)output)->onsets++;
}

static void note_hush(Output *output, Frac from) {
  Ear *ear = (Ear *)output;
  ear->hushes++;
  ear->hushed_from = from;
}

static void note_recount(Output *output, Frac from, Frac shift) {
  Ear *ear = (Ear *)output;
  ear->recounts++;
  ear->recounted_from = from;
  ear->shift = shift;
}

static bool is_kick(const Controls *controls) {
  return strcmp(controls_find(controls, KEY(s))->word->text, "bd") == 0;
}

static void close_nothing(Output *output) {
  (void)output;
}

static void play_until(Player *player, int cycle) {
  for (int steps = 0; player_now(player) < cycle; steps++) {
    CHECK(steps < 1000);
    player_step(player, 1000, frac_int(cycle));
    player_deliver(player);
  }
}

static void perform(Work *w, void *data) {
  Player *player = data;
  Pattern *pattern = pattern_of("bd sn sn", NULL, NULL);
  player_play(player, w, "1", pattern, 0, frac_int(0));
  pattern_release(pattern);
  play_until(player, 1);
  CHECK(choosy.onsets == 1 && plain.onsets == 3);

  player_change(player, w, (StateChange){CHANGE_SET_CYCLE, frac_int(2), .shift = frac_int(-5)});
  CHECK(choosy.recounts == 1 && frac_eq(choosy.recounted_from, frac_int(2)));
  CHECK(frac_eq(choosy.shift, frac_int(-3)));

  player_change(player, w, (StateChange){CHANGE_SILENCE, frac_int(3), "another stream"});
  CHECK(choosy.hushes == 0);
  player_change(player, w, (StateChange){CHANGE_SILENCE, frac_int(3)});
  CHECK(choosy.hushes == 1 && frac_eq(choosy.hushed_from, frac_int(3)));

  play_until(player, 5);
  CHECK(choosy.onsets == 3 && plain.onsets == 9);
}

int main(void) {
  plain.output = choosy.output = (Output){"ear", "", .play = hear, .close = close_nothing};
  choosy.output.hush = note_hush;
  choosy.output.recount = note_recount;
  choosy.output.takes = is_kick;
  Player *player = player_open(&(PlayerOptions){.outputs = {&plain.output, &choosy.output},
                                                .output_count = 2,
                                                .is_stepped = true,
                                                .end = frac_int(100)});
  Work work;
  work_init(&work);
  CHECK(player && work_try(&work, perform, player));
  work_free(&work);
  player_close(player);
  return 0;
}
