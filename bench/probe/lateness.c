// A socket on loopback that times one stream's OSC among a flood of others.
//
// The kernel drops and counts the short packets, so they cannot crowd out the long ones, and it
// stamps each of those as it arrives, so it does not matter when they are read.
#include <arpa/inet.h>
#include <linux/filter.h>
#include <linux/sock_diag.h>
#include <stdbool.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "probe.h"

enum { TIME_TAG_AT = 8, RECEIVE_BYTES = 1 << 20 };

static const double SECONDS_FROM_1900_TO_1970 = 2208988800, TWO_TO_THE_32 = 4294967296;

static int listener = -1;

static bool set_option(int option, const void *value, socklen_t size) {
  return setsockopt(listener, SOL_SOCKET, option, value, size) == 0;
}

// listen_for_long(bytes) replaces the socket with one that keeps only packets of at least that
// size, and returns its "HOST:PORT".
static int listen_for_long(lua_State *L) {
  struct sock_filter steps[] = {
      BPF_STMT(BPF_LD | BPF_LEN, 0),
      BPF_JUMP(BPF_JMP | BPF_JGE, (uint32_t)luaL_checkinteger(L, 1), 0, 1),
      BPF_STMT(BPF_RET, UINT32_MAX),
      BPF_STMT(BPF_RET, 0),
  };
  struct sock_fprog filter = {sizeof steps / sizeof *steps, steps};
  struct sockaddr_in address = {.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
  socklen_t size = sizeof address;
  if (listener >= 0)
    close(listener);
  listener = socket(AF_INET, SOCK_DGRAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0);
  if (listener < 0 || !set_option(SO_ATTACH_FILTER, &filter, sizeof filter) ||
      !set_option(SO_TIMESTAMPNS, &(int){1}, sizeof(int)) ||
      !set_option(SO_RCVBUF, &(int){RECEIVE_BYTES}, sizeof(int)) ||
      bind(listener, (struct sockaddr *)&address, size) != 0 ||
      getsockname(listener, (struct sockaddr *)&address, &size) != 0)
    return luaL_error(L, "cannot listen on loopback");
  lua_pushfstring(L, "127.0.0.1:%d", (int)ntohs(address.sin_port));
  return 1;
}

// next_lead() returns how many seconds before its time tag the next bundle came, or nothing.
static int next_lead(lua_State *L) {
  uint32_t words[4];
  _Alignas(struct cmsghdr) char control[CMSG_SPACE(sizeof(struct timespec))];
  struct msghdr message = {.msg_iov = &(struct iovec){words, sizeof words},
                           .msg_iovlen = 1,
                           .msg_control = control,
                           .msg_controllen = sizeof control};
  if (recvmsg(listener, &message, 0) != sizeof words || !CMSG_FIRSTHDR(&message))
    return 0;
  struct timespec arrival;
  memcpy(&arrival, CMSG_DATA(CMSG_FIRSTHDR(&message)), sizeof arrival);
  const uint32_t *tag = words + TIME_TAG_AT / sizeof *words;
  double seconds = ntohl(tag[0]) - SECONDS_FROM_1900_TO_1970 - (double)arrival.tv_sec;
  lua_pushnumber(L, seconds + ntohl(tag[1]) / TWO_TO_THE_32 - (double)arrival.tv_nsec / 1e9);
  return 1;
}

// count_short() returns how many packets the socket has dropped.
static int count_short(lua_State *L) {
  uint32_t figures[SK_MEMINFO_VARS];
  socklen_t size = sizeof figures;
  if (getsockopt(listener, SOL_SOCKET, SO_MEMINFO, figures, &size) != 0)
    return luaL_error(L, "cannot count the packets");
  lua_pushinteger(L, figures[SK_MEMINFO_DROPS]);
  return 1;
}

static int sleep_for(lua_State *L) {
  usleep((useconds_t)(1e6 * luaL_checknumber(L, 1)));
  return 0;
}

const luaL_Reg lateness_probes[] = {{"listen_for_long", listen_for_long},
                                    {"next_lead", next_lead},
                                    {"count_short", count_short},
                                    {"sleep", sleep_for},
                                    {0}};
