// Reading standard input with a time limit. Windows has no one way to wait on a console, a pipe
// and a file, so a thread does each read that might wait, and it is the thread that is waited on.
#include <string.h>

#include "win32.h"

enum { READ_SIZE = 1 << 16, CTRL_D = 4, CTRL_Z = 26 };

static HANDLE reader; // NULL unless a read is under way

// These belong to the reader while there is one.
static char received[READ_SIZE];
static size_t received_count, given_count;
static bool has_ended;

// A line, edited by the console. Ctrl-C ends the read with nothing.
static void read_console(HANDLE input) {
  wchar_t text[READ_SIZE / 4];
  DWORD count = 0;
  has_ended = !ReadConsoleW(input, text, READ_SIZE / 4, &count, NULL) &&
              GetLastError() != ERROR_OPERATION_ABORTED;
  if (count > 0 && (text[0] == CTRL_Z || text[0] == CTRL_D))
    has_ended = true;
  else
    received_count =
        (size_t)WideCharToMultiByte(CP_UTF8, 0, text, (int)count, received, READ_SIZE, NULL, NULL);
}

// An empty read is the end, unless it came of an empty write to a pipe that is still open.
static void read_bytes(HANDLE input) {
  DWORD count = 0;
  has_ended = !ReadFile(input, received, READ_SIZE, &count, NULL) ||
              (count == 0 && !PeekNamedPipe(input, NULL, 0, NULL, NULL, NULL));
  received_count = count;
}

static DWORD WINAPI read_once(void *input) {
  received_count = given_count = 0;
  if (terminal_is(STANDARD_INPUT))
    read_console(input);
  else
    read_bytes(input);
  return 0;
}

// A read that waits on a pipe holds up every other call on it, such as those of a library that is
// being loaded. So none begins while the pipe is known to be empty.
static bool stays_empty(HANDLE input, DWORD milliseconds) {
  ULONGLONG deadline = GetTickCount64() + milliseconds;
  for (DWORD count; PeekNamedPipe(input, NULL, 0, NULL, &count, NULL) && count == 0; Sleep(1))
    if (GetTickCount64() >= deadline)
      return true;
  return false;
}

// A thread that was slow to start would look like a pause in such input, which ends a block.
static bool is_ready(HANDLE input) {
  DWORD count;
  return GetFileType(input) == FILE_TYPE_DISK ||
         (PeekNamedPipe(input, NULL, 0, NULL, &count, NULL) && count > 0);
}

// Returns whether a read has finished.
static bool receive(DWORD milliseconds) {
  HANDLE input = GetStdHandle(STD_INPUT_HANDLE);
  if (!reader && stays_empty(input, milliseconds))
    return false;
  if (!reader && is_ready(input)) {
    read_once(input);
    return true;
  }
  if (!reader)
    reader = CreateThread(NULL, 0, read_once, input, 0, NULL);
  if (!reader)
    return has_ended = true;
  if (WaitForSingleObject(reader, milliseconds) == WAIT_TIMEOUT)
    return false;
  CloseHandle(reader);
  reader = NULL;
  return true;
}

ptrdiff_t terminal_read(char *bytes, size_t room, double seconds) {
  if ((reader || given_count == received_count) && !receive((DWORD)(seconds * 1000)))
    return 0;
  size_t count = received_count - given_count < room ? received_count - given_count : room;
  memcpy(bytes, received + given_count, count);
  given_count += count;
  return count == 0 && has_ended ? -1 : (ptrdiff_t)count;
}
