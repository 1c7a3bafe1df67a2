// What a player keeps for its host to take: messages, and cues as Lua tables.
#include "controls/keys.h"
#include "lua_player.h"
#include "output/cue_queue.h"
#include "scheduler/event_log.h"

// ---- Messages ----

static int divert(lua_State *L) {
  player_divert(own_player(L), TOPIC_NOTICE, lua_toboolean(L, 2));
  player_divert(own_player(L), TOPIC_EVENT, lua_toboolean(L, 3));
  return 0;
}

static int post(lua_State *L) {
  player_post(own_player(L), luaL_checkstring(L, 2));
  return 0;
}

static int take_message(lua_State *L) {
  char text[MESSAGE_SIZE];
  if (!player_take_message(own_player(L), text))
    return 0;
  lua_pushstring(L, text);
  return 1;
}

// ---- Cues ----

// As an event, with a few more fields.
static void push_cue(CallContext *context, const Cue *cue) {
  const Controls *controls = cue->controls;
  if (cue->orbit != NO_ORBIT && !controls_find(controls, KEY(orbit)))
    controls = controls_with(&context->work, controls, KEY(orbit), value_number(cue->orbit));
  Event event = {cue->whole, cue->whole, value_controls(controls)};
  context_push_event(context, &event);
  set_text(context->L, "stream", cue->stream);
  set_number(context->L, "seconds", cue->seconds);
  set_number(context->L, "duration", cue->length);
  set_number(context->L, "cps", cue->cps);
}

void context_push_onset(CallContext *context, const Cue *cue) {
  Cue counted = *cue;
  counted.whole = span_shift(&context->work, cue->whole, frac_neg(&context->work, cue->shift));
  push_cue(context, &counted);
  set_number(context->L, "cycle", frac_to_double(counted.whole.start));
  context_set_places(context, cue->origin);
}

// While the tables are made, a finalizer may move the player on, and take from the queue too.
static const QueuedCue *empty_queue(Work *w, Output *queue) {
  QueuedCue *oldest = NULL, **end = &oldest;
  for (const QueuedCue *queued = queue_oldest(queue); queued; queued = queued->next) {
    *end = WORK_NEW(w, QueuedCue, NULL, cue_copy(w, &queued->cue));
    end = &(*end)->next;
  }
  queue_clear(queue);
  return oldest;
}

static void push_cues(Work *w, void *data) {
  CallContext *context = context_of(w);
  lua_newtable(context->L);
  for (const QueuedCue *queued = empty_queue(w, data); queued; queued = queued->next) {
    push_cue(context, &queued->cue);
    append(context->L);
  }
}

// Returns a list of those that the queue was given since the last call.
static int take_cues(lua_State *L) {
  Output *queue = own_lua_player(L)->bundle.queue;
  luaL_argcheck(L, queue != NULL, 1, "the player has no queue");
  return context_do(L, push_cues, queue);
}

void add_message_methods(lua_State *L) {
  static const luaL_Reg methods[] = {
      {"divert", divert},       {"post", post}, {"take_message", take_message},
      {"take_cues", take_cues}, {NULL, NULL},
  };
  add_lua_player_methods(L, methods);
}
