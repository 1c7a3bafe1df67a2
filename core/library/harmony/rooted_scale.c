#include "library/harmony/rooted_scale.h"

#include "library/harmony/pitch.h"
#include "library/harmony/scale_table.h"

ScaleName scale_split_name(Work *w, const Word *name) {
  work_spend_bytes(w, name->length);
  const char *colon = strchr(name->text, ':');
  const Word *root = colon ? word_new(w, name->text, (size_t)(colon - name->text)) : NULL;
  return root && root->is_note ? (ScaleName){root->note, colon + 1} : (ScaleName){0, name->text};
}

// Strudel writes harmonic:minor for harmonicMinor, and spells "pentatonic" out.
static const char *name_in_table(Work *w, const char *mode) {
  if (strcmp(mode, "minor:pentatonic") == 0)
    return "minPent";
  if (strcmp(mode, "major:pentatonic") == 0 || strcmp(mode, "pentatonic") == 0)
    return "majPent";
  const char *colon = strchr(mode, ':');
  if (!colon || colon[1] < 'a' || colon[1] > 'z')
    return mode;
  if (colon - mode <= 2)
    work_fail(w, "expected a note as the scale's root, as in a4:minor, got '%.60s'", mode);
  return work_format(w, "%.*s%c%s", (int)(colon - mode), mode, colon[1] - 'a' + 'A', colon + 2);
}

// Musicians call keys C and F#m.
static void check_not_a_key_name(Work *w, const Word *word) {
  if (word->is_note && !word->is_numeral)
    work_fail(w, "unknown scale '%.20s'; did you mean '%.20s:major'?", word->text, word->text);
  const char *after_root = word->text;
  int semitones;
  if (scan_note_letter(&after_root, &semitones)) {
    scan_accidental(&after_root);
    if (strcmp(after_root, "m") == 0)
      work_fail(w, "unknown scale '%s'; did you mean '%.*s:minor'?", word->text,
                (int)(after_root - word->text), word->text);
  }
}

Value scale_read(Work *w, const void *data, Value name) {
  (void)data;
  const Word *word = name.word;
  check_not_a_key_name(w, word);
  ScaleName parts = scale_split_name(w, word);
  const List *steps = scale_named(w, name_in_table(w, parts.mode));
  return value_list(parts.root == 0 ? steps : notes_moved(w, steps, parts.root));
}
