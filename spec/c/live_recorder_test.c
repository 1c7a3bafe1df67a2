// Recording as the sound is played: what is in the files, also when things go wrong.
#include "output/audio/live_recorder.h"

#include <signal.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <unistd.h>

#include "expect.h"
#include "output/audio/growing_wav.h"
#include "pattern/pattern.h"

enum { RATE = 8000, BLOCK = 1000 };

static float block[2 * BLOCK];
static MessageQueue messages = {{{.is_diverted = true}}};

typedef struct Wav {
  int64_t rate, frames; // as the header says; -1 if the file has fewer
  int64_t first_silent, silent;
} Wav;

static int64_t number_at(const uint8_t *bytes, int size) {
  int64_t number = 0;
  while (size-- > 0)
    number = number << 8 | bytes[size];
  return number;
}

// Every frame must be silent, or one of `block`.
static Wav read_wav(const char *path) {
  uint8_t header[WAV_HEADER_BYTES] = {0}, frame[WAV_FRAME_BYTES];
  FILE *file = fopen(path, "rb");
  bool is_whole = file && fread(header, sizeof header, 1, file) == 1 &&
                  memcmp(header + 8, "WAVEfmt ", 8) == 0 &&
                  number_at(header + 4, 4) == number_at(header + 40, 4) + 36;
  Wav wav = {number_at(header + 24, 4), number_at(header + 40, 4) / WAV_FRAME_BYTES, -1};
  for (int64_t i = 0; is_whole && i < wav.frames; i++) {
    is_whole = fread(frame, sizeof frame, 1, file) == 1;
    if (is_whole && number_at(frame, 6) == 0)
      wav.first_silent = wav.silent++ == 0 ? i : wav.first_silent;
    else
      is_whole = is_whole && number_at(frame, 3) == 0x200000 && number_at(frame + 3, 3) == 0x800001;
  }
  if (file)
    fclose(file);
  return is_whole ? wav : (Wav){-1, -1};
}

static bool comes_to_say(LiveRecorder *recorder, const char *words) {
  char text[MESSAGE_SIZE] = "";
  AWAIT((live_recorder_poll(recorder, &messages), messages_take(&messages, text)));
  return strstr(text, words) != NULL;
}

static void open_again(Work *w, void *path) {
  live_recorder_open(w, path, RATE, MAX_GROWING_WAV_FRAMES);
}

static void test_growing(Work *w) {
  LiveRecorder *recorder = live_recorder_open(w, "a.wav", RATE, MAX_GROWING_WAV_FRAMES);
  expect(read_wav("a.wav").frames == 0, "a new file opens");
  live_recorder_push(recorder, block, BLOCK, 1);
  AWAIT(read_wav("a.wav").frames == BLOCK);
  expect(read_wav("a.wav").frames == BLOCK, "a file that was never closed opens");
  live_recorder_push(recorder, block, BLOCK, 3.125);
  live_recorder_append(recorder, block, BLOCK);
  live_recorder_close(recorder, true);
  expect(!work_try(w, open_again, "a.wav") && strstr(w->error, "exists"), "it is not overwritten");
  Wav wav = read_wav("a.wav");
  expect(wav.frames == 2 * RATE + 3 * BLOCK && wav.first_silent == BLOCK,
         "the time for which the device was away is silence");
  expect(!work_try(w, open_again, "a.flac") && file_kind("a.flac") == FILE_MISSING,
         "another ending is refused");
}

static void test_overrun(Work *w) {
  enum { TOO_MANY = RECORDER_RING_FRAMES + 1 };
  static float many[2 * TOO_MANY];
  LiveRecorder *recorder = live_recorder_open(w, "b.wav", RATE, MAX_GROWING_WAV_FRAMES);
  live_recorder_push(recorder, block, BLOCK, 1);
  live_recorder_push(recorder, many, TOO_MANY, 1);
  expect(comes_to_say(recorder, "too slow"), "an overrun is reported");
  for (int i = 0; i < 600; i++) // round the ring
    live_recorder_append(recorder, block, BLOCK);
  live_recorder_close(recorder, true);
  Wav wav = read_wav("b.wav");
  expect(wav.frames == 601 * BLOCK + TOO_MANY && wav.first_silent == BLOCK &&
             wav.silent == TOO_MANY,
         "what was missed is silence in its place");
}

static void test_parts(Work *w) {
  live_recorder_close(live_recorder_open(w, "c-2.wav", RATE, 1), true);
  LiveRecorder *recorder = live_recorder_open(w, "c.wav", RATE, 1500);
  live_recorder_append(recorder, block, BLOCK);
  live_recorder_append(recorder, block, BLOCK);
  live_recorder_set_rate(recorder, 2 * RATE);
  live_recorder_append(recorder, block, BLOCK);
  expect(comes_to_say(recorder, "c-3.wav") && comes_to_say(recorder, "another rate"),
         "each new file is named");
  live_recorder_close(recorder, true);
  expect(read_wav("c.wav").frames == 1500 && read_wav("c-2.wav").frames == 0 &&
             read_wav("c-3.wav").frames == 500,
         "a full file goes on in the next free name");
  expect(read_wav("c-4.wav").frames == BLOCK && read_wav("c-4.wav").rate == 2 * (int64_t)RATE,
         "so does another rate");
}

static void test_full_disk(Work *w) {
  struct rlimit usual;
  getrlimit(RLIMIT_FSIZE, &usual);
  setrlimit(RLIMIT_FSIZE, &(struct rlimit){WAV_HEADER_BYTES + 700 * 6 + 2, usual.rlim_max});
  LiveRecorder *recorder = live_recorder_open(w, "d.wav", RATE, MAX_GROWING_WAV_FRAMES);
  live_recorder_append(recorder, block, BLOCK);
  bool has_said = comes_to_say(recorder, "the recording has stopped");
  live_recorder_append(recorder, block, BLOCK);
  live_recorder_close(recorder, true);
  setrlimit(RLIMIT_FSIZE, &usual);
  expect(has_said && read_wav("d.wav").frames == 700, "a full disk keeps all that fitted");
}

static void test_all(Work *w, void *data) {
  (void)data;
  test_growing(w);
  test_overrun(w);
  test_parts(w);
  test_full_disk(w);
}

int main(void) {
  char folder[] = "/tmp/neap-recorder-XXXXXX";
  if (!mkdtemp(folder) || chdir(folder) != 0)
    return 1;
  signal(SIGXFSZ, SIG_IGN);
  for (int i = 0; i < 2 * BLOCK; i++)
    block[i] = i % 2 ? -2 : 0.25F;
  Work work;
  work_init(&work);
  expect(work_try(&work, test_all, NULL), work.error);
  work_free(&work);
  messages_close(&messages);
  const char *made[] = {"a.wav", "b.wav", "c.wav", "c-2.wav", "c-3.wav", "c-4.wav", "d.wav"};
  for (size_t i = 0; i < COUNT_OF(made); i++)
    remove(made[i]);
  expect(rmdir(folder) == 0, "no other file was made");
  return failures != 0;
}
