// The commands of adaptive music: sections, and going from one to another.
#include <stdlib.h>

#include "base/text.h"
#include "command/arguments.h"
#include "command/grid.h"
#include "command/streams.h"
#include "player/section_changes.h"
#include "player/validation.h"

// ---- section ----

static SectionStream read_stream(Work *w, CommandCall *call, const char *name, Value value) {
  if (!*name)
    work_fail(w, "a stream's name cannot be empty");
  w->blame.argument = work_format(w, "streams.%.60s", name);
  Pattern *pattern = command_read_pattern(w, call, value);
  validate_unplayed(w, &call->changes, pattern);
  return (SectionStream){name, pattern, stream_orbit(name)};
}

static int compare_streams(const void *a, const void *b) {
  return strcmp(((const SectionStream *)a)->name, ((const SectionStream *)b)->name);
}

// The items of a list are the streams 1, 2 and so on. A host's table has no order, so they are
// sorted, and play in the same order in every run.
static void define_section(Work *w, CommandCall *call, const CommandArg *a) {
  Value table = a[1].table;
  w->blame.argument = "name";
  if (!*a[0].name || strcmp(a[0].name, ANY_SECTION) == 0)
    work_fail(w, "a section cannot be called '%s'", a[0].name);
  w->blame.argument = "streams";
  if (table.type != VALUE_LIST && table.type != VALUE_CONTROLS)
    value_fail(w, "a table of patterns, such as { drums = s'bd sn' }", table);
  bool is_list = table.type == VALUE_LIST;
  size_t count = is_list ? table.list->count : table.controls->count;
  if (count > LIMIT_PLAYER_STREAMS)
    work_fail(w, "too many streams: the limit is %d", LIMIT_PLAYER_STREAMS);
  SectionStream *streams = WORK_ARRAY(w, SectionStream, count + 1);
  for (size_t i = 0; i < count; i++)
    streams[i] = is_list ? read_stream(w, call, work_format(w, "%zu", i + 1), table.list->items[i])
                         : read_stream(w, call, table.controls->items[i].key->name,
                                       table.controls->items[i].value);
  w->blame.argument = NULL;
  qsort(streams, count, sizeof *streams, compare_streams);
  changes_define_section(w, &call->changes, (Section){a[0].name, streams, count});
}

// ---- go and rule ----

static Pattern *read_fill(Work *w, CommandCall *call, Value value) {
  if (value.type == VALUE_BOOL && !value.truth)
    return NULL;
  if (call->source == FROM_OSC)
    work_fail(w, "OSC cannot give a pattern; put the fill in a rule");
  Pattern *fill = command_read_pattern(w, call, value);
  validate_unplayed(w, &call->changes, fill);
  return fill;
}

static _Noreturn void fail_option(Work *w, const char *name) {
  static const char *const known[] = {"grid", "fill", "fade", "resume"};
  Nearest nearest = {.wanted = name};
  for (size_t i = 0; i < COUNT_OF(known); i++)
    nearest_offer(&nearest, known[i]);
  w->blame.argument = "options";
  if (nearest.best)
    nearest_fail(w, &nearest, "option");
  work_fail(w, "unknown option '%.60s'; there are grid, fill, fade and resume", name);
}

static void read_option(Work *w, CommandCall *call, GoOptions *options, Control option) {
  const char *name = w->blame.argument = option.key->name;
  if (strcmp(name, "grid") == 0) {
    options->grid = grid_length(w, call->changes.player, call->source, option.value);
  } else if (strcmp(name, "fade") == 0) {
    options->fade = command_read_length(w, call, option.value);
  } else if (strcmp(name, "fill") == 0) {
    options->fill = read_fill(w, call, option.value);
    options->has_fill = true;
  } else if (strcmp(name, "resume") == 0) {
    options->resumes = value_as_bool(w, option.value);
    options->has_resume = true;
  } else {
    fail_option(w, name);
  }
}

// The command's own grid, as in go("combat", "beat") or go("combat", 4), is the option `grid`.
static GoOptions read_options(Work *w, CommandCall *call, Value table) {
  GoOptions options = {0};
  w->blame.argument = "options";
  if (table.type == VALUE_NUMBER || table.type == VALUE_FRAC || table.type == VALUE_WORD)
    options.grid = grid_length(w, call->changes.player, call->source, table);
  else if (table.type == VALUE_CONTROLS)
    for (size_t i = 0; i < table.controls->count; i++)
      read_option(w, call, &options, table.controls->items[i]);
  else if (table.type != VALUE_NONE && !(table.type == VALUE_LIST && table.list->count == 0))
    value_fail(w, "a table of grid, fill, fade and resume", table);
  w->blame.argument = NULL;
  options.grid = call->grid.den ? call->grid : options.grid;
  return options;
}

static void go(Work *w, CommandCall *call, const CommandArg *a) {
  changes_go(w, &call->changes, a[0].name, read_options(w, call, a[1].table), call->given_at);
}

// A rule may come before its sections, so only a name that looks misspelt is warned of.
static void check_rule_name(Work *w, const CommandCall *call, const char *name) {
  const Sections *sections = player_sections(call->changes.player, w);
  if (strcmp(name, ANY_SECTION) == 0 || sections_find(sections, name))
    return;
  Nearest nearest = {.wanted = name};
  for (size_t i = 0; i < sections->section_count; i++)
    nearest_offer(&nearest, sections->sections[i].name);
  if (nearest.best)
    player_post_once(call->changes.player,
                     work_format(w,
                                 "rule: no section is called '%.60s' so far; did you mean "
                                 "'%.60s'?",
                                 name, nearest.best));
}

static void define_rule(Work *w, CommandCall *call, const CommandArg *a) {
  SectionRule rule = {a[0].name, a[1].name, read_options(w, call, a[2].table)};
  check_rule_name(w, call, rule.from);
  check_rule_name(w, call, rule.to);
  changes_define_rule(w, &call->changes, rule);
}

#define OPTIONS_PARAM                                                                              \
  { PARAM_OPTIONS, "options", .is_optional = true }

#define TWO_SECTIONS "section('calm', { drums = s'bd' })\nsection('combat', { drums = s'bd*4' })\n"

static const Command commands[] = {
    {"section", TAKES({PARAM_NAME, "name"}, {PARAM_TABLE, "streams"}), define_section,
     .summary = "Names a set of streams, for `go` to play. If that section is playing, it goes on "
                "from where it is with these streams.",
     .example = "section('calm', { drums = s'bd ~ hh ~', pad = s'pad' })"},
    {"go", TAKES({PARAM_NAME, "name"}, OPTIONS_PARAM), go,
     .summary = "Plays a section from its cycle 0, in place of the one before. The options are "
                "`grid` (a cycle unless given), a `fill` to play for a cycle first, the cycles "
                "for the old section to `fade`, and `resume`, to go on from where it was left.",
     .example = TWO_SECTIONS "go('calm') sleep(2)\ngo('combat', { fill = s'sn*8', fade = 1 })"},
    {"rule", TAKES({PARAM_NAME, "from"}, {PARAM_NAME, "to"}, OPTIONS_PARAM), define_rule,
     .summary = "Sets the options that `go` uses between two sections, of which `\"*\"` is any. "
                "Without options, it takes that rule away.",
     .example = TWO_SECTIONS "rule('*', 'combat', { grid = 'beat', fade = 1 })"},
};

const CommandFamily section_commands = COMMAND_FAMILY("Playing", commands);
