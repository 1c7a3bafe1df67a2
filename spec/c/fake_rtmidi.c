// The functions of RtMidi that neap calls, for a MIDI system that needs no probing.
#include "fake_rtmidi.h"

#include <stdio.h>
#include <stdlib.h>

enum { CORE_MIDI = 1, WINDOWS_MM = 4 };

typedef struct Client {
  void *pointers[POINTERS];
  bool ok;
  const char *message;
  bool is_open;
} Client;

Fake fake;

#if POINTERS == 3
void rtmidi_set_error_callback(void) {}
#endif

int rtmidi_get_compiled_api(int *apis, unsigned room) {
  (void)room;
  apis[0] = fake.is_windows ? WINDOWS_MM : CORE_MIDI;
  return 1;
}

unsigned rtmidi_get_port_count(Client *client) {
  (void)client;
  return (unsigned)fake.count;
}

int rtmidi_get_port_name(Client *client, unsigned index, char *name, const int *room) {
  (void)client;
  return snprintf(name, (size_t)*room, "%s", index < 2 ? fake.names[index] : "");
}

void rtmidi_open_virtual_port(Client *client, const char *name) {
  (void)name;
  client->ok = client->is_open = !fake.refuses;
}

void rtmidi_open_port(Client *client, unsigned index, const char *name) {
  fake.opened = (int)index;
  rtmidi_open_virtual_port(client, name);
}

void rtmidi_close_port(Client *client) {
  client->is_open = false;
}

Client *rtmidi_out_create(int api, const char *name) {
  (void)api, (void)name;
  Client *client = calloc(1, sizeof *client);
  if (!client)
    abort();
  *client = (Client){{&fake}, true};
  return client;
}

int rtmidi_out_send_message(Client *client, const unsigned char *bytes, int size) {
  (void)client, (void)bytes, (void)size;
  return fake.refuses ? -1 : 0;
}

void rtmidi_out_free(Client *client) {
  free(client);
}

Client *rtmidi_in_create(int api, const char *name, unsigned queue) {
  (void)queue;
  return rtmidi_out_create(api, name);
}

void rtmidi_in_set_callback(Client *client, __typeof__(fake.receive) call, void *data) {
  (void)client;
  fake.receive = call;
  fake.data = data;
}

void rtmidi_in_ignore_types(Client *client, bool sysex, bool timing, bool sensing) {
  (void)client, (void)sysex, (void)sensing;
  fake.passes_clock = !timing;
}

void rtmidi_in_free(Client *client) {
  fake.has_freed_open_input |= client->is_open;
  free(client);
}
