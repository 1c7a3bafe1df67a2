// Following an outside timeline. The test keeps the time and ticks the player itself: the linker
// has it stand in for platform_seconds and player_start_threads.
#include <math.h>
#include <stdlib.h>
#include <unistd.h>

#include "expect.h"
#include "patterns.h"
#include "player/player_internal.h"

enum { STEPS = 16, MAX_ONSETS = 4096 };
static const double TICK = 0.01, CLOSE = 1e-4;

static double now;

// NOLINTBEGIN(bugprone-reserved-identifier)
double __wrap_platform_seconds(void) {
  return now;
}

bool __wrap_player_start_threads(Player *player) {
  return player != NULL;
}
// NOLINTEND(bugprone-reserved-identifier)

// ---- An output that keeps its onsets ----

typedef struct Onset {
  double cycle, due, sent;
} Onset;

typedef struct Recorder {
  Output output;
  Onset onsets[MAX_ONSETS];
  size_t count;
} Recorder;

static Recorder far, near; // with the lookaheads of SuperDirt and of the built-in sound
static Player *player;
static Work work;

static void record(Output *output, Work *w, const Cue *cue, MessageQueue *messages) {
  (void)messages;
  Recorder *own = (Recorder *)output;
  if (own->count < MAX_ONSETS)
    own->onsets[own->count++] = (Onset){frac_to_double(cue_cycle(w, cue)), cue->due, now};
}

static void close_nothing(Output *output) {
  (void)output;
}

static void begin(SyncSource *source) {
  if (player)
    player_close(player);
  now = 1000;
  far = (Recorder){{"far", "", 0.2, 0.05, .play = record, .close = close_nothing}};
  near = (Recorder){{"near", "", 0.045, 0.025, .play = record, .close = close_nothing}};
  player = player_open(
      &(PlayerOptions){{&far.output, &near.output}, .output_count = 2, .end = frac_int(100000)});
  player_divert(player, TOPIC_NOTICE, true);
  expect(!player_sync_begin(player, source), "a player in real time takes a source");
  Pattern *pattern = pattern_of("bd*16", NULL, NULL);
  player_play(player, &work, "1", pattern, 0, frac_int(0));
  pattern_release(pattern);
  player_start(player);
}

static void run(double seconds) {
  for (long ticks = lround(seconds / TICK); ticks > 0; ticks--) {
    player_deliver(player);
    now += TICK;
  }
}

static double cycle_on(Timeline line, double time) {
  return (line.beat + (time - line.at) * line.bpm / 60) / USUAL_BEATS;
}

// The same beat at `at`, and another tempo from there.
static Timeline turned(Timeline line, double at, double bpm) {
  return (Timeline){cycle_on(line, at) * USUAL_BEATS, at, bpm, true, line.is_absolute};
}

// The worst error in seconds of the onsets that were due between two times, on either output.
static double error_between(Timeline line, double from, double to) {
  double worst = 0;
  for (const Recorder *own = &far; own; own = own == &far ? &near : NULL) {
    size_t count = 0;
    for (const Onset *onset = own->onsets; onset < own->onsets + own->count; onset++) {
      if (onset->due < from || onset->due >= to)
        continue;
      double lag = cycle_on(line, onset->due) - onset->cycle;
      worst = fmax(worst, fabs(line.is_absolute ? lag : lag - round(lag)) * 240 / line.bpm);
      count++;
    }
    worst = count > 0 ? worst : INFINITY;
  }
  return worst;
}

static bool is_unbroken(const Recorder *own) {
  for (size_t i = 0; i < own->count; i++)
    if (own->onsets[i].cycle != (double)i / STEPS || own->onsets[i].due < own->onsets[i].sent)
      return false;
  return own->count > STEPS;
}

static void expect_unbroken(void) {
  expect(is_unbroken(&far) && is_unbroken(&near), "each onset is sent once, and in time");
}

static bool has_said(const char *words) {
  char text[MESSAGE_SIZE];
  while (player_take_message(player, text))
    if (strstr(text, words))
      return true;
  return false;
}

static void set_cps(double cps) {
  player_change(player, &work, (StateChange){CHANGE_TEMPO, frac_int(0), .number = cps});
}

// ---- A source that reports ----

static SyncSource plain = {"the test"};

static Timeline report(Timeline line) {
  player_sync_report(player, &plain, line);
  return line;
}

static void starts_on_a_downbeat(void) {
  begin(&plain);
  Timeline line = report((Timeline){41, now, 120, true});
  run(4);
  expect(fabs(far.onsets[0].due - 1001.5) < CLOSE, "cycle 0 is on the next downbeat");
  expect(error_between(line, 0, now) < CLOSE, "it is in phase from the first onset");
  expect_unbroken();
}

static void follows_tempos(void) {
  static const double tempos[] = {140, 90, 999, 20, 133.3, 60, 240};
  begin(&plain);
  Timeline line = report((Timeline){0, now + 0.5, 120, true});
  run(3);
  for (size_t i = 0; i < COUNT_OF(tempos); i++) {
    double old_bpm = line.bpm;
    line = report(turned(line, now, tempos[i]));
    // What had been sent at the old tempo ends after that long at the new one, or one lookahead.
    double settled = line.at + 0.25 * fmax(old_bpm / line.bpm, 1) + 0.2 * (line.bpm > 2 * old_bpm);
    run(settled - now + 3);
    expect(error_between(line, settled, now) < CLOSE, "it is on the new timeline");
    expect(fabs(player_cps(player, player->clock.cycle) * 240 - tempos[i]) < 1e-9,
           "the tempo is in the tempo map");
  }
  expect_unbroken();
}

static void follows_phases(void) {
  static const double beats[] = {0.002, -0.002, 0.4, -0.4, 1.9, -1.9, 1};
  begin(&plain);
  Timeline line = report((Timeline){0, now + 0.5, 120, true});
  run(3);
  for (size_t i = 0; i < COUNT_OF(beats); i++) {
    line.beat += beats[i];
    report(line);
    run(4);
    expect(error_between(line, now - 3.5, now) < CLOSE, "it is in phase again");
    expect(player->clock.count == 1, "a correction of phase makes no tempo");
  }
  expect_unbroken();
}

static void ignores_a_drifting_device(void) {
  begin(&plain);
  near.output.correction = 1e-3;
  Timeline line = report((Timeline){0, now + 0.5, 120, true});
  run(3);
  expect(error_between(line, 0, now) < CLOSE, "a sound device does not move a steered clock");
}

static void waits_with_a_reset(void) {
  begin(&plain);
  Timeline line = report((Timeline){0, now + 0.5, 120, true});
  run(3.2);
  player_change(player, &work, (StateChange){CHANGE_SET_CYCLE, frac(3, 2), .shift = frac_int(0)});
  run(4);
  expect(far.onsets[24].cycle == 0 && fabs(far.onsets[24].due - 1004.5) < CLOSE,
         "cycle 0 comes again on the next downbeat");
  expect(error_between(line, 1004.4, now) < CLOSE, "it is in phase after a reset");
}

static void starts_and_stops(void) {
  begin(&plain);
  report((Timeline){.is_absolute = true});
  run(1);
  expect(far.count == 0, "it waits for a start");
  Timeline line = report((Timeline){0, now - 0.005, 100, true, true});
  run(3);
  expect(near.onsets[0].cycle == 0 && error_between(line, 0, now) < CLOSE, "it starts at once");

  report((Timeline){.is_absolute = true});
  size_t count = near.count;
  run(2);
  expect(near.count == count, "it stops");
  line = report((Timeline){17, now, 100, true, true});
  run(2);
  expect(near.onsets[count].cycle == 4.25, "it continues from the song position");
  expect(error_between(line, line.at, now) < CLOSE, "in time");

  line = report((Timeline){2, now, 100, true, true});
  run(2);
  expect(error_between(line, line.at + 0.2, now) < CLOSE, "it follows a jump");
  Frac shift = player_shift(player, player->clock.cycle);
  expect(shift.num % shift.den == 0, "the clock's own cycles stay on the bar");
}

static void plays_on(void) {
  begin(&plain);
  Timeline line = report((Timeline){0, now + 0.2, 100, true, true});
  run(2);
  set_cps(2);
  run(2);
  expect(has_said("the test sets the tempo"), "the user is told that a tempo is ignored");
  player_sync_lose(player, &plain);
  run(3);
  expect(error_between(line, 0, now) < CLOSE, "it plays on at the last tempo");
  set_cps(2);
  run(1);
  expect(player_cps(player, player->clock.cycle) == 2, "it takes a tempo again");
  expect_unbroken();
}

static void refuses_sources(void) {
  begin(&plain);
  SyncSource other = {"another"};
  const char *problem = player_sync_begin(player, &other);
  expect(problem && strstr(problem, "together with the test"), "it has one source at a time");
  expect(!player_sync_end(player, &other), "only its own source is ended");
  expect(player_sync_end(player, &plain) && !player_sync_begin(player, &other), "and replaced");
  player_sync_end(player, &other);
}

// ---- A source with peers ----

static Timeline session;
static SyncRole role;
static int tempos_told, starts_told, stops_told;

static SyncRole poll_session(SyncSource *source, const SyncPoll *poll, Timeline *timeline) {
  (void)source, (void)poll;
  *timeline = session;
  return role;
}

static void set_session_tempo(SyncSource *source, double bpm, double at) {
  (void)source;
  expect(at > now + 0.3, "a tempo is made known before a peer has sent its onsets");
  session = turned(session, at, bpm);
  tempos_told++;
}

static void set_session_playing(SyncSource *source, bool is_playing, double at) {
  (void)source, (void)at;
  ++*(is_playing ? &starts_told : &stops_told);
}

static SyncSource shared = {"peers", poll_session, set_session_tempo, set_session_playing};

static void shares_tempos(void) {
  role = SYNC_SEARCHING;
  begin(&shared);
  set_cps(1);
  run(0.5);
  expect(far.count == 0, "it waits for the search");
  role = SYNC_FOLLOWING;
  session = (Timeline){1, now, 130, true};
  run(3);
  expect(tempos_told == 0 && error_between(session, 0, now) < CLOSE, "joining takes their tempo");

  Timeline before = session;
  set_cps(0.75);
  run(2);
  expect(tempos_told == 1 && session.bpm == 180, "its own tempo is shared");
  expect(error_between(before, 0, session.at) < CLOSE, "exactly before the change");
  expect(error_between(session, session.at, now) < CLOSE, "and after it");

  before = session;
  session = turned(session, now + 0.24, 70);
  run(2);
  expect(error_between(before, before.at, session.at) < CLOSE, "a peer's tempo waits for its time");
  expect(error_between(session, session.at, now) < CLOSE, "and is then exact");
  expect(tempos_told == 1, "and is not sent back");
  expect_unbroken();
}

static void shares_starts(void) {
  expect(starts_told == 1 && stops_told == 0, "its start is shared");
  session.is_playing = false;
  size_t count = far.count;
  run(1.3);
  session = turned(session, now, session.bpm);
  run(5);
  expect(fmod(far.onsets[count].cycle, 1) == 0 && far.onsets[count].due >= session.at,
         "after a stop it starts with a whole cycle");
  expect(error_between(session, session.at, now) < CLOSE, "on a downbeat");
  player_change(player, &work, (StateChange){CHANGE_SILENCE, player->clock.cycle});
  run(0.1);
  expect(starts_told == 1 && stops_told == 1, "a hush is shared, and a peer's stop is not");
}

static void keeps_a_script_on_the_bar(void) {
  role = SYNC_FOLLOWING;
  begin(&shared);
  session = (Timeline){0, now + 0.5, 120, true};
  run(0.1);
  while (!player_is_due(player, frac_int(1)))
    run(TICK);
  run(0.25); // the script is late
  player_change(player, &work, (StateChange){CHANGE_TEMPO, frac_int(1), .number = 1});
  run(1);
  expect(fabs(session.at - 1002.5) < CLOSE, "a script's tempo begins at its cycle");
}

static void keeps_its_plans(void) {
  role = SYNC_LEADING;
  tempos_told = 0;
  begin(&shared);
  set_cps(0.5);
  player_change(player, &work, (StateChange){CHANGE_TEMPO, frac_int(1), .number = 1});
  run(1.5);
  role = SYNC_FOLLOWING;
  Timeline before = session = (Timeline){0, far.onsets[0].due, 120, true};
  run(2);
  expect(tempos_told == 1 && session.bpm == 240, "a tempo that was planned outlasts a newcomer");
  expect(error_between(before, 0, session.at) < CLOSE, "who makes it do no jump");
  expect_unbroken();
}

// ---- The journal ----

static void writes_a_journal(void) {
  char path[] = "/tmp/neap_sync_XXXXXX", text[1024] = "";
  close(mkstemp(path));
  remove(path);
  begin(&plain);
  expect(journal_open(player, path, ""), "a journal opens");
  Timeline line = report((Timeline){0, now, 120, true, true});
  run(1);
  report(turned(line, now, 150));
  run(1);
  report((Timeline){42, now, 150, true, true});
  run(1);
  begin(&plain);
  FILE *file = fopen(path, "rb");
  expect(file && fread(text, 1, sizeof text - 1, file) > 0 && fclose(file) == 0, "it is written");
  remove(path);
  const char *tempo = strstr(text, "\", 0.625)\n"), *skip = strstr(text, "\nskip(\"1+");
  const char *jump = strstr(text, "\njump(\"1+9/16\", \"10+9/16\")\n");
  expect(strstr(text, "tempo(\"0\", 0.5)\n") == text && tempo && skip > tempo && jump > skip, text);
}

static void run_all(Work *w, void *data) {
  (void)w, (void)data;
  starts_on_a_downbeat();
  follows_tempos();
  follows_phases();
  ignores_a_drifting_device();
  waits_with_a_reset();
  starts_and_stops();
  plays_on();
  refuses_sources();
  shares_tempos();
  shares_starts();
  keeps_a_script_on_the_bar();
  keeps_its_plans();
  writes_a_journal();
}

int main(void) {
  work_init(&work);
  expect(work_try(&work, run_all, NULL), work.error);
  player_close(player);
  work_free(&work);
  return failures > 0;
}
