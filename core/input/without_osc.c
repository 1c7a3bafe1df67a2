// Takes the place of OSC, in and out, in a build without liblo. Whatever asks for it is told so.
#include <stdlib.h>

#include "input/osc_server.h"
#include "output/osc/targets.h"
#include "output/outputs.h"
#include "platform/browser.h"

static const char LEFT_OUT[] = BROWSER_OR("a browser cannot send or receive OSC",
                                          "neap was built without liblo, so it has no OSC");

OscServer *osc_server_open(Work *w, Player *player, const char *port) {
  (void)player;
  work_fail(w, "cannot listen on port %s: %s", port, LEFT_OUT);
}

void osc_server_close(OscServer *osc_server) {
  (void)osc_server;
}

Output *dirt_open(Work *w, const char *host, const char *port) {
  work_fail(w, "cannot send to SuperDirt at %s:%s: %s", host, port, LEFT_OUT);
}

Output *dirt_open_if_able(Work *w, const char *host, const char *port) {
  return dirt_open(w, host, port);
}

Output *targets_open(Work *w) {
  work_fail(w, "%s", LEFT_OUT);
}

void targets_set(Output *output, Work *w, const TargetOptions *options) {
  (void)output, (void)options;
  work_fail(w, "%s", LEFT_OUT);
}

bool targets_remove(Output *output, const TargetOptions *options) {
  (void)output, (void)options;
  return false;
}
