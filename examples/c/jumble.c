// Prints four cycles of jumble(1, "1 0 1 0", s"bd sn hh cp"), and then plays them.
//
//   cc jumble.c $(pkg-config --cflags --libs neap) -o jumble
//   ./jumble                    pulls the built-in sound, as a game's mixer would
//   ./jumble 127.0.0.1:57120    plays to SuperDirt
#include <neap/neap.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <threads.h>

enum { CYCLES = 4, SEED = 1, FRAMES = 480 };

static void print_onsets(neap_pattern *pattern, neap_error *error) {
  neap_query *query = neap_query_new();
  size_t count =
      neap_query_onsets(query, pattern, neap_cycles(0, 1), neap_cycles(CYCLES, 1), error);
  for (size_t i = 0; i < count; i++) {
    const neap_event *event = neap_query_at(query, i);
    const neap_value *sound = neap_value_get(neap_event_value(event), "s");
    printf("%.2f %s\n", neap_event_start(event), neap_value_text(sound, "?"));
  }
  neap_query_free(query);
}

static void pull(neap_pattern *pattern, neap_error *error) {
  neap_player_options options = neap_player_defaults();
  options.clock = NEAP_CLOCK_PULLED;
  neap_player *player = neap_player_open(&options, error);
  neap_player_play(player, "drums", neap_use(pattern), NEAP_NOW, error);
  float frames[2 * FRAMES], peak = 0;
  while (neap_player_now(player) < CYCLES && neap_player_pull(player, frames, FRAMES, error))
    for (int i = 0; i < 2 * FRAMES; i++)
      peak = frames[i] > peak ? frames[i] : peak;
  fprintf(stderr, "pulled sound with a peak of %.2f\n", peak);
  neap_player_close(player);
}

static void play(neap_pattern *pattern, char *address, neap_error *error) {
  neap_player_options options = neap_player_defaults();
  options.outputs = NEAP_OUT_DIRT;
  options.dirt_host = address;
  char *colon = strrchr(address, ':');
  if (colon) {
    *colon = '\0';
    options.dirt_port = (int)strtol(colon + 1, NULL, 10);
  }
  neap_player *player = neap_player_open(&options, error);
  neap_player_play(player, "drums", neap_use(pattern), NEAP_NOW, error);
  neap_player_update(player, 0, error);
  while (!error->failed && neap_player_now(player) < CYCLES) {
    thrd_sleep(&(struct timespec){.tv_nsec = 10000000}, NULL);
    if (neap_player_now(player) > CYCLES - 1)
      neap_player_hush(player, NULL, CYCLES, error);
  }
  neap_player_close(player);
}

int main(int argc, char **argv) {
  neap_error error = {0};
  neap_arg drums = NEAP_CALL("s", neap_text("bd sn hh cp"));
  neap_pattern *beat =
      neap_build(NEAP_CALL("jumble", neap_number(1), neap_text("1 0 1 0"), drums), SEED, &error);
  print_onsets(beat, &error);
  if (argc > 1)
    play(beat, argv[1], &error);
  else
    pull(beat, &error);
  neap_pattern_release(beat);
  if (error.failed)
    fprintf(stderr, "%s\n", error.message);
  return error.failed;
}
