// Moving a player through time, and following what it plays.
#include <math.h>

#include "api/player_handle.h"
#include "base/text.h"
#include "output/audio/pull_output.h"

typedef struct Move {
  neap_player *player;
  double amount;
  float *frames;
  size_t count;
} Move;

static void stop_clock(Work *w, void *data) {
  (void)w;
  player_pause(((neap_player *)data)->bundle.player, true);
}

bool neap_player_pause(neap_player *player, neap_error *error) {
  return handle_command(player, __func__, stop_clock, player, error);
}

static void restart_clock(Work *w, void *data) {
  (void)w;
  player_pause(((neap_player *)data)->bundle.player, false);
}

bool neap_player_resume(neap_player *player, neap_error *error) {
  return handle_command(player, __func__, restart_clock, player, error);
}

double neap_player_now(neap_player *player) {
  return player ? player_heard(player->bundle.player) : 0;
}

static void set_offset(Work *w, void *data) {
  const Move *move = data;
  if (!player_set_offset(move->player->bundle.player, move->amount))
    work_fail(w, "expected seconds within %d of 0, got %s", MAX_OFFSET,
              text_show_number(w, move->amount));
}

bool neap_player_set_offset(neap_player *player, double seconds, neap_error *error) {
  return handle_command(player, __func__, set_offset, &(Move){player, seconds}, error);
}

// Each prefetch has a budget of its own.
static void prefetch_all(Work *w, neap_player *player) {
  while (player_needs_prefetch(player->bundle.player)) {
    work_reset(w);
    player_prefetch(player->bundle.player, w);
  }
}

static double seconds_of(Work *w, const Move *move) {
  if (!isfinite(move->amount) || move->amount < 0)
    work_fail(w, "expected 0 seconds or more, got %s", text_show_number(w, move->amount));
  return move->amount;
}

static void update(Work *w, void *data) {
  const Move *move = data;
  player_elapse(move->player->bundle.player, seconds_of(w, move));
  player_start(move->player->bundle.player);
  prefetch_all(w, move->player);
}

bool neap_player_update(neap_player *player, double seconds, neap_error *error) {
  return handle_command(player, __func__, update, &(Move){player, seconds}, error);
}

static void step_to(Work *w, neap_player *player, double seconds) {
  bool has_arrived = false;
  while (!has_arrived && !player_is_paused(player->bundle.player)) {
    player_step(player->bundle.player, seconds, clock_position(frac_int(INT64_MAX)));
    prefetch_all(w, player);
    has_arrived = player_deliver(player->bundle.player);
  }
}

static void advance(Work *w, void *data) {
  const Move *move = data;
  if (move->player->clock != NEAP_CLOCK_STEPPED)
    work_fail(w, "the player needs NEAP_CLOCK_STEPPED");
  step_to(w, move->player, player_seconds(move->player->bundle.player) + seconds_of(w, move));
}

bool neap_player_advance(neap_player *player, double seconds, neap_error *error) {
  return handle_command(player, __func__, advance, &(Move){player, seconds}, error);
}

static void pull(Work *w, void *data) {
  const Move *move = data;
  neap_player *player = move->player;
  if (!player->bundle.pulled)
    work_fail(w, "the player needs NEAP_CLOCK_PULLED");
  if (!move->frames)
    work_fail(w, "expected room for the frames, got NULL");
  double end = pulled_end(player->bundle.pulled, move->count);
  step_to(w, player, player_pull_goal(player->bundle.player, end, player->bundle.rate));
  pulled_read(player->bundle.pulled, player->bundle.player, move->frames, move->count, FRAMES_F32);
}

bool neap_player_pull(neap_player *player, float *frames, size_t count, neap_error *error) {
  bool is_done = handle_command(player, __func__, pull, &(Move){player, 0, frames, count}, error);
  if (!is_done && frames)
    memset(frames, 0, count * frame_size(FRAMES_F32));
  return is_done;
}

// ---- Following ----

typedef struct Look {
  neap_player *player;
  const char *stream;
  double cycles;
  const neap_cue *first;
} Look;

static neap_cue cue_to_public(Work *w, const Cue *cue, const neap_cue *next) {
  Frac cycle = cue_cycle(w, cue);
  const Value *controls =
      cue->controls ? WORK_NEW(w, Value, VALUE_CONTROLS, .controls = cue->controls) : NULL;
  return (neap_cue){.next = next,
                    .stream = cue->controls ? cue->stream : NULL,
                    .controls = public_value(controls),
                    .time = time_to_public(cycle),
                    .cycle = frac_to_double(cycle),
                    .seconds = cue->seconds,
                    .duration = cue->length,
                    .section = cue_is_section(cue) ? cue->stream : NULL};
}

static void take_heard(Work *w, void *data) {
  Look *look = data;
  Cue cue;
  if (player_take_heard(look->player->bundle.player, w, &cue)) {
    look->player->cue = cue_to_public(w, &cue, NULL);
    look->first = &look->player->cue;
  }
}

const neap_cue *neap_player_poll(neap_player *player) {
  Look look = {player};
  if (player)
    handle_run(player, &player->heard, __func__, take_heard, &look, NULL);
  return look.first;
}

static void look_ahead(Work *w, void *data) {
  Look *look = data;
  size_t count;
  const Cue *cues = player_upcoming(look->player->bundle.player, w, position_from(w, look->cycles),
                                    look->stream, &count);
  neap_cue *list = WORK_ARRAY(w, neap_cue, count);
  for (size_t i = 0; i < count; i++)
    list[i] = cue_to_public(w, &cues[i], i + 1 < count ? &list[i + 1] : NULL);
  look->first = count > 0 ? list : NULL;
}

const neap_cue *neap_player_upcoming(neap_player *player, const char *stream, double cycles,
                                     neap_error *error) {
  Look look = {player, stream, cycles};
  if (player)
    handle_run(player, &player->upcoming, __func__, look_ahead, &look, error);
  else
    error_set(error, "%s: expected a player, got NULL", __func__);
  return look.first;
}

const char *neap_player_message(neap_player *player) {
  return player && player_take_message(player->bundle.player, player->message) ? player->message
                                                                               : NULL;
}
