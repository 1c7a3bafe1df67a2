// Sockets, for Windows.
#include "platform/sockets.h"

#include <mswsock.h>
#include <stdatomic.h>

// Starting twice does no harm, and it is never stopped.
void sockets_start(void) {
  static atomic_bool is_started;
  if (!is_started)
    is_started = WSAStartup(MAKEWORD(2, 2), &(WSADATA){0}) == 0;
}

static void set_option(Socket socket, int name, int value) {
  setsockopt(socket, SOL_SOCKET, name, (const char *)&value, sizeof value);
}

Socket socket_open(int family) {
  Socket opened =
      WSASocketW(family, SOCK_DGRAM, 0, NULL, 0, WSA_FLAG_OVERLAPPED | WSA_FLAG_NO_HANDLE_INHERIT);
  if (opened == NO_SOCKET)
    return NO_SOCKET;
  ioctlsocket(opened, (long)FIONBIO, &(u_long){1});
  set_option(opened, SO_EXCLUSIVEADDRUSE, 1);
  set_option(opened, SO_SNDBUF, SOCKET_BUFFER_BYTES);
  set_option(opened, SO_RCVBUF, SOCKET_BUFFER_BYTES);
  // Otherwise each packet that nobody listens for makes one later receive fail.
  WSAIoctl(opened, SIO_UDP_CONNRESET, &(BOOL){FALSE}, sizeof(BOOL), NULL, 0, &(DWORD){0}, NULL,
           NULL);
  return opened;
}

void socket_wait(Socket socket, int milliseconds) {
  WSAPoll(&(WSAPOLLFD){socket, POLLRDNORM, 0}, 1, milliseconds);
}

void socket_close(Socket socket) {
  closesocket(socket);
}

// strerror knows none of these, and FormatMessage's texts would have to be freed.
static const char *explain(int error) {
  switch (error) {
    case WSAEADDRINUSE: return "Address already in use";
    case WSAEADDRNOTAVAIL: return "Cannot assign requested address";
    case WSAEACCES: return "Permission denied";
    case WSAEAFNOSUPPORT: return "Address family not supported";
    case WSAEMSGSIZE: return "Message too long";
    case WSAEWOULDBLOCK:
    case WSAENOBUFS: return "No buffer space available";
    case WSAEMFILE: return "Too many open files";
    case WSAENETDOWN:
    case WSAENETUNREACH: return "Network is unreachable";
    case WSAEHOSTUNREACH: return "No route to host";
    case WSANO_DATA:
    case WSAHOST_NOT_FOUND: return "Name or service not known";
    case WSATRY_AGAIN: return "Temporary failure in name resolution";
    default: return "Windows reports a network error";
  }
}

const char *socket_problem(void) {
  return explain(WSAGetLastError());
}

const char *socket_lookup_problem(int error) {
  return explain(error);
}
