// The REPL's line editor. It uses readline's callback interface, which takes one key at a time
// and so leaves the caller free between keys.
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <readline/history.h>
#include <readline/readline.h>

#include "program.h"

static bool is_editing;
static char *finished_line; // NULL at the end of input
static volatile sig_atomic_t was_resized, was_suspended;

// Gives the terminal back as it was.
static void stop_editing(void) {
  if (is_editing)
    rl_callback_handler_remove();
  is_editing = false;
}

static void on_line(char *line) {
  finished_line = line;
  stop_editing();
}

static void on_signal(int number) {
  if (number == SIGWINCH)
    was_resized = true;
  else
    was_suspended = true;
}

static void follow_terminal(void) {
  if (was_resized)
    rl_resize_terminal();
  if (was_suspended) { // the shell has had the terminal meanwhile
    rl_deprep_terminal();
    rl_prep_terminal(true);
    rl_forced_update_display();
  }
  was_resized = was_suspended = false;
}

static void remember(const char *line) {
  const HIST_ENTRY *last = history_get(history_base + history_length - 1);
  if (*line && !(last && strcmp(last->line, line) == 0))
    add_history(line);
}

// editor.read(prompt, seconds) waits that long for a key. It returns the line once it is entered,
// false until then, and nil at the end of input.
static int editor_read(lua_State *L) {
  const char *prompt = luaL_checkstring(L, 1);
  double seconds = luaL_checknumber(L, 2);
  if (!is_editing) {
    was_suspended = false;
    rl_callback_handler_install(prompt, on_line);
    is_editing = true;
  }
  follow_terminal();
  if (terminal_wait(seconds))
    rl_callback_read_char();

  if (is_editing) {
    lua_pushboolean(L, false);
    return 1;
  }
  if (finished_line)
    remember(finished_line);
  lua_pushstring(L, finished_line);
  free(finished_line);
  finished_line = NULL;
  return 1;
}

// editor.cancel() drops the line being typed.
static int editor_cancel(lua_State *L) {
  (void)L;
  if (!is_editing)
    return 0;
  rl_free_line_state();
  rl_callback_sigcleanup();
  rl_point = rl_end;
  rl_redisplay();
  rl_crlf();
  stop_editing();
  return 0;
}

// editor.say(text) prints above the line being typed.
static int editor_say(lua_State *L) {
  const char *text = luaL_checkstring(L, 1);
  if (is_editing)
    rl_clear_visible_line();
  puts(text);
  if (is_editing)
    rl_forced_update_display();
  return 0;
}

static void start_readline(void) {
  rl_readline_name = "neap";
  // readline would see signals only while it handles a key.
  rl_catch_signals = rl_catch_sigwinch = false;
  struct sigaction action = {.sa_handler = on_signal, .sa_flags = SA_RESTART};
  sigaction(SIGWINCH, &action, NULL);
  sigaction(SIGCONT, &action, NULL);
  // A tab indents, where readline would complete file names.
  rl_inhibit_completion = true;
  atexit(stop_editing);
}

int open_editor(lua_State *L) {
  static const luaL_Reg functions[] = {
      {"read", editor_read},
      {"cancel", editor_cancel},
      {"say", editor_say},
      {NULL, NULL},
  };
  start_readline();
  luaL_newlib(L, functions);
  return 1;
}
