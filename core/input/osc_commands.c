#include "input/osc_commands.h"

#include <math.h>

#include "base/text.h"

static const double BPM_A_CPS = 240, MAX_CYCLE = 1e9, MAX_NUDGE = 10;

enum { MAX_NAME = 255, NAME_DIGITS = 14, CYCLE_GRAIN = 960000 };

typedef struct Request {
  Player *player;
  const Value *arguments;
  StateChange order;
} Request;

static double number_of(Work *w, Value value, double farthest) {
  if (value.type != VALUE_NUMBER)
    work_fail(w, "expected a number");
  if (fabs(value.number) > farthest)
    work_fail(w, "expected a number from %.0f to %.0f", -farthest, farthest);
  return value.number;
}

// A number is written as p() writes it.
static const char *name_of(Work *w, Value value) {
  if (value.type == VALUE_NUMBER) {
    char *name = work_alloc(w, NUMBER_TEXT_SIZE);
    text_of_number(name, value.number, NAME_DIGITS);
    return name;
  }
  if (value.word->length == 0 || value.word->length > MAX_NAME)
    work_fail(w, "expected a name of 1 to %d bytes", MAX_NAME);
  return value.word->text;
}

static void give(Work *w, Request *request) {
  if (!player_post_change(request->player, request->order))
    work_fail(w, "its number is out of range");
}

static void give_for_stream(Work *w, Request *request) {
  request->order.stream = name_of(w, request->arguments[0]);
  give(w, request);
}

static void set_cps(Work *w, Request *request) {
  request->order.number = number_of(w, request->arguments[0], INFINITY);
  give(w, request);
}

static void set_bpm(Work *w, Request *request) {
  request->order.number = number_of(w, request->arguments[0], INFINITY) / BPM_A_CPS;
  give(w, request);
}

static void nudge_all(Work *w, Request *request) {
  request->order.number = number_of(w, request->arguments[0], MAX_NUDGE);
  give(w, request);
}

static void set_cycle(Work *w, Request *request) {
  double cycle = number_of(w, request->arguments[0], MAX_CYCLE);
  request->order.shift = frac(-llround(cycle * CYCLE_GRAIN), CYCLE_GRAIN);
  give(w, request);
}

static void set_control(Work *w, Request *request) {
  const char *name = name_of(w, request->arguments[0]);
  Value value = request->arguments[1];
  if (!(value.type == VALUE_NUMBER ? player_set_number(request->player, name, value.number)
                                   : player_set_word(request->player, name, value.word->text)))
    work_fail(w, "there are too many control values");
}

typedef struct Path {
  const char *name;
  size_t argument_count;
  void (*follow)(Work *w, Request *request);
  ChangeKind kind;
} Path;

static const Path PATHS[] = {
    {"/ctrl", 2, set_control},
    {"/mute", 1, give_for_stream, CHANGE_MUTE},
    {"/unmute", 1, give_for_stream, CHANGE_UNMUTE},
    {"/solo", 1, give_for_stream, CHANGE_SOLO},
    {"/unsolo", 1, give_for_stream, CHANGE_UNSOLO},
    {"/silence", 1, give_for_stream, CHANGE_SILENCE},
    {"/muteAll", 0, give, CHANGE_MUTE},
    {"/unmuteAll", 0, give, CHANGE_UNMUTE},
    {"/unsoloAll", 0, give, CHANGE_UNSOLO},
    {"/hush", 0, give, CHANGE_SILENCE},
    {"/panic", 0, give, CHANGE_PANIC},
    {"/setcps", 1, set_cps, CHANGE_TEMPO},
    {"/setbpm", 1, set_bpm, CHANGE_TEMPO},
    {"/setCycle", 1, set_cycle, CHANGE_SET_CYCLE},
    {"/resetCycles", 0, give, CHANGE_SET_CYCLE},
    {"/nudgeAll", 1, nudge_all, CHANGE_NUDGE},
};

static const Path *path_named(const char *name) {
  for (size_t i = 0; i < COUNT_OF(PATHS); i++)
    if (strcmp(name, PATHS[i].name) == 0)
      return &PATHS[i];
  return NULL;
}

bool osc_command_needs_arguments(const char *path) {
  const Path *known = path_named(path);
  return known && known->argument_count > 0;
}

void osc_command_run(Work *w, Player *player, const char *path, const List *arguments) {
  const Path *known = path_named(path);
  if (!known)
    work_fail(w, "there is no such path");
  size_t count = known->argument_count;
  if (count > 0 && arguments->count != count)
    work_fail(w, "expected %zu argument%s, got %zu", count, count == 1 ? "" : "s",
              arguments->count);
  StateChange order = {known->kind, .shift = frac_int(0)};
  known->follow(w, &(Request){player, arguments->items, order});
}
