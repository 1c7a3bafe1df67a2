// A Board holds a player's control values, each with the cycle from which it holds.
//
// It has a lock of its own, since the host's thread queries patterns without the player's.
#pragma once

#include "pattern/pattern.h"
#include "pattern/query_env.h"
#include "scheduler/clock.h"

enum { MOST_CONTROL_VALUES = 4096 };

typedef struct Board Board;

Board *board_new(void); // NULL when memory has run out
void board_free(Board *board);

// Retains the pattern, which must not need its host. NULL unsets the name. Returns false when
// memory has run out, or there would be too many names.
bool board_set(Board *board, const char *name, Pattern *values, Frac from);

// Forgets what was replaced before `played`.
void board_forget(Board *board, Frac played);

// The scene for a stretch of time in which neither a control value nor the tempo changes.
typedef struct View {
  Scene scene;
  Board *board;
  Span span;
} View;

// Of as much of `span`, from its start, as one view can cover.
View board_view(Board *board, const Clock *clock, Span span);

// The Work's queries see a copy of the view, until it is reset or given another.
void view_show(Work *w, const View *view);
