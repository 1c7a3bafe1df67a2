#include "output/audio/live_recorder.h"

#include <ctype.h>
#include <errno.h>
#include <math.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <stdlib.h>

#include "output/audio/growing_wav.h"
#include "platform/platform.h"

// All in seconds.
static const double WRITE_INTERVAL = 0.05, SYNC_INTERVAL = 5, POLL_SECONDS = 0.002;
// A longer gap between pushes is a device that was away. Of a very long one, only so much is kept.
static const double MAX_GAP = 1, MAX_SILENCE = 600;

static const char ENDING[] = ".wav";

enum { RING = RECORDER_RING_FRAMES, ENDING_LENGTH = sizeof ENDING - 1, MAX_PARTS = 10000 };

// The ring has one producer and one consumer: `pushed` and `taken` count frames, and may wrap
// round. While `missed` or `next_rate` is not 0 the producer adds nothing to the ring, so that
// silence or new file belongs exactly after what the ring holds. The consumer clears them.
struct LiveRecorder {
  atomic_uint pushed, taken, missed;
  atomic_int next_rate;
  atomic_bool has_overrun;
  int rate;         // these two are the producer's
  double last_push; // 0 before the first

  GrowingWav wav; // closed after a failure; from here to `path` is the writer's
  int64_t max_frames;
  int part;
  bool has_told_of_overrun;
  char first_path[PATH_ROOM], path[PATH_ROOM + 16];

  Monitor *monitor; // guards these two, and is never held for the disk
  bool is_closing;
  MessageQueue notices;

  float ring[2 * RING];
};

// ---- The producer ----

static bool try_push(LiveRecorder *recorder, const float *frames, size_t count) {
  unsigned at = recorder->pushed;
  if (recorder->missed > 0 || recorder->next_rate || count > RING - (at - recorder->taken))
    return false;
  size_t start = at % RING, first = count < RING - start ? count : RING - start;
  memcpy(&recorder->ring[2 * start], frames, 2 * first * sizeof *frames);
  memcpy(recorder->ring, frames + 2 * first, 2 * (count - first) * sizeof *frames);
  recorder->pushed = at + (unsigned)count;
  return true;
}

void live_recorder_push(LiveRecorder *recorder, const float *frames, size_t count, double now) {
  double gap = now - recorder->last_push - (double)count / recorder->rate;
  if (recorder->last_push > 0 && gap > MAX_GAP)
    recorder->missed += (unsigned)(fmin(gap, MAX_SILENCE) * recorder->rate);
  recorder->last_push = now;
  if (try_push(recorder, frames, count))
    return;
  if (count > RING - (recorder->pushed - recorder->taken))
    recorder->has_overrun = true;
  recorder->missed += (unsigned)count;
}

void live_recorder_append(LiveRecorder *recorder, const float *frames, size_t count) {
  while (!try_push(recorder, frames, count))
    platform_sleep(POLL_SECONDS);
}

void live_recorder_set_rate(LiveRecorder *recorder, int rate) {
  if (rate != recorder->rate)
    recorder->next_rate = recorder->rate = rate;
}

// ---- The writer ----

PRINTF_LIKE(2) static void tell(LiveRecorder *recorder, const char *format, ...) {
  char notice[MESSAGE_SIZE];
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(notice, sizeof notice, format, arguments);
  va_end(arguments);
  monitor_lock(recorder->monitor);
  messages_post(&recorder->notices, TOPIC_NOTICE, "%s", notice);
  monitor_unlock(recorder->monitor);
}

static void give_up(LiveRecorder *recorder) {
  tell(recorder,
       "the recording has stopped, as '%s' cannot be written: %s; what came before is kept",
       recorder->path, strerror(errno));
  growing_wav_close(&recorder->wav);
}

static bool create_next_part(LiveRecorder *recorder, int rate) {
  const char *first = recorder->first_path;
  int stem = (int)strlen(first) - ENDING_LENGTH;
  do {
    snprintf(recorder->path, sizeof recorder->path, "%.*s-%d%s", stem, first, ++recorder->part,
             first + stem);
    if (growing_wav_create(&recorder->wav, recorder->path, rate))
      return true;
  } while (errno == EEXIST && recorder->part < MAX_PARTS);
  return false;
}

static void change_file(LiveRecorder *recorder, int rate, const char *reason) {
  if (!recorder->wav.file)
    return;
  if (growing_wav_close(&recorder->wav) && create_next_part(recorder, rate))
    tell(recorder, "the recording goes on in '%s', as %s", recorder->path, reason);
  else
    give_up(recorder);
}

static void write_frames(LiveRecorder *recorder, const float *frames, size_t count) {
  GrowingWav *wav = &recorder->wav;
  while (count > 0 && wav->file) {
    int64_t room = recorder->max_frames - wav->frames;
    size_t fitting = (int64_t)count < room ? count : (size_t)room;
    if (fitting == 0)
      change_file(recorder, wav->rate, "a .wav file holds no more than 4 GiB");
    else if (!growing_wav_append(wav, frames, fitting))
      give_up(recorder);
    count -= fitting;
    frames = frames ? frames + 2 * fitting : NULL;
  }
}

static void write_waiting(LiveRecorder *recorder) {
  // Read before the ring, to which nothing is added once they are set.
  int rate = recorder->next_rate;
  bool has_missed = recorder->missed > 0;
  for (unsigned end = recorder->pushed; recorder->taken != end;) {
    size_t start = recorder->taken % RING, count = end - recorder->taken;
    count = count < RING - start ? count : RING - start;
    write_frames(recorder, &recorder->ring[2 * start], count);
    recorder->taken += (unsigned)count;
  }
  if (rate) {
    change_file(recorder, rate, "the sound device has another rate");
    atomic_compare_exchange_strong(&recorder->next_rate, &rate, 0);
  }
  if (has_missed)
    write_frames(recorder, NULL, atomic_exchange(&recorder->missed, 0));
  if (recorder->has_overrun && !recorder->has_told_of_overrun) {
    recorder->has_told_of_overrun = true;
    tell(recorder, "the disk is too slow for '%s', which has silence in place of what it missed",
         recorder->path);
  }
}

static void run_writer(void *data) {
  LiveRecorder *recorder = data;
  double synced_at = platform_seconds();
  for (bool is_last = false; !is_last;) {
    monitor_lock(recorder->monitor);
    if (!recorder->is_closing)
      monitor_wait(recorder->monitor, WRITE_INTERVAL);
    is_last = recorder->is_closing;
    monitor_unlock(recorder->monitor);
    write_waiting(recorder);
    if (recorder->wav.file && platform_seconds() >= synced_at + SYNC_INTERVAL) {
      if (!file_sync(recorder->wav.file))
        give_up(recorder);
      synced_at = platform_seconds();
    }
  }
  if (!growing_wav_close(&recorder->wav))
    give_up(recorder);
}

// ---- The owner ----

static bool has_ending(const char *path) {
  size_t length = strlen(path);
  for (size_t i = 0; i < ENDING_LENGTH; i++)
    if (length < ENDING_LENGTH ||
        tolower((unsigned char)path[length - ENDING_LENGTH + i]) != ENDING[i])
      return false;
  return true;
}

// Returns NULL, or what went wrong.
static const char *start(LiveRecorder *recorder, const char *path) {
  recorder->monitor = monitor_new();
  if (!recorder->monitor)
    return "out of memory";
  if (!growing_wav_create(&recorder->wav, path, recorder->rate))
    return errno == EEXIST ? "it exists already, and is never overwritten" : strerror(errno);
  // Later parts go beside the first, even if the process changes its folder meanwhile.
  if (!file_resolve(path, recorder->first_path))
    snprintf(recorder->first_path, sizeof recorder->first_path, "%s", path);
  snprintf(recorder->path, sizeof recorder->path, "%s", path);
  if (monitor_start(recorder->monitor, run_writer, recorder))
    return NULL;
  growing_wav_close(&recorder->wav);
  file_remove(path);
  return "out of threads";
}

LiveRecorder *live_recorder_open(Work *w, const char *path, int rate, int64_t max_frames) {
  if (!has_ending(path))
    work_fail(w, "cannot record to '%s': expected a name that ends in .wav, which survives a crash",
              path);
  LiveRecorder *recorder = calloc(1, sizeof *recorder);
  if (!recorder)
    work_fail(w, "cannot record to '%s': out of memory", path);
  // Any value but 0 has the pages made now, and not in the audio thread.
  memset(recorder->ring, 1, sizeof recorder->ring);
  recorder->rate = rate;
  recorder->max_frames = max_frames;
  recorder->part = 1;
  recorder->notices.channels[TOPIC_NOTICE].is_diverted = true;
  const char *problem = start(recorder, path);
  if (!problem)
    return recorder;
  if (recorder->monitor)
    monitor_free(recorder->monitor);
  free(recorder);
  work_fail(w, "cannot record to '%s': %s", path, problem);
}

void live_recorder_poll(LiveRecorder *recorder, MessageQueue *messages) {
  char notice[MESSAGE_SIZE];
  monitor_lock(recorder->monitor);
  while (messages_take(&recorder->notices, notice))
    messages_post(messages, TOPIC_NOTICE, "%s", notice);
  monitor_unlock(recorder->monitor);
}

void live_recorder_close(LiveRecorder *recorder, bool is_kept) {
  monitor_dismiss(recorder->monitor, &recorder->is_closing);
  if (!is_kept && recorder->part == 1 && file_remove(recorder->first_path))
    messages_post(&recorder->notices, TOPIC_NOTICE, "nothing was played, so '%s' is not kept",
                  recorder->path);
  messages_close(&recorder->notices);
  free(recorder);
}
