// The cues that a player has queued, as Lua tables.
#include "library/keys.h"
#include "output/queue.h"
#include "players.h"

static void set_number(lua_State *L, const char *name, double number) {
  lua_pushnumber(L, number);
  lua_setfield(L, -2, name);
}

// As an event, with a few more fields.
static void push_cue(Job *job, const Cue *cue) {
  const Controls *controls = cue->controls;
  if (cue->orbit != NO_ORBIT && !controls_find(controls, KEY(orbit)))
    controls = controls_with(&job->work, controls, KEY(orbit), value_number(cue->orbit));
  Event event = {cue->whole, cue->whole, value_controls(controls)};
  job_push_value(job, (Value){VALUE_EVENT, .event = &event});
  lua_pushstring(job->L, cue->stream);
  lua_setfield(job->L, -2, "stream");
  set_number(job->L, "seconds", cue->seconds);
  set_number(job->L, "duration", cue->length);
  set_number(job->L, "cps", cue->cps);
}

void job_push_onset(Job *job, const Cue *cue) {
  Cue counted = *cue;
  counted.whole = span_shift(&job->work, cue->whole, frac_neg(&job->work, cue->shift));
  push_cue(job, &counted);
  set_number(job->L, "cycle", frac_to_double(counted.whole.start));
}

static void push_cues(Work *w, void *data) {
  Job *job = job_of(w);
  lua_newtable(job->L);
  int count = 0;
  for (const QueuedCue *queued = queue_oldest(data); queued; queued = queued->next) {
    push_cue(job, &queued->cue);
    lua_rawseti(job->L, -2, ++count);
  }
  queue_clear(data);
}

// Returns a list of those that the queue was given since the last call.
int take_cues(lua_State *L) {
  Output *queue = check_open(L)->queue;
  luaL_argcheck(L, queue != NULL, 1, "the player has no queue");
  return job_do(L, push_cues, queue);
}
