// A kind of output is one row, which stands beside its code and is listed in output_kinds.c. The
// player's options in Lua, the command line's flags and the opening of a player come from the rows.
#pragma once

#include "audio/sample_library.h"
#include "scheduler/output.h"

typedef enum OptionType {
  OPTION_FLAG,      // `number` is 0 or 1
  OPTION_NUMBER,    // `number`, from `min` to `max`
  OPTION_TEXT,      // `text`, which may be empty
  OPTION_PORT_NAME, // `text` is part of a MIDI port's name, or "virtual"
  OPTION_ADDRESS,   // `text` is a host, and `number` a port
} OptionType;

typedef struct OptionValue {
  const char *text;
  double number;
} OptionValue;

typedef struct OutputOption {
  const char *name; // unique among a player's options; midi_clock is also the flag --midi-clock
  OptionType type;
  const char *placeholder; // for the value in --help; NULL for a flag
  const char *help;
  OptionValue default_value;
  double min, max;  // these three are for a number
  const char *unit; // in the plural
  bool adds_output; // giving it, unless as false, adds its output to those that are named
} OutputOption;

// What a kind is opened with. It lasts only for the call.
typedef struct OutputRequest {
  const OptionValue *values;    // one for each of its options, in their order
  bool may_fall_back;           // the user named no outputs, so a missing peer is no error
  SampleLibrary *banks;         // if it `needs_samples`; they outlive the output
  struct Recording *recording;  // for the kinds that write files
  struct PlayerBundle *bundle;  // for an output that the host reads from to leave itself in
  struct PlayerOptions *player; // which it may adjust
} OutputRequest;

typedef struct OutputKind {
  const char *name, *summary;
  // Fails the Work if it cannot, and then holds nothing.
  Output *(*open)(Work *w, const OutputRequest *request);
  // Whether the control can change what it plays or passes on. For any thread.
  bool (*heeds)(const Key *key);
  // May be NULL. A sentence that lasts, if the controls cannot be used as they are; or else NULL.
  const char *(*advise)(const Controls *controls);
  // What help and warnings call a kind that plays its onsets. NULL for one that passes them on.
  const char *title;
  const OutputOption *options;
  size_t option_count;

  bool is_public;   // users can name it in `out`; neap chooses the others itself
  unsigned c_flag;  // its NEAP_OUT_* in the C library, or 0
  bool makes_sound; // of the `s` of an onset, without which it does nothing
  bool needs_samples;
  bool is_left_out; // of this build, so it fails to open, and is no default
  bool has_port;    // that others connect to, so a program opens it before anything plays
  // May be NULL. Divides the onsets between itself and an output that makes sound.
  void (*share)(Output *own, Output *sound);
} OutputKind;

#define OUTPUT_OPTIONS(array) .options = (array), .option_count = COUNT_OF(array)

// For a kind that passes on whatever it is given.
static inline bool heeds_every_control(const Key *key) {
  (void)key;
  return true;
}

// Every kind, and then NULL.
extern const OutputKind *const output_kinds[];

// NULL if there is none.
const OutputKind *output_kind_named(const char *name);
