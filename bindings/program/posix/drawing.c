// Drawing on the terminal, and undoing it on any exit that a process can see coming.
#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#include "posix.h"

// Those that would end or stop the process and that signals.c leaves alone.
static const int SIGNALS[] = {SIGQUIT, SIGILL,  SIGABRT, SIGBUS,  SIGFPE, SIGSEGV,
                              SIGUSR1, SIGUSR2, SIGALRM, SIGXCPU, SIGTSTP};

// These change only while signals are blocked.
static char restoring_bytes[MAX_RESTORING_BYTES];
static volatile sig_atomic_t restoring_size, was_restored;
static struct termios first_modes;

static bool is_in_background(void) {
  pid_t foreground = tcgetpgrp(STDOUT_FILENO);
  return foreground != -1 && foreground != getpgrp();
}

static void write_all(const char *bytes, size_t size) {
  while (size > 0) {
    ssize_t count = write(STDOUT_FILENO, bytes, size);
    if (count < 0 && errno != EINTR)
      return;
    bytes += count > 0 ? count : 0;
    size -= count > 0 ? (size_t)count : 0;
  }
}

void terminal_restore(void) {
  if (restoring_size == 0)
    return;
  write_all(restoring_bytes, (size_t)restoring_size);
  restoring_size = 0;
  was_restored = true;
  tcsetattr(STDOUT_FILENO, TCSANOW, &first_modes);
}

static void restore_at_exit(void) {
  fflush(stdout);
  terminal_restore();
}

// The signal is raised again with its usual effect. Only SIGTSTP comes back from that.
static void on_signal(int number) {
  int error = errno;
  terminal_restore();
  struct sigaction own;
  sigaction(number, &(struct sigaction){.sa_handler = SIG_DFL}, &own);
  raise(number);
  sigaction(number, &own, NULL);
  errno = error;
}

static void catch_exits(void) {
  tcgetattr(STDOUT_FILENO, &first_modes);
  atexit(restore_at_exit);
  for (size_t i = 0; i < sizeof SIGNALS / sizeof *SIGNALS; i++) {
    struct sigaction inherited, own = {.sa_handler = on_signal, .sa_flags = SA_NODEFER};
    sigaction(SIGNALS[i], NULL, &inherited);
    if (inherited.sa_handler == SIG_DFL)
      sigaction(SIGNALS[i], &own, NULL);
  }
}

bool terminal_size(int *columns, int *rows) {
  struct winsize size;
  struct pollfd output = {.fd = STDOUT_FILENO, .events = POLLOUT};
  if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) != 0 || is_in_background() || poll(&output, 1, 0) < 1)
    return false;
  // A serial line or a bare pseudo-terminal says 0.
  *columns = size.ws_col > 0 ? size.ws_col : 80;
  *rows = size.ws_row > 0 ? size.ws_row : 24;
  return true;
}

void terminal_draw(const char *bytes, size_t size, const char *restoring) {
  static bool is_catching;
  if (!is_catching)
    catch_exits();
  is_catching = true;
  fflush(stdout);
  sigset_t all, before;
  sigfillset(&all);
  pthread_sigmask(SIG_BLOCK, &all, &before);
  write_all(bytes, size);
  restoring_size = snprintf(restoring_bytes, sizeof restoring_bytes, "%s", restoring);
  was_restored = false;
  pthread_sigmask(SIG_SETMASK, &before, NULL);
}

bool terminal_was_restored(void) {
  return was_restored;
}
