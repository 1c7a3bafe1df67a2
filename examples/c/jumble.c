// Prints four cycles of jumble(1, "1 0 1 0", s"bd sn hh cp").
//
//   cc jumble.c $(pkg-config --cflags --libs neap) -o jumble
#include <neap/neap.h>
#include <stdio.h>

enum { CYCLES = 4, SEED = 1 };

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

int main(void) {
  neap_error error = {0};
  neap_arg drums = NEAP_CALL("s", neap_text("bd sn hh cp"));
  neap_pattern *beat =
      neap_build(NEAP_CALL("jumble", neap_number(1), neap_text("1 0 1 0"), drums), SEED, &error);
  print_onsets(beat, &error);
  neap_pattern_release(beat);
  if (error.failed)
    fprintf(stderr, "%s\n", error.message);
  return error.failed;
}
