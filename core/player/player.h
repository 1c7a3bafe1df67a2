// A Player is a clock and a scheduler behind a lock, with a thread to run them in real time.
//
// These functions are for one thread, the host's, unless they say otherwise. What it plays is
// changed through a ChangeSet (change_set.h). A function that takes a Work reports failure through
// it, and then changes nothing. Cycles must be clock_positions.
#pragma once

#include "pattern/pattern.h"
#include "scheduler/event_log.h"
#include "scheduler/output.h"
#include "scheduler/timed_state.h"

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
  double mix_lead;  // and those by which it leads further, for the limiter
  int beats;        // in a cycle, up to MAX_BEATS; 0 for the usual number
} PlayerOptions;

// Takes over the outputs, also when it fails and returns NULL.
Player *player_open(const PlayerOptions *options);

// Adds an output, which is given the onsets from now on. Takes it over, unless there are too many.
bool player_add_output(Player *player, Output *output);

// Stops the thread, and closes the outputs.
void player_close(Player *player);

// ---- Transactions ----

// The changes between these two are made together, or not at all. Transactions may nest.
size_t player_begin_transaction(Player *player);
void player_end_transaction(Player *player, size_t mark, bool is_kept);

// ---- Control values ----

// A VALUE_NONE if it has none then. For any thread.
Value player_get(Player *player, Work *w, const char *name, Frac at);

// Sets one as soon as can be, from any thread. Returns false when memory has run out, or there
// would be too many names.
bool player_set_number(Player *player, const char *name, double number);

// ---- What it is doing, counting the changes that are queued. For any thread ----

typedef struct StreamStatus {
  const char *name;
  bool has_pattern; // or is waiting for one
  bool is_playing;  // likewise, and it is not `silence`
  bool is_muted, is_soloed;
  int64_t owner; // see ChangeSet
} StreamStatus;

// Every stream that has a pattern from `cycle` on, or is muted or soloed; numbered ones first.
const StreamStatus *player_streams(Player *player, Work *w, Frac cycle, size_t *count);
const StreamStatus *stream_status_named(const StreamStatus *streams, size_t count,
                                        const char *name);

double player_cps(Player *player, Frac cycle);
int player_beats(const Player *player); // in a cycle; they never change

// The level of a stream's fader, or of the whole mix's for NULL.
double player_fader(Player *player, const char *stream, Frac cycle);

// The clock's cycles only ever go on. This is where the patterns' cycle 0 lies among them.
Frac player_shift(Player *player, Frac cycle);

// ---- Starting ----
//
// The clock starts when it is told to, or else shortly after a burst of commands has ended.

// Until the release, the clock does not start by itself, and changes to streams are kept back so
// that they reach each output together.
void player_hold(Player *player);
void player_release(Player *player);

// Marks the clock to start at the next release, as a command that plays something does.
void player_arm(Player *player);

// Releases, and starts the clock now if it is armed.
void player_start(Player *player);

// ---- Time ----

double player_now(Player *player); // in cycles
double player_seconds(Player *player);
double player_seconds_at(Player *player, Frac cycle); // as the tempo stands. For any thread

// The first cycle at which every output can still begin something.
Frac player_soonest(Player *player);

// Likewise for a control value, which need not leave time for a pattern to be built.
Frac player_soonest_value(Player *player);

// The first cycle from `from` on that no output has been given, nor is about to be.
Frac player_unsent(Player *player, Frac from);

// Likewise with almost no time to spare, for a change that is moved on if it comes too late.
Frac player_first_unsent(Player *player, Frac from);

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

// From now on a second thread pulls it, up to `burst` seconds at a time. So the host works ahead of
// the clock, as in real time.
void player_share(Player *player, double burst);

// From a host that queues what it pulls: so many seconds have left the queue. From then on, that is
// what is heard. This and the pulling may be called by a second thread; see shared_pull.h.
void player_report_played(Player *player, double seconds);

// While it is paused, its clock stands still, however it is stepped.
void player_pause(Player *player, bool is_paused);
bool player_is_paused(Player *player);

// The first cycle from `from` on at which a command can still be exact, and which the patterns
// count as a multiple of `grid`, which must be above 0. For any thread.
Frac player_on_grid(Player *player, Work *w, Frac from, Frac grid);

// Likewise without a grid.
Frac player_soonest_heard(Player *player, Frac from);

// ---- What is being heard ----

enum { MAX_OFFSET = 60, MAX_CYCLES_AHEAD = 1024 };

// The cycle, as the patterns count. It goes back only by a seek or a recount.
double player_heard(Player *player);

// A stream's recent peak. Returns false if no output measures it. For any thread.
bool player_level(Player *player, const char *stream, double *level);

// After a seek: what is heard is at least this cycle of the clock, so that `now` jumps at once.
void player_skip_heard(Player *player, Frac cycle);

// How much later a sound is heard than it is pulled or due. Returns false if that is too far.
bool player_set_offset(Player *player, double seconds);

// For each frame of the host: so many seconds have passed, or it does not know if they are
// negative. On a pulled player they move what is heard on smoothly, and otherwise each pull does.
void player_elapse(Player *player, double seconds);

// While the host listens, each onset and beat is kept until it has been heard and taken.
void player_listen(Player *player, bool is_listening);
// From now on, those and the upcoming ones say where their words stand; see pattern/places.h.
void player_keep_places(Player *player);
size_t player_count_heard(Player *player);

// For a host that wants no onsets: drops them from the front of what has been heard.
void player_drop_heard_onsets(Player *player);

// Takes the earliest, if there is one, into `w`. See cue_is_beat and cue_cycle.
bool player_take_heard(Player *player, Work *w, Cue *cue);

// The onsets in the next `cycles`, of one stream or of all for NULL, in time order and without
// `due`. The streams are queried on `w`, and so may call the host.
const Cue *player_upcoming(Player *player, Work *w, Frac cycles, const char *stream, size_t *count);

// The onsets round what is being heard, for a picture. Its cycles are the clock's.
typedef struct Overview {
  Frac since; // given: onsets are wanted from here on, of which the last second's are known
  Frac now, shift;
  const Cue *cues;
  size_t count;
} Overview;

// As player_upcoming, but never calls the host. Of a stream that would, or is heavy, it gives only
// the onsets that an output has had.
void player_overview(Player *player, Work *w, Frac cycles, Overview *overview);

// ---- The end of a piece whose length was not given. For a stepped clock ----

typedef struct LastSound {
  const char *stream; // NULL if there is none
  Frac stop;          // of its whole
} LastSound;

// Of the onsets in `span` that have yet to be played and would be heard, the one that ends last in
// the last cycle that has any. The streams are queried on `w`, and so may call the host.
LastSound player_last_sound(Player *player, Work *w, Span span);

// Moves PlayerOptions.end, to no cycle that has been played.
void player_set_end(Player *player, Frac end);

// ---- Streams that need their host ----

bool player_needs_prefetch(Player *player);

// Whether all of them have their onsets for the next `seconds`. For any thread.
bool player_is_prefetched(Player *player, double seconds);

// Queries one of them on `w`, a cycle further at most. If that fails, the stream falls back.
// The callbacks must not call the player.
void player_prefetch(Player *player, Work *w);

// ---- Messages ----

void player_divert(Player *player, Topic topic, bool is_diverted);
void player_post(Player *player, const char *notice);
// Likewise, unless it is among the last that were given this way. For any thread.
void player_post_once(Player *player, const char *notice);
bool player_take_message(Player *player, char text[MESSAGE_SIZE]);
