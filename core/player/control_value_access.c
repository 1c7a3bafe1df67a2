// Reading a player's control values, and setting them from an input's thread.
#include "pattern/primitives.h"
#include "player/change_set.h"
#include "player/frontier.h"
#include "player/player_internal.h"

typedef struct Setting {
  ChangeSet changes;
  const char *name;
  double number;
} Setting;

static void add_setting(Work *w, void *data) {
  Setting *setting = data;
  Pattern *value = pattern_seal(w, pat_pure(w, value_finite(setting->number)));
  changes_add(w, &setting->changes,
              (StateChange){CHANGE_VALUE, .stream = setting->name, .pattern = value});
}

static void submit_setting(Work *w, void *data) {
  changes_make(w, &((Setting *)data)->changes, add_setting, data);
}

static void journal_setting(Work *w, void *data) {
  Setting *setting = data;
  Word name = {setting->name, strlen(setting->name)};
  Value values[] = {value_word(&name), value_finite(setting->number)};
  journal_run(w, &setting->changes, (JournalCommand){"set", "midi", values, COUNT_OF(values)},
              submit_setting, setting);
}

bool player_set_number(Player *player, const char *name, double number) {
  Setting setting = {{player, frac_int(0), .is_from_input = true}, name, number};
  Work work;
  work_init(&work);
  bool is_set = work_try(&work, journal_setting, &setting);
  work_free(&work);
  return is_set;
}

Value player_get(Player *player, Work *w, const char *name, Frac at) {
  player_enter(player);
  at = player_heard_frontier(player, at);
  EnvSlice slice =
      control_values_slice(player->scheduler.control_values, &player->clock, (Span){at, at});
  player_leave(player);
  env_slice_use(w, &slice);
  at = frac_sub(w, at, player_shift(player, at)); // as the streams count
  size_t first = node_query_at(w, pat_control_value(w, name, READ_ANY, (Value){VALUE_NONE}), at);
  Value value = first < w->count ? w->events[first].value : (Value){VALUE_NONE};
  w->count = first;
  return value;
}
