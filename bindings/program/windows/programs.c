// Running another program, with no shell.
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "win32.h"

struct Child {
  HANDLE process;
  HANDLE job; // which also holds the programs that it starts; may be NULL
};

// Writes a word as a program's C library reads it back: in quotes, within which a backslash is
// doubled only before a quote. That takes up to twice its length, and 2. Returns the end.
static char *quote(char *to, const char *word) {
  *to++ = '"';
  while (*word) {
    size_t backslashes = strspn(word, "\\");
    word += backslashes;
    size_t count = *word == '"' ? 2 * backslashes + 1 : *word ? backslashes : 2 * backslashes;
    memset(to, '\\', count);
    to += count;
    if (*word)
      *to++ = *word++;
  }
  *to++ = '"';
  return to;
}

// Returns false if it is too long.
static bool write_command_line(const char *const *words, wchar_t line[WIDE_SIZE]) {
  char text[WIDE_SIZE], *end = text;
  for (; *words; words++) {
    if (2 * strlen(*words) + 3 > (size_t)(text + sizeof text - end))
      return false;
    end = quote(end, *words);
    *end++ = words[1] ? ' ' : '\0';
  }
  return MultiByteToWideChar(CP_UTF8, 0, text, (int)(end - text), line, WIDE_SIZE) > 0;
}

// Left to itself, Windows would first look in the current folder, which may be a download.
static bool find_program(const char *name, wchar_t path[WIDE_SIZE]) {
  wchar_t wide_name[MAX_PATH], folders[WIDE_SIZE];
  return MultiByteToWideChar(CP_UTF8, 0, name, -1, wide_name, MAX_PATH) > 0 &&
         GetEnvironmentVariableW(L"PATH", folders, WIDE_SIZE) > 0 &&
         SearchPathW(folders, wide_name, L".exe", WIDE_SIZE, path, NULL) > 0;
}

static bool launch(Child *child, const wchar_t *path, wchar_t *line) {
  STARTUPINFOW startup = {.cb = sizeof startup,
                          .dwFlags = STARTF_USESTDHANDLES,
                          .hStdInput = GetStdHandle(STD_INPUT_HANDLE),
                          .hStdOutput = GetStdHandle(STD_OUTPUT_HANDLE),
                          .hStdError = GetStdHandle(STD_ERROR_HANDLE)};
  PROCESS_INFORMATION started;
  if (!CreateProcessW(path, line, NULL, NULL, TRUE, CREATE_SUSPENDED, NULL, NULL, &startup,
                      &started))
    return false;
  *child = (Child){started.hProcess, CreateJobObjectW(NULL, NULL)};
  if (child->job)
    AssignProcessToJobObject(child->job, child->process);
  ResumeThread(started.hThread);
  CloseHandle(started.hThread);
  return true;
}

Child *child_start(const char *const *words) {
  wchar_t path[WIDE_SIZE], line[WIDE_SIZE];
  bool is_found = find_program(words[0], path);
  if (!is_found || !write_command_line(words, line)) {
    errno = is_found ? E2BIG : ENOENT;
    return NULL;
  }
  Child *child = malloc(sizeof *child);
  if (!child || launch(child, path, line))
    return child;
  fail_with_last_error();
  free(child);
  return NULL;
}

bool child_has_ended(Child *child, int *status) {
  if (WaitForSingleObject(child->process, 0) == WAIT_TIMEOUT)
    return false;
  DWORD code;
  *status = GetExitCodeProcess(child->process, &code) ? (int)code : -1;
  CloseHandle(child->process);
  if (child->job)
    CloseHandle(child->job);
  free(child);
  return true;
}

// There is no need to ask: the console tells every program in it of Ctrl-C, and that it closes.
void child_stop(Child *child, bool is_forced) {
  if (!is_forced)
    return;
  if (child->job)
    TerminateJobObject(child->job, EXIT_FAILURE);
  TerminateProcess(child->process, EXIT_FAILURE);
}
