// Opening and closing a thousand players leaves no memory, thread or descriptor behind.
#include <arpa/inet.h>
#include <dirent.h>
#include <malloc.h>
#include <stdio.h>

#include "output/audio/pull_output.h"
#include "output/outputs.h"
#include "patterns.h"
#include "platform/platform.h"

// The allocator keeps some freed blocks at hand and counts them as used. The least that a player
// could leak is a block of 32 bytes.
enum { WARM_UPS = 100, PLAYERS = 1000, SPARE_BYTES = 15 * PLAYERS, RATE = 8000, FRAMES = 64 };

static Pattern *pattern;
static char port[8];

// Stands where SuperDirt would.
static bool open_sink(void) {
  struct sockaddr_in address = {.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
  socklen_t size = sizeof address;
  int sink = socket(AF_INET, SOCK_DGRAM, 0);
  if (sink < 0 || bind(sink, (struct sockaddr *)&address, size) != 0 ||
      getsockname(sink, (struct sockaddr *)&address, &size) != 0)
    return false;
  snprintf(port, sizeof port, "%d", ntohs(address.sin_port));
  return true;
}

static long count_entries(const char *path) {
  DIR *folder = opendir(path);
  long count = 0;
  while (folder && readdir(folder))
    count++;
  if (folder)
    closedir(folder);
  return count;
}

// A thread that has been joined may be listed for a moment longer.
static long count_threads(long expected) {
  for (int i = 0; i < 200 && count_entries("/proc/self/task") > expected; i++)
    platform_sleep(0.005);
  return count_entries("/proc/self/task");
}

static long count_bytes(void) {
  struct mallinfo2 info = mallinfo2();
  return (long)(info.uordblks + info.hblkhd);
}

static void use_player(Work *w, void *data) {
  bool is_pulled = *(int *)data % 2;
  SampleLibrary *banks = sample_library_new();
  sample_library_append_sample(banks, "tick", sample_new(RATE, 1, FRAMES));
  Output *output = is_pulled ? pulled_open(w, banks, RATE) : dirt_open(w, "127.0.0.1", port);
  PlayerOptions options = {
      {output}, 1, .is_stepped = is_pulled, .is_pulled = is_pulled, .end = frac_int(1)};
  Player *player = player_open(&options);
  player_listen(player, true);
  player_play(player, w, "1", pattern, 0, frac_int(0));
  player_start(player);
  float frames[2 * FRAMES];
  if (is_pulled)
    pulled_read(output, player, frames, FRAMES, FRAMES_F32);
  player_close(player);
  sample_library_free(banks);
}

static bool use_players(int count) {
  bool is_done = true;
  for (int i = 0; i < count && is_done; i++) {
    Work work;
    work_init(&work);
    is_done = work_try(&work, use_player, &i);
    if (!is_done)
      fprintf(stderr, "%s\n", work.error);
    work_free(&work);
  }
  return is_done;
}

int main(void) {
  pattern = pattern_of("tick*4", NULL, NULL);
  if (!open_sink() || !use_players(WARM_UPS))
    return 1;
  long threads = count_entries("/proc/self/task"), files = count_entries("/proc/self/fd");
  long bytes = count_bytes();
  if (!use_players(PLAYERS))
    return 1;
  bytes = count_bytes() - bytes;
  threads = count_threads(threads) - threads;
  files = count_entries("/proc/self/fd") - files;
  printf("left behind: %ld bytes, %ld threads, %ld descriptors\n", bytes, threads, files);
  pattern_release(pattern);
  return bytes > SPARE_BYTES || threads > 0 || files != 0;
}
