// UDP. Both sides have Berkeley sockets, and sockets.h covers what differs.
#include <stdlib.h>
#include <string.h>

#include "platform/platform.h"
#include "platform/sockets.h"

enum { LOOPBACK_NET = 127 };

typedef union Address {
  struct sockaddr any;
  struct sockaddr_in v4;
  struct sockaddr_in6 v6;
} Address;

struct Udp {
  Socket socket;
  Address peer;
  socklen_t peer_size;
  Address sender; // of the last packet that was received
  socklen_t sender_size;
};

// SuperCollider listens on IPv4 only, and "localhost" often resolves to ::1 first.
static const char *resolve(Udp *udp, const char *host, const char *port) {
  struct addrinfo wanted = {.ai_socktype = SOCK_DGRAM, .ai_flags = AI_NUMERICSERV}, *found;
  int error = getaddrinfo(host, port, &wanted, &found);
  if (error)
    return socket_lookup_problem(error);
  const struct addrinfo *best = found;
  while (best->ai_family != AF_INET && best->ai_next)
    best = best->ai_next;
  memcpy(&udp->peer, best->ai_addr, best->ai_addrlen);
  udp->peer_size = (socklen_t)best->ai_addrlen;
  freeaddrinfo(found);
  return NULL;
}

static Address local_address_for(const Address *peer) {
  Address local;
  memset(&local, 0, sizeof local);
  local.any.sa_family = peer->any.sa_family;
  if (peer->any.sa_family == AF_INET6 && IN6_IS_ADDR_LOOPBACK(&peer->v6.sin6_addr))
    local.v6.sin6_addr = in6addr_loopback;
  if (peer->any.sa_family == AF_INET && ntohl(peer->v4.sin_addr.s_addr) >> 24 == LOOPBACK_NET)
    local.v4.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
  return local;
}

// It is not connected, because SuperCollider may answer from another port than it listens on.
static const char *open_socket(Udp *udp, bool is_own_peer) {
  Address local = is_own_peer ? udp->peer : local_address_for(&udp->peer);
  udp->socket = socket_open(local.any.sa_family);
  if (udp->socket == NO_SOCKET || bind(udp->socket, &local.any, udp->peer_size) != 0)
    return socket_problem();
  return NULL;
}

static Udp *udp_new(const char *host, const char *port, bool is_own_peer, const char **reason) {
  Udp *udp = calloc(1, sizeof *udp);
  if (!udp) {
    *reason = "out of memory";
    return NULL;
  }
  udp->socket = NO_SOCKET;
  sockets_start();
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
  socket_wait(udp->socket, (int)(seconds * 1000));
}

const char *udp_send(Udp *udp, const void *packet, size_t size) {
  ptrdiff_t sent = sendto(udp->socket, packet, size, 0, &udp->peer.any, udp->peer_size);
  return sent < 0 ? socket_problem() : NULL;
}

size_t udp_receive(Udp *udp, void *packet, size_t room) {
  udp->sender_size = sizeof udp->sender;
  ptrdiff_t size = recvfrom(udp->socket, packet, room, 0, &udp->sender.any, &udp->sender_size);
  return size < 0 ? 0 : (size_t)size;
}

const char *udp_reply(Udp *udp, const void *packet, size_t size) {
  ptrdiff_t sent = sendto(udp->socket, packet, size, 0, &udp->sender.any, udp->sender_size);
  return sent < 0 ? socket_problem() : NULL;
}

void udp_close(Udp *udp) {
  if (udp->socket != NO_SOCKET)
    socket_close(udp->socket);
  free(udp);
}
