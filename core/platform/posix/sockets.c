// Sockets, for POSIX.
#include "platform/sockets.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <string.h>
#include <unistd.h>

void sockets_start(void) {}

#ifdef __APPLE__
Socket socket_open(int family) {
  int opened = socket(family, SOCK_DGRAM, 0), room = SOCKET_BUFFER_BYTES;
  if (opened == NO_SOCKET)
    return NO_SOCKET;
  fcntl(opened, F_SETFD, FD_CLOEXEC);
  fcntl(opened, F_SETFL, O_NONBLOCK);
  setsockopt(opened, SOL_SOCKET, SO_SNDBUF, &room, sizeof room);
  return opened;
}
#else
Socket socket_open(int family) {
  return socket(family, SOCK_DGRAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0);
}
#endif

void socket_wait(Socket socket, int milliseconds) {
  poll(&(struct pollfd){socket, POLLIN, 0}, 1, milliseconds);
}

void socket_close(Socket socket) {
  close(socket);
}

const char *socket_problem(void) {
  return strerror(errno);
}

const char *socket_lookup_problem(int error) {
  return gai_strerror(error);
}
