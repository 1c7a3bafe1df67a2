#include "player/replay.h"

#include "player/frontier.h"
#include "player/player_internal.h"

void player_replay_at(Player *player, const Frac *sent) {
  player_enter(player);
  player->replay = (Replay){true, sent != NULL, sent ? *sent : frac_int(0)};
  player_leave(player);
}

void player_replay_release(Player *player, Frac sent) {
  player_enter(player);
  Replay outer = player->replay;
  player->replay = (Replay){true, true, sent};
  player_commit(player);
  player->replay = outer;
  player_leave(player);
}

bool player_replay_tempo(Player *player, Frac from, double cps) {
  player_enter(player);
  from = frac_max(from, player_frontier(player));
  player_invalidate_prefetched(player, from);
  bool is_set = clock_is_tempo(cps) && clock_set_tempo(&player->clock, from, cps);
  player_leave(player);
  return is_set;
}

bool player_replay_skip(Player *player, Frac sent, Frac cycle) {
  Scheduler *scheduler = &player->scheduler;
  player_enter(player);
  bool is_time = frac_le(sent, scheduler_rear(scheduler));
  if (is_time)
    scheduler_skip_to(scheduler, &player->clock, cycle);
  player_leave(player);
  return is_time;
}

void player_replay_jump(Player *player, Frac cycle, Frac position) {
  player_enter(player);
  pending_jump(player, cycle, position);
  player_leave(player);
}

void player_replay_fallback(Player *player, Frac cycle, const char *name) {
  player_enter(player);
  Stream *stream = scheduler_find(&player->scheduler, name);
  StreamSegment *segment = stream ? stream_segment_at(stream, cycle) : NULL;
  if (segment && segment->current.pattern)
    scheduler_fall_back(&player->scheduler, stream, segment, cycle, "it failed in the performance");
  player_leave(player);
}
