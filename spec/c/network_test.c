// OSC outputs with a slow name server and a network that is down. The linker puts the __wrap_
// functions in place of the real ones, so no name is looked up and nothing is sent.
#include <errno.h>
#include <netdb.h>
#include <stdatomic.h>
#include <sys/socket.h>

#include "controls/keys.h"
#include "expect.h"
#include "output/osc/superdirt_buses.h"
#include "output/osc/targets.h"
#include "patterns.h"
#include "player/player.h"

static atomic_bool may_answer, is_down;
static atomic_int sendings;

int __real_getaddrinfo(const char *host, const char *port, const struct addrinfo *wanted,
                       struct addrinfo **found);

int __wrap_getaddrinfo(const char *host, const char *port, const struct addrinfo *wanted,
                       struct addrinfo **found) {
  if (strcmp(host, "lost") == 0)
    return EAI_NONAME;
  if (strcmp(host, "slow") == 0)
    AWAIT(may_answer);
  return __real_getaddrinfo("127.0.0.1", port, wanted, found);
}

ssize_t __wrap_sendto(int socket, const void *bytes, size_t size, int flags,
                      const struct sockaddr *peer, socklen_t peer_size) {
  (void)socket, (void)bytes, (void)flags, (void)peer, (void)peer_size;
  sendings++;
  errno = ENETUNREACH;
  return is_down ? -1 : (ssize_t)size;
}

int __real_lo_message_add_string(void *message, const char *text);

int __wrap_lo_message_add_string(void *message, const char *text) {
  expect(strlen(text) < OSC_PACKET_SIZE, "liblo is not given what could overrun its memory");
  return __real_lo_message_add_string(message, text);
}

static void test_huge_word(Work *w, void *data) {
  (void)data;
  static OscPacket packet;
  static char word[4 * OSC_PACKET_SIZE];
  memset(word, 'x', sizeof word - 1);
  const Controls *controls = controls_with(w, NULL, KEY(s), value_text(w, word));
  expect(osc_write(w, &packet, (OscForm){"/x"}, controls) != NULL, "a huge word is refused");
}

// ---- The server with the buses ----

static Buses *buses_at(Work *w, const char *host) {
  static const Key host_key = {"&serverHostname", KEY_CUSTOM, READ_WORD},
                   port_key = {"&serverPort", KEY_CUSTOM, READ_INTEGER},
                   bus_key = {"&controlBusIndices", KEY_CUSTOM, READ_INTEGER};
  static OscPacket reply;
  Controls *controls = controls_copy(w, NULL, 3);
  controls_put(controls, &host_key, value_text(w, host));
  controls_put(controls, &port_key, value_number(1));
  controls_put(controls, &bus_key, value_number(40));
  osc_write(w, &reply, (OscForm){"/dirt/handshake/reply", .has_keys = true}, controls);
  return buses_open(&reply, "127.0.0.1");
}

static bool is_followed(const Buses *buses, Work *w) {
  const Key *mark = key_named(w, "^cutoff", READ_INTEGER);
  return buses_attach(buses, w, controls_with(w, NULL, mark, value_number(0)))->count == 1;
}

static void test_buses(Work *w, void *data) {
  (void)data;
  Buses *buses = buses_at(w, "slow");
  expect(buses_are_opening(buses) && !is_followed(buses, w), "a name is not waited for");
  may_answer = true;
  AWAIT(!buses_are_opening(buses));
  expect(is_followed(buses, w) && !buses_unavailable_reason(buses),
         "the buses work once it is found");
  buses_close(buses);

  buses = buses_at(w, "lost");
  AWAIT(!buses_are_opening(buses));
  expect(!is_followed(buses, w) && buses_unavailable_reason(buses),
         "a name that is not found is a reason");
  buses_close(buses);
}

// ---- Targets ----

static void play_cycle(Player *player, int cycle) {
  do
    player_step(player, cycle + 0.5, frac_int(INT32_MAX));
  while (!player_deliver(player));
}

static void test_target(Work *w, void *is_bundled) {
  Output *targets = targets_open(w);
  targets_set(targets, w, &(TargetOptions){"here", "1", "/x", .is_bundled = *(bool *)is_bundled});
  Player *player =
      player_open(&(PlayerOptions){{targets}, 1, .is_stepped = true, .end = frac_int(INT32_MAX)});
  player_divert(player, TOPIC_NOTICE, true);
  Pattern *pattern = pattern_of("bd", "speed", "1");
  work_keep(w, pattern);
  pattern_release(pattern);
  player_play(player, w, "1", pattern, 0, frac_int(0));
  player_post_change(player, (StateChange){CHANGE_TEMPO, .number = 1});
  player_start(player);
  sendings = 0;
  is_down = true;
  for (int cycle = 0; cycle < 3; cycle++) {
    play_cycle(player, cycle);
    AWAIT(sendings > cycle);
  }
  play_cycle(player, 3);
  char text[MESSAGE_SIZE];
  expect(player_take_message(player, text) && strstr(text, strerror(ENETUNREACH)),
         "a failure to send is told");
  expect(!player_take_message(player, text), "and only once");
  player_close(player);
}

int main(void) {
  Work work;
  work_init(&work);
  expect(work_try(&work, test_huge_word, NULL) && work_try(&work, test_buses, NULL) &&
             work_try(&work, test_target, &(bool){true}) &&
             work_try(&work, test_target, &(bool){false}),
         work.error);
  work_free(&work);
  return failures != 0;
}
