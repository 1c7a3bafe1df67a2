// Running another program, with no shell.
#include <errno.h>
#include <signal.h>
#include <spawn.h>
#include <string.h>
#include <sys/wait.h>

#include "platform/platform.h"
#include "program.h"

extern char **environ; // NOLINT(readability-redundant-declaration): only some headers have it

static const double POLL_SECONDS = 0.01, SECONDS_TO_END = 2;

// A signal to neap asks the child to end too, and it is killed if it does not. Polling, unlike a
// wait, cannot miss a signal that comes just before it.
static int wait_for(pid_t child) {
  int status = -1;
  double deadline = 0;
  while (waitpid(child, &status, WNOHANG) == 0) {
    if (deadline == 0 && interrupt_is_pending()) {
      kill(child, SIGTERM);
      deadline = platform_seconds() + SECONDS_TO_END;
    } else if (deadline > 0 && platform_seconds() > deadline) {
      kill(child, SIGKILL);
    }
    platform_sleep(POLL_SECONDS);
  }
  return status;
}

// system.run(program, arguments...) looks for the program on the PATH, and returns whether it
// succeeded, or nil and why it could not be started.
int system_run(lua_State *L) {
  int count = lua_gettop(L);
  luaL_checkstring(L, 1);
  char **words = lua_newuserdata(L, ((size_t)count + 1) * sizeof *words);
  for (int i = 0; i < count; i++)
    words[i] = (char *)luaL_checkstring(L, i + 1);
  words[count] = NULL;
  signal(SIGCHLD, SIG_DFL); // if it were ignored, the child's status would be lost
  pid_t child;
  int error = posix_spawnp(&child, lua_tostring(L, 1), NULL, NULL, words, environ);
  if (error) {
    errno = error;
    return luaL_fileresult(L, false, NULL);
  }
  lua_pushboolean(L, wait_for(child) == 0);
  return 1;
}
