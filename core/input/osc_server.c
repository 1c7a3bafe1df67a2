#include "input/osc_server.h"

#include <stdatomic.h>
#include <stdlib.h>

#include "input/osc_decode.h"
#include "output/osc/encode.h"
#include "platform/platform.h"

static const double LONGEST_WAIT = 1; // seconds, in case the packet that ends a wait is lost

struct Listener {
  Remote remote;
  Udp *udp;
  Monitor *monitor;
  atomic_bool is_closing;
  OscPacket packet;
};

static void take_packets(void *data) {
  Listener *listener = data;
  while (!listener->is_closing) {
    if (osc_receive(listener->udp, &listener->packet))
      remote_handle(&listener->remote, listener->packet.bytes, listener->packet.size);
    else if (!listener->is_closing)
      udp_wait(listener->udp, LONGEST_WAIT);
  }
}

Listener *listener_open(Work *w, Player *player, const char *port) {
  Listener *listener = calloc(1, sizeof *listener);
  if (!listener)
    work_fail(w, "out of memory");
  const char *reason;
  remote_init(&listener->remote, player);
  listener->udp = udp_listen(port, &reason);
  listener->monitor = listener->udp ? monitor_new() : NULL;
  if (listener->monitor && monitor_start(listener->monitor, take_packets, listener))
    return listener;
  listener_close(listener);
  work_fail(w, "cannot listen on port %s: %s", port, reason ? reason : "out of memory or threads");
}

void listener_close(Listener *listener) {
  if (!listener)
    return;
  listener->is_closing = true;
  if (listener->monitor) {
    udp_send(listener->udp, "", 0);
    monitor_join(listener->monitor);
    monitor_free(listener->monitor);
  }
  if (listener->udp)
    udp_close(listener->udp);
  remote_free(&listener->remote);
  free(listener);
}
