#include "library/harmony/lead_sheet.h"

#include "library/harmony/chord_symbol.h"
#include "library/harmony/pitch.h"
#include "library/harmony/rooted_scale.h"
#include "library/support/each_note.h"
#include "pattern/function.h"

Value chords_read(Work *w, const void *data, Value value) {
  if (value_chord_notes(value))
    return each_note_convert(w, chords_read, data, value);
  if (value.type == VALUE_CONTROLS)
    return value;
  const Word *word = value.type == VALUE_WORD ? value.word : NULL;
  if (word && (!word->is_note || (word->text[0] >= 'A' && word->text[0] <= 'G')))
    return symbol_chord(w, word);
  return pitch_as_note(w, (Pitch){value_read(w, READ_NOTE, value).number});
}

static Value read_symbol(Work *w, const void *data, Value symbol) {
  (void)data;
  if (symbol.type != VALUE_WORD)
    value_fail(w, "a chord symbol such as Am, F#m7b5 or C/G", symbol);
  return symbol_chord(w, symbol.word);
}

static const Node *chords(Work *w, const Arg *a) {
  return pat_split_chords(w, a[0].pattern);
}

static Value read_key(Work *w, const void *data, Value name) {
  enum { DEGREES = 7 };
  Value scale = scale_read(w, data, name);
  if (scale.list->count != DEGREES)
    value_fail(w, "a key whose scale has seven notes, such as a:minor", name);
  return scale;
}

static Value check_numeral(Work *w, const void *data, Value numeral) {
  (void)data;
  if (numeral.type != VALUE_WORD)
    value_fail(w, "a numeral such as ii7, bVII or V7/V", numeral);
  numeral_check(w, numeral.word);
  return numeral;
}

static Value in_key(Work *w, const void *data, Value numeral, Value key) {
  (void)data;
  return numeral_chord(w, numeral.word, key.list);
}

static const Node *progression(Work *w, const Arg *a) {
  return pat_split_chords(w, pat_combine(w, FROM_LEFT, in_key, NULL, a[1].pattern, a[0].pattern));
}

static const Function functions[] = {
    {"chords", PARAMS({SHAPE_SUBJECT, "symbols", .reader = {READ_CHORD, read_symbol}}), chords,
     .summary = "The notes of lead-sheet symbols, as `note`, upward from the root in octave 5. "
                "The bass after a slash goes below.",
     .example = "chords'<Am F C/G G7sus4>':s'superpiano'"},
    {"progression",
     PARAMS({SHAPE_PATTERN, "key", .reader = {READ_WORD, read_key}},
            {SHAPE_SUBJECT, "numerals", .reader = {READ_CHORD, check_numeral}}),
     progression,
     .summary = "Like `chords`, from Roman numerals in a key. Those in lower case are minor.",
     .example = "progression('a:minor', '<i VI III V7>'):s'superpiano'"},
};

const Family lead_sheet_family = FAMILY("Harmony", functions);
