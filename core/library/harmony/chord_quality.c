// A quality is a triad, then the highest extension, then any changes: m, 9 and b5 in m9b5. Each of
// those is a row that removes some intervals and adds others.
#include "library/harmony/chord_quality.h"

#include "base/text.h"
#include "pattern/value.h"

enum {
  ROOT = INTERVAL(0),
  SECOND = INTERVAL(2),
  MINOR_3 = INTERVAL(3),
  MAJOR_3 = INTERVAL(4),
  FOURTH = INTERVAL(5),
  FLAT_5 = INTERVAL(6),
  FIFTH = INTERVAL(7),
  SHARP_5 = INTERVAL(8),
  SIXTH = INTERVAL(9),
  MINOR_7 = INTERVAL(10),
  MAJOR_7 = INTERVAL(11),
  FLAT_9 = INTERVAL(13),
  NINTH = INTERVAL(14),
  SHARP_9 = INTERVAL(15),
  ELEVENTH = INTERVAL(17),
  SHARP_11 = INTERVAL(18),
  FLAT_13 = INTERVAL(20),
  THIRTEENTH = INTERVAL(21),
  THIRDS = MINOR_3 | MAJOR_3,
};

// The spellings are separated by spaces. In them # and b also match ♯ and ♭.
typedef struct Sign {
  const char *spellings;
  Intervals removes, adds;
} Sign;

static const Sign triads[] = {
    {"m mi min minor - − –", MAJOR_3, MINOR_3},
    {"dim o ° º", MAJOR_3 | FIFTH, MINOR_3 | FLAT_5},
    {"ø Ø h", MAJOR_3 | FIFTH, MINOR_3 | FLAT_5 | MINOR_7},
    {"aug +", FIFTH, SHARP_5},
    {"dom", 0, MINOR_7},
    {0},
};

// These make the seventh major. A triangle also implies one.
static const Sign majors[] = {
    {"M ma Ma maj Maj MAJ major ^", 0, 0},
    {"Δ ∆ △", 0, MAJOR_7},
    {0},
};

// MINOR_7 stands for whichever seventh the chord has.
static const Sign extensions[] = {
    {"2", 0, NINTH},
    {"4", THIRDS, FOURTH},
    {"5", 0, FIFTH},
    {"6", 0, SIXTH},
    {"69 6/9", 0, SIXTH | NINTH},
    {"67", 0, SIXTH | MINOR_7},
    {"7", 0, MINOR_7},
    {"9", 0, MINOR_7 | NINTH},
    {"11", 0, MINOR_7 | NINTH | ELEVENTH},
    {"13", 0, MINOR_7 | NINTH | THIRTEENTH},
    {0},
};

static const Sign changes[] = {
    {"sus sus4", THIRDS, FOURTH},
    {"sus2", THIRDS, SECOND},
    {"sus24", THIRDS, SECOND | FOURTH},
    {"b5 -5", FIFTH, FLAT_5},
    {"#5 +5 + aug", FIFTH, SHARP_5},
    {"b6", 0, SHARP_5},
    {"b9 -9 addb9", NINTH, FLAT_9},
    {"#9 +9 add#9", NINTH, SHARP_9},
    {"#11 +11 #4 +4 add#11", ELEVENTH, SHARP_11},
    {"b13 -13 addb13", THIRTEENTH, FLAT_13},
    {"alt", FIFTH | NINTH, SHARP_5 | MINOR_7 | SHARP_9},
    {"M7 maj7", MINOR_7, MAJOR_7},
    {"add2", 0, SECOND},
    {"add4", 0, FOURTH},
    {"add6", 0, SIXTH},
    {"add9", 0, NINTH},
    {"add11", 0, ELEVENTH},
    {"add13", 0, THIRTEENTH},
    {"no3 omit3", THIRDS, 0},
    {"no5 omit5", FIFTH, 0},
    {0},
};

// In brackets, a bare number adds that note alone.
static const Sign tensions[] = {
    {"2", 0, SECOND},
    {"4", 0, FOURTH},
    {"6", 0, SIXTH},
    {"9", 0, NINTH},
    {"11", 0, ELEVENTH},
    {"13", 0, THIRTEENTH},
    {0},
};

// The end of the spelling in `text`, or `text` if it is not there.
static const char *match(const char *text, const char *spelling) {
  const char *at = text;
  for (; *spelling && *spelling != ' '; spelling++) {
    bool is_accidental = *spelling == '#' || *spelling == 'b';
    if (is_accidental ? scan_accidental(&at) != (*spelling == '#' ? 1 : -1) : *at++ != *spelling)
      return text;
  }
  return at;
}

// Steps over the longest spelling of any of the signs, and applies that sign. Or returns NULL.
static const Sign *scan_sign(const char **at, const Sign *signs, Intervals *chord) {
  const char *text = *at;
  const Sign *found = NULL;
  for (const Sign *sign = signs; sign->spellings; sign++) {
    for (const char *next = sign->spellings; next; next = strchr(next, ' ')) {
      next += *next == ' ';
      const char *end = match(text, next);
      found = end > *at ? sign : found;
      *at = end > *at ? end : *at;
    }
  }
  if (found)
    *chord = (*chord & ~found->removes) | found->adds;
  return found;
}

// The `ma` of madd9 is no major.
static bool scan_major(const char **at, Intervals *chord) {
  if (strncmp(*at, "madd", strlen("madd")) == 0)
    return false;
  if (strncmp(*at, "Madd", strlen("Madd")) == 0)
    return text_skip(at, "M");
  return scan_sign(at, majors, chord) != NULL;
}

// As in maj9 and 7. A diminished triad has a diminished seventh. A dominant eleventh leaves out
// the third, which would clash with it.
static void scan_extension(const char **at, Intervals *chord) {
  bool is_major = scan_major(at, chord);
  bool is_diminished = *chord == (ROOT | MINOR_3 | FLAT_5);
  Intervals triad = *chord;
  const Sign *extension = scan_sign(at, extensions, chord);
  if (extension && extension->adds == FIFTH) // C5 has no third, but C+5 is C+
    *chord = triad == (ROOT | MAJOR_3 | FIFTH) ? ROOT | FIFTH : triad;
  if (!extension || !(extension->adds & MINOR_7))
    return;
  if (is_major || is_diminished)
    *chord = (*chord & ~(Intervals)MINOR_7) | (is_major ? MAJOR_7 : SIXTH);
  else if (*chord & ELEVENTH)
    *chord &= ~(Intervals)MAJOR_3;
}

// As in (b9, #11) and (maj7). Reads nothing unless it can read all.
static bool scan_bracket(const char **at, Intervals *chord) {
  const char *c = *at;
  Intervals changed = *chord;
  if (!text_skip(&c, "("))
    return false;
  do {
    const char *item = c;
    if (!scan_sign(&c, changes, &changed) && !scan_sign(&c, tensions, &changed))
      scan_extension(&c, &changed);
    if (c == item || (is_digit(*c) && is_digit(c[-1])))
      return false;
    c += strspn(c, ", ");
  } while (!text_skip(&c, ")"));
  *at = c;
  *chord = changed;
  return true;
}

static bool starts_major(const char *text) {
  Intervals unused = 0;
  return scan_major(&text, &unused);
}

Intervals quality_scan(const char **at, bool is_minor) {
  Intervals chord = ROOT | (is_minor ? MINOR_3 : MAJOR_3) | FIFTH;
  bool is_omission = strncmp(*at, "omit", strlen("omit")) == 0;
  if (!starts_major(*at) && !is_omission && scan_sign(at, triads, &chord) && **at == '/' &&
      starts_major(*at + 1))
    ++*at; // m/maj7
  scan_extension(at, &chord);
  while (scan_sign(at, changes, &chord) || scan_bracket(at, &chord))
    ;
  return chord;
}
