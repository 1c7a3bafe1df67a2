// Everything that neap asks of the operating system. CMake builds either posix/ or windows/, and
// the files beside this one for both. All text, and so every path, is UTF-8.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

// Marks a function that a module offers to the program that loads it.
#ifdef _WIN32
#define PLATFORM_EXPORT __declspec(dllexport)
#else
#define PLATFORM_EXPORT __attribute__((visibility("default")))
#endif

// ---- Time ----

// Seconds on a clock that never jumps.
double platform_seconds(void);

// Measures the Unix time, in nanoseconds, at which platform_seconds was 0. Returns false if the
// thread was interrupted meanwhile, which makes the measurement rough.
bool platform_epoch(int64_t *nanoseconds);

// The processor time that this thread has used. Only the difference of two readings has a meaning.
double platform_thread_seconds(void);

// A signal cuts it short; on Windows, a call that is queued with QueueUserAPC.
void platform_sleep(double seconds);

// ---- Threads ----

// A lock, with a thread of its own if one is started, which can wait to be woken.
typedef struct Monitor Monitor;

Monitor *monitor_new(void); // NULL on failure
void monitor_lock(Monitor *monitor);
void monitor_unlock(Monitor *monitor);

enum { THREAD_STACK_BYTES = 8 << 20 };

// The thread takes no signals: they are the host's.
bool monitor_start(Monitor *monitor, void (*run)(void *data), void *data);

// Call it with the lock held. It gives that up until woken, or for `seconds` at most. It may also
// return early, so check the condition again. A wake, which needs the lock too, is never lost: if
// nothing is waiting, the next wait returns at once.
void monitor_wait(Monitor *monitor, double seconds);
void monitor_wake(Monitor *monitor);

// Waits for the thread, if there is one, to return.
void monitor_join(Monitor *monitor);
void monitor_free(Monitor *monitor);

// Sets the flag that ends its thread, under the lock; then wakes it, joins it and frees it.
void monitor_dismiss(Monitor *monitor, bool *is_closing);

typedef uintptr_t PlatformThread;

PlatformThread platform_this_thread(void);

// Gives a thread the lowest real-time priority, if that is allowed, or takes it away. One that has
// a higher priority keeps it. Returns whether it has changed.
bool platform_set_real_time(PlatformThread thread, bool is_real_time);

// A stack grows from `top` down to `bottom`.
typedef struct Stack {
  uintptr_t bottom, top;
} Stack;

// This thread's own, or zeroes if the system does not say. A host's coroutine may be on another.
Stack platform_stack(void);

// ---- Standard output and error ----

typedef enum Console { CONSOLE_OUT, CONSOLE_ERROR } Console;

// Returns how many bytes are dealt with: written, or lost, which sets `error` to an errno. Unless
// it may wait, that is 0 while the reader lags.
size_t console_write(Console console, const char *bytes, size_t size, bool may_wait, int *error);

// ---- Files ----

enum { PATH_ROOM = 4096 };

// Whether it starts at a root: "/", or on Windows a drive's or a network share's.
bool path_is_absolute(const char *path);

// Turns each separator into '/', which every system takes. The paths that come from here have it.
void path_use_slashes(char *path);

// For a library that takes UTF-16 on Windows; from malloc. NULL elsewhere, and on failure.
void *path_to_wide(const char *path);

typedef enum FileKind { FILE_MISSING, FILE_PLAIN, FILE_SPECIAL } FileKind;

// Links are followed.
FileKind file_kind(const char *path); // a folder is special; sets errno for one that is missing
bool file_is_folder(const char *path);

// Changes when the file or its permissions do.
uint64_t file_stamp(const char *path);

// These set errno when they return NULL or false.
FILE *file_open(const char *path, const char *mode); // "rb", "wb" or "wbx", as for fopen
FILE *file_open_temporary(void);                     // to write and read; gone once it is closed
bool file_remove(const char *path);
bool file_resolve(const char *path, char real[PATH_ROOM]); // absolute, and with no link in it
char *file_real_path(const char *path);                    // likewise, from malloc
bool file_is_writable(const char *path);
bool file_seek(FILE *file, int64_t position);
bool file_sync(FILE *file);
bool file_replace(const char *old, const char *replacement); // in one step

// Moves to the end, and returns where that is, or -1.
int64_t file_seek_end(FILE *file);

// Does nothing on a file system that has none.
void file_copy_permissions(const char *from, FILE *to);

// For naming a file that no other process will.
long platform_process_id(void);

// Writes where `name` lies among the user's application data, and returns whether it is there.
bool platform_data_path(const char *name, char *path, size_t room);

// Likewise among the data that the system's packages install. `path` is of use only if it is there.
bool platform_system_data_path(const char *name, char *path, size_t room);

// ---- Folders; base/folder.h is the easier way ----

typedef struct FolderReader FolderReader;

// Of a link, and on some file systems of everything, only file_kind can say what it is.
typedef enum ListedKind { LISTED_FILE, LISTED_FOLDER, LISTED_UNKNOWN } ListedKind;

// On failure, returns NULL and sets errno.
FolderReader *folder_reader_open(const char *path);

// A name that lasts until the next call. After the last, returns NULL and sets errno, to 0 if all
// is well.
const char *folder_reader_next(FolderReader *reader, ListedKind *kind);
void folder_reader_close(FolderReader *reader);

// ---- Shared libraries ----

// Keeps the module that neap is part of in memory until the process ends, since its threads and the
// callbacks that other libraries hold may outlast the host's use of it.
void platform_keep_loaded(void);

typedef struct Symbol {
  const char *name;
  void *pointer; // to the function pointer that is to hold it
} Symbol;

enum { LIBRARY_NAMES = 8 };

// One that is loaded only when needed, and then stays unless it is reloaded.
typedef struct Library {
  const char *names[LIBRARY_NAMES]; // of its file; each system tries those with its own ending
  const Symbol *symbols;
  size_t symbol_count;
  void *handle;
  bool is_loaded;
} Library;

// Returns whether it is there, with all of its symbols.
bool library_load(Library *library);

// Within a library_call, unloads it and loads it again, so that it starts afresh unless something
// else holds it too. None of its code may be running. Returns as library_load does. Only
// device/portaudio_stream.c needs this, and says why.
bool library_reload(Library *library);

// Looks for one more, in a loaded library and, except on Windows, in those that it uses.
bool library_find(const Library *library, Symbol symbol);

// Keeps ALSA and JACK, where the library uses them, from reporting on every device and server that
// they try. Their handlers are set for the whole process.
void library_silence(const Library *library);

// For a library that is not thread-safe, or starts threads: one such call runs at a time, and the
// threads that it starts take no signals. It must not call library_load.
void library_call(void (*run)(void *data), void *data);

// ---- UDP ----

// A socket for talking to one peer. If the peer is on loopback, it is reachable only from there.
typedef struct Udp Udp;

// On failure, returns NULL and sets `reason`.
Udp *udp_open(const char *host, const char *port, const char **reason);

// A socket on a port of loopback, which is its own peer. It fails likewise.
Udp *udp_listen(const char *port, const char **reason);

// Writes it in numbers, which need no looking up.
void udp_peer_address(const Udp *udp, char *address, size_t room);

// Returns when there is a packet to receive, or after `seconds`.
void udp_wait(Udp *udp, double seconds);

// Neither waits. The first returns NULL or what went wrong, the second a size or 0.
const char *udp_send(Udp *udp, const void *packet, size_t size);
size_t udp_receive(Udp *udp, void *packet, size_t room);

// As udp_send, to whoever sent the last packet that was received.
const char *udp_reply(Udp *udp, const void *packet, size_t size);

void udp_close(Udp *udp);
