// A player in real time can follow an outside timeline, such as Link's or a MIDI clock's.
//
// A source says where its beat is, and each tick steers the player's clock towards that. The time
// of a beat is when it is *heard*: every output then allows for its own latency, as it always does.
// A change of tempo becomes a piece of the tempo map, as one by `setcps` does. What is left of the
// error moves the clock's origin, so no onset is lost or played twice. Only a start or a jump of
// the source passes over cycles.
//
//   static SyncSource source = {"MIDI sync"};
//   const char *problem = player_sync_begin(player, &source);
//   player_sync_report(player, &source, (Timeline){.is_absolute = true});  // waits for a start
//   player_sync_report(player, &source, (Timeline){0, platform_seconds(), 120, true, true});
#pragma once

#include "player/player.h"

// A straight line through time, which holds until the next is reported.
typedef struct Timeline {
  double beat, at; // that beat is heard at those platform_seconds; a cycle has player_beats
  double bpm;      // keep it steady, as each change is kept; 0 leaves the player's tempo as it is
  // While it is false the clock stands still. The first report in which it is true gives the place
  // to start from, which is played even if `at` has just passed.
  bool is_playing;
  bool is_absolute; // the patterns' cycle is the beat's; otherwise only its place in a cycle counts
} Timeline;

typedef struct SyncSource SyncSource;

// What a source learns of the player on each tick.
typedef struct SyncPoll {
  double now;   // in platform_seconds
  Timeline own; // the player's, where its outputs have got to
  bool is_held; // a script has yet to reach its first pause
  MessageQueue *messages;
} SyncPoll;

typedef enum SyncRole {
  SYNC_SEARCHING, // there is no timeline yet: a clock that has played nothing waits for one
  SYNC_LEADING,   // nobody else is there, so the player runs by itself
  SYNC_FOLLOWING,
} SyncRole;

// A source that only reports needs no more than a name. The functions are called on the scheduler's
// thread with the state lock, so they must be quick, and must not call the player.
struct SyncSource {
  const char *name; // for messages: "Link"
  // In place of reporting. It fills in the timeline if it returns SYNC_FOLLOWING.
  SyncRole (*poll)(SyncSource *source, const SyncPoll *poll, Timeline *timeline);
  // The player's tempo changes at a time that is just ahead. Without this, a tempo that the player
  // is given is overruled, and the user is told.
  void (*set_tempo)(SyncSource *source, double bpm, double at);
  // The player starts or resumes, or it is hushed or paused.
  void (*set_playing)(SyncSource *source, bool is_playing, double at);
  // Called by player_close, without the lock, for a source that has not been ended.
  void (*close)(SyncSource *source);
  // Its beats are at the loudspeaker, so the built-in sound allows for all that its device reports.
  bool counts_device_delay;
};

// All of these are for any thread.

// Returns NULL, or why the player cannot follow it: it is stepped, or has another source. The text
// lasts until the thread's next call. Until the first report, the player runs by itself.
const char *player_sync_begin(Player *player, SyncSource *source);

// The player plays on from where it is, at the tempo that it has, also if it had been stopped.
// Returns false, and does nothing, unless that is its source. This and the next two check that.
bool player_sync_end(Player *player, SyncSource *source);

void player_sync_report(Player *player, SyncSource *source, Timeline timeline);

// The timeline has gone, until the next report. The player plays on, and takes tempos again. If it
// had been stopped, it stays so.
void player_sync_lose(Player *player, SyncSource *source);

// The source that it follows, or NULL.
SyncSource *player_sync_source(Player *player);
