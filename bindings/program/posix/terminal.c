// The standard streams.
#include <errno.h>
#include <poll.h>
#include <stdio.h>
#include <unistd.h>

#include "posix.h"

void terminal_prepare(lua_State *L) {
  (void)L;
  setvbuf(stdout, NULL, _IOLBF, BUFSIZ);
  install_stderr_filter(); // io.stderr keeps the real one
}

bool terminal_is(Standard stream) {
  return isatty((int)stream);
}

bool terminal_wait(double seconds) {
  struct pollfd input = {.fd = STDIN_FILENO, .events = POLLIN};
  return poll(&input, 1, (int)(seconds * 1000)) > 0;
}

ptrdiff_t terminal_read(char *bytes, size_t room, double seconds) {
  if (!terminal_wait(seconds))
    return 0;
  ssize_t count = read(STDIN_FILENO, bytes, room);
  if (count < 0 && (errno == EINTR || errno == EAGAIN))
    return 0;
  return count > 0 ? count : -1;
}
