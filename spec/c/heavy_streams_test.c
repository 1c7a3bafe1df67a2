// The order in which ticks and the worker play, and commands that come in the middle of a pass.
// The test moves the clock and is the worker. A command from inside a query or an output takes the
// state lock, so it would never return if the pass held that.
#include <unistd.h>

#include "controls/keys.h"
#include "expect.h"
#include "pattern/primitives.h"
#include "patterns.h"
#include "scheduler/output_slots.h"

enum { OUTPUTS = 2, MAX_SENT = 20000 };

typedef struct Sent {
  char sound; // its first letter, or ! for a panic
  double cycle, seconds, n;
} Sent;

typedef struct Recorder {
  Output output;
  size_t count;
  Sent sent[MAX_SENT];
} Recorder;

static Recorder recorders[OUTPUTS];
static Scheduler scheduler;
static Clock timer;
static Work worker_work;

// Each is called once, from the next query of a hooked pattern or the next onset.
static void (*during_query)(void), (*during_onset)(void);

static void call_once(void (**hook)(void)) {
  void (*call)(void) = *hook;
  *hook = NULL;
  if (call)
    call();
}

// ---- Outputs ----

static void record(Output *output, Sent sent) {
  Recorder *recorder = (Recorder *)output;
  expect(recorder->count < MAX_SENT, "there is room to record");
  recorder->sent[recorder->count++ % MAX_SENT] = sent;
}

static void record_onset(Output *output, Work *w, const Cue *cue, MessageQueue *messages) {
  (void)w, (void)messages;
  record(output, (Sent){controls_find(cue->controls, KEY(s))->word->text[0],
                        frac_to_double(cue->whole.start), cue->seconds,
                        controls_number(cue->controls, KEY(n), 0)});
  call_once(&during_onset);
}

static void record_panic(Output *output, Work *w, const Cue *moment) {
  (void)w;
  record(output, (Sent){'!', frac_to_double(moment->whole.start)});
}

static void close_nothing(Output *output) {
  (void)output;
}

// What the first output was sent, with each run of one sound as one letter.
static bool was_sent(const char *expected) {
  for (size_t i = 0; i < recorders->count; i++)
    if ((i == 0 || recorders->sent[i].sound != recorders->sent[i - 1].sound) &&
        recorders->sent[i].sound != *expected++)
      return false;
  return *expected == '\0';
}

static size_t count_of(const Recorder *recorder, char sound) {
  size_t count = 0;
  for (size_t i = 0; i < recorder->count; i++)
    count += recorder->sent[i].sound == sound;
  return count;
}

// ---- Patterns and commands ----

typedef struct Hooked {
  Node node;
  const Node *source;
} Hooked;

static void query_hooked(Work *w, const Node *node, Span span) {
  call_once(&during_query);
  node_query(w, ((const Hooked *)node)->source, span);
}

static void hook(Work *w, void *data) {
  Pattern **pattern = data;
  const Node *source = work_keep(w, *pattern);
  pattern_release(*pattern);
  *pattern = pattern_retain(pattern_seal(w, NODE_NEW(w, Hooked, query_hooked, source)));
}

static void count_onsets(Work *w, void *data) {
  Pattern **pattern = data;
  work_keep(w, *pattern);
  Value args[] = {
      value_text(w, "n"), value_text(w, "shared"), {VALUE_PATTERN, .pattern = *pattern}};
  Pattern *counted = pattern_retain(call_named(w, "pCount", args, COUNT_OF(args)).pattern);
  pattern_release(*pattern);
  *pattern = counted;
}

static Pattern *changed(Task change, Pattern *pattern) {
  Work work;
  work_init(&work);
  expect(work_try(&work, change, &pattern), "the pattern is built");
  work_free(&work);
  return pattern;
}

// Takes over the pattern.
static void play_pattern(const char *name, Pattern *pattern) {
  monitor_lock(scheduler.locks.state);
  StreamSegment *segment =
      segment_new(timer.cycle, (StreamPattern){pattern, 0, frac_int(0), timer.cycle});
  Stream *stream = scheduler_find(&scheduler, name);
  if (stream) {
    stream_insert(stream, segment);
  } else {
    stream = stream_new(name);
    stream->segments = segment;
    scheduler_adopt(&scheduler, stream);
  }
  monitor_unlock(scheduler.locks.state);
  pattern_release(pattern);
}

static void play(const char *name, const char *sounds) {
  play_pattern(name, changed(hook, pattern_of(sounds, NULL, NULL)));
}

static void change_state(ChangeKind kind, const char *stream) {
  monitor_lock(scheduler.locks.state);
  timed_state_add(&scheduler.timed_state,
                  state_change_copy((StateChange){kind, timer.cycle, stream}));
  monitor_unlock(scheduler.locks.state);
}

static void tick(void) {
  monitor_lock(scheduler.locks.state);
  scheduler_run(&scheduler, &timer);
  timer.seconds += 1.0 / 64;
  timer.cycle = clock_cycle_at(&timer, timer.seconds);
  monitor_unlock(scheduler.locks.state);
}

static void run_worker(void) {
  monitor_lock(scheduler.locks.state);
  scheduler_run_heavy(&scheduler, &timer, &worker_work);
  monitor_unlock(scheduler.locks.state);
}

// The worker keeps up only with every third tick.
static void run_to_the_end(void) {
  for (int i = 0; frac_lt(timer.cycle, frac_int(3)); i++) {
    tick();
    if (i % 3 == 0)
      run_worker();
  }
}

// ---- The tests ----

static void a_light_stream_goes_before_a_heavy_one_that_was_given_first(void) {
  play("1", "h*1000");
  play("2", "l*64");
  tick();
  expect(was_sent("l") && scheduler_has_heavy_work(&scheduler), "a tick leaves the heavy stream");
  during_query = tick;
  run_worker();
  expect(was_sent("lh") && count_of(recorders, 'l') == 9, "a tick runs during the worker's query");
  expect(count_of(recorders, 'h') == 125, "the worker goes as far as the tick before it");
}

static void without_a_worker_all_are_in_time_order(void) {
  scheduler.has_worker = false;
  play("1", "h*1000");
  play("2", "l*16");
  tick();
  expect(was_sent("hlhlh") && recorders->count == 127, "one tick merges both streams");
}

static void each_output_gets_each_onset_once_with_the_same_count(void) {
  play_pattern("1", changed(count_onsets, pattern_of("<h*4096 h*8>", NULL, NULL)));
  play_pattern("2", changed(count_onsets, pattern_of("l*16", NULL, NULL)));
  run_to_the_end();
  static double counts[2][2 * 4096];
  for (const Recorder *own = recorders; own < recorders + OUTPUTS; own++) {
    expect(count_of(own, 'h') == 4096 + 8 && count_of(own, 'l') == 32, "all onsets are sent");
    double last[2] = {-1, -1};
    for (const Sent *sent = own->sent; sent < own->sent + own->count; sent++) {
      bool is_light = sent->sound == 'l';
      double *count = &counts[is_light][(size_t)(sent->cycle * 4096)];
      expect(last[is_light] < sent->cycle, "a stream's onsets are in order");
      expect(own == recorders || *count == sent->n, "the outputs agree on the count");
      last[is_light] = sent->cycle;
      *count = sent->n;
    }
  }
  expect(counts[1][4096 + 15 * 256] == 4096 + 8 + 32 - 1, "each onset is counted once");
}

static void a_heavy_stream_sets_the_tempo_at_its_onset(void) {
  play_pattern("1", pattern_of("h*1024", "cps", "1 0.5"));
  play("2", "l*4");
  run_to_the_end();
  static const double SECONDS[] = {0, 0.25, 0.5, 1, 1.5, 1.75, 2, 2.5};
  expect(count_of(recorders, 'l') == 8 && count_of(recorders, 'h') == 2048, "all are sent");
  for (const Sent *sent = recorders->sent; sent < recorders->sent + recorders->count; sent++)
    expect(sent->sound != 'l' || sent->seconds == SECONDS[(size_t)(sent->cycle * 4)],
           "the light stream follows the tempo");
}

static void set_level(Work *w, void *data) {
  (void)data;
  Pattern *values = pattern_seal(w, pat_pure(w, value_number(5)));
  expect(control_values_set(scheduler.control_values, "level", values, frac(1, 7)), "it has room");
}

static void a_heavy_stream_reads_a_value_from_its_cycle_on(void) {
  Work work;
  work_init(&work);
  play_pattern("1", pattern_of("h*1024", "n", "^level"));
  tick();
  expect(work_try(&work, set_level, NULL), "the value is set");
  run_to_the_end();
  expect(recorders->count == 2048, "all are sent");
  for (const Sent *sent = recorders->sent; sent < recorders->sent + recorders->count; sent++)
    expect(sent->n == (sent->cycle < 1.0 / 7 ? 1 : 5), "the value changes at its cycle");
  work_free(&work);
}

static void set_many_levels(Work *w, void *data) {
  (void)data;
  Pattern *values = pattern_seal(w, pat_pure(w, value_number(5)));
  for (int i = 1; i < 16; i++)
    control_values_set(scheduler.control_values, "level", values, frac(i, 128));
}

static void a_stream_is_heavy_however_its_span_is_cut(void) {
  expect(work_try(&worker_work, set_many_levels, NULL), "the values are set");
  work_reset(&worker_work);
  play("1", "h*1024");
  tick();
  expect(recorders->count == 64, "a tick sends only so many");
  run_worker();
  expect(recorders->count == 128, "the worker sends the rest");
}

static void replace(void) {
  play("1", "b*16");
}

static void a_pattern_given_during_a_query_replaces_its_onsets(void) {
  play("1", "a*16");
  during_query = replace;
  run_to_the_end();
  expect(was_sent("b") && recorders->count == 32, "only the new pattern is sent");
}

static void a_failure_does_not_undo_a_pattern_given_during_its_query(void) {
  play("1", "a*1000000");
  tick();
  timer.cycle = frac_int(0); // so that the new pattern covers all of the query
  during_query = replace;
  run_worker();
  run_to_the_end();
  char text[MESSAGE_SIZE];
  expect(was_sent("b") && recorders->count == 32, "the new pattern plays from the start");
  expect(!messages_take(&scheduler.messages, text), "nothing is blamed");
}

static void a_pattern_given_during_sending_follows_what_was_queried(void) {
  play("1", "a*16");
  during_onset = replace;
  run_to_the_end();
  expect(was_sent("ab") && count_of(recorders, 'a') == 2 && recorders->count == 32,
         "no onset is lost or doubled");
}

static void mute(void) {
  change_state(CHANGE_MUTE, "1");
}

static void a_mute_stops_the_worker_at_once(void) {
  play("1", "h*1000");
  during_onset = mute;
  run_to_the_end();
  expect(recorders->count == 16, "nothing is sent from the mute's cycle, 1/64, on");
}

static void panic(void) {
  play_pattern("1", NULL);
  change_state(CHANGE_PANIC, NULL);
}

static void a_panic_during_a_pass_follows_its_onsets(void) {
  play("1", "a*64");
  during_onset = panic;
  run_to_the_end();
  expect(was_sent("a!") && count_of(recorders, '!') == 1, "the panic comes last, once");
  expect(!scheduler.streams, "the stream is freed");
}

static void the_worker_sends_nothing_that_a_panic_has_passed(void) {
  play("1", "h*1000");
  tick();
  panic();
  tick();
  run_to_the_end();
  expect(was_sent("!"), "only the panic is sent");
}

static void a_light_pattern_is_not_blamed_for_the_one_that_it_replaced(void) {
  play("1", "a*16");
  tick();
  scheduler.streams->segments->progress.load = 1;
  replace();
  run_to_the_end();
  char text[MESSAGE_SIZE];
  expect(was_sent("ab") && recorders->count == 32, "the light pattern plays on");
  expect(!messages_take(&scheduler.messages, text), "nothing is blamed");
}

static void run_test(void (*test)(void)) {
  static const double LOOKAHEADS[OUTPUTS] = {0.125, 0.0625};
  expect(scheduler_init(&scheduler, frac_int(2)) && clock_init(&timer, false) &&
             clock_set_tempo(&timer, frac_int(0), 1),
         "there is memory");
  scheduler.has_worker = timer.is_running = true;
  scheduler.messages.channels[TOPIC_NOTICE].is_diverted = true;
  for (int i = 0; i < OUTPUTS; i++) {
    recorders[i].count = 0;
    recorders[i].output = (Output){
        "recorder",           "", LOOKAHEADS[i], .play = record_onset, .close = close_nothing,
        .panic = record_panic};
    scheduler_add_output(&scheduler, &recorders[i].output);
  }
  test();
  expect(!during_query && !during_onset, "the command was given");
  scheduler_free(&scheduler);
  clock_free(&timer);
}

int main(void) {
  alarm(TIMEOUT_SECONDS);
  work_init(&worker_work);
  run_test(a_light_stream_goes_before_a_heavy_one_that_was_given_first);
  run_test(without_a_worker_all_are_in_time_order);
  run_test(each_output_gets_each_onset_once_with_the_same_count);
  run_test(a_heavy_stream_sets_the_tempo_at_its_onset);
  run_test(a_heavy_stream_reads_a_value_from_its_cycle_on);
  run_test(a_stream_is_heavy_however_its_span_is_cut);
  run_test(a_pattern_given_during_a_query_replaces_its_onsets);
  run_test(a_failure_does_not_undo_a_pattern_given_during_its_query);
  run_test(a_pattern_given_during_sending_follows_what_was_queried);
  run_test(a_mute_stops_the_worker_at_once);
  run_test(a_panic_during_a_pass_follows_its_onsets);
  run_test(the_worker_sends_nothing_that_a_panic_has_passed);
  run_test(a_light_pattern_is_not_blamed_for_the_one_that_it_replaced);
  work_free(&worker_work);
  return failures > 0;
}
