// Querying, on the host's thread, the streams that call the host.
#include "player/player_internal.h"

// A take is fed this many seconds more than it lacks, so that most updates have nothing to do.
static const double EXTRA_SECONDS = 0.1;

typedef struct Meal {
  Stream *stream;
  Take *take;
  Part part;
  View view;
} Meal;

// What a take lacks of the next `seconds`; empty if nothing.
static Span lack_of(const Player *player, const Stream *stream, const Take *take, double seconds) {
  Frac start = frac_max(take->fed_until, stream_played(stream));
  Frac stop = frac_min(player->scheduler.end, clock_ahead(&player->clock, seconds));
  if (take->next)
    stop = frac_min(stop, take->next->from);
  return (Span){start, frac_min(stop, clock_next_cycle(start))};
}

static bool find_hungry(const Player *player, Meal *meal) {
  for (Stream *stream = player->scheduler.streams; stream; stream = stream->next) {
    for (Take *take = stream->takes; take; take = take->next) {
      if (take_needs_host(take) &&
          !span_is_empty(lack_of(player, stream, take, player->host_lead))) {
        Span span = lack_of(player, stream, take, player->host_lead + EXTRA_SECONDS);
        *meal = (Meal){stream, take, take->part,
                       board_view(player->scheduler.board, &player->clock, span)};
        return true;
      }
    }
  }
  return false;
}

// The scheduler may have dropped the take, or its whole stream, while the lock was not held.
static bool find_again(const Player *player, Meal *meal) {
  for (meal->stream = player->scheduler.streams; meal->stream; meal->stream = meal->stream->next)
    for (meal->take = meal->stream->takes; meal->take; meal->take = meal->take->next)
      if (meal->take->is_being_fed)
        return true;
  return false;
}

bool player_is_hungry(Player *player) {
  Meal meal;
  player_enter(player);
  bool is_hungry = find_hungry(player, &meal);
  player_leave(player);
  return is_hungry;
}

static void cook(Work *w, void *data) {
  const Meal *meal = data;
  view_show(w, &meal->view);
  size_t first = part_query(w, &meal->part, meal->view.span);
  if (part_looks_heavy(w->count - first, meal->view.span))
    part_check_cycle(w, &meal->part, meal->view.span.start);
}

static void serve(Player *player, const Meal *meal, const Work *w, size_t first, bool is_cooked) {
  Take *take = meal->take;
  take->is_being_fed = false;
  size_t count = is_cooked ? w->count - first : 0;
  if (is_cooked && take_feed(take, count ? &w->events[first] : NULL, count, meal->view.span.stop,
                             stream_played(meal->stream))) {
    take->reads_scene |= w->scene->was_read;
    take_spoil(take, take->fresh_until);
    return;
  }
  stream_fall_back(meal->stream, take, meal->view.span.start,
                   is_cooked ? "out of memory" : w->error, &player->scheduler.mailbox);
}

void player_feed(Player *player, Work *w) {
  Meal meal;
  player_enter(player);
  bool is_hungry = find_hungry(player, &meal);
  if (is_hungry) {
    meal.take->is_being_fed = true;
    meal.take->fresh_until = meal.view.span.stop;
    pattern_retain(meal.part.pattern);
  }
  player_leave(player);
  if (!is_hungry)
    return;

  size_t first = w->count;
  bool is_cooked = work_try(w, cook, &meal);
  player_enter(player);
  if (find_again(player, &meal))
    serve(player, &meal, w, first, is_cooked);
  player_leave(player);
  w->count = first;
  pattern_release(meal.part.pattern);
}

static void spoil_stream(Stream *stream, Frac from) {
  for (Take *take = stream->takes; take; take = take->next)
    take_spoil(take, from);
}

void player_spoil_meals(Player *player, Frac from) {
  for (Stream *stream = player->scheduler.streams; stream; stream = stream->next)
    spoil_stream(stream, from);
  for (Change *change = player->changes; change; change = change->next)
    if (change->stream)
      spoil_stream(change->stream, from);
}
