// What an event carries, and what passes between the engine and its host.
// Values are immutable; whatever one points to lives in an arena.
#pragma once

#include <math.h>

#include "time/frac.h"

typedef enum ValueType {
  VALUE_NONE, // Lua's nil; never in an event
  VALUE_NUMBER,
  VALUE_BOOL,
  VALUE_WORD,
  VALUE_CONTROLS,
  VALUE_FRAC,
  VALUE_LIST,
  VALUE_PATTERN,
  VALUE_FUNCTION,
  VALUE_EVENT, // only as the argument of a callback
} ValueType;

typedef struct Value {
  ValueType type;
  union {
    double number; // always finite
    bool truth;
    const struct Word *word;
    const struct Controls *controls;
    const Frac *frac;
    const struct List *list;
    struct Pattern *pattern; // kept by the Work or pattern that holds this value
    const struct Callback *function;
    const struct Event *event;
  };
} Value;

enum { MAX_SITE = (1 << 24) - 1 };

// Text, with what it means to each kind of consumer: "e" is a name, the note 4 and the time 1/8.
typedef struct Word {
  const char *text; // ends in a NUL
  size_t length;
  bool is_numeral;    // digits, such as "-2", "0.5", "1e3" or "3%2"
  bool is_time;       // a numeral, a duration letter, or a numeral times a letter ("3e")
  bool is_note;       // a numeral or a note name
  bool is_sheet_note; // a note name with a capital, # or b: a note only where one is asked for
  bool is_literal;    // a host's string, which stays a string even when it is a numeral
  unsigned site : 24; // which of the host's strings it is, or 0; see places.h
  Frac time;
  double number; // `time` as a double
  double note;
} Word;

typedef struct List {
  size_t count;
  Value items[];
} List;

// A function of the host's. It may fail the Work, and its result lives in the Work.
typedef struct Callback {
  Value (*call)(Work *w, const struct Callback *self, const Value *args, size_t count);
  // Turns its result into a pattern, as an argument would be: a word is notation.
  const struct Node *(*as_pattern)(Work *w, Value result);
  int64_t handle; // the host's own
  Blame blame;    // the argument that it was given as
} Callback;

static inline Value value_number(double number) {
  return (Value){VALUE_NUMBER, .number = number};
}

static inline Value value_bool(bool truth) {
  return (Value){VALUE_BOOL, .truth = truth};
}

static inline Value value_word(const Word *word) {
  return (Value){VALUE_WORD, .word = word};
}

static inline Value value_controls(const struct Controls *controls) {
  return (Value){VALUE_CONTROLS, .controls = controls};
}

static inline Value value_list(const List *list) {
  return (Value){VALUE_LIST, .list = list};
}

// A computed number. NaN and infinity, as from dividing by zero, become 0: a sound engine that is
// sent one may go silent for good.
static inline Value value_finite(double number) {
  return value_number(isfinite(number) ? number : 0);
}

Value value_frac(Work *w, Frac time);

// A literal word.
Value value_text(Work *w, const char *text);

// Copies the text and works out its meanings.
Word *word_new(Work *w, const char *text, size_t length);

// Each steps `*at` over what it reads. A letter from A to G, in either case, gives its semitones
// above C. An accidental, one of # b ♯ ♭, gives 1 or -1, and anything else 0.
bool scan_note_letter(const char **at, int *semitones);
int scan_accidental(const char **at);

bool word_spells(Work *w, const Word *word, const char *text, size_t length);
// The caller fills in the items.
List *list_new(Work *w, size_t count);
// A copy of `from`, which may be NULL, with room to append `extra` more.
List *list_copy(Work *w, const List *from, size_t extra);
// A list of two.
Value value_pair(Work *w, Value first, Value second);

// A chord stands for the values of several events, inside `chordwise`. It is the list
// {"chord", notes}, so that it can be copied, printed and passed through a host.
Value value_chord(Work *w, const List *notes);
// NULL if the list is no chord.
const List *list_chord_notes(const List *list);

static inline const List *value_chord_notes(Value value) {
  return value.type == VALUE_LIST ? list_chord_notes(value.list) : NULL;
}

// Numbers, numerals and fractions are equal when they are the same number.
bool value_eq(Work *w, Value a, Value b);

// As a user would write it, for printing and for messages: 0.5, bd, {n=1, s=bd}.
const char *value_show(Work *w, Value value);

// Fails with "expected <expected>, got <got>".
_Noreturn void value_fail(Work *w, const char *expected, Value got);

// Fails unless this thread may run callbacks.
Value callback_call(Work *w, const Callback *callback, const Value *args, size_t count);
const struct Node *callback_call_for_pattern(Work *w, const Callback *callback, const Value *args,
                                             size_t count);
