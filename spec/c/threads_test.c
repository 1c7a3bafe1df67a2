// Streams, tempo and control values are changed from two threads while a third schedules, a
// fourth plays a heavy stream and a fifth renders. It is most telling under ThreadSanitizer.
#include <stdatomic.h>

#include "audio/engine.h"
#include "patterns.h"
#include "platform/platform.h"
#include "player/player.h"

enum { RATE = 8000, FRAMES = 16, ROUNDS = 300, STEPS = 16, HEAVY_ONSETS = 1600 };

static Player *player;
static AudioEngine *engine;
static atomic_bool is_over;
static atomic_int steady_onsets, heavy_onsets;
static int misplaced;
static double last_step, last_heavy = -1;

// No onset of stream 1 or of the heavy stream may come twice. One may be skipped, if the machine
// stalls.
static void hear(Output *output, Work *w, const Cue *cue, MessageQueue *messages) {
  (void)output;
  if (strcmp(cue->stream, "1") == 0) {
    double step = frac_to_double(cue->whole.start) * STEPS;
    misplaced += steady_onsets++ > 0 && step <= last_step;
    last_step = step;
  }
  if (strcmp(cue->stream, "heavy") == 0) {
    misplaced += frac_to_double(cue->whole.start) <= last_heavy;
    last_heavy = frac_to_double(cue->whole.start);
    heavy_onsets++;
    return;
  }
  engine_play(engine, w, cue, engine_position(engine), messages);
}

static void panic(Output *output, Work *w, const Cue *moment) {
  (void)output, (void)w, (void)moment;
  engine_panic(engine, engine_position(engine));
}

static void close_nothing(Output *output) {
  (void)output;
}

static void render(void *data) {
  (void)data;
  float frames[2 * FRAMES];
  while (!is_over) {
    engine_render(engine, frames, FRAMES);
    platform_sleep((double)FRAMES / RATE);
  }
}

static void control_remotely(void *data) {
  (void)data;
  static const ChangeKind KINDS[] = {CHANGE_MUTE, CHANGE_UNMUTE, CHANGE_SILENCE, CHANGE_UNSOLO};
  for (int i = 0; !is_over; i++) {
    player_post_change(player, (StateChange){KINDS[i % COUNT_OF(KINDS)], .stream = "2"});
    player_post_change(player, (StateChange){CHANGE_TEMPO, .number = 2 + i % 3});
    player_set_number(player, "level", 0.1 * (i % 10));
    platform_sleep(0.003);
  }
}

static void play(Work *w, const char *name, Pattern *pattern) {
  work_keep(w, pattern);
  pattern_release(pattern);
  player_play(player, w, name, pattern, 0, frac_int(0));
}

static void perform(Work *w, void *data) {
  int pass = *(int *)data;
  size_t mark = player_begin_transaction(player);
  play(w, "1", pattern_of(pass % 2 ? "bd*16" : "hh*16", "gain", "^level"));
  if (pass % 20 == 0) // its bursts are too dense for a tick
    play(w, "heavy", pattern_of("[hh*400 ~!99]*2", "gain", "^level"));
  play(w, "2", pattern_of("sn*4", "cps", "2 3"));
  player_change(player, w, (StateChange){CHANGE_TEMPO, frac_int(0), .number = 3});
  player_end_transaction(player, mark, pass % 5 != 4);
  player_streams(player, w, frac_int(0), &(size_t){0});
  size_t count;
  player_upcoming(player, w, frac(1, 16), NULL, &count);
  player_get(player, w, "level", frac_int(0));
  player_start(player);
}

int main(void) {
  static Output output = {"test", "", 0.045, .play = hear, .close = close_nothing, .panic = panic};
  SampleLibrary *banks = sample_library_new();
  engine = engine_new((AudioEngineOptions){RATE, banks});
  player = player_open(&(PlayerOptions){{&output}, 1, .end = frac_int(1000)});
  Monitor *threads[] = {monitor_new(), monitor_new()};
  player_set_number(player, "level", 1);
  player_hold(player);
  bool is_sound =
      monitor_start(threads[0], render, NULL) && monitor_start(threads[1], control_remotely, NULL);

  Work work;
  work_init(&work);
  for (int pass = 0;
       is_sound && (pass < ROUNDS || steady_onsets < STEPS || heavy_onsets < HEAVY_ONSETS);
       pass++) {
    is_sound = work_try(&work, perform, &pass);
    work_reset(&work);
    platform_sleep(0.002);
  }
  player_post_change(player, (StateChange){CHANGE_PANIC});
  platform_sleep(0.05);

  is_over = true;
  for (size_t i = 0; i < COUNT_OF(threads); i++) {
    monitor_join(threads[i]);
    monitor_free(threads[i]);
  }
  player_close(player);
  engine_free(engine);
  sample_library_free(banks);
  if (!is_sound || misplaced)
    fprintf(stderr, "%d onsets out of place. %s\n", misplaced, is_sound ? "" : work.error);
  work_free(&work);
  return !is_sound || misplaced;
}
