#include "library/harmony/scale_table.h"

#include "base/text.h"

enum { MAX_NOTES = 12, MAX_NAMES = 3 };

// Each array ends in at least one zero, which tells its length: only a root is 0.
typedef struct Scale {
  double notes[MAX_NOTES + 1];
  const char *names[MAX_NAMES + 1];
} Scale;

static const Scale scales[] = {
    {{0, 3, 5, 7, 10}, {"minPent", "yu"}},
    {{0, 2, 4, 7, 9}, {"majPent", "gong"}},
    {{0, 2, 5, 7, 9}, {"ritusen", "zhi"}},
    {{0, 2, 5, 7, 10}, {"egyptian", "shang"}},
    {{0, 2, 3, 7, 9}, {"kumai"}},
    {{0, 2, 3, 7, 8}, {"hirajoshi"}},
    {{0, 1, 5, 6, 10}, {"iwato"}},
    {{0, 4, 6, 7, 11}, {"chinese"}},
    {{0, 4, 5, 7, 10}, {"indian"}},
    {{0, 1, 3, 7, 8}, {"pelog"}},
    {{0, 2, 4, 6, 11}, {"prometheus"}},
    {{0, 1, 4, 7, 9}, {"scriabin"}},
    {{0, 3, 5, 8, 10}, {"jiao"}},
    {{0, 2, 4, 6, 8, 10}, {"whole", "wholetone", "messiaen1"}},
    {{0, 3, 4, 7, 8, 11}, {"augmented"}},
    {{0, 1, 4, 5, 8, 9}, {"augmented2"}},
    {{0, 2, 4, 7, 9, 11}, {"hexMajor7"}},
    {{0, 2, 3, 5, 7, 10}, {"hexDorian"}},
    {{0, 1, 3, 5, 8, 10}, {"hexPhrygian"}},
    {{0, 2, 5, 7, 9, 10}, {"hexSus"}},
    {{0, 2, 4, 5, 7, 9}, {"hexMajor6"}},
    {{0, 3, 5, 7, 8, 10}, {"hexAeolian"}},
    {{0, 2, 4, 5, 7, 9, 11}, {"major", "ionian"}},
    {{0, 2, 3, 5, 7, 9, 10}, {"dorian"}},
    {{0, 1, 3, 5, 7, 8, 10}, {"phrygian"}},
    {{0, 2, 4, 6, 7, 9, 11}, {"lydian"}},
    {{0, 2, 4, 5, 7, 9, 10}, {"mixolydian"}},
    {{0, 2, 3, 5, 7, 8, 10}, {"aeolian", "minor", "melodicMinorDesc"}},
    {{0, 1, 3, 5, 6, 8, 10}, {"locrian"}},
    {{0, 2, 3, 5, 7, 8, 11}, {"harmonicMinor"}},
    {{0, 2, 4, 5, 7, 8, 11}, {"harmonicMajor"}},
    {{0, 2, 3, 5, 7, 9, 11}, {"melodicMinor"}},
    {{0, 2, 4, 5, 7, 8, 10}, {"melodicMajor", "bartok", "hindu"}},
    {{0, 1, 3, 6, 7, 8, 11}, {"todi"}},
    {{0, 1, 4, 6, 7, 8, 11}, {"purvi"}},
    {{0, 1, 4, 6, 7, 9, 11}, {"marva"}},
    {{0, 1, 4, 5, 7, 8, 11}, {"bhairav"}},
    {{0, 1, 4, 5, 7, 9, 10}, {"ahirbhairav"}},
    {{0, 1, 3, 4, 6, 8, 10}, {"superLocrian"}},
    {{0, 2, 3, 6, 7, 9, 10}, {"romanianMinor"}},
    {{0, 2, 3, 6, 7, 8, 11}, {"hungarianMinor"}},
    {{0, 1, 3, 5, 7, 8, 11}, {"neapolitanMinor"}},
    {{0, 1, 4, 6, 8, 10, 11}, {"enigmatic"}},
    {{0, 1, 4, 5, 7, 8, 10}, {"spanish"}},
    {{0, 2, 4, 6, 8, 10, 11}, {"leadingWhole"}},
    {{0, 2, 4, 6, 7, 8, 10}, {"lydianMinor"}},
    {{0, 1, 3, 5, 7, 9, 11}, {"neapolitanMajor"}},
    {{0, 2, 4, 5, 6, 8, 10}, {"locrianMajor"}},
    {{0, 1, 3, 4, 6, 7, 9, 10}, {"diminished", "octatonic", "messiaen2"}},
    {{0, 2, 3, 5, 6, 8, 9, 11}, {"diminished2", "octatonic2"}},
    {{0, 2, 3, 4, 6, 7, 8, 10, 11}, {"messiaen3"}},
    {{0, 1, 2, 5, 6, 7, 8, 11}, {"messiaen4"}},
    {{0, 1, 5, 6, 7, 11}, {"messiaen5"}},
    {{0, 2, 4, 5, 6, 8, 10, 11}, {"messiaen6"}},
    {{0, 1, 2, 3, 5, 6, 7, 8, 9, 11}, {"messiaen7"}},
    {{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11}, {"chromatic"}},
    {{0, 1.5, 3, 5, 7, 8, 10}, {"bayati"}},
    {{0, 1, 4, 5, 7, 8.5, 10}, {"hijaz"}},
    {{0, 1.5, 3.5, 5.5, 7, 8.5, 10.5}, {"sikah"}},
    {{0, 2, 3.5, 5, 7, 9, 10.5}, {"rast"}},
    {{0, 1.5, 3, 4, 6, 8, 10}, {"saba"}},
    {{0, 1.5, 3.5, 5, 6.5, 8.5, 10.5}, {"iraq"}},
};

static const List *notes_of(Work *w, const Scale *scale) {
  size_t count = 1;
  while (scale->notes[count] > 0)
    count++;
  List *notes = list_new(w, count);
  for (size_t i = 0; i < count; i++)
    notes->items[i] = value_number(scale->notes[i]);
  return notes;
}

const List *scale_named(Work *w, const char *name) {
  for (size_t i = 0; i < COUNT_OF(scales); i++)
    for (const char *const *known = scales[i].names; *known; known++)
      if (strcmp(*known, name) == 0)
        return notes_of(w, &scales[i]);

  Nearest nearest = {.wanted = name};
  const List *names = scale_names(w);
  for (size_t i = 0; i < names->count; i++)
    nearest_offer(&nearest, names->items[i].word->text);
  nearest_fail(w, &nearest, "scale");
}

const List *scale_names(Work *w) {
  List *names = list_copy(w, NULL, COUNT_OF(scales) * MAX_NAMES);
  for (size_t i = 0; i < COUNT_OF(scales); i++)
    for (const char *const *name = scales[i].names; *name; name++)
      names->items[names->count++] = value_text(w, *name);
  return names;
}
