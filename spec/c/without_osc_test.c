// A build without liblo refuses OSC in plain words, and its default output is the fallback.
#include "expect.h"
#include "input/osc_server.h"
#include "output/osc/targets.h"
#include "output/player_factory.h"
#include "pattern/pattern.h"

typedef struct Trial {
  bool is_default;
  double port; // or 0 for the usual one
} Trial;

static void open_player(Work *w, void *data) {
  const Trial *trial = data;
  PlayerBundle bundle = {0};
  PlayerConfig config = {.last_is_fallback = trial->is_default, .is_stepped = true};
  config_add_output(w, &config, output_kind_named("dirt"));
  config_add_output(w, &config, output_kind_named("none"));
  if (trial->port > 0)
    config_set(w, &config, "dirt", (OptionValue){"127.0.0.1", trial->port});
  bundle_open(w, &bundle, &config);
  bundle_close(&bundle);
}

static void open_server(Work *w, void *data) {
  osc_server_open(w, data, "6010");
}

static void open_targets(Work *w, void *data) {
  (void)data;
  targets_open(w);
}

static bool is_refused(Work *w, Task task, void *data) {
  return !work_try(w, task, data) && strstr(w->error, "built without liblo");
}

int main(void) {
  Work w;
  work_init(&w);
  expect(work_try(&w, open_player, &(Trial){true}), "the default opens");
  expect(is_refused(&w, open_player, &(Trial){false}), "SuperDirt is refused when named");
  expect(is_refused(&w, open_player, &(Trial){true, 57121}), "so is an address for it");
  expect(is_refused(&w, open_server, NULL), "listening is refused");
  expect(is_refused(&w, open_targets, NULL), "a target is refused");
  work_free(&w);
  return failures > 0;
}
