// Ctrl-C, Ctrl-Break and the closing of the console's window, as signals.
#include "win32.h"

static SignalHandler *handle;
static HANDLE main_thread;
static DWORD main_thread_id;
static SRWLOCK delivering = SRWLOCK_INIT;

static void CALLBACK cut_sleep_short(ULONG_PTR unused) {
  (void)unused;
}

// Windows reports these on a new thread. Halting the main one gives the handler what a signal
// would: a Lua state that does not change under it.
static bool deliver(int number) {
  if (GetCurrentThreadId() == main_thread_id)
    return handle(number);
  AcquireSRWLockExclusive(&delivering);
  SuspendThread(main_thread);
  CONTEXT registers = {.ContextFlags = CONTEXT_CONTROL};
  GetThreadContext(main_thread, &registers); // returns only once it has halted
  bool is_taken = handle(number);
  ResumeThread(main_thread);
  QueueUserAPC(cut_sleep_short, main_thread, 0);
  ReleaseSRWLockExclusive(&delivering);
  return is_taken;
}

static BOOL WINAPI on_console_event(DWORD event) {
  int number = event == CTRL_C_EVENT       ? SIGNAL_CTRL_C
               : event == CTRL_BREAK_EVENT ? SIGNAL_TERMINATE
                                           : SIGNAL_HANG_UP;
  if (!deliver(number)) {
    terminal_restore();
    TerminateProcess(GetCurrentProcess(), 128 + (UINT)number);
  }
  // A closing window ends the process when this returns, or after 5 seconds. The main thread uses
  // that time to close the outputs and exit.
  if (number == SIGNAL_HANG_UP)
    Sleep(INFINITE);
  return TRUE;
}

void signals_catch(SignalHandler *handler) {
  handle = handler;
  main_thread_id = GetCurrentThreadId();
  main_thread = OpenThread(THREAD_SUSPEND_RESUME | THREAD_GET_CONTEXT | THREAD_SET_CONTEXT, FALSE,
                           main_thread_id);
  SetConsoleCtrlHandler(NULL, FALSE); // the parent may have had Ctrl-C ignored
  SetConsoleCtrlHandler(on_console_event, TRUE);
}

void signals_send_broken_pipe(void) {
  if (handle)
    deliver(SIGNAL_BROKEN_PIPE);
}
