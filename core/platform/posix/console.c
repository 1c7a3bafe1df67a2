// Standard output and error, for POSIX.
#include <errno.h>
#include <limits.h>
#include <poll.h>
#include <sys/select.h>
#include <unistd.h>

#include "platform/platform.h"

#ifdef __APPLE__
// Its poll takes no devices, and so no terminal. A failure is left for the write to report.
static int await_room(struct pollfd *file, bool may_wait) {
  fd_set files;
  FD_ZERO(&files);
  FD_SET(file->fd, &files);
  int ready = select(file->fd + 1, NULL, &files, NULL, may_wait ? NULL : &(struct timeval){0});
  file->revents = POLLOUT;
  return ready < 0 && errno == EBADF ? 1 : ready;
}
#else
static int await_room(struct pollfd *file, bool may_wait) {
  return poll(file, 1, may_wait ? -1 : 0);
}
#endif

// This goes round stdio, whose lock the host may be holding while it waits for the same reader.
size_t console_write(Console console, const char *bytes, size_t size, bool may_wait, int *error) {
  struct pollfd file = {console == CONSOLE_OUT ? STDOUT_FILENO : STDERR_FILENO, POLLOUT, 0};
  if (await_room(&file, may_wait) <= 0)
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
