// The platform calls, for POSIX.
#include "live/platform.h"

#include <errno.h>
#include <limits.h>
#include <math.h>
#include <netdb.h>
#include <netinet/in.h>
#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <time.h>
#include <unistd.h>

enum { NANOSECONDS = 1000000000, STEADY_READING_NS = 200000, THREAD_STACK_BYTES = 8 << 20 };

// ---- Time ----

static int64_t read_clock(clockid_t id) {
  struct timespec time;
  clock_gettime(id, &time);
  return (int64_t)time.tv_sec * NANOSECONDS + time.tv_nsec;
}

static struct timespec to_timespec(double seconds) {
  int64_t total = (int64_t)(fmax(seconds, 0) * NANOSECONDS);
  return (struct timespec){.tv_sec = total / NANOSECONDS, .tv_nsec = total % NANOSECONDS};
}

double platform_seconds(void) {
  return (double)read_clock(CLOCK_MONOTONIC) / NANOSECONDS;
}

double platform_thread_seconds(void) {
  return (double)read_clock(CLOCK_THREAD_CPUTIME_ID) / NANOSECONDS;
}

bool platform_epoch(int64_t *nanoseconds) {
  int64_t before = read_clock(CLOCK_MONOTONIC);
  *nanoseconds = read_clock(CLOCK_REALTIME) - before;
  return read_clock(CLOCK_MONOTONIC) - before < STEADY_READING_NS;
}

void platform_sleep(double seconds) {
  struct timespec length = to_timespec(seconds);
  nanosleep(&length, NULL);
}

// ---- Threads ----

struct Monitor {
  pthread_mutex_t mutex;
  pthread_cond_t woken;
  pthread_t thread;
  bool has_thread;
  void (*run)(void *data);
  void *data;
};

Monitor *monitor_new(void) {
  Monitor *monitor = calloc(1, sizeof *monitor);
  if (!monitor)
    return NULL;
  pthread_condattr_t attributes;
  pthread_condattr_init(&attributes);
  pthread_condattr_setclock(&attributes, CLOCK_MONOTONIC);
  pthread_cond_init(&monitor->woken, &attributes);
  pthread_condattr_destroy(&attributes);
  pthread_mutex_init(&monitor->mutex, NULL);
  return monitor;
}

void monitor_lock(Monitor *monitor) {
  pthread_mutex_lock(&monitor->mutex);
}

void monitor_unlock(Monitor *monitor) {
  pthread_mutex_unlock(&monitor->mutex);
}

static void *run_thread(void *data) {
  Monitor *monitor = data;
  monitor->run(monitor->data);
  return NULL;
}

bool monitor_start(Monitor *monitor, void (*run)(void *data), void *data) {
  monitor->run = run;
  monitor->data = data;
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, THREAD_STACK_BYTES);
  sigset_t all, previous;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &previous);
  monitor->has_thread = pthread_create(&monitor->thread, &attributes, run_thread, monitor) == 0;
  pthread_sigmask(SIG_SETMASK, &previous, NULL);
  pthread_attr_destroy(&attributes);
  return monitor->has_thread;
}

void monitor_wait(Monitor *monitor, double seconds) {
  struct timespec deadline = to_timespec(platform_seconds() + seconds);
  pthread_cond_timedwait(&monitor->woken, &monitor->mutex, &deadline);
}

void monitor_wake(Monitor *monitor) {
  pthread_cond_signal(&monitor->woken);
}

void monitor_join(Monitor *monitor) {
  if (monitor->has_thread)
    pthread_join(monitor->thread, NULL);
  monitor->has_thread = false;
}

void monitor_free(Monitor *monitor) {
  pthread_cond_destroy(&monitor->woken);
  pthread_mutex_destroy(&monitor->mutex);
  free(monitor);
}

void monitor_dismiss(Monitor *monitor, bool *is_closing) {
  monitor_lock(monitor);
  *is_closing = true;
  monitor_wake(monitor);
  monitor_unlock(monitor);
  monitor_join(monitor);
  monitor_free(monitor);
}

// ---- Standard output and error ----

// This goes round stdio, whose lock the host may be holding while it waits for the same reader.
size_t console_write(Console console, const char *bytes, size_t size, bool may_wait, int *error) {
  struct pollfd file = {console == CONSOLE_OUT ? STDOUT_FILENO : STDERR_FILENO, POLLOUT, 0};
  if (poll(&file, 1, may_wait ? -1 : 0) <= 0)
    return 0;
  if (file.revents != POLLOUT) {
    *error = file.revents & POLLNVAL ? EBADF : EPIPE;
    return size;
  }
  ssize_t written = write(file.fd, bytes, size < PIPE_BUF ? size : PIPE_BUF);
  if (written >= 0)
    return (size_t)written;
  if (errno == EINTR || errno == EAGAIN)
    return 0;
  *error = errno;
  return size;
}

// ---- UDP ----

typedef union Address {
  struct sockaddr any;
  struct sockaddr_in v4;
  struct sockaddr_in6 v6;
} Address;

struct Udp {
  int socket;
  Address peer;
  socklen_t peer_size;
};

// SuperCollider listens on IPv4 only, and "localhost" often resolves to ::1 first.
static const char *resolve(Udp *udp, const char *host, const char *port) {
  struct addrinfo wanted = {.ai_socktype = SOCK_DGRAM, .ai_flags = AI_NUMERICSERV}, *found;
  int error = getaddrinfo(host, port, &wanted, &found);
  if (error)
    return gai_strerror(error);
  const struct addrinfo *best = found;
  while (best->ai_family != AF_INET && best->ai_next)
    best = best->ai_next;
  memcpy(&udp->peer, best->ai_addr, best->ai_addrlen);
  udp->peer_size = best->ai_addrlen;
  freeaddrinfo(found);
  return NULL;
}

static Address local_address_for(const Address *peer) {
  Address local;
  memset(&local, 0, sizeof local);
  local.any.sa_family = peer->any.sa_family;
  if (peer->any.sa_family == AF_INET6 && IN6_IS_ADDR_LOOPBACK(&peer->v6.sin6_addr))
    local.v6.sin6_addr = in6addr_loopback;
  if (peer->any.sa_family == AF_INET && ntohl(peer->v4.sin_addr.s_addr) >> 24 == IN_LOOPBACKNET)
    local.v4.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
  return local;
}

// It is not connected, because SuperCollider may answer from another port than it listens on.
static const char *open_socket(Udp *udp, bool is_own_peer) {
  Address local = is_own_peer ? udp->peer : local_address_for(&udp->peer);
  udp->socket = socket(local.any.sa_family, SOCK_DGRAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0);
  if (udp->socket < 0 || bind(udp->socket, &local.any, udp->peer_size) != 0)
    return strerror(errno);
  return NULL;
}

static Udp *udp_new(const char *host, const char *port, bool is_own_peer, const char **reason) {
  Udp *udp = calloc(1, sizeof *udp);
  if (!udp) {
    *reason = "out of memory";
    return NULL;
  }
  udp->socket = -1;
  *reason = resolve(udp, host, port);
  if (!*reason)
    *reason = open_socket(udp, is_own_peer);
  if (!*reason)
    return udp;
  udp_close(udp);
  return NULL;
}

Udp *udp_open(const char *host, const char *port, const char **reason) {
  return udp_new(host, port, false, reason);
}

Udp *udp_listen(const char *port, const char **reason) {
  return udp_new("127.0.0.1", port, true, reason);
}

void udp_peer_address(const Udp *udp, char *address, size_t room) {
  if (getnameinfo(&udp->peer.any, udp->peer_size, address, room, NULL, 0, NI_NUMERICHOST) != 0)
    address[0] = '\0';
}

void udp_wait(Udp *udp, double seconds) {
  poll(&(struct pollfd){udp->socket, POLLIN, 0}, 1, (int)(seconds * 1000));
}

const char *udp_send(Udp *udp, const void *packet, size_t size) {
  ssize_t sent = sendto(udp->socket, packet, size, 0, &udp->peer.any, udp->peer_size);
  return sent < 0 ? strerror(errno) : NULL;
}

size_t udp_receive(Udp *udp, void *packet, size_t room) {
  ssize_t size = recv(udp->socket, packet, room, 0);
  return size < 0 ? 0 : (size_t)size;
}

void udp_close(Udp *udp) {
  if (udp->socket >= 0)
    close(udp->socket);
  free(udp);
}
