// What udp.c needs of each side.
#pragma once

#ifdef _WIN32
#include <winsock2.h>
#include <ws2tcpip.h>

typedef SOCKET Socket;
#else
#include <netdb.h>
#include <netinet/in.h>
#include <sys/socket.h>

typedef int Socket;
#endif

#define NO_SOCKET ((Socket)-1)

// The least that a socket's buffers hold. Some systems start with less than the largest packet.
enum { SOCKET_BUFFER_BYTES = 1 << 18 };

// Before any other call, as often as is convenient.
void sockets_start(void);

// One for UDP, which never waits and is not passed to other programs; or NO_SOCKET.
Socket socket_open(int family);
void socket_wait(Socket socket, int milliseconds);
void socket_close(Socket socket);

// Why this thread's last call failed, and what an error of getaddrinfo means. Both texts last.
const char *socket_problem(void);
const char *socket_lookup_problem(int error);
