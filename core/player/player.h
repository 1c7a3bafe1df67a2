// A Player is a clock and a scheduler behind a lock, with a thread to run them in real time.
//
// Its functions are for one thread, the host's. A command says at which cycle it takes effect; an
// output that has already been served beyond that segments it up from where it is. Those that
// segment a Work report failure through it, and then change nothing. Cycles must be
// clock_positions.
#pragma once

#include "pattern/pattern.h"
#include "scheduler/event_log.h"
#include "scheduler/output.h"
#include "scheduler/timed_state.h"
#include "scheduler/transitions.h"

typedef struct Player Player;

typedef struct PlayerOptions {
  Output *outputs[MAX_OUTPUTS];
  size_t output_count;         // at least 1
  bool last_is_fallback;       // the last output plays only while the first is absent
  const char *fallback_reason; // why that is no better one, or NULL; it must outlive the player
  bool is_stepped;
  Frac end;         // nothing is played from this cycle on
  bool is_pulled;   // it is stepped by its first output: see output/audio/pull_output.h
  double lookahead; // then, the seconds by which the clock leads the frames, for negative nudges
} PlayerOptions;

// Takes over the outputs, also when it fails and returns NULL.
Player *player_open(const PlayerOptions *options);

// Adds an output, which is given the onsets from now on. Takes it over, unless there are too many.
bool player_add_output(Player *player, Output *output);

// Stops the thread, and closes the outputs.
void player_close(Player *player);

// ---- Commands ----

// Tries a cycle of the pattern on `w`, and then makes it the stream's.
void player_play(Player *player, Work *w, const char *name, Pattern *pattern, int orbit, Frac from);

// Likewise, by way of a transition that starts at `outset.now` and has `outset.times`.
// What the stream played before may call the host.
void player_transition(Player *player, Work *w, const char *name, Pattern *pattern, int orbit,
                       const Transition *transition, TransitionArgs args);

// Plays cycle 0 of the pattern, whole even if `from` has passed.
void player_once(Player *player, Work *w, Pattern *pattern, Frac from);

// Since times that were sent cannot be taken back, a tempo or a recount waits for the output that
// is furthest on. The `shift` of a recount is counted from where it takes effect.
void player_change(Player *player, Work *w, StateChange order);

// Likewise from any thread, as soon as can be, and never kept back:
//   player_post_change(player, (Order){CHANGE_MUTE, .stream = "1"});
// Returns false if a tempo is out of range. If too many commands wait, it is lost, with a notice.
bool player_post_change(Player *player, StateChange order);

// The commands between these two are made together, or not at all. Drafts may nest.
size_t player_begin_transaction(Player *player);
void player_end_transaction(Player *player, size_t mark, bool is_kept);

// Whether a stream may still query the pattern.
bool player_holds(Player *player, const Pattern *pattern);

// ---- Control values ----
//
// A value takes effect at the same cycle on every output: `from`, or the first that none has
// passed.

// NULL unsets it.
void player_set(Player *player, Work *w, const char *name, Pattern *values, Frac from);

// A VALUE_NONE if it has none then.
Value player_get(Player *player, Work *w, const char *name, Frac at);

// For any thread but the scheduler's: these set a value as soon as can be. They return false when
// memory has run out, or there would be too many names.
bool player_set_number(Player *player, const char *name, double number);
bool player_set_word(Player *player, const char *name, const char *word);

// ---- What it is doing, counting the commands that are kept back ----

typedef struct StreamStatus {
  struct StreamStatus *next;
  const char *name;
  bool is_playing, is_muted, is_soloed;
} StreamStatus;

const StreamStatus *player_streams(Player *player, Work *w);
double player_cps(Player *player, Frac cycle);

// The clock's cycles only ever go on. This is where the patterns' cycle 0 lies among them.
Frac player_shift(Player *player, Work *w, Frac cycle);

// ---- Starting ----
//
// The clock starts when it is told to, or else shortly after a burst of commands has ended.

// Until the release, the clock does not start by itself, and changes to streams are kept back so
// that they reach each output together.
void player_hold(Player *player);
void player_release(Player *player);

// Has the clock start as after a command.
void player_arm(Player *player);

// Releases, and starts the clock now if it is armed.
void player_start(Player *player);

// ---- Time ----

double player_now(Player *player); // in cycles
double player_seconds(Player *player);

// The first cycle at which every output can still begin something.
Frac player_soonest(Player *player);

// The first cycle from `from` on that no output has been given, nor is about to be.
Frac player_unsent(Player *player, Frac from);

// Whether it is time to give the commands for `cycle`, which is some way before it is heard.
bool player_is_due(Player *player, Frac cycle);

// Whether the end has been reached, and all before it has been heard, with its first echoes.
bool player_is_over(Player *player);

// For a stepped clock: see clock_step. Then feed the player, and have it deliver, which returns
// whether the clock has reached `seconds`.
void player_step(Player *player, double seconds, Frac limit);
bool player_deliver(Player *player);

// For a pulled player: where the clock must be for the frames up to `seconds`, and taking it there.
double player_pull_goal(Player *player, double seconds, double rate);
void player_pull_to(Player *player, double seconds, double rate);

// While it is paused, its clock stands still, however it is stepped.
void player_pause(Player *player, bool is_paused);
bool player_is_paused(Player *player);

// Has the patterns jump to `cycle`, at `from` or as soon after as can be. Returns when that is.
Frac player_seek(Player *player, Work *w, Frac cycle, Frac from);

// The first cycle from `from` on at which a command can still be exact, and which the patterns
// count as a multiple of `grid`. To cancel such a command, order CHANGE_CANCEL_PENDING after the
// next.
Frac player_on_grid(Player *player, Work *w, Frac from, Frac grid);

// ---- What is being heard ----

enum { MAX_OFFSET = 60, MAX_CYCLES_AHEAD = 1024 };

// The cycle, as the patterns count. It goes back only by a seek or a recount.
double player_heard(Player *player);

// How much later a sound is heard than it is pulled or due. Returns false if that is too far.
bool player_set_offset(Player *player, double seconds);

// For each frame of the host: so many seconds have passed, or it does not know if they are
// negative. On a pulled player they move what is heard on smoothly, and otherwise each pull does.
void player_elapse(Player *player, double seconds);

// While the host listens, each onset and beat is kept until it has been heard and taken.
void player_listen(Player *player, bool is_listening);
size_t player_count_heard(Player *player);

// Takes the earliest, if there is one, into `w`. See cue_is_beat and cue_cycle.
bool player_take_heard(Player *player, Work *w, Cue *cue);

// The onsets in the next `cycles`, of one stream or of all for NULL, in time order and without
// `due`. The streams are queried on `w`, and so may call the host.
const Cue *player_upcoming(Player *player, Work *w, Frac cycles, const char *stream, size_t *count);

// ---- Streams that need their host ----

bool player_needs_prefetch(Player *player);

// Queries one of them on `w`, a cycle further at most. If that fails, the stream falls back.
// The callbacks must not call the player.
void player_prefetch(Player *player, Work *w);

// ---- Messages ----

void player_divert(Player *player, Topic topic, bool is_diverted);
void player_post(Player *player, const char *notice);
bool player_take_message(Player *player, char text[MESSAGE_SIZE]);
