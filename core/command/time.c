// The commands of tempo, and of the count of cycles.
#include <math.h>

#include "command/command.h"
#include "player/section_changes.h"
#include "player/tap.h"

enum { MAX_NUDGE = 3600 }; // seconds

// The data of a row that sets or gets the tempo: how much of its unit is a cycle a second.
typedef struct TempoUnit {
  double seconds;
  bool counts_beats;
} TempoUnit;

static const TempoUnit CPS = {1, false}, CPM = {60, false}, BPM = {60, true};

static double unit_of(const CommandCall *call) {
  const TempoUnit *unit = call->command->data;
  return unit->seconds * (unit->counts_beats ? player_beats(call->changes.player) : 1);
}

static void change_tempo(Work *w, CommandCall *call, double cps) {
  if (!clock_is_tempo(cps))
    work_fail(w, "expected a tempo above 0, and of at most %d cycles a second", MAX_CPS);
  changes_add(w, &call->changes, (StateChange){CHANGE_TEMPO, .number = cps});
}

static void set_tempo(Work *w, CommandCall *call, const CommandArg *a) {
  change_tempo(w, call, a[0].number / unit_of(call));
}

static void tap(Work *w, CommandCall *call, const CommandArg *a) {
  (void)a;
  Player *player = call->changes.player;
  double beat = player_tap(player, call->given_at);
  if (beat > 0)
    change_tempo(w, call, 1 / (beat * player_beats(player)));
}

static Value get_tempo(Work *w, CommandCall *call, const CommandArg *a) {
  (void)w, (void)a;
  return value_number(player_cps(call->changes.player, call->changes.at) * unit_of(call));
}

static void nudge_all(Work *w, CommandCall *call, const CommandArg *a) {
  w->blame.argument = "seconds";
  if (fabs(a[0].number) > MAX_NUDGE)
    value_fail(w, work_format(w, "a number within %d of 0", MAX_NUDGE), value_number(a[0].number));
  w->blame.argument = NULL;
  changes_add(w, &call->changes, (StateChange){CHANGE_NUDGE, .number = a[0].number});
}

// Times that were sent cannot be taken back, so a jump waits for the output that is furthest on.
static void jump_to(Work *w, CommandCall *call, Frac cycle, Frac (*unsent)(Player *, Frac)) {
  ChangeSet *changes = &call->changes;
  call->has_jump = !changes->is_on_grid;
  if (call->has_jump)
    changes->at = unsent(changes->player, changes->at);
  changes_add(w, changes, (StateChange){CHANGE_SET_CYCLE, .shift = frac_neg(w, cycle)});
  changes_seek_section(w, changes);
}

static void set_cycle(Work *w, CommandCall *call, const CommandArg *a) {
  jump_to(w, call, a[0].time, player_unsent);
}

static void reset_cycles(Work *w, CommandCall *call, const CommandArg *a) {
  (void)a;
  jump_to(w, call, frac_int(0), player_unsent);
}

static void seek(Work *w, CommandCall *call, const CommandArg *a) {
  jump_to(w, call, a[0].time, player_first_unsent);
  if (call->has_jump)
    player_skip_heard(call->changes.player, call->changes.at);
}

static Value get_now(Work *w, CommandCall *call, const CommandArg *a) {
  (void)a;
  Frac at = call->changes.at;
  return value_number(frac_to_double(frac_sub(w, at, player_shift(call->changes.player, at))));
}

#define TEMPO_PARAM(n)                                                                             \
  { PARAM_NUMBER, n, .is_obvious = true }

static const Command commands[] = {
    {"setcps", TAKES(TEMPO_PARAM("cps")), set_tempo, .data = &CPS, .moves_clock = true,
     .summary = "Sets the tempo in cycles a second; it is 0.5625 at first.",
     .example = "setcps(0.6)"},
    {"setcpm", TAKES(TEMPO_PARAM("cpm")), set_tempo, .data = &CPM, .moves_clock = true,
     .summary = "Sets the tempo in cycles a minute.", .example = "setcpm(30)"},
    {"setbpm", TAKES(TEMPO_PARAM("bpm")), set_tempo, .data = &BPM, .moves_clock = true,
     .summary = "Sets the tempo in beats a minute. A cycle has four beats, unless `--beats` on the "
                "command line, or a player's option `beats`, gives another number.",
     .example = "setbpm(120)"},
    {"tap", TAKES_NOTHING, tap, .moves_clock = true, .counts_presses = true,
     .summary = "Sets the tempo from the last few calls, which are a beat apart. A pause starts a "
                "new series.",
     .example = "for _ = 1, 4 do tap() sleep(1/8) end"},
    {"getcps", TAKES_NOTHING, .ask = get_tempo, .returns = "number", .data = &CPS,
     .summary = "Returns the tempo in cycles a second.", .example = "print(getcps())"},
    {"getbpm", TAKES_NOTHING, .ask = get_tempo, .returns = "number", .data = &BPM,
     .summary = "Returns the tempo in beats a minute.", .example = "print(getbpm())"},
    {"nudgeAll", TAKES(NUMBER_PARAM("seconds")), nudge_all,
     .summary = "Plays every event later by some seconds, or earlier if they are negative.",
     .example = "nudgeAll(0.02)"},
    {"setCycle", TAKES(TIME_PARAM("cycle")), set_cycle, .moves_clock = true,
     .summary = "Has every stream jump to that cycle of its pattern.", .example = "setCycle(16)"},
    {"resetCycles", TAKES_NOTHING, reset_cycles, .moves_clock = true,
     .summary = "Has every stream start again from its cycle 0.", .example = "resetCycles()"},
    {"seek", TAKES(TIME_PARAM("cycle")), seek, .is_method_only = true, .moves_clock = true,
     .summary = "Has every stream, and `now`, jump to that cycle.",
     .example = "local player = neap.player { clock = 'pulled' }\nplayer:seek(16)"},
    {"getnow", TAKES_NOTHING, .ask = get_now, .returns = "number",
     .summary = "Returns the cycle that the script has reached; at the REPL, the one that is being "
                "heard.",
     .example = "print(getnow())"},
};

const CommandFamily time_commands = COMMAND_FAMILY("Playing", commands);
