// How soon a new pattern is heard after the command, given as at the REPL.
//
// For SuperDirt, that is the time tag of the first message, which goes to a socket here. For the
// built-in sound, it is the first frame that is not silent, as another JACK client gets it. That
// part needs a running server, such as: jackd -d dummy -r 48000 -p 256
#include <arpa/inet.h>
#include <math.h>
#include <stdatomic.h>

#include "../spec/c/patterns.h"
#include "jack_listener.h"
#include "output/outputs.h"
#include "platform/platform.h"
#include "player/player.h"

enum { CHANGES = 25, TAG_AT = 8 };

static const double SECONDS_FROM_1900_TO_1970 = 2208988800, TIMEOUT_SECONDS = 2;

// ---- Listening to JACK ----

static _Atomic double heard_at;

static int process(uint32_t frames, void *data) {
  (void)data;
  const float *samples = jack.buffer(port, frames);
  for (uint32_t i = 0; i < frames && heard_at == 0; i++)
    if (samples[i] != 0)
      heard_at = platform_seconds() + (double)i / jack.rate(client);
  return 0;
}

static double await_sound(void) {
  heard_at = 0;
  for (double end = platform_seconds() + TIMEOUT_SECONDS;
       heard_at == 0 && platform_seconds() < end;)
    platform_sleep(0.005);
  return heard_at == 0 ? INFINITY : heard_at;
}

// ---- FallbackState in for SuperDirt ----

static int receiver;

static Output *open_dirt(Work *w) {
  struct sockaddr_in address = {.sin_family = AF_INET, .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
  socklen_t size = sizeof address;
  receiver = socket(AF_INET, SOCK_DGRAM, 0);
  if (receiver < 0 || bind(receiver, (struct sockaddr *)&address, size) != 0 ||
      getsockname(receiver, (struct sockaddr *)&address, &size) != 0)
    work_fail(w, "cannot open a socket");
  return dirt_open(w, "127.0.0.1", work_format(w, "%d", ntohs(address.sin_port)));
}

static double await_message(void) {
  char packet[1024];
  while (recv(receiver, packet, sizeof packet, 0) < 0 || packet[0] != '#')
    continue;
  uint32_t tag[2];
  memcpy(tag, packet + TAG_AT, sizeof tag);
  int64_t epoch;
  platform_epoch(&epoch);
  return ntohl(tag[0]) - SECONDS_FROM_1900_TO_1970 + ldexp(ntohl(tag[1]), -32) -
         (double)epoch / 1e9;
}

static void drain(void) {
  char packet[1];
  while (recv(receiver, packet, sizeof packet, MSG_DONTWAIT) >= 0)
    continue;
}

// ---- Measuring ----

static int compare(const void *first, const void *second) {
  double a = *(const double *)first, b = *(const double *)second;
  return (a > b) - (a < b);
}

// The new pattern has an onset every 2 ms, and replaces one that plays nothing.
// Each cuts the last, so that the mixer has little to do.
static void measure(Work *w, const char *name, Output *output, double (*await)(void)) {
  Player *player = player_open(&(PlayerOptions){{output}, 1, .end = frac_int(1000)});
  Pattern *rest = pattern_of("~", NULL, NULL), *roll = pattern_of("hh*888", "cut", "1");
  double delays[CHANGES];
  for (int i = 0; i < CHANGES; i++) {
    player_change(player, w, (StateChange){CHANGE_PANIC, frac_int(0)});
    player_play(player, w, "1", rest, 0, player_soonest(player));
    player_start(player);
    platform_sleep(output->lookahead + 0.1 + 0.00137 * i);
    drain();
    double given = platform_seconds();
    player_play(player, w, "1", roll, 0, player_soonest(player));
    delays[i] = 1000 * (await() - given);
  }
  qsort(delays, CHANGES, sizeof *delays, compare);
  printf("%-16s least %.0f ms, median %.0f ms, most %.0f ms\n", name, delays[0],
         delays[CHANGES / 2], delays[CHANGES - 1]);
  player_close(player);
  pattern_release(rest);
  pattern_release(roll);
}

static void run(Work *w, void *banks) {
  measure(w, "SuperDirt", open_dirt(w), await_message);
  if (!join_jack(process))
    work_fail(w, "no JACK server is running, so the built-in sound is not measured");
  const char *reason = "it is not on JACK";
  Output *audio = audio_open(banks, "", 0, &reason);
  const char **ports = audio ? jack.ports(client, "neap-sound", NULL, PORT_IS_OUTPUT) : NULL;
  if (!ports || jack.connect(client, ports[0], "ear:in") != 0)
    work_fail(w, "cannot listen to the built-in sound: %s", reason ? reason : "no port");
  measure(w, "built-in sound", audio, await_sound);
}

int main(void) {
  Work work;
  work_init(&work);
  bool is_done = work_try(&work, run, sample_library_new());
  if (!is_done)
    fprintf(stderr, "%s\n", work.error);
  return !is_done;
}
