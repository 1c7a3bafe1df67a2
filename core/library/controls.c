// A function for each control of control_table.h, and those for controls of one's own.
#include "library/keys.h"
#include "library/operators.h"
#include "pattern/function.h"

// clang-format off
#define VALUES(...) {SHAPE_PATTERN, "values", .reader = {__VA_ARGS__}}
#define SET_ON {SHAPE_SUBJECT, "p", .reader = {READ_CONTROLS}, .is_optional = true}
// clang-format on

static const Node *set_on(Work *w, const Node *controls, const Node *subject) {
  return subject ? pat_set(w, subject, controls) : controls;
}

// The argument's reader has made controls of it already.
static const Node *control(Work *w, const Arg *a) {
  return set_on(w, a[0].pattern, a[1].pattern);
}

static const Node *custom(Work *w, const Arg *a) {
  if (a[1].word->length == 0)
    work_fail(w, "a control's name cannot be empty");
  const Key *key = key_named(w, a[1].word->text, (Reading)a[0].integer);
  return set_on(w, pat_control(w, key, a[2].pattern), a[3].pattern);
}

static Value wrap_midi_note(Work *w, const void *data, Value value) {
  enum { MIDDLE_C = 60 };
  return key_wrap(w, data, value_number(value.number - MIDDLE_C));
}

static const Key nrpn_value = {"val", KEY_ID_val, READ_INTEGER};

#define CUSTOM(type)                                                                               \
  PARAMS(PRESET(.integer = (type)), FIXED("name", READ_WORD), VALUES(type), SET_ON), custom

#define OR_ELSE(text, fallback) (sizeof(text) > 1 ? (text) : (fallback))

static const Function functions[] = {
#define CONTROL(key, name, type, bus, other_names, sentence, use)                                  \
  {name,                                                                                           \
   PARAMS(VALUES(type, key_wrap, KEY(key)), SET_ON),                                               \
   control,                                                                                        \
   .aliases = other_names,                                                                         \
   .summary = OR_ELSE(sentence, "Sends `" #key "`, for a synth or device that reads it."),         \
   .example = OR_ELSE(use, "s'bd sn':" name "'1 2'")},
#include "library/control_table.h"
#undef CONTROL

    {"nrpnv", PARAMS(VALUES(READ_INTEGER, key_wrap, &nrpn_value), SET_ON), control,
     .summary = "The value for the MIDI parameter that `nrpnn` names.",
     .example = "nrpnn(1):nrpnv'0 8192':s'midi'"},
    {"midinote", PARAMS(VALUES(READ_NOTE, wrap_midi_note, KEY(note)), SET_ON), control,
     .summary = "Sets `note` from a MIDI note number, on which middle C is 60.",
     .example = "midinote'60 64 67':s'superpiano'"},
    {"pF", CUSTOM(READ_NUMBER), .summary = "A numeric control of your own.",
     .example = "s'bd sn' .. pF('wobble', '1 2')"},
    {"pI", CUSTOM(READ_INTEGER), .summary = "A control of your own that is sent as an integer.",
     .example = "s'bd sn' .. pI('mode', '1 2')"},
    {"pS", CUSTOM(READ_WORD), .summary = "A control of your own that holds a word.",
     .example = "s'bd sn' .. pS('colour', 'red blue')"},
    {"pN", CUSTOM(READ_NOTE), .summary = "A control of your own that takes note names.",
     .example = "s'bd sn' .. pN('root', 'c e')"},
    {"pB", CUSTOM(READ_BOOL), .summary = "A control of your own that is true or false.",
     .example = "s'bd sn' .. pB('flash', 't f')"},
};

const Family controls_family = FAMILY("Controls", functions);
