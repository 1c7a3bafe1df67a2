// Clocks, child processes, and a socket on loopback that stands in for SuperDirt.
#include <arpa/inet.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <stdbool.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "probe.h"

enum { MAX_ARGUMENTS = 32 };

static int listener = -1;

static double seconds_on(clockid_t clock) {
  struct timespec time = {0};
  clock_gettime(clock, &time);
  return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

static int wall_seconds(lua_State *L) {
  lua_pushnumber(L, seconds_on(CLOCK_MONOTONIC));
  return 1;
}

// cpu_seconds(pid), of this process if none is given.
static int cpu_seconds(lua_State *L) {
  clockid_t clock = CLOCK_PROCESS_CPUTIME_ID;
  if (!lua_isnone(L, 1) && clock_getcpuclockid((pid_t)luaL_checkinteger(L, 1), &clock) != 0)
    return luaL_error(L, "the process has gone");
  lua_pushnumber(L, seconds_on(clock));
  return 1;
}

// listen() replaces the socket with a new one, and returns its "HOST:PORT".
static int open_listener(lua_State *L) {
  struct sockaddr_in address = {.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
  socklen_t size = sizeof address;
  if (listener >= 0)
    close(listener);
  listener = socket(AF_INET, SOCK_DGRAM | SOCK_CLOEXEC, 0);
  if (listener < 0 || bind(listener, (struct sockaddr *)&address, size) != 0 ||
      getsockname(listener, (struct sockaddr *)&address, &size) != 0)
    return luaL_error(L, "cannot listen on loopback");
  lua_pushfstring(L, "127.0.0.1:%d", (int)ntohs(address.sin_port));
  return 1;
}

// receive(seconds, most) counts the events that come in that time, and stops early at `most`.
static int receive(lua_State *L) {
  static const char EVENT[] = "/dirt/play";
  double deadline = seconds_on(CLOCK_MONOTONIC) + luaL_checknumber(L, 1);
  lua_Integer events = 0, most = luaL_optinteger(L, 2, LUA_MAXINTEGER);
  while (events < most) {
    double left = deadline - seconds_on(CLOCK_MONOTONIC);
    struct pollfd waiting = {.fd = listener, .events = POLLIN};
    if (poll(&waiting, 1, left > 0 ? (int)(left * 1000) : 0) <= 0)
      break;
    char packet[2048];
    ssize_t size = recv(listener, packet, sizeof packet, 0);
    if (size > 0 && memmem(packet, (size_t)size, EVENT, sizeof EVENT))
      events++;
  }
  lua_pushinteger(L, events);
  return 1;
}

// Starts the program and arguments that are on the stack.
static pid_t spawn(lua_State *L, bool is_silenced) {
  char *arguments[MAX_ARGUMENTS + 1] = {(char *)luaL_checkstring(L, 1)};
  luaL_argcheck(L, lua_gettop(L) <= MAX_ARGUMENTS, MAX_ARGUMENTS + 1, "too many arguments");
  for (int i = 1; i < lua_gettop(L); i++)
    arguments[i] = (char *)luaL_checkstring(L, i + 1);
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  if (is_silenced)
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
  pid_t child;
  int error = posix_spawnp(&child, arguments[0], &actions, NULL, arguments, environ);
  posix_spawn_file_actions_destroy(&actions);
  if (error)
    luaL_error(L, "cannot start %s", arguments[0]);
  return child;
}

// start(program, ...) returns the id of the new process.
static int start(lua_State *L) {
  lua_pushinteger(L, spawn(L, false));
  return 1;
}

// run(program, ...) waits for it, and returns the processor seconds that it took, with the
// system's.
static int run(lua_State *L) {
  int status;
  struct rusage used;
  if (wait4(spawn(L, true), &status, 0, &used) < 0 || status != 0)
    return luaL_error(L, "%s failed", lua_tostring(L, 1));
  lua_pushnumber(L, (double)(used.ru_utime.tv_sec + used.ru_stime.tv_sec) +
                        (double)(used.ru_utime.tv_usec + used.ru_stime.tv_usec) / 1e6);
  return 1;
}

// stop(pid) returns whether it was still running.
static int stop(lua_State *L) {
  pid_t child = (pid_t)luaL_checkinteger(L, 1);
  lua_pushboolean(L, waitpid(child, NULL, WNOHANG) == 0 && kill(child, SIGTERM) == 0 &&
                         waitpid(child, NULL, 0) == child);
  return 1;
}

const luaL_Reg system_probes[] = {{"wall_seconds", wall_seconds},
                                  {"cpu_seconds", cpu_seconds},
                                  {"listen", open_listener},
                                  {"receive", receive},
                                  {"start", start},
                                  {"run", run},
                                  {"stop", stop},
                                  {0}};
