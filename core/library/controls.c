// A function for each control of control_table.h, and those for controls of one's own.
#include "base/text.h"
#include "controls/keys.h"
#include "library/operators.h"
#include "library/support/params.h"

// clang-format off
#define READ_AS(...) {SHAPE_PATTERN, "values", .reader = {__VA_ARGS__}}
// clang-format on

// The argument's reader has made controls of it already.
static const Node *control(Work *w, const Arg *a) {
  return pat_set_on(w, a[0].pattern, a[1].pattern);
}

static const Node *custom(Work *w, const Arg *a) {
  if (a[1].word->length == 0)
    work_fail(w, "a control's name cannot be empty");
  const Key *key = key_named(w, a[1].word->text, (Reading)a[0].integer);
  return pat_set_on(w, pat_control(w, key, a[2].pattern), a[3].pattern);
}

static Value wrap_midi_note(Work *w, const void *data, Value value) {
  enum { MIDDLE_C = 60 };
  return key_wrap(w, data, value_number(value.number - MIDDLE_C));
}

static Value wrap_drum(Work *w, const void *data, Value value) {
  enum { LOWEST_DRUM = 27 };
  // General MIDI's percussion, in the order of its note numbers.
  static const char *const drums[] = {
      "hq", "sl", "ps", "pl", "st", "sq", "ml", "mb", "ab", "bd", "rm", "sn", "cp",
      "es", "lf", "ch", "lt", "hh", "ft", "oh", "mt", "hm", "cr", "ht", "ri", "cy",
      "be", "ta", "sc", "cb", "cs", "vi", "rc", "hb", "lb", "mh", "hc", "lc", "he",
      "le", "ag", "la", "ca", "ma", "sw", "lw", "sg", "lg", "cl", "hi", "li", "mc",
      "oc", "tr", "ot", "sh", "jb", "bt", "ct", "ms", "os"};
  for (size_t i = 0; i < COUNT_OF(drums); i++)
    if (strcmp(drums[i], value.word->text) == 0)
      return wrap_midi_note(w, data, value_number((double)(LOWEST_DRUM + i)));
  Nearest nearest = {.wanted = value.word->text};
  for (size_t i = 0; i < COUNT_OF(drums); i++)
    nearest_offer(&nearest, drums[i]);
  nearest_fail(w, &nearest, "drum");
}

static const Key *const adsr_keys[] = {KEY(adsrattack), KEY(adsrdecay), KEY(adsrsustain),
                                       KEY(adsrrelease)};

// From a word such as "0.01:0.1:0.5:0.2", which may stop early or leave a part out.
static Value wrap_adsr(Work *w, const void *data, Value value) {
  (void)data;
  Controls *controls = controls_copy(w, NULL, COUNT_OF(adsr_keys));
  const char *text = value.word->text;
  work_spend_bytes(w, value.word->length);
  for (size_t i = 0; *text; i++) {
    if (i == COUNT_OF(adsr_keys))
      value_fail(w, "attack:decay:sustain:release", value);
    size_t length = strcspn(text, ":");
    if (length > 0)
      controls_put(controls, adsr_keys[i],
                   value_read(w, READ_NUMBER, value_word(word_new(w, text, length))));
    text += length + (text[length] == ':');
  }
  return value_controls(controls);
}

// Strudel's songs write ".1:.5", where the notation needs "0.1:0.5".
static Value add_leading_zeroes(Work *w, const void *data, Value given) {
  (void)data;
  if (given.type != VALUE_WORD)
    return given;
  const char *text = given.word->text;
  char *filled = WORK_ARRAY(w, char, 2 * given.word->length + 1);
  size_t length = 0;
  for (size_t i = 0; text[i]; i++) {
    bool starts_number = text[i] == '.' && text[i + 1] >= '0' && text[i + 1] <= '9';
    if (starts_number && (i == 0 || strchr(" :[<{,|", text[i - 1])))
      filled[length++] = '0';
    filled[length++] = text[i];
  }
  return length == given.word->length ? given : value_word(word_new(w, filled, length));
}

static const Node *adsr(Work *w, const Arg *a) {
  const Node *envelope = a[0].pattern;
  for (size_t i = 1; i < COUNT_OF(adsr_keys); i++)
    if (a[i].pattern)
      envelope = pat_set(w, envelope, a[i].pattern);
  return pat_set_on(w, envelope, a[4].pattern);
}

#define ADSR_PART(name)                                                                            \
  { SHAPE_PATTERN, #name, .reader = {READ_NUMBER, key_wrap, KEY(adsr##name)}, .is_optional = true }

static const Key nrpn_value = {"val", KEY_ID_val, READ_INTEGER};
static const Key *const nrpn_keys[] = {KEY(nrpn), &nrpn_value};
static const Key *const cc_keys[] = {KEY(ccn), KEY(ccv)};
static const Key *const grain_keys[] = {KEY(begin), KEY(end)};

#define CUSTOM(type)                                                                               \
  PARAMS(PRESET(.integer = (type)), FIXED("name", READ_WORD), READ_AS(type), SET_ON), custom

#define IS_GIVEN(text) (sizeof(text) > 1)
#define FOR_OWN_SYNTH " It is for a synth of your own: those of SuperDirt do not read it."

static const Function functions[] = {
#define CONTROL(key, name, type, bus, other_names, sentence, use)                                  \
  {name,                                                                                           \
   PARAMS(READ_AS(type, key_wrap, KEY(key)), SET_ON),                                              \
   control,                                                                                        \
   .aliases = other_names,                                                                         \
   .summary = IS_GIVEN(use) ? (sentence) : sentence FOR_OWN_SYNTH,                                 \
   .example = IS_GIVEN(use) ? (use) : "s'bd sn':" name "'1 2'"},
#include "controls/control_table.h"
#undef CONTROL

    {"adsr",
     PARAMS(
         {SHAPE_PATTERN, "attack", .reader = {READ_WORD, wrap_adsr}, .prepare = add_leading_zeroes},
         ADSR_PART(decay), ADSR_PART(sustain), ADSR_PART(release), SET_ON),
     adsr,
     .summary =
         "An envelope whose release follows the end of the note. The sustain is a level from 0 to 1, and the rest are seconds. One word, as in `0.01:0.1:0.5:0.2`, may give all four.",
     .example = "note'c e':s'saw':adsr(0.01, 0.1, 0.5, 0.2)"},
    {"nrpnv", PARAMS(READ_AS(READ_INTEGER, key_wrap, &nrpn_value), SET_ON), control,
     .summary = "The value for the MIDI parameter that `nrpnn` names.",
     .example = "nrpnn(1):nrpnv'0 8192':s'midi'"},
    {"midinote", PARAMS(READ_AS(READ_NOTE, wrap_midi_note, KEY(note)), SET_ON), control,
     .summary = "Sets `note` from a MIDI note number, on which middle C is 60.",
     .example = "midinote'60 64 67':s'superpiano'"},
    {"drum", PARAMS(READ_AS(READ_WORD, wrap_drum, KEY(n)), SET_ON), control,
     .summary = "Sets `n` to the note of a General MIDI drum, such as bd, sn, cp, ch or oh.",
     .example = "drum'bd ch sn ch':s'midi'"},
    {"cc", PARAMS(READ_AS(READ_WORD, key_pair_wrap, cc_keys), SET_ON), control,
     .summary = "Sets `ccn` and `ccv` from words such as `74:127`.",
     .example = "cc'74:0 74:127':s'midi'"},
    {"nrpn", PARAMS(READ_AS(READ_WORD, key_pair_wrap, nrpn_keys), SET_ON), control,
     .summary = "Sets `nrpnn` and `nrpnv` from words such as `1:8192`.",
     .example = "nrpn'1:0 1:8192':s'midi'"},
    {"grain_", PARAMS(READ_AS(READ_WORD, key_pair_wrap, grain_keys), SET_ON), control,
     .summary = "Sets `begin` and `end` from words such as `0.2:0.3`.",
     .example = "s'bev*2':grain_'0.2:0.3 0.5:0.6'"},
    {"pF", CUSTOM(READ_NUMBER), .summary = "A numeric control of your own.",
     .example = "s'bd sn' .. pF('wobble', '1 2')"},
    {"pI", CUSTOM(READ_INTEGER), .summary = "A control of your own that is sent as an integer.",
     .example = "s'bd sn' .. pI('mode', '1 2')"},
    {"pR", CUSTOM(READ_TIME), .summary = "A control of your own that holds an exact fraction.",
     .example = "s'bd sn' .. pR('share', '1%3 2%3')"},
    {"pX", CUSTOM(READ_BYTES), .summary = "A control of your own that is sent as a blob of bytes.",
     .example = "s'bd sn' .. pX('data', pure{1, 2, 255})"},
    {"pS", CUSTOM(READ_WORD), .summary = "A control of your own that holds a word.",
     .example = "s'bd sn' .. pS('colour', 'red blue')"},
    {"pN", CUSTOM(READ_NOTE), .summary = "A control of your own that takes note names.",
     .example = "s'bd sn' .. pN('root', 'c e')"},
    {"pB", CUSTOM(READ_BOOL), .summary = "A control of your own that is true or false.",
     .example = "s'bd sn' .. pB('flash', 't f')"},
};

const Family controls_family = FAMILY("Controls", functions);
