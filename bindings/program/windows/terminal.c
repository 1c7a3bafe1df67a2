// Has the standard streams behave as they do on POSIX: bytes, in UTF-8, a line at a time.
#include <fcntl.h>
#include <io.h>
#include <stdio.h>
#include <stdlib.h>

#include "win32.h"

// MinGW's start-up code would otherwise take the * in -e "s'bd*2'" for a pattern of file names.
int _dowildcard = 0; // NOLINT(bugprone-reserved-identifier): MinGW's name

enum { BUFFER_SIZE = 1 << 14 };

// The console outlives the program, so it is given back as it was.
static UINT first_input_page, first_output_page;
static DWORD first_modes[STANDARD_ERROR + 1];

static HANDLE handle_of(Standard stream) {
  static const DWORD NAMES[] = {STD_INPUT_HANDLE, STD_OUTPUT_HANDLE, STD_ERROR_HANDLE};
  return GetStdHandle(NAMES[stream]);
}

// Not _isatty, which is also true of NUL.
bool terminal_is(Standard stream) {
  DWORD mode;
  return GetConsoleMode(handle_of(stream), &mode);
}

static void restore_console(void) {
  fflush(NULL);
  SetConsoleCP(first_input_page);
  SetConsoleOutputCP(first_output_page);
  for (Standard stream = STANDARD_OUTPUT; stream <= STANDARD_ERROR; stream++)
    SetConsoleMode(handle_of(stream), first_modes[stream]);
}

static void prepare_console(void) {
  first_input_page = GetConsoleCP();
  first_output_page = GetConsoleOutputCP();
  for (Standard stream = STANDARD_OUTPUT; stream <= STANDARD_ERROR; stream++)
    GetConsoleMode(handle_of(stream), &first_modes[stream]);
  atexit(restore_console);
  SetConsoleCP(CP_UTF8);
  SetConsoleOutputCP(CP_UTF8);
  for (Standard stream = STANDARD_OUTPUT; stream <= STANDARD_ERROR; stream++)
    SetConsoleMode(handle_of(stream), first_modes[stream] | ENABLE_PROCESSED_OUTPUT |
                                          ENABLE_VIRTUAL_TERMINAL_PROCESSING);
}

// Calls its upvalue, one of Lua's functions that write. The C library has neither a buffer of one
// line nor a signal for a pipe that has lost its reader, so this stands in for both.
static int write_and_flush(lua_State *L) {
  int count = lua_tocfunction(L, lua_upvalueindex(1))(L);
  fflush(stderr);
  fflush(stdout);
  if (ferror(stdout) && GetFileType(handle_of(STANDARD_OUTPUT)) == FILE_TYPE_PIPE)
    signals_send_broken_pipe();
  return count;
}

// Of a function in the table on top of the stack, which is popped.
static void flush_after(lua_State *L, const char *name) {
  lua_getfield(L, -1, name);
  lua_pushcclosure(L, write_and_flush, 1);
  lua_setfield(L, -2, name);
  lua_pop(L, 1);
}

static void flush_after_writes(lua_State *L) {
  lua_pushglobaltable(L);
  flush_after(L, "print");
  lua_getglobal(L, "io");
  flush_after(L, "write");
  luaL_getmetatable(L, LUA_FILEHANDLE);
  lua_getfield(L, -1, "__index");
  flush_after(L, "write");
  lua_pop(L, 1);
}

void terminal_prepare(lua_State *L) {
  prepare_console();
  if (!terminal_is(STANDARD_INPUT)) // a console needs text mode for its Ctrl-Z
    _setmode(_fileno(stdin), _O_BINARY);
  _setmode(_fileno(stdout), _O_BINARY);
  _setmode(_fileno(stderr), _O_BINARY);
  // Without a buffer, a character of several bytes could reach the console in pieces.
  setvbuf(stdout, NULL, _IOFBF, BUFFER_SIZE);
  setvbuf(stderr, NULL, _IOFBF, BUFFER_SIZE);
  flush_after_writes(L);
  if (GetACP() != CP_UTF8)
    fputs("neap: before Windows 10 version 1903, names and arguments must be ASCII\n", stderr);
  fflush(stderr);
}
