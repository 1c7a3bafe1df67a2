#include "scheduler/timed_state.h"

#include <stdlib.h>
#include <string.h>

Order *order_copy(Order order) {
  size_t size = order.stream ? strlen(order.stream) + 1 : 0;
  Order *copy = malloc(sizeof *copy + size);
  if (!copy)
    return NULL;
  *copy = order;
  if (order.stream)
    copy->stream = memcpy(copy + 1, order.stream, size);
  return copy;
}

bool order_is_for(const Order *order, const char *stream) {
  return !order->stream || (stream && strcmp(order->stream, stream) == 0);
}

static void drop(Desk *desk, Order **link) {
  Order *order = *link;
  *link = order->next;
  desk->count--;
  free(order);
}

void desk_free(Desk *desk) {
  while (desk->orders)
    drop(desk, &desk->orders);
}

// The kind of order that this one sets or takes back.
static OrderKind subject_of(const Order *order) {
  if (order->kind == ORDER_UNMUTE)
    return ORDER_MUTE;
  return order->kind == ORDER_UNSOLO ? ORDER_SOLO : order->kind;
}

static bool overrules(const Order *later, const Order *earlier) {
  return subject_of(later) == subject_of(earlier) && order_is_for(later, earlier->stream);
}

// What it overrules at its own cycle would never be in force.
void desk_add(Desk *desk, Order *order) {
  Order **link = &desk->orders;
  while (*link && frac_le((*link)->from, order->from)) {
    if (frac_eq((*link)->from, order->from) && overrules(order, *link))
      drop(desk, link);
    else
      link = &(*link)->next;
  }
  order->next = *link;
  *link = order;
  desk->count++;
}

// The last that is in force at `cycle`, or NULL.
static const Order *last_word(const Desk *desk, OrderKind subject, const char *stream, Frac cycle) {
  const Order *last = NULL;
  for (const Order *order = desk->orders; order && frac_le(order->from, cycle); order = order->next)
    if (subject_of(order) == subject && order_is_for(order, stream))
      last = order;
  return last;
}

bool desk_is_muted(const Desk *desk, const char *stream, Frac cycle) {
  const Order *order = last_word(desk, ORDER_MUTE, stream, cycle);
  return order && order->kind == ORDER_MUTE;
}

bool desk_is_soloed(const Desk *desk, const char *stream, Frac cycle) {
  const Order *order = last_word(desk, ORDER_SOLO, stream, cycle);
  return order && order->kind == ORDER_SOLO;
}

bool desk_is_heard(const Desk *desk, const char *stream, Frac cycle) {
  for (const Order *order = desk->orders; order; order = order->next)
    if (order->kind == ORDER_SOLO && desk_is_soloed(desk, order->stream, cycle))
      return desk_is_soloed(desk, stream, cycle);
  return !desk_is_muted(desk, stream, cycle);
}

double desk_nudge(const Desk *desk, Frac cycle) {
  const Order *order = last_word(desk, ORDER_NUDGE, NULL, cycle);
  return order ? order->number : 0;
}

Frac desk_shift(const Desk *desk, Frac cycle) {
  const Order *order = last_word(desk, ORDER_RECOUNT, NULL, cycle);
  return order ? order->shift : frac_int(0);
}

// Returns the link to `order`.
static Order **drop_overruled(Desk *desk, const Order *order) {
  Order **link = &desk->orders;
  while (*link != order) {
    if (overrules(order, *link))
      drop(desk, link);
    else
      link = &(*link)->next;
  }
  return link;
}

static bool is_spent(const Order *order, size_t route_count) {
  if (order->kind == ORDER_PANIC)
    return order->routes_told == (1U << route_count) - 1;
  return order->kind != subject_of(order);
}

void desk_forget(Desk *desk, Frac cycle, size_t route_count) {
  for (Order **link = &desk->orders; *link && frac_le((*link)->from, cycle);) {
    Order *order = *link;
    if (!order->has_come)
      link = drop_overruled(desk, order);
    order->has_come = true;
    if (is_spent(order, route_count))
      drop(desk, link);
    else
      link = &order->next;
  }
}
