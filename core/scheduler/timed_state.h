// The desk holds the orders that bear on more than one take: what is muted or soloed, the nudge,
// how cycles are counted, and panics. Each holds from a cycle on, so that outputs which are at
// different places all meet it on the same onset.
#pragma once

#include "time/frac.h"

typedef enum OrderKind {
  // These four are carried out at once, and do not come to the desk.
  ORDER_SILENCE,
  ORDER_WITHDRAW, // drops the takes that were to start after `from`
  ORDER_TEMPO,    // `number` cycles a second
  ORDER_VALUE,    // a control value, whose name is in `stream`

  ORDER_MUTE,
  ORDER_UNMUTE,
  ORDER_SOLO,
  ORDER_UNSOLO,
  ORDER_NUDGE,   // by `number` seconds
  ORDER_RECOUNT, // the patterns' cycle 0 lies at `shift` on the clock
  ORDER_PANIC,
} OrderKind;

typedef struct Order {
  OrderKind kind;
  Frac from;
  const char *stream; // NULL for all; to mute or solo there must be one
  double number;
  Frac shift;
  struct Pattern *values;
  unsigned routes_told; // of a panic: a bit for each
  bool has_come;        // it is in force, and what it overrules has been dropped
  struct Order *next;
} Order;

// All zeroes is an empty one.
typedef struct Desk {
  Order *orders; // in order of `from`
  size_t count;
} Desk;

// One block from malloc, with the stream's name in it. NULL when memory has run out.
Order *order_copy(Order order);

bool order_is_for(const Order *order, const char *stream);

// Takes over such a copy.
void desk_add(Desk *desk, Order *order);
void desk_free(Desk *desk);

bool desk_is_muted(const Desk *desk, const char *stream, Frac cycle);
bool desk_is_soloed(const Desk *desk, const char *stream, Frac cycle);

// While any stream is soloed, those that are soloed are heard, even if muted.
bool desk_is_heard(const Desk *desk, const char *stream, Frac cycle);

double desk_nudge(const Desk *desk, Frac cycle);
Frac desk_shift(const Desk *desk, Frac cycle);

// Drops the orders that make no difference from `cycle` on.
void desk_forget(Desk *desk, Frac cycle, size_t route_count);
