// The platform layer keeps the same promises on every system. This uses nothing else of one.
#include <errno.h>
#include <stdatomic.h>
#include <stdlib.h>

#include "base/folder.h"
#include "expect.h"
#include "pattern/pattern.h"
#include "platform/atomic_file.h"
#include "platform/unicode.h"

#define EXPECT(claim) expect(claim, #claim)

enum { LARGEST_PACKET = 65507, FIRST_PORT = 41000, PORTS = 2000, SMALL_ROOM = 64 };

static void test_clocks(void) {
  double began = platform_seconds(), busy = platform_thread_seconds();
  platform_sleep(0.1);
  EXPECT(platform_seconds() - began > 0.09);
  EXPECT(platform_thread_seconds() - busy < 0.05);
  while (platform_thread_seconds() - busy < 0.06 && platform_seconds() - began < TIMEOUT_SECONDS)
    continue;
  EXPECT(platform_thread_seconds() - busy >= 0.06);
  int64_t epoch;
  platform_epoch(&epoch);
  double years_from_1970 = ((double)epoch / 1e9 + platform_seconds()) / (365.25 * 86400);
  EXPECT(years_from_1970 > 50 && years_from_1970 < 200);
}

typedef struct Sleeper {
  Monitor *monitor;
  atomic_bool has_started;
  bool is_closing, is_on_its_stack;
  size_t stack_size;
} Sleeper;

static void sleep_until_dismissed(void *data) {
  Sleeper *sleeper = data;
  Stack stack = platform_stack();
  uintptr_t here = (uintptr_t)__builtin_frame_address(0);
  sleeper->is_on_its_stack = stack.bottom < here && here < stack.top;
  sleeper->stack_size = stack.top - stack.bottom;
  monitor_lock(sleeper->monitor);
  sleeper->has_started = true;
  while (!sleeper->is_closing)
    monitor_wait(sleeper->monitor, TIMEOUT_SECONDS);
  monitor_unlock(sleeper->monitor);
}

static void test_threads(void) {
  double began = platform_seconds();
  Sleeper sleeper = {monitor_new()};
  monitor_lock(sleeper.monitor);
  monitor_wake(sleeper.monitor); // before the wait, which must not lose it
  monitor_wait(sleeper.monitor, TIMEOUT_SECONDS);
  monitor_wait(sleeper.monitor, 0.02);
  monitor_unlock(sleeper.monitor);
  EXPECT(monitor_start(sleeper.monitor, sleep_until_dismissed, &sleeper));
  AWAIT(sleeper.has_started);
  monitor_dismiss(sleeper.monitor, &sleeper.is_closing);
  EXPECT(platform_seconds() - began < TIMEOUT_SECONDS);
  EXPECT(sleeper.is_on_its_stack);
  EXPECT(sleeper.stack_size > THREAD_STACK_BYTES / 2);
}

// Line ends and Ctrl-Z are what a file in text mode would change.
static const char BYTES[] = "a\r\nb\n\x1a\0c";

static bool holds_the_bytes(FILE *file) {
  char read[SMALL_ROOM];
  bool is_so = file && file_seek_end(file) == sizeof BYTES && file_seek(file, 0) &&
               fread(read, 1, sizeof read, file) == sizeof BYTES &&
               memcmp(read, BYTES, sizeof BYTES) == 0;
  if (file)
    fclose(file);
  return is_so;
}

static bool replace(const char *path, size_t size) {
  AtomicFile out;
  if (atomic_file_open(&out, path) != 0)
    return false;
  atomic_file_write(&out, BYTES, size);
  return atomic_file_commit(&out) == 0;
}

static bool is_listed(Work *w, const char *name) {
  Folder folder = {0};
  EXPECT(!folder_list(w, ".", &folder));
  for (size_t i = 0; i < folder.count; i++)
    if (strcmp(folder.entries[i].name, name) == 0)
      return folder.entries[i].kind == ENTRY_FILE;
  return false;
}

static void test_paths(Work *w, const char *name) {
  const char *real = folder_real_path(w, name), *here = folder_full_path(w, ".");
  EXPECT(real && here && path_is_absolute(real) && !path_is_absolute(name));
  EXPECT(real && here && strcmp(strrchr(real, '/') + 1, name) == 0 && file_is_folder(here));
  EXPECT(file_kind(".") == FILE_SPECIAL && !file_is_folder(name));
  EXPECT(folder_list(w, name, &(Folder){0}) != NULL);
}

static void test_files(Work *w, void *unused) {
  (void)unused;
  const char *name = work_format(w, "Müsik 音 🎵 %ld.tmp", platform_process_id());
  EXPECT(file_kind(name) == FILE_MISSING && !file_open(name, "rb") && errno == ENOENT);
  EXPECT(replace(name, 1) && file_kind(name) == FILE_PLAIN && is_listed(w, name));
  uint64_t stamp = file_stamp(name);
  EXPECT(replace(name, sizeof BYTES) && file_stamp(name) != stamp);
  EXPECT(!file_open(name, "wbx") && errno == EEXIST);
  EXPECT(holds_the_bytes(file_open(name, "rb")));
  test_paths(w, name);
  EXPECT(file_remove(name) && !is_listed(w, name) && !folder_real_path(w, name));

  FILE *temporary = file_open_temporary();
  EXPECT(temporary && fwrite(BYTES, sizeof BYTES, 1, temporary) == 1);
  EXPECT(holds_the_bytes(temporary));
}

static void test_accents(void) {
  char composed[SMALL_ROOM];
  if (!unicode_load())
    return;
  EXPECT(unicode_compose("Mu\xCC\x88sik", composed, sizeof composed));
  EXPECT(strcmp(composed, "M\xC3\xBCsik") == 0);
  EXPECT(!unicode_compose("Mu\xCC\x88sik", composed, 3));
  EXPECT(!unicode_compose("\xFF", composed, sizeof composed));
}

static Udp *listen_on_free_port(char port[SMALL_ROOM]) {
  const char *reason;
  Udp *server = NULL;
  for (long i = 0; !server && i < PORTS; i++) {
    snprintf(port, SMALL_ROOM, "%ld", FIRST_PORT + (platform_process_id() + i) % PORTS);
    server = udp_listen(port, &reason);
  }
  return server;
}

static void test_udp(void) {
  static char packet[LARGEST_PACKET];
  char port[SMALL_ROOM];
  const char *reason;
  Udp *server = listen_on_free_port(port);
  Udp *client = server ? udp_open("127.0.0.1", port, &reason) : NULL;
  EXPECT(client);
  if (!client)
    return;
  EXPECT(!udp_listen(port, &reason) && strstr(reason, "in use"));
  EXPECT(udp_receive(server, packet, sizeof packet) == 0);
  EXPECT(!udp_send(client, packet, sizeof packet));
  udp_wait(server, TIMEOUT_SECONDS);
  EXPECT(udp_receive(server, packet, sizeof packet) == sizeof packet);
  EXPECT(!udp_reply(server, "ok", 3));
  udp_wait(client, TIMEOUT_SECONDS);
  EXPECT(udp_receive(client, packet, sizeof packet) == 3 && strcmp(packet, "ok") == 0);
  udp_close(client);
  udp_close(server);
}

static void test_libraries(void) {
  double (*cosine)(double) = NULL;
  Symbol symbol = {"cos", &cosine}, unknown = {"no_such_function", &cosine};
  Library maths = {{"no-such.so.1", "libm.so.6", "libSystem.B.dylib", "msvcrt.dll"}, &symbol, 1};
  EXPECT(library_load(&maths) && cosine(0) == 1);
  EXPECT(!library_find(&maths, unknown));
  EXPECT(!library_load(&(Library){{"no-such.so.1", "no-such.dylib", "no-such.dll"}}));
}

int main(void) {
  test_clocks();
  test_threads();
  Work w;
  work_init(&w);
  EXPECT(work_try(&w, test_files, NULL));
  work_free(&w);
  test_accents();
  test_udp();
  test_libraries();
  return failures > 0;
}
