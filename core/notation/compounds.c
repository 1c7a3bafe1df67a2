#include "notation/compounds.h"

#include "library/building.h"
#include "library/harmony/chord_table.h"
#include "notation/scanner.h"
#include "pattern/primitives.h"

// Combines two patterns, at once if both are constants.
static const Node *zip(Work *w, Structure structure, Combine combine, const Node *left,
                       const Node *right) {
  const Value *a = pat_constant(left), *b = pat_constant(right);
  if (a && b)
    return pat_pure(w, combine(w, NULL, *a, *b));
  return pat_combine(w, structure, combine, NULL, left, right);
}

static const Node *atom(Work *w, const Compound *compound, Value value) {
  return pat_pure_from(w, reader_apply(w, compound->reader, value), compound->origin);
}

// ---- Ranges ----

Reader compound_end_reader(Reading reading) {
  return (Reader){.as = reading_is_numeric(reading) ? reading : READ_WORD};
}

static Value pair_up(Work *w, const void *data, Value from, Value to) {
  (void)data;
  return value_pair(w, from, to);
}

static bool is_number(Value value) {
  return value.type != VALUE_WORD || value.word->is_numeral;
}

// In steps of 1. As in Tidal, it starts from the lower end and may pass the higher by up to a half.
static const Node *count_between(Work *w, const Compound *compound, Frac from, Frac to) {
  Frac lowest = frac_min(from, to), distance = frac_abs(w, frac_sub(w, to, from));
  if (frac_le(frac_int(LIMIT_QUERY_EVENTS), distance))
    work_fail(w, "a range is past the limit of %d events", LIMIT_QUERY_EVENTS);
  int64_t count = frac_floor(w, frac_add(w, distance, frac(3, 2))).num;
  const Node **steps = nodes_new(w, count);
  for (int64_t i = 0; i < count; i++) {
    Frac number = frac_add(w, lowest, frac_int(frac_le(from, to) ? i : count - 1 - i));
    bool is_time = compound->reader.as == READ_TIME;
    steps[i] =
        atom(w, compound, is_time ? value_frac(w, number) : value_finite(frac_to_double(number)));
  }
  return pat_fastcat(w, steps, (size_t)count);
}

static bool is_surely_note(const Word *word) {
  return word->is_note && !word->is_sheet_note;
}

// Words that are not read as numbers have nothing between them, so only the ends are played.
static const Node *range_between(Work *w, const Compound *compound, Reading reading,
                                 const List *ends) {
  Value from = ends->items[0], to = ends->items[1];
  if (!is_number(from) || !is_number(to)) {
    if (reading == READ_ANY) // nobody has said, as when the pattern is printed
      reading = is_surely_note(from.word) && is_surely_note(to.word) ? READ_NOTE : READ_WORD;
    if (!reading_is_numeric(reading)) {
      const Node **steps = nodes_new(w, 2);
      steps[0] = atom(w, compound, from);
      steps[1] = atom(w, compound, to);
      return pat_fastcat(w, steps, 2);
    }
    from = value_read(w, reading, from);
    to = value_read(w, reading, to);
  }
  return count_between(w, compound, value_as_time(w, from), value_as_time(w, to));
}

static const Node *expand_range(Work *w, const void *data, const Event *ends) {
  const Compound *compound = data;
  Reading reading = compound->reader.as == READ_ANY ? (Reading)w->reading : compound->reader.as;
  return range_between(w, compound, reading, ends->value.list);
}

const Node *compound_range(Work *w, Compound compound, const Node *from, const Node *to) {
  const Node *ends = zip(w, FROM_BOTH, pair_up, from, to);
  const Value *constant = pat_constant(ends);
  bool is_settled = constant && (compound.reader.as != READ_ANY ||
                                 (is_number(*pat_constant(from)) && is_number(*pat_constant(to))));
  const Node *range = is_settled ? range_between(w, &compound, compound.reader.as, constant->list)
                                 : pat_bind(w, JOIN_MIX, expand_range,
                                            work_copy(w, &compound, sizeof compound), ends);
  return node_with_steps(w, range, ends->steps);
}

// ---- Indexed names ----

static Value join_words(Work *w, const void *data, Value name, Value index) {
  (void)data;
  const char *text = work_format(w, "%s:%s", name.word->text, index.word->text);
  return value_word(word_new(w, text, strlen(text)));
}

const Node *compound_index(Work *w, Compound compound, const Node *names, const Node *indices) {
  // The names give the rhythm, but a lone name has none to give.
  Structure structure = pat_constant(names) ? FROM_RIGHT : FROM_LEFT;
  const Node *joined = zip(w, structure, join_words, names, indices);
  const Value *constant = pat_constant(joined);
  return constant ? atom(w, &compound, *constant) : pat_read(w, compound.reader, joined);
}

// ---- Chords ----

const Reader compound_chord_name_reader = {.as = READ_WORD, .convert = chord_read_name};
const Reader compound_chord_modifier_reader = {.as = READ_WORD, .convert = chord_check_modifiers};

static const Node *stack_notes(Work *w, const Compound *compound, const List *chord) {
  const Node **notes = nodes_new(w, (int64_t)chord->count);
  for (size_t i = 0; i < chord->count; i++)
    notes[i] = atom(w, compound, chord->items[i]);
  return pat_stack(w, notes, chord->count);
}

const Node *compound_chord(Work *w, Compound compound, const Node *const *parts, size_t count) {
  const Node *chords = zip(w, FROM_BOTH, chord_on_root, parts[0], parts[1]);
  for (size_t i = 2; i < count; i++)
    chords = zip(w, FROM_BOTH, chord_with_modifiers, chords, parts[i]);
  const Value *constant = pat_constant(chords);
  const Node *notes = constant ? stack_notes(w, &compound, constant->list)
                               : pat_read(w, compound.reader, pat_flatten(w, chords));
  return node_with_steps(w, notes, parts[0]->steps);
}
