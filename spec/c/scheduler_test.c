// The scheduler in real time, on clocks that the test moves, with outputs at three lookaheads.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "controls/keys.h"
#include "output/osc/encode.h"
#include "patterns.h"
#include "platform/platform.h"
#include "scheduler/output_slots.h"

#define CHECK(condition) ((condition) ? (void)0 : fail(__LINE__, #condition))

static void fail(int line, const char *condition) {
  fprintf(stderr, "scheduler_test.c:%d: %s\n", line, condition);
  exit(1);
}

// ---- The clocks ----

static double steady = 100, wall_offset = 1e9, processor, query_cost;

// NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name)
int clock_gettime(clockid_t id, struct timespec *time) {
  double now = id == CLOCK_REALTIME ? steady + wall_offset : steady;
  if (id == CLOCK_THREAD_CPUTIME_ID)
    now = processor += query_cost;
  *time = (struct timespec){(time_t)now, (long)(fmod(now, 1) * 1e9)};
  return 0;
}

// ---- The scheduler and its outputs ----

enum { EARS = 3, MAX_HEARD = 4096 };

typedef struct Ear {
  Output output;
  size_t count;
  double cycles[MAX_HEARD], seconds[MAX_HEARD], lengths[MAX_HEARD];
  double latest, earliest; // how long after its time, and before it, any cue came
} Ear;

static Ear ears[EARS];
static Scheduler scheduler;
static Clock timer;

static void hear(Output *output, Work *w, const Cue *cue, MessageQueue *messages) {
  (void)w, (void)messages;
  Ear *ear = (Ear *)output;
  CHECK(ear->count < MAX_HEARD);
  ear->cycles[ear->count] = frac_to_double(cue->whole.start);
  ear->lengths[ear->count] = cue->length;
  ear->seconds[ear->count++] = cue->seconds;
  ear->latest = fmax(ear->latest, steady - cue->due);
  ear->earliest = fmax(ear->earliest, cue->due - steady);
}

static void close_nothing(Output *output) {
  (void)output;
}

static void set_up(void) {
  static const double LOOKAHEADS[EARS] = {0.045, 0.2, 0};
  CHECK(scheduler_init(&scheduler, frac_int(1000)));
  scheduler.messages.channels[TOPIC_NOTICE].is_diverted = true;
  for (int i = 0; i < EARS; i++) {
    ears[i] = (Ear){{"ear", "", LOOKAHEADS[i], .play = hear, .close = close_nothing}};
    scheduler_add_output(&scheduler, &ears[i].output);
  }
  CHECK(clock_init(&timer, false) && clock_set_tempo(&timer, frac_int(0), 1));
  clock_start(&timer, 0.1);
}

static void tear_down(void) {
  scheduler_free(&scheduler);
  clock_free(&timer);
}

static void play_on(const char *name, const char *sounds, const char *tempos) {
  Pattern *pattern = pattern_of(sounds, "cps", tempos);
  Stream *stream = stream_new(name);
  CHECK(stream);
  stream->segments =
      segment_new(timer.cycle, (StreamPattern){pattern, 0, frac_int(0), timer.cycle});
  scheduler_adopt(&scheduler, stream);
  pattern_release(pattern);
}

static void play(const char *sounds, const char *tempos) {
  play_on("1", sounds, tempos);
}

static void tick(double seconds) {
  steady += seconds;
  clock_read(&timer);
  monitor_lock(scheduler.locks.state);
  scheduler_run(&scheduler, &timer);
  monitor_unlock(scheduler.locks.state);
}

// Unevenly, by up to 20 ms.
static double random_tick(void) {
  static uint32_t state = 1;
  state = state * 1664525 + 1013904223;
  return 0.02 * state / UINT32_MAX;
}

static void run_for(double seconds) {
  for (double end = steady + seconds; steady < end;)
    tick(random_tick());
}

static bool is_near(double a, double b) {
  return fabs(a - b) < 1e-9;
}

// ---- The tests ----

static void tempo_changes_at_its_onset(void) {
  static const double CYCLES[] = {0, 0.25, 0.5, 0.75, 0.8125, 0.875, 0.9375};
  play("bd bd bd cp*4", "1 1 1 0.25");
  run_for(20);
  for (const Ear *ear = ears; ear < ears + EARS; ear++) {
    CHECK(ear->count >= 77 && ear->latest < 0.021 && ear->earliest < ear->output.lookahead + 1e-3);
    for (size_t i = 0; i < ear->count; i++) {
      size_t cycle = i / 7;
      CHECK(is_near(ear->cycles[i], (double)cycle + CYCLES[i % 7]));
      CHECK(is_near(ear->seconds[i], 0.25 * (double)i) && is_near(ear->lengths[i], 0.25));
    }
  }
}

static void replacing_neither_drops_nor_doubles(void) {
  for (int i = 0; i < 1000; i++) {
    play(i % 2 ? "a*7" : "b*7", i % 3 ? NULL : "3 0.5 9");
    run_for(5 * random_tick());
  }
  for (const Ear *ear = ears; ear < ears + EARS; ear++) {
    CHECK((double)ear->count >= 7 * frac_to_double(timer.cycle) - 1 && ear->count > 300);
    for (size_t i = 0; i < ear->count; i++) {
      CHECK(is_near(ear->cycles[i], (double)i / 7));
      CHECK(is_near(ear->seconds[i], ears[1].seconds[i]));
    }
  }
}

static void waking_brings_no_flood(void) {
  play("a*16", NULL);
  run_for(1);
  size_t before = ears[0].count;
  tick(300);
  CHECK(ears[0].count <= before + 1);
  run_for(1);
  CHECK(ears[0].count >= before + 16);
  for (const Ear *ear = ears; ear < ears + EARS; ear++)
    CHECK(ear->latest < 0.021);
}

static void a_step_of_the_wall_clock_moves_only_the_time_tags(void) {
  int64_t epoch;
  CHECK(platform_epoch(&epoch));
  play("a*4", NULL);
  run_for(1);
  wall_offset -= 3600;
  run_for(1);
  osc_follow_wall_clock(&epoch);
  CHECK(fabs((double)epoch / 1e9 - wall_offset) < 1e-3);
  CHECK(ears[0].count == 8 && ears[0].latest == 0);
}

static void a_stream_that_is_slow_on_every_tick_is_cut_off(void) {
  char text[MESSAGE_SIZE];
  play("a*4", NULL);
  query_cost = 0.0003;
  run_for(3);
  CHECK(!messages_take(&scheduler.messages, text));
  query_cost = 0.004;
  run_for(0.3);
  query_cost = 0;
  CHECK(messages_take(&scheduler.messages, text) &&
        strstr(text, "stream 1 has stopped: too heavy"));
}

static bool takes_a(const Controls *controls) {
  return strcmp(controls_find(controls, KEY(s))->word->text, "a") == 0;
}

// Each of these 200 would be played if it were alone: 6,000 events a second, on three outputs.
static void many_dense_streams_are_thinned_out_and_a_light_one_is_spared(void) {
  char text[MESSAGE_SIZE];
  for (int i = 0; i < EARS; i++)
    ears[i].output.takes = takes_a;
  for (int i = 0; i < 200; i++) {
    snprintf(text, sizeof text, "dense %d", i);
    play_on(text, "b*2000", NULL);
  }
  play("a*4", NULL);
  run_for(3);
  int left = 200;
  for (; messages_take(&scheduler.messages, text); left--)
    CHECK(strstr(text, "stream dense") && strstr(text, "all streams together"));
  CHECK(left >= 1 && left * 6000 <= 50000);
  CHECK(ears[2].count == 12);
}

// An OSC target is added after the fallback.
static void an_absent_output_is_unheard_wherever_its_fallback_is(void) {
  scheduler.slots[1].primary = &ears[0].output;
  CHECK(scheduler_is_heard(&scheduler, &scheduler.slots[0]));
  ears[0].output.is_absent = true;
  CHECK(!scheduler_is_heard(&scheduler, &scheduler.slots[0]));
  CHECK(scheduler_is_heard(&scheduler, &scheduler.slots[1]));
}

int main(void) {
  static void (*const TESTS[])(void) = {
      tempo_changes_at_its_onset,
      replacing_neither_drops_nor_doubles,
      waking_brings_no_flood,
      a_step_of_the_wall_clock_moves_only_the_time_tags,
      a_stream_that_is_slow_on_every_tick_is_cut_off,
      many_dense_streams_are_thinned_out_and_a_light_one_is_spared,
      an_absent_output_is_unheard_wherever_its_fallback_is};
  for (size_t i = 0; i < COUNT_OF(TESTS); i++) {
    set_up();
    TESTS[i]();
    tear_down();
  }
  return 0;
}
