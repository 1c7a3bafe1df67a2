#include "library/harmony/chord_symbol.h"

#include "base/characters.h"
#include "base/text.h"
#include "library/harmony/chord_quality.h"
#include "library/harmony/pitch.h"

enum { MAX_SYMBOL = 48, MAX_SLASHES = 3, DEGREES = 7, LEADING_NOTE = 11, STEPS_TO_READ = 16 };

// A note name, or a numeral.
typedef struct Root {
  int place; // semitones above C, or a degree from 0
  int accidentals;
  bool is_minor; // a numeral in lower case
} Root;

// The roots after the first follow slashes: a symbol's bass, or the degrees that a numeral is of.
typedef struct Symbol {
  Root roots[1 + MAX_SLASHES];
  int slashes;
  Intervals intervals;
} Symbol;

typedef struct Syntax {
  bool (*scan_root)(const char **at, Root *root);
  int most_slashes;
  const char *what, *usual_root, *examples;
} Syntax;

// ---- Reading ----

static int scan_accidentals(const char **at) {
  int sum = 0;
  for (int step; (step = scan_accidental(at)) != 0;)
    sum += step;
  return sum;
}

static bool scan_note(const char **at, Root *root) {
  *root = (Root){0};
  if (!scan_note_letter(at, &root->place))
    return false;
  root->accidentals = scan_accidentals(at);
  return true;
}

static bool scan_numeral(const char **at, Root *root) {
  static const struct {
    const char *major, *minor;
    int degree;
  } longest_first[] = {{"VII", "vii", 6}, {"III", "iii", 2}, {"VI", "vi", 5}, {"IV", "iv", 3},
                       {"II", "ii", 1},   {"V", "v", 4},     {"I", "i", 0}};
  const char *c = *at;
  int accidentals = scan_accidentals(&c);
  for (size_t i = 0; i < COUNT_OF(longest_first); i++) {
    bool is_minor = text_skip(&c, longest_first[i].minor);
    if (is_minor || text_skip(&c, longest_first[i].major)) {
      *root = (Root){longest_first[i].degree, accidentals, is_minor};
      *at = c;
      return true;
    }
  }
  return false;
}

static const Syntax letters = {scan_note, 1, "chord symbol", "C", "Am, F#m7b5 or C/G"};
static const Syntax numerals = {scan_numeral, MAX_SLASHES, "numeral", "I", "ii7, bVII or V7/V"};

// Returns the end of the longest start of `text` that is a symbol.
static const char *scan_symbol(const Syntax *syntax, const char *text, Symbol *symbol) {
  *symbol = (Symbol){0};
  if (!syntax->scan_root(&text, &symbol->roots[0]))
    return text;
  symbol->intervals = quality_scan(&text, symbol->roots[0].is_minor);
  while (*text == '/' && symbol->slashes < syntax->most_slashes) {
    const char *next = text + 1;
    if (!syntax->scan_root(&next, &symbol->roots[symbol->slashes + 1]))
      break;
    symbol->slashes++;
    text = next;
  }
  return text;
}

static bool is_symbol(const Syntax *syntax, const char *text, Symbol *symbol) {
  return *text && !*scan_symbol(syntax, text, symbol);
}

// ---- Suggesting ----

// The same root with the nearest of the usual qualities, or else as much as could be read.
static const char *nearest_symbol(Work *w, const Syntax *syntax, const char *text) {
  static const char *const qualities[] = {
      "maj7",  "m7",    "7",    "m",     "dim",    "dim7", "aug", "sus4", "sus2",
      "7sus4", "add9",  "6",    "m6",    "6/9",    "9",    "m9",  "maj9", "11",
      "m11",   "13",    "m13",  "maj13", "m7b5",   "7b5",  "7#5", "7b9",  "7#9",
      "7#11",  "7b13",  "7alt", "madd9", "mmaj7",  "maj",  "min", "min7", "min9",
      "major", "minor", "sus",  "9sus4", "maj7#11"};
  Symbol symbol;
  const char *quality = text, *slash = strrchr(text, '/');
  if (!syntax->scan_root(&quality, &symbol.roots[0]))
    return NULL;
  const char *bass = slash && is_symbol(syntax, slash + 1, &symbol) ? slash : "";
  Nearest nearest = {.wanted = text};
  for (size_t i = 0; i < COUNT_OF(qualities); i++) {
    const char *offer = work_format(w, "%.*s%s%s", (int)(quality - text), text, qualities[i], bass);
    if (is_symbol(syntax, offer, &symbol))
      nearest_offer(&nearest, offer);
  }
  const char *end = scan_symbol(syntax, text, &symbol);
  return nearest.best && *end != '/' ? nearest.best : work_copy_text(w, text, (size_t)(end - text));
}

// For a word that starts with no root. H is the German name of B.
static const char *with_other_root(Work *w, const Syntax *syntax, const char *text) {
  if (!*text)
    return syntax->usual_root;
  const char *root = syntax == &letters && *text == 'H' ? "B" : syntax->usual_root;
  const char *offer = work_format(w, "%s%s", root, text + character_at(text).size);
  Symbol symbol;
  return is_symbol(syntax, offer, &symbol) ? offer : nearest_symbol(w, syntax, offer);
}

static _Noreturn void fail_symbol(Work *w, const Syntax *syntax, const char *text) {
  Symbol symbol;
  bool has_letters = syntax == &letters;
  if (is_symbol(has_letters ? &numerals : &letters, text, &symbol))
    work_fail(w, "expected a %s such as %s, got '%s', which is for `%s`", syntax->what,
              syntax->examples, text, has_letters ? "progression" : "chords");
  if (is_digit(*text) || *text == '-')
    work_fail(w, "expected a %s such as %s, got '%s'", syntax->what, syntax->examples, text);
  const char *nearest = nearest_symbol(w, syntax, text);
  work_fail(w, "unknown %s '%s'; did you mean '%s'?", syntax->what, text,
            nearest ? nearest : with_other_root(w, syntax, text));
}

static Symbol read_symbol(Work *w, const Syntax *syntax, const Word *word) {
  work_spend(w, STEPS_TO_READ);
  if (word->length > MAX_SYMBOL)
    work_fail(w, "a %s is past the limit of %d bytes", syntax->what, MAX_SYMBOL);
  Symbol symbol;
  if (!is_symbol(syntax, word->text, &symbol))
    fail_symbol(w, syntax, word->text);
  return symbol;
}

// ---- Notes ----

static Value chord_of(Work *w, Intervals intervals, double root, double bass) {
  List *notes = list_copy(w, NULL, 1 + (size_t)__builtin_popcount(intervals));
  if (bass < root)
    notes->items[notes->count++] = pitch_as_note(w, (Pitch){bass, true, bass});
  for (int i = 0; intervals >> i; i++)
    if (intervals & INTERVAL(i))
      notes->items[notes->count++] = pitch_as_note(w, (Pitch){root + i, true, bass});
  return value_chord(w, notes);
}

Value symbol_chord(Work *w, const Word *symbol) {
  Symbol read = read_symbol(w, &letters, symbol);
  double root = read.roots[0].place + read.roots[0].accidentals, bass = root;
  if (read.slashes > 0)
    bass += pitch_class(read.roots[1].place + read.roots[1].accidentals - root) - OCTAVE;
  return chord_of(w, read.intervals, root, bass);
}

static const double major_scale[DEGREES] = {0, 2, 4, 5, 7, 9, 11};
static const double minor_scale[DEGREES] = {0, 2, 3, 5, 7, 8, 10};

// Semitones above the tonic. An accidental that the scale has already is not applied twice: in a
// minor key bVII is VII, and #vii is the leading note.
static double degree_in(const double *scale, Root root) {
  double own = scale[root.place], major = major_scale[root.place];
  if (root.accidentals == 0)
    return own;
  return (root.accidentals < 0 ? major : fmin(own, major)) + root.accidentals;
}

// vii° and viiø stand on the leading note in any key.
static bool is_leading_chord(const Symbol *symbol) {
  const Intervals diminished = INTERVAL(3) | INTERVAL(6);
  return symbol->roots[0].place == DEGREES - 1 && symbol->roots[0].accidentals == 0 &&
         (symbol->intervals & diminished) == diminished;
}

// From the right, each numeral after a slash is the tonic of a key for the one before it.
Value numeral_chord(Work *w, const Word *numeral, const List *key) {
  Symbol read = read_symbol(w, &numerals, numeral);
  double tonic = key->items[0].number, root = tonic, steps[DEGREES];
  for (int i = 0; i < DEGREES; i++)
    steps[i] = key->items[i].number - tonic;
  const double *scale = steps;
  for (int i = read.slashes; i > 0; i--) {
    root += degree_in(scale, read.roots[i]);
    scale = read.roots[i].is_minor ? minor_scale : major_scale;
  }
  root += is_leading_chord(&read) ? LEADING_NOTE : degree_in(scale, read.roots[0]);
  root = tonic - pitch_class(tonic) + pitch_class(root);
  return chord_of(w, read.intervals, root, root);
}

void numeral_check(Work *w, const Word *numeral) {
  read_symbol(w, &numerals, numeral);
}
