#include "input/osc_server.h"

#include <stdatomic.h>
#include <stdlib.h>

#include "input/osc_decode.h"
#include "output/osc/encode.h"
#include "platform/platform.h"

static const double MAX_WAIT = 1; // seconds, in case the packet that ends a wait is lost

struct OscServer {
  OscDecoder decoder;
  Udp *udp;
  Monitor *monitor;
  atomic_bool is_closing;
  OscPacket packet;
};

static void take_packets(void *data) {
  OscServer *osc_server = data;
  while (!osc_server->is_closing) {
    if (osc_receive(osc_server->udp, &osc_server->packet))
      osc_decoder_handle(&osc_server->decoder, osc_server->packet.bytes, osc_server->packet.size);
    else if (!osc_server->is_closing)
      udp_wait(osc_server->udp, MAX_WAIT);
  }
}

OscServer *osc_server_open(Work *w, Player *player, const char *port) {
  OscServer *osc_server = calloc(1, sizeof *osc_server);
  if (!osc_server)
    work_fail(w, "out of memory");
  const char *reason;
  osc_decoder_init(&osc_server->decoder, player);
  osc_server->decoder.udp = osc_server->udp = udp_listen(port, &reason);
  osc_server->monitor = osc_server->udp ? monitor_new() : NULL;
  if (osc_server->monitor && monitor_start(osc_server->monitor, take_packets, osc_server))
    return osc_server;
  osc_server_close(osc_server);
  work_fail(w, "cannot listen on port %s: %s", port, reason ? reason : "out of memory or threads");
}

void osc_server_close(OscServer *osc_server) {
  if (!osc_server)
    return;
  osc_server->is_closing = true;
  if (osc_server->monitor) {
    udp_send(osc_server->udp, "", 0);
    monitor_join(osc_server->monitor);
    monitor_free(osc_server->monitor);
  }
  if (osc_server->udp)
    udp_close(osc_server->udp);
  osc_decoder_free(&osc_server->decoder);
  free(osc_server);
}
