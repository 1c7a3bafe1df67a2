#include "library/harmony/chord_table.h"

#include <string.h>

#include "base/text.h"
#include "library/harmony/pitch.h"

enum { MAX_NOTES = 7, MAX_NAMES = 7 };

// Each array ends in at least one zero, which tells its length: only a root is 0.
typedef struct Chord {
  unsigned char notes[MAX_NOTES + 1];
  const char *names[MAX_NAMES + 1];
} Chord;

static const Chord chords[] = {
    {{0, 4, 7}, {"major", "maj", "M"}},
    {{0, 4, 8}, {"aug", "plus", "sharp5"}},
    {{0, 4, 7, 9}, {"six", "6"}},
    {{0, 4, 7, 9, 14}, {"sixNine", "six9", "sixby9", "6by9"}},
    {{0, 4, 7, 11}, {"major7", "maj7", "M7"}},
    {{0, 4, 7, 11, 14}, {"major9", "maj9", "M9"}},
    {{0, 4, 7, 14}, {"add9"}},
    {{0, 4, 7, 11, 14, 17}, {"major11", "maj11", "M11"}},
    {{0, 4, 7, 17}, {"add11"}},
    {{0, 4, 7, 11, 14, 21}, {"major13", "maj13", "M13"}},
    {{0, 4, 7, 21}, {"add13"}},
    {{0, 4, 7, 10}, {"dom7"}},
    {{0, 4, 7, 14}, {"dom9"}},
    {{0, 4, 7, 17}, {"dom11"}},
    {{0, 4, 7, 21}, {"dom13"}},
    {{0, 4, 6, 10}, {"sevenFlat5", "7f5"}},
    {{0, 4, 8, 10}, {"sevenSharp5", "7s5"}},
    {{0, 4, 7, 10, 13}, {"sevenFlat9", "7f9"}},
    {{0, 4, 7, 10, 14}, {"nine"}},
    {{0, 4, 7, 10, 14, 17}, {"eleven", "11"}},
    {{0, 4, 7, 10, 14, 17, 21}, {"thirteen", "13"}},
    {{0, 3, 7}, {"minor", "min", "m"}},
    {{0, 3, 6}, {"diminished", "dim"}},
    {{0, 3, 8}, {"minorSharp5", "msharp5", "mS5"}},
    {{0, 3, 7, 9}, {"minor6", "min6", "m6"}},
    {{0, 3, 9, 7, 14},
     {"minorSixNine", "minor69", "min69", "minSixNine", "m69", "mSixNine", "m6by9"}},
    {{0, 3, 6, 10}, {"minor7flat5", "minor7f5", "min7flat5", "min7f5", "m7flat5", "m7f5"}},
    {{0, 3, 7, 10}, {"minor7", "min7", "m7"}},
    {{0, 3, 8, 10}, {"minor7sharp5", "minor7s5", "min7sharp5", "min7s5", "m7sharp5", "m7s5"}},
    {{0, 3, 7, 10, 13}, {"minor7flat9", "minor7f9", "min7flat9", "min7f9", "m7flat9", "m7f9"}},
    {{0, 3, 7, 10, 15}, {"minor7sharp9", "minor7s9", "min7sharp9", "min7s9", "m7sharp9", "m7s9"}},
    {{0, 3, 6, 9}, {"diminished7", "dim7"}},
    {{0, 3, 7, 10, 14}, {"minor9", "min9", "m9"}},
    {{0, 3, 7, 10, 14, 17}, {"minor11", "min11", "m11"}},
    {{0, 3, 7, 10, 14, 17, 21}, {"minor13", "min13", "m13"}},
    {{0, 3, 7, 11}, {"minorMajor7", "minMaj7", "mmaj7"}},
    {{0}, {"one", "1"}},
    {{0, 7}, {"five", "5"}},
    {{0, 2, 7}, {"sus2"}},
    {{0, 5, 7}, {"sus4"}},
    {{0, 2, 7, 10}, {"sevenSus2", "7sus2"}},
    {{0, 5, 7, 10}, {"sevenSus4", "7sus4"}},
    {{0, 5, 7, 10, 14}, {"nineSus4", "ninesus4", "9sus4"}},
    {{0, 4, 7, 10, 15}, {"sevenFlat10", "7f10"}},
    {{0, 1, 13}, {"nineSharp5", "9sharp5", "9s5"}},
    {{0, 1, 14}, {"minor9sharp5", "minor9s5", "min9sharp5", "min9s5", "m9sharp5", "m9s5"}},
    {{0, 4, 8, 10, 13}, {"sevenSharp5flat9", "7s5f9"}},
    {{0, 3, 8, 10, 13}, {"minor7sharp5flat9", "m7sharp5flat9"}},
    {{0, 4, 7, 10, 14, 18}, {"elevenSharp", "11s"}},
    {{0, 3, 7, 10, 14, 18}, {"minor11sharp", "m11sharp", "m11s"}},
};

static const List *notes_of(Work *w, const Chord *chord) {
  size_t count = 1;
  while (chord->notes[count])
    count++;
  List *notes = list_new(w, count);
  for (size_t i = 0; i < count; i++)
    notes->items[i] = value_number(chord->notes[i]);
  return notes;
}

const List *chord_named(Work *w, const char *name) {
  for (size_t i = 0; i < COUNT_OF(chords); i++)
    for (const char *const *known = chords[i].names; *known; known++)
      if (strcmp(*known, name) == 0)
        return notes_of(w, &chords[i]);

  Nearest nearest = {.wanted = name};
  const List *names = chord_names(w);
  for (size_t i = 0; i < names->count; i++)
    nearest_offer(&nearest, names->items[i].word->text);
  nearest_fail(w, &nearest, "chord");
}

const List *chord_names(Work *w) {
  List *names = list_copy(w, NULL, COUNT_OF(chords) * MAX_NAMES);
  for (size_t i = 0; i < COUNT_OF(chords); i++)
    for (const char *const *name = chords[i].names; *name; name++)
      names->items[names->count++] = value_text(w, *name);
  return names;
}

// `count` notes of the chord repeated in ever higher octaves, leaving out the first `skip`.
static List *climb(Work *w, const List *chord, size_t skip, size_t count) {
  if (chord->count == 0)
    return list_new(w, 0);
  List *notes = list_new(w, count);
  for (size_t i = 0; i < count; i++) {
    size_t octaves = (skip + i) / chord->count;
    double note = chord->items[(skip + i) % chord->count].number;
    notes->items[i] = value_number(note + (double)(OCTAVE * octaves));
  }
  return notes;
}

// Takes one note down an octave, and forward in the list to `place`.
static const List *lower(Work *w, const List *chord, size_t index, size_t place) {
  List *notes = list_copy(w, chord, 0);
  memmove(&notes->items[place + 1], &notes->items[place], (index - place) * sizeof(Value));
  notes->items[place] = value_number(chord->items[index].number - OCTAVE);
  return notes;
}

static const List *open_voicing(Work *w, const List *chord) {
  return chord->count < 3 ? chord : lower(w, lower(w, chord, 0, 0), 2, 1);
}

static const List *drop_voicing(Work *w, const List *chord, size_t from_top) {
  bool exists = from_top >= 1 && from_top <= chord->count;
  return exists ? lower(w, chord, chord->count - from_top, 0) : chord;
}

static size_t read_count(Work *w, const char **text) {
  size_t count = 0;
  for (; is_digit(**text); (*text)++) {
    work_spend(w, 1);
    count = count * 10 + (size_t)(**text - '0');
    if (count > LIMIT_QUERY_EVENTS)
      work_fail(w, "a chord modifier is past the limit of %d events", LIMIT_QUERY_EVENTS);
  }
  return count;
}

// How many inversions the text starts with, as "ii" or "i2".
static size_t read_inversions(Work *w, const char **text) {
  size_t count = 0;
  while (**text == 'i') {
    work_spend(w, 1);
    (*text)++;
    count += is_digit(**text) ? read_count(w, text) : 1;
  }
  return count;
}

static const List *chord_modify(Work *w, const List *chord, const char *modifiers) {
  for (const char *next = modifiers; *next;) {
    work_spend(w, 1 + (int64_t)chord->count);
    if (is_digit(*next) || *next == 'i') {
      size_t count = is_digit(*next) ? read_count(w, &next) : chord->count;
      chord = climb(w, chord, read_inversions(w, &next), count);
      continue;
    }
    char letter = *next++;
    if (letter == 'o')
      chord = open_voicing(w, chord);
    else if (letter == 'd' && is_digit(*next))
      chord = drop_voicing(w, chord, read_count(w, &next));
    else
      work_fail(w, "expected a chord modifier such as i, i2, o, d1 or 5, got '%s'", modifiers);
  }
  return chord;
}

Value chord_read_name(Work *w, const void *data, Value name) {
  (void)data;
  return value_list(chord_named(w, name.word->text));
}

Value chord_check_modifiers(Work *w, const void *data, Value modifiers) {
  (void)data;
  chord_modify(w, list_new(w, 0), modifiers.word->text);
  return modifiers;
}

Value chord_on_root(Work *w, const void *data, Value root, Value chord) {
  (void)data;
  return value_list(notes_moved(w, chord.list, root.number));
}

Value chord_with_modifiers(Work *w, const void *data, Value chord, Value modifiers) {
  (void)data;
  return value_list(chord_modify(w, chord.list, modifiers.word->text));
}
