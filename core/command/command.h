// The command table. Each command of a player is declared once, beside its code. Its Lua function
// and method, its call in C, its OSC path, its Tidal name, its argument errors and its
// documentation all come from that row:
//
//   static void nudge_all(Work *w, CommandCall *call, const CommandArg *a) {
//     changes_add(w, &call->changes, (StateChange){CHANGE_NUDGE, .number = a[0].number});
//   }
//
//   {"nudgeAll", TAKES(NUMBER_PARAM("seconds")), nudge_all,
//    .summary = "Plays every event later.", .example = "nudgeAll(0.02)"},
//
// Every command takes a grid after its own arguments, which its function never sees: by then
// `call->changes.at` is the cycle at which it takes effect.
#pragma once

#include "player/stream_changes.h"

typedef enum ParamKind {
  PARAM_END,
  PARAM_STREAM,    // a word, or a number, which becomes its digits
  PARAM_STREAMS,   // one or more of those; it must be the only parameter
  PARAM_NAME,      // of a control value or a section
  PARAM_PATTERN,   // where a word is notation
  PARAM_VALUES,    // a pattern for a control value, read by `reading`; over OSC a constant
  PARAM_NUMBER,    //
  PARAM_TIME,      // cycles
  PARAM_LENGTH,    // cycles, not below 0
  PARAM_TRANSFORM, // a function, or controls to set
  PARAM_TABLE,     // which the command reads itself; OSC cannot give one
  PARAM_OPTIONS,   // likewise, but over OSC it is names and values in turn
} ParamKind;

typedef struct CommandParam {
  ParamKind kind;
  const char *name;
  Reading reading;
  bool is_optional; // only for the last; an absent one arrives as zeroes
  bool is_obvious;  // an error names the command alone
} CommandParam;

// clang-format off
#define TAKES(...) (const CommandParam[]){__VA_ARGS__, {PARAM_END}}
#define TAKES_NOTHING (const CommandParam[]){{PARAM_END}}

#define STREAM_PARAM {PARAM_STREAM, "stream"}
#define STREAMS_PARAM {PARAM_STREAMS, "stream"}
#define PATTERN_PARAM {PARAM_PATTERN, "pattern", .is_obvious = true}
#define NUMBER_PARAM(n) {PARAM_NUMBER, n}
#define TIME_PARAM(n) {PARAM_TIME, n}
#define LENGTH_PARAM(n) {PARAM_LENGTH, n}
#define TRANSFORM_PARAM(n) {PARAM_TRANSFORM, n}
// clang-format on

// One argument, checked and converted. Its parameter's kind says which member is set.
typedef union CommandArg {
  const char *name;
  struct {
    const char *const *names;
    size_t count;
  } streams;
  Pattern *pattern;
  double number;
  Frac time; // a clock_position
  HostTransform transform;
  Value table;
} CommandArg;

typedef enum CommandSource { FROM_LUA, FROM_C, FROM_OSC } CommandSource;

typedef struct CommandCall {
  // Set by the caller, as are the Work's blame and the caller's members of `changes`.
  const struct Command *command;
  const char *name; // the row's, or the alias that was used
  CommandSource source;
  ChangeSet changes;

  // For a command that finds its own place on the grid.
  Frac given_at; // `changes.at` before it was moved there
  Frac grid;     // all zeroes if there is none

  Value result;  // of a command that asks
  bool has_jump; // it jumps in the count at `changes.at`, and later commands must not come sooner
} CommandCall;

// What it means when a command names a stream that does not exist, and so when it is warned of.
typedef enum UnknownStream {
  UNKNOWN_IS_HARMLESS, // if it is like "d2", or near another stream's name
  UNKNOWN_IS_NEW,      // if it is like "d2", and stream 2 exists
  UNKNOWN_MAY_COME,    // as HARMLESS, and if it is a word and other streams are playing
  UNKNOWN_IS_WRONG,    // as HARMLESS, and if other streams are playing
  UNKNOWN_IS_REPORTED, // by the command itself
} UnknownStream;

typedef struct Command {
  const char *name;
  const CommandParam *params;
  void (*apply)(Work *w, CommandCall *call, const CommandArg *a);
  Value (*ask)(Work *w, CommandCall *call, const CommandArg *a); // in place of `apply`
  const char *returns;  // the LuaLS type of what that gives; NULL for text that Lua prints
  const void *data;     // lets several rows share one function
  const char *aliases;  // separated by spaces
  const char *osc_name; // a second OSC path, which is Tidal's
  bool is_method_only;  // in Lua, as the plain name is taken or too common
  bool moves_clock;     // so its grid must be one that no output has been sent
  bool counts_presses;  // so over OSC, the 0 that a button sends on its release is no call
  bool connects;        // to other programs, or disconnects; a journal has only what comes of it
  UnknownStream on_unknown;
  const char *summary; // a sentence or two
  const char *example; // Lua
} Command;

static inline bool command_is_in_journal(const Command *command) {
  return !command->ask && !command->connects;
}

// The commands of one file. Files with the same title share a page of the reference.
typedef struct CommandFamily {
  const char *title;
  const Command *commands;
  size_t count;
} CommandFamily;

#define COMMAND_FAMILY(title, commands)                                                            \
  { title, commands, COUNT_OF(commands) }
