#include "scheduler/faders.h"

#include <stdlib.h>
#include <string.h>

#include "base/limits.h"
#include "scheduler/clock.h"

static void drop(Faders *faders, FaderMove **link) {
  FaderMove *move = *link;
  *link = move->next;
  faders->count--;
  free(move);
}

void faders_free(Faders *faders) {
  while (faders->moves)
    drop(faders, &faders->moves);
}

static bool is_fade_of(const FaderMove *move, const char *stream) {
  if (move->is_choke)
    return false;
  return move->stream && stream ? strcmp(move->stream, stream) == 0 : move->stream == stream;
}

static FaderMove *next_fade(const FaderMove *fade) {
  FaderMove *next = fade->is_last ? NULL : fade->next;
  while (next && !is_fade_of(next, fade->stream))
    next = next->next;
  return next;
}

FaderMove *faders_fade_at(const Faders *faders, const char *stream, Frac cycle) {
  FaderMove *last = NULL;
  for (FaderMove *move = faders->moves; move && frac_le(move->from, cycle); move = move->next)
    if (is_fade_of(move, stream))
      last = move;
  return last;
}

const FaderMove *faders_first_fade(const Faders *faders, const char *stream) {
  const FaderMove *move = faders->moves;
  while (move && !is_fade_of(move, stream))
    move = move->next;
  return move;
}

double fader_move_level(const FaderMove *fade, Frac cycle) {
  double from = frac_to_double(fade->from);
  double done = frac_to_double(cycle) - from, length = frac_to_double(fade->until) - from;
  return done < length ? fade->start + (fade->level - fade->start) * done / length : fade->level;
}

double faders_level(const Faders *faders, const char *stream, Frac cycle) {
  const FaderMove *fade = faders_fade_at(faders, stream, cycle);
  return fade ? fader_move_level(fade, cycle) : 1;
}

// ---- Adding ----

// The mixer has a channel for each fader that is in use, and no more than so many.
static bool has_room_for(const Faders *faders, const char *stream) {
  if (faders->count < LIMIT_PLAYER_STREAMS || !stream)
    return true;
  size_t in_use = 0;
  for (const FaderMove *move = faders->moves; move; move = move->next)
    if (is_fade_of(move, stream))
      return true;
  for (const FaderMove *move = faders->moves; move; move = move->next)
    in_use += move->is_last;
  return in_use < LIMIT_PLAYER_STREAMS;
}

// The fades that wait for a later cycle now start from another level.
static void join_later_fades(FaderMove *fade) {
  for (FaderMove *next; (next = next_fade(fade)); fade = next) {
    next->start = fader_move_level(fade, next->from);
    next->slots_told = 0;
  }
}

// A fade holds its own start, so one before it at the same cycle is not needed. Those would pile
// up while the clock stands still.
static void drop_replaced(Faders *faders, const FaderMove *fade) {
  for (FaderMove **link = &faders->moves; *link != fade; link = &(*link)->next) {
    if (frac_eq((*link)->from, fade->from) && is_fade_of(*link, fade->stream)) {
      drop(faders, link);
      return;
    }
  }
}

const char *faders_add(Faders *faders, const StateChange *change, Frac from) {
  _Static_assert(LIMIT_PLAYER_STREAMS == 1024, "the message names the limit");
  bool is_choke = change->kind == CHANGE_CHOKE;
  if (!is_choke && !has_room_for(faders, change->stream))
    return "too many faders: the limit is 1024 that are not at 1";
  size_t size = change->stream ? strlen(change->stream) + 1 : 0;
  FaderMove *move = malloc(sizeof *move + size), **link = &faders->moves;
  if (!move)
    return "out of memory";
  while (*link && frac_le((*link)->from, from))
    link = &(*link)->next;
  *move = (FaderMove){*link, size ? memcpy(move + 1, change->stream, size) : NULL, is_choke, from};
  move->until = change->shift.den ? clock_position_sum(from, change->shift) : from;
  if (!is_choke) {
    FaderMove *before = faders_fade_at(faders, move->stream, from);
    move->start = before ? fader_move_level(before, from) : 1;
    move->level = change->number;
    move->is_last = !next_fade(move);
    if (before)
      before->is_last = false;
    join_later_fades(move);
  }
  *link = move;
  faders->count++;
  if (!is_choke)
    drop_replaced(faders, move);
  return NULL;
}

// ---- Forgetting ----

void faders_cancel(Faders *faders, Frac after) {
  FaderMove **link = &faders->moves;
  while (*link && frac_le((*link)->from, after))
    link = &(*link)->next;
  while (*link)
    drop(faders, link);
  for (FaderMove *move = faders->moves; move; move = move->next)
    move->is_last = !move->is_choke && !next_fade(move);
}

void faders_cancel_plans(Faders *faders, Frac from) {
  for (FaderMove **link = &faders->moves; *link;) {
    const FaderMove *move = *link;
    if (move->is_choke && frac_lt(move->from, move->until) && frac_le(from, move->from))
      drop(faders, link);
    else
      link = &(*link)->next;
  }
}

// A fader that is back at 1 needs no record, once every output knows.
static bool is_spent(const FaderMove *move, Frac cycle, size_t slot_count) {
  bool is_told = move->slots_told == (1U << slot_count) - 1;
  if (move->is_choke)
    return is_told;
  const FaderMove *next = next_fade(move);
  return (next && frac_le(next->from, cycle)) ||
         (is_told && move->level == 1 && frac_le(move->until, cycle));
}

void faders_forget(Faders *faders, Frac cycle, size_t slot_count) {
  for (FaderMove **link = &faders->moves; *link && frac_le((*link)->from, cycle);) {
    if (is_spent(*link, cycle, slot_count))
      drop(faders, link);
    else
      link = &(*link)->next;
  }
}
