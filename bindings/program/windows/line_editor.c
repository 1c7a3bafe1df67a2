// The console's keys and cursor, for lua/neap/cli/repl/key_editor.lua, which edits the line.
//
// Readline does not serve here: on Windows it takes its keys from _getch, byte by byte and with no
// time limit. The console's own editing has no completion, and cannot make way for a message.
#include <stdio.h>
#include <stdlib.h>

#include "win32.h"

static HANDLE input, output;
static DWORD first_mode;
static bool is_raw;

// ---- Keys ----

static void give_back(void) {
  if (is_raw)
    SetConsoleMode(input, first_mode);
  is_raw = false;
}

// Keys come one by one and are not echoed. Ctrl-C stays a signal.
static void take_over(void) {
  if (is_raw || !GetConsoleMode(input, &first_mode))
    return;
  DWORD unwanted = ENABLE_LINE_INPUT | ENABLE_ECHO_INPUT | ENABLE_VIRTUAL_TERMINAL_INPUT;
  is_raw = SetConsoleMode(input, (first_mode & ~unwanted) | ENABLE_PROCESSED_INPUT);
}

static const char *name_of(const KEY_EVENT_RECORD *key) {
  static const struct {
    WORD code;
    const char *plain, *with_ctrl;
  } NAMES[] = {
      {VK_LEFT, "left", "word_left"},  {VK_RIGHT, "right", "word_right"}, {VK_UP, "up", "up"},
      {VK_DOWN, "down", "down"},       {VK_HOME, "home", "home"},         {VK_END, "end", "end"},
      {VK_DELETE, "delete", "delete"},
  };
  bool has_ctrl = key->dwControlKeyState & (LEFT_CTRL_PRESSED | RIGHT_CTRL_PRESSED);
  for (size_t i = 0; i < sizeof NAMES / sizeof *NAMES; i++)
    if (NAMES[i].code == key->wVirtualKeyCode)
      return has_ctrl ? NAMES[i].with_ctrl : NAMES[i].plain;
  return NULL;
}

// Pushes nothing, and returns false, for a key such as Shift or the first half of a surrogate pair.
static bool push_key(lua_State *L, const KEY_EVENT_RECORD *key) {
  static wchar_t first_half;
  wchar_t unit = key->uChar.UnicodeChar;
  // A character that is typed or pasted as Alt and digits comes when Alt is let go.
  if (!key->bKeyDown && !(key->wVirtualKeyCode == VK_MENU && unit))
    return false;
  if (!unit) {
    bool is_alt_digit = (key->dwControlKeyState & LEFT_ALT_PRESSED) != 0;
    return !is_alt_digit && name_of(key) && lua_pushstring(L, name_of(key));
  }
  if (IS_HIGH_SURROGATE(unit)) {
    first_half = unit;
    return false;
  }
  if (IS_LOW_SURROGATE(unit))
    push_utf8(L, (wchar_t[]){first_half, unit}, 2);
  else
    push_utf8(L, &unit, 1);
  return true;
}

// console.key(seconds) returns a character or a key's name; false if none came, or nil at the end.
static int console_key(lua_State *L) {
  static INPUT_RECORD event; // a key that is held down may count several times
  DWORD milliseconds = (DWORD)(luaL_checknumber(L, 1) * 1000), count;
  KEY_EVENT_RECORD *key = &event.Event.KeyEvent;
  take_over();
  do {
    if (event.EventType == KEY_EVENT && key->wRepeatCount > 1) {
      key->wRepeatCount--;
    } else if (WaitForSingleObject(input, milliseconds) == WAIT_TIMEOUT) {
      lua_pushboolean(L, false);
      return 1;
    } else if (!ReadConsoleInputW(input, &event, 1, &count)) {
      return 0;
    }
  } while (event.EventType != KEY_EVENT || !push_key(L, key));
  return 1;
}

// console.release() gives the keys back to the console until the next console.key.
static int console_release(lua_State *L) {
  (void)L;
  give_back();
  return 0;
}

// ---- The line on the screen ----

// What is drawn, in cells before and after the cursor. Unlike a place, these survive scrolling.
static int cells_before, cells_after;

static CONSOLE_SCREEN_BUFFER_INFO screen(void) {
  CONSOLE_SCREEN_BUFFER_INFO about = {.dwSize = {80, 25}};
  GetConsoleScreenBufferInfo(output, &about);
  return about;
}

static void move_cursor(int cells) {
  CONSOLE_SCREEN_BUFFER_INFO about = screen();
  int width = about.dwSize.X;
  int cell = about.dwCursorPosition.Y * width + about.dwCursorPosition.X + cells;
  cell = cell < 0 ? 0 : cell;
  SetConsoleCursorPosition(output, (COORD){(SHORT)(cell % width), (SHORT)(cell / width)});
}

// Returns how many cells the cursor has moved. Only the console knows how wide a character is, so
// this writes less than a row at a time, and looks at the column after each piece.
static int write_measured(const wchar_t *text) {
  CONSOLE_SCREEN_BUFFER_INFO about = screen();
  int width = about.dwSize.X, column = about.dwCursorPosition.X, cells = 0;
  while (*text) {
    DWORD count = 0, written;
    while (text[count] && text[count] != L'\n' &&
           ((int)count < (width - 1) / 2 || IS_LOW_SURROGATE(text[count])))
      count++;
    bool is_line_end = *text == L'\n';
    count = count ? count : 1;
    WriteConsoleW(output, text, count, &written, NULL);
    text += count;
    int next = screen().dwCursorPosition.X;
    cells += is_line_end ? width - column : (next - column + width) % width;
    column = next;
  }
  return cells;
}

// console.erase() takes what is drawn off the screen, and leaves the cursor where that began.
static int console_erase(lua_State *L) {
  (void)L;
  DWORD count = (DWORD)cells_before + (DWORD)cells_after, written;
  if (count > 0) {
    move_cursor(-cells_before);
    FillConsoleOutputCharacterW(output, L' ', count, screen().dwCursorPosition, &written);
  }
  cells_before = cells_after = 0;
  return 0;
}

// console.draw(before, after) replaces what is drawn, with the cursor between the two.
static int console_draw(lua_State *L) {
  const char *before = luaL_checkstring(L, 1), *after = luaL_checkstring(L, 2);
  const wchar_t *wide_before = push_utf16(L, before), *wide_after = push_utf16(L, after);
  fflush(stdout);
  console_erase(L);
  // With escape sequences on, the cursor would not leave a row that is just full.
  DWORD mode = 0;
  GetConsoleMode(output, &mode);
  SetConsoleMode(output, ENABLE_PROCESSED_OUTPUT | ENABLE_WRAP_AT_EOL_OUTPUT);
  cells_before = write_measured(wide_before);
  cells_after = write_measured(wide_after);
  move_cursor(-cells_after);
  SetConsoleMode(output, mode);
  return 0;
}

// console.keep(text) leaves the text, and a line end, in place of what is drawn.
static int console_keep(lua_State *L) {
  const char *text = luaL_checkstring(L, 1);
  lua_pushfstring(L, "%s\n", text);
  lua_insert(L, 1);
  lua_pushliteral(L, "");
  lua_insert(L, 2);
  console_draw(L);
  cells_before = cells_after = 0;
  return 0;
}

// Returns require("neap.cli.repl.key_editor")(console).
int open_editor(lua_State *L) {
  static const luaL_Reg functions[] = {
      {"key", console_key},     {"release", console_release}, {"draw", console_draw},
      {"erase", console_erase}, {"keep", console_keep},       {NULL, NULL},
  };
  input = GetStdHandle(STD_INPUT_HANDLE);
  output = GetStdHandle(STD_OUTPUT_HANDLE);
  atexit(give_back);
  lua_getglobal(L, "require");
  lua_pushliteral(L, "neap.cli.repl.key_editor");
  lua_call(L, 1, 1);
  luaL_newlib(L, functions);
  lua_call(L, 1, 1);
  return 1;
}
