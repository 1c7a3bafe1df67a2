// A stem in an engine that must not wait for its file, which another thread reads.
#include "audio/sample_library_internal.h"
#include "studio.h"

enum { LENGTH = 10 * RATE, PART = 480, PATIENCE = 20000 };

static const double GAIN = 0.4 * M_SQRT1_2;

// Each frame holds the share of the recording that lies before it.
static void add_ramp(void) {
  Sample *ramp = sample_new(RATE, 1, LENGTH);
  for (int i = 0; i < LENGTH; i++)
    ramp->data[i] = (float)i / LENGTH;
  sample_library_add_samples(studio.banks, "ramp", &ramp, 1);
}

// Gives the part that begins at a frame, of a stem that was `start` frames in at frame 0.
static void give_part(int64_t frame, int64_t start) {
  Work *w = studio.w;
  Controls *controls = controls_copy(w, NULL, 2);
  controls_put(controls, KEY(s), value_text(w, "ramp"));
  controls_put(controls, KEY(stemcycles), value_number(10));
  Cue part = {"1",
              controls,
              NO_ORBIT,
              .cps = 1,
              .length = (double)PART / RATE,
              .elapsed = (double)((start + frame) % LENGTH) / RATE};
  engine_play_stem(studio.engine, w, &part, (double)frame, (LoopEnds){0}, &studio.messages);
}

// Plays until `count` parts in a row have ended at the right place, and returns whether they did.
// It renders far faster than a device, and pauses for the reader only when it has overtaken that.
static bool plays_in_time(int64_t start, int count) {
  int right = 0;
  for (int i = 0; i < PATIENCE && right < count; i++) {
    int64_t frame = engine_position(studio.engine);
    give_part(frame, start);
    engine_render(studio.engine, studio.tape[0], PART);
    double place = studio.tape[PART - 1][LEFT] / GAIN * LENGTH;
    right = fabs(place - (double)((start + frame + PART - 1) % LENGTH)) < 0.5 ? right + 1 : 0;
    if (right == 0)
      platform_sleep(0.001);
  }
  return right == count;
}

static void set_progress(Progress progress) {
  Sound *sound = sample_library_find_recording(studio.banks, "ramp", 0).sound;
  monitor_lock(studio.banks->monitor);
  sound->progress = progress;
  monitor_unlock(studio.banks->monitor);
}

static int count_messages(const char *wanted) {
  int count = 0;
  for (char text[MESSAGE_SIZE]; messages_take(&studio.messages, text);)
    count += strstr(text, wanted) != NULL;
  return count;
}

// The reader waits for a sound that seems to be loading. The rendering must not.
static void stall_reader(void) {
  engine_render(studio.engine, studio.tape[0], RATE);
  set_progress(SOUND_LOADING);
  for (int i = 0; i < 100; i++) {
    give_part(engine_position(studio.engine), 0);
    engine_render(studio.engine, studio.tape[0], PART);
    EXPECT(studio.tape[PART - 1][LEFT] == 0);
  }
  set_progress(SOUND_DONE);
  EXPECT(plays_in_time(0, 20));
  EXPECT_NEAR(count_messages("ramp: it is read too slowly"), 1, 0);
}

static void run(Work *w, void *data) {
  (void)w, (void)data;
  EXPECT(plays_in_time(PART * 100, 20));
  EXPECT(plays_in_time(LENGTH - PART * 10 - engine_position(studio.engine) % LENGTH, 20));
  stall_reader();
  engine_render(studio.engine, studio.tape[0], RATE);
  EXPECT(engine_is_quiet(studio.engine));
}

int main(void) {
  Work work;
  work_init(&work);
  studio.w = &work;
  studio.banks = sample_library_new();
  studio.messages.channels[TOPIC_NOTICE].is_diverted = true;
  add_ramp();
  studio.engine = engine_new((AudioEngineOptions){RATE, studio.banks, .has_no_lead = true});
  EXPECT(work_try(&work, run, NULL));
  engine_free(studio.engine);
  sample_library_free(studio.banks);
  messages_close(&studio.messages);
  work_free(&work);
  return studio.failures > 0;
}
