// A JACK client called "ear", with one port "in", through which a benchmark hears the sound.
#pragma once

#include "base/work.h"
#include "device/jack_probe.h"
#include "platform/platform.h"

static struct {
  void *(*open)(const char *name, int options, int *status, ...);
  void *(*add_port)(void *client, const char *name, const char *type, long flags, long size);
  int (*on_process)(void *client, int (*process)(uint32_t frames, void *data), void *data);
  int (*activate)(void *client);
  const char **(*ports)(void *client, const char *name, const char *type, long flags);
  int (*connect)(void *client, const char *from, const char *to);
  float *(*buffer)(void *port, uint32_t frames);
  uint32_t (*rate)(void *client);
} jack;

static void *client, *port;

static bool join_jack(int (*process)(uint32_t frames, void *data)) {
  static const Symbol symbols[] = {{"jack_client_open", (void *)&jack.open},
                                   {"jack_port_register", (void *)&jack.add_port},
                                   {"jack_set_process_callback", (void *)&jack.on_process},
                                   {"jack_activate", (void *)&jack.activate},
                                   {"jack_get_ports", (void *)&jack.ports},
                                   {"jack_connect", (void *)&jack.connect},
                                   {"jack_port_get_buffer", (void *)&jack.buffer},
                                   {"jack_get_sample_rate", (void *)&jack.rate}};
  static Library library = {{"libjack.so.0", "libjack.0.dylib"}, symbols, COUNT_OF(symbols)};
  client = library_load(&library) ? jack.open("ear", NO_START_SERVER, NULL) : NULL;
  if (!client)
    return false;
  port = jack.add_port(client, "in", "32 bit float mono audio", PORT_IS_INPUT, 0);
  jack.on_process(client, process, NULL);
  return jack.activate(client) == 0;
}
