// The REPL's line editor. It uses readline's callback interface, which takes one key at a time
// and so leaves the caller free between keys.
#include <ctype.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <readline/history.h>
#include <readline/readline.h>

#include "posix.h"

static const char COMPLETER[] = "neap.completer"; // its key in the registry

static lua_State *reader; // whoever is in editor.read, for readline's callbacks
static bool is_editing, is_hidden;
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

static void show_line(void) {
  if (is_hidden)
    rl_forced_update_display();
  is_hidden = false;
}

static bool was_cleared;

static int on_clear(int count, int key) {
  was_cleared = true;
  return rl_clear_screen(count, key);
}

// editor.take_cleared() returns whether Ctrl-L has cleared the screen since the last call.
static int editor_take_cleared(lua_State *L) {
  lua_pushboolean(L, was_cleared);
  was_cleared = false;
  return 1;
}

// ---- Completion ----

// Hands readline the words of the list on top of the stack, one a call.
static char *next_word(const char *start, int words_given) {
  (void)start;
  bool has_word = lua_rawgeti(reader, -1, words_given + 1) == LUA_TSTRING;
  char *word = has_word ? strdup(lua_tostring(reader, -1)) : NULL;
  lua_pop(reader, 1);
  return word;
}

static char **complete(const char *word, int start, int end) {
  (void)end;
  rl_attempted_completion_over = true; // never file names
  rl_completion_append_character = '\0';
  lua_getfield(reader, LUA_REGISTRYINDEX, COMPLETER);
  lua_pushlstring(reader, rl_line_buffer, (size_t)start);
  lua_pushstring(reader, word);
  bool has_list = lua_pcall(reader, 2, 1, 0) == LUA_OK && lua_istable(reader, -1);
  char **words = has_list ? rl_completion_matches(word, next_word) : NULL;
  lua_pop(reader, 1);
  return words;
}

// In a paste that is not bracketed, a tab after a word lines up an `=` or a comment.
static bool is_tab_pasted(void) {
  if (!terminal_wait(0))
    return false;
  int next = rl_read_key();
  rl_execute_next(next);
  return next == ' ' || next == '=' || next == '-';
}

static int on_tab(int count, int key) {
  unsigned char before = rl_point > 0 ? (unsigned char)rl_line_buffer[rl_point - 1] : ' ';
  bool is_in_name = isalnum(before) || strchr("_:.\"'", before);
  return is_in_name && !is_tab_pasted() ? rl_complete(count, key) : rl_insert(count, key);
}

// editor.complete_with(fn) has Tab offer the list that fn(text_before_word, word) returns.
static int editor_complete_with(lua_State *L) {
  lua_settop(L, 1);
  lua_setfield(L, LUA_REGISTRYINDEX, COMPLETER);
  return 0;
}

// ---- Lines ----

// editor.remember(text) adds to the history.
static int editor_remember(lua_State *L) {
  add_history(luaL_checkstring(L, 1));
  using_history();
  return 0;
}

// editor.read(prompt, seconds) waits that long for a key. It returns the line once it is entered,
// and nil at the end of input. Until then it returns false, whether a key came, and what is typed.
static int editor_read(lua_State *L) {
  const char *prompt = luaL_checkstring(L, 1);
  double seconds = luaL_checknumber(L, 2);
  if (!is_editing) {
    was_suspended = false;
    rl_callback_handler_install(prompt, on_line);
    is_editing = true;
  }
  show_line();
  follow_terminal();
  reader = L;
  bool has_key = terminal_wait(seconds);
  if (has_key)
    rl_callback_read_char();

  if (is_editing) {
    lua_pushboolean(L, false);
    lua_pushboolean(L, has_key);
    lua_pushstring(L, rl_line_buffer);
    return 3;
  }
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
  show_line();
  rl_free_line_state();
  rl_callback_sigcleanup();
  rl_point = rl_end;
  rl_redisplay();
  rl_crlf();
  stop_editing();
  return 0;
}

// editor.hide() takes the line being typed off the screen until the next editor.read.
static int editor_hide(lua_State *L) {
  (void)L;
  if (is_editing && !is_hidden) {
    rl_clear_visible_line();
    fflush(stdout);
  }
  is_hidden = is_editing;
  return 0;
}

// editor.pause() gives the terminal back until the next editor.read, unless something is typed.
static int editor_pause(lua_State *L) {
  if (is_editing && rl_end == 0) {
    editor_hide(L);
    is_hidden = false;
    stop_editing();
  }
  return 0;
}

// editor.set_prompt(prompt) changes the prompt of the line being typed.
static int editor_set_prompt(lua_State *L) {
  const char *prompt = luaL_checkstring(L, 1);
  if (is_editing && strcmp(prompt, rl_prompt ? rl_prompt : "") != 0) {
    editor_hide(L);
    rl_set_prompt(prompt);
  }
  return 0;
}

// These come before ~/.inputrc is read, which can change them.
static void set_defaults(void) {
  rl_variable_bind("enable-bracketed-paste", "on");
  rl_variable_bind("show-all-if-ambiguous", "on");
  // A question or a pager would keep the Lua thread from the music.
  rl_variable_bind("page-completions", "off");
  rl_completion_query_items = -1;
  rl_completer_word_break_characters = " \t\n!\"#$%&'()*+,-./:;<=>?@[\\]^`{|}~";
  rl_attempted_completion_function = complete;
  rl_bind_key('\t', on_tab);
  rl_bind_key('\f', on_clear);
}

static void start_readline(void) {
  rl_readline_name = "neap";
  // readline would see signals only while it handles a key.
  rl_catch_signals = rl_catch_sigwinch = false;
  struct sigaction action = {.sa_handler = on_signal, .sa_flags = SA_RESTART};
  sigaction(SIGWINCH, &action, NULL);
  sigaction(SIGCONT, &action, NULL);
  set_defaults();
  atexit(stop_editing);
}

int open_editor(lua_State *L) {
  static const luaL_Reg functions[] = {
      {"read", editor_read},
      {"cancel", editor_cancel},
      {"pause", editor_pause},
      {"hide", editor_hide},
      {"set_prompt", editor_set_prompt},
      {"take_cleared", editor_take_cleared},
      {"remember", editor_remember},
      {"complete_with", editor_complete_with},
      {NULL, NULL},
  };
  start_readline();
  luaL_newlib(L, functions);
  return 1;
}
