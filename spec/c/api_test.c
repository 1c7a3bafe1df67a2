// The C library, through its public headers alone.
#include <math.h>
#include <neap/neap.h>
#include <stdio.h>
#include <string.h>

#define CHECK(truth) check(truth, #truth, __LINE__)
#define S(notation) NEAP_CALL("s", neap_text(notation))

static int failures;
static neap_error error;
static neap_query *query;
static char seen[1024];

static void check(bool truth, const char *text, int line) {
  if (!truth || error.failed) {
    printf("line %d: %s\n  saw '%s' %s\n", line, text, seen, error.failed ? error.message : "");
    failures++;
  }
  error.failed = false;
}

static bool failed_with(const char *text) {
  snprintf(seen, sizeof seen, "%s", error.message);
  bool has_failed = error.failed;
  error.failed = false;
  return has_failed && strstr(seen, text);
}

static void note(neap_time time, const char *text) {
  size_t used = strlen(seen);
  snprintf(seen + used, sizeof seen - used, "%s%lld/%lld %s", used ? " " : "", (long long)time.num,
           (long long)time.den, text);
}

static bool gives(neap_arg arg, const char *expected) {
  neap_pattern *pattern = neap_build(arg, 1, &error);
  size_t count = neap_query_onsets(query, pattern, neap_cycles(0, 1), neap_cycles(1, 1), &error);
  neap_pattern_release(pattern);
  *seen = '\0';
  for (size_t i = 0; i < count; i++) {
    const neap_event *event = neap_query_at(query, i);
    char text[64];
    note(neap_event_whole(event).start,
         neap_value_show(neap_event_value(event), text, sizeof text));
  }
  return strcmp(seen, expected) == 0;
}

static void hurry(neap_frame *frame, void *data) {
  neap_arg input = neap_use_value(neap_frame_input(frame, 0));
  neap_frame_return(frame, NEAP_CALL("fast", neap_number(*(double *)data), input));
}

static void scale(neap_frame *frame, void *data) {
  double number = neap_value_number(neap_frame_input(frame, 0), 0);
  if (number < 0)
    neap_frame_fail(frame, "below zero");
  neap_frame_return(frame, neap_number(number * *(double *)data));
}

static double two = 2;

static void test_building(void) {
  neap_arg ab = neap_text("a b"), one = neap_number(1);
  CHECK(gives(NEAP_CALL("fast", neap_fraction(-3, -2), ab), "0/1 a 1/3 b 2/3 a"));
  CHECK(gives(NEAP_CALL("every", one, neap_name("rev"), ab), "0/1 b 1/2 a"));
  CHECK(gives(NEAP_CALL("every", one, NEAP_CALL("slow", neap_number(2)), ab), "0/1 a"));
  CHECK(gives(NEAP_CALL("every", one, neap_callback(hurry, &two), neap_text("a")), "0/1 a 1/2 a"));
  CHECK(gives(NEAP_CALL("fmap", neap_callback(scale, &two), neap_text("1 3")), "0/1 2 1/2 6"));
  CHECK(gives(NEAP_CALL("fastcat", NEAP_LIST(one, neap_boolean(true))), "0/1 1 1/2 true"));
  CHECK(gives(NEAP_CHAIN(S("bd"), NEAP_TABLE(neap_entry("n", neap_text("e")))), "0/1 {n=4, s=bd}"));

  const neap_value *controls = neap_event_value(neap_query_at(query, 0));
  CHECK(neap_value_count(controls) == 2 && !neap_value_key(controls, 2));
  CHECK(neap_value_get(controls, neap_value_key(controls, 1)) == neap_value_at(controls, 1));
  CHECK(neap_value_number(neap_value_get(controls, "gain"), 7) == 7);
  CHECK(neap_value_time(neap_value_get(controls, "n")).num == 4);

  neap_arg finest = NEAP_CALL("late", neap_fraction(1, INT64_MAX), neap_text("a"));
  CHECK(gives(NEAP_CALL("late", neap_fraction(1, 3), finest), "0/0 a"));
  CHECK(fabs(neap_event_start(neap_query_at(query, 0)) - 1.0 / 3) < 1e-9);
}

static void test_failures(void) {
  CHECK(gives(NEAP_CALL("jumbel", S("bd")), "") && failed_with("did you mean 'jumble'"));
  CHECK(gives(NEAP_CALL("fast", neap_number(2)), "") && failed_with("lacks an argument"));
  CHECK(gives(NEAP_CALL("rev", S("[bd")), "") && failed_with("[bd"));
  CHECK(gives(NEAP_CALL("rev", neap_use(NULL)), "") && failed_with("rev: expected a pattern"));
  CHECK(gives(neap_number(NAN), "") && failed_with("NaN"));
  CHECK(gives(neap_fraction(1, 0), "") && failed_with("denominator"));
  CHECK(gives(NEAP_CALL("fmap", neap_callback(scale, &two), neap_text("1 -1")), "") &&
        failed_with("below zero"));
  CHECK(!neap_player_play(NULL, "1", S("bd"), NEAP_NOW, &error) && failed_with("got NULL"));
  CHECK(!neap_player_open(&(neap_player_options){0}, &error) && failed_with("defaults"));
}

static neap_player *open_player(neap_clock clock) {
  neap_player_options options = neap_player_defaults();
  options.clock = clock;
  options.keeps_cues = options.keeps_messages = true;
  neap_player *player = neap_player_open(&options, &error);
  neap_player_set_cps(player, 1, NEAP_NOW, &error);
  return player;
}

static bool hears(neap_player *player, double seconds, const char *expected) {
  neap_player_advance(player, seconds, &error);
  *seen = '\0';
  for (const neap_cue *cue; (cue = neap_player_poll(player));) {
    char text[64];
    if (cue->stream)
      note(cue->time, neap_value_show(cue->controls, text, sizeof text));
  }
  return strcmp(seen, expected) == 0;
}

static void test_stepping(void) {
  neap_player *player = open_player(NEAP_CLOCK_STEPPED);
  neap_player_play(player, "1", S("bd sn"), NEAP_NOW, &error);
  CHECK(hears(player, 0.375, "0/1 {s=bd}"));
  const neap_cue *next = neap_player_upcoming(player, "1", 1, &error);
  CHECK(next && next->cycle == 0.5 && next->next && next->next->cycle == 1 && !next->next->next);

  neap_arg level = NEAP_CALL("cF", neap_number(0), neap_text("level"));
  neap_player_play(player, "1",
                   NEAP_CALL("n", NEAP_CALL("segment", neap_number(1),
                                            NEAP_CALL("fmap", neap_callback(scale, &two), level))),
                   NEAP_CYCLE, &error);
  neap_player_set(player, "level", neap_number(3), NEAP_NOW, &error);
  neap_player_once(player, S("cr"), NEAP_BEAT * 3, &error);
  CHECK(hears(player, 1, "1/2 {s=sn} 3/4 {s=cr} 1/1 {n=6}"));

  neap_player_pause(player, &error);
  CHECK(hears(player, 5, "") && neap_player_now(player) == 1.375);
  neap_player_resume(player, &error);
  neap_player_mute(player, "1", true, NEAP_NOW, &error);
  CHECK(hears(player, 1, ""));
  neap_player_mute(player, "1", false, NEAP_NOW, &error);
  neap_player_seek(player, 16, &error);
  CHECK(hears(player, 0.5, "16/1 {n=6}"));
  neap_player_play(player, "1", S("hh"), NEAP_CYCLE, &error);
  neap_player_hush(player, NULL, NEAP_NOW, &error);
  CHECK(hears(player, 2, ""));
  CHECK(!neap_player_set_cps(player, -1, NEAP_NOW, &error) && failed_with("set_cps"));
  neap_player_close(player);
}

static void test_pulling(void) {
  enum { HALF_CYCLE = 24000, LENGTH = 1000 };
  static float tone[LENGTH], frames[2 * HALF_CYCLE];
  for (int i = 0; i < LENGTH; i++)
    tone[i] = 0.5F;
  neap_player *player = open_player(NEAP_CLOCK_PULLED);
  neap_player_add_sample(player, "tone", tone, LENGTH, 1, 48000, &error);
  neap_player_play(player, "1", S("nosuchsound tone"), NEAP_NOW, &error);
  CHECK(neap_player_pull(player, frames, HALF_CYCLE, &error) && frames[LENGTH] == 0);
  CHECK(neap_player_pull(player, frames, HALF_CYCLE, &error) && frames[LENGTH] > 0.01);
  const char *message = neap_player_message(player);
  CHECK(message && strstr(message, "nosuchsound"));
  CHECK(!neap_player_advance(player, 1, &error) && failed_with("STEPPED"));
  neap_player_close(player);
}

// Compiled programs have these built in, so they may never change.
static void test_layout(void) {
  if (sizeof(void *) != 8)
    return;
  CHECK(sizeof(neap_error) == 1096 && offsetof(neap_error, message) == 1);
  CHECK(sizeof(neap_arg) == 40 && offsetof(neap_arg, text) == 16 && offsetof(neap_arg, as) == 24);
  CHECK(sizeof(neap_time) == 16 && sizeof(neap_span) == 32);
  CHECK(offsetof(neap_player_options, seed) == 44 && offsetof(neap_player_options, rate) == 56);
  CHECK(offsetof(neap_cue, duration) == 56 && offsetof(neap_function_info, summary) == 24);
  CHECK(NEAP_ARG_FUNCTION == 10 && NEAP_TYPE_EVENT == 8 && NEAP_CLOCK_PULLED == 2);

  neap_player_options later[2] = {neap_player_defaults()};
  later->size += 8;
  CHECK(!neap_player_open(later, &error) && failed_with("later version"));
}

static int beats_in_a_cycle(const neap_player_options *options) {
  neap_player *player = neap_player_open(options, &error);
  neap_player_set_cps(player, 1, NEAP_NOW, &error);
  neap_player_advance(player, 0.99, &error);
  int count = 0;
  while (neap_player_poll(player))
    count++;
  neap_player_close(player);
  return count;
}

static void test_beats(void) {
  neap_player_options options = neap_player_defaults();
  options.clock = NEAP_CLOCK_STEPPED;
  options.keeps_cues = true;
  options.beats = 3;
  CHECK(beats_in_a_cycle(&options) == 3);
  options.beats = 0;
  CHECK(!neap_player_open(&options, &error) && failed_with("1 to 64 beats"));
  options.size = offsetof(neap_player_options, beats); // as in a program for version 0.1.0
  CHECK(beats_in_a_cycle(&options) == 4);
}

int main(void) {
  test_layout();
  query = neap_query_new();
  test_building();
  test_failures();
  neap_query_free(query);
  test_stepping();
  test_pulling();
  test_beats();
  return failures > 0;
}
