// Running another program, with no shell.
#include <errno.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <sys/wait.h>

#include "native.h"

extern char **environ; // NOLINT(readability-redundant-declaration): only some headers have it

struct Child {
  pid_t id;
};

Child *child_start(const char *const *words) {
  Child *child = malloc(sizeof *child);
  if (!child)
    return NULL;
  signal(SIGCHLD, SIG_DFL); // if it were ignored, the child's status would be lost
  int error = posix_spawnp(&child->id, words[0], NULL, NULL, (char *const *)words, environ);
  if (!error)
    return child;
  free(child);
  errno = error;
  return NULL;
}

bool child_has_ended(Child *child, int *status) {
  int how = 0;
  pid_t ended = waitpid(child->id, &how, WNOHANG);
  if (ended == 0)
    return false;
  *status = ended > 0 && WIFEXITED(how) ? WEXITSTATUS(how) : -1;
  free(child);
  return true;
}

void child_stop(Child *child, bool is_forced) {
  kill(child->id, is_forced ? SIGKILL : SIGTERM);
}
