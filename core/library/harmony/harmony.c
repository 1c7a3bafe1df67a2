// Scales and chords, as patterns of notes.
#include "controls/keys.h"
#include "library/building.h"
#include "library/harmony/chord_table.h"
#include "library/harmony/pitch.h"
#include "library/harmony/rooted_scale.h"
#include "library/harmony/scale_table.h"
#include "library/operators.h"
#include "pattern/function.h"

static Value note_of_degree(Work *w, const List *scale, double octave, Value value) {
  int64_t degree = value_as_integer(w, value), count = (int64_t)scale->count;
  int64_t place = frac_index(w, frac_int(degree), count), octaves = (degree - place) / count;
  return value_finite(scale->items[place].number + octave * (double)octaves);
}

static Value apply_scale(Work *w, const List *scale, double octave, Value value) {
  if (value.type != VALUE_CONTROLS)
    return note_of_degree(w, scale, octave, value);
  controls_spend(w, value.controls, 2);
  const Key *key = controls_find(value.controls, KEY(note)) ? KEY(note) : KEY(n);
  const Value *degree = controls_find(value.controls, key);
  if (!degree)
    return value;
  Value note = note_of_degree(w, scale, octave, *degree);
  return value_controls(controls_with(w, value.controls, key, note));
}

static Value in_scale(Work *w, const void *octave, Value degree, Value scale) {
  if (scale.list->count == 0)
    return (Value){VALUE_NONE};
  return apply_scale(w, scale.list, *(const double *)octave, degree);
}

static const Node *pat_scale(Work *w, double octave, const Node *scales, const Node *degrees) {
  return pat_combine(w, FROM_LEFT, in_scale, WORK_NEW(w, double, octave), degrees, scales);
}

static const Node *scale(Work *w, const Arg *a) {
  return pat_scale(w, OCTAVE, a[0].pattern, a[1].pattern);
}

static Value given_scale(Work *w, Arg given) {
  List *notes = list_new(w, given.list.count);
  for (size_t i = 0; i < notes->count; i++)
    notes->items[i] = value_number(given.list.items[i].number);
  return value_list(notes);
}

static const Node *to_scale(Work *w, const Arg *a) {
  return pat_scale(w, a[0].number, pat_pure(w, given_scale(w, a[1])), a[2].pattern);
}

static bool look_up_scale(Work *w, const void *table, Event *event) {
  const Word *word = event->value.word;
  const Arg *found = arg_named(w, *(const Arg *)table, word->text, word->length);
  ScaleName name = found ? (ScaleName){0} : scale_split_name(w, word);
  if (!found)
    found = arg_named(w, *(const Arg *)table, name.mode, strlen(name.mode));
  event->value = found ? value_list(notes_moved(w, given_scale(w, *found).list, name.root))
                       : scale_read(w, NULL, event->value);
  return true;
}

static const Node *get_scale(Work *w, const Arg *a) {
  return pat_scale(w, OCTAVE, pat_edit(w, look_up_scale, &a[0], a[1].pattern), a[2].pattern);
}

static Value make_table(Work *w, const List *names, const List *(*notes_of)(Work *, const char *)) {
  List *table = list_new(w, names->count);
  for (size_t i = 0; i < names->count; i++) {
    Value name = names->items[i];
    table->items[i] = value_pair(w, name, value_list(notes_of(w, name.word->text)));
  }
  return value_list(table);
}

static Value scale_table(Work *w, const Arg *a) {
  (void)a;
  return make_table(w, scale_names(w), scale_named);
}

static Value chord_table(Work *w, const Arg *a) {
  (void)a;
  return make_table(w, chord_names(w), chord_named);
}

// The change sees the scale above a root of 0. A note that it has made equal to the one before it
// is left out.
static bool change_scale(Work *w, const void *callback, Event *event) {
  double root = event->value.list->items[0].number;
  Value steps = value_list(notes_moved(w, event->value.list, -root));
  Value changed = callback_call(w, callback, &steps, 1);
  if (changed.type != VALUE_LIST)
    value_fail(w, "the function to return a list of notes", changed);
  List *notes = list_copy(w, NULL, changed.list->count);
  for (size_t i = 0; i < changed.list->count; i++) {
    Value note = value_read(w, READ_NOTE, changed.list->items[i]);
    if (notes->count == 0 || !value_eq(w, note, notes->items[notes->count - 1]))
      notes->items[notes->count++] = note;
  }
  event->value = value_list(notes_moved(w, notes, root));
  return true;
}

static const Node *scale_with(Work *w, const Arg *a) {
  return pat_scale(w, OCTAVE, pat_edit(w, change_scale, a[1].callback, a[0].pattern), a[2].pattern);
}

static const Node *scale_with_list(Work *w, const Arg *a) {
  const Node **turns = nodes_new(w, (int64_t)a[1].list.count);
  for (size_t i = 0; i < a[1].list.count; i++)
    turns[i] = scale_with(w, (Arg[]){a[0], a[1].list.items[i], a[2]});
  return pat_cat(w, turns, a[1].list.count);
}

static const Node *chord(Work *w, const Arg *a) {
  const Node *chords = pat_combine(w, FROM_BOTH, chord_on_root, NULL, a[0].pattern, a[1].pattern);
  for (size_t i = 0; i < a[2].list.count; i++)
    chords =
        pat_combine(w, FROM_BOTH, chord_with_modifiers, NULL, chords, a[2].list.items[i].pattern);
  return pat_flatten(w, chords);
}

static const Node *chord_lists(Work *w, const Arg *a) {
  (void)w;
  return a[0].pattern;
}

static const Node *chromaticise_by(Work *w, const Arg *a) {
  int64_t semitones = a[0].integer;
  const Node *distances = pat_run(w, (semitones < 0 ? -semitones : semitones) + 1);
  if (semitones < 0)
    distances = pat_operate(w, OP_MUL, FROM_LEFT, distances, pat_number(w, -1));
  return pat_operate(w, OP_ADD, FROM_SQUEEZE, a[1].pattern, distances);
}

static Value join_names(Work *w, const List *names) {
  const char *text = names->items[0].word->text;
  for (size_t i = 1; i < names->count; i++)
    text = work_format(w, "%s %s", text, names->items[i].word->text);
  return value_text(w, text);
}

static Value scale_list(Work *w, const Arg *a) {
  (void)a;
  return join_names(w, scale_names(w));
}

static Value chord_list(Work *w, const Arg *a) {
  (void)a;
  return join_names(w, chord_names(w));
}

// clang-format off
#define WORDS(n, convert) {SHAPE_PATTERN, n, .reader = {READ_WORD, convert}}
#define NOTES LIST("notes", NOTE("note"))
// clang-format on

static const Function functions[] = {
    {"scale", PARAMS(WORDS("name", scale_read), PITCHES), scale,
     .summary =
         "Turns degrees of a named scale, from 0, into notes. The name may have a root, as `a4:minor` does. Of controls it changes `note`, or else `n`.",
     .example = "n(scale('<major dorian>', '0 2 4 7')):s'superpiano'"},
    {"toScale", PARAMS(PRESET(.number = OCTAVE), NOTES, PITCHES), to_scale,
     .summary = "Like `scale`, with the scale given as a list of semitones.",
     .example = "n(toScale({0, 3, 7}, '0 1 2 3')):s'superpiano'"},
    {"toScale_", PARAMS(NUMBER("octave"), NOTES, PITCHES), to_scale,
     .summary = "Like `toScale`, for a scale that repeats after `octave` semitones.",
     .example = "n(toScale_(24, {0, 7, 16}, '0 1 2 3')):s'superpiano'"},
    {"getScale", PARAMS(NAMED("scales", NOTES), PATTERN_OF("name", READ_WORD), PITCHES), get_scale,
     .summary = "Like `scale`, with scales of your own beside the usual ones.",
     .example = "n(getScale({techno = {0, 2, 3, 7}}, '<techno major>', run(4))):s'superpiano'"},
    {"scaleTable", NO_PARAMS, .compute = scale_table,
     .summary = "A list of every scale, as its name and its semitones.",
     .example = "scaleTable[1]"},
    {"chordTable", NO_PARAMS, .compute = chord_table,
     .summary = "A list of every chord, as its name and its semitones.",
     .example = "chordTable[1]"},
    {"scaleWith", PARAMS(WORDS("name", scale_read), CALLBACK("change"), PITCHES), scale_with,
     .summary = "Like `scale`, after `change` has made a new list of semitones from the scale's.",
     .example = "n(scaleWith('major', function(t) t[4] = 6 return t end, run(8))):s'superpiano'"},
    {"scaleWithList",
     PARAMS(WORDS("name", scale_read), LIST("changes", CALLBACK("change")), PITCHES),
     scale_with_list, .summary = "Like `scaleWith`, with another of the changes in each cycle.",
     .example =
         "n(scaleWithList('major', {function(t) return t end, function(t) return {t[1], t[5]} end}, run(4))):s'superpiano'"},
    {"scaleList", NO_PARAMS, .compute = scale_list,
     .summary = "The names of all scales, in one string.",
     .example = "n(scale(slow(64, scaleList), run(8))):s'superpiano'"},
    {"chord",
     PARAMS(PATTERN_OF("root", READ_NOTE), WORDS("name", chord_read_name),
            LIST("modifiers", WORDS("modifier", chord_check_modifiers))),
     chord,
     .summary =
         "The notes of a named chord, as `c'major'i` gives them in notation. The modifiers may be left out.",
     .example = "n(chord('c f', '<major minor7>', 'i')):s'superpiano'"},
    {"chordL", PARAMS(WORDS("name", chord_read_name)), chord_lists,
     .summary = "Each named chord as one value, the list of its semitones, for `flatpat`.",
     .example = "n(flatpat(chordL'major minor7')):s'superpiano'"},
    {"chordList", NO_PARAMS, .compute = chord_list,
     .summary = "The names of all chords, in one string.",
     .example = "n(chord('c', slow(64, chordList))):s'superpiano'"},
    {"chromaticiseBy", PARAMS(INTEGER("semitones"), PITCHES), chromaticise_by,
     .aliases = "chromaticizeBy",
     .summary = "Turns each note into a run of so many semitones up from it, or down if negative.",
     .example = "n(chromaticiseBy('<2 -3>', 'c g')):s'superpiano'"},
};

const Family harmony_family = FAMILY("Harmony", functions);
