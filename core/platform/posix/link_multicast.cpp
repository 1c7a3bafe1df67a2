// Part of libneap-link on Linux, where the linker sends Link's calls of setsockopt here.
//
// Link 3.0 has a socket for each interface, and Linux gives each of them the multicast of all. Link
// then tries to reach a peer through the wrong ones, and may take half a minute to join it.
#include <netinet/in.h>
#include <sys/socket.h>

// NOLINTBEGIN(bugprone-reserved-identifier)
extern "C" int __real_setsockopt(int socket, int level, int name, const void *value,
                                 socklen_t size);

extern "C" int __wrap_setsockopt(int socket, int level, int name, const void *value,
                                 socklen_t size) {
  const int off = 0;
  if (level == IPPROTO_IP && name == IP_ADD_MEMBERSHIP)
    __real_setsockopt(socket, IPPROTO_IP, IP_MULTICAST_ALL, &off, sizeof off);
  return __real_setsockopt(socket, level, name, value, size);
}
// NOLINTEND(bugprone-reserved-identifier)
