// Catching Ctrl-C, and the signals that ask a process to end.
#include <signal.h>
#include <unistd.h>

#include "posix.h"

_Static_assert(SIGNAL_CTRL_C == SIGINT, "the numbers are those of POSIX");
_Static_assert(SIGNAL_BROKEN_PIPE == SIGPIPE, "the numbers are those of POSIX");

static SignalHandler *_Atomic handle;

static void on_signal(int number) {
  if (!handle(number)) {
    terminal_restore();
    signal(number, SIG_DFL);
    raise(number);
  }
}

// Without SA_RESTART, so that a signal also ends a wait for input.
static void catch_signal(int number) {
  struct sigaction action = {.sa_handler = on_signal};
  sigfillset(&action.sa_mask);
  sigaction(number, &action, NULL);
}

static void catch_unless_ignored(int number) {
  struct sigaction inherited;
  sigaction(number, NULL, &inherited);
  if (inherited.sa_handler != SIG_IGN) // as SIGHUP is under nohup
    catch_signal(number);
}

void signals_catch(SignalHandler *handler) {
  handle = handler;
  catch_signal(SIGINT);
  catch_signal(SIGTERM);
  catch_unless_ignored(SIGHUP);
  catch_unless_ignored(SIGPIPE);
  signal(SIGXFSZ, SIG_IGN); // so that a write past the limit on a file's size fails like any other
}

void signals_send_broken_pipe(void) {
  catch_signal(SIGPIPE);
  kill(getpid(), SIGPIPE);
}
