// The engine's values and events as Lua's. An event has a value, and a value may be an event.
#include <math.h>

#include "binding.h"
#include "pattern/controls.h"
#include "pattern/places.h"

// ---- Values ----

void push_number(lua_State *L, double number) {
  if (fabs(number) <= 0x1p53 && number == (double)(int64_t)number)
    lua_pushinteger(L, (lua_Integer)number);
  else
    lua_pushnumber(L, number);
}

static void push_word(CallContext *context, const Word *word) {
  lua_State *L = context->L;
  work_spend_bytes(&context->work, word->length);
  if (word->is_numeral && !word->is_literal)
    push_number(L, word->number);
  else
    lua_pushlstring(L, word->text, word->length);
}

static void push_controls(CallContext *context, const Controls *controls) {
  context_make_room(context);
  work_spend(&context->work, (int64_t)controls->count);
  lua_createtable(context->L, 0, (int)controls->count);
  for (size_t i = 0; i < controls->count; i++) {
    context_push_value(context, controls->items[i].value);
    lua_setfield(context->L, -2, controls->items[i].key->name);
  }
}

static void push_list(CallContext *context, const List *list) {
  context_make_room(context);
  work_spend_bytes(&context->work, list->count * sizeof(Value));
  lua_createtable(context->L, (int)list->count, 0);
  for (size_t i = 0; i < list->count; i++) {
    context_push_value(context, list->items[i]);
    lua_rawseti(context->L, -2, (int)i + 1);
  }
}

void context_push_value(CallContext *context, Value value) {
  lua_State *L = context->L;
  switch (value.type) {
    case VALUE_NONE: lua_pushnil(L); break;
    case VALUE_NUMBER: push_number(L, value.number); break;
    case VALUE_BOOL: lua_pushboolean(L, value.truth); break;
    case VALUE_WORD: push_word(context, value.word); break;
    case VALUE_CONTROLS: push_controls(context, value.controls); break;
    case VALUE_FRAC: push_frac(L, *value.frac); break;
    case VALUE_LIST: push_list(context, value.list); break;
    case VALUE_PATTERN: context_push_pattern(context, value.pattern); break;
    case VALUE_FUNCTION: context_push_callback(context, value.function); break;
    case VALUE_EVENT: context_push_event(context, value.event); break;
  }
}

// ---- Memory ----

// An event with the simplest value takes about that much, with what the allocator adds.
enum { EVENT_BYTES = 600, PIECE_BYTES = 1 << 20, MIN_PIECES_CHECKED = 32 };

// Memory that is not written to is quick to get and to give back.
static bool can_allocate(lua_State *L, size_t pieces) {
  void *data, *taken = NULL; // a list, linked through the start of each piece
  lua_Alloc allocate = lua_getallocf(L, &data);
  for (void *piece; pieces > 0 && (piece = allocate(data, NULL, 0, PIECE_BYTES)); pieces--) {
    *(void **)piece = taken;
    taken = piece;
  }
  for (void *next; taken; taken = next) {
    next = *(void **)taken;
    allocate(data, taken, PIECE_BYTES, 0);
  }
  return pieces == 0;
}

// Filling all the memory that there is would take seconds, only to fail.
void context_push_event_list(CallContext *context, size_t count) {
  lua_State *L = context->L;
  size_t pieces = count * EVENT_BYTES / PIECE_BYTES;
  if (pieces >= MIN_PIECES_CHECKED && !can_allocate(L, pieces)) {
    if (may_run_collector(L))
      lua_gc(L, LUA_GCCOLLECT, 0);
    if (!can_allocate(L, pieces))
      work_fail(&context->work,
                "not enough memory: as Lua tables, %zu events take some %zu MiB, which is past "
                "the limit of this process",
                count, pieces);
  }
  lua_createtable(L, (int)count, 0);
}

// ---- Times ----

enum { RECENT_TIMES = 4 };

// The fracs that were made last, which wait on the stack. Most times are those of the same event or
// of the one before, and as a frac never changes, they can share it.
typedef struct Times {
  int first_index;
  size_t made;
  Frac recent[RECENT_TIMES];
} Times;

static Times times_begin(CallContext *context) {
  context_make_room(context);
  int top = lua_gettop(context->L);
  lua_settop(context->L, top + RECENT_TIMES);
  return (Times){top + 1};
}

// Keeps only the value on top of the stack.
static void times_end(lua_State *L, const Times *times) {
  lua_replace(L, times->first_index);
  lua_settop(L, times->first_index);
}

static void push_time(lua_State *L, Times *times, Frac time) {
  for (size_t i = 0; i < RECENT_TIMES && i < times->made; i++) {
    if (frac_eq(times->recent[i], time)) {
      lua_pushvalue(L, times->first_index + (int)i);
      return;
    }
  }
  size_t oldest = times->made++ % RECENT_TIMES;
  times->recent[oldest] = time;
  push_frac(L, time);
  lua_pushvalue(L, -1);
  lua_replace(L, times->first_index + (int)oldest);
}

// ---- Events ----

static void set_span(lua_State *L, Times *times, const char *name, Span span) {
  lua_createtable(L, 0, 2);
  push_time(L, times, span.start);
  lua_setfield(L, -2, "start");
  push_time(L, times, span.stop);
  lua_setfield(L, -2, "stop");
  lua_setfield(L, -2, name);
}

// Each text is copied once, however many events come from it.
static void push_notation(CallContext *context, const char *text) {
  lua_State *L = context->L;
  context_push_anchors(context);
  lua_pushlightuserdata(L, (void *)text);
  lua_rawget(L, -2);
  if (lua_isnil(L, -1)) {
    lua_pop(L, 1);
    lua_pushstring(L, text);
    lua_pushlightuserdata(L, (void *)text);
    lua_pushvalue(L, -2);
    lua_rawset(L, -4);
  }
  lua_remove(L, -2);
}

// Appends to the list on top of the stack, with positions as string.sub takes them.
static void append_sources(CallContext *context, const Origin *origin) {
  lua_State *L = context->L;
  work_descend(&context->work);
  if (origin_is_place(origin))
    return;
  if (!origin->text) {
    append_sources(context, origin->left);
    append_sources(context, origin->right);
    return;
  }
  lua_createtable(L, 0, 3);
  push_notation(context, origin->text);
  lua_setfield(L, -2, "text");
  lua_pushinteger(L, (lua_Integer)origin->from + 1);
  lua_setfield(L, -2, "from");
  lua_pushinteger(L, (lua_Integer)origin->to);
  lua_setfield(L, -2, "to");
  append(L);
}

static void push_event(CallContext *context, Times *times, const Event *event) {
  lua_State *L = context->L;
  context_make_room(context);
  lua_createtable(L, 0, 6);
  context_push_value(context, event->value);
  lua_setfield(L, -2, "value");
  if (!event->is_signal)
    set_span(L, times, "whole", event->whole);
  set_span(L, times, "part", event->part);
  push_number(L, frac_to_double(event->whole.start));
  lua_setfield(L, -2, "start");
  push_number(L, frac_to_double(event->whole.stop));
  lua_setfield(L, -2, "stop");
  lua_pushboolean(L, event_has_onset(event));
  lua_setfield(L, -2, "onset");
}

void context_push_event(CallContext *context, const Event *event) {
  Times times = times_begin(context);
  push_event(context, &times, event);
  times_end(context->L, &times);
}

void context_push_events(CallContext *context, bool with_sources) {
  lua_State *L = context->L;
  const Work *w = &context->work;
  if (w->count == 0) { // as in most slices of a cycle
    lua_newtable(L);
    return;
  }
  Times times = times_begin(context);
  context_push_event_list(context, w->count);
  for (size_t i = 0; i < w->count; i++) {
    push_event(context, &times, &w->events[i]);
    if (with_sources) {
      lua_newtable(L);
      if (w->events[i].origin)
        append_sources(context, w->events[i].origin);
      lua_setfield(L, -2, "sources");
    }
    lua_rawseti(L, -2, (int)i + 1);
  }
  times_end(L, &times);
}
