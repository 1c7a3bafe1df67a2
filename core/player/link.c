// Link has three stages here. It stays off the network until the player's opening commands are in,
// so that it starts with their tempo. It then searches for a session, and changes nothing
// meanwhile, since a change could reach one that it has just joined. After that it follows its
// peers, or while there are none, keeps Link's timeline on the player's.
#include "player/link.h"

#include <math.h>
#include <stdlib.h>

#include "device/link_session.h"
#include "player/player_internal.h"

// All in seconds.
static const double OPENING = 0.05, SEARCH = 1, MAX_LEAD_ERROR = 5e-4;

static const double MIN_BPM = 20, MAX_BPM = 999;

// Once the player has it, it is under the state lock.
typedef struct Link {
  SyncSource source;
  const LinkCalls *calls;
  LinkSession *session;
  MessageQueue *messages;
  double quantum;
  double opened_at, enabled_at;
  Timeline known; // Link's, as it was last laid or followed
  size_t peers;
  bool is_enabled, has_searched, shares_start_stop;
  bool is_playing; // Link's own state, as it was last seen or set
  bool is_stopped; // by a peer
  bool has_told_of_range;
} Link;

static bool is_link_tempo(double bpm) {
  return bpm >= MIN_BPM && bpm <= MAX_BPM;
}

// Link sends a beat's length in whole microseconds, which turns 133 into 133.00003.
static double tidy_tempo(double bpm) {
  double tidy = round(bpm * 100) / 100;
  return fabs(60e6 / tidy - 60e6 / bpm) <= 0.5 ? tidy : bpm;
}

static double beat_at(Timeline timeline, double time) {
  return timeline.beat + (time - timeline.at) * timeline.bpm / 60;
}

static void lay_timeline(Link *link, Timeline own) {
  link->known = own;
  link->calls->set_timeline(link->session, own.beat, own.at, fmax(MIN_BPM, fmin(own.bpm, MAX_BPM)));
}

// It is the player that is compared with what is known, and not Link: a difference there may be a
// session that has just been joined.
static void lead(Link *link, Timeline own) {
  double error = remainder(own.beat - beat_at(link->known, own.at), link->quantum) * 60 / own.bpm;
  if (fabs(own.bpm - link->known.bpm) > 1e-4 * own.bpm ||
      (own.is_playing && fabs(error) > MAX_LEAD_ERROR))
    lay_timeline(link, own);
}

static void count_peers(Link *link, LinkState state) {
  if (state.peers == link->peers && link->has_searched)
    return;
  if (state.peers == 0)
    messages_post(link->messages, TOPIC_NOTICE, "Link: no peers");
  else
    messages_post(link->messages, TOPIC_NOTICE, "Link: %zu peer%s, at %.6g bpm", state.peers,
                  state.peers == 1 ? "" : "s", tidy_tempo(state.bpm));
  link->peers = state.peers;
}

// Only a change counts: a session that is joined while it is stopped does not stop the player. A
// stop waits until the outputs have got to it. Returns whether a peer has just started the player.
static bool follow_start_stop(Link *link, LinkState state, const SyncPoll *poll) {
  if (!link->shares_start_stop || !link->has_searched)
    link->is_playing = state.is_playing;
  bool is_due = state.is_playing || state.playing_at <= poll->own.at;
  if (state.is_playing == link->is_playing || !is_due)
    return false;
  link->is_playing = state.is_playing;
  link->is_stopped = !state.is_playing;
  messages_post(link->messages, TOPIC_NOTICE, "Link: a peer has %s",
                state.is_playing ? "started" : "stopped");
  return state.is_playing;
}

static void open_network(Link *link, const SyncPoll *poll) {
  if (poll->is_held)
    link->opened_at = poll->now;
  if (poll->now < link->opened_at + OPENING)
    return;
  lay_timeline(link, poll->own);
  link->calls->enable(link->session);
  link->is_enabled = true;
  link->enabled_at = poll->now;
}

static SyncRole poll_link(SyncSource *source, const SyncPoll *poll, Timeline *timeline) {
  Link *link = (Link *)source;
  if (!link->is_enabled) {
    open_network(link, poll);
    return SYNC_SEARCHING;
  }
  LinkState state = link->calls->read(link->session);
  if (!link->has_searched && state.peers == 0 && poll->now < link->enabled_at + SEARCH)
    return SYNC_SEARCHING;
  count_peers(link, state);
  bool has_started = follow_start_stop(link, state, poll);
  link->has_searched = true;
  // A player that was stopped stays so when the last peer leaves.
  if (state.peers == 0 && !link->is_stopped) {
    lead(link, poll->own);
    return SYNC_LEADING;
  }
  *timeline = link->known =
      (Timeline){state.beat, state.at, tidy_tempo(state.bpm), !link->is_stopped};
  if (has_started) {
    timeline->beat = beat_at(link->known, state.playing_at);
    timeline->at = state.playing_at;
  }
  return SYNC_FOLLOWING;
}

static void set_tempo(SyncSource *source, double bpm, double at) {
  Link *link = (Link *)source;
  if (!is_link_tempo(bpm) && !link->has_told_of_range)
    messages_post(link->messages, TOPIC_NOTICE,
                  "Link takes tempos from %g to %g bpm, so %.6g is played as the nearest of those",
                  MIN_BPM, MAX_BPM, bpm);
  link->has_told_of_range |= !is_link_tempo(bpm);
  link->calls->set_tempo(link->session, fmax(MIN_BPM, fmin(bpm, MAX_BPM)), at);
}

static void set_playing(SyncSource *source, bool is_playing, double at) {
  Link *link = (Link *)source;
  if (!link->shares_start_stop)
    return;
  link->is_stopped &= !is_playing;
  if (is_playing != link->is_playing)
    link->calls->set_playing(link->session, is_playing, at);
  link->is_playing = is_playing;
}

// ---- Turning it on and off ----

static void close_link(SyncSource *source) {
  Link *link = (Link *)source;
  if (link->session)
    link->calls->close(link->session);
  free(link);
}

static void open_session(void *data) {
  Link *link = data;
  link->session = link->calls->open(platform_seconds, link->quantum);
}

// With the lock held: the player's source, if that is Link.
static Link *link_of(const Player *player) {
  SyncSource *source = player->steering.source;
  return source && source->poll == poll_link ? (Link *)source : NULL;
}

// Returns whether Link is on.
static bool update_link(Player *player, bool shares_start_stop) {
  player_enter(player);
  Link *link = link_of(player);
  if (link && shares_start_stop) {
    link->shares_start_stop = true;
    link->calls->share_start_stop(link->session);
  }
  player_leave(player);
  return link != NULL;
}

const char *player_enable_link(Player *player, bool shares_start_stop) {
  if (player->clock.is_stepped) {
    player_post_once(player, "Link is left off: it needs real time, which a render or a stepped or "
                             "pulled player does not have");
    return NULL;
  }
  if (update_link(player, shares_start_stop))
    return NULL;
  const char *problem;
  const LinkCalls *calls = link_calls(&problem);
  if (!calls)
    return problem;
  Link *link = malloc(sizeof *link);
  if (!link)
    return "out of memory";
  *link =
      (Link){{"Link", poll_link, set_tempo, set_playing, close_link, .counts_device_delay = true},
             calls,
             .messages = &player->scheduler.messages,
             .quantum = player_beats(player),
             .opened_at = platform_seconds()};
  library_call(open_session, link);
  problem = link->session ? player_sync_begin(player, &link->source)
                          : "cannot start Link: out of memory, files or threads";
  if (problem)
    close_link(&link->source);
  return update_link(player, shares_start_stop) ? NULL : problem;
}

void player_disable_link(Player *player) {
  player_enter(player);
  Link *link = link_of(player);
  player_leave(player);
  if (link && player_sync_end(player, &link->source))
    close_link(&link->source);
}

size_t player_link_peers(Player *player) {
  player_enter(player);
  const Link *link = link_of(player);
  size_t peers = link ? link->peers : 0;
  player_leave(player);
  return peers;
}
