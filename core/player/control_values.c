// Setting and getting a player's control values.
#include "base/text.h"
#include "pattern/primitives.h"
#include "player/player_internal.h"

// What was sent cannot be taken back, so a value waits for the output that is furthest on. Then
// all of them get the same onsets.
static Frac first_unsent(const Player *player, Frac from) {
  const Scheduler *scheduler = &player->scheduler;
  from = frac_max(from, player->clock.cycle);
  for (size_t i = 0; i < scheduler->slot_count; i++)
    if (scheduler_is_heard(scheduler, &scheduler->slots[i]))
      from = frac_max(from, scheduler->slots[i].served);
  return from;
}

bool player_put_value(Player *player, const char *name, Pattern *values, Frac from) {
  from = first_unsent(player, from);
  bool is_set = control_values_set(player->scheduler.control_values, name, values, from);
  if (is_set)
    player_invalidate_prefetched(player, from);
  return is_set;
}

static void set(Player *player, Work *w, const char *name, Pattern *values, Frac from) {
  player_enter(player);
  bool is_set = player_put_value(player, name, values, from);
  player_leave(player);
  if (!is_set)
    work_fail(w, "out of memory, or past the limit of %d control values", MAX_CONTROL_VALUES);
}

void player_set(Player *player, Work *w, const char *name, Pattern *values, Frac from) {
  w->blame.argument = "name";
  text_name_length(w, name); // a longer one could never be read
  w->blame.argument = NULL;
  if (values && values->needs_host)
    work_fail(w, "a control value cannot be a pattern that calls a Lua function");
  if (player->open_transactions > 0) // only this thread changes that
    player_change(player, w, (StateChange){CHANGE_VALUE, from, name, .values = values});
  else
    set(player, w, name, values, from);
}

typedef struct Input {
  Player *player;
  const char *name, *word;
  double number;
} Input;

static void set_input(Work *w, void *data) {
  const Input *input = data;
  Value value = input->word ? value_word(word_new(w, input->word, strlen(input->word)))
                            : value_finite(input->number);
  set(input->player, w, input->name, pattern_seal(w, pat_pure(w, value)), frac_int(0));
}

static bool take_input(Input input) {
  Work work;
  work_init(&work);
  bool is_set = work_try(&work, set_input, &input);
  work_free(&work);
  return is_set;
}

bool player_set_number(Player *player, const char *name, double number) {
  return take_input((Input){player, name, .number = number});
}

bool player_set_word(Player *player, const char *name, const char *word) {
  return take_input((Input){player, name, word});
}

Value player_get(Player *player, Work *w, const char *name, Frac at) {
  player_enter(player);
  at = first_unsent(player, at);
  EnvSlice slice =
      control_values_slice(player->scheduler.control_values, &player->clock, (Span){at, at});
  player_leave(player);
  env_slice_use(w, &slice);
  size_t first = node_query_at(w, pat_control_value(w, name, READ_ANY, (Value){VALUE_NONE}), at);
  Value value = first < w->count ? w->events[first].value : (Value){VALUE_NONE};
  w->count = first;
  return value;
}
